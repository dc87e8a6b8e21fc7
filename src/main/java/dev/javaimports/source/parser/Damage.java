package dev.javaimports.source.parser;

import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/**
 * The statements of a file that hold a syntax error. The parser may have skipped or misread them,
 * and their author may not have finished them.
 */
final class Damage {
  final List<CodeToken> tokens;
  private final String text;
  private final BitSet isDamaged = new BitSet();

  /** Takes the offsets of the errors. */
  Damage(String text, Collection<Integer> errors) {
    this.text = text;
    this.tokens = CodeToken.allIn(text);
    int next = 1;
    for (int error : new TreeSet<>(errors)) {
      while (next < tokens.size() - 1 && tokens.get(next).start() < error) {
        next++;
      }
      for (int i = next - 1; !tokens.get(i).endsStatement() && !isDamaged.get(i); i--) {
        isDamaged.set(i);
      }
      for (int i = next; !tokens.get(i).endsStatement() && !isDamaged.get(i); i++) {
        isDamaged.set(i);
      }
    }
  }

  /** The tokens of the damaged statements, in order. */
  List<String> words() {
    return isDamaged.stream().mapToObj(i -> tokens.get(i).value()).toList();
  }

  /** Whether the package line and every import are whole. */
  boolean isHeaderIntact(Header header) {
    for (int i = 1; i < tokens.size() - 1; i++) {
      CodeToken token = tokens.get(i);
      if (token.start() < header.end()
          ? isDamaged.get(i)
          : token.is("import") || token.is("package")) {
        return false;
      }
    }
    return true;
  }

  /** Whether a token ends a damaged line, as {@code Array} does in {@code x = new Array}. */
  boolean isHalfTyped(int index) {
    int end = tokens.get(index).end();
    boolean isAnnotationAbove = tokens.get(index - 1).is("@") && isDamaged.get(index + 1);
    return isDamaged.get(index)
        && (end == text.length() || Lines.isBreak(text.charAt(end)))
        && !isAnnotationAbove;
  }

  /** Whether a head such as {@code class C extends} is damaged, so members may be inherited. */
  boolean reachesTypeHead() {
    int depth = 0;
    for (int i = 1; i < tokens.size() - 1; i++) {
      depth += tokens.get(i).depthChange();
      if (isDamaged.get(i)
          && (depth == 0 || (tokens.get(i).isTypeKeyword() && !tokens.get(i - 1).is(".")))) {
        return true;
      }
    }
    return false;
  }

  /** The half-typed names of members and variables. That of the file's own class is left out. */
  List<String> halfDeclaredNames() {
    List<String> names = new ArrayList<>();
    int depth = 0;
    for (int i = 1; i < tokens.size() - 1; i++) {
      depth += tokens.get(i).depthChange();
      if (depth > 0 && isHalfTyped(i) && DeclaredNames.isDeclaredAt(tokens, i)) {
        names.add(tokens.get(i).value());
      }
    }
    return names;
  }
}
