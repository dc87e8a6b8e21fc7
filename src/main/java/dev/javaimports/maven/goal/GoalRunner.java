package dev.javaimports.maven.goal;

import dev.javaimports.engine.Mode;
import dev.javaimports.engine.Progress;
import dev.javaimports.engine.RunResult;
import dev.javaimports.engine.run.Run;
import dev.javaimports.engine.run.Selection;
import dev.javaimports.git.GitRepository;
import dev.javaimports.git.IgnoredFiles;
import dev.javaimports.maven.reactor.ModuleLayout;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.FileStore;
import dev.javaimports.project.Options;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.project.UsageException;
import dev.javaimports.report.ConsoleReport;
import dev.javaimports.report.PlainText;
import dev.javaimports.report.ReportFiles;
import dev.javaimports.report.migration.MigrationSummary;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;

/** Runs {@code fix} or {@code check} on one module and reports the result. */
public final class GoalRunner {
  private final GoalContext call;
  private final ModuleOptions allOptions;

  /** Those of the module's own folder. */
  private final Options options;

  private final SharedGit git;
  private final Mode mode;
  private final boolean staged;
  private final MavenCommand commands;
  private final ConsoleReport console;
  private final SharedStep shared;
  private final Optional<Path> sarifFile;
  private final ReactorSarif sarif;

  public GoalRunner(GoalContext call, ModuleOptions allOptions, Mode mode, boolean staged) {
    this.call = call;
    this.allOptions = allOptions;
    this.options = allOptions.ofModule();
    this.git = SharedGit.of(call);
    this.mode = mode;
    this.staged = staged;
    commands = new MavenCommand(call.session(), call.execution().getVersion());
    console = new ConsoleReport(commands.startDirectory(), options, mode, this::log);
    shared = SharedStep.of(call, options.cacheDirectory());
    sarifFile =
        allOptions
            .sarifFile()
            .filter(file -> mode == Mode.CHECK)
            .map(commands.projectDirectory()::resolve)
            .map(Path::normalize);
    sarif = new ReactorSarif(call);
  }

  public void execute() throws MojoExecutionException, MojoFailureException {
    try {
      conclude(allOptions.isSkipped() ? List.of() : process());
    } finally {
      git.release();
      shared.release(call.isLastModule());
    }
  }

  /**
   * One result for each set of options that the module's files have, other than those that skip.
   */
  private List<GoalResult> process() throws MojoExecutionException {
    ModuleLayout module = SessionReactor.layout(call);
    List<ModuleOptions.Share> shares =
        allOptions.sharesOf(module.writtenRoots(options.encoding()), options).stream()
            .filter(share -> !share.options().skip())
            .toList();
    if (shares.isEmpty()) {
      return List.of();
    }
    if (sarifFile.isPresent()) {
      sarif.open(sarifFile.get());
    }
    module.warnings().forEach(call.log()::warn);
    List<RunResult> results = new ArrayList<>();
    List<GoalResult> outcomes = new ArrayList<>();
    for (ModuleOptions.Share share : shares) {
      RunResult result = process(module, select(module.directory(), share));
      results.add(result);
      outcomes.add(GoalResult.of(call, result, share.options(), mode, commands.startDirectory()));
    }
    writeReports(RunResult.merge(results), module.directory());
    return outcomes;
  }

  private RunResult process(ModuleLayout module, Selection selection) {
    List<SourceRoot> roots = new ArrayList<>(module.writtenRoots(selection.options().encoding()));
    roots.removeIf(root -> selection.limits().isEmpty() && !Files.isDirectory(root.directory()));
    // A module with nothing to do is spared the resolution of its dependencies.
    RunResult result =
        selection.mayReach(roots) ? run(module, selection) : new RunResult(List.of(), List.of());
    ConsoleReport report =
        new ConsoleReport(commands.startDirectory(), selection.options(), mode, this::log);
    report.findings(result);
    if (mode == Mode.CHECK) {
      report.cappedDiff(result);
    }
    return result;
  }

  private RunResult run(ModuleLayout module, Selection selection) {
    List<Compilation> code =
        SessionReactor.of(call).compilations(call, module, selection.options().encoding());
    Run run = staged ? shared.onStaged(git.staged(module.directory())) : shared.onDisk();
    return run.process(List.of(new Run.Job(code, selection)), mode, Progress.NONE).get(0);
  }

