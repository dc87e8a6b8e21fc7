package dev.javaimports.source.facts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the references of documentation comments as uses of types. These can add an import, so
 * unlike {@link DocReferences} it errs towards finding too few.
 */
public final class DocLinks {
  private static final String NAME = "[\\p{javaJavaIdentifierPart}.]++";
  private static final String REFERENCE =
      "(?<type>"
          + NAME
          + ")?+(?:<(?<arguments>[^#(){}@]{0,500})>)?+(?:\\\\?\\[\\\\?\\])*+"
          + "(?:##[^\\s}\\]]*+|#(?<member>"
          + NAME
          + "))?+(?:\\((?<parameters>[^(){}@]{0,2000}+)\\))?+";
  private static final Pattern TAG =
      Pattern.compile(
          "(?:\\{@(?:link|linkplain|value)|^[ \\t]*+@(?<block>see|throws|exception|uses|provides))\\s++"
              + REFERENCE
              + "(?=[\\s}]|\\z)",
          Pattern.MULTILINE);

  /** A reference in brackets. Brackets before a label or a URL hold only a link's text. */
  private static final Pattern MARKDOWN_LINK =
      Pattern.compile("(?<!\\\\)\\[" + REFERENCE + "\\](?![(]|\\[[^\\]])");

  private static final Pattern MARKDOWN_DEFINITION =
      Pattern.compile("(?m)^ *+(\\[.{1,2500}?\\]):\\s*+\\S++ *+(?:$|[\"'(])");

  private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}++");

  private static final Pattern MARGIN =
      Pattern.compile("^[ \\t]*+/?\\*++|\\*/\\z", Pattern.MULTILINE);
  private static final Pattern LITERAL_TAG = Pattern.compile("\\{@(?:code|literal|snippet)\\b");
  private static final Pattern HTML_COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");

  /** Fenced code, code spans, and code that is indented after a blank line. */
  private static final Pattern MARKDOWN_CODE =
      Pattern.compile(
          "(?s)(~{3,}+|`{3,}+).*?(?:\\1|\\z)|(`++).*?\\2|(?<=\\n)[ ]*+\\n(?:[ ]{5}[^\\n]*+\\n?)++");

  /** A type in a list of them. A word that follows another is a parameter's name. */
  private static final Pattern LISTED_TYPE =
      Pattern.compile("(?:^|[,<]|\\bextends\\s|\\bsuper\\s)\\s*+(" + NAME + ")");

  private final List<NameUse> found = new ArrayList<>();

  private DocLinks() {}

  /** One use for each mention of a type in a reference, with what the reference asks of it. */
  public static List<NameUse> read(String text, Uses uses) {
    DocLinks links = new DocLinks();
    for (Span comment : uses.docComments()) {
      links.readTags(withoutLiterals(blank(MARGIN, comment.of(text))), comment.start());
    }
    for (Span comment : MarkdownComments.in(text, uses)) {
      links.readMarkdown(comment.of(text), comment.start());
    }
    return links.found;
  }

  private void readMarkdown(String comment, int start) {
    // Each line is read without its margin, so offsets are only good to the comment's start.
    String lines = comment.replaceAll("(?m)^[ \\t]*+///", "").replaceAll("\\R", "\n");
    String prose = withoutLiterals(blank(MARKDOWN_CODE, lines));
    int before = found.size();
    readTags(prose, start);
    Set<String> defined = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    MARKDOWN_DEFINITION.matcher(prose).results().forEach(label -> defined.add(label.group(1)));
    Matcher link = MARKDOWN_LINK.matcher(prose);
    while (link.find()) {
      if (!defined.contains(link.group())) {
        readReference(link, false, start);
      }
    }
    Map<String, Integer> offsets = new HashMap<>();
    WORD.matcher(comment)
        .results()
        .forEach(word -> offsets.putIfAbsent(word.group(), word.start()));
    found
        .subList(before, found.size())
        .replaceAll(
            use ->
                NameUse.ofType(
                    use.name(), start + offsets.getOrDefault(use.name(), 0), use.demands()));
  }

  private void readTags(String prose, int start) {
    Matcher tag = TAG.matcher(prose);
    while (tag.find()) {
      String block = tag.group("block");
      readReference(tag, "throws".equals(block) || "exception".equals(block), start);
    }
  }

  private void readReference(Matcher reference, boolean isThrown, int start) {
    String type = reference.group("type");
    String member = reference.group("member");
    String parameters = reference.group("parameters");
    // In name(int), the name is that of a method.
    if (type != null && (member != null || parameters == null)) {
      List<Demand> demands = new ArrayList<>();
      if (isThrown) {
        demands.add(new Demand(Demand.Kind.THROWABLE, "", ""));
      }
      if (member != null && parameters != null) {
        demands.add(new Demand(Demand.Kind.LINKED_METHOD, member, "?".repeat(count(parameters))));
      } else if (member != null) {
        demands.add(new Demand(Demand.Kind.LINKED_MEMBER, member, ""));
      }
      add(type, start + reference.start("type"), demands);
    }
    for (String group : List.of("arguments", "parameters")) {
      Matcher listed = LISTED_TYPE.matcher(Objects.requireNonNullElse(reference.group(group), ""));
      while (listed.find()) {
        String name = listed.group(1).replaceFirst("\\.\\.\\..*", "");
        add(name, start + reference.start(group) + listed.start(1), List.of());
      }
    }
  }

  private static int count(String parameters) {
    int count = parameters.isBlank() ? 0 : 1;
    int depth = 0;
    for (int i = 0; i < parameters.length(); i++) {
      depth += Lexer.depthChange(parameters.charAt(i), '<', '>');
      if (depth == 0 && parameters.charAt(i) == ',') {
        count++;
      }
    }
    return count;
  }

  private void add(String chain, int offset, List<Demand> demands) {
    if (chain.isEmpty() || chain.endsWith(".") || !Names.isCapitalized(chain)) {
      return;
    }
    List<String> segments = Names.segments(chain);
    // For Outer.Inner, the demands concern Inner. All that Outer must have is that member.
    List<Demand> asked =
        segments.size() == 1
            ? demands
            : List.of(new Demand(Demand.Kind.STATIC_NAME, segments.get(1), ""));
    found.add(NameUse.ofType(segments.get(0), offset, asked));
  }

  /** Blanks out the text in which a tag is no tag. */
  private static String withoutLiterals(String comment) {
    StringBuilder prose = new StringBuilder(comment);
    Matcher tag = LITERAL_TAG.matcher(comment);
    for (int end = 0; tag.find(end); ) {
      end = Comments.inlineTagEnd(comment, tag.start(), comment.length());
      prose.replace(tag.start(), end, "~".repeat(end - tag.start()));
    }
    return blank(HTML_COMMENT, prose.toString());
  }

  /** Keeps the length and the lines, so that offsets hold. */
  private static String blank(Pattern pattern, String text) {
    return pattern.matcher(text).replaceAll(match -> match.group().replaceAll("[^\\r\\n]", " "));
  }
}
