package dev.javaimports.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Results;
import dev.javaimports.options.ReportFormat;
import dev.javaimports.support.UsageException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the reports that the {@code reports} option names. */
public final class ReportFiles {
  private static final String SARIF = "javaimports.sarif";
  private static final String CHECKSTYLE = "javaimports-checkstyle.xml";
  private static final String PATCH = "javaimports.patch";

  private interface Content {
    byte[] bytes() throws IOException;
  }

  private ReportFiles() {}

  /**
   * Replaces the reports of an earlier run, and removes those that this run does not write.
   *
   * <p>A clean run writes SARIF and Checkstyle reports without findings, which is how their readers
   * learn that old findings are gone. It writes no patch, because git refuses an empty one.
   *
   * @param folder null to touch no file, and only print annotations
   * @param base the folder relative to which files are named
   * @param out takes each annotation as a line, which must be printed with no prefix
   * @throws UsageException if a file cannot be written
   */
  public static void write(
      Results results,
      List<ReportFormat> formats,
      @Nullable Path folder,
      Path base,
      Consumer<String> out) {
    if (formats.contains(ReportFormat.GITHUB)) {
      results.parts().forEach(part -> GithubAnnotations.print(part, base, out));
    }
    if (folder == null) {
      return;
    }
    if (Files.isDirectory(folder)) {
      List.of(SARIF, CHECKSTYLE, PATCH).forEach(name -> remove(folder.resolve(name)));
    }
    if (formats.contains(ReportFormat.SARIF)) {
      writeSarif(List.of(SarifReport.share(results, base)), folder.resolve(SARIF));
    }
    if (formats.contains(ReportFormat.CHECKSTYLE)) {
      save(folder.resolve(CHECKSTYLE), () -> CheckstyleReport.of(results, base).getBytes(UTF_8));
    }
    if (formats.contains(ReportFormat.PATCH)) {
      ByteArrayOutputStream patch = new ByteArrayOutputStream();
      for (FileResult file : results.files()) {
        patch.writeBytes(UnifiedDiff.of(file, base));
      }
      save(folder.resolve(PATCH), patch::toByteArray);
    }
  }

  /** Writes several {@linkplain SarifReport#share shares} as one report. */
  public static void writeSarif(Collection<Map<String, Object>> shares, Path file) {
    save(file, () -> SarifReport.of(shares).getBytes(UTF_8));
  }

  /** Removes the file of an earlier build, so that one that stops early leaves no stale report. */
  public static void removeSarif(Path file) {
    if (Files.isDirectory(file)) {
      throw new UsageException(
          "Invalid value '" + file + "' for option sarifFile: it is a folder. Name a file.");
    }
    remove(file);
  }

  private static void remove(Path file) {
    save(file, () -> new byte[0]);
  }

  private static void save(Path file, Content report) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    try {
      // This also removes a link of that name, so that no report is written through one.
      Files.deleteIfExists(file);
      byte[] content = report.bytes();
      if (content.length > 0) {
        // The folder is checked first, because createDirectories fails on a link to a folder.
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        Files.write(file, content);
      }
    } catch (IOException e) {
      throw new UsageException(
          file + ": cannot write the report (" + e + "). Check its permissions and free space.");
    }
  }
}
