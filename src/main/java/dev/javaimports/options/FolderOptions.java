package dev.javaimports.options;

import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import dev.javaimports.support.UsageException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The options that {@code .javaimports.properties} files give each folder: those from the folder up
 * to the top of its repository, the nearest value winning. Each folder is looked at once.
 */
public final class FolderOptions {
  /** The options of a folder, and the top of its repository if it has one. */
  private record Level(Layer layer, @Nullable Path top) {}

  private final FileStore store;
  private final Consumer<String> warnings;
  private final Map<Path, Level> byFolder = new HashMap<>();

  /** The files, and those that they name, are read from the {@code store}. */
  public FolderOptions(FileStore store, Consumer<String> warnings) {
    this.store = store;
    this.warnings = warnings;
  }

  /**
   * The options of an absolute folder. Folders that have the same files get the same object.
   *
   * @throws UsageException if one of the files is wrong
   */
  public synchronized Layer of(Path folder) {
    return levelOf(folder).layer();
  }

  private Level levelOf(Path folder) {
    Level level = byFolder.get(folder);
    if (level == null) {
      level = withOwnFile(folder, inheritedBy(folder));
      byFolder.put(folder, level);
    }
    return level;
  }

  private Level inheritedBy(Path folder) {
    Path parent = folder.getParent();
    Level above = byFolder.get(parent);
    if (above != null && above.top() != null && !Folders.isClone(folder)) {
      return above;
    }
    Path top = Folders.cloneAround(folder).or(() -> Folders.topAround(folder)).orElse(null);
    boolean isFirst = top != null ? folder.equals(top) : Folders.holdsEverything(folder);
    return new Level(isFirst || parent == null ? Layer.EMPTY : of(parent), top);
  }

  private Level withOwnFile(Path folder, Level inherited) {
    Path top = inherited.top();
    return RuleFiles.linesOf(folder.resolve(PropertiesFile.NAME), store)
        .filter(lines -> top != null || !Folders.holdsEverything(folder))
        .map(lines -> PropertiesFile.read(folder, lines, store))
        .map(own -> own.confinedTo(top != null ? top : folder, warnings))
        .map(own -> new Level(own.over(inherited.layer()), top))
        .orElse(inherited);
  }
}
