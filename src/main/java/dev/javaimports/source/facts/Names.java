package dev.javaimports.source.facts;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Takes dotted names apart. */
public final class Names {
  private Names() {}

  public static String first(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  public static String last(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Everything before the last dot; empty if there is none. */
  public static String parent(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  public static String join(String parent, String child) {
    return parent.isEmpty() ? child : parent + "." + child;
  }

  public static List<String> segments(String name) {
    return Arrays.asList(name.split("\\.", -1));
  }

  /** Whether the name is {@code prefix} or lies inside it. */
  public static boolean isWithin(String name, String prefix) {
    return name.startsWith(prefix)
        && (name.length() == prefix.length() || name.charAt(prefix.length()) == '.');
  }

  public static boolean isCapitalized(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
  }

  public static String capitalized(String name) {
    return name.isEmpty() ? "" : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** The package by convention: the segments before the first capitalized one. */
  public static String presumedPackage(String name) {
    for (int start = 0; start < name.length(); start = name.indexOf('.', start) + 1) {
      if (Character.isUpperCase(name.codePointAt(start))) {
        return name.substring(0, Math.max(0, start - 1));
      } else if (name.indexOf('.', start) < 0) {
        break;
      }
    }
    return name;
  }

  /** Whether a text holds a simple name as a whole word. */
  public static boolean occursIn(String text, String name) {
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      int end = at + name.length();
      if ((at == 0 || !Character.isJavaIdentifierPart(text.charAt(at - 1)))
          && (end == text.length() || !Character.isJavaIdentifierPart(text.charAt(end)))) {
        return true;
      }
    }
    return false;
  }

  /** How many leading segments two names share. */
  public static int sharedSegments(String a, String b) {
    int shared = 0;
    for (int i = 0; i <= a.length() && i <= b.length(); i++) {
      char left = i < a.length() ? a.charAt(i) : '.';
      if (left != (i < b.length() ? b.charAt(i) : '.')) {
        break;
      }
      shared += left == '.' ? 1 : 0;
    }
    return shared;
  }

  /** Whether two names differ only in case, or also by one wrong, missing or swapped letter. */
  public static boolean differBySlip(String one, String other) {
    int start = 0;
    int end = one.length();
    int otherEnd = other.length();
    while (start < end && start < otherEnd && one.regionMatches(true, start, other, start, 1)) {
      start++;
    }
    while (end > start
        && otherEnd > start
        && one.regionMatches(true, end - 1, other, otherEnd - 1, 1)) {
      end--;
      otherEnd--;
    }
    boolean isSwap =
        end - start == 2
            && otherEnd == end
            && one.regionMatches(true, start, other, start + 1, 1)
            && one.regionMatches(true, start + 1, other, start, 1);
    return isSwap || (Math.max(end, otherEnd) - start <= 1 && !one.equals(other));
  }

  /** Whether a name has no lower-case letter, as {@code MAX_SIZE}. */
  public static boolean isConstantCase(String name) {
    return name.equals(name.toUpperCase(Locale.ROOT));
  }

  /** Whether a name is spelt as that of a class is, as {@code OrderLine}. */
  public static boolean isCamelCase(String name) {
    return isCapitalized(name) && !isConstantCase(name);
  }

  /** The whole words of a text, which are quicker to ask than the text is for many names. */
  public static Set<String> wordsIn(String text) {
    Set<String> words = new HashSet<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = start;
      while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
        end++;
      }
      if (end > start) {
        words.add(text.substring(start, end));
      }
    }
    return words;
  }

  /** At most some leading segments: {@code org.junit} is two of {@code org.junit.rules.Timeout}. */
  public static String leading(String name, int segments) {
    int end = name.indexOf('.');
    for (int i = 1; i < segments && end >= 0; i++) {
      end = name.indexOf('.', end + 1);
    }
    return end < 0 ? name : name.substring(0, end);
  }
}
