package dev.javaimports.bazel;

import dev.javaimports.buildtool.JavacArguments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A target in the answer to a query.
 *
 * @param type the class of a rule, or {@code source-file} or {@code generated-file}
 * @param path where a file is or will be built; for a rule, the folder of its package
 * @param attributes those of a rule that bear on compiling, or a file's {@link #GENERATOR}
 */
record Node(String label, String type, String path, Map<String, List<String>> attributes) {

  static final String GENERATOR = "generating-rule";

  /** The labels in those attributes of a rule whose meaning is unknown. */
  static final String OTHER_INPUTS = "other-inputs";

  /** Where a build would by convention put a rule's classes. */
  static final String CLASS_JARS = "class-jars";

  TargetKind kind() {
    return TargetKind.of(type);
  }

  boolean isSourceFile() {
    return kind() == TargetKind.SOURCE_FILE;
  }

  boolean isRule() {
    return !isSourceFile() && kind() != TargetKind.GENERATED_FILE;
  }

  /** Bazel splits each of a rule's {@code javacopts} as a shell would, except in {@code $(...)}. */
  JavacArguments javacArguments() {
    List<String> words = new ArrayList<>();
    for (String options : get("javacopts")) {
      Matcher word =
          Pattern.compile("(?:[^\\s'\"$]+|'[^']*'|\"[^\"]*\"|\\$\\([^)]*\\)|\\S)+")
              .matcher(options);
      while (word.find()) {
        words.add(word.group().replace("'", "").replace("\"", ""));
      }
    }
    return JavacArguments.of(words);
  }

  List<String> get(String attribute) {
    return attributes.getOrDefault(attribute, List.of());
  }
}
