package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.scan.TypedCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** A file's calls and errors as javac has found them, with the means to ask javac about types. */
public record TypedFile(List<TypedCall> calls, List<Fault> faults, Types types, Elements elements) {
  /** An error, and its offset in the text that was given. */
  public record Fault(int offset, CompileError error) {}

  /**
   * Asks a question about files, each with the imports that the table gives it. A file that javac
   * cannot cope with gets no answer.
   *
   * @param texts each with the file's own header
   * @param members the names of further members of source types that the question is about
   */
  public static <T> Map<SourceFile, T> ask(
      SymbolTable symbols,
      Map<SourceFile, String> texts,
      Set<String> members,
      Function<TypedFile, T> question) {
    List<Trial> trials = new ArrayList<>();
    texts.forEach((file, text) -> Trial.of(file, text, List.of()).ifPresent(trials::add));
    trials.forEach(trial -> trial.words().addAll(members));
    return trials.isEmpty()
        ? Map.of()
        : new TypeChecker(symbols, file -> List.of()).ask(trials, question);
  }
}
