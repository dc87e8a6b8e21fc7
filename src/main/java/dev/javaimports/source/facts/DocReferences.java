package dev.javaimports.source.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the names that documentation comments refer to. It errs towards finding too many, which at
 * worst keeps an import, where the compiler's parser would drop a reference with a small mistake.
 */
public final class DocReferences {
  private static final Set<String> REFERENCE_TAGS =
      Set.of("link", "linkplain", "see", "throws", "exception", "uses", "provides", "inheritDoc");

  /** No reference is this long; the bound keeps unclosed brackets from costing quadratic time. */
  private static final int MOST_CHARACTERS = 2_000;

  private static final Pattern VALUE_FORMAT = Pattern.compile("%[^\\s}]*|\"[^\"]*\"");
  private static final Pattern SNIPPET_TARGET = Pattern.compile("target\\s*=\\s*[\"']?\\s*");

  /** What makes the brackets before it a link's text: a label, or an address with any title. */
  private static final Pattern LINK_DESTINATION =
      Pattern.compile("\\[[^\\]]|\\(\\s*+(<|\\S*\\)|\\S*+[\\s/]*+[\"'()])");

  private final Set<String> names = new TreeSet<>();

  /** Where each name starts in the comment that it was read from. */
  private final List<Integer> starts = new ArrayList<>();

  /** The offsets of the names in a file's references, in order. */
  public static SortedSet<Integer> startsIn(String text) {
    List<Span> comments = new ArrayList<>();
    for (Span comment :
        Comments.matching(text, it -> it.startsWith("/**") || it.startsWith("///"))) {
      Span last = comments.isEmpty() ? null : comments.get(comments.size() - 1);
      boolean continuesMarkdown =
          last != null
              && text.startsWith("///", last.start())
              && text.startsWith("///", comment.start())
              && text.substring(last.end(), comment.start()).isBlank();
      comments.add(
          continuesMarkdown
              ? new Span(comments.remove(comments.size() - 1).start(), comment.end())
              : comment);
    }
    SortedSet<Integer> all = new TreeSet<>();
    for (Span comment : comments) {
      DocReferences references = new DocReferences();
      if (text.startsWith("///", comment.start())) {
        references.readMarkdown(comment.of(text));
      } else {
        references.readTags(comment.of(text));
      }
      references.starts.forEach(start -> all.add(comment.start() + start));
    }
    return all;
  }

  /** The names in the tags of any text. */
  public static List<String> namesIn(String text) {
    DocReferences references = new DocReferences();
    references.readTags(text);
    return references.names();
  }

  List<String> names() {
    return List.copyOf(names);
  }

  void readTags(String comment) {
    for (int at = comment.indexOf('@'); at >= 0; at = comment.indexOf('@', at + 1)) {
      int end = wordEnd(comment, at + 1);
      String tag = comment.substring(at + 1, end);
      if (tag.equals("serialField")) {
        readReference(comment, skipMargin(comment, wordEnd(comment, skipMargin(comment, end))));
      } else if (tag.equals("value")) {
        int start = skipMargin(comment, end);
        Matcher format = near(VALUE_FORMAT, comment, start);
        readReference(comment, format.lookingAt() ? skipMargin(comment, format.end()) : start);
      } else if (REFERENCE_TAGS.contains(tag)) {
        int referenceEnd = readReference(comment, skipMargin(comment, end));
        if (tag.equals("link") && !comment.startsWith("}", referenceEnd)) {
          readSnippetTargets(comment, end);
        }
      }
    }
  }

  /** In a snippet, a link is written {@code // @link substring="x" target="Type#member"}. */
  private void readSnippetTargets(String comment, int from) {
    String rest = comment.substring(from, Math.min(comment.length(), from + MOST_CHARACTERS));
    String line = rest.substring(0, Lines.endOf(rest, 0));
    Matcher target = SNIPPET_TARGET.matcher(line);
    while (target.find()) {
      DocReferences link = new DocReferences();
      link.readReference(line, target.end());
      names.addAll(link.names);
      link.starts.forEach(start -> starts.add(from + start));
    }
  }

  /** Markdown comments have tags too, and links such as {@code [text][Type#member]}. */
  void readMarkdown(String comments) {
    readTags(comments);
    for (int open = comments.indexOf('['); open >= 0; open = comments.indexOf('[', open + 1)) {
      DocReferences link = new DocReferences();
      int close =
          skipMargin(comments, link.readReference(comments, skipMargin(comments, open + 1)));
      boolean isLabel = comments.startsWith("]", open - 1);
      if (comments.startsWith("]", close)
          && (isLabel || !near(LINK_DESTINATION, comments, close + 1).lookingAt())) {
        names.addAll(link.names);
        starts.addAll(link.starts);
      }
    }
  }

  private static Matcher near(Pattern pattern, String text, int start) {
    return pattern.matcher(text).region(start, Math.min(text.length(), start + MOST_CHARACTERS));
  }

  /** Reads {@code Type.Inner<T>#member(Other, int[])} and returns where it ends. */
  private int readReference(String text, int start) {
    int depth = 0;
    int i = start;
    for (int limit = Math.min(text.length(), start + MOST_CHARACTERS); i < limit; ) {
      if (text.startsWith("##", i)) {
        return anchorEnd(text, i, limit);
      } else if (text.startsWith("\\[\\]", i)) {
        i += "\\[\\]".length(); // Markdown has an array's brackets escaped.
        continue;
      }
      char c = text.charAt(i);
      int end = wordEnd(text, i);
      if (end > i) {
        if (i == start || (text.charAt(i - 1) != '.' && text.charAt(i - 1) != '#')) {
          names.add(text.substring(i, end));
          starts.add(i);
        }
        i = end;
        continue;
      }
      boolean opens = c == '(' || (c == '<' && i > start);
      boolean continues = depth > 0 ? c != '}' && c != '@' : c == '.' || c == '#' || c == '/';
      if (!opens && !continues) {
        break;
      }
      if (opens) {
        depth++;
      } else if (c == ')' || c == '>') {
        depth--;
      }
      i++;
    }
    return i;
  }

  /** An anchor is an HTML id, which may hold any punctuation. */
  private static int anchorEnd(String text, int start, int limit) {
    int end = start;
    while (end < limit && text.charAt(end) > ' ' && "]}".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private static int wordEnd(String text, int start) {
    int end = start;
    while (end < text.length()
        && (Character.isJavaIdentifierPart(text.charAt(end))
            || Character.isSurrogate(text.charAt(end)))) {
      end++;
    }
    return end;
  }

  /** Skips white space and the stars or slashes that start a comment's lines. */
  private static int skipMargin(String text, int start) {
    int end = start;
    while (end < text.length()
        && (text.charAt(end) <= ' ' || text.charAt(end) == '*' || text.charAt(end) == '/')) {
      end++;
    }
    return end;
  }
}
