package dev.javaimports.cli;

import static dev.javaimports.cli.Desk.CART;
import static dev.javaimports.cli.Desk.FAULTY;
import static dev.javaimports.cli.Desk.FIXED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the command line finds a file's project, and which files a folder stands for. */
class ProjectsIT {
  private static final String USES_MONEY = "package shop;\n\nclass Cart { Money total; }\n";
  private static final String MONEY = "package bank; public class Money {}";

  private Desk desk;

  @BeforeEach
  void createDesk(@TempDir Path temporary) {
    desk = Desk.in(temporary);
  }

  private static String dependsOn(String name) {
    return "<dependencies><dependency><groupId>shop</groupId><artifactId>"
        + (name + "</artifactId><version>1</version></dependency></dependencies>");
  }

  private void writeReactor() {
    String modules = "<modules><module>app</module><module>bank</module></modules>";
    desk.write("pom.xml", Desk.pom("all", "<packaging>pom</packaging>" + modules));
    desk.write("app/pom.xml", Desk.pom("app", dependsOn("bank")));
    desk.write(
        "bank/pom.xml",
        Desk.pom("bank", "<properties><javaimports.format>aosp</javaimports.format></properties>"));
    desk.write("bank/src/main/java/bank/Money.java", "package bank; public class Money { int a; }");
    desk.write("app/" + CART, USES_MONEY);
  }

  @Test
  void aFolderStandsForWhatThePluginWouldTakeUnderEachModulesOptions() {
    writeReactor();
    List<String> others =
        List.of(
            "app/target/generated-sources/lists/shop/Generated.java",
            "app/src/test/resources/Fixture.java",
            "app/src/it/sample/" + CART);
    others.forEach(name -> desk.write(name, FAULTY.replace("Cart", "Other")));
    desk.write("app/src/it/sample/pom.xml", Desk.pom("sample", ""));

    Desk.Result check = desk.sh("cd .. && javaimports --check work").expect(1);
    assertThat(check.err()).contains("2 of 2 files");
    assertThat(desk.sh("find . -type f | javaimports --check --files-from -").expect(1).err())
        .contains("2 of 2 files");
    desk.sh("cd .. && " + check.printedCommand()).quietOutput();

    assertThat(desk.read("app/" + CART)).contains("import bank.Money;", "{ Money total; }");
    assertThat(desk.read("bank/src/main/java/bank/Money.java")).contains("\n    int a;");
    desk.sh("javaimports -w .").quietOutput();
    assertThat(others).allMatch(name -> desk.read(name).contains("java.io.File"));
    assertThat(desk.sh("javaimports --check app/target").expect(0).err())
        .contains("holds no source root");
  }

  @Test
  void aNamedFileOutsideEveryRootSeesItsModule() {
    writeReactor();
    desk.write("app/scripts/Report.java", "class Report { Money total; }\n");

    assertThat(desk.sh("javaimports --fix-only app/scripts/Report.java").quietOutput())
        .startsWith("import bank.Money;");
  }

  @Test
  void aLinkFromOutsideLeadsIntoTheProject() {
    writeReactor();
    desk.files().link("../shortcut", "work/app/src/main/java");

    assertThat(desk.sh("cd .. && javaimports --fix-only shortcut/shop/Cart.java").quietOutput())
        .contains("import bank.Money;");
  }

  @Test
  void jarsComeFromTheNamedRepository() {
    desk.write("pom.xml", Desk.pom("app", dependsOn("bank")));
    desk.write(CART, USES_MONEY);
    String command = "javaimports --fix-only --repository=repository " + CART;
    assertThat(desk.sh(command).expect(0).err()).contains("mvn dependency:get");

    desk.write("repository/shop/bank/1/bank-1.pom", Desk.pom("bank", ""));
    desk.library("repository/shop/bank/1/bank-1.jar", "bank.Money");

    assertThat(desk.sh(command).quietOutput()).contains("import bank.Money;");
  }

