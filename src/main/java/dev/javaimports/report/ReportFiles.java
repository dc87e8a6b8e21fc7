package dev.javaimports.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.RunResult;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.options.ReportFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the reports that the {@code reports} option names. */
public final class ReportFiles {
  private static final String SARIF = "javaimports.sarif";
  private static final String CHECKSTYLE = "javaimports-checkstyle.xml";
  private static final String PATCH = "javaimports.patch";

  private ReportFiles() {}

  /**
   * Replaces the reports of an earlier run, and removes those that this run does not write.
   *
   * <p>A clean run writes SARIF and Checkstyle reports without findings, which is how their readers
   * learn that old findings are gone. It writes no patch, because git refuses an empty one.
   *
   * @param reportDirectory null to touch no file, and only print annotations
   * @param standardOutput takes each annotation as a line, which must be printed with no prefix
   */
  public static void write(
      RunResult result,
      Options options,
      @Nullable Path reportDirectory,
      Path pathsRelativeTo,
      Consumer<String> standardOutput)
      throws IOException {
    List<ReportFormat> formats = options.get(Option.REPORTS);
    if (formats.contains(ReportFormat.GITHUB)) {
      GithubAnnotations.print(result, options, pathsRelativeTo, standardOutput);
    }
    if (reportDirectory == null) {
      return;
    }
    // This also removes a link of that name, so that no report is written through one.
    if (Files.isDirectory(reportDirectory)) {
      for (String name : List.of(SARIF, CHECKSTYLE, PATCH)) {
        Files.deleteIfExists(reportDirectory.resolve(name));
      }
    }
    if (formats.contains(ReportFormat.SARIF)) {
      String sarif = SarifReport.of(List.of(sarifPart(result, options, pathsRelativeTo)));
      save(reportDirectory, SARIF, sarif.getBytes(UTF_8));
    }
    if (formats.contains(ReportFormat.CHECKSTYLE)) {
      String xml = CheckstyleReport.of(result, options, pathsRelativeTo);
      save(reportDirectory, CHECKSTYLE, xml.getBytes(UTF_8));
    }
    if (formats.contains(ReportFormat.PATCH)) {
      ByteArrayOutputStream patch = new ByteArrayOutputStream();
      for (FileResult file : result.files()) {
        patch.writeBytes(UnifiedDiff.of(file, pathsRelativeTo));
      }
      if (patch.size() > 0) {
        save(reportDirectory, PATCH, patch.toByteArray());
      }
    }
  }

  /** A run's share of a SARIF file. It has only the JDK's types, so class loaders can share it. */
  public static Map<String, Object> sarifPart(
      RunResult result, Options options, Path pathsRelativeTo) {
    return SarifReport.part(result, options, pathsRelativeTo);
  }

  /** Writes several {@linkplain #sarifPart shares} as one report. */
  public static void writeSarif(Collection<Map<String, Object>> parts, Path file)
      throws IOException {
    Path directory = Objects.requireNonNull(file.toAbsolutePath().getParent());
    save(directory, file.getFileName().toString(), SarifReport.of(parts).getBytes(UTF_8));
  }

  private static void save(Path directory, String name, byte[] content) throws IOException {
    // The folder is checked first, because createDirectories fails on a link to a folder.
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    Files.write(directory.resolve(name), content);
  }
}
