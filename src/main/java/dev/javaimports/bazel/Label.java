package dev.javaimports.bazel;

/**
 * The name of a target, split into its parts.
 *
 * @param repository empty for the main one. Otherwise as Bazel prints it: a WORKSPACE or apparent
 *     name such as {@code maven}, or a canonical Bzlmod name with {@code ~} (Bazel 6 and 7) or
 *     {@code +} (Bazel 8) between its parts
 */
record Label(String repository, String packagePath, String name) {
  static Label parse(String text) {
    int slashes = text.indexOf("//");
    int start = text.startsWith("@@") ? 2 : text.startsWith("@") ? 1 : 0;
    if (slashes < 0) {
      return new Label(text.substring(start), "", text.substring(start));
    }
    String rest = text.substring(slashes + 2);
    int colon = rest.indexOf(':');
    return new Label(
        text.substring(start, slashes),
        colon < 0 ? rest : rest.substring(0, colon),
        rest.substring((colon < 0 ? rest.lastIndexOf('/') : colon) + 1));
  }

  boolean isExternal() {
    return !repository.isEmpty();
  }

  /** The path of a file with this label below the root of its repository. */
  String path() {
    return packagePath.isEmpty() ? name : packagePath + "/" + name;
  }
}
