package dev.javaimports.edit.javadoc;

import dev.javaimports.edit.javadoc.Word.Break;
import dev.javaimports.edit.javadoc.Word.Kind;
import dev.javaimports.source.facts.Comments;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits a Javadoc comment into lines and words, and tells where a line may be broken. */
public final class DocLexer {
  private static final String SPACE = " \t\f";

  private final String text;

  /** The same text with its verbatim parts hidden, so that they hold no spaces and no tags. */
  private final String prose;

  private int position;

  /** Up to this offset, the words belong to a link or an inline tag. */
  private int phraseEnd;

  /** Up to this offset, the words belong to an HTML tag. */
  private int htmlTagEnd;

  /** Up to this offset, the words are the parameter types of a link. */
  private int signatureEnd;

  /** The quote that has opened an attribute's value, or zero. */
  private char quote;

  private DocLexer(String text) {
    this.text = text;
    this.prose = DocText.hideVerbatim(text);
  }

  /** Takes a whole comment with LF line ends, and the white space before it on its first line. */
  public static Doc read(String indent, String comment) {
    String[] written = comment.substring(0, comment.length() - Doc.CLOSER.length()).split("\n", -1);
    int[] marginStarts = new int[written.length];
    int[] textStarts = new int[written.length];
    StringBuilder text = new StringBuilder(comment.length());
    for (int i = 0; i < written.length; i++) {
      int start = i == 0 ? 1 : DocText.skip(written[i], 0, SPACE);
      int end = DocText.skip(written[i], start, "*");
      marginStarts[i] = i == 0 || end == start ? 0 : start;
      textStarts[i] = end == start ? 0 : end;
      text.append(written[i], textStarts[i], written[i].length()).append('\n');
    }
    DocLexer lexer = new DocLexer(text.toString());
    List<DocLine> lines = new ArrayList<>(written.length);
    for (int i = 0; i < written.length; i++) {
      lines.add(
          lexer.readLine(
              i == 0 ? indent : written[i].substring(0, marginStarts[i]),
              written[i].substring(marginStarts[i], textStarts[i])));
    }
    return new Doc(List.copyOf(lines));
  }

  private DocLine readLine(String indent, String margin) {
    int lineEnd = text.indexOf('\n', position);
    int end = DocText.skipBack(text, lineEnd, SPACE);
    List<Word> words = new ArrayList<>();
    while (position < end) {
      words.add(readWord(words, end));
    }
    position = lineEnd + 1;
    return new DocLine(indent, margin, List.copyOf(words), text.substring(end, lineEnd));
  }

  private Word readWord(List<Word> before, int end) {
    int start = DocText.skip(prose, position, SPACE);
    String space =
        start == position + 1 && text.charAt(position) == ' '
            ? " "
            : text.substring(position, start);
    Break breakBefore = breakAt(start, space, before);
    Kind kind = blockAt(start, end);
    if (kind == Kind.TEXT) {
      boolean isTag = before.isEmpty() && start >= phraseEnd && prose.charAt(start) == '@';
      kind = skipText(start, end);
      kind = isTag && DocText.startsTag(text.substring(start, position)) ? Kind.BLOCK_TAG : kind;
    } else {
      position = prose.indexOf('>', start) + 1;
    }
    return new Word(space, text.substring(start, position), kind, breakBefore);
  }

  private Kind skipText(int start, int end) {
    Kind kind = Kind.TEXT;
    for (position = start; position < end; position++) {
      char c = prose.charAt(position);
      if (c == ' '
          || c == '\t'
          || c == '\f'
          || (c == '<' && position > start && blockAt(position, end) != Kind.TEXT)) {
        break;
      } else if (c == DocText.VERBATIM) {
        int from = position;
        while (position + 1 < end && prose.charAt(position + 1) == DocText.VERBATIM) {
          position++;
        }
        kind = isInlineCode(text.substring(from, position + 1)) ? kind : Kind.VERBATIM;
      } else if (position < htmlTagEnd) {
        boolean opens = quote == 0 && (c == '"' || c == '\'');
        quote = opens ? c : c == quote ? 0 : quote;
      } else if (c == '{' && position >= phraseEnd && prose.startsWith("{@", position)) {
        phraseEnd = Comments.inlineTagEnd(prose, position, prose.length());
        signatureEnd = prose.startsWith("{@link", position) ? signatureEnd(position) : 0;
      } else if (c == '<' && position >= phraseEnd) {
        enterHtmlTag();
      }
    }
    return kind;
  }

