package dev.javaimports.edit.javadoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Text in a comment that is not for Javadoc: markers, other tools' tags, and licences. */
final class ToolText {
  private static final List<String> MARKERS =
      List.of(
          "@generated",
          "-user-doc",
          "-model-doc",
          "NOSONAR",
          "CHECKSTYLE",
          "NOPMD",
          "CPD-O",
          "CSOFF",
          "CSON:",
          "NOCS",
          "NOLINT",
          "noinspection",
          "$NON-NLS",
          "@formatter:",
          "spotless:",
          "tag::",
          "end::",
          "START SNIPPET",
          "END SNIPPET",
          "[START ",
          "[END ",
          "LINT.IfChange",
          "LINT.ThenChange",
          "@start",
          "@swagger",
          "@openapi",
          "@api ",
          "$Id:",
          "$Header:",
          "$Log:",
          "mbg.generated",
          "mbggenerated",
          "GEN-BEGIN",
          "GEN-END",
          "DO NOT EDIT");

  private static final List<String> LICENCE_PHRASES =
      List.of(
          "licensed under",
          "licensed to the",
          "spdx-",
          "all rights reserved",
          "permission is hereby granted",
          "permission to use, copy",
          "redistribution and use",
          "is free software",
          "without warrant",
          "any warranty",
          "general public license",
          "subject to the terms of",
          "under the terms of",
          "source code is governed by");
  private static final Pattern COPYRIGHT =
      Pattern.compile("copyright:? ?(\\(c\\)|©|&copy;|\\d{4})|(©|\\(c\\)) ?\\d{4}");

  /**
   * The formatter would tear the snippet out of <code>Use it so: {&#64;snippet file="a"}</code>.
   */
  private static final Pattern INLINE_SNIPPET = Pattern.compile("(?<=\\S )\\{@snippet[^:}]*+}");

  /** Tags whose bodies are prose. */
  private static final Set<String> JAVADOC_TAGS =
      Set.of(
          "author",
          "deprecated",
          "exception",
          "hidden",
          "param",
          "provides",
          "return",
          "returns",
          "see",
          "serial",
          "serialData",
          "serialField",
          "since",
          "spec",
          "throws",
          "uses",
          "version",
          "apiNote",
          "implNote",
          "implSpec",
          "jls",
          "jvms",
          "note",
          "todo");

  private ToolText() {}

  static boolean isAtRisk(DocText before, String after) {
    if (containsAny(before.text(), MARKERS)
        || isLicence(before.text())
        || INLINE_SNIPPET.matcher(before.text()).find()) {
      return true;
    }
    List<String> foreign = foreignTagLines(before);
    return !foreign.isEmpty() && !foreign.equals(foreignTagLines(DocText.of(after)));
  }

  /**
   * As in {@code Copyright 2020} or {@code SPDX-License-Identifier}, wherever the comment stands.
   */
  private static boolean isLicence(String text) {
    StringBuilder joined = new StringBuilder();
    for (String line : text.split("\n", -1)) {
      joined.append(line.strip()).append(' ');
    }
    String words = joined.toString().toLowerCase(Locale.ROOT);
    return containsAny(words, LICENCE_PHRASES)
        || (containsAny(words, List.of("copyright", "©", "(c)"))
            && COPYRIGHT.matcher(words).find());
  }

  static boolean containsAny(String text, List<String> parts) {
    for (String part : parts) {
      if (text.contains(part)) {
        return true;
      }
    }
    return false;
  }

  /** The lines of tags such as {@code @apiParam}, whose tools may depend on the line breaks. */
  private static List<String> foreignTagLines(DocText doc) {
    List<String> lines = new ArrayList<>();
    boolean isForeign = false;
    for (String line : doc.prose()) {
      String words = line.strip();
      if (DocText.startsTag(words)) {
        isForeign = !JAVADOC_TAGS.contains(words.substring(1).replace('\t', ' ').split(" ", 2)[0]);
      }
      if (isForeign && !words.isEmpty()) {
        lines.add(line.stripTrailing());
      }
    }
    return lines;
  }
}