  @ParameterizedTest
  @ValueSource(strings = {" env.STYLE ", "\n\tenv.STYLE\n", "<![CDATA[env.STYLE]]>"})
  void theCachedModelFollowsAVariableThatActivatesAProfile(String name) {
    desk.write(
        "pom.xml",
        Desk.pom(
            "app",
            ("<profiles><profile><id>p</id><activation><property><name>" + name + "</name>")
                + "</property></activation><properties><javaimports.skip>true</javaimports.skip>"
                + "</properties></profile></profiles>"));
    desk.write(CART, FAULTY);

    desk.sh("javaimports --check .").expect(1);
    desk.sh("STYLE=any javaimports --check .").expect(0);
  }

  @Test
  void theCachedModelFollowsAVariableInTheStandingArguments() {
    desk.write(".mvn/maven.config", "-Dlenient=${env.LENIENT}");
    desk.write(
        "pom.xml",
        Desk.pom(
            "app", "<properties><javaimports.skip>${lenient}</javaimports.skip></properties>"));
    desk.write(CART, FAULTY);

    desk.sh("LENIENT=false javaimports --check .").expect(1);
    desk.sh("LENIENT=true javaimports --check .").expect(0);
  }

  @Test
  void aBrokenPomSparesOtherProjects() {
    desk.write("broken/pom.xml", "<project>");
    desk.write("broken/" + CART, FAULTY);
    desk.write("sound/" + CART, FAULTY);

    assertThat(desk.sh("javaimports --fix-only -w .").expect(1).err()).contains("broken/pom.xml");
    assertThat(desk.read("sound/" + CART)).isEqualTo(FIXED);
    assertThat(desk.read("broken/" + CART)).isEqualTo(FAULTY);
  }

  @Test
  void aPomAboveACloneDoesNotHideItsFiles() {
    desk.write("pom.xml", Desk.pom("unrelated", ""));
    desk.files().init("clone").write(CART, FAULTY);

    desk.sh("cd clone && javaimports --check .").expect(1);
  }

  @Test
  void givenPathsAreTheWholeView() {
    desk.write("pom.xml", "not read");
    desk.write(CART, "package shop;\n\nclass Cart { Money a; Item b; Label c; HexFormat d; }\n");
    desk.library("libs/bank.jar", "bank.Money");
    desk.write("more/stock/Item.java", "package stock; public class Item {}");
    desk.write("Label.java", "package print; public class Label {}");

    assertThat(
            desk.sh(
                    "javaimports --fix-only --class-path 'libs/*' --source-path more:Label.java "
                        + CART)
                .quietOutput())
        .contains("bank.Money;", "stock.Item;", "print.Label;", "java.util.HexFormat;");
    assertThat(desk.sh("javaimports --release 11 -cp libs/bank.jar " + CART).expect(0).err())
        .contains("HexFormat");
    assertThat(desk.sh("javaimports --check --class-path gone.jar " + CART).err())
        .contains("gone.jar: does not exist");
  }

  @Test
  void thePackageLineImpliesARootWithoutTheRootsInsideIt() {
    desk.write("shop/Cart.java", FAULTY.replace("items;", "items; Money total;"));
    desk.write("bank/Money.java", MONEY);
    desk.write("examples/shop/ArrayList.java", "package shop; class ArrayList<T> {}");

    assertThat(desk.sh("javaimports --fix-only shop/Cart.java").quietOutput())
        .contains("import bank.Money;", "import java.util.ArrayList;");
  }

  @Test
  void neighboursCountInSpiteOfAWrongPackageLine() {
    desk.write("Cart.java", FAULTY);
    desk.write("ArrayList.java", "package shop; class ArrayList<T> {}");

    assertThat(desk.sh("javaimports --fix-only Cart.java").quietOutput()).doesNotContain("import");
  }

