package dev.javaimports.cli.discovery;

import dev.javaimports.buildtool.UnreadBuild;
import dev.javaimports.cli.arguments.Arguments;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.options.Option;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.RestOfProject;
import dev.javaimports.project.SourceRoot;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Code without a build that could be asked. It sees {@code --class-path}, and {@code --source-path}
 * or else the root that its package line implies.
 */
final class PlainProject implements Project {
  private final Request request;
  private final Arguments arguments;
  private final ImpliedRoots impliedRoots;
  private final List<String> unknown;
  private final Map<Path, BuildTarget> targets = new HashMap<>();
  private final Map<Path, UsualRoots> usualRoots = new HashMap<>();

  /** Takes the names of dependencies that the code is known to have but that are out of view. */
  PlainProject(Request request, ImpliedRoots impliedRoots, List<String> unknown) {
    this.request = request;
    this.arguments = request.arguments();
    this.impliedRoots = impliedRoots;
    this.unknown = unknown;
  }

  @Override
  public @Nullable BuildTarget ownerOf(Path file) {
    return !request.has(Option.SOURCE_PATH) && isGradleOutputOrResource(file) ? null : hostOf(file);
  }

  private static boolean isGradleOutputOrResource(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (folder.endsWith("build") && hasGradleScript(folder.resolve(".."))) {
        return true;
      } else if (folder.endsWith("resources")
          && folder.resolve("../..").normalize().endsWith("src")
          && hasGradleScript(folder.resolve("../../.."))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasGradleScript(Path folder) {
    return BuildFiles.holdsAny(folder.normalize(), BuildFiles.GRADLE_SCRIPTS);
  }

  @Override
  public BuildTarget hostOf(Path file) {
    Path root =
        request.has(Option.SOURCE_PATH)
            ? arguments.directory()
            : impliedRoots.placeOf(file).directory();
    return targets.computeIfAbsent(root, RootTarget::new);
  }

  private final class RootTarget implements BuildTarget {
    private final Path root;

    RootTarget(Path root) {
      this.root = root;
    }

    @Override
    public String name() {
      return request.has(Option.SOURCE_PATH) ? "The given source path" : "Source root " + root;
    }

    @Override
    public Path directory() {
      return arguments.directory();
    }

    @Override
    public Optional<String> formatter() {
      return build().formatter();
    }

    @Override
    public Optional<String> checkstyle() {
      return build().checkstyle();
    }

    private UnreadBuild build() {
      return request.has(Option.SOURCE_PATH) ? UnreadBuild.NONE : UnreadBuild.around(root);
    }

    @Override
    public List<Compilation> compilations(
        Set<Path> files, @Nullable Charset encoding, Consumer<String> warnings) {
      Charset charset = encoding != null ? encoding : StandardCharsets.UTF_8;
      List<Dependency> dependencies = new ArrayList<>();
      List<SourceRoot> roots;
      if (request.has(Option.SOURCE_PATH)) {
        roots = givenRoots(files, charset, warnings);
      } else {
        roots = List.of(impliedRoots.rootOf(files, charset));
        for (Path other : rootsSharingPackages(root)) {
          dependencies.add(
              new Dependency.Sources(SourceRoot.of(other, charset), Dependency.Reach.MODULE));
        }
      }
      List<String> missing = new ArrayList<>(unknown);
      for (Path entry : classPath()) {
        if (entry.toFile().exists()) {
          dependencies.add(new Dependency.Binary(entry, Dependency.Reach.DIRECT));
        } else {
          missing.add(entry.toString());
          warnings.accept(entry + ": does not exist. Build it, or take it out of --class-path.");
        }
      }
      UnreadBuild build = build();
      Path top = build.top();
      List<Gap> gaps = request.has(Option.CLASS_PATH) ? List.of() : build.gaps();
      List<SourceRoot> projectRoots = roots;
      List<RestOfProject.ModuleRoot> usableRoots = List.of();
      if (top != null && !(gaps.isEmpty() && unknown.isEmpty())) {
        // One search serves all the roots of a project.
        UsualRoots usual = usualRoots.computeIfAbsent(top, key -> new UsualRoots(key, charset));
        projectRoots = usual.with(roots.get(0));
        usableRoots = usual.usableBy(roots.get(0));
      }
      List<Path> searched = top == null ? List.of() : List.of(top);
      return List.of(
          new Compilation(
              roots,
              dependencies,
              JavaLevel.running(),
              missing,
              false,
              projectRoots,
              gaps,
              new RestOfProject(searched, List.of(), List.of(), List.of(), usableRoots)));
    }
  }

  /** In the usual layout, {@code src/test/java} shares its packages with these folders. */
  private static Set<Path> rootsSharingPackages(Path root) {
    Set<Path> others = new LinkedHashSet<>();
    for (String name :
        SourceRoot.isUsual(root)
            ? List.of("../kotlin", "../../main/java", "../../main/kotlin")
            : List.<String>of()) {
      others.add(root.resolve(name).normalize());
    }
    others.remove(root);
    return others;
  }

  private List<SourceRoot> givenRoots(Set<Path> files, Charset charset, Consumer<String> warnings) {
    List<SourceRoot> roots = new ArrayList<>();
    List<Path> singles = new ArrayList<>(files);
    for (String name : request.options().get(Option.SOURCE_PATH)) {
      Path entry = arguments.resolve(name);
      if (entry.toFile().isFile()) {
        singles.add(entry);
        continue;
      } else if (!entry.toFile().exists()) {
        warnings.accept(entry + ": does not exist. Create it, or take it out of --source-path.");
      }
      roots.add(SourceRoot.of(entry, charset));
    }
    for (SourceRoot root : roots) {
      singles.removeIf(file -> file.startsWith(root.directory()));
    }
    if (!singles.isEmpty()) {
      roots.add(new SourceRoot(arguments.directory(), charset, false, List.copyOf(singles)));
    }
    return roots;
  }

  /** As for javac, a last name of {@code *} stands for the jars of its folder. */
  private List<Path> classPath() {
    List<Path> entries = new ArrayList<>();
    for (String entry : request.options().get(Option.CLASS_PATH)) {
      if (!new File(entry).getName().equals("*")) {
        entries.add(arguments.resolve(entry));
        continue;
      }
      Path folder = arguments.resolve(entry.substring(0, entry.length() - 1));
      String[] jars = folder.toFile().list((in, name) -> name.matches("(?i).*\\.jar"));
      if (jars == null) {
        entries.add(folder);
      } else {
        Arrays.stream(jars).sorted().map(folder::resolve).forEach(entries::add);
      }
    }
    return entries;
  }
}
