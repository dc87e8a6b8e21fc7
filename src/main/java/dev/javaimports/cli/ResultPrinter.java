package dev.javaimports.cli;

import dev.javaimports.cli.Messages.Kind;
import dev.javaimports.cli.arguments.OwnCommand;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.engine.result.Change;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Verdict;
import dev.javaimports.files.FileStore;
import dev.javaimports.git.GitRepository;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.report.ConsoleReport;
import dev.javaimports.report.ConsoleReport.Level;
import dev.javaimports.report.MigrationSummary;
import dev.javaimports.report.ReportFiles;
import dev.javaimports.report.UnifiedDiff;
import dev.javaimports.support.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts out the results of a run and decides its exit code. */
final class ResultPrinter implements BiConsumer<Level, String> {
  private final Request request;
  private final Streams streams;
  private final Messages messages;
  private final Results results;
  private final Path base;
  private final List<FileResult> all;
  final Verdict verdict;

  /** Printed source is fixed source, though the engine has written nothing. */
  private final Mode mode;

  private final ConsoleReport console;
  private boolean showsInfo;

  ResultPrinter(Request request, Streams streams, Messages messages, Results results) {
    this.request = request;
    this.streams = streams;
    this.messages = messages;
    this.results = results;
    base = request.arguments().directory();
    results.warnings().forEach(messages);
    results.notes().forEach(note -> messages.add(Kind.NOTICE, note));
    all = results.files();
    verdict = Verdict.of(all);
    mode = request.prints() || request.has(Option.REPLACE) ? Mode.FIX : Mode.CHECK;
    console = new ConsoleReport(base, mode, this);
  }

  private boolean hasFailure() {
    return verdict.failed() > 0 || !messages.get(Kind.ERROR).isEmpty();
  }

  /** Prints all files or none. One that the options leave out is printed as it is. */
  void printSources(List<Path> files, FileStore store) {
    if (hasFailure()) {
      return;
    }
    Map<Path, Change> changes = new HashMap<>();
    for (FileResult result : all) {
      if (result.change() != null) {
        // A buffer's result may go by another name.
        changes.put(files.size() == 1 ? files.get(0) : result.file(), result.change());
      }
    }
    for (Path file : files) {
      Change change = changes.get(file);
      try {
        streams.write(change != null ? change.after() : store.read(file));
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + file, e);
      }
    }
  }

  /** Returns the exit code. Without a {@code reportFolder}, no report file is touched. */
  int report(StageTimer stages, @Nullable Path reportFolder) {
    if (request.has(Option.DIFF)) {
      for (FileResult file : all) {
        streams.write(UnifiedDiff.of(file, base));
      }
    }
    if (request.has(Option.REPORTS) || request.has(Option.REPORT_DIRECTORY)) {
      writeReports(reportFolder);
    }
    int status = status();
    boolean verbose = request.has(Option.VERBOSE);
    boolean needsFix = mode == Mode.CHECK && verdict.changed() > 0;
    boolean isClean = status == ExitCode.SUCCESS && !needsFix && verdict.forbidden() == 0;
    if (verbose) {
      messages.get(Kind.DETAIL).forEach(streams::say);
    }
    // A clean check of a revision stays silent, because hook runners take output for a complaint.
    if (!isClean || !request.readsRevision() || verbose || request.has(Option.EXPLAIN)) {
      printFindings();
    }
    MigrationSummary migration = MigrationSummary.of(results, base);
    migration.print(streams::say);
    if (migration.isEmpty()
        && request.has(Option.REPAIR)
        && request.has(Option.REPLACE)
        && results.parts().stream().anyMatch(each -> each.options().get(Option.REPAIR))) {
      streams.say(MigrationSummary.NOTHING_TO_REPAIR);
    }
    if (verbose) {
      stages.millis().forEach((stage, millis) -> streams.say(stage + ": " + millis + " ms"));
    }
    // For one printed file, the message above says it all.
    if (verbose || (!isClean && !request.prints() && verdict.files() > 0)) {
      String command = needsFix ? OwnCommand.fix(request, results) : "";
      streams.say(console.summary(verdict, command));
    }
    return status;
  }

  private int status() {
    if (hasFailure()) {
      return ExitCode.FAILURE;
    } else if (!results.fail(mode)) {
      return ExitCode.SUCCESS;
    }
    return request.has(Option.WARN_ONLY) ? ExitCode.WARNING : ExitCode.FAILURE;
  }

  private void printFindings() {
    messages.get(Kind.NOTICE).forEach(streams::say);
    for (String warning : messages.get(Kind.WARNING)) {
      streams.say("warning: " + warning);
    }
    for (Results.Part each : results.parts()) {
      showsInfo = request.has(Option.VERBOSE) || each.options().get(Option.EXPLAIN);
      console.findings(each);
    }
    messages.get(Kind.ERROR).forEach(streams::say);
  }

  /** Prints a finding as compilers do, with its place first, so that editors can jump to it. */
  @Override
  public void accept(Level level, String line) {
    if (level == Level.WARNING) {
      streams.sayRaw(ConsoleReport.asWarning(line) + System.lineSeparator());
    } else if (level == Level.ERROR || showsInfo) {
      streams.sayRaw(line + System.lineSeparator());
    }
  }

  private void writeReports(@Nullable Path folder) {
    Options options =
        results.parts().isEmpty() ? request.options() : results.parts().get(0).options();
    Path start = all.isEmpty() ? base : all.get(0).file();
    Path top =
        GitRepository.find(start.startsWith(base) ? base : start)
            .map(GitRepository::root)
            .orElse(base);
    Consumer<String> out =
        request.prints() || request.has(Option.DIFF) ? streams::say : streams::writeLine;
    try {
      ReportFiles.write(results, options.get(Option.REPORTS), folder, top, out);
    } catch (UsageException e) {
      messages.fail(e);
    }
  }
}
