package dev.javaimports.resolve.typecheck;

import com.sun.source.util.JavacTask;
import dev.javaimports.index.SourceFile;
import dev.javaimports.source.parser.AttributedFile;
import dev.javaimports.source.parser.TypedCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import javax.tools.Diagnostic;

/** A trial as javac has attributed it. The task answers questions about types. */
public record TypedFile(
    TrialText text, AttributedFile tree, List<Diagnostic<?>> diagnostics, JavacTask task) {
  /** An error, and its offset in the trial's text. */
  public record Fault(int offset, CompileError error) {}

  SourceFile file() {
    return text.file();
  }

  public List<TypedCall> calls() {
    return tree.calls(text.toOriginal());
  }

  /** The errors that a choice of imports may be to blame for. */
  List<CompileError> errors() {
    Set<Long> unjudged = diagnostics.isEmpty() ? Set.of() : tree.untypedLabels();
    return diagnostics.stream()
        .filter(found -> !unjudged.contains(found.getPosition()))
        .flatMap(found -> text.errorFor(found).stream())
        .toList();
  }

  /** An error in an added import is placed at the end of the header. */
  public List<Fault> faults() {
    IntUnaryOperator toOriginal = text.toOriginal();
    List<Fault> faults = new ArrayList<>();
    for (Diagnostic<?> found : diagnostics) {
      int position = (int) Math.max(0, found.getPosition());
      int offset =
          position < file().facts().header().end()
              ? position
              : toOriginal.applyAsInt(Math.max(position, text.added().end()));
      text.errorFor(found).ifPresent(error -> faults.add(new Fault(offset, error)));
    }
    return faults;
  }
}
