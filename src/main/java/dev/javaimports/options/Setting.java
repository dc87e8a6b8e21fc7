package dev.javaimports.options;

import dev.javaimports.project.JavaLevel;
import dev.javaimports.support.UsageException;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One option's value as it was written, and the ways to read it. It is parsed at most once. */
final class Setting<T> {
  final Option<T> option;
  final Layer.Origin origin;
  final Written written;
  private @Nullable T value;

  Setting(Option<T> option, Written written, Layer.Origin origin) {
    this.option = option;
    this.written = written;
    this.origin = origin;
  }

  /** A value that no user has written. */
  static <T> Setting<T> of(Option<T> option, T value) {
    Setting<T> setting =
        new Setting<>(option, Written.of(value.toString()), Layer.Origin.typedIn(Path.of("")));
    setting.value = value;
    return setting;
  }

  @SuppressWarnings("unchecked") // A test holds the type of each row to that of its field.
  synchronized T value() {
    try {
      value = value != null ? value : (T) option.type.parse(this);
      return value;
    } catch (UsageException e) {
      throw new UsageException(origin.place() + e.getMessage());
    } catch (InvalidPathException e) {
      throw new UsageException(
          origin.place() + invalid(text(), "paths (" + e.getReason() + ")").getMessage());
    }
  }

  String text() {
    return written.text();
  }

  List<String> items() {
    if (text().isEmpty()) {
      return List.of();
    }
    // In ${project.basedir}/rules.txt, a comma that comes from the checkout's path ends no item.
    String base = origin.bases().get(0).toString();
    String prefix = base.substring(0, base.lastIndexOf(',') + 1);
    String text = prefix.isEmpty() ? text() : text().replace(prefix, prefix.replace(',', '\0'));
    return (written.isList() ? written.parts().stream() : Stream.of(text.split("[,\r\n]", -1)))
        .map(item -> item.replace('\0', ',').strip())
        .filter(item -> !item.isEmpty())
        .toList();
  }

  List<String> searchPath() {
    List<String> entries = new ArrayList<>(List.of(text().split(File.pathSeparator, -1)));
    entries.removeAll(List.of(""));
    return entries;
  }

  Path path() {
    String name = origin.isFile() ? text().replace('\\', '/') : text();
    return origin.bases().get(origin.bases().size() - 1).resolve(name).normalize();
  }

  int number(int least, int most) {
    int number = text().matches("[0-9]{1,9}") ? Integer.parseInt(text()) : -1;
    if (number < least || number > most) {
      throw invalid(text(), least + " to " + most);
    }
    return number;
  }

  JavaLevel release() {
    return JavaLevel.parse(text(), true)
        .orElseThrow(() -> invalid(text(), "Java versions such as 8 or 17"));
  }

  Charset charset() {
    try {
      return Charset.forName(text());
    } catch (IllegalArgumentException e) {
      throw invalid(text(), "the names of Java charsets, such as UTF-8 or ISO-8859-1");
    }
  }

  <C> List<C> choices(List<C> allowed) {
    List<C> chosen = new ArrayList<>();
    for (String item : items()) {
      if (!item.equalsIgnoreCase("none") && !chosen.contains(match(item, allowed))) {
        chosen.add(match(item, allowed));
      }
    }
    return List.copyOf(chosen);
  }

  <C> C match(String word, List<C> allowed) {
    List<String> names = new ArrayList<>();
    for (C choice : allowed) {
      if (choice.toString().equalsIgnoreCase(word)) {
        return choice;
      }
      names.add(choice.toString().toLowerCase(Locale.ROOT));
    }
    throw invalid(word, String.join(", ", names) + Spelling.suggestion(word, names));
  }

  UsageException invalid(String part, String allowed) {
    return new UsageException(blame(part) + ". Allowed values: " + allowed);
  }

  /** The start of a message about a part of the value. */
  String blame(String part) {
    return "Invalid value '"
        + part
        + "' for "
        + (option.isIn(Option.Place.GOAL) ? "option " + option.name : option);
  }
}
