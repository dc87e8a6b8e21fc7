- id: javaimports
  name: javaimports
  description: Add missing Java imports, remove unused ones and format Javadoc.
  entry: src/pre-commit/javaimports --replace
  language: script
  types: [java]
  require_serial: true
- id: javaimports-check
  name: javaimports (check)
  description: Fail if javaimports would change a file.
  entry: src/pre-commit/javaimports --check
  language: script
  types: [java]
  require_serial: true
