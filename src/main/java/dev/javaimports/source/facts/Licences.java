package dev.javaimports.source.facts;

import java.util.regex.Pattern;

/**
 * Tells a licence such as {@code Copyright 2020 Acme} from the Javadoc of a file's first type.
 */
public final class Licences {
  private static final Pattern LICENCE =
      Pattern.compile(
          "(?i)\\bcopyright\\b|\\blicensed (under|to)\\b|\\bSPDX-License|\\ball rights reserved\\b|\\blicen[cs]e\\b.*\\b(terms|version|file)\\b|\\b(under|of) the .*\\blicen[cs]e\\b|©");

  private Licences() {}

  public static boolean isLicence(String comment) {
    return LICENCE.matcher(comment).find();
  }
}
