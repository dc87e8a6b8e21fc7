import dev.javaimports.maven.Scenario

Scenario scenario = new Scenario(basedir)
scenario.git('init')
scenario.git('add', 'ant', 'filter', 'property')
scenario.git('commit', '--message', 'Code whose generators give no clue')
