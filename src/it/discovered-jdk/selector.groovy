// The scenario needs JDK 25 in a place where the toolchains plugin looks.
List<File> homes = (new File('/usr/lib/jvm').listFiles() ?: []) as List
System.getenv().each { name, home -> if (name ==~ /JAVA\w*_HOME/) homes << new File(home) }
homes.collect { new File(it, 'release') }.any { it.isFile() && it.text.contains('JAVA_VERSION="25') }
