package dev.javaimports.cli.output;

import dev.javaimports.cli.arguments.Arguments;
import dev.javaimports.cli.arguments.Flag;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.engine.FileResult;
import dev.javaimports.git.GitRepository;
import dev.javaimports.project.FileStore;
import dev.javaimports.project.Format;
import dev.javaimports.project.buildtool.BuildFiles;
import dev.javaimports.project.options.OptionFiles;
import dev.javaimports.report.ShellWords;
import dev.javaimports.report.Verdict;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes command lines that start this same program: for a hook, and to fix what a check found. */
public final class OwnCommand {
  private static final int MOST_FILES_SPELT_OUT = 10;

  /** Options that say how a check ends, or that only a check needs. */
  private static final Set<Flag> NOT_FOR_A_FIX =
      Set.of(Flag.FAIL_ON_VIOLATION, Flag.FAIL_ON_UNRESOLVED, Flag.REPORTS, Flag.EXPLAIN);

  private OwnCommand() {}

  /** The words that start this program from any folder, whatever the PATH. */
  public static List<String> program() {
    String launcher = System.getProperty("javaimports.launcher");
    if (launcher != null) {
      return List.of(Path.of(launcher).toAbsolutePath().normalize().toString());
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String code = new File(System.getProperty("java.class.path")).getAbsolutePath();
    return List.of(java, "-cp", code, "dev.javaimports.cli.Main");
  }

  /** The command that has a build tool describe a folder, for the cache that this run uses. */
  public static String ask(Request request, Path folder) {
    return onFolder(request, folder, Flag.CHECK, Flag.BUILD_TOOL);
  }

  /** The command that has Gradle download a build's dependencies. */
  public static String fetch(Request request, Path build) {
    return onFolder(request, build, Flag.FETCH_DEPENDENCIES);
  }

  private static String onFolder(Request request, Path folder, Flag... flags) {
    List<String> words = shortProgram();
    Stream.of(flags).map(Flag::toString).forEach(words::add);
    if (request.has(Flag.CACHE_DIRECTORY)) {
      words.add(word(Flag.CACHE_DIRECTORY, request.options().cacheDirectory().toString()));
    }
    words.add(folder.toString());
    return line(words);
  }

  private static List<String> shortProgram() {
    return new ArrayList<>(isOnPath() ? List.of("javaimports") : program());
  }

  private static String line(List<String> words) {
    return words.stream().map(OwnCommand::quote).collect(Collectors.joining(" "));
  }

  /** The command that makes the changes which a check asks for, and no others. */
  static String fix(Request request, List<TargetResult> targetResults) {
    Arguments arguments = request.arguments();
    // A hook runs in another folder than the one where its user will paste this.
    boolean absolute = request.readsRevision();
    List<String> words = shortProgram();
    if (!request.readsInput()) {
      words.add("-w");
    }
    for (Map.Entry<Flag, String> given : arguments.flags().entrySet()) {
      Flag flag = given.getKey();
      if ((flag.role != Flag.Role.RUN && !NOT_FOR_A_FIX.contains(flag))
          || (flag == Flag.ASSUME_FILENAME && request.readsInput())) {
        words.add(word(flag, absolute ? absoluteValue(arguments, flag) : given.getValue()));
      }
    }
    List<String> operands = operands(request, targetResults, absolute);
    // Left to itself, a run on one file might format all of it.
    if (operands.size() == 1
        && !arguments.resolve(operands.get(0)).toFile().isDirectory()
        && !request.has(Flag.FORMAT)
        && targetResults.stream()
            .filter(each -> Verdict.of(each.result()).changed() > 0)
            .anyMatch(each -> each.options().format() == Format.PROJECT)) {
      words.add(word(Flag.FORMAT, "project"));
    }
    // The fix must take the same names for new as the check of a commit did.
    Optional<String> parent =
        Optional.ofNullable(arguments.text(Flag.COMMIT))
            .flatMap(
                rev -> GitRepository.find(request.gitFolder()).flatMap(git -> git.parentOf(rev)));
    if (parent.isPresent()
        || (absolute && targetResults.stream().anyMatch(each -> each.options().since() != null))) {
      words.add(word(Flag.SINCE, parent.orElse("")));
    }
    if (absolute) {
      // These filters are relative to the hook's folder, and the files are named one by one anyway.
      words.removeIf(word -> word.matches("(?s)--(files|includes|excludes)=.*"));
    }
    words.addAll(operands);
    return line(words);
  }

  private static List<String> operands(
      Request request, List<TargetResult> targetResults, boolean absolute) {
    Arguments arguments = request.arguments();
    if (request.readsInput()) {
      return List.of("-");
    }
    Path base = arguments.directory();
    List<String> names = new ArrayList<>();
    for (TargetResult each : targetResults) {
      for (FileResult result : each.result().files()) {
        Path file = result.file();
        if (result.change() != null) {
          names.add((absolute || !file.startsWith(base) ? file : base.relativize(file)).toString());
        }
      }
    }
    if (names.size() > MOST_FILES_SPELT_OUT
        && !request.readsRevision()
        && !request.has(Flag.FILES_FROM)
        && arguments.operands().size() < names.size()) {
      // A fix keeps to the folders that it is given, so files outside them are still spelt out.
      List<Path> given = arguments.operands().stream().map(arguments::resolve).toList();
      names.removeIf(
          name -> given.isEmpty() || given.stream().anyMatch(arguments.resolve(name)::startsWith));
      names.addAll(0, arguments.operands());
    }
    return names.stream()
        .map(name -> name.startsWith("-") || name.startsWith("@") ? "./" + name : name)
        .toList();
  }

  public static String word(Flag flag, String value) {
    boolean isSwitchedOn = flag.value == Flag.Value.BOOLEAN && value.equals("true");
    return isSwitchedOn ? flag.toString() : flag + "=" + value;
  }

  private static String absoluteValue(Arguments arguments, Flag flag) {
    String value = Objects.requireNonNull(arguments.text(flag));
    if (flag.role == Flag.Role.OPTION && flag.value != Flag.Value.PATH) {
      return OptionFiles.anchored(flag.optionName(), value, List.of(arguments.directory()));
    }
    if (flag.value == Flag.Value.PATH_LIST) {
      return arguments.entries(flag).stream()
          .map(File::new)
          .map(it -> it.isAbsolute() ? it : new File(arguments.directory().toFile(), it.getPath()))
          .map(File::getPath)
          .collect(Collectors.joining(File.pathSeparator));
    }
    return flag.value == Flag.Value.PATH && !value.isEmpty()
        ? arguments.resolve(value).toString()
        : value;
  }

  /** The shells of Windows know only double quotes, which no file name there holds. */
  private static String quote(String word) {
    if (File.separatorChar == '/') {
      return ShellWords.quote(word);
    }
    return word.matches("[\\w\\\\/:.=-]+") ? word : '"' + word + '"';
  }

  /** Whether the bare name starts the launcher that started this run. */
  private static boolean isOnPath() {
    String launcher = System.getProperty("javaimports.launcher");
    File found = BuildFiles.program("javaimports");
    return launcher != null
        && found != null
        && FileStore.withoutLinks(found.toPath()).equals(FileStore.withoutLinks(Path.of(launcher)));
  }
}
