package dev.javaimports.options;

import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The options that one place sets: the flags, a build, or a settings file. */
public final class Layer {
  public static final Layer EMPTY = new Layer(Map.of());

  final Map<Option<?>, Setting<?>> settings;

  private Layer(Map<Option<?>, Setting<?>> settings) {
    this.settings = settings;
  }

  /**
   * What the values of a layer are relative to.
   *
   * @param place starts each message about a value
   * @param bases where the files that a value names are sought. Any other path starts at the last
   * @param home the folder whose files the layer is for. Null if it is for those of one run
   * @param isFile whether it is a settings file, whose patterns may start at its own folder
   */
  public record Origin(
      String place, List<Path> bases, @Nullable Path home, boolean isFile, FileStore store) {
    /** For what the user has typed in a folder. */
    public static Origin typedIn(Path folder) {
      return new Origin("", List.of(folder), null, false, FileStore.disk());
    }
  }

  /** Takes the values by the names of their options. Each is parsed only if it comes to count. */
  public static Layer of(Map<String, Written> values, Origin origin) {
    Map<Option<?>, Setting<?>> settings = new HashMap<>();
    for (Option<?> option : Option.all()) {
      Written written = values.get(option.name);
      if (written != null) {
        settings.put(option, new Setting<>(option, written, origin));
      }
    }
    return new Layer(settings);
  }

  /** This layer with one more value. An empty text restores the default. */
  public <T> Layer with(Option<T> option, T value) {
    return new Layer(Map.of(option, Setting.of(option, value))).over(this);
  }

  /** Both layers, with this one winning. */
  public Layer over(Layer lower) {
    Map<Option<?>, Setting<?>> both = new HashMap<>(lower.settings);
    both.putAll(settings);
    return new Layer(both);
  }

  /** The value that this layer gives, if it is not empty. */
  public <T> Optional<T> find(Option<T> option) {
    @SuppressWarnings("unchecked") // Each setting is kept under its own option.
    Setting<T> setting = (Setting<T>) settings.get(option);
    return setting == null || setting.text().isEmpty()
        ? Optional.empty()
        : Optional.of(setting.value());
  }

  /**
   * This layer without the paths by which a repository would have files written outside its {@code
   * top}. A link on the way could lead anywhere, today or once a folder has been made.
   */
  public Layer confinedTo(Path top, Consumer<String> warnings) {
    Map<Option<?>, Setting<?>> allowed = new HashMap<>(settings);
    for (Option<Path> option : List.of(Option.CACHE_DIRECTORY, Option.SARIF_FILE)) {
      Path path = find(option).orElse(top);
      boolean isInside = Folders.isAmongFilesOf(top, path);
      for (Path step = path;
          isInside && step != null && !step.equals(top);
          step = step.getParent()) {
        isInside = !Files.isSymbolicLink(step);
      }
      if (!isInside) {
        warnings.accept(
            Objects.requireNonNull(allowed.remove(option)).origin.place()
                + (option.name + " is ignored, because " + path)
                + " is outside the repository or behind a link. To use it, give it as a flag or a property.");
      }
    }
    return new Layer(allowed);
  }
}
