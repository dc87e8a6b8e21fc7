package dev.javaimports.cli.arguments;

import java.util.Objects;

/** The text of {@code --help} and {@code --version}. */
public final class Help {
  public static final String TEXT =
      """
      Usage: javaimports [FLAG]... [FILE | FOLDER | @ARGFILE | -]...

      Adds missing Java imports, removes unused ones and formats Javadoc. The result goes
      to standard output, and messages go to standard error. - is standard input.

      What to do
        -w, -r, --replace        Write the files
        --check                  Change nothing; report what needs a fix
        --diff                   Print the changes as a patch
        --warn-only              Exit with 77 instead of 1 on findings
        --install-hook           Check each git commit, with the other flags given
        --uninstall-hook         Remove that check
        --fetch-dependencies     Have Gradle download what the sources need
        -v, --verbose            Also print projects, fixes and timings
        -h, --help, --version

      Which files
        --assume-filename FILE   The name of standard input
        --files-from LIST        Names by line or NUL; - is standard input
        --since REF              Only files changed since the merge base with REF
        --staged                 Check what git's index holds
        --commit REV             Check what a commit holds
        --includes GLOBS, --excludes GLOBS, --files PATHS
        --skip                   Process nothing

      What changes
        --fix-only               Imports only
        --allow-syntax-errors    Add imports to a file that does not parse
        --format STYLE           none; Javadoc in the project's style (project) or in
                                 Google's (javadoc); the whole file in google or aosp
        --default-format STYLE   The format where the project sets none (project; google
                                 to fix one file among sources in Google's style)
        --order ORDER            keep, google, aosp, intellij, eclipse, groups, or a file
        --line-length N          The width of Javadoc (the project's own, else 100)
        --format-markdown        Wrap /// comments too
        --wildcards keep|expand
        --add-missing=false, --remove-unused=false, --shorten-qualified
        --repair                 Replace imports of classes that have moved
        --add-for-javadoc, --remove-redundant
        --prefer PATTERNS        Names that win a tie
        --deny PATTERNS          Names that are never added
        --forbid PATTERNS        Names that fail a check; each may have =REASON
        --moves OLD=NEW,...      Names to replace, or a file of such lines

      The project (by default, the Maven, Gradle or Bazel project around each file)
        --class-path PATH        Jars and class folders; turns discovery off
        --source-path PATH       Source folders and files; turns discovery off
        --release N              The Java version that the code is compiled for
        --build-tool             Ask Gradle or Bazel, which run the build's scripts.
                                 Other runs use the answer that they last gave
        --gradle=false           Neither start Gradle nor use an earlier answer
        --repository FOLDER      The local Maven repository
        --encoding CHARSET       The project's, else UTF-8
        --cache-directory FOLDER

      Findings
        --fail-on-violation=false, --fail-on-unresolved
        --explain                Print the evidence for each choice
        --reports FORMATS        sarif, checkstyle, github, patch
        --report-directory FOLDER  (target/javaimports)

      Telemetry, to a Datadog agent
        --metrics-enable, --tracing-enable, --telemetry-enable (both)
        --metrics-datadog-host HOST (localhost), --metrics-datadog-port PORT (8125)

      A flag may have one dash or two, and takes its value after = or a space.
      Exit codes: 0 clean or fixed, 1 findings or a file that could not be processed,
      2 wrong usage, 77 findings under --warn-only.\
      """;

  private Help() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Help.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
