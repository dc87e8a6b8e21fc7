package dev.javaimports.edit.file;

import dev.javaimports.plan.EditException;
import dev.javaimports.plan.Plan;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lexer.Token;
import dev.javaimports.source.facts.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The last check of an edit, independent of how it was made: only what was planned has changed. */
final class CodeGuard {
  /** The tokens of the modifiers. The lexer splits {@code non-sealed} at its hyphen. */
  private static final Set<String> MODIFIERS = new HashSet<>(Set.of("non", "-"));

  static {
    for (Modifier modifier : Modifier.values()) {
      MODIFIERS.add(modifier.toString());
    }
  }

  private CodeGuard() {}

  /**
   * Throws unless the new text has the planned imports and the old code.
   *
   * @param before the old text, with the names in its code renamed and shortened as planned
   * @param isReformatted whether modifiers may have been reordered and text blocks indented
   */
  static void check(String before, String after, Plan plan, boolean isReformatted) {
    Header oldHeader = Header.read(before);
    Header newHeader = Header.read(after);
    // The old imports plus the additions must equal the new imports plus the removals.
    List<Import> expected = oldHeader.imported();
    plan.additions().forEach(addition -> expected.add(addition.imported()));
    List<Import> found = newHeader.imported();
    plan.removals().forEach(removal -> found.add(removal.statement().imported()));
    if (!sorted(expected).equals(sorted(found))) {
      throw EditException.bug("its imports are not the planned ones");
    }
    if (isReformatted && commentLetters(after, newHeader) < commentLetters(before, oldHeader)) {
      throw EditException.lostComment();
    }
    if (!codeOf(before, oldHeader, isReformatted).equals(codeOf(after, newHeader, isReformatted))) {
      throw EditException.bug("it would change code");
    }
  }

  /**
   * Counts the letters and digits in comments. A Javadoc comment counts as one, because it has a
   * guard of its own.
   */
  private static long commentLetters(String text, Header header) {
    long letters = 0;
    Lexer lexer = new Lexer(text);
    boolean isInBody = false;
    for (Token token = lexer.next(); token != Token.END; token = lexer.next()) {
      isInBody |= !token.isComment() && !lexer.is(";") && lexer.start() >= header.end();
      if (isInBody && token.isComment()) {
        letters +=
            lexer.startsWith("/**")
                ? 1
                : lexer.value().chars().filter(Character::isLetterOrDigit).count();
      }
    }
    return letters;
  }

  private static List<String> sorted(List<Import> imports) {
    return imports.stream().map(Import::toString).sorted().toList();
  }

  /** The code tokens of a text, without its imports and the stray semicolons among them. */
  private static String codeOf(String text, Header header, boolean isReformatted) {
    BitSet inImports = new BitSet();
    for (ImportStatement statement : header.imports()) {
      inImports.set(statement.span().start(), statement.span().end());
    }
    StringBuilder code = new StringBuilder(text.length());
    List<String> modifiers = new ArrayList<>();
    Lexer lexer = new Lexer(text);
    boolean isInBody = false;
    while (lexer.nextCode() != Token.END) {
      boolean isStray = !isInBody && lexer.is(";") && lexer.end() > header.packageEnd();
      if (isStray || inImports.get(lexer.start())) {
        continue;
      }
      isInBody |= lexer.start() >= header.packageEnd();
      String token = lexer.value();
      if (isReformatted && MODIFIERS.contains(token)) {
        modifiers.add(token);
        continue;
      } else if (isReformatted && token.startsWith("\"\"\"")) {
        token = token.substring(Lines.next(token, 0), token.length() - 3).stripIndent();
      }
      if (!modifiers.isEmpty()) {
        Collections.sort(modifiers);
        code.append(modifiers);
        modifiers.clear();
      }
      code.append(token.length()).append(':').append(token);
    }
    return code.append(modifiers).toString();
  }
}
