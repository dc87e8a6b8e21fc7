package dev.javaimports.edit.file;

import dev.javaimports.options.Format;
import dev.javaimports.plan.EditException;
import dev.javaimports.plan.Replacement;
import dev.javaimports.source.facts.Comments;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Lexer;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.OffRegions;
import dev.javaimports.source.facts.Problem;
import dev.javaimports.source.facts.ScriptHeader;
import dev.javaimports.source.facts.Span;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.UsageException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Formats a whole file, apart from its Javadoc, with google-java-format. Unlike that tool's command
 * line it splits no long string literal, because that would change the code's tokens.
 */
public final class FileFormatter {
  private static final String PACKAGE = "com.google.googlejavaformat.java.";

  /** Stands in for a comment that must not change. It is one word, so it cannot be wrapped. */
  private static final String PLACEHOLDER = "// \uE000";

  private static final String MODULE = "javaimports_module.";

  private static final Lazy<ClassLoader> LOADER = new Lazy<>(FormatterLoader::ifNeeded);
  private static final Lazy<FileFormatter> GOOGLE = new Lazy<>(() -> new FileFormatter("GOOGLE"));
  private static final Lazy<FileFormatter> AOSP = new Lazy<>(() -> new FileFormatter("AOSP"));

  private final Object formatter;
  private final Method formatSource;

  public static FileFormatter of(Format format) {
    return (format == Format.AOSP ? AOSP : GOOGLE).get();
  }

  private FileFormatter(String styleName) {
    try {
      Class<?> options = LOADER.get().loadClass(PACKAGE + "JavaFormatterOptions");
      Class<?> style = LOADER.get().loadClass(PACKAGE + "JavaFormatterOptions$Style");
      Method newBuilder = options.getMethod("builder");
      Class<?> builderType = newBuilder.getReturnType();
      Object builder = newBuilder.invoke(null);
      builderType.getMethod("style", style).invoke(builder, style.getField(styleName).get(null));
      for (Method setter : builderType.getMethods()) {
        // Javadoc is left to DocFormatter, which has guards. Version 2's clean-ups change code.
        if (setter.getName().equals("formatJavadoc") || setter.getName().equals("cleanup")) {
          setter.invoke(builder, false);
        }
      }
      Class<?> formatterType = LOADER.get().loadClass(PACKAGE + "Formatter");
      formatter =
          formatterType
              .getConstructor(options)
              .newInstance(builderType.getMethod("build").invoke(builder));
      formatSource = formatterType.getMethod("formatSource", String.class);
    } catch (ReflectiveOperationException | LinkageError e) {
      String cause = "google-java-format cannot be loaded on Java " + Runtime.version().feature();
      throw new UsageException(
          cause + " (" + e + "). Run on an older JDK, or set format to project.");
    }
  }

  public String format(String text) {
    String formatted = format(text, OffRegions.NONE);
    OffRegions off = OffRegions.of(text);
    if (off.spans().isEmpty() || formatted.equals(text)) {
      return formatted;
    }
    // The formatter knows no off switch, so it formats everything and the regions are put back.
    String whole = format(text, off);
    return restore(whole, OffRegions.of(whole).spans(), text, off.spans());
  }

  /** Puts each of the original's {@code parts} back at its place in the formatted text. */
  private static String restore(
      String formatted, List<Span> places, String original, List<Span> parts) {
    if (places.size() != parts.size()) {
      throw EditException.lostComment();
    }
    List<Replacement> restored = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      restored.add(new Replacement(places.get(i), parts.get(i).of(original)));
    }
    return Replacement.applyAll(formatted, restored);
  }

  private String format(String text, OffRegions off) {
    int scriptEnd = ScriptHeader.end(text);
    if (scriptEnd == 0) {
      return formatCode(text, off::contains);
    }
    String header = text.substring(0, scriptEnd);
    String code = text.substring(scriptEnd);
    if (code.isBlank()) {
      return header;
    }
    boolean isApart = code.substring(0, Lines.endOf(code, 0)).isBlank();
    String body = code.stripLeading();
    int bodyStart = text.length() - body.length();
    return header
        + (isApart ? Lines.breakAt(code, 0) : "")
        + formatCode(body, offset -> off.contains(bodyStart + offset));
  }

  /** Line comments that are switched off are hidden, because wrapping one would move its switch. */
  private String formatCode(String text, IntPredicate isOff) {
    List<Span> verbatim =
        lineComments(text, lexer -> isVerbatim(text, lexer) || isOff.test(lexer.start()));
    List<Replacement> hidden = new ArrayList<>();
    for (Span line : verbatim) {
      hidden.add(new Replacement(line, PLACEHOLDER));
    }
    String formatted = formatSource(Replacement.applyAll(text, hidden));
    if (verbatim.isEmpty()) {
      return formatted;
    }
    List<Span> placeholders = lineComments(formatted, lexer -> lexer.startsWith(PLACEHOLDER));
    return restore(formatted, placeholders, text, verbatim);
  }

  /**
   * The formatter would continue a long {@code ///} line with {@code //}, and turn {@code //DEPS}
   * into {@code // DEPS}.
   */
  private static boolean isVerbatim(String text, Lexer lexer) {
    return lexer.startsWith("///") || ScriptHeader.isDirective(text, lexer);
  }

  private static List<Span> lineComments(String text, Predicate<Lexer> isWanted) {
    return Comments.matching(text, lexer -> !lexer.startsWith("/*") && isWanted.test(lexer));
  }

  private String formatSource(String text) {
    // The last release that runs on JDK 17 knows no module imports, so they pose as ordinary ones.
    List<Replacement> disguises = new ArrayList<>();
    for (ImportStatement statement : Header.read(text).imports()) {
      if (statement.imported().kind() == Import.Kind.MODULE) {
        Span span = statement.span();
        disguises.add(
            new Replacement(span, span.of(text).replaceFirst("\\bmodule\\b\\s*", MODULE)));
      }
    }
    try {
      String formatted =
          (String) formatSource.invoke(formatter, Replacement.applyAll(text, disguises));
      return disguises.isEmpty() ? formatted : formatted.replace(MODULE, "module ");
    } catch (ReflectiveOperationException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      String firstLine = cause.toString().lines().findFirst().orElse("");
      String reason = firstLine.replace(PACKAGE + "FormatterException: ", "");
      String fault = "google-java-format cannot format this file (" + reason + ").";
      String remedy = " Set format to project, or list the file in excludes";
      throw new EditException(new Problem(Problem.Kind.FILE, 0, fault + remedy));
    }
  }
}
