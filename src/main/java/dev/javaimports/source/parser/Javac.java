package dev.javaimports.source.parser;

import com.sun.source.util.JavacTask;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The running JDK's compiler, through its public API. */
public final class Javac {
  private static final @Nullable JavaCompiler COMPILER =
      ModuleLayer.boot().findModule("jdk.compiler").isPresent()
          ? ToolProvider.getSystemJavaCompiler()
          : null;
  private static final Queue<StandardJavaFileManager> IDLE_MANAGERS = new ConcurrentLinkedQueue<>();

  private Javac() {}

  private static JavaCompiler compiler() {
    if (COMPILER == null) {
      throw new UsageException(
          "The Java at "
              + System.getProperty("java.home")
              + " has no compiler. Set JAVA_HOME to a JDK, version 17 or later.");
    }
    return COMPILER;
  }

  /** Hands back a file manager from {@link #borrowFileManager}. */
  public static void giveBack(StandardJavaFileManager manager) {
    IDLE_MANAGERS.add(manager);
  }

  /**
   * A file manager that sees the JDK and nothing of this process's own class path. It is costly to
   * set up and serves one thread at a time.
   */
  public static StandardJavaFileManager borrowFileManager() {
    StandardJavaFileManager idle = IDLE_MANAGERS.poll();
    if (idle != null) {
      return idle;
    }
    StandardJavaFileManager manager =
        compiler().getStandardFileManager(diagnostic -> {}, Locale.ROOT, StandardCharsets.UTF_8);
    try {
      manager.setLocation(StandardLocation.CLASS_PATH, List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return manager;
  }

  /** A task that runs no processor and reports every error. */
  public static JavacTask task(
      JavaFileManager manager,
      DiagnosticCollector<JavaFileObject> diagnostics,
      List<String> options,
      List<? extends JavaFileObject> files) {
    List<String> all =
        new ArrayList<>(List.of("-proc:none", "-nowarn", "-Xlint:none", "-Xmaxerrs", "1000000"));
    all.addAll(options);
    return (JavacTask)
        compiler().getTask(Writer.nullWriter(), manager, diagnostics, all, null, files);
  }

  /** The errors of each file, in their order. */
  public static List<List<Diagnostic<?>>> errorsOfEach(
      List<TextFile> files, DiagnosticCollector<JavaFileObject> diagnostics) {
    Map<JavaFileObject, List<Diagnostic<?>>> errors = new LinkedHashMap<>();
    for (TextFile file : files) {
      errors.put(file, new ArrayList<>());
    }
    for (Diagnostic<? extends JavaFileObject> found : diagnostics.getDiagnostics()) {
      if (found.getKind() == Diagnostic.Kind.ERROR && errors.containsKey(found.getSource())) {
        errors.get(found.getSource()).add(found);
      }
    }
    return List.copyOf(errors.values());
  }

  /** The options for all syntax that this JDK knows. */
  public static List<String> newestSyntax() {
    return List.of("--enable-preview", "-source", Integer.toString(Runtime.version().feature()));
  }

  /** Source text that is not read from disk. */
  public static class TextFile extends SimpleJavaFileObject {
    private static final AtomicInteger SERIAL = new AtomicInteger();

    private final Supplier<String> text;

    public TextFile(Supplier<String> text) {
      super(URI.create("memory:/" + SERIAL.incrementAndGet() + "/Unnamed$.java"), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) {
      // javac rejects a script's #! line, so it gets as many spaces in its place.
      String content = text.get();
      int skipped = content.startsWith("#!") ? Lines.endOf(content, 0) : 0;
      return skipped == 0 ? content : " ".repeat(skipped) + content.substring(skipped);
    }

    /** Any type may live here; only the two special names change how a file is read. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  /**
   * A text in which a JDK before 22 can read the unnamed variable of {@code map.forEach((key, _) ->
   * …)}. Every offset stays.
   */
  public static String withUnnamedNamed(String text) {
    if (Runtime.version().feature() >= 22 || !Names.occursIn(text, "_")) {
      return text;
    }
    StringBuilder named = new StringBuilder(text);
    for (Lexer lexer = new Lexer(text); lexer.nextCode() != Lexer.Token.END; ) {
      if (lexer.is("_")) {
        named.setCharAt(lexer.start(), '$');
      }
    }
    return named.toString();
  }
}
