package dev.javaimports.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line in a clone whose build is not read, with real git as the witness. */
class UnbuiltCloneIT {
  private static final String RUN = "javaimports --fix-only ";
  private static final String TILL = "app/src/main/java/shop/Till.java";
  private static final String LACKING = "package shop;\nclass Till { Item first; }\n";
  private static final String MISSING = "missing import shop.stock.Item";

  private Desk desk;

  @BeforeEach
  void createClone(@TempDir Path temporary) {
    desk = Desk.in(temporary);
    desk.write("settings.gradle", "include 'app', 'api'");
    desk.write(
        "app/src/main/java/shop/stock/Item.java", "package shop.stock; public class Item {}");
    desk.write(TILL, "package shop;\nclass Till {}\n");
    desk.files().git("init", "--quiet");
    desk.files().commit();
  }

  private String check(String flags) {
    Desk.Result result = desk.sh(RUN + "--check " + flags);
    assertThat(result.status()).as(result.err()).isLessThan(2);
    return result.out() + result.err();
  }

  @Test
  void theWitnessIsTheCommitBeforeTheWorkThatIsChecked() {
    desk.write(TILL, LACKING);
    desk.files().git("add", "--all");
    assertThat(check("--staged")).contains(MISSING);

    desk.files().commit();

    assertThat(check(".")).doesNotContain("Item");
    assertThat(check("--since HEAD^")).contains(MISSING);
    assertThat(check("--commit HEAD")).contains(MISSING);
  }

  @Test
  void theWitnessRunsNothingOfTheCloneAndFetchesNothing() {
    desk.write(TILL, LACKING);
    desk.write(".gitattributes", "*.java filter=spy diff=spy\n");
    desk.files().commit();
    Path spy = desk.files().script("../spy", "#!/bin/sh\ntouch \"$0.started\"\nexit 1\n");
    desk.sh(
            """
            set -e
            git sparse-checkout set app
            for key in filter.spy.smudge filter.spy.clean diff.spy.textconv core.fsmonitor remote.origin.uploadpack; do
              git config $key %s
            done
            git config remote.origin.url "file://$PWD"
            git config remote.origin.promisor true
            """
                .formatted(spy))
        .expect(0);
    assertThat(check(".")).doesNotContain("Item");

    desk.sh("rm .git/objects/$(git rev-parse HEAD:" + TILL + " | sed 's|..|&/|')").expect(0);

    assertThat(check(".")).contains(MISSING);
    assertThat(desk.files().path("../spy.started")).doesNotExist();
  }

  @Test
  void gitIsAskedOnlyIfItMattersAndItsFailureIsTold() {
    desk.files().script("../failing/git", "#!/bin/sh\ntouch \"$0.started\"\nexit 128\n");
    desk =
        desk.with(
            "PATH",
            desk.files().path("../failing")
                + File.pathSeparator
                + desk.files().environment().get("PATH"));
    desk.write(
        TILL,
        "package shop;\nimport java.io.File;\nclass Till extends lib.Base { { inherited(); } }\n");
    assertThat(check(TILL)).contains("unused import");
    assertThat(desk.files().path("../failing/git.started")).doesNotExist();

    desk.write(TILL, LACKING);

    assertThat(check(".")).contains(MISSING).containsOnlyOnce("git cannot tell what is committed");
    assertThat(desk.sh(RUN + "-w .").expect(0).err())
        .containsOnlyOnce("git cannot tell what it ignores");
  }

  @Test
  void aSiblingProjectShowsWhatItsClassesHandDown() {
    desk.write(
        "src/api/src/main/java/api/Balancer.java",
        "package api; public class Balancer { public enum Verdict { TAKEN } }");
    desk.write(
        "api/src/main/java/api/log/Trace.java",
        "package api.log; import api.Balancer.Verdict; class Trace { Verdict a; }");
    desk.write(
        "app/src/main/java/shop/stock/Result.java", "package shop.stock; public class Result {}");
    desk.write(
        TILL,
        "package shop;\nimport api.Balancer;\nclass Till extends Balancer { Result a; Verdict b; }\n");

    assertThat(check("app")).contains("missing import shop.stock.Result").doesNotContain("Verdict");
  }

  @Test
  void noImportGoesOnTheWordOfAProjectThatMayBeNoDependency() {
    desk.write("api/src/main/java/shop/Item.java", "package shop; public class Item {}");
    desk.write(
        "api/src/main/java/api/Base.java",
        "package api; public class Base { public class Date {} }");
    desk.write(
        TILL,
        "package shop;\nimport api.Base;\nimport java.util.Date;\nimport shop.stock.*;\nclass Till extends Base { Item a; Date b; }\n");

    assertThat(check("app")).doesNotContain("unused");
  }

  @Test
  void mainCodeCopiesNoImportOfATestOrOfItsOwnPackage() {
    desk.write(
        "api/src/test/java/api/Probe.java",
        "package api; import lib.Digest; import shop.Receipt; class Probe { Digest a; Receipt b; }");
    desk.write("api/src/test/resources/lib/Digest.java", "package lib; public class Digest {}");
    desk.write(TILL, "package shop;\nclass Till { Digest a; Receipt b; }\n");
    desk.write(
        "app/src/test/java/shop/TillTest.java", "package shop;\nclass TillTest { Digest a; }\n");

    assertThat(check("app").lines().filter(line -> line.contains("missing import")))
        .singleElement()
        .asString()
        .contains("TillTest.java", "lib.Digest");
  }

  @Test
  void aMessageOfTheOwnPackageIsNotHiddenAmongManyFiles() {
    for (int i = 0; i < 250; i++) {
      desk.write("samples/Sample" + i + ".java", "");
    }
    desk.write(
        "app/src/main/proto/rpc.proto",
        "option java_package = \"shop\";\noption java_multiple_files = true;\nmessage Item {}\n");
    desk.write(TILL, LACKING);

    assertThat(check("app")).doesNotContain(MISSING).contains("Left alone: Item");
  }

  @Test
  void classesThatEachModuleGeneratesDoNotDiscreditTheCommit() {
    String fields = " { ShopApp a; ShopRequests b; }";
    desk.write(
        "api/src/main/java/shop/api/Use.java",
        "package shop.api; import shop.made.ShopApp; import shop.made.ShopRequests; class Use"
            + fields);
    desk.write(TILL, "package shop; class Till" + fields);
    assertThat(check("app")).contains("missing import shop.made.ShopApp");

    desk.files().commit();

    assertThat(check("app")).doesNotContain("ShopApp");
  }

  @Test
  void sourcesThatOnlyAMissingParentLocatesAreNotPassedInSilence() {
    String parent =
        "<parent><groupId>g</groupId><artifactId>layout</artifactId><version>1</version></parent>";
    desk.write("other/pom.xml", Desk.pom("other", parent));
    desk.write("other/src/shop/Cart.java", Desk.FAULTY);

    assertThat(check("--repository none other")).contains("holds no source root");
  }
}
