package dev.javaimports.options;

import dev.javaimports.support.UsageException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** The options that hold for some files: checked, and with the defaults filled in. */
public final class Options {
  public static final int DEFAULT_LINE_LENGTH = 100;

  private static final Map<Option<?>, Object> DEFAULTS = defaults();

  public final Layer layer;
  private final Map<Option<?>, Object> values = new HashMap<>(DEFAULTS);

  /**
   * Parses all the values of a layer.
   *
   * @throws UsageException if one is not allowed
   */
  public Options(Layer layer) {
    this.layer = layer;
    for (Option<?> option : Option.all()) {
      layer.find(option).ifPresent(value -> values.put(option, value));
    }
    Format format = get(isSet(Option.FORMAT) ? Option.FORMAT : Option.DEFAULT_FORMAT);
    values.put(Option.FORMAT, get(Option.FIX_ONLY) ? Format.NONE : format);
    // A whole-file format brings its order, also to a fix of imports that its check is to pass.
    if (format.isWholeFile()
        && get(Option.ORDER).style() == ImportOrder.Style.KEEP
        && (isSet(Option.FORMAT) || !get(Option.FIX_ONLY))) {
      values.put(Option.ORDER, ImportOrder.of(ImportOrder.Style.valueOf(format.name())));
    }
    if (!isSet(Option.CACHE_DIRECTORY)) {
      values.put(Option.CACHE_DIRECTORY, CacheLocation.usual());
    }
  }

  private static Map<Option<?>, Object> defaults() {
    Map<Option<?>, Object> defaults = new HashMap<>();
    Layer.Origin origin = Layer.Origin.typedIn(Path.of(""));
    for (Option<?> option : Option.all()) {
      if (option.byDefault != null) {
        defaults.put(option, new Setting<>(option, Written.of(option.byDefault), origin).value());
      }
    }
    return defaults;
  }

  /** Takes an option that has a default. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  @SuppressWarnings("unchecked") // Each value is kept under the option that has parsed it.
  public <T> Optional<T> find(Option<T> option) {
    return Optional.ofNullable((T) values.get(option));
  }

  /** Whether the value is given, and so is no default. */
  public boolean isSet(Option<?> option) {
    return layer.find(option).isPresent();
  }

  public <T> Options with(Option<T> option, T value) {
    return new Options(layer.with(option, value));
  }

  /** The width of Javadoc, where the project's own does not count. */
  public int lineLength() {
    return find(Option.LINE_LENGTH).orElse(DEFAULT_LINE_LENGTH);
  }

  /** Whether {@code deny} or {@code forbid} keeps a name from being imported. */
  public boolean bars(String name) {
    return get(Option.DENY).matches(name) || get(Option.FORBID).matches(name);
  }

  /** A text that differs for any two sets of options that could change a file differently. */
  public String decisions() {
    StringJoiner text = new StringJoiner(" ");
    for (Option<?> option : Option.all()) {
      if (option.topic == Option.Topic.CHANGES) {
        text.add(option.name + "=" + values.get(option));
      }
    }
    return text.toString();
  }
}
