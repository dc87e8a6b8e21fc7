package dev.javaimports.edit.javadoc;

import com.google.googlejavaformat.java.javadoc.JavadocFormatter;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.StringJoiner;

/** Runs google-java-format's Javadoc formatter on comments with LF line ends. */
record GoogleFormatter(String indent, int lineLength) {
  /** The library's width is fixed, so a narrower one is had by claiming a deeper indentation. */
  private static final int LIBRARY_LINE_LENGTH = 100;

  private static final int TAB_WIDTH = 4;

  /** The formatter is not always content with its own output. */
  private static final int MOST_ROUNDS = 4;

  /** From 1.37.0 on, the method also takes the line length. */
  private static final Method FORMAT = findFormatMethod();

  private int columns() {
    return lineLength - indent.replace("\t", " ".repeat(TAB_WIDTH)).length();
  }

  /** The room for text after a line's margin. */
  int width() {
    return columns() - " * ".length();
  }

  /** Whether there is more room than the library can fill. */
  boolean isWide() {
    return columns() > LIBRARY_LINE_LENGTH;
  }

  /** The text that the library settles on, or the comment itself if it never does. */
  String settle(String comment) {
    int width = Math.min(columns(), LIBRARY_LINE_LENGTH) - " * ".length();
    String current = comment;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      String next = PlainDoc.isFormatted(current, indent, width) ? current : byLibrary(current);
      if (next.equals(current)) {
        return next;
      }
      current = next;
    }
    return comment;
  }

  String byLibrary(String comment) {
    String formatted;
    try {
      Object[] arguments = {
        comment, Math.max(0, LIBRARY_LINE_LENGTH - columns()), LIBRARY_LINE_LENGTH
      };
      formatted =
          (String) FORMAT.invoke(null, Arrays.copyOf(arguments, FORMAT.getParameterCount()));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof LinkageError || e.getCause() instanceof OutOfMemoryError) {
        throw (Error) e.getCause();
      }
      return comment; // The library fails on some bad HTML, which must not fail the file.
    }
    if (formatted.equals(comment)) {
      return comment;
    }
    // Like the whole-file formatter, give every line this indentation and no trailing spaces.
    StringJoiner lines = new StringJoiner("\n" + indent + " ");
    for (String line : formatted.split("\n", -1)) {
      if (!line.stripLeading().startsWith(lines.length() == 0 ? "/" : "*")) {
        return comment;
      }
      lines.add(line.substring(0, DocText.skipBack(line, line.length(), " \t")).stripLeading());
    }
    return lines.toString();
  }

  private static Method findFormatMethod() {
    for (Method method : JavadocFormatter.class.getMethods()) {
      if (method.getName().equals("formatJavadoc") && method.getParameterCount() <= 3) {
        return method;
      }
    }
    throw new LinkageError("this version of google-java-format has no formatJavadoc method");
  }
}
