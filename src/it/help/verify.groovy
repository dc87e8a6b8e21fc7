import dev.javaimports.maven.Scenario

Scenario scenario = new Scenario(basedir)
scenario.assertLogged('javaimports:install-hook')
scenario.assertLogged('javaimports.shortenQualified')
scenario.assertLogged('True by default')
