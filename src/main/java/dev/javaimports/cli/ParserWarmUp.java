package dev.javaimports.cli;

import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.parser.FactsReader;
import java.util.List;

/**
 * Has javac's parser load its classes while the main thread finds the project. That takes a third
 * of a save, and the other cores have nothing to do until then.
 */
final class ParserWarmUp extends Thread {
  ParserWarmUp() {
    super("javaimports-warm-up");
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      FactsReader.read(List.of(SourceText.of("/** {@link B} */ class A { B b = B.of(); }")));
    } catch (RuntimeException | LinkageError ignored) {
      // A Java without javac gets its message from the main thread.
    }
  }
}
