package dev.javaimports.project.options;

import dev.javaimports.project.OrderFile;
import dev.javaimports.project.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that the values of {@code order}, {@code moves} and {@code forbid} may name. */
public final class OptionFiles {
  /**
   * One entry of a list.
   *
   * @param origin where it stands, as the start of an error message
   */
  record Entry(String text, String origin) {
    UsageException invalid(String fault) {
      return new UsageException(origin + ": " + fault);
    }
  }

  private static final int MOST_BYTES = 16 << 20;

  private OptionFiles() {}

  /** The same value with each file as an absolute path, so that it holds in any folder. */
  public static String anchored(String option, String value, List<Path> bases) {
    if (option.equals("order")) {
      return OrderFile.isNamedBy(value) ? locate(option, value.strip(), bases).toString() : value;
    } else if (!option.equals("moves") && !option.equals("forbid")) {
      return value;
    }
    List<String> items = new ArrayList<>();
    for (String item : itemsOf(option, value)) {
      items.add(isFile(option, item) ? locate(option, item, bases).toString() : item);
    }
    return String.join(",", items);
  }

  /** The items of a list, with the lines of each file in place of its name. */
  static List<Entry> entriesOf(String option, String value, List<Path> bases) {
    List<Entry> entries = new ArrayList<>();
    for (String item : itemsOf(option, value)) {
      if (isFile(option, item)) {
        entries.addAll(linesOf(locate(option, item, bases)));
      } else {
        entries.add(new Entry(item, "Invalid value '" + item + "' for option " + option));
      }
    }
    return entries;
  }

  private static List<String> itemsOf(String option, String value) {
    List<String> items = new ArrayList<>();
    for (String written : value.isBlank() ? new String[0] : value.split("[,\r\n]", -1)) {
      String item = written.strip();
      int last = items.size() - 1;
      if (option.equals("forbid")
          && last >= 0
          && !isFile(option, item)
          && ForbiddenName.continuesReason(items.get(last), item)) {
        items.set(last, items.get(last) + ", " + item);
      } else if (!item.isEmpty()) {
        items.add(item);
      }
    }
    return items;
  }

  private static boolean isFile(String option, String item) {
    return option.equals("moves")
        ? !item.contains("=")
        : item.matches("([A-Za-z]:[/\\\\]|\\.{0,2}/)[^=:]*|[^=:\\s]*([/\\\\][^=:\\s]*|\\.txt)");
  }

  private static List<Entry> linesOf(Path file) {
    List<String> lines;
    try (InputStream in = Files.newInputStream(file)) {
      lines = UserText.lines(in.readNBytes(MOST_BYTES));
    } catch (IOException e) {
      throw new UsageException(file + ": cannot be read (" + e + "). Check its permissions.");
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("(^#|\\s#\\s).*", "").strip();
      if (!line.isEmpty()) {
        entries.add(new Entry(line, file + ":" + (i + 1)));
      }
    }
    return entries;
  }

  /** A reactor keeps one such file at its top, and every module inherits its name. */
  public static Path locate(String option, String name, List<Path> bases) {
    for (Path base : bases) {
      for (Path folder = base.toAbsolutePath(); folder != null; folder = folder.getParent()) {
        File file =
            new File(name).isAbsolute()
                ? new File(name)
                : new File(folder.toFile(), name.replace('\\', '/'));
        if (file.isFile()) {
          return file.toPath().normalize();
        }
      }
    }
    throw new UsageException(
        ("Invalid value '"
                + name
                + "' for option "
                + option
                + ": there is no such file in or above ")
            + bases.get(0).toAbsolutePath()
            + (option.equals("moves")
                ? ". Check the path, or write a move as OLD=NEW."
                : ". Check the path."));
  }
}
