import dev.javaimports.maven.Scenario

Scenario scenario = new Scenario(basedir)
scenario.assertImports(
    'BillTest', 'org.junit.Test', 'static org.assertj.core.api.Assertions.assertThat',
    'static shop.testing.BillAssert.assertThat')
scenario.assertContains(
    'src/test/java/shop/MatcherTest.java', 'org.hamcrest.MatcherAssert.assertThat;',
    'org.hamcrest.Matchers.not;', 'org.hamcrest.Matchers.endsWith;')
scenario.assertContains(
    'src/test/java/shop/MixedTest.java', 'org.assertj.core.api.Assertions.assertThat;',
    'org.assertj.core.api.Assertions.entry;', 'org.hamcrest.MatcherAssert.assertThat;',
    'org.hamcrest.Matchers.contains;', 'org.hamcrest.Matchers.is;', 'org.hamcrest.Matchers.not;',
    'org.hamcrest.Matchers.startsWith;', 'org.mockito.ArgumentMatchers.any;',
    'org.mockito.BDDMockito.given;', 'org.mockito.BDDMockito.then;')
