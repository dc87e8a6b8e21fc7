package dev.javaimports.maven.plugin;

import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.run.Job;
import dev.javaimports.engine.run.Run;
import dev.javaimports.files.FileStore;
import dev.javaimports.git.GitRepository;
import dev.javaimports.git.IgnoredFiles;
import dev.javaimports.maven.model.ModuleLayout;
import dev.javaimports.options.Layer;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.options.ReportFormat;
import dev.javaimports.options.Written;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.report.ConsoleReport;
import dev.javaimports.report.ConsoleReport.Level;
import dev.javaimports.report.MigrationSummary;
import dev.javaimports.report.ReportFiles;
import dev.javaimports.report.SarifReport;
import dev.javaimports.support.PlainText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Runs {@code fix} or {@code check} on one module and reports the result. */
final class GoalRunner {
  private final GoalContext call;
  private final Mode mode;
  private final MavenCommand commands;
  private final SharedStep shared;
  private final ReactorSarif sarif;
  private final ConsoleReport console;
  private final Path module;
  private final Layer parameters;
  private final boolean staged;

  /** Takes the goal's parameters by name. */
  GoalRunner(GoalContext call, Map<String, Written> values, Mode mode) {
    this.call = call;
    this.mode = mode;
    commands = new MavenCommand(call.session(), call.execution().getVersion());
    shared = SharedStep.of(call);
    sarif = new ReactorSarif(call);
    console = new ConsoleReport(commands.startDirectory(), mode, this::log);
    module = folderOf(call.project());
    // A module inherits its parent's patterns, which may be meant for any other module.
    MavenProject top = call.project();
    while (top.getParent() != null
        && top.getParent().getFile() != null
        && module.startsWith(folderOf(top.getParent()))) {
      top = top.getParent();
    }
    List<Path> bases = List.of(module, commands.startDirectory(), commands.projectDirectory());
    parameters =
        Layer.of(values, new Layer.Origin("", bases, folderOf(top), false, FileStore.disk()));
    staged =
        parameters.find(Option.STAGED).orElse(false) && !parameters.find(Option.SKIP).orElse(false);
  }

  private static Path folderOf(MavenProject project) {
    return project.getBasedir().toPath().toAbsolutePath().normalize();
  }

  void execute() throws MojoExecutionException, MojoFailureException {
    try {
      Run run = staged ? shared.staged(module).run() : shared.onDisk;
      // Those of the module's own folder decide on its reports.
      Options options = run.optionsIn(module, parameters);
      conclude(
          parameters.find(Option.SKIP).orElse(false) ? GoalResult.NONE : process(run, options),
          options);
    } finally {
      shared.release(call.isLastModule());
    }
  }

  private GoalResult process(Run run, Options options) throws MojoExecutionException {
    ModuleLayout layout = SessionReactor.layout(call);
    Optional<Path> sarifFile = options.find(Option.SARIF_FILE).filter(file -> mode == Mode.CHECK);
    sarifFile.ifPresent(sarif::open);
    Set<Path> files = filesIn(layout.writtenRoots(null), run, options);
    Job.Build build =
        (some, encoding) -> SessionReactor.of(call).compilations(call, layout, encoding);
    Job job = new Job(module, files, parameters, build, call, /* mayFormatWhole= */ false);
    Results results = run.process(List.of(job), mode, Progress.NONE);
    if (options.get(Option.SKIP) && results.parts().isEmpty()) {
      return GoalResult.NONE;
    }
    results.notes().forEach(call.log()::info);
    layout.warnings().forEach(call.log()::warn);
    console.warnings(results);
    for (Results.Part part : results.parts()) {
      console.findings(part);
      if (mode == Mode.CHECK) {
        console.cappedDiff(part.files());
      }
    }
    writeReports(results, options.get(Option.REPORTS), sarifFile);
    return GoalResult.of(call, results, mode, commands.startDirectory());
  }

  /** Where git can tell the few files that may count, the roots are not even listed. */
  private Set<Path> filesIn(List<SourceRoot> roots, Run run, Options options) {
    Optional<String> since = parameters.find(Option.SINCE);
    if (staged || since.isPresent()) {
      Set<Path> changed =
          new HashSet<>(
              staged
                  ? shared.staged(module).index().changedFiles()
                  : run.changes.around(module, since.orElseThrow()));
      changed.removeIf(
          file ->
              !file.toString().endsWith(".java")
                  || roots.stream().noneMatch(root -> root.holds(file)));
      return changed;
    }
    Set<Path> files = run.javaFilesIn(roots);
    if (!files.isEmpty() && !options.isSet(Option.FILES) && !options.isSet(Option.SINCE)) {
      // In a build with other steps, a generator may write ignored files between two modules.
      Path folder = call.isOnlyGoal() ? commands.projectDirectory() : module;
      IgnoredFiles ignored =
          shared.ignored(folder, mode == Mode.FIX ? call.log()::warn : call.log()::debug);
      files.removeIf(file -> ignored.hide(file, module));
    }
    return files;
  }

  private void writeReports(Results results, List<ReportFormat> formats, Optional<Path> sarifFile) {
    Path folder = module.resolve(call.project().getBuild().getDirectory()).resolve("javaimports");
    Optional<GitRepository> repository =
        formats.isEmpty() && sarifFile.isEmpty() ? Optional.empty() : GitRepository.find(module);
    Path base = repository.map(GitRepository::root).orElse(commands.projectDirectory());
    sarifFile.ifPresent(file -> sarif.add(file, module, SarifReport.share(results, base)));
    ReportFiles.write(results, formats, folder, base, GoalRunner::printUnprefixed);
  }

  private void conclude(GoalResult own, Options options) throws MojoFailureException {
    if (options.get(Option.SKIP) && own.verdict().files() == 0) {
      call.log().info("Skipped, because the option skip is set.");
    } else if (!own.fails()) {
      boolean tolerated = mode == Mode.CHECK && own.verdict().changed() > 0;
      log(tolerated ? Level.WARNING : Level.INFO, summary(own));
    }
    Optional<GoalResult> sum = own.handIn(call);
    if (sum.isPresent()) {
      sum.get().migration().print(call.log()::info);
      List<Path> top = List.of(commands.projectDirectory());
      shared.onDisk.changes.warningAboutAbsent(top).ifPresent(call.log()::warn);
      if (call.session().getRequest().isRecursive()
          && call.session().getProjects().size() == call.session().getAllProjects().size()) {
        sum.get().patterns().warnings(top).forEach(call.log()::warn);
      }
      if (sum.get().migration().isEmpty() && options.get(Option.REPAIR) && mode == Mode.FIX) {
        call.log().info(MigrationSummary.NOTHING_TO_REPAIR);
      }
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

  private void log(Level level, String line) {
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
