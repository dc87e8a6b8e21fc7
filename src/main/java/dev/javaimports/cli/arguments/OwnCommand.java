package dev.javaimports.cli.arguments;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Verdict;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.FileStore;
import dev.javaimports.git.GitRepository;
import dev.javaimports.options.Format;
import dev.javaimports.options.Option;
import dev.javaimports.options.RuleFiles;
import dev.javaimports.support.ShellWords;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes command lines that start this same program: for a hook, and to fix what a check found. */
public final class OwnCommand {
  private static final int MOST_FILES_SPELT_OUT = 10;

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
    return onFolder(request, folder, Option.CHECK, Option.BUILD_TOOL);
  }

  /** The command that has Gradle download a build's dependencies. */
  public static String fetch(Request request, Path build) {
    return onFolder(request, build, Option.FETCH_DEPENDENCIES);
  }

  private static String onFolder(Request request, Path folder, Option<?>... flags) {
    List<String> words = shortProgram();
    Stream.of(flags).map(Option::toString).forEach(words::add);
    if (request.has(Option.CACHE_DIRECTORY)) {
      words.add(
          word(Option.CACHE_DIRECTORY, request.options().get(Option.CACHE_DIRECTORY).toString()));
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
  public static String fix(Request request, Results results) {
    Arguments arguments = request.arguments();
    // A hook runs in another folder than the one where its user will paste this.
    boolean absolute = request.readsRevision();
    List<String> words = shortProgram();
    if (!request.readsInput()) {
      words.add("-w");
    }
    for (Map.Entry<Option<?>, String> given : arguments.flags().entrySet()) {
      Option<?> flag = given.getKey();
      if (flag.mattersToFix() || (flag.equals(Option.ASSUME_FILENAME) && request.readsInput())) {
        words.add(
            word(
                flag,
                absolute ? absoluteValue(request, flag, given.getValue()) : given.getValue()));
      }
    }
    List<String> operands = operands(request, results, absolute);
    // Left to itself, a run on one file might format all of it.
    if (operands.size() == 1
        && !arguments.resolve(operands.get(0)).toFile().isDirectory()
        && !request.has(Option.FORMAT)
        && results.parts().stream()
            .filter(each -> Verdict.of(each.files()).changed() > 0)
            .anyMatch(each -> each.options().get(Option.FORMAT) == Format.PROJECT)) {
      words.add(word(Option.FORMAT, "project"));
    }
    // The fix must take the same names for new as the check of a commit did.
    Optional<String> parent =
        request
            .options()
            .find(Option.COMMIT)
            .flatMap(
                rev -> GitRepository.find(request.gitFolder()).flatMap(git -> git.parentOf(rev)));
    if (parent.isPresent()
        || (absolute
            && results.parts().stream().anyMatch(each -> each.options().isSet(Option.SINCE)))) {
      words.add(word(Option.SINCE, parent.orElse("")));
    }
    if (absolute) {
      // These filters are relative to the hook's folder, and the files are named one by one anyway.
      words.removeIf(word -> word.matches("(?s)--(files|includes|excludes)=.*"));
    }
    words.addAll(operands);
    return line(words);
  }

  private static List<String> operands(Request request, Results results, boolean absolute) {
    Arguments arguments = request.arguments();
    if (request.readsInput()) {
      return List.of("-");
    }
    Path base = arguments.directory();
    List<String> names = new ArrayList<>();
    for (FileResult result : results.files()) {
      Path file = result.file();
      if (result.change() != null) {
        names.add((absolute || !file.startsWith(base) ? file : base.relativize(file)).toString());
      }
    }
    if (names.size() > MOST_FILES_SPELT_OUT
        && !request.readsRevision()
        && !request.has(Option.FILES_FROM)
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

  public static String word(Option<?> flag, String value) {
    boolean isSwitchedOn = flag.isSwitch() && value.equals("true");
    return isSwitchedOn ? flag.toString() : flag + "=" + value;
  }

  private static String absoluteValue(Request request, Option<?> flag, String given) {
    if (flag.equals(Option.CLASS_PATH) || flag.equals(Option.SOURCE_PATH)) {
      File folder = request.arguments().directory().toFile();
      return Stream.of(given.split(File.pathSeparator, -1))
          .filter(entry -> !entry.isEmpty())
          .map(entry -> new File(entry).isAbsolute() ? entry : new File(folder, entry).getPath())
          .collect(Collectors.joining(File.pathSeparator));
    }
    return request.options().layer.find(flag).orElse(null) instanceof Path path
        ? path.toString()
        : RuleFiles.anchored(request.options().layer, flag);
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
