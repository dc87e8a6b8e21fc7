import dev.javaimports.maven.Scenario

new Scenario(basedir).assertImports('Till', 'java.util.stream.Gatherers')
