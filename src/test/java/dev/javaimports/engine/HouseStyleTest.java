package dev.javaimports.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.files.FileStore;
import dev.javaimports.options.Options;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.RestOfProject;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.testing.Given;
import dev.javaimports.testing.House;
import dev.javaimports.testing.Mutations;
import dev.javaimports.testing.Runner;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default format learns a project's habits, and mends only what is out of line. */
class HouseStyleTest {
  private static final String SLOPPY =
      """
          /** Couples two wagons, after it has made sure that both stand still and that nobody is left between their buffers or under them.
           *
          * <p>The brakes
           * stay on.</p>
             * @param first the wagon in front
           * @param following the wagon behind, which may be one of another railway and then needs the adapter from the shed by the gate
           * @return whether
           *   it worked \s
           */
          void couple() {}
      """;

  private static final String IN_GOOGLES =
      """
          /**
           * Stops.
           *
           * <p>At once.
           *
           * @param a one
           * @param bc two
           */
          void stop() {}

          /** Goes. */
          void go() {}
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path directory) {
    bench = new Workbench(directory);
  }

  @Test
  void followsAWideStyle() throws IOException {
    assertThat(fixedAmong(House.ALIGNED, SLOPPY))
        .isEqualTo(
            """
                /**
                 * Couples two wagons, after it has made sure that both stand still and that nobody is left between their buffers or
                 * under them.
                 * <p>
                 * The brakes
                 * stay on.
                 * </p>
                 *
                 * @param first     the wagon in front
                 * @param following the wagon behind, which may be one of another railway and then needs the adapter from the shed
                 *                  by the gate
                 * @return whether
                 *         it worked
                 */
                void couple() {}
            """);
  }

  @Test
  void followsANarrowStyleWithTabs() throws IOException {
    assertThat(fixedAmong(House.TIGHT, SLOPPY.replace("    void", "\tvoid")))
        .isEqualTo(
            """
            \t/**
            \t * Couples two wagons, after it has made sure that both stand still and that
            \t * nobody is left between their buffers or under them.
            \t * <p>The brakes
            \t * stay on.</p>
            \t * @param first the wagon in front
            \t * @param following the wagon behind, which may be one of another railway
            \t * and then needs the adapter from the shed by the gate
            \t * @return whether
            \t * it worked
            \t */
            \tvoid couple() {}
            """);
  }

  @Test
  void addsNoAsterisksWhereTheProjectHasNone() throws IOException {
    String words = "Counts the axles of the train. ".repeat(4).strip();
    assertThat(fixedAmong(House.BARE, "    /** " + words + " */\n    int axles;\n"))
        .isEqualTo(
            """
                /**
                 Counts the axles of the train. Counts the axles of the train. Counts the axles of the train.
                 Counts the axles of the train.
                 */
                int axles;
            """);
  }

  @Test
  void addsAsterisksWhereTheProjectHasThem() throws IOException {
    assertThat(
            fixedAmong(
                House.ALIGNED,
                "    /** Counts the axles\n        of the train. */\n    int axles;\n"))
        .isEqualTo(
            "    /**\n     * Counts the axles\n     * of the train.\n     */\n    int axles;\n");
  }

  @Test
  void leavesAnAddressThatFitsNoLine() throws IOException {
    String members =
        "    /**\n     * Source: http://localhost/" + "a".repeat(120) + "\n     */\n    int a;\n";
    assertThat(fixedAmong(House.ALIGNED, members)).isEqualTo(members);
  }

  /** Checkstyle's usual rule asks for four columns too. */
  @Test
  void aNewLineOfATagIsIndentedByFourUnlessSeveralCommentsSayOtherwise() throws IOException {
    String members = "    /**\n     * Counts.\n     * @return %s\n     */\n    int a;\n";
    for (int i = 0; i < 20; i++) {
      bench.write(
          "A" + i + ".java",
          House.classOf("A" + i, members.formatted(i < 2 ? "the\n     * axles" : "all")));
    }
    bench.options.put("lineLength", "40");
    bench.write(
        "Odd.java", House.classOf("Odd", members.formatted("the axles of the whole train")));
    bench.fix();
    assertThat(bench.read("Odd.java")).contains("whole\n     *     train\n");
  }

  @Test
  void putsAShortCommentOnOneLineWhereThatIsTheHabit() throws IOException {
    assertThat(fixedAmong(House.TIGHT, "\t/**\n\t * Stops.\n\t */\n\tvoid stop() {}\n"))
        .isEqualTo("\t/** Stops. */\n\tvoid stop() {}\n");
  }

  @Test
  void movesAnOpenerThatIsOutOfLineAndReportsItWhereItStood() throws IOException {
    House.ALIGNED.build(bench.sources, 20);
    bench.write(
        "Odd.java", House.classOf("Odd", "      /**\n     * Stops.\n     */\n    int a;\n"));
    assertThat(bench.messages(bench.fix()))
        .containsExactly("Odd.java:4:7: Javadoc is not formatted");
    assertThat(bench.read("Odd.java")).contains("{\n    /**\n     * Stops.\n     */\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import java.io.File;\n\n",
        "import java.io.File;\n",
        "import java.io.File;",
        "",
        "\n\n"
      })
  void straightensAClassCommentWhileTheImportsAboveItChange(String imports) throws IOException {
    House.ALIGNED.build(bench.sources, 20);
    bench.write(
        "Odd.java", "package yard;\n" + imports + "  /**\n * Odd.\n */\nclass Odd { UUID id; }\n");
    bench.fix();
    assertThat(bench.read("Odd.java"))
        .contains("import java.util.UUID;\n")
        .endsWith("\n/**\n * Odd.\n */\nclass Odd { UUID id; }\n");
    assertThat(bench.messages(bench.check())).isEmpty();
  }

  @Test
  void breaksOnlyTheLinesThatAreTooLong() throws IOException {
    String comment =
        """
            /**
             * A short line
             * stays.
             * This line goes on for so long that it passes the hundred and twenty columns which the project allows for its own lines,
             * and so its last words move down.
             * See the {@link String#regionMatches(boolean, int, String, int, int) method that this one calls for each of the pairs}.
             * <pre>
             * callWithAVeryLongLine(thatIsCodeAndSoIsNeverBroken, howeverFarItGoesBeyondTheWidth, ofTheProjectThatItStandsIn, atAll);
             * </pre>
             */
            void run() {}
        """;
    assertThat(fixedAmong(House.ALIGNED, comment))
        .isEqualTo(
            comment
                .replace("own lines,\n     * and", "own\n     * lines, and")
                .replace("See the {@link", "See the\n     * {@link"));
  }

  @ParameterizedTest
  @EnumSource
  void leavesWhatTheFormatJavadocLeaves(House house) throws IOException {
    String byHand =
        "    /**\n   * Steps:\n     * 1. stop\n     * 2. go \n     */\n    int steps;\n";
    bench.options.put("lineLength", "100");
    house.build(bench.sources, 20);
    bench.write("Odd.java", House.classOf("Odd", IN_GOOGLES + byHand));
    assertThat(bench.messages(bench.check())).noneMatch(message -> message.startsWith("Odd"));
  }

  @Test
  void aHabitNeedsAClearMajority() throws IOException {
    String noGap = "    /**\n     * Stops.\n     * @param a one\n     */\n    void stop() {}\n";
    House.ALIGNED.build(bench.sources, 20);
    for (int i = 0; i < 4; i++) {
      bench.write("Odd" + i + ".java", House.classOf("Odd" + i, noGap));
      assertThat(bench.messages(bench.check())).hasSize(i < 2 ? i + 1 : 0);
    }
  }

  @Test
  void trailingSpaceIsLeftWhereManyFilesHaveIt() throws IOException {
    String spaced =
        "    /**\n     * Stops.\n     * \n     * @param a one\n     */\n    void a() {}\n";
    House.ALIGNED.build(bench.sources, 20);
    for (int i = 0; i < 4; i++) {
      bench.write("Odd" + i + ".java", House.classOf("Odd" + i, spaced));
      assertThat(bench.messages(bench.check())).hasSize(i < 2 ? i + 1 : 0);
    }
  }

  @Test
  void htmlMayTouchTheAsteriskWhereManyFilesWriteItSo() throws IOException {
    String touching =
        "    /**\n     * Stops.\n     *<ul>\n     *<li>%s\n     *</ul>\n     */\n    int a;\n";
    House.ALIGNED.build(bench.sources, 20);
    for (int i = 0; i < 4; i++) {
      bench.write("Odd" + i + ".java", House.classOf("Odd" + i, touching.formatted("now")));
      assertThat(bench.messages(bench.check())).hasSize(i < 2 ? i + 1 : 0);
    }
    bench.options.put("lineLength", "120");
    String full = "ab ".repeat(36);
    assertThat(fixedAmong(House.ALIGNED, touching.formatted(full + "/path")))
        .isEqualTo(touching.formatted(full.strip() + "\n     * /path"));
  }

  @Test
  void aNewLineOfAnAlignedParameterKeepsToItsColumn() throws IOException {
    String members =
        "    /**\n     * Counts.\n     * @param a   %s\n     * @param bcd two\n     */\n    int a;\n";
    for (int i = 0; i < 20; i++) {
      bench.write("A" + i + ".java", House.classOf("A" + i, members.formatted("one")));
    }
    bench.options.put("lineLength", "40");
    bench.write(
        "Odd.java", House.classOf("Odd", members.formatted("the axles of the whole train")));
    bench.fix();
    assertThat(bench.read("Odd.java")).contains("whole\n     *            train\n");
  }

  @Test
  void anEndTagFollowsItsStartTagOntoALineOfItsOwn() throws IOException {
    String members = "    /**\n     * Counts.\n     * <p>%s\n     */\n    int a;\n";
    for (int i = 0; i < 20; i++) {
      bench.write("A" + i + ".java", House.classOf("A" + i, members.formatted("\n     * All.")));
    }
    bench.write("Odd.java", House.classOf("Odd", members.formatted("All.</p>")));
    bench.fix();
    assertThat(bench.read("Odd.java")).contains(members.formatted("\n     * All.\n     * </p>"));
  }

  @Test
  void aCommentThatGetsANewFrameLosesAStrayAsteriskBeforeItsEnd() throws IOException {
    assertThat(fixedAmong(House.ALIGNED, "    /** Counts\n     * axles.\n     * */\n    int a;\n"))
        .isEqualTo("    /**\n     * Counts\n     * axles.\n     */\n    int a;\n");
  }

  /** New further lines are votes too, and these ones make the habit clear. */
  @Test
  void aHabitThatTheFixItselfMakesClearHoldsFromTheFirstRun() throws IOException {
    bench.options.put("lineLength", "60");
    String tag = "  /**\n   * Stops.\n   * @return %s\n   */\n  int a%d() { return 0; }\n";
    for (int i = 0; i < 24; i++) {
      String text = i == 0 ? "a\n   * b" : i < 5 ? "a\n   *   b" : "long words ".repeat(6).strip();
      bench.write("A" + i + ".java", House.classOf("A" + i, tag.formatted(text, i)));
    }
    bench.fix();
    assertThat(bench.read("A0.java")).contains("@return a\n   *   b");
    assertThat(bench.messages(bench.check())).isEmpty();
  }

  @Test
  void aProjectInGooglesStyleOrWithFewCommentsGetsGoogles() throws IOException {
    bench.options.put("format", "javadoc");
    bench.write("Odd.java", House.classOf("Odd", SLOPPY));
    List<String> googles = outcomeOfOdd();
    assertThat(googles).last().asString().contains("<p>The brakes stay on.");
    bench.options.remove("format");
    House.ALIGNED.build(bench.sources, 1);
    assertThat(outcomeOfOdd()).isEqualTo(googles);
    House.GOOGLE.build(bench.sources, 30);
    assertThat(outcomeOfOdd()).isEqualTo(googles);
  }

  @Test
  void commentsFromATemplateDoNotMakeAProjectGoogles() throws IOException {
    House.GOOGLE.build(bench.sources, 12);
    String signed = "  /**\n   *\n   * @author kim\n   */\n  int a;\n";
    for (int i = 0; i < 3; i++) {
      bench.write("Odd" + i + ".java", House.classOf("Odd" + i, signed));
    }
    assertThat(bench.messages(bench.check())).isEmpty();
  }

  @Test
  void commentsThatLookAlikeInEveryStyleDoNotMakeAProjectGoogles() throws IOException {
    String plain = "  /**\n   * A wagon.\n   *\n   * @author kim\n   */\n  int a;\n";
    for (int i = 0; i < 40; i++) {
      bench.write("A" + i + ".java", House.classOf("A" + i, plain));
    }
    bench.write("Odd.java", House.classOf("Odd", "  /**\n   * Short.\n   */\n  int a;\n"));
    assertThat(bench.messages(bench.check())).isEmpty();
  }

  @Test
  void theFormatJavadocIgnoresTheHouse() throws IOException {
    House.ALIGNED.build(bench.sources, 20);
    bench.options.put("format", "javadoc");
    bench.fix();
    assertThat(bench.read("ALIGNED0.java")).contains("/** Rings the bell. */");
  }

  @Test
  void oneFileGetsTheStyleThatAFullRunGivesIt() throws IOException {
    House.TIGHT.build(bench.sources, 300);
    Path odd = bench.write("Odd.java", House.classOf("Odd", SLOPPY));
    assertThat(outcomeOfOdd()).hasSize(2).isEqualTo(bench.outcomeOf(odd, file -> true));
  }

  @Test
  void readsABoundedSampleOnceAndAgainWhenItChanges() throws IOException {
    House.TIGHT.build(bench.sources, 600);
    Path odd = bench.write("Odd.java", House.classOf("Odd", SLOPPY));
    Set<Path> read = ConcurrentHashMap.newKeySet();
    FileStore disk = FileStore.disk();
    // The disk gives no stamp to a file that is as new as these.
    FileStore stamped =
        new FileStore() {
          @Override
          public List<Path> list(Path directory, Consumer<String> warnings) {
            return disk.list(directory, warnings);
          }

          @Override
          public long stampOf(Path file) {
            return file.toFile().length();
          }

          @Override
          public int readStart(Path file, byte[] buffer) throws IOException {
            return disk.readStart(file, buffer);
          }

          @Override
          public byte[] read(Path file) throws IOException {
            read.add(file);
            return disk.read(file);
          }
        };
    Supplier<String> fixed =
        () ->
            new String(
                bench.run(Mode.CHECK, stamped, odd::equals).files().get(0).change().after(),
                bench.encoding);
    String cold = fixed.get();
    assertThat(read).filteredOn(file -> file.toString().endsWith(".java")).hasSizeBetween(100, 201);
    read.clear();
    assertThat(fixed.get()).isEqualTo(cold).contains("@param first the");
    assertThat(read).filteredOn(file -> file.toString().endsWith(".java")).containsExactly(odd);
    for (int i = 0; i < 600; i++) {
      Files.delete(bench.sources.resolve("TIGHT" + i + ".java"));
    }
    House.ALIGNED.build(bench.sources, 20);
    assertThat(fixed.get()).contains("@param first     the");
  }

  @Test
  void aNewModuleFollowsItsNeighbourAndNoticesWhenThatChanges() throws IOException {
    String noGap = "    /**\n     * Stops.\n     * @param a one\n     */\n    void stop() {}\n";
    for (int i = 0; i < 4; i++) {
      bench.write("New" + i + ".java", House.classOf("New" + i, noGap));
    }
    Path other = bench.directory.resolve("other");
    House.TIGHT.build(other, 30);
    assertThat(checkBeside(other)).isEmpty();
    for (String name : Workbench.filesIn(other).keySet()) {
      assertThat(other.resolve(name).toFile().delete()).isTrue();
    }
    House.ALIGNED.build(other, 30);
    assertThat(checkBeside(other)).hasSize(4);
  }

  @Test
  void explainsTheStyleOnce() throws IOException {
    House.ALIGNED.build(bench.sources, 20);
    bench.options.put("explain", "true");
    assertThat(bench.check().files().stream().flatMap(file -> file.explanations().stream()))
        .containsExactly(
            "Javadoc style: the project's, from 40 comments in 20 files",
            "  width: 120 (what nearly all comments and code keep to)",
            "  indentation: spaces (40 of 40 comments)",
            "  margin: asterisks (40 of 40 comments)",
            "  asterisks: under the first asterisk (40 of 40 comments)",
            "  HTML that starts a line: after a space (20 of 20 comments)",
            "  line ends: no trailing space (40 of 40 comments)",
            "  first and last line: without text (40 of 40 comments)",
            "  short comments: on three lines (20 of 20 comments)",
            "  <p>: on a line of its own (20 of 20 comments)",
            "  before <p>: no blank line (20 of 20 comments)",
            "  </p>: on a line of its own (20 of 20 comments)",
            "  before the tags: a blank line (20 of 20 comments)",
            "  @param descriptions: aligned (20 of 20 comments)",
            "  further lines of a tag: under the description (20 of 20 comments)");
  }

  /** The odd comments stand in one file, so that they cannot outvote the house. */
  @ParameterizedTest
  @EnumSource(names = {"ALIGNED", "TIGHT", "BARE"})
  void changesOnlyWhiteSpaceAndSettlesInOneRun(House house) throws IOException {
    List<String> snippets =
        List.of(
            " ",
            "  ",
            "\t",
            "\n",
            "\n *",
            "\n     * ",
            "<p>",
            "</p>",
            "<pre>",
            "</pre>",
            "<li>",
            "<br>",
            "<code>",
            "</code>",
            "{@code ",
            "{@link ",
            "}",
            " @",
            "@see ",
            "*",
            "<a href=\"a b\">",
            "</a>",
            "<",
            " long".repeat(20));
    String body = SLOPPY.substring(SLOPPY.indexOf("/**") + 3, SLOPPY.indexOf("*/"));
    Random random = new Random(1);
    StringBuilder members = new StringBuilder();
    for (int i = 0; i < Mutations.ROUNDS; i++) {
      String mutated = Mutations.of(body, body.length(), snippets, random).replace("*/", "* /");
      members.append("    /**" + mutated + "*/\n    int a" + i + ";\n");
    }
    house.build(bench.sources, 100);
    bench.options.put("lineLength", "120");
    bench.write("Odd.java", House.classOf("Odd", members.toString()));
    assertThat(bench.messages(bench.fix()))
        .hasSizeGreaterThan(Mutations.ROUNDS / 4)
        .allMatch(message -> message.endsWith("Javadoc is not formatted"));
    assertThat(bench.read("Odd.java").replaceAll("[\\s*]", ""))
        .isEqualTo(House.classOf("Odd", members.toString()).replaceAll("[\\s*]", ""));
    assertThat(bench.messages(bench.check())).isEmpty();
  }

  /** Fixes one class among others, none of which may change, and returns its members. */
  private String fixedAmong(House house, String members) throws IOException {
    house.build(bench.sources, 20);
    Map<String, String> others = Workbench.comparable(Workbench.filesIn(bench.sources));
    bench.write("Odd.java", House.classOf("Odd", members));
    bench.fix();
    assertThat(Workbench.comparable(Workbench.filesIn(bench.sources))).containsAllEntriesOf(others);
    assertThat(bench.messages(bench.check())).isEmpty();
    String fixed = bench.read("Odd.java");
    return fixed.substring(fixed.indexOf("{\n") + 2, fixed.lastIndexOf('}'));
  }

  private List<String> outcomeOfOdd() {
    Path odd = bench.sources.resolve("Odd.java");
    return bench.outcomeOf(odd, odd::equals);
  }

  private List<String> checkBeside(Path otherModule) {
    SourceRoot own = SourceRoot.of(bench.sources, bench.encoding);
    List<SourceRoot> project = List.of(own, SourceRoot.of(otherModule, bench.encoding));
    Compilation code =
        new Compilation(
            List.of(own),
            List.of(),
            bench.level,
            List.of(),
            false,
            project,
            List.of(),
            RestOfProject.NONE);
    Options options = Given.options(bench.options);
    Runner engine = new Runner(FileStore.disk());
    return bench.messages(engine.run(code, options, file -> true, Mode.CHECK, Progress.NONE));
  }
}
