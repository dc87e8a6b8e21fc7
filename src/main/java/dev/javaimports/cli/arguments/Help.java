package dev.javaimports.cli.arguments;

import dev.javaimports.options.Option;
import java.util.Objects;

/** The text of {@code --help} and {@code --version}. */
public final class Help {
  private static final String HEAD =
      """
      Usage: javaimports [FLAG]... [FILE | FOLDER | @ARGFILE | -]...

      Adds missing Java imports, removes unused ones and formats Javadoc. The result goes
      to standard output, and messages go to standard error. - is standard input.
      """;

  private static final String FOOT =
      """

      A flag may have one dash or two, and takes its value after = or a space. Defaults
      are in brackets. To turn a switch off, add =false or the prefix no-.
      Exit codes: 0 clean or fixed, 1 findings or a file that could not be processed,
      2 wrong usage, 77 findings under --warn-only.\
      """;

  private Help() {}

  public static String text() {
    StringBuilder text = new StringBuilder(HEAD);
    Option.Topic topic = null;
    for (Option<?> flag : Option.in(Option.Place.FLAG)) {
      if (flag.topic != topic) {
        topic = flag.topic;
        text.append('\n').append(topic.heading).append('\n');
      }
      String byDefault = Objects.requireNonNullElse(flag.byDefault, "");
      boolean isPlain = byDefault.isEmpty() || byDefault.equals("false");
      text.append(
          "  %-28s %s%s\n"
              .formatted(
                  flag.isSwitch() ? flag : flag + " " + flag.type,
                  flag.help,
                  isPlain ? "" : " [" + byDefault + "]"));
    }
    return text + FOOT;
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Help.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
