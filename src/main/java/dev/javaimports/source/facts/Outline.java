package dev.javaimports.source.facts;

import java.util.function.Predicate;

/**
 * A file cut down to what other files can see: no comments, method bodies or private members. The
 * type check reads these instead of whole neighbours, which spares it most of a compilation. An
 * outline need not compile; its own errors are ignored.
 *
 * <p>Members are marked with their names, so that those which nobody mentions can be left out too.
 * That matters, because javac reads the source of every type in every signature that it is given.
 */
public record Outline(String marked) {
  public static final char MEMBER_START = '\1';
  public static final char NAME_END = '\2';
  public static final char MEMBER_END = '\3';

  /** Java source with the wanted members, and those that code can use without naming them. */
  public String source(Predicate<String> isWanted) {
    StringBuilder source = new StringBuilder();
    int position = 0;
    for (int start; (start = marked.indexOf(MEMBER_START, position)) >= 0; ) {
      int nameEnd = marked.indexOf(NAME_END, start);
      int end = marked.indexOf(MEMBER_END, start);
      source.append(marked, position, start);
      if (isWanted.test(marked.substring(start + 1, nameEnd))) {
        source.append(marked, nameEnd + 1, end);
      }
      position = end + 1;
    }
    return source.append(marked, position, marked.length()).toString();
  }
}
