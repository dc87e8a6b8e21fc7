import dev.javaimports.maven.Scenario

Scenario scenario = new Scenario(basedir)
scenario.assertImports('Cart', 'java.util.ArrayList')
scenario.assertImports('Made', 'java.io.File')
