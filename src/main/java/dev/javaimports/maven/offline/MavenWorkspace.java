package dev.javaimports.maven.offline;

import dev.javaimports.buildtool.AnswerInputs;
import dev.javaimports.cache.Cache;
import dev.javaimports.files.Fingerprint;
import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.maven.model.ModelInputs;
import dev.javaimports.maven.model.ModuleClassPath;
import dev.javaimports.maven.model.ModuleLayout;
import dev.javaimports.maven.model.Reactor;
import dev.javaimports.project.Compilation;
import dev.javaimports.support.ShellWords;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A Maven reactor as the command line sees it: from its POMs and the local repository, offline.
 *
 * <p>Building the model takes most of a second, so the modules and each class path are cached with
 * the inputs they came from. An editor takes the cached way on every save: it touches no class of
 * Maven's.
 */
public final class MavenWorkspace {
  private record Description(Path directory, @Nullable Path unreadPom, List<MavenModule> modules) {}

  /** A class path counts only for the set of modules that it was resolved among. */
  private record Resolved(long modules, ModuleClassPath classPath) {}

  private final Path pom;
  private final @Nullable Path localRepository;
  private final Cache cache;

  private final ModelInputs inputs = new ModelInputs();
  private final Description description;
  private final Map<Path, ModuleClassPath> classPaths = new HashMap<>();
  private final Map<String, ModuleClassPath.Missing> missing = new LinkedHashMap<>();
  private final Reactor reactor;

  private final long fingerprintOfModules;

  private @Nullable ReactorModels models;

  /**
   * The reactor around a file or folder, which need not exist. Empty if no folder above it has a
   * {@code pom.xml}.
   *
   * @param localRepository overrides the one that Maven's settings name
   * @throws MavenModelException if a POM or the settings cannot be read
   */
  public static Optional<MavenWorkspace> find(
      Path fileOrFolder, @Nullable Path localRepository, Cache cache) {
    Path folder = fileOrFolder.toAbsolutePath().normalize();
    for (; folder != null; folder = folder.getParent()) {
      Path pom = folder.resolve("pom.xml");
      if (pom.toFile().isFile()) {
        Path repository = localRepository == null ? null : localRepository.toAbsolutePath();
        return Optional.of(new MavenWorkspace(pom, repository, cache));
      }
    }
    return Optional.empty();
  }

  private MavenWorkspace(Path pom, @Nullable Path localRepository, Cache cache) {
    this.pom = pom;
    this.localRepository = localRepository;
    this.cache = cache;
    String key = "maven\n" + pom + "\n" + localRepository;
    Description known = current(key, Description.class);
    description = known != null ? known : describeModules();
    if (known == null) {
      inputs.store(cache, key, description);
    }
    List<ModuleLayout> layouts = new ArrayList<>();
    StringJoiner ids = new StringJoiner(" ");
    for (MavenModule module : description.modules()) {
      layouts.add(module.layout());
      ids.add(module.layout().id());
    }
    fingerprintOfModules = Fingerprint.of(ids.toString().getBytes(StandardCharsets.UTF_8));
    reactor = new Reactor(layouts);
  }

  /** The folder of the outermost aggregator. */
  public Path directory() {
    return description.directory();
  }

  /** Every module, aggregators included, each before its own modules. */
  public List<MavenModule> modules() {
    return description.modules();
  }

  /**
   * Guards a caller that would otherwise pass over the files of unknown roots in silence.
   *
   * @throws MavenModelException unless the modules and their roots are all known
   */
  public void requireAllRoots() {
    if (description.unreadPom() != null) {
      throw new MavenModelException(
          description.unreadPom()
              + ": the command line cannot read all the sources and subprojects of this POM."
              + " Use the Maven plugin, or give --source-path and --class-path.");
    }
  }

  /** A module's main code, its tests, then any further executions of the compiler. */
  public synchronized List<Compilation> compilations(
      MavenModule module, @Nullable Charset encoding) {
    ModuleClassPath classPath =
        classPaths.computeIfAbsent(module.layout().pom(), pom -> cachedClassPath(module.layout()));
    classPath.missing().forEach(one -> missing.putIfAbsent(one.name(), one));
    return reactor.compilations(module.layout(), classPath, encoding);
  }

  /** At most one warning, for what is missing in the modules that have been resolved so far. */
  public synchronized List<String> dependencyWarning() {
    List<ModuleClassPath.Missing> absent = new ArrayList<>(missing.values());
    if (absent.isEmpty()) {
      return List.of();
    }
    if (absent.size() == 1) {
      String artifact = ShellWords.quote(absent.get(0).name());
      return List.of(
          absent.get(0).warning("To fetch it, run: mvn dependency:get -Dartifact=" + artifact));
    }
    // Maven fails on a sibling that is not built. With --fail-never it still fetches all the rest.
    String top = ShellWords.quote(directory().toString());
    return List.of(
        ModuleClassPath.Missing.warning(
            absent,
            "To fetch them (errors about the project's own modules do no harm), run:"
                + " mvn dependency:resolve --fail-never -f "
                + top));
  }

  private ModuleClassPath cachedClassPath(ModuleLayout module) {
    String moduleKey = "maven class path\n" + module.pom() + "\n" + localRepository;
    Resolved resolved = current(moduleKey, Resolved.class);
    if (resolved == null || resolved.modules() != fingerprintOfModules) {
      resolved = new Resolved(fingerprintOfModules, models().classPath(module));
      inputs.store(cache, moduleKey, resolved);
    }
    return resolved.classPath();
  }

  private Description describeModules() {
    List<MavenModule> modules = models().modules();
    return new Description(models().directory(), models().unreadPom().orElse(null), modules);
  }

  private ReactorModels models() {
    if (models == null) {
      models = new ReactorModels(pom, localRepository, inputs);
    }
    return models;
  }

  /** The content of a cache entry, unless one of its inputs has changed. */
  private <T extends Record> @Nullable T current(String entryKey, Class<T> type) {
    AnswerInputs.Cached<T> entry = inputs.load(cache, entryKey, type);
    return entry != null && entry.isCurrent() ? entry.answer() : null;
  }
}
