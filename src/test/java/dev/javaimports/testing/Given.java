package dev.javaimports.testing;

import dev.javaimports.options.Layer;
import dev.javaimports.options.Options;
import dev.javaimports.options.Written;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Options as a user would type them. */
public final class Given {
  private Given() {}

  public static Options options(Map<String, String> values) {
    return options(values, Path.of("").toAbsolutePath());
  }

  public static Options options(Map<String, String> values, Path folder) {
    Map<String, Written> written = new HashMap<>();
    values.forEach((name, value) -> written.put(name, Written.of(value)));
    return new Options(Layer.of(written, Layer.Origin.typedIn(folder)));
  }
}