  private static boolean isInlineCode(String verbatim) {
    String lowerCase = verbatim.toLowerCase(Locale.ROOT);
    return lowerCase.startsWith("<code") && lowerCase.endsWith("</code>");
  }

  private int signatureEnd(int start) {
    String tag = prose.substring(start, phraseEnd);
    return tag.indexOf('#') < 0 ? 0 : start + tag.indexOf(')');
  }

  private void enterHtmlTag() {
    htmlTagEnd = htmlTagEnd(position);
    quote = 0;
    if (htmlTagEnd > 0 && DocText.elementAt(prose, position).equals("a")) {
      int next = prose.indexOf('<', htmlTagEnd);
      while (next >= 0
          && !DocText.elementAt(prose, next).equals("/a")
          && !DocText.elementAt(prose, next).equals("a")) {
        next = prose.indexOf('<', next + 1);
      }
      phraseEnd = next >= 0 && DocText.elementAt(prose, next).equals("/a") ? next + 1 : htmlTagEnd;
    }
  }

  /** The offset after an HTML tag, or zero if the angle bracket starts none. */
  private int htmlTagEnd(int start) {
    int end = start + 1;
    while (end < prose.length() && prose.charAt(end) != '>' && prose.charAt(end) != '<') {
      end++;
    }
    return prose.startsWith(">", end) && !DocText.elementAt(prose, start).isEmpty() ? end + 1 : 0;
  }

  /** The kind of an HTML tag that shapes the page and ends on this line, else text. */
  private Kind blockAt(int start, int lineEnd) {
    if (prose.charAt(start) != '<' || start < phraseEnd) {
      return Kind.TEXT;
    }
    int end = htmlTagEnd(start);
    String element = end == 0 || end > lineEnd ? "" : DocText.elementAt(prose, start);
    return switch (element) {
      case "p" -> prose.charAt(end - 2) == '/' ? Kind.BLOCK : Kind.PARAGRAPH_START;
      case "/p" -> Kind.PARAGRAPH_END;
      default -> isBlock(element.replace("/", "")) ? Kind.BLOCK : Kind.TEXT;
    };
  }

  private static boolean isBlock(String element) {
    return switch (element) {
      case "br", "hr", "div", "blockquote", "ul", "ol", "dl", "li", "dt", "dd" -> true;
      case "h1", "h2", "h3", "h4", "h5", "h6" -> true;
      default -> false;
    };
  }

  private Break breakAt(int start, String space, List<Word> before) {
    Word previous = before.isEmpty() ? null : before.get(before.size() - 1);
    char first = text.charAt(start);
    boolean isInHtmlTag = start < htmlTagEnd;
    boolean isInPhrase = start < phraseEnd || isInHtmlTag;
    if (previous == null) {
      return isInPhrase ? Break.AVOIDED : Break.ALLOWED;
    } else if (space.isEmpty() || first == '@' || (isInHtmlTag && quote != 0)) {
      return Break.FORBIDDEN;
    }
    // At the start of a line, an asterisk may be taken for the margin, and an escape for a tag.
    boolean isMisread = first == '*' || text.startsWith("\\u", start);
    boolean isInReference =
        start < signatureEnd
            || previous.text().lastIndexOf("{@") > previous.text().lastIndexOf('}');
    boolean isSpaced = isInPhrase && space.length() > 1;
    if (isMisread
        || isInReference
        || isSpaced
        || isInHtmlTag
        || previous.kind() == Kind.BLOCK_TAG) {
      return Break.FORBIDDEN;
    }
    boolean followsHead =
        (before.size() == 2 && TagLine.takesName(before.get(0)))
            || (before.size() == 1 && previous.kind() != Kind.TEXT);
    return isInPhrase || followsHead ? Break.AVOIDED : Break.ALLOWED;
  }
}
