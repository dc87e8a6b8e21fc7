package dev.javaimports.edit.javadoc;

import com.google.googlejavaformat.java.javadoc.JavadocFormatter;
import dev.javaimports.cache.Cache;
import dev.javaimports.options.Format;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How one file is to be formatted. One thread uses it. */
public final class Formatting {
  final int lineLength;
  private final Format format;
  private final boolean formatsMarkdown;
  private final Supplier<DocStyle> learner;
  private @Nullable DocStyle style;

  /** The {@code learner} is asked only once a comment needs the style, because that takes time. */
  public Formatting(
      Format format, int lineLength, boolean formatsMarkdown, Supplier<DocStyle> learner) {
    this.format = format;
    this.lineLength = lineLength;
    this.formatsMarkdown = formatsMarkdown;
    this.learner = learner;
  }

  /** With no project to learn from. */
  public static Formatting of(Format format, int lineLength, boolean formatsMarkdown) {
    return new Formatting(
        format,
        lineLength,
        formatsMarkdown,
        () -> DocStyle.google(Width.of(lineLength, "the option lineLength"), "as it is asked for"));
  }

  public Formatting none() {
    return new Formatting(Format.NONE, lineLength, false, learner);
  }

  public Format format() {
    return format;
  }

  public boolean formatsMarkdown() {
    return formatsMarkdown;
  }

  public DocStyle style() {
    if (style == null) {
      style = learner.get();
    }
    return style;
  }

  /** Empty if nothing so far has depended on the style. */
  public Optional<DocStyle> styleUsed() {
    return Optional.ofNullable(style);
  }

  /** Identifies the formatter in use, which a user may have overridden. */
  public static String formatterVersion() {
    return Cache.codeVersion(JavadocFormatter.class);
  }
}
