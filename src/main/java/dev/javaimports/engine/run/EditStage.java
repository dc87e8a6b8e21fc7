package dev.javaimports.engine.run;

import dev.javaimports.edit.file.FileEditor;
import dev.javaimports.edit.javadoc.Formatting;
import dev.javaimports.engine.result.Change;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.snapshot.SelectedFile;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.plan.EditException;
import dev.javaimports.plan.Plan;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.resolve.unseen.LayoutSample;
import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Problem;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.parser.Parser;
import dev.javaimports.support.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Turns plans into findings and new contents, on all threads. It writes nothing. */
record EditStage(
    Options options,
    JavaLevel level,
    HouseStyles styles,
    LayoutSample neighbours,
    Workers workers,
    Progress progress) {
  /** The new texts of a batch are parsed together. */
  private static final int MOST_FILES_PER_BATCH = 16;

  /** In the order of the plans. */
  List<Outcome<FileResult>> results(List<Outcome<Plan>> plans) {
    FormatRecord formatted = FormatRecord.of(options);
    AtomicInteger done = new AtomicInteger();
    List<Outcome<FileResult>> results = new ArrayList<>();
    workers
        .map(
            workers.batches(plans, MOST_FILES_PER_BATCH),
            batch -> {
              List<Outcome<FileResult>> edited = new ArrayList<>();
              for (Outcome<Plan> each : batch) {
                edited.add(each.then(plan -> edit(each.file(), plan, formatted)));
              }
              progress.filesDone(done.addAndGet(batch.size()), plans.size());
              return withoutUnparsable(edited);
            })
        .forEach(results::addAll);
    return results;
  }

  private FileResult edit(SelectedFile file, Plan plan, FormatRecord formatted) throws IOException {
    FileFacts facts = file.source().facts();
    Problem allowed = facts.problem();
    boolean isQuiet = plan.notes().isEmpty() && plan.withheld().isEmpty() && allowed == null;
    Formatting formatting = styles.formattingOf(file.path());
    boolean needsNoEdit = plan.changesNothing() && formatted.contains(file, formatting);
    FileResult clean = new FileResult(file.path(), List.of(), null, plan.explanations());
    if (needsNoEdit && isQuiet) {
      return clean;
    }
    byte[] before = file.bytes();
    SourceText source = file.decode(before);
    FileEditor.Result edit =
        new FileEditor(
                source.text(),
                facts,
                plan,
                options.get(Option.ORDER),
                () -> neighbours.around(file.source()))
            .edit(needsNoEdit || allowed != null ? formatting.none() : formatting);
    boolean isChanged = !edit.text().equals(source.text());
    if (!isChanged && !needsNoEdit && allowed == null) {
      formatted.add(file, formatting);
    }
    if (!isChanged && isQuiet) {
      return clean;
    }
    FindingCollector findings = new FindingCollector(source.text());
    findings.add(plan);
    findings.add(edit, facts.header(), options);
    if (allowed != null) {
      findings.addAllowed(allowed, level);
    }
    Change change =
        isChanged
            ? new Change(before, encode(source, before, edit.text()), source.charset())
            : null;
    return new FileResult(file.path(), findings.inFileOrder(), change, plan.explanations());
  }

  /** A few encodings spell one character in two ways, so the old bytes could not be kept. */
  private static byte[] encode(SourceText source, byte[] before, String newText) {
    int mismatch = Arrays.mismatch(before, source.encode(source.text()));
    if (mismatch >= 0) {
      int offset =
          SourceText.decode(Arrays.copyOf(before, mismatch), source.charset()).text().length();
      String fault = "this line would not keep its bytes as " + source.charset().name();
      String remedy = ". Set the encoding option to the file's encoding";
      throw new EditException(new Problem(Problem.Kind.FILE, offset, fault + remedy));
    }
    return source.encode(newText);
  }

  /** The last guard: a change that keeps a file from parsing becomes a failure. */
  private static List<Outcome<FileResult>> withoutUnparsable(List<Outcome<FileResult>> edited) {
    List<Integer> changed = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < edited.size(); i++) {
      FileResult result = edited.get(i).value();
      Change change = result == null ? null : result.change();
      if (change != null && edited.get(i).file().source().facts().problem() == null) {
        changed.add(i);
        texts.add(edited.get(i).file().decode(change.after()).text());
      }
    }
    List<Optional<Problem>> problems = texts.isEmpty() ? List.of() : Parser.check(texts);
    List<Outcome<FileResult>> guarded = new ArrayList<>(edited);
    for (int i = 0; i < problems.size(); i++) {
      Problem problem = problems.get(i).orElse(null);
      if (problem != null && problem.kind() == Problem.Kind.SYNTAX) {
        problem =
            EditException.bug("the result does not parse (" + problem.message() + ")").problem();
      }
      if (problem != null) {
        guarded.set(changed.get(i), edited.get(changed.get(i)).failed(problem));
      }
    }
    return guarded;
  }
}
