package dev.javaimports.edit.javadoc;

import dev.javaimports.options.Format;
import dev.javaimports.plan.Replacement;
import dev.javaimports.source.facts.Licences;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.OffRegions;
import dev.javaimports.source.facts.ScriptHeader;
import dev.javaimports.source.facts.Span;
import dev.javaimports.support.Lazy;
import java.util.ArrayList;
import java.util.List;

/**
 * Formats the documentation comments of a file, except those whose place forbids it.
 *
 * @param looksLikeGoogleStyle whether the file's first comments are evidently in Google's style.
 *     This decides only which formatter is asked first, and never the result
 */
public record DocComments(String text, Formatting formatting, boolean looksLikeGoogleStyle) {
  private static final int MOST_PROBES = 4;

  private static boolean looksLikeGoogleStyle(
      String text, List<Span> comments, Formatting formatting) {
    int balance = 0;
    int probes = formatting.format() == Format.PROJECT ? Math.min(MOST_PROBES, comments.size()) : 0;
    for (Span span : comments.subList(0, probes)) {
      String indent = text.substring(Lines.startOf(text, span.start()), span.start());
      String comment = Lines.withLineFeeds(span.of(text));
      boolean isEvident =
          new DocFormatter(new GoogleFormatter(indent, formatting.lineLength), false)
              .isKnownToLeave(comment);
      balance += isEvident ? 1 : comment.indexOf('<') < 0 ? -1 : 0;
    }
    return balance >= 0;
  }

  /**
   * A replacement ends where its comment does, and starts before it if the indent changes.
   *
   * @param newLineStart an offset that another edit is about to make the start of a line, or else 0
   */
  public static List<Replacement> format(
      String text, List<Span> comments, int newLineStart, Formatting formatting) {
    List<Replacement> replacements = new ArrayList<>();
    int scriptEnd = ScriptHeader.end(text);
    OffRegions off = OffRegions.of(text);
    DocComments file =
        new DocComments(text, formatting, looksLikeGoogleStyle(text, comments, formatting));
    for (Span span : comments) {
      String comment = span.of(text);
      int earliest = span.start() < newLineStart ? 0 : newLineStart;
      int lineStart = Math.max(Lines.startOf(text, span.start()), earliest);
      String indent = text.substring(lineStart, span.start());
      if (span.start() < scriptEnd
          || !indent.isBlank()
          || off.contains(span.start())
          || (file.isAtTop(span) && Licences.isLicence(comment))) {
        continue;
      }
      String original = Lines.withLineFeeds(comment);
      String formatted = file.format(indent, original, span);
      if (!formatted.equals(indent.concat(original))) {
        int kept = formatted.startsWith(indent + "/") ? indent.length() : 0;
        replacements.add(
            new Replacement(
                new Span(lineStart + kept, span.end()),
                formatted.substring(kept).replace("\n", Lines.breakAt(text, span.start()))));
      }
    }
    return replacements;
  }

  /** Returns the comment with its indent. */
  private String format(String indent, String comment, Span span) {
    boolean followsProject = formatting.format() == Format.PROJECT;
    if (comment.startsWith("///")) {
      return new MarkdownDoc(indent, formatting.style().width(), !followsProject).format(comment);
    }
    String written = indent.concat(comment);
    DocFormatter google =
        new DocFormatter(new GoogleFormatter(indent, formatting.lineLength), sharesLine(span));
    if (google.isKnownToLeave(comment)) {
      return written;
    }
    Lazy<String> inGoogleStyle =
        new Lazy<>(() -> indent.concat(google.format(comment, mayBeInherited(span))));
    if (!followsProject) {
      return inGoogleStyle.get();
    }
    // A comment that format=javadoc accepts must pass here too, so that a build can change format
    // without a diff. If the file looks like Google's style, asking that first may spare learning.
    if (looksLikeGoogleStyle
        && formatting.styleUsed().isEmpty()
        && inGoogleStyle.get().equals(written)) {
      return written;
    }
    DocStyle style = formatting.style();
    int googleWidth = forGoogle(style.width(), indent);
    if (style.isGoogle() && googleWidth == formatting.lineLength) {
      return inGoogleStyle.get();
    }
    String formatted =
        style.isGoogle()
            ? indent.concat(
                new DocFormatter(new GoogleFormatter(indent, googleWidth), sharesLine(span))
                    .format(comment, mayBeInherited(span)))
            : inProjectStyle(indent, comment, span, style);
    return formatted.equals(written) || inGoogleStyle.get().equals(written) ? written : formatted;
  }

  /** Google's formatter counts a tab as four columns, so wider tabs must shorten its line. */
  private static int forGoogle(Width width, String indent) {
    return width.columns() - width.columnsOf(indent) + Width.DEFAULT.columnsOf(indent);
  }

  private String inProjectStyle(String indent, String comment, Span span, DocStyle style) {
    String written = indent.concat(comment);
    if (sharesLine(span)) {
      return written;
    }
    String codeIndent = indentAfter(span, indent);
    Doc mended = DocWriter.write(DocLexer.read(indent, comment), codeIndent, style);
    String formatted = mended.text();
    if (formatted.equals(written)) {
      return written;
    }
    String after = formatted.substring(mended.indent().length());
    boolean isSafe =
        DocWriter.write(DocLexer.read(mended.indent(), after), codeIndent, style)
                .text()
                .equals(formatted)
            && DocGuard.allows(comment, after);
    return isSafe ? formatted : written;
  }

  private boolean sharesLine(Span comment) {
    return !text.substring(comment.end(), Lines.endOf(text, comment.end())).isBlank();
  }

  /** The indent of the declaration, unless another comment stands before that. */
  private String indentAfter(Span comment, String ownIndent) {
    int code = DocText.skip(text, comment.end(), " \t\f\r\n");
    return text.startsWith("/", code) ? ownIndent : text.substring(Lines.startOf(text, code), code);
  }

  /** In a file without a package line, and in package-info.java, a banner looks like Javadoc. */
  private boolean isAtTop(Span span) {
    return span.start() < 100 && text.substring(0, span.start()).isBlank();
  }

  /** Whether what follows looks like a method that can be overridden, as {@code void run(} does. */
  private boolean mayBeInherited(Span comment) {
    int parameters = comment.end();
    while (parameters < text.length() && "(;{".indexOf(text.charAt(parameters)) < 0) {
      parameters++;
    }
    if (!text.startsWith("(", parameters)) {
      return false;
    }
    String head = text.substring(comment.end(), parameters);
    return !Names.occursIn(head, "static") && !Names.occursIn(head, "private");
  }
}
