package dev.javaimports.source.parser;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.javaimports.source.facts.Condensed;
import dev.javaimports.source.facts.Limits;
import dev.javaimports.source.facts.Problem;
import dev.javaimports.support.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.jspecify.annotations.Nullable;

/**
 * Parses texts with javac. Setting up a compiler costs more than parsing a typical file, so texts
 * are taken in batches.
 */
public final class Parser {
  /** A text's tree if there is one, its first error if any, and the offsets of all its errors. */
  record Parsed(@Nullable Syntax syntax, @Nullable Problem problem, List<Integer> errors) {}

  /** Newer Java forbids a few old things: stray semicolons, and names like _, var and record. */
  private static final List<String> OLDER_LEVELS =
      Runtime.version().feature() > 17 ? List.of("17", "8") : List.of("8");

  private Parser() {}

  /** The first syntax error of each text, or an empty value. */
  public static List<Optional<Problem>> check(List<String> texts) {
    List<Parsed> parsed = parse(texts.stream().map(Condensed::of).toList());
    return parsed.stream().map(each -> Optional.ofNullable(each.problem())).toList();
  }

  /** The tree of a text that is known to parse. */
  public static Syntax treeOf(String text) {
    return Objects.requireNonNull(parse(List.of(Condensed.of(text))).get(0).syntax());
  }

  static List<Parsed> parse(List<Condensed> texts) {
    List<Parsed> results = parse(texts, Javac.newestSyntax());
    for (int i = 0; i < texts.size(); i++) {
      for (String level : OLDER_LEVELS) {
        Problem problem = results.get(i).problem();
        if (problem != null && problem.kind() == Problem.Kind.SYNTAX) {
          Parsed older = parse(List.of(texts.get(i)), List.of("-source", level)).get(0);
          results.set(i, older.problem() == null ? older : results.get(i));
        }
      }
      String original = texts.get(i).original;
      String named = results.get(i).problem() == null ? original : Javac.withUnnamedNamed(original);
      if (!named.equals(original)) {
        results.set(i, parse(List.of(Condensed.of(named)), Javac.newestSyntax()).get(0));
      }
    }
    return results;
  }

  static List<Parsed> parse(List<Condensed> texts, List<String> options) {
    List<Parsed> results = new ArrayList<>();
    try {
      return texts.isEmpty() ? results : parseTogether(texts, options);
    } catch (UsageException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      if (texts.size() == 1) {
        results.add(new Parsed(null, problemOf(e), List.of()));
      } else {
        texts.forEach(text -> results.addAll(parse(List.of(text), options)));
      }
      return results;
    }
  }

  /** Explains a failure, which javac may have wrapped. */
  public static Problem problemOf(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof Limits.TooDeep deep) {
      return new Problem(Problem.Kind.FILE, Math.max(0, deep.offset), Limits.TOO_DEEP);
    } else if (cause instanceof StackOverflowError) {
      return new Problem(Problem.Kind.FILE, 0, Limits.TOO_DEEP);
    } else if (cause instanceof OutOfMemoryError) {
      // An internal problem is never cached. This one depends on the run and not on the file.
      return new Problem(
          Problem.Kind.INTERNAL,
          0,
          "out of memory. Give Java more with -Xmx, or list the file in excludes");
    }
    StackTraceElement[] trace = cause.getStackTrace();
    String place = trace.length == 0 ? "" : " at " + trace[0];
    return new Problem(
        Problem.Kind.INTERNAL,
        0,
        "internal error (" + cause + place + "). Please report this bug, with the file");
  }

  private static List<Parsed> parseTogether(List<Condensed> texts, List<String> options)
      throws IOException {
    List<Javac.TextFile> files = new ArrayList<>();
    for (Condensed text : texts) {
      files.add(new Javac.TextFile(() -> text.text));
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    StandardJavaFileManager manager = Javac.borrowFileManager();
    JavacTask task = Javac.task(manager, diagnostics, options, files);
    Iterator<? extends CompilationUnitTree> units = task.parse().iterator();
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    Javac.giveBack(manager);
    List<Parsed> results = new ArrayList<>();
    List<List<Diagnostic<?>>> errorsByText = Javac.errorsOfEach(files, diagnostics);
    for (int i = 0; i < texts.size(); i++) {
      Problem first = null;
      List<Integer> errors = new ArrayList<>();
      for (Diagnostic<?> found : errorsByText.get(i)) {
        errors.add(texts.get(i).toOriginal(Math.max(0, found.getPosition())));
        if (first == null) {
          String message = found.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
          first = new Problem(Problem.Kind.SYNTAX, errors.get(0), message);
        }
      }
      results.add(new Parsed(new Syntax(texts.get(i), units.next(), positions), first, errors));
    }
    return results;
  }
}