  @Test
  void gradlesTestsSeeItsMainCodeAndItsOutputIsLeftAlone() {
    desk.write("build.gradle", "");
    desk.write("src/main/java/shop/ArrayList.java", "package shop; class ArrayList<T> {}");
    desk.write("src/test/java/shop/Cart.java", FAULTY);
    desk.write("src/test/resources/Fixture.java", "broken {");
    desk.write("build/generated/Cart.java", FAULTY);

    desk.sh("javaimports --no-gradle --fix-only -w .").expect(0);

    assertThat(desk.read("src/test/java/shop/Cart.java")).doesNotContain("import");
    assertThat(desk.read("build/generated/Cart.java")).isEqualTo(FAULTY);
  }

  @Test
  void thePomsRatchetStopsNeitherAnEditorNorTheFixOfACommit() {
    String since = "<properties><javaimports.since>HEAD</javaimports.since></properties>";
    desk.write("pom.xml", Desk.pom("app", since));
    desk.write(CART, FAULTY);
    desk.files().git("init", "--quiet");
    desk.files().commit();

    desk.sh("javaimports --check .").quietOutput();
    assertThat(desk.sh("javaimports --fix-only - --assume-filename " + CART + " <" + CART).out())
        .isEqualTo(FIXED);
    desk.sh(desk.sh("javaimports --commit HEAD").expect(1).printedCommand()).quietOutput();
    assertThat(desk.read(CART)).isEqualTo(FIXED);
  }

  @Test
  void aBuildThatIsNotReadIsPartlyUnseen() {
    desk.write("settings.gradle", "include 'core', 'app'");
    desk.write("core/src/main/java/shop/Duration.java", "package shop; public class Duration {}");
    desk.write("app/build.gradle", "plugins { id 'java' }");
    desk.write(
        "app/" + CART, "package shop;\n\nclass Cart { Duration a; Connection b; Currency c; }\n");
    String command = "javaimports --no-gradle --fix-only app/" + CART;

    Desk.Result plain = desk.sh(command).expect(0);
    assertThat(plain.out()).containsOnlyOnce("import").contains("java.util.Currency");
    assertThat(plain.err())
        .contains("Left alone: Connection", "--source-path")
        .doesNotContain("spelling", "Duration");

    desk.write("app/build.gradle", "plugins { id 'java'; id 'com.example.schemas' }");
    assertThat(desk.sh(command).expect(0).out()).contains("java.util.Currency");
    desk.write("app/src/main/schemas/money.thrift", "namespace java shop\nenum Currency { EUR }");
    assertThat(desk.sh(command).expect(0).out()).doesNotContain("import");
  }

  @Test
  void theOtherModulesOfABuildThatIsNotReadSupplyImports() {
    desk.write("settings.gradle", "include 'core', 'app'");
    for (String module : List.of("core", "app")) {
      desk.write(module + "/build.gradle", "android { namespace 'shop." + module + "' }");
    }
    desk.write(
        "core/src/main/java/shop/core/Money.java", "package shop.core; public class Money {}");
    desk.write(
        "core/src/test/java/shop/core/Sample.java", "package shop.core; public class Sample {}");
    desk.write(
        "core/src/main/java/shop/core/ui/Tag.java",
        "package shop.core.ui;\nimport android.util.Log;\nimport shop.core.R;\nclass Tag { Log a; R b; }");
    String cart = "app/src/main/java/shop/app/Cart.java";
    desk.write(
        cart, "package shop.app;\n\nclass Cart { Money a; Log b; R c; Currency d; Sample e; }\n");

    Desk.Result result = desk.sh("javaimports --no-gradle --fix-only " + cart).expect(0);

    assertThat(result.out().lines().filter(line -> line.startsWith("import")))
        .containsExactly(
            "import android.util.Log;", "import java.util.Currency;", "import shop.core.Money;");
    assertThat(result.err())
        .containsOnlyOnce("Left alone")
        .contains("Cart.java:3:47: warning: Left alone: Sample");
  }

