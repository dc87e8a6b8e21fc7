package dev.javaimports.edit.file;

import dev.javaimports.edit.imports.ImportBlock;
import dev.javaimports.edit.imports.Layout;
import dev.javaimports.edit.imports.LayoutLearner;
import dev.javaimports.edit.javadoc.DocComments;
import dev.javaimports.edit.javadoc.DocText;
import dev.javaimports.edit.javadoc.Formatting;
import dev.javaimports.options.Format;
import dev.javaimports.options.ImportOrder;
import dev.javaimports.plan.EditException;
import dev.javaimports.plan.Plan;
import dev.javaimports.plan.Replacement;
import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.MarkdownComments;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.facts.Span;
import dev.javaimports.source.parser.FactsReader;
import dev.javaimports.support.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * Applies a plan and the formatting options to one file's text.
 *
 * @param neighbours the headers of nearby files, read only if a new import needs the project's
 *     order
 */
public record FileEditor(
    String text, FileFacts facts, Plan plan, ImportOrder order, Supplier<List<Header>> neighbours) {
  /**
   * A file's new text, and what changed besides the plan.
   *
   * @param reflowedComments the offsets, in the old text, of the comments that were formatted
   * @param firstReformatted where whole-file formatting first differs from the old text, or -1
   */
  public record Result(
      String text, boolean isReordered, List<Integer> reflowedComments, int firstReformatted) {}

  /** google-java-format does not always settle in one run. */
  private static final int MOST_ROUNDS = 4;

  /**
   * Makes the new text. The caller still has to see that it parses.
   *
   * @throws EditException if the file cannot be formatted, or its code would change
   */
  public Result edit(Formatting formatting) {
    List<Replacement> renames = new ArrayList<>();
    for (Plan.Move move : plan.moves()) {
      if (!move.isImport()) {
        renames.add(
            new Replacement(
                new Span(move.offset(), move.offset() + move.from().length()), move.to()));
      }
    }
    if (renames.isEmpty() || formatting.format() == Format.NONE) {
      return edit(renames, formatting);
    }
    // A new name changes a comment's length, so comments are formatted in a second pass.
    Result renamed = edit(renames, formatting.none());
    FileFacts now = FactsReader.read(List.of(SourceText.of(renamed.text()))).get(0);
    Result formatted =
        new FileEditor(renamed.text(), now, Plan.NOTHING, order, neighbours).edit(formatting);
    List<Integer> starts =
        commentsOf(renamed.text(), now, formatting).stream().map(Span::start).toList();
    List<Span> comments = commentsOf(text, facts, formatting);
    return new Result(
        formatted.text(),
        renamed.isReordered(),
        formatted.reflowedComments().stream()
            .map(start -> comments.get(Collections.binarySearch(starts, start)).start())
            .toList(),
        Math.min(text.length(), formatted.firstReformatted()));
  }

  private Result edit(List<Replacement> renames, Formatting formatting) {
    Format format = formatting.format();
    List<Replacement> inCode = new ArrayList<>(renames);
    for (Plan.Shortening shortening : plan.shortenings()) {
      inCode.add(new Replacement(qualifierOf(shortening), ""));
    }
    List<Replacement> replacements = new ArrayList<>(inCode);
    int newLineStart = 0;
    boolean isEnforced = order.style() != ImportOrder.Style.KEEP && facts.problem() == null;
    if (!plan.additions().isEmpty()
        || !plan.removals().isEmpty()
        || (isEnforced && !facts.header().imports().isEmpty())) {
      Replacement block = importBlock(isEnforced);
      replacements.add(block);
      // A comment that shared a line with the imports may now start its own.
      String upToBlockEnd = text.substring(0, block.span().start()) + block.text();
      if (upToBlockEnd.isEmpty() || Lines.isBreak(upToBlockEnd.charAt(upToBlockEnd.length() - 1))) {
        newLineStart = block.span().end();
      }
    }
    List<Integer> reflowed = new ArrayList<>();
    if (format == Format.JAVADOC || format == Format.PROJECT) {
      for (Replacement comment :
          DocComments.format(text, commentsOf(text, facts, formatting), newLineStart, formatting)) {
        replacements.add(comment);
        reflowed.add(text.indexOf('/', comment.span().start()));
      }
    }
    String edited = Replacement.applyAll(text, replacements);
    String formatted = format.isWholeFile() ? formatFile(edited, formatting) : edited;
    if (!formatted.equals(text)) {
      CodeGuard.check(Replacement.applyAll(text, inCode), formatted, plan, format.isWholeFile());
    }
    return new Result(
        formatted, isEnforced && isOutOfOrder(), reflowed, firstDifference(edited, formatted));
  }

  private Replacement importBlock(boolean isEnforced) {
    ImportBlock block = new ImportBlock(text, facts.header());
    List<Import> added = new ArrayList<>();
    Supplier<Layout> learned = () -> LayoutLearner.learn(facts.header(), neighbours.get(), added);
    Lazy<Layout> layout =
        new Lazy<>(order.style() == ImportOrder.Style.KEEP ? learned : () -> Layout.of(order));
    plan.additions().forEach(addition -> added.add(addition.imported()));
    added.sort(Layout.GOOGLE);
    // Adding first lets a new import take the place of the one that it replaces.
    block.addAll(added, layout::get);
    block.carryComments(plan.moves());
    block.removeAll(plan.removals().stream().map(Plan.Removal::statement).toList());
    if (isEnforced) {
      block.sort(layout.get());
    }
    return block.toReplacement();
  }

  private boolean isOutOfOrder() {
    if (facts.header().imports().isEmpty()) {
      return false;
    }
    ImportBlock block = new ImportBlock(text, facts.header());
    block.sort(Layout.of(order));
    Replacement sorted = block.toReplacement();
    return !sorted.text().equals(sorted.span().of(text));
  }

  /** The package and its dot. Only names without comments or escapes are ever shortened. */
  private Span qualifierOf(Plan.Shortening shortening) {
    int end = shortening.offset();
    for (int dots = Names.segments(shortening.qualifiedName()).size() - 1; dots > 0; dots--) {
      end = text.indexOf('.', end) + 1;
    }
    return new Span(shortening.offset(), DocText.skip(text, end, " \t\f\r\n"));
  }

  /** In the order of the file. */
  private static List<Span> commentsOf(String text, FileFacts facts, Formatting formatting) {
    List<Span> comments = facts.uses().docComments();
    if (!formatting.formatsMarkdown() || !text.contains("///")) {
      return comments;
    }
    List<Span> all = new ArrayList<>(comments);
    all.addAll(MarkdownComments.in(text, facts.uses()));
    all.sort(Comparator.comparingInt(Span::start));
    return all;
  }

  private String formatFile(String edited, Formatting formatting) {
    String current = edited;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      String code = FileFormatter.of(formatting.format()).format(current);
      String next = code;
      if (code.contains("/**") || formatting.formatsMarkdown()) {
        FileFacts now =
            code.equals(text) ? facts : FactsReader.read(List.of(SourceText.of(code))).get(0);
        List<Span> comments = commentsOf(code, now, formatting);
        next = Replacement.applyAll(code, DocComments.format(code, comments, 0, formatting));
      }
      if (next.equals(current)) {
        break;
      }
      current = next;
    }
    return current;
  }

  /** Maps the first difference back to the old text, which the import edits have shifted. */
  private int firstDifference(String edited, String formatted) {
    if (edited.equals(formatted)) {
      return -1;
    }
    int offset = Arrays.mismatch(edited.toCharArray(), formatted.toCharArray());
    if (offset > 0 && offset >= Header.read(edited).end()) {
      offset = Math.max(0, offset + text.length() - edited.length());
    }
    return Math.min(text.length(), offset);
  }
}
