package dev.javaimports.edit.javadoc;

import com.sun.source.doctree.AttributeTree;
import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.UnknownBlockTagTree;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * What a browser shows of a comment's doc tree: its text and spaces, its paragraphs, and its
 * elements with their attributes. The lines of code samples are left to {@link DocContent}.
 */
final class Rendering {
  private static final Set<String> BLOCKS =
      Set.of(
          ("address article aside blockquote caption center dd details div dl dt figcaption figure footer "
                  + "h1 h2 h3 h4 h5 h6 header hr li main nav ol pre section summary table tbody td tfoot th thead tr ul")
              .split(" "));
  private static final Set<String> SUMMARY_BREAKS =
      Set.of("p", "pre", "h1", "h2", "h3", "h4", "h5", "h6");
  private static final Set<String> ITEMS = Set.of("li", "dt", "dd");
  private static final Set<String> LISTS = Set.of("ul", "ol", "dl");

  /** What lies between the last thing shown and the next. A wider gap swallows a narrower one. */
  private enum Gap {
    NONE,
    SPACE,
    LINE,
    PARAGRAPH,
    BLOCK
  }

  private final StringBuilder shown = new StringBuilder();
  private Gap gap = Gap.BLOCK;
  private boolean isAfterItem;

  /** The start tag of a paragraph or item that has no content yet, or nothing. */
  private String emptyElement = "";

  private Rendering() {}

  static boolean isSame(String before, String after) {
    if (isPlain(before) && isPlain(after)) {
      return true;
    }
    Optional<String> shown = of(before);
    return shown.isPresent() && shown.equals(of(after));
  }

  /** Whether a comment is only words. {@link DocContent} compares those without a compiler. */
  private static boolean isPlain(String comment) {
    return comment.indexOf('<') < 0
        && !comment.contains("{@code\n")
        && !comment.contains("{@literal\n")
        && !comment.contains("{@index");
  }

  private static Optional<String> of(String comment) {
    return DocParser.parse(DocText.textOf(comment)).map(tree -> new Rendering().read(tree));
  }

  private String read(DocCommentTree tree) {
    shown.append(summaryOf(tree.getFullBody())).append('\n');
    readAll(tree.getFullBody());
    for (DocTree tag : tree.getBlockTags()) {
      if (tag instanceof UnknownBlockTagTree named) {
        block("@" + named.getTagName());
        shown.append(
            named.getTagName().endsWith("deprecated") ? summaryOf(named.getContent()) : "");
        readAll(named.getContent());
      } else {
        block(tag.toString());
      }
    }
    block("");
    return shown.toString();
  }

  private void readAll(List<? extends DocTree> nodes) {
    for (DocTree node : nodes) {
      if (node instanceof TextTree text) {
        text(text.getBody());
      } else if (node instanceof StartElementTree start) {
        start(start);
      } else if (node instanceof EndElementTree end) {
        end(end.getName().toString().toLowerCase(Locale.ROOT));
      } else if (node instanceof LiteralTree literal) {
        String body = literal.getBody().getBody();
        // A quoted search term becomes an anchor.
        text(body.startsWith("index \"") ? body.replace('\n', '\0') : body);
      } else if (node.getKind() != DocTree.Kind.COMMENT) {
        text(node.toString());
      }
    }
  }

  private void text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ' || c == '\n' || c == '\t') {
        widen(Gap.SPACE);
      } else {
        startContent();
        shown.append(c);
      }
    }
  }

  private void start(StartElementTree element) {
    String name = element.getName().toString().toLowerCase(Locale.ROOT);
    String tag = "<" + name + attributesOf(element) + ">";
    if (name.equals("p")) {
      endEmptyElement("");
      widen(Gap.PARAGRAPH);
      shown.append(element.getAttributes().isEmpty() ? "" : tag);
      emptyElement = element.isSelfClosing() ? "<p/>" : tag;
    } else if (BLOCKS.contains(name)) {
      isAfterItem &= !ITEMS.contains(name);
      block(tag);
      emptyElement = ITEMS.contains(name) ? tag : "";
    } else if (name.equals("br")) {
      widen(Gap.LINE);
      startContent();
      shown.append(tag);
      gap = Gap.LINE;
    } else if (name.equals("img")) {
      startContent();
      shown.append(tag);
    } else {
      inline(tag);
    }
  }

  private void end(String name) {
    if (name.equals("p")) {
      endEmptyElement("</p>");
      widen(Gap.PARAGRAPH);
    } else if (ITEMS.contains(name)) {
      endEmptyElement("</" + name + ">");
      isAfterItem = true;
    } else if (BLOCKS.contains(name)) {
      isAfterItem &= !LISTS.contains(name);
      block("</" + name + ">");
    } else {
      inline("</" + name + ">");
    }
  }

  /** A space shows the same on either side of an inline tag, but a paragraph's end does not. */
  private void inline(String tag) {
    shown.append(gap == Gap.PARAGRAPH ? "\n" : "").append(tag);
  }

  private void block(String tag) {
    endEmptyElement("");
    endItem();
    shown.append('\n').append(tag);
    gap = Gap.BLOCK;
  }

  private void startContent() {
    endItem();
    if (gap == Gap.SPACE) {
      shown.append(' ');
    } else if (gap == Gap.PARAGRAPH) {
      shown.append('\n');
    }
    gap = Gap.NONE;
    emptyElement = "";
  }

  /** An item's end tag matters only if something stands between it and the next item. */
  private void endItem() {
    shown.append(isAfterItem ? "\n</item>" : "");
    isAfterItem = false;
  }

  /** Whether doclint reports an empty element depends on how it starts and ends. */
  private void endEmptyElement(String endTag) {
    if (!emptyElement.isEmpty()) {
      shown.append('\n').append(emptyElement).append(endTag);
      emptyElement = "";
    }
  }

  private void widen(Gap wider) {
    gap = wider.compareTo(gap) > 0 ? wider : gap;
  }

  private static String attributesOf(StartElementTree element) {
    StringBuilder attributes = new StringBuilder();
    for (DocTree node : element.getAttributes()) {
      if (node instanceof AttributeTree attribute && attribute.getValue() != null) {
        attributes.append(' ').append(attribute.getName()).append('=').append(attribute.getValue());
      } else {
        attributes.append(' ').append(node);
      }
    }
    return attributes.toString();
  }

  /**
   * The first sentence, which javadoc copies to its summary tables, without white space and HTML. A
   * dropped {@code </p>} or a space after a full stop moves its end. javac's own first sentence is
   * not used, because it differs between JDKs.
   */
  private static String summaryOf(List<? extends DocTree> nodes) {
    StringBuilder summary = new StringBuilder();
    // javac's lists are linked, so they are not read by index.
    int count = 0;
    for (DocTree node : nodes) {
      String element = elementOf(node).toLowerCase(Locale.ROOT);
      if (count++ > 0 && SUMMARY_BREAKS.contains(element)) {
        break;
      } else if (!element.isEmpty()) {
        continue;
      }
      String text = node instanceof TextTree plain ? plain.getBody() : node.toString();
      for (int at = 0; at < text.length(); at++) {
        if (text.charAt(at) > ' ') {
          summary.append(text.charAt(at));
        } else if (node instanceof TextTree && text.startsWith(".", at - 1)) {
          return summary.toString();
        }
      }
    }
    return summary.toString();
  }

  private static String elementOf(DocTree node) {
    if (node instanceof StartElementTree start) {
      return start.getName().toString();
    }
    return node instanceof EndElementTree end ? end.getName().toString() : "";
  }
}
