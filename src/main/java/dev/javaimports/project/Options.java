package dev.javaimports.project;

import dev.javaimports.project.options.ForbiddenName;
import dev.javaimports.project.options.MoveTable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options that the plugin and the command line share, checked and with defaults filled in.
 *
 * @param files as the user wrote them; the caller knows which folder they are relative to
 * @param encoding overrides the project's; the caller applies it to each {@link SourceRoot}
 * @param isLineLengthSet whether {@code lineLength} was given, and so overrules the project's width
 * @param checkstyle the Checkstyle configuration that the build names, as its location or its XML,
 *     or else empty. It comes from the build and is no option for users
 * @param moves the new name for each old package, class or static member
 */
public record Options(
    boolean addMissing,
    boolean removeUnused,
    Format format,
    ImportOrder order,
    Wildcards wildcards,
    boolean shortenQualified,
    NamePatterns prefer,
    NamePatterns deny,
    List<String> includes,
    List<String> excludes,
    List<String> files,
    @Nullable String since,
    @Nullable Charset encoding,
    boolean failOnViolation,
    boolean failOnUnresolved,
    List<ReportFormat> reports,
    boolean explain,
    Path cacheDirectory,
    boolean skip,
    int lineLength,
    boolean repair,
    boolean addForJavadoc,
    boolean removeRedundant,
    boolean isLineLengthSet,
    boolean formatMarkdown,
    String checkstyle,
    Map<String, String> moves,
    NamePatterns forbid) {
  public static final int DEFAULT_LINE_LENGTH = 100;

  /**
   * Reads options by their POM names. Lists are comma-separated, a blank value means the default,
   * and other keys are ignored.
   *
   * @throws UsageException if a value is not allowed
   */
  public static Options parse(Map<String, String> values) {
    return parse(values, List.of(Path.of("")));
  }

  /** Like {@link #parse(Map)}; a file that an option names is sought from the {@code bases}. */
  public static Options parse(Map<String, String> values, List<Path> bases) {
    OptionValues given = new OptionValues(values);
    Format format = given.choice("format", Format.values(), Format.PROJECT);
    return new Options(
        given.flag("addMissing", true),
        given.flag("removeUnused", true),
        format,
        order(given.text("order"), format, bases),
        given.choice("wildcards", Wildcards.values(), Wildcards.KEEP),
        given.flag("shortenQualified", false),
        NamePatterns.parse("prefer", given.list("prefer")),
        NamePatterns.parse("deny", given.list("deny")),
        given.list("includes"),
        given.list("excludes"),
        given.list("files"),
        given.text("since"),
        given.charset("encoding"),
        given.flag("failOnViolation", true),
        given.flag("failOnUnresolved", false),
        given.choices("reports", ReportFormat.values()),
        given.flag("explain", false),
        CacheLocation.of(given.text("cacheDirectory")),
        given.flag("skip", false),
        given.number("lineLength", 20, 10_000, DEFAULT_LINE_LENGTH),
        given.flag("repair", false),
        given.flag("addForJavadoc", false),
        given.flag("removeRedundant", false),
        given.text("lineLength") != null,
        given.flag("formatMarkdown", false),
        values.getOrDefault("checkstyle", "").strip(),
        MoveTable.parse(values.getOrDefault("moves", ""), bases).newNames(),
        NamePatterns.of(ForbiddenName.parse(values.getOrDefault("forbid", ""), bases)));
  }

  /** A text that differs for any two sets of options that could change a file differently. */
  public String decisions() {
    return List.of(
            addMissing,
            removeUnused,
            format,
            order.key(),
            wildcards,
            shortenQualified,
            prefer,
            deny,
            lineLength,
            repair,
            addForJavadoc,
            removeRedundant,
            isLineLengthSet,
            formatMarkdown,
            checkstyle,
            moves,
            forbid)
        .toString();
  }

  /** A whole-file format brings its own order, unless another one is named. */
  private static ImportOrder order(@Nullable String value, Format format, List<Path> bases) {
    ImportOrder order = ImportOrder.parse(value == null ? "keep" : value, bases);
    if (order.style() != ImportOrder.Style.KEEP || !format.isWholeFile()) {
      return order;
    }
    return ImportOrder.of(
        format == Format.AOSP ? ImportOrder.Style.AOSP : ImportOrder.Style.GOOGLE);
  }
}
