package dev.javaimports.resolve.unseen;

import dev.javaimports.files.FileStore;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.SourceText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The packages and classes that a generator's configuration and schemas name. No language is
 * parsed: they all put a package after a word such as {@code package} or {@code namespace}, and a
 * type after one such as {@code enum} or {@code name}.
 */
final class GeneratedNames {
  private static final Pattern SCHEMA =
      Pattern.compile(
          ".*\\.(g4?|jjt?|jtb|j?flex|cup|y|atg|sablecc|avsc|avdl|avpr|thrift|fbs|capnp|xsd|xjb|wsdl|graphqls?|idl|asn1?|mdo|ecore|smithy)");

  /** A schema names its package at the start, and a large grammar takes long to search. */
  private static final int START_BYTES = 32 << 10;

  private static final String DOTTED = "[a-z][\\w]*+(?:\\.[a-z]\\w*+)*+";

  /** As in {@code package a.b;}, {@code "namespace": "a.b"} and {@code namespace java a.b}. */
  private static final Pattern PACKAGE =
      Pattern.compile(
          "(?<![\\w.-])(?![\\w.-]*(?i:packages|clude|port|scan|private|allow))"
              + "(?:[\\w.-]{0,40}(?i:package|namespace|pkg)\\w{0,20}|-p)"
              + "(?:\\s++name|\\s++java\\b|\\.set)?[\\s\"'=:(,>]{1,12}+("
              + DOTTED
              + ")(?![\\w:/-]|\\.[\\w*])");

  private static final Pattern TYPE =
      Pattern.compile(
          "\\b(?:class|interface|enum|record|[cC]lassName|name|type|input|service|struct|table|union|exception|PARSER_BEGIN)"
              + "[\\s\"'=:(>]{1,12}+((?:"
              + DOTTED
              + "\\.)?[A-Z]\\w*+)");

  /** What a parser generator appends to the name of its grammar, as in {@code SumBaseListener}. */
  private static final Pattern HELPER_SUFFIX =
      Pattern.compile("(?<=.)(Base)?(Lexer|Parser|Listener|Visitor|Constants|TokenManager)$");

  final Set<String> packages = new HashSet<>();

  /** The classes that the configuration names with their package. */
  final Set<String> qualified = new HashSet<>();

  /** Whether the configuration speaks of generated sources, or of a specification to fetch. */
  final boolean mentionsSources;

  private final Set<String> declared = new HashSet<>();

  /** Takes each input with the package that its folder spells. */
  GeneratedNames(String configuration, Map<Path, String> inputs, FileStore store) {
    mentionsSources =
        configuration.matches(
            "(?is).*(generated-(test-)?sources|SourceRoot|srcDir|<src |\\.java\\b|spec \"|jdbc:).*");
    read(configuration, type -> (type.contains(".") ? qualified : declared).add(type));
    Pattern.compile("(\\w+)\\.java\\b")
        .matcher(configuration)
        .results()
        .forEach(file -> declared.add(file.group(1)));
    inputs.forEach((file, folder) -> addInput(file, folder, store));
    packages.remove("");
  }

  private void addInput(Path file, String folder, FileStore store) {
    String name = String.valueOf(file.getFileName());
    // A Java file is found wherever it lies, and a class file is no input to generate from.
    declared.add(name.matches(".*\\.(java|class)") ? "" : Names.first(name));
    packages.add(isSchema(file) || name.contains(".java.") ? folder : "");
    try {
      byte[] start = new byte[isSchema(file) ? START_BYTES : 0];
      byte[] schema = Arrays.copyOf(start, start.length == 0 ? 0 : store.readStart(file, start));
      read(
          SourceText.decode(schema, StandardCharsets.UTF_8).text(),
          type -> declared.add(Names.last(type)));
    } catch (IOException ignored) {
      // The generator could not read it either.
    }
  }

  static boolean isSchema(Path file) {
    return SCHEMA.matcher(String.valueOf(file.getFileName())).matches();
  }

  private void read(String text, Consumer<String> types) {
    PACKAGE.matcher(text).results().forEach(found -> packages.add(found.group(1)));
    TYPE.matcher(text).results().forEach(found -> types.accept(found.group(1)));
  }

  boolean declares(String name) {
    return declared.contains(name)
        || declared.contains(HELPER_SUFFIX.matcher(name).replaceFirst(""));
  }
}
