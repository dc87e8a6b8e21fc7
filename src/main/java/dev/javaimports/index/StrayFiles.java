package dev.javaimports.index;

import dev.javaimports.files.FileStore;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.parser.DeclaredType;
import dev.javaimports.source.parser.ForeignSources;
import dev.javaimports.source.parser.NewerSyntax;
import dev.javaimports.support.Lazy;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Finds a type among all source files of a project, whatever the build says about them. Only a name
 * that is about to be imported is looked for, so code that needs nothing pays nothing.
 */
final class StrayFiles {
  /** Of more files than this, only those are read whose name or folder suggests the type. */
  private static final int MOST_READ_UNSUGGESTED = 200;

  private final FileStore store;
  private final Lazy<Set<Path>> roots;
  private final Lazy<List<Path>> outsideRoots;
  private final Map<String, List<Path>> byPackage = new ConcurrentHashMap<>();
  private final Map<Path, String> texts = new ConcurrentHashMap<>();
  private final Map<Path, List<String>> declared = new ConcurrentHashMap<>();

  StrayFiles(List<Path> folders, List<SourceRoot> projectRoots, FileStore store) {
    this.store = store;
    this.roots = new Lazy<>(() -> folders.isEmpty() ? Set.of() : wholeFolders(projectRoots));
    this.outsideRoots = new Lazy<>(() -> sourcesOutsideRoots(folders));
  }

  private static Set<Path> wholeFolders(List<SourceRoot> projectRoots) {
    Set<Path> folders = new LinkedHashSet<>();
    for (SourceRoot root : projectRoots) {
      if (root.onlyFiles().isEmpty()) {
        folders.add(root.directory());
      }
    }
    return folders;
  }

  /** A file that declares this top-level type. Files in the {@code seen} roots are not asked. */
  Optional<Path> declaring(
      String packageName, String name, List<SourceRoot> own, List<SourceRoot> seen) {
    List<Path> files = new ArrayList<>(byPackage.computeIfAbsent(packageName, this::likelyFilesOf));
    for (Path file : outsideRoots.get()) {
      if (file.getFileName().toString().startsWith(name + ".") || isProtoBeside(file, own)) {
        files.add(file);
      }
    }
    Set<Path> seenFolders = wholeFolders(seen);
    for (Path file : files) {
      if (seenFolders.stream().noneMatch(file::startsWith) && declares(file, packageName, name)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  /** Neither the name nor the folder of {@code src/main/proto/rpc.proto} tells what it declares. */
  private static boolean isProtoBeside(Path file, List<SourceRoot> roots) {
    return file.toString().endsWith(".proto")
        && roots.stream()
            .anyMatch(root -> file.startsWith(root.directory().resolve("../..").normalize()));
  }

  private List<Path> likelyFilesOf(String packageName) {
    String folder = packageName.replace('.', File.separatorChar);
    List<Path> files = new ArrayList<>();
    for (Path root : roots.get()) {
      try {
        files.addAll(sourcesIn(root.resolve(folder), below -> false));
      } catch (InvalidPathException ignored) {
        // No folder can have this package's name.
      }
    }
    boolean readsAll = outsideRoots.get().size() <= MOST_READ_UNSUGGESTED;
    for (Path file : outsideRoots.get()) {
      if (readsAll || String.valueOf(file.getParent()).endsWith(File.separator + folder)) {
        files.add(file);
      }
    }
    return files;
  }

  private boolean declares(Path file, String packageName, String name) {
    String text = texts.computeIfAbsent(file, this::read);
    return Names.occursIn(text, name)
        && declared
            .computeIfAbsent(file, key -> topLevelTypes(file.getFileName().toString(), text))
            .contains(Names.join(packageName, name));
  }

  /** It reads tokens and not a tree, so that a template or a file in newer syntax counts too. */
  private static List<String> topLevelTypes(String fileName, String text) {
    if (!fileName.endsWith(".java")) {
      FileFacts facts = ForeignSources.read(fileName, text);
      return facts.typePaths().stream().map(name -> Names.join(facts.packageName(), name)).toList();
    }
    String packageName = Header.read(text).packageName();
    boolean isCompact = packageName.isEmpty() && NewerSyntax.isCompactFile(text);
    return DeclaredType.allIn(text, DeclaredType.JAVA_KEYWORDS).stream()
        .filter(type -> type.depth() == 0 && !isCompact)
        .map(type -> Names.join(packageName, type.name()))
        .toList();
  }

  private String read(Path file) {
    try {
      return SourceText.decode(store.read(file), StandardCharsets.UTF_8).text();
    } catch (IOException e) {
      return ""; // The compiler could not read it either.
    }
  }

  private List<Path> sourcesOutsideRoots(List<Path> folders) {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders) {
      if (!roots.get().contains(folder)) {
        files.addAll(sourcesIn(folder, this::mayHoldStrays));
      }
    }
    return files;
  }

  private boolean mayHoldStrays(Path folder) {
    boolean isCompiled =
        (folder.endsWith("classes") || folder.endsWith("test-classes"))
            && (folder.resolveSibling("").endsWith("target")
                || folder.resolveSibling("").endsWith("build"));
    return !isCompiled && !folder.endsWith("node_modules") && !roots.get().contains(folder);
  }

  private List<Path> sourcesIn(Path folder, Predicate<Path> enters) {
    List<Path> files = new ArrayList<>();
    for (Path file : store.search(folder, enters)) {
      if (file.toString().endsWith(".java") || ForeignSources.accepts(file.toString())) {
        files.add(file);
      }
    }
    Collections.sort(files);
    return files;
  }
}
