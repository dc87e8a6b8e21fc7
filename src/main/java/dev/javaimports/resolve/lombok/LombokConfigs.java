package dev.javaimports.resolve.lombok;

import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.lombok.LombokConfig.Setting;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Finds and reads the {@code lombok.config} files above a source file, and those they import. */
public final class LombokConfigs {
  private static final String FILE_NAME = "lombok.config";
  private static final int MOST_ARCHIVED_BYTES = 1 << 20;

  /** The patterns have a class of their own, so that a run without Lombok never compiles them. */
  private static final class Lines {
    static final Pattern IMPORT = Pattern.compile("import\\s+(.+)");
    static final Pattern CLEAR = Pattern.compile("clear\\s+([^=\\s]+)");
    static final Pattern ASSIGNMENT = Pattern.compile("([^=\\s]+?)\\s*([-+]?=)\\s*(.*)");
    static final Pattern VARIABLE = Pattern.compile("<([^<>]+)>");
  }

  /** A file, or with a non-empty {@code entry} one inside that archive. */
  private record Location(Path file, String entry) {}

  private final Function<Path, Optional<byte[]>> files;
  private final Map<Path, LombokConfig> byFolder = new ConcurrentHashMap<>();

  public LombokConfigs(Function<Path, Optional<byte[]>> files) {
    this.files = files;
  }

  LombokConfig of(SourceFile file) {
    return byFolder.computeIfAbsent(
        file.path().toAbsolutePath().normalize().resolveSibling(""), this::bubbleUp);
  }

  private LombokConfig bubbleUp(Path start) {
    List<Setting> settings = new ArrayList<>();
    Set<Location> visited = new HashSet<>();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      List<Setting> here = read(new Location(folder.resolve(FILE_NAME), ""), visited);
      settings.addAll(0, here);
      if (new LombokConfig(here).flag("config.stopBubbling", false)) {
        break;
      }
    }
    return new LombokConfig(List.copyOf(settings));
  }

  /** A file that is imported twice counts only where it is strongest. */
  private List<Setting> read(Location location, Set<Location> visited) {
    List<Setting> settings = new ArrayList<>();
    Deque<String> imports = new ArrayDeque<>();
    String text = visited.add(location) ? textOf(location) : "";
    for (String line :
        text.lines().map(String::strip).filter(each -> !each.startsWith("#")).toList()) {
      Matcher imported = Lines.IMPORT.matcher(line);
      Matcher clear = Lines.CLEAR.matcher(line);
      Matcher assignment = Lines.ASSIGNMENT.matcher(line);
      if (clear.matches()) {
        settings.add(new Setting(clear.group(1), "clear", ""));
      } else if (assignment.matches()) {
        settings.add(new Setting(assignment.group(1), assignment.group(2), assignment.group(3)));
      } else if (imported.matches() && settings.isEmpty()) {
        imports.push(imported.group(1));
      }
    }
    for (String imported : imports) {
      locate(location, imported).ifPresent(found -> settings.addAll(0, read(found, visited)));
    }
    return settings;
  }

  private static Optional<Location> locate(Location importer, String written) {
    String[] parts = expand(written).split("!", 2);
    try {
      if (!importer.entry().isEmpty()) {
        Path entry = Path.of(importer.entry()).resolveSibling(parts[0]).normalize();
        return Optional.of(new Location(importer.file(), entry.toString().replace('\\', '/')));
      }
      Path file = importer.file().resolveSibling(parts[0]).normalize();
      if (parts.length > 1) {
        return Optional.of(new Location(file, parts[1].replaceFirst("^/", "")));
      }
      boolean isArchive = parts[0].endsWith(".zip") || parts[0].endsWith(".jar");
      return Optional.of(new Location(file, isArchive ? FILE_NAME : ""));
    } catch (InvalidPathException e) {
      return Optional.empty(); // Lombok, too, goes on without an import that it cannot find.
    }
  }

  /** Fills in {@code ~} and {@code <VARIABLE>}. */
  private static String expand(String path) {
    String absolute =
        path.startsWith("~") ? System.getProperty("user.home") + path.substring(1) : path;
    return Lines.VARIABLE
        .matcher(absolute)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    System.getenv().getOrDefault(name.group(1), name.group())));
  }

  private String textOf(Location location) {
    return files
        .apply(location.file())
        .map(bytes -> location.entry().isEmpty() ? bytes : unzip(bytes, location.entry()))
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
        .orElse("");
  }

  private static byte[] unzip(byte[] archive, String name) {
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
      ZipEntry entry = in.getNextEntry();
      while (entry != null && !entry.getName().equals(name)) {
        entry = in.getNextEntry();
      }
      return in.readNBytes(MOST_ARCHIVED_BYTES);
    } catch (IOException | IllegalArgumentException e) {
      return new byte[0]; // A damaged archive sets nothing.
    }
  }
}
