package dev.javaimports.options;

import dev.javaimports.files.FileStore;
import dev.javaimports.files.UserText;
import dev.javaimports.support.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The files that the values of {@code order}, {@code moves} and {@code forbid} may name. */
public final class RuleFiles {
  /**
   * An item of a list, or a line of a file that it names.
   *
   * @param origin where it stands, as the start of an error message
   */
  record Entry(String text, String origin) {
    UsageException invalid(String fault) {
      return new UsageException(origin + ": " + fault);
    }
  }

  /** A file that a value names, with its content. */
  record Named(Path file, List<String> lines) {}

  private static final int MOST_BYTES = 16 << 20;

  private RuleFiles() {}

  /** A value with each file that it names as an absolute path, so that it holds in any folder. */
  public static String anchored(Layer layer, Option<?> option) {
    Setting<?> value = Objects.requireNonNull(layer.settings.get(option));
    return String.join(
        ",",
        value.items().stream()
            .map(item -> isFile(value, item) ? read(value, item).file().toString() : item)
            .toList());
  }

  /** The items, with the lines of each file in place of its name. */
  static List<Entry> entriesOf(Setting<?> value, List<String> items) {
    List<Entry> entries = new ArrayList<>();
    for (String item : items) {
      if (!isFile(value, item)) {
        entries.add(new Entry(item, value.blame(item)));
        continue;
      }
      Named named = read(value, item);
      for (int i = 0; i < named.lines().size(); i++) {
        String line = named.lines().get(i).replaceFirst("(^#|\\s#\\s).*", "").strip();
        if (!line.isEmpty()) {
          entries.add(new Entry(line, named.file() + ":" + (i + 1)));
        }
      }
    }
    return entries;
  }

  /**
   * Tells {@code rules/banned.txt} from {@code java.util.Date=use a/b}, and from {@code a.B=c.D}.
   */
  static boolean isFile(Setting<?> value, String item) {
    return switch (value.option.name) {
      case "order" -> item.matches(".*([/\\\\].*|\\.importorder|\\.editorconfig)");
      case "moves" -> !item.contains("=") || item.matches(".*[/\\\\].*");
      case "forbid" ->
          item.matches("([A-Za-z]:[/\\\\]|\\.{0,2}/).*|[^=:\\s]*([/\\\\][^=:\\s]*|\\.txt)");
      default -> false;
    };
  }

  /** A reactor keeps one such file at its top, and every module inherits its name. */
  static Named read(Setting<?> value, String name) {
    for (Path base : value.origin.bases()) {
      for (Path folder = base.toAbsolutePath(); folder != null; folder = folder.getParent()) {
        Path file = folder.resolve(name.replace('\\', '/')).normalize();
        Optional<List<String>> lines = linesOf(file, value.origin.store());
        if (lines.isPresent()) {
          return new Named(file, lines.get());
        }
      }
    }
    throw new UsageException(
        (value.blame(name) + ": there is no such file in or above ")
            + value.origin.bases().get(0).toAbsolutePath()
            + ". Check the path"
            + (value.option.equals(Option.MOVES) ? ", or write a move as OLD=NEW." : "."));
  }

  /** The lines of a settings file, without the white space around them. Empty if it is absent. */
  static Optional<List<String>> linesOf(Path file, FileStore store) {
    try {
      Optional<byte[]> content = store.find(file);
      if (content.isPresent() && content.get().length > MOST_BYTES) {
        throw new UsageException(file + ": is larger than 16 MB. Split it, or use wider patterns.");
      }
      // Text that was copied from a web page has no-break spaces.
      return content.map(
          bytes ->
              UserText.decode(bytes).replace('\u00A0', ' ').lines().map(String::strip).toList());
    } catch (IOException e) {
      throw new UsageException(file + ": cannot be read (" + e + "). Check its permissions.");
    }
  }
}
