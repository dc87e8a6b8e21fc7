package dev.javaimports.report;

import dev.javaimports.engine.result.Change;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Rule;
import dev.javaimports.engine.result.Verdict;
import dev.javaimports.files.RelativeName;
import dev.javaimports.options.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes SARIF 2.1.0. */
public final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private SarifReport() {}

  /**
   * What a run adds to a report. It is read only as maps and lists, so class loaders can share it.
   */
  public static Map<String, Object> share(Results run, Path base) {
    List<Json> artifacts = new ArrayList<>();
    List<Json> results = new ArrayList<>();
    for (Results.Part part : run.parts()) {
      for (FileResult file : part.files()) {
        if (file.findings().isEmpty()) {
          continue;
        }
        Json location = Json.of("uri", RelativeName.asUri(RelativeName.bytes(file.file(), base)));
        Change unclaimed = file.change();
        if (unclaimed != null) {
          artifacts.add(Json.of("location", location).and("encoding", unclaimed.charset().name()));
        }
        for (Finding finding : file.findings()) {
          Json result = result(finding, location, part.options());
          // A file's changes are only known to be right together, and must be applied only once.
          if (unclaimed != null && finding.rule().effect() == Rule.Effect.CHANGE) {
            result.and("fixes", List.of(SarifFix.of(unclaimed, location)));
            unclaimed = null;
          }
          results.add(result);
        }
      }
    }
    return Json.of("artifacts", artifacts).and("results", results);
  }

  /** One SARIF run for all parts, because GitHub takes only one for a tool and category. */
  static String of(Collection<Map<String, Object>> parts) {
    List<Json> rules = Stream.of(Rule.values()).map(SarifReport::describe).toList();
    Json sarifRun =
        Json.of("tool", Json.of("driver", Json.of("name", "javaimports").and("rules", rules)))
            .and("columnKind", "utf16CodeUnits")
            .and("newlineSequences", List.of("\r\n", "\n", "\r"))
            .and("artifacts", joined(parts, "artifacts"))
            .and("results", joined(parts, "results"));
    return Json.text(
        Json.of("$schema", SCHEMA).and("version", "2.1.0").and("runs", List.of(sarifRun)));
  }

  /** Modules may share a source root, and a fix must be applied only once. */
  private static List<Object> joined(Collection<Map<String, Object>> parts, String member) {
    Set<Object> earlier = new HashSet<>();
    List<Object> all = new ArrayList<>();
    for (Map<String, Object> part : parts) {
      List<?> own = (List<?>) part.getOrDefault(member, List.of());
      own.stream().filter(item -> !earlier.contains(item)).forEach(all::add);
      earlier.addAll(own);
    }
    return all;
  }

  private static Json describe(Rule rule) {
    Json description = Json.of("text", rule.description());
    return Json.of("id", rule.id())
        .and("shortDescription", description)
        .and("fullDescription", description)
        .and("help", Json.of("text", help(rule)));
  }

  private static String help(Rule rule) {
    return switch (rule.effect()) {
      case CHANGE -> "To make this change, run the command that the check printed last.";
      case ADVICE ->
          switch (rule) {
            case FORBIDDEN_NAME ->
                "Use another name, or pin its import with the comment javaimports:keep.";
            case UNFINISHED_MOVE, COMPILE_ERROR -> "Adapt the code to the new names by hand.";
            default -> "Write the import that you mean, or add the dependency that supplies it.";
          };
      case FAILURE -> "The file was left as it is. The message names the cause.";
    };
  }

  private static Json result(Finding finding, Json file, Options options) {
    Json region = Json.of("startLine", finding.line()).and("startColumn", finding.column());
    Json place = Json.of("artifactLocation", file).and("region", region);
    return Json.of("ruleId", finding.rule().id())
        .and("ruleIndex", List.of(Rule.values()).indexOf(finding.rule()))
        .and("level", Verdict.severity(finding.rule(), options))
        .and("message", Json.of("text", literal(finding.message())))
        .and("locations", List.of(Json.of("physicalLocation", place)));
  }

  /** In a message, {@code {0}} is a placeholder and {@code [text](target)} is a link. */
  private static String literal(String message) {
    String text = message.replace("{", "{{").replace("}", "}}");
    return text.contains("](")
        ? text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
        : text;
  }
}
