package dev.javaimports.source.parser;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.javaimports.source.facts.Condensed;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.parser.Javac;
import dev.javaimports.source.parser.Parser;
import dev.javaimports.source.parser.Syntax;
import dev.javaimports.testing.Mutations;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the lexer equal to javac on random literals and comments, however they are spelt. */
class LexerTest {
  private static final String START = "class A { Object[] a = {";

  /** The last is what remains of an escaped quote whose backslash belongs to a pair. */
  private static final List<String> CONTENT =
      List.of("\\", "\\", "\\", "\\", "\"", "\"", "'", "\n", "*", "/", "n", ",n,", "u0022");

  /** Each form is an array element, with {@code ~} in the place of the random content. */
  @ParameterizedTest
  @ValueSource(strings = {"\"~\"", "\"~\",\"~\"", "'~'", "\"\"\"\n~\"\"\"", "/*~*/n", "//~\nn"})
  void findsTheLiteralsAndNamesThatJavacFinds(String form) {
    Random random = new Random(form.hashCode());
    List<Condensed> texts =
        Stream.generate(() -> START + fill(form, random) + ", last }; }")
            .limit(Mutations.ROUNDS * 20L)
            .map(text -> new Condensed(text, List.of()))
            .toList();
    int compared = 0;
    for (Parser.Parsed parsed : Parser.parse(texts, Javac.newestSyntax())) {
      if (parsed.problem() == null) {
        String text = parsed.syntax().source().original;
        assertThat(byLexer(text)).as(text).isEqualTo(byJavac(parsed.syntax()));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(Mutations.ROUNDS);
  }

  private static String fill(String form, Random random) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < form.length(); at++) {
      char c = form.charAt(at);
      if (c == '~') {
        random
            .ints(random.nextInt(6), 0, CONTENT.size())
            .forEach(i -> plain.append(CONTENT.get(i)));
      } else {
        plain.append(c);
      }
    }
    StringBuilder spelt = new StringBuilder();
    for (int at = 0; at < plain.length(); at++) {
      char c = plain.charAt(at);
      boolean isEscaped = !Character.isLetterOrDigit(c) && random.nextInt(3) == 0;
      String escape = "\\" + "u".repeat(1 + random.nextInt(2)) + "%04x".formatted((int) c);
      spelt.append(isEscaped ? escape : String.valueOf(c));
    }
    return spelt.toString();
  }

  private static List<Integer> byLexer(String text) {
    List<Integer> starts = new ArrayList<>();
    Lexer lexer = new Lexer(text);
    for (Lexer.Token token = lexer.nextCode(); token != Lexer.Token.END; token = lexer.nextCode()) {
      if (token != Lexer.Token.SYMBOL && lexer.start() >= START.length()) {
        starts.add(lexer.start());
      }
    }
    return starts;
  }

  private static List<Integer> byJavac(Syntax syntax) {
    List<Integer> starts = new ArrayList<>();
    new TreeScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree instanceof LiteralTree || tree instanceof IdentifierTree) {
          starts.add((int) syntax.positions().getStartPosition(syntax.unit(), tree));
        }
        return super.scan(tree, null);
      }
    }.scan(syntax.unit(), null);
    starts.removeIf(start -> start < START.length());
    return starts;
  }
}
