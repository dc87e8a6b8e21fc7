import dev.javaimports.maven.Scenario

Scenario scenario = new Scenario(basedir)
scenario.assertImports('Price', 'com.google.auto.value.AutoValue', 'java.math.BigDecimal')
scenario.assertImports('Walker', 'com.sun.tools.javac.tree.JCTree')
