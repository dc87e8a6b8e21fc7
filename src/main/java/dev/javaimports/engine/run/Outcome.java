package dev.javaimports.engine.run;

import dev.javaimports.engine.snapshot.FileErrors;
import dev.javaimports.engine.snapshot.SelectedFile;
import dev.javaimports.index.SourceFile;
import dev.javaimports.plan.EditException;
import dev.javaimports.source.facts.Problem;
import dev.javaimports.source.parser.Parser;
import dev.javaimports.support.UsageException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What the stages so far have made of one file: a value, or else the problem that stopped it. One
 * file's problem stops no other.
 */
record Outcome<T>(SelectedFile file, @Nullable T value, @Nullable Problem problem) {
  /** A stage's work on one file. */
  interface Step<T, R> {
    R apply(T value) throws IOException;
  }

  /** After the read stage. */
  static Outcome<SourceFile> of(SelectedFile file, boolean allowsSyntaxErrors) {
    Problem problem = file.source().facts().problem();
    boolean goesOn =
        problem == null || (allowsSyntaxErrors && problem.kind() == Problem.Kind.SYNTAX);
    return goesOn ? new Outcome<>(file, file.source(), null) : new Outcome<>(file, null, problem);
  }

  <R> Outcome<R> then(Step<T, R> step) {
    try {
      return new Outcome<>(file, value == null ? null : step.apply(value), problem);
    } catch (EditException e) {
      return failed(e.problem());
    } catch (IOException e) {
      return failed(new Problem(Problem.Kind.FILE, 0, FileErrors.cannotRead(e)));
    } catch (UsageException e) {
      throw e;
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError e) {
      return failed(Parser.problemOf(e));
    }
  }

  <R> Outcome<R> failed(Problem cause) {
    return new Outcome<>(file, null, cause);
  }
}
