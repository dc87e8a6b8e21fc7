package dev.javaimports.edit.imports;

import dev.javaimports.plan.Replacement;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of an import block: an import with the rest of its line, a comment, or a blank line. The
 * pieces of a block, joined, are its text.
 *
 * @param statement null unless it is an import of the original file
 */
record Piece(String text, @Nullable Import imported, @Nullable ImportStatement statement) {
  static Piece nonImport(String text) {
    return new Piece(text, null, null);
  }

  boolean isBlank() {
    return text.isBlank() && endsLine();
  }

  boolean isComment() {
    return imported == null && text.indexOf('/') >= 0;
  }

  boolean endsLine() {
    return !text.isEmpty() && Lines.isBreak(text.charAt(text.length() - 1));
  }

  /** This import without the stray semicolons after its own. */
  Piece tidy() {
    List<Replacement> strays = new ArrayList<>();
    Lexer lexer = new Lexer(text);
    boolean isClosed = false;
    while (lexer.nextCode() != Lexer.Token.END) {
      if (isClosed) {
        strays.add(new Replacement(new Span(lexer.start(), lexer.end()), ""));
      }
      isClosed |= lexer.is(";");
    }
    return new Piece(Replacement.applyAll(text, strays), imported, statement);
  }

  /** Puts this piece at the start of a line. */
  void insert(List<Piece> pieces, int index, String lineBreak) {
    endLineBefore(index, pieces, lineBreak);
    pieces.add(index, this);
  }

  /** Makes sure that the piece before an index, if there is one, ends its line. */
  static void endLineBefore(int index, List<Piece> pieces, String lineBreak) {
    if (index > 0 && !pieces.get(index - 1).endsLine()) {
      Piece open = pieces.get(index - 1);
      String ended = open.text.stripTrailing() + lineBreak;
      pieces.set(index - 1, new Piece(ended, open.imported, open.statement));
    }
  }
}
