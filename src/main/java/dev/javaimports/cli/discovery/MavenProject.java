package dev.javaimports.cli.discovery;

import dev.javaimports.maven.offline.MavenModule;
import dev.javaimports.maven.offline.MavenWorkspace;
import dev.javaimports.options.Written;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.SourceRoot;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A Maven reactor. It owns the files that the plugin would work on. */
public final class MavenProject implements Project {
  final MavenWorkspace workspace;
  private final ImpliedRoots impliedRoots;
  private final List<ModuleTarget> modules = new ArrayList<>();
  private final Map<Path, ModuleTarget> byRoot = new LinkedHashMap<>();
  private final Map<List<Path>, BuildTarget> strays = new HashMap<>();

  MavenProject(MavenWorkspace workspace, ImpliedRoots impliedRoots) {
    this.workspace = workspace;

    this.impliedRoots = impliedRoots;
    for (MavenModule module : workspace.modules()) {
      ModuleTarget target = new ModuleTarget(module, module.layout().writtenRoots(null));
      modules.add(target);
      for (SourceRoot root : target.roots) {
        byRoot.putIfAbsent(root.directory(), target);
      }
    }
  }

  public Path directory() {
    return workspace.directory();
  }

  @Override
  public void requireAllRoots() {
    workspace.requireAllRoots();
  }

  @Override
  public boolean accountsFor(Path folder) {
    return modules.stream().anyMatch(module -> module.directory().equals(folder));
  }

  /** The folder of the module that has this source root. */
  public Optional<Path> moduleOf(Path root) {
    return Optional.ofNullable(byRoot.get(root)).map(ModuleTarget::directory);
  }

  /** The source folders that a folder stands for, as when Maven is started there. */
  public List<Path> sourceFolders(Path folder) {
    List<Path> folders = new ArrayList<>();
    for (Map.Entry<Path, ModuleTarget> root : byRoot.entrySet()) {
      if (folder.equals(directory())
          || root.getKey().startsWith(folder)
          || root.getValue().directory().startsWith(folder)) {
        folders.add(root.getKey());
      } else if (folder.startsWith(root.getKey())) {
        folders.add(folder);
      }
    }
    return folders;
  }

  @Override
  public @Nullable BuildTarget ownerOf(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      ModuleTarget owner = byRoot.get(folder);
      if (owner != null && owner.compiles(file)) {
        return owner;
      }
    }
    return null;
  }

  @Override
  public BuildTarget hostOf(Path file) {
    ModuleTarget nearest = modules.get(0);
    for (ModuleTarget module : modules) {
      if (file.startsWith(module.directory())
          && (module.directory().startsWith(nearest.directory())
              || !file.startsWith(nearest.directory()))) {
        nearest = module;
      }
    }
    ModuleTarget host = nearest;
    return strays.computeIfAbsent(
        List.of(host.directory(), impliedRoots.placeOf(file).directory()),
        key -> new StrayTarget(host));
  }

  private class ModuleTarget implements BuildTarget {
    final MavenModule module;

    private final List<SourceRoot> roots;

    ModuleTarget(MavenModule module, List<SourceRoot> roots) {
      this.module = module;
      this.roots = roots;
    }

    boolean compiles(Path file) {
      for (SourceRoot root : roots) {
        if (file.startsWith(root.directory()) && root.compiles(file)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public String name() {
      return "Maven module " + directory();
    }

    @Override
    public Path directory() {
      return module.layout().directory();
    }

    @Override
    public Path project() {
      return workspace.directory();
    }

    @Override
    public Map<String, Written> configuration() {
      return module.configuration();
    }

    @Override
    public Optional<String> formatter() {
      return Optional.of(module.formatter()).filter(name -> !name.isEmpty());
    }

    @Override
    public Optional<String> checkstyle() {
      return Optional.of(module.checkstyle());
    }

    @Override
    public List<Compilation> compilations(
        Set<Path> files, @Nullable Charset encoding, Consumer<String> warnings) {
      module.layout().warnings().forEach(warnings);
      return workspace.compilations(module, encoding);
    }
  }

  /** Files in a module's folder but in none of its roots. They see all that its tests see. */
  private final class StrayTarget extends ModuleTarget {
    StrayTarget(ModuleTarget host) {
      super(host.module, host.roots);
    }

    @Override
    public String name() {
      return "Outside the roots of " + super.name();
    }

    @Override
    public List<Compilation> compilations(
        Set<Path> files, @Nullable Charset encoding, Consumer<String> warnings) {
      Compilation tests = super.compilations(files, encoding, warnings).get(1);
      List<Dependency> dependencies = new ArrayList<>();
      Charset charset = StandardCharsets.UTF_8;
      for (SourceRoot root : tests.roots()) {
        dependencies.add(new Dependency.Sources(root, Dependency.Reach.MODULE));
        charset = root.encoding();
      }
      dependencies.addAll(tests.dependencies());
      return List.of(
          new Compilation(
              List.of(impliedRoots.rootOf(files, encoding != null ? encoding : charset)),
              dependencies,
              tests.level(),
              tests.missingDependencies(),
              tests.hasProcessorPath(),
              tests.projectRoots(),
              tests.gaps(),
              tests.restOfProject()));
    }
  }
}
