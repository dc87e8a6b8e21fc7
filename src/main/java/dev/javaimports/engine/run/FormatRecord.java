package dev.javaimports.engine.run;

import dev.javaimports.cache.ByteReader;
import dev.javaimports.cache.ByteWriter;
import dev.javaimports.edit.javadoc.Formatting;
import dev.javaimports.engine.snapshot.SelectedFile;
import dev.javaimports.files.Fingerprint;
import dev.javaimports.options.Format;
import dev.javaimports.options.ImportOrder;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which contents are already formatted and in order, and in which Javadoc style. That
 * depends on nothing else, so an unchanged file costs the formatter nothing on later runs.
 *
 * @param table the name of the cache's table for these options, or null if they ask for no format
 */
record FormatRecord(@Nullable String table) {
  static FormatRecord of(Options options) {
    if (options.get(Option.FORMAT) == Format.NONE
        && options.get(Option.ORDER).style() == ImportOrder.Style.KEEP) {
      return new FormatRecord(null);
    }
    return new FormatRecord(
        String.join(
            " ",
            "formatted",
            options.get(Option.FORMAT).name(),
            Integer.toString(options.lineLength()),
            Boolean.toString(options.get(Option.FORMAT_MARKDOWN)),
            options.get(Option.ORDER).toString(),
            Formatting.formatterVersion()));
  }

  boolean contains(SelectedFile file, Formatting formatting) {
    if (table == null) {
      return true;
    }
    ByteReader row = file.home().table(table).get(file.path(), file.source().fingerprint());
    return row != null && (!row.flag() || row.wide() == fingerprintOf(formatting));
  }

  void add(SelectedFile file, Formatting formatting) {
    if (table != null) {
      // Most files are found formatted without a look at the style, and then pass in any.
      boolean restsOnStyle = formatting.styleUsed().isPresent();
      ByteWriter row = new ByteWriter();
      row.flag(restsOnStyle);
      row.wide(restsOnStyle ? fingerprintOf(formatting) : 0);
      file.home().table(table).put(file.path(), file.source().fingerprint(), row);
    }
  }

  private static long fingerprintOf(Formatting formatting) {
    return Fingerprint.of(formatting.style().key().getBytes(StandardCharsets.UTF_8));
  }
}
