import dev.javaimports.maven.Scenario

Scenario scenario = new Scenario(basedir)
scenario.assertImports('Till', 'tax.Rate')

scenario.write('src/main/java/shop/Bill.java', 'package shop;\n\nclass Bill {\n  Rate rate;\n}\n')
scenario.launch('-w', '--repository', localRepositoryPath.path, 'src')
scenario.assertImports('Bill', 'tax.Rate')
