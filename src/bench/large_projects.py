"""Builds the oversized projects that show how time and memory grow."""
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

GROUP = "dev.javaimports.bench"
CLASSES_PER_JAR = 100
FILES_PER_MODULE = 10


def repeat(guava: Path, times: int, into: Path) -> Path:
    """One module with several copies of Guava, each in packages of its own."""
    into.mkdir()
    shutil.copy(guava / "pom.xml", into)
    root = guava / "src/main/java"
    for copy in range(times):
        for source in root.rglob("*.java"):
            target = into / "src/main/java" / str(source.relative_to(root)).replace("com/google", f"com/copy{copy}")
            target.parent.mkdir(parents=True, exist_ok=True)
            text = source.read_text()
            for package in ("common", "thirdparty"):
                text = text.replace(f"com.google.{package}", f"com.copy{copy}.{package}")
            # This one comes from a jar, and keeps its name.
            target.write_text(text.replace(f"com.copy{copy}.common.util.concurrent.internal",
                                           "com.google.common.util.concurrent.internal"))
    return into


def pom(artifact: str, body: str) -> str:
    return (f"<project><modelVersion>4.0.0</modelVersion><groupId>{GROUP}</groupId><artifactId>{artifact}</artifactId>"
            "<version>1</version><properties><maven.compiler.release>17</maven.compiler.release>"
            f"<project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>{body}</project>")


def publish_jars(repository: Path, count: int) -> Path:
    """A Maven repository in a folder, with jars named lib0, lib1 and so on."""
    build = repository / "build"
    build.mkdir(parents=True)
    for jar in range(count):
        tools = "".join(f"public static class Tool{jar}x{i} {{ public static void use() {{}} }}\n"
                        for i in range(CLASSES_PER_JAR))
        (build / f"Lib{jar}.java").write_text(f"package lib{jar}; public class Lib{jar} {{\n{tools}}}")
    subprocess.run(["javac", "-d", str(build), *map(str, build.glob("*.java"))], check=True)
    for jar in range(count):
        folder = repository / GROUP.replace(".", "/") / f"lib{jar}" / "1"
        folder.mkdir(parents=True)
        (folder / f"lib{jar}-1.pom").write_text(pom(f"lib{jar}", ""))
        with zipfile.ZipFile(folder / f"lib{jar}-1.jar", "w", zipfile.ZIP_DEFLATED) as archive:
            for file in (build / f"lib{jar}").iterdir():
                archive.write(file, file.relative_to(build))
    return repository


def reactor(modules: int, repository: Path, into: Path) -> Path:
    """Modules that depend on each other as a tree, each with 30 jars. One file in ten lacks its imports."""
    jars = modules * 3 // 2
    for module in range(modules):
        parent, libraries = module // 2, [(module * 3 // 2 + i) % jars for i in range(30)]
        names = [f"lib{jar}" for jar in libraries] + [f"m{parent}"] * (module > 0)
        dependencies = "".join(f"<dependency><groupId>{GROUP}</groupId><artifactId>{name}</artifactId>"
                               "<version>1</version></dependency>" for name in names)
        folder = into / f"m{module}" / f"src/main/java/m{module}"
        folder.mkdir(parents=True)
        (into / f"m{module}" / "pom.xml").write_text(pom(f"m{module}", (
            f"<dependencies>{dependencies}</dependencies><repositories><repository><id>bench</id>"
            f"<url>{repository.as_uri()}</url></repository></repositories>")))
        for number, jar in enumerate(libraries[:FILES_PER_MODULE]):
            imports = f"import java.util.List;\nimport lib{jar}.Lib{jar};\nimport m{parent}.Part{parent}x0;\n"
            (folder / f"Part{module}x{number}.java").write_text(
                f"package m{module};\n\n{imports * (number > 0)}\n/** A part. */\n"
                f"public class Part{module}x{number} {{\n  List<Lib{jar}> all;\n  Part{parent}x0 above;\n}}\n")
    listed = "".join(f"<module>m{module}</module>" for module in range(modules))
    (into / "pom.xml").write_text(pom("all", f"<packaging>pom</packaging><modules>{listed}</modules>"))
    return into


def with_real_code(modules: Path, guava: Path, into: Path) -> Path:
    """A reactor in which each module also has a copy of two packages of Guava, which need no others."""
    shutil.copytree(modules, into)
    for module in into.glob("m*"):
        for package in "annotations", "base":
            folder = module / "src/main/java" / module.name / package
            folder.mkdir()
            for source in (guava / "src/main/java/com/google/common" / package).glob("*.java"):
                text = re.sub(r"com\.google\.common\.(annotations|base)\b", rf"{module.name}.\1", source.read_text())
                (folder / source.name).write_text(text)
        own = module / "pom.xml"
        needs = (guava / "pom.xml").read_text().split("</dependencyManagement><dependencies>")[1].split("</dependencies>")[0]
        own.write_text(own.read_text().replace("</dependencies>", needs + "</dependencies>"))
    return into


def as_gradle(project: Path, plugin: str, settings: str, into: Path) -> Path:
    """A copy with Gradle scripts for what its POMs say. Each project applies a plugin, with some settings."""
    shutil.copytree(project, into)
    modules = re.findall("<module>(.*?)</module>", (into / "pom.xml").read_text())
    (into / "settings.gradle").write_text("pluginManagement { repositories { mavenLocal(); mavenCentral() } }\n"
                                          + "".join(f"include '{module}'\n" for module in modules))
    (into / "build.gradle").write_text(f"plugins {{ {plugin} apply false }}\n")
    for module in modules or ["."]:
        text = (into / module / "pom.xml").read_text().split("</dependencyManagement>")[-1]
        needs = [f"project(':{name}')" if name in modules else f"'{group}:{name}:{version}'" for group, name, version in
                 re.findall(r"<dependency>\s*<groupId>(.*?)<.*?<artifactId>(.*?)<.*?<version>(.*?)<", text, re.S)]
        folders = "".join(f"maven {{ url = '{url}' }}; " for url in re.findall("<url>(.*?)</url>", text))
        (into / module / "build.gradle").write_text(
            f"plugins {{ id 'java-library'; {plugin.split(' version ')[0] if modules else plugin} }}\n"
            f"repositories {{ {folders}mavenCentral() }}\n"
            f"dependencies {{ {'; '.join(f'api {need}' for need in needs)} }}\n{settings}\n")
    return into
