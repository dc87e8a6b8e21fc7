package dev.javaimports.engine.run;

import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.snapshot.SelectedFile;
import dev.javaimports.index.SourceFile;
import dev.javaimports.plan.EditException;
import dev.javaimports.plan.Plan;
import dev.javaimports.resolve.planning.Draft;
import dev.javaimports.resolve.planning.ImportResolver;
import dev.javaimports.resolve.planning.Resolution;
import dev.javaimports.source.parser.Parser;
import dev.javaimports.support.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Makes the plans of a compilation's selected files, on all threads. */
record ResolveStage(ImportResolver resolver, Workers workers, Progress progress) {
  /** In the order of the files. */
  List<Outcome<Plan>> plans(List<SelectedFile> files, boolean allowsSyntaxErrors) {
    AtomicInteger done = new AtomicInteger();
    List<Outcome<Draft>> drafts =
        workers.map(
            files,
            file -> {
              Outcome<Draft> draft = Outcome.of(file, allowsSyntaxErrors).then(resolver::draft);
              progress.filesDone(done.incrementAndGet(), files.size());
              return draft;
            });
    List<Draft.Tied> tied = new ArrayList<>();
    for (Outcome<Draft> draft : drafts) {
      if (draft.value() instanceof Draft.Tied each) {
        tied.add(each);
      }
    }
    Function<Draft, Plan> finish = tied.isEmpty() ? ResolveStage::planOf : afterTypeCheck(tied);
    return withMovesChecked(workers.map(drafts, draft -> draft.then(finish::apply)));
  }

  private List<Outcome<Plan>> withMovesChecked(List<Outcome<Plan>> plans) {
    Map<SourceFile, Plan> moving = new LinkedHashMap<>();
    for (Outcome<Plan> each : plans) {
      Plan plan = each.value();
      if (plan != null && !plan.moves().isEmpty()) {
        moving.put(each.file().source(), plan);
      }
    }
    if (moving.isEmpty()) {
      return plans;
    }
    Map<SourceFile, Plan> checked = resolver.checkMoves(moving, workers);
    return plans.stream()
        .map(each -> each.then(plan -> checked.getOrDefault(each.file().source(), plan)))
        .toList();
  }

  private static Plan planOf(Draft done) {
    return ((Draft.Done) done).plan();
  }

  private Function<Draft, Plan> afterTypeCheck(List<Draft.Tied> tied) {
    Map<SourceFile, Resolution> checked = new HashMap<>();
    try {
      resolver.typeCheck(tied, workers).forEach(it -> checked.put(it.choices().file(), it));
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError e) {
      // Half-checked answers would depend on where it failed, so the tied files get none.
      return draft -> {
        if (draft instanceof Draft.Tied) {
          throw new EditException(Parser.problemOf(e));
        }
        return planOf(draft);
      };
    }
    return draft ->
        draft instanceof Draft.Tied each
            ? resolver.plan(Objects.requireNonNull(checked.get(each.resolution().choices().file())))
            : planOf(draft);
  }
}
