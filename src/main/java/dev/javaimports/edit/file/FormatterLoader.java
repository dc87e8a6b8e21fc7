package dev.javaimports.edit.file;

import dev.javaimports.source.facts.Names;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads google-java-format together with its own copy of javac. The formatter uses javac's
 * internals, which the JDK's module does not export; a copy outside any module needs no JVM flag.
 */
final class FormatterLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  private static final List<String> INTERNALS =
      List.of("api", "code", "file", "main", "parser", "tree", "util");

  private static final Module COMPILER =
      ModuleLayer.boot().findModule("jdk.compiler").orElseThrow();

  /**
   * The command line's jar has the internals exported to it in its manifest. The usual loader then
   * serves, whose classes are in the start-up archive.
   */
  static ClassLoader ifNeeded() {
    for (String internal : INTERNALS) {
      if (!COMPILER.isExported(
          "com.sun.tools.javac." + internal, FormatterLoader.class.getModule())) {
        return new FormatterLoader();
      }
    }
    return FormatterLoader.class.getClassLoader();
  }

  private FormatterLoader() {
    super("google-java-format", ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    // The platform loader would hand out the module's own javac classes.
    if (!isCompiler(name)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String entry = name.replace('.', '/') + ".class";
    try (InputStream in =
        isCompiler(name)
            ? COMPILER.getResourceAsStream(entry)
            : FormatterLoader.class.getResourceAsStream("/" + entry)) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  protected @Nullable URL findResource(String name) {
    return FormatterLoader.class.getResource("/" + name);
  }

  private boolean isCompiler(String className) {
    return COMPILER.getPackages().contains(Names.parent(className));
  }
}
