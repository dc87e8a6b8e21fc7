package dev.javaimports.edit.javadoc;

import dev.javaimports.source.facts.Comments;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a documentation comment says, without its layout. Two comments with the same content show
 * readers the same words, tags and code samples.
 */
final class DocContent {
  private static final Pattern TAG = Pattern.compile("<(/?)([a-zA-Z][a-zA-Z0-9]*)\\b([^<>]*)>");
  private static final Pattern PRE_END = Pattern.compile("(?i)</pre\\b[^>]*>");
  private static final Pattern CODE_WRAPPER = Pattern.compile("(?s)\\s*\\{@code(?=\\s)(.*)}\\s*");

  /** Tags around which white space does not show. */
  static final Set<String> BLOCK_TAGS =
      Set.of(
          "p",
          "br",
          "ul",
          "ol",
          "dl",
          "li",
          "dt",
          "dd",
          "blockquote",
          "table",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6");

  /** Tags that HTML implies, so that the formatter is free to drop them. */
  private static final Set<String> OPTIONAL_END_TAGS = Set.of("p", "li", "dt", "dd");

  private final String text;
  private final List<String> parts = new ArrayList<>();
  private final StringBuilder word = new StringBuilder();

  private DocContent(String text) {
    this.text = text;
  }

  static List<String> of(String comment) {
    DocContent content = new DocContent(DocText.textOf(comment));
    content.read();
    return content.parts;
  }

  private void read() {
    boolean startsLine = true;
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i);
      int next = i + 1;
      if (c == ' ' || c == '\t' || c == '\n') {
        endWord();
      } else if (text.startsWith("{@", i)) {
        next = inlineTag(i);
      } else if (c == '<') {
        next = htmlTag(i);
      } else {
        word.append(c == '@' && startsLine ? "\n@" : String.valueOf(c));
      }
      startsLine = c == '\n' || (startsLine && (c == ' ' || c == '\t'));
      i = next;
    }
    endWord();
  }

  private void endWord() {
    if (!word.isEmpty()) {
      parts.add(word.toString());
      word.setLength(0);
    }
  }

  private int inlineTag(int start) {
    int end = Comments.inlineTagEnd(text, start, text.length());
    String tag = text.substring(start, end);
    if (tag.startsWith("{@snippet")) {
      endWord();
      parts.add(
          sample(tag.substring(0, tag.length() - 1).replaceFirst("^[^\n]*", ""))
              + tag.lines().findFirst().orElse("").replaceAll("[\\s}]+", " ").strip());
    } else if (tag.startsWith("{@code") || tag.startsWith("{@literal")) {
      // Lines may be joined, except after a line comment; spacing within a line is the author's.
      word.append(
          tag.replaceAll("((?<!:)//[^\n]*)\n", "$1\0")
              .replaceAll("[ \t]*\n\\s*", " ")
              .replaceFirst("^(\\{@\\w+)[ \t]+", "$1 "));
    } else if (tag.startsWith("{@value") && tag.indexOf('"') >= 0) {
      // A quoted format is printed as it stands, and must stay on one line.
      word.append(tag.replaceAll("\\s+", " ")).append(tag, tag.indexOf('"'), tag.lastIndexOf('"'));
    } else {
      word.append(tag.replaceAll("\\s+", " "));
    }
    return end;
  }

  private int htmlTag(int start) {
    if (text.startsWith("<!--", start) && text.indexOf("-->", start) > 0) {
      int end = text.indexOf("-->", start) + 3;
      endWord();
      parts.add(text.substring(start, end).replaceAll("\\s+", " "));
      return end;
    }
    Matcher tag = TAG.matcher(text).region(start, text.length());
    if (!tag.lookingAt()) {
      word.append('<');
      return start + 1;
    }
    String name = tag.group(2).toLowerCase(Locale.ROOT);
    boolean isEnd = !tag.group(1).isEmpty();
    String attributes = tag.group(3).replaceAll("\\s+", " ").replaceFirst(" ?/? ?$", "");
    if (name.equals("pre") && !isEnd) {
      return preformatted(attributes, tag.end());
    } else if (!BLOCK_TAGS.contains(name)) {
      word.append('<').append(tag.group(1)).append(name).append(attributes).append('>');
      // The formatter may break a line after the start tag of a link.
      return name.equals("a") && !isEnd ? DocText.skip(text, tag.end(), " \t\f\n") : tag.end();
    }
    endWord();
    if (isEnd ? !OPTIONAL_END_TAGS.contains(name) : !(name + attributes).equals("p")) {
      parts.add("<" + tag.group(1) + name + attributes + ">");
    }
    return tag.end();
  }

  private int preformatted(String attributes, int start) {
    Matcher end = PRE_END.matcher(text);
    boolean isClosed = end.find(start);
    String body = text.substring(start, isClosed ? end.start() : text.length());
    Matcher code = CODE_WRAPPER.matcher(body);
    endWord();
    String content = code.matches() ? "{@code}" + sample(code.group(1)) : sample(body);
    parts.add("<pre" + attributes + ">" + content);
    return isClosed ? end.end() : text.length();
  }

  /** A code sample keeps its lines and their indentation relative to each other. */
  private static String sample(String body) {
    return body.stripTrailing().stripIndent().replaceFirst("^\n+", "");
  }
}
