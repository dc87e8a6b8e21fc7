import dev.javaimports.maven.Scenario

Scenario scenario = new Scenario(basedir)
scenario.write('.gitignore', 'Made.java\n')
scenario.git('init')
