package dev.javaimports.edit.imports;

import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lexer.Token;
import dev.javaimports.source.facts.Licences;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.ScriptHeader;
import dev.javaimports.source.facts.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where a file's imports are or would go, and cuts that region into {@link Piece}s. */
final class ImportRegion {
  final List<Piece> pieces = new ArrayList<>();
  final Span span;
  private final String text;
  private final List<Span> comments = new ArrayList<>();

  ImportRegion(String text, Header header) {
    this.text = text;
    // Comments after the last import may run on for some lines, but the code need not be lexed.
    Lexer lexer = new Lexer(text);
    Token token = lexer.next();
    for (;
        token != Token.END && (token.isComment() || lexer.start() < header.end() || lexer.is(";"));
        token = lexer.next()) {
      if (token.isComment()) {
        comments.add(new Span(lexer.start(), lexer.end()));
      }
    }
    int start =
        header.imports().isEmpty()
            ? placeForImports(header, lexer.start())
            : startOfImports(header);
    int position = start;
    for (ImportStatement statement : header.imports()) {
      position = addNonImports(position, statement.span().start());
      int end = restOfLine(statement.span().end());
      pieces.add(new Piece(text.substring(position, end), statement.imported(), statement));
      position = end;
    }
    position = addClosingComments(position);
    if (isBlankLine(position)) {
      pieces.add(Piece.nonImport(text.substring(position, Lines.next(text, position))));
      position = Lines.next(text, position);
    }
    span = new Span(start, position);
  }

  /** The first import's line, and the comments directly above it unless they head the file. */
  private int startOfImports(Header header) {
    int start = header.imports().get(0).span().start();
    int limit = header.packageEnd() == 0 ? start : restOfLine(header.packageEnd());
    return withIndent(withCommentsAbove(start, limit));
  }

  /** After the package line, or else between the file's banners and the first type's comments. */
  private int placeForImports(Header header, int firstToken) {
    if (header.packageEnd() > 0) {
      int next = restOfLine(header.packageEnd());
      return isBlankLine(next) ? Lines.next(text, next) : next;
    }
    int scriptEnd = ScriptHeader.end(text);
    int limit = scriptEnd;
    int start = firstToken;
    for (Span comment : comments) {
      if (comment.start() < scriptEnd) {
        continue;
      }
      if (Licences.isLicence(comment.of(text)) && start == firstToken) {
        limit = endOfParagraph(comment);
      } else if (text.startsWith("/**", comment.start())
          || text.startsWith("///", comment.start())) {
        start = Math.min(start, Math.max(limit, comment.start()));
      }
    }
    return withIndent(withCommentsAbove(start, limit));
  }

  /** The end of a comment, or of the run of line comments that it is in. */
  private int endOfParagraph(Span comment) {
    int end = restOfLine(comment.end());
    while (text.startsWith("//", comment.start())
        && text.startsWith("//", end)
        && !text.startsWith("///", end)) {
      end = Lines.next(text, end);
    }
    return end;
  }

  private int withCommentsAbove(int offset, int limit) {
    int start = offset;
    for (int i = comments.size() - 1; i >= 0; i--) {
      Span comment = comments.get(i);
      if (comment.end() <= start
          && comment.start() >= limit
          && text.substring(comment.end(), start).isBlank()
          && Lines.next(text, comment.end()) >= Lines.startOf(text, start)) {
        start = comment.start();
      }
    }
    return start;
  }

  private int withIndent(int offset) {
    int lineStart = Lines.startOf(text, offset);
    return text.substring(lineStart, offset).isBlank() ? lineStart : offset;
  }

  /** Passes spaces, stray semicolons and comments, and the line break if one comes next. */
  private int restOfLine(int from) {
    int end = from;
    while (end < text.length() && !Lines.isBreak(text.charAt(end))) {
      Span comment = text.charAt(end) == '/' ? commentAt(end) : null;
      if (comment != null && !text.startsWith("/**", end)) {
        end = comment.end();
      } else if ("; \t\f".indexOf(text.charAt(end)) >= 0) {
        end++;
      } else {
        return end;
      }
    }
    return Lines.next(text, end);
  }

  /** Adds the whole lines before an import, and returns where the import's own piece starts. */
  private int addNonImports(int from, int importStart) {
    int start = from;
    for (int end = from; end < importStart; ) {
      Span comment = text.charAt(end) == '/' ? commentAt(end) : null;
      if (Lines.isBreak(text.charAt(end))) {
        end = Lines.next(text, end);
        pieces.add(Piece.nonImport(text.substring(start, end)));
        start = end;
      } else {
        end = comment == null ? end + 1 : comment.end();
      }
    }
    return start;
  }

  /**
   * Adds comments below the last import, such as {@code // CHECKSTYLE:ON}, that end a region.
   */
  private int addClosingComments(int from) {
    int end = from;
    for (Span comment : comments) {
      if (comment.start() < end) {
        continue;
      }
      boolean isOpen = MarkedRegions.in(pieces).stream().anyMatch(region -> !region.isClosed());
      if (!isOpen
          || !MarkedRegions.closes(comment.of(text))
          || comment.of(text).startsWith("/**")) {
        break;
      }
      int start = addNonImports(end, comment.start());
      end = restOfLine(comment.end());
      pieces.add(Piece.nonImport(text.substring(start, end)));
    }
    return end;
  }

  private boolean isBlankLine(int offset) {
    int end = Lines.endOf(text, offset);
    return offset == Lines.startOf(text, offset)
        && end < text.length()
        && text.substring(offset, end).isBlank();
  }

  private @Nullable Span commentAt(int offset) {
    for (Span comment : comments) {
      if (comment.start() == offset) {
        return comment;
      }
    }
    return null;
  }
}
