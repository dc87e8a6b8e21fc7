package dev.javaimports.engine.run;

import dev.javaimports.edit.file.FileEditor;
import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Rule;
import dev.javaimports.options.ImportOrder;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.plan.Plan;
import dev.javaimports.plan.Plan.Reason;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.Problem;
import dev.javaimports.source.parser.NewerSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Collects a file's findings, and gives offsets their line and column. */
final class FindingCollector {
  private final String text;
  private final Lines lines;
  private final List<Finding> findings = new ArrayList<>();

  FindingCollector(String text) {
    this.text = text;
    this.lines = new Lines(text);
  }

  void add(Plan plan) {
    for (Plan.Addition addition : plan.additions()) {
      if (addition.reason() == Reason.MISSING) {
        add(Rule.MISSING_IMPORT, addition.offset(), "missing " + addition.imported());
      } else if (addition.reason() == Reason.DOCUMENTED) {
        add(
            Rule.JAVADOC_IMPORT,
            addition.offset(),
            "missing " + addition.imported() + " for Javadoc");
      }
    }
    for (Plan.Removal removal : plan.removals()) {
      Import imported = removal.statement().imported();
      int offset = removal.statement().span().start();
      switch (removal.reason()) {
        case DUPLICATE -> add(Rule.DUPLICATE_IMPORT, offset, "duplicate " + imported);
        case EXPANDED ->
            add(Rule.WILDCARD_IMPORT, offset, "wildcard " + imported + " should be expanded");
        case REDUNDANT -> add(Rule.REDUNDANT_IMPORT, offset, "redundant " + imported);
        case MOVED -> {} // Reported with its new name, as a move.
        default -> add(Rule.UNUSED_IMPORT, offset, "unused " + imported);
      }
    }
    for (Plan.Move move : plan.moves()) {
      add(
          Rule.STALE_IMPORT,
          move.offset(),
          move.from().replaceAll("\\s", "") + " has moved to " + move.to());
    }
    for (Plan.Shortening shortening : plan.shortenings()) {
      add(
          Rule.QUALIFIED_NAME,
          shortening.offset(),
          "qualified name " + shortening.qualifiedName() + " should be shortened");
    }
    for (Plan.Note note : plan.notes()) {
      Rule rule =
          switch (note.kind()) {
            case AMBIGUOUS -> Rule.AMBIGUOUS_NAME;
            case UNRESOLVED -> Rule.UNRESOLVED_NAME;
            case FORBIDDEN -> Rule.FORBIDDEN_NAME;
            case UNFINISHED_MOVE -> Rule.UNFINISHED_MOVE;
            case COMPILE_ERROR -> Rule.COMPILE_ERROR;
          };
      add(rule, note.offset(), note.message());
    }
    for (Plan.Withheld left : plan.withheld()) {
      add(
          left.isInBrokenFile() ? Rule.UNRESOLVED_NAME : Rule.WITHHELD_IMPORT,
          left.offset(),
          "Left alone: %s. It may come from %s. %s"
              .formatted(left.name(), left.gap().unseen(), left.gap().remedy()));
    }
  }

  void add(FileEditor.Result edit, Header header, Options options) {
    if (edit.isReordered()) {
      String order =
          options.get(Option.ORDER).style() == ImportOrder.Style.CUSTOM
              ? "the configured"
              : lowerCase(options.get(Option.ORDER).style());
      add(
          Rule.IMPORT_ORDER,
          header.imports().get(0).span().start(),
          "imports are not in " + order + " order");
    }
    for (int comment : edit.reflowedComments()) {
      add(Rule.JAVADOC_FORMAT, comment, "Javadoc is not formatted");
    }
    if (edit.firstReformatted() >= 0) {
      add(
          Rule.FILE_FORMAT,
          edit.firstReformatted(),
          "file is not formatted in " + lowerCase(options.get(Option.FORMAT)) + " style");
    }
  }

  void add(Problem problem, JavaLevel level) {
    switch (problem.kind()) {
      case SYNTAX ->
          add(Rule.SYNTAX_ERROR, problem.offset(), describe(problem, level, "Correct it"));
      case FILE -> add(Rule.FILE_ERROR, problem.offset(), problem.message());
      case INTERNAL -> add(Rule.INTERNAL_ERROR, problem.offset(), problem.message());
    }
  }

  void addAllowed(Problem syntaxError, JavaLevel level) {
    add(
        Rule.ALLOWED_SYNTAX_ERROR,
        syntaxError.offset(),
        describe(syntaxError, level, "Until it is corrected, imports are only added"));
  }

  /** The {@code remedy} is for a typing error. If the running JDK is too old, another is given. */
  private String describe(Problem syntaxError, JavaLevel level, String remedy) {
    int running = Runtime.version().feature();
    int needed = NewerSyntax.versionAt(text, syntaxError.offset());
    String error = "syntax error: " + syntaxError.message() + ". ";
    if (needed > running) {
      return error
          + "This is the syntax of Java "
          + needed
          + ", which is newer than the running JDK "
          + running
          + ": use JDK "
          + Math.max(needed, level.feature())
          + " or later";
    }
    boolean mayBeNewer = level.feature() > Math.max(running, NewerSyntax.NEWEST_KNOWN);
    return error
        + remedy
        + (mayBeNewer ? ". If it is the syntax of Java " + level.feature() + ", use that JDK" : "");
  }

  private static String lowerCase(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private void add(Rule rule, int offset, String message) {
    findings.add(new Finding(rule, lines.line(offset), lines.column(offset), message));
  }

  List<Finding> inFileOrder() {
    findings.sort((a, b) -> a.line() != b.line() ? a.line() - b.line() : a.column() - b.column());
    return List.copyOf(findings);
  }
}