  private Selection select(Path module, ModuleOptions.Share share) {
    Options own = share.options();
    List<Set<Path>> limits = new ArrayList<>();
    if (!own.files().isEmpty()) {
      Set<Path> named = new HashSet<>();
      for (Path base : List.of(commands.startDirectory(), commands.projectDirectory(), module)) {
        own.files().forEach(file -> named.addAll(pathsOf(file, base, module)));
      }
      limits.add(named);
    }
    String since = own.since();
    if (since != null) {
      limits.add(git.changedSince(module, since, commands.projectDirectory(), call.log()::warn));
    }
    if (staged) {
      limits.add(git.staged(module).changedFiles());
    }
    // In a build with other steps, a generator may write ignored files between two modules.
    IgnoredFiles ignored =
        limits.isEmpty()
            ? git.ignored(
                call.isOnlyGoal() ? commands.projectDirectory() : module,
                mode == Mode.FIX ? call.log()::warn : call.log()::debug)
            : IgnoredFiles.NONE;
    return new Selection(
        own,
        module,
        limits,
        /* allowsSyntaxErrors= */ false,
        share.files().and(file -> !ignored.hide(file, module)),
        git.history(staged ? null : since, call.log()::warn));
  }

  /** The user and Maven may have reached the module through different links. */
  private static List<Path> pathsOf(String file, Path base, Path module) {
    try {
      Path path = base.resolve(file).normalize();
      Path real = FileStore.withoutLinks(path);
      Path realModule = FileStore.withoutLinks(module);
      return real.startsWith(realModule)
          ? List.of(path, module.resolve(realModule.relativize(real)))
          : List.of(path);
    } catch (InvalidPathException e) {
      throw new UsageException("Invalid value '" + file + "' for option files: " + e.getReason());
    }
  }

  private void writeReports(RunResult result, Path module) throws MojoExecutionException {
    Path folder = module.resolve(call.project().getBuild().getDirectory()).resolve("javaimports");
    Optional<GitRepository> repository =
        options.reports().isEmpty() && sarifFile.isEmpty()
            ? Optional.empty()
            : git.repository(module);
    Path base = repository.map(GitRepository::root).orElse(commands.projectDirectory());
    sarifFile.ifPresent(
        file -> sarif.add(file, module, ReportFiles.sarifPart(result, options, base)));
    try {
      ReportFiles.write(result, options, folder, base, GoalRunner::printUnprefixed);
    } catch (IOException e) {
      throw new MojoExecutionException(
          folder + ": cannot write the reports (" + e + "). Check its permissions and free space.",
          e);
    }
  }

  private void conclude(List<GoalResult> shares)
      throws MojoExecutionException, MojoFailureException {
    GoalResult own = shares.stream().reduce(GoalResult.NONE, GoalResult::plus);
    if (shares.isEmpty()) {
      call.log().info("Skipped, because the option skip is set.");
    } else if (!own.fails()) {
      boolean tolerated = mode == Mode.CHECK && own.verdict().changed() > 0;
      log(tolerated ? ConsoleReport.Level.WARNING : ConsoleReport.Level.INFO, summary(own));
    }
    Optional<GoalResult> sum = own.handIn(call);
    sum.ifPresent(all -> all.migration().print(call.log()::info));
    if (sum.isPresent()
        && sum.get().migration().isEmpty()
        && options.repair()
        && mode == Mode.FIX) {
      call.log().info(MigrationSummary.NOTHING_TO_REPAIR);
    }
    // Maven stops at the first module that fails, which would hide the findings of the others.
    Optional<GoalResult> due = call.isOnlyGoal() ? sum : Optional.of(own);
    if (due.isPresent()) {
      sarif.write();
    }
    Optional<GoalResult> failure = due.filter(GoalResult::fails);
    if (failure.isPresent()) {
      String summary = summary(failure.get());
      call.log().error(summary);
      // Maven appends to the last line, which would spoil the command for pasting.
      throw new MojoFailureException(summary + "\n" + closingLines(failure.get()));
    }
  }

  /** Maven's own summary shows a module whose failure was held back as a success. */
  private String closingLines(GoalResult failure) {
    if (!call.isOnlyGoal() || call.session().getProjects().size() == 1) {
      return "The findings are listed above.";
    }
    return PlainText.line("Modules at fault: " + String.join(", ", failure.modulesAtFault()))
        + "\nThe findings are listed above. Maven shows FAILURE only for the module that ended"
        + " last, so do not resume from it with -rf.";
  }

  private String summary(GoalResult outcome) {
    if (mode == Mode.FIX || outcome.changedFiles().isEmpty()) {
      return console.summary(outcome.verdict(), "");
    }
    List<Path> files = staged ? outcome.changedFiles() : List.of();
    String command = commands.fix(call.project(), call.execution().getExecutionId(), files);
    return console.summary(outcome.verdict(), command);
  }

  private void log(ConsoleReport.Level level, String line) {
    switch (level) {
      case INFO -> call.log().info(line);
      case WARNING -> call.log().warn(line);
      case ERROR -> call.log().error(line);
    }
  }

  /** Maven 4 turns {@code System.out} into log lines, in which GitHub would see no command. */
  private static void printUnprefixed(String line) {
    // The descriptor of mvnd's daemon leads to its log. Only System.out reaches the client.
    if (System.getProperty("mvnd.home") != null) {
      System.out.println(line);
      return;
    }
    System.out.flush();
    new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8)
        .print(line + System.lineSeparator());
  }
}
