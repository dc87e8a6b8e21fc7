package dev.javaimports.maven.goal;

import dev.javaimports.maven.model.CheckstylePlugin;
import dev.javaimports.maven.model.OtherFormatters;
import dev.javaimports.maven.model.PluginOptions;
import dev.javaimports.project.Format;
import dev.javaimports.project.Options;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.project.UsageException;
import dev.javaimports.project.options.FolderOptions;
import dev.javaimports.project.options.PropertiesFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * The options of one goal in one module: its parameters, over those that the files in its folders
 * set.
 */
public final class ModuleOptions {
  /** Options, and the test for the files that have them. */
  record Share(Options options, Predicate<Path> files) {}

  private final GoalContext call;
  private final Map<String, String> parameters = new HashMap<>();
  private final Path module;
  private final boolean staged;

  /** Null if the parameters skip the goal, which must then work whatever the files say. */
  private final @Nullable FolderOptions folders;

  /** Takes the goal's parameters by name, with the defaults that Maven has filled in. */
  public ModuleOptions(GoalContext call, Map<String, String> injected, boolean staged) {
    this.call = call;
    this.module = call.project().getBasedir().toPath().toAbsolutePath().normalize();
    this.staged = staged;
    injected.forEach(
        (name, value) -> {
          if (!value.isBlank() && !isDefault(name, value)) {
            parameters.put(name, value);
          }
        });
    for (String name : PropertiesFile.NAMES) {
      // A blank property takes back what a file sets, as a blank flag does.
      if (call.session()
          .getUserProperties()
          .getProperty(PluginOptions.PREFIX + "." + name, "-")
          .isBlank()) {
        parameters.putIfAbsent(name, "");
      }
    }
    boolean isSkipped = parameters.getOrDefault("skip", "").strip().equalsIgnoreCase("true");
    folders = isSkipped ? null : SharedGit.of(call).folderOptions(module, staged, call.log()::warn);
  }

  /** Whether a value is there only because neither the POM nor a property gives one. */
  private boolean isDefault(String name, String value) {
    Xpp3Dom all = call.execution().getConfiguration();
    Xpp3Dom own = all == null ? null : all.getChild(name);
    String text = own == null || own.getValue() == null ? "" : own.getValue();
    if (own == null
        || !value.equals(own.getAttribute("default-value"))
        || !text.startsWith("${")
        || !text.endsWith("}")) {
      return false;
    }
    String property = text.substring(2, text.length() - 1);
    return Stream.of(
            call.session().getUserProperties(),
            call.session().getSystemProperties(),
            call.project().getProperties())
        .allMatch(properties -> properties.getProperty(property, "").isBlank());
  }

  /** Whether the parameters skip the goal. */
  boolean isSkipped() {
    return folders == null;
  }

  /** The options of the module's own folder, which decide on its reports and its cache. */
  Options ofModule() {
    return parse(inFiles(module));
  }

  Optional<String> sarifFile() {
    return Optional.ofNullable(
            parameters.getOrDefault(
                PropertiesFile.SARIF_FILE, inFiles(module).get(PropertiesFile.SARIF_FILE)))
        .filter(name -> !name.isBlank());
  }

  /** One share for each set of options that files in these roots have. Most modules have one. */
  List<Share> sharesOf(List<SourceRoot> roots, Options ofModule) {

    SortedSet<Path> places = new TreeSet<>();
    for (SourceRoot root : roots) {
      places.add(root.directory());
      places.addAll(
          staged ? stagedFoldersIn(root) : FolderOptions.foldersWithFile(root.directory()));
    }
    Set<Map<String, String>> distinct = new LinkedHashSet<>();
    places.forEach(place -> distinct.add(inFiles(place)));
    if (distinct.isEmpty() || distinct.equals(Set.of(inFiles(module)))) {
      return List.of(new Share(ofModule, file -> true));
    }
    return distinct.stream()
        .map(
            values ->
                new Share(parse(values), file -> inFiles(nearestOf(places, file)).equals(values)))
        .toList();
  }

  private Path nearestOf(Set<Path> places, Path file) {
    return Stream.iterate(file, Objects::nonNull, Path::getParent)
        .filter(places::contains)
        .findFirst()
        .orElse(module);
  }

  private List<Path> stagedFoldersIn(SourceRoot root) {
    return SharedGit.of(call).staged(module).changedFiles().stream()
        .filter(file -> file.startsWith(root.directory()))
        .map(file -> Objects.requireNonNull(file.getParent()))
        .toList();
  }

  private Map<String, String> inFiles(Path folder) {
    try {
      return folders == null ? Map.of() : folders.of(folder);
    } catch (UsageException e) {
      SharedGit.of(call).release();
      throw e;
    }
  }

  private Options parse(Map<String, String> inFiles) {
    Map<String, String> values = new HashMap<>(inFiles);
    values.putAll(parameters);
    Model model = call.project().getModel();
    values.put("checkstyle", CheckstylePlugin.rulesOf(model, call.session().getUserProperties()));
    Optional<String> formatter =
        values.getOrDefault("format", "").isBlank() ? OtherFormatters.in(model) : Optional.empty();
    formatter.ifPresent(
        name -> {
          values.put("format", "none");
          if (!call.shared(AtomicBoolean.class, name, AtomicBoolean::new).getAndSet(true)) {
            call.log().info(Format.leftTo(name));
          }
        });
    return Options.parse(values, List.of(module, Path.of("")));
  }
}