  @Test
  void aNameThatIsLeftIsInTheReportsAndFailsOnlyABrokenFile() {
    desk.write("pom.xml", Desk.pom("app", ""));
    desk.write(CART, "package shop;\n\nclass Cart extends gone.Base {\n  Entry entry;\n}\n");
    String command = "javaimports --fail-on-unresolved --reports=sarif --report-directory=out ";

    assertThat(desk.sh(command + "--check .").expect(0).err())
        .contains("Cart.java:4:3", "Left alone: Entry", "the supertype Base");
    assertThat(desk.read("out/javaimports.sarif")).containsPattern("ruleId\": ?\"withheld-import");

    desk.write(CART, desk.read(CART).replace("Entry", "List<Entry>"));
    desk.sh(command + "-w .").expect(1);
    assertThat(desk.read(CART)).containsOnlyOnce("import").contains("import java.util.List;");
  }

  @Test
  void aGateNeverPassesOnRootsThatItCannotRead() {
    desk.write(
        "pom.xml",
        Desk.pom(
                "app",
                "<build><sources><source><directory>${unknown}</directory></source></sources></build>")
            .replace("4.0.0", "4.1.0"));
    desk.write("code/shop/Cart.java", FAULTY);
    desk.files().git("init", "--quiet");
    desk.files().git("add", ".");
    for (String command :
        List.of(
            "javaimports --check .",
            "javaimports --staged",
            "git ls-files | javaimports --check --files-from -")) {
      assertThat(desk.sh(command).expect(1).err())
          .contains("pom.xml: the command line cannot read");
    }
  }

  @Test
  void filesThatTheCompilerSkipsCountOnlyIfNamed() {
    desk.write(
        "pom.xml",
        Desk.pom(
            "app",
            "<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><configuration>"
                + "<excludes><exclude>**/Cart.java</exclude></excludes></configuration></plugin></plugins></build>"));
    desk.write(CART, FAULTY);
    desk.sh("javaimports --check .").quietOutput();
    assertThat(desk.sh("javaimports --fix-only " + CART).quietOutput()).isEqualTo(FIXED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          pom.xml | <configLocation>rules/wide.xml</configLocation> | rules/wide.xml
          pom.xml | <configLocation>${project.basedir}/wide.xml</configLocation> | wide.xml
          pom.xml | <configLocation>wide.xml</configLocation> | src/main/resources/wide.xml
          pom.xml | <checkstyleRules>RULES</checkstyleRules> | unused.xml
          build.gradle | checkstyle { configFile = file("${rootDir}/rules/wide.xml") } | rules/wide.xml
          build.gradle.kts | plugins { checkstyle } | config/checkstyle/checkstyle.xml
          """)
  void javadocTakesTheWidthOfTheCheckstyleThatTheBuildNames(
      String build, String setting, String file) {
    String rules =
        "<module name='Checker'><module name='LineLength'><property name='max' value='140'/></module></module>";
    String plugin =
        "<build><plugins><plugin><artifactId>maven-checkstyle-plugin</artifactId><configuration>"
            + setting.replace("RULES", rules)
            + "</configuration></plugin></plugins></build>";
    desk.write(build, build.equals("pom.xml") ? Desk.pom("app", plugin) : setting);
    desk.write(file, rules);
    desk.write(CART, "package shop;\n\n/** " + "a ".repeat(100) + "*/\nclass Cart {}\n");
    desk.sh("javaimports -w --no-gradle --default-format=javadoc .").expect(0);
    assertThat(desk.read(CART)).contains("\n *" + " a".repeat(69) + "\n");
  }

  @Test
  void theBuildsFormatterOwnsTheLayoutUnlessAFormatIsSet() {
    desk.write(
        "pom.xml",
        Desk.pom(
            "app",
            "<build><plugins><plugin><artifactId>fmt-maven-plugin</artifactId></plugin></plugins></build>"));
    desk.write(CART, "package shop;\n\n/**\n * Short.\n */\nclass Cart {}\n");
    assertThat(desk.sh("javaimports --check .").expect(0).err())
        .containsOnlyOnce("Imports only: fmt-maven-plugin");
    desk.sh("javaimports --check --format=javadoc .").expect(1);
  }
}
