package dev.javaimports.index;

import dev.javaimports.cache.Cache;
import dev.javaimports.files.FileStore;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.Memo;
import dev.javaimports.support.Workers;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Opens each jar and each JDK level once, however many modules use it. It serves one run. */
public final class Libraries {
  final Workers workers;
  private final Cache cache;
  private final Consumer<String> warnings;
  private final Map<String, BinaryLibrary> opened = new ConcurrentHashMap<>();
  private final Lazy<JdkModules> runningJdk = new Lazy<>(JdkModules::running);
  private final Map<Path, Optional<JdkModules>> toolchains = new ConcurrentHashMap<>();
  private final Map<String, JdkModules> jdksAsOpened = new ConcurrentHashMap<>();
  private final Map<List<Path>, StrayFiles> strayFiles = new ConcurrentHashMap<>();

  private final Map<Path, Set<String>> fileNames = new ConcurrentHashMap<>();
  private final Memo<File, Boolean> filledFolders = new Memo<>();

  public Libraries(Cache cache, Workers workers, Consumer<String> warnings) {
    this.workers = workers;
    this.cache = cache;
    this.warnings = warnings;
  }

  BinaryLibrary binary(Path path, JavaLevel level) {
    return opened.computeIfAbsent(
        level.feature() + " " + path,
        key ->
            new BinaryLibrary(
                Files.isDirectory(path) ? new ClassFolder(path) : new Jar(path, level.feature()),
                cache,
                warnings));
  }

  /** A text that changes with a jar's content; null for a folder of classes. */
  public @Nullable String identityOf(Path path, JavaLevel level) {
    return binary(path, level).identity();
  }

  /** Opens the JDK's and the jars' tables of names, ahead of the first question. */
  public void prefetch(Compilation compilation) {
    Library past = jdk(compilation.level()).past;
    if (past != null) {
      past.hasPackage("");
    }
    for (Dependency dependency : compilation.dependencies()) {
      if (dependency instanceof Dependency.Binary binary) {
        binary(binary.path(), compilation.level()).hasPackage("");
      }
    }
  }

  JdkLibrary jdk(JavaLevel level) {
    Path home = level.jdkHome();
    JdkModules jdk =
        home == null
            ? runningJdk.get()
            : toolchains.computeIfAbsent(home, JdkModules::newerAt).orElseGet(runningJdk::get);
    Path ctSym = jdk.home.resolve("lib").resolve("ct.sym");
    BinaryLibrary past = null;
    if (level.feature() < jdk.feature && Files.exists(ctSym)) {
      past =
          opened.computeIfAbsent(
              "release " + level.feature() + " of " + jdk.home,
              key ->
                  new BinaryLibrary(new PastRelease(ctSym, level.feature(), jdk), cache, warnings));
    }
    String name = "JDK " + jdk.home + " " + level.opened();
    JdkModules seen =
        level.opened().isEmpty()
            ? jdk
            : jdksAsOpened.computeIfAbsent(name, key -> jdk.opening(level.opened()));
    return new JdkLibrary(
        seen,
        opened.computeIfAbsent(name, key -> new BinaryLibrary(seen, cache, warnings)),
        past,
        level.isRelease());
  }

  /** One search of the project's folders serves all its modules. */
  StrayFiles strayFiles(Compilation compilation, FileStore store) {
    return strayFiles.computeIfAbsent(
        compilation.restOfProject().sourceFolders(),
        folders -> new StrayFiles(folders, compilation.projectRoots(), store));
  }

  /** The names of a root's source files, without their folders. */
  Set<String> fileNamesIn(SourceRoot root, FileStore store) {
    return fileNames.computeIfAbsent(
        root.directory(),
        folder ->
            store.list(folder, warning -> {}).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.toSet()));
  }

  /** Whether a root has files in the folder of a package. */
  boolean holdsPackage(SourceRoot root, String packageName, FileStore store) {
    File folder = new File(root.directory().toFile(), packageName.replace('.', '/'));
    return folder.isDirectory()
        && filledFolders.get(
            folder, key -> !store.search(folder.toPath(), below -> false).isEmpty());
  }

  /** Closes the files. They are opened again on demand. */
  public void close() {
    opened.values().forEach(BinaryLibrary::close);
  }
}
