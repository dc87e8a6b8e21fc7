"""Generated projects in which one file has very many of one thing. See src/bench/README.md."""
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterable

Files = dict[str, str]
SAMPLE = "demo/Sample.java"


@dataclass(frozen=True)
class Kind:
    """`files` makes the sources for a count. `done` is in Sample.java, that many times, once it is fixed."""
    name: str
    count: int
    files: Callable[[int], Files]
    done: str
    flags: tuple[str, ...] = ()

    def write(self, count: int, folder: Path) -> None:
        for path, text in self.files(count).items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_text(text)


def lines(form: str, numbers: Iterable[int]) -> str:
    return "".join(form.replace("~", str(number)) + "\n" for number in numbers)


def classes(count: int, package: str, supertypes: str = "") -> Files:
    """Thing0 and so on. A `~` in the package stands for the class's number."""
    return {f"{package.replace('.', '/')}/Thing~.java".replace("~", str(number)):
            lines(f"package {package};\n\npublic class Thing~{supertypes} {{}}", [number]) for number in range(count)}


def sample(count: int, member: str, imported: str = "") -> Files:
    imports = lines(imported, range(count if "~" in imported else 1))
    return {SAMPLE: f"package demo;\n\n{imports}\nclass Sample {{\n{lines(member, range(count))}}}\n"}


def tied(count: int, member: str) -> Files:
    """Two packages have each class. Only those of the second are Cloneable."""
    return classes(count, "shop.one") | classes(count, "shop.two", " implements Cloneable") | sample(count, member)


def comment(count: int, tag: str, margin: str = " * ") -> Files:
    text = lines(margin + tag, range(count))
    documentation = text if margin.startswith("///") else f"/**\n{text} */\n"
    return {SAMPLE: f"package demo;\n\n{documentation}class Sample {{}}\n"}


FIELD = "  Thing~ field~;"
KINDS = (
    Kind("tied names", 200, lambda n: tied(n, FIELD), "import shop."),
    Kind("tied names that javac decides", 200, lambda n: tied(n, "  Cloneable field~ = new Thing~();"),
         "import shop.two."),
    Kind("missing imports", 1000, lambda n: classes(n, "shop") | sample(n, FIELD), "import shop."),
    Kind("missing imports, a package each", 1000, lambda n: classes(n, "shop.p~") | sample(n, FIELD), "import shop."),
    Kind("shortenQualified", 1000, lambda n: classes(n, "shop") | sample(n, "  shop.Thing~ field~;"), "import shop.",
         ("--shorten-qualified",)),
    Kind("repair of imports", 1000, lambda n: classes(n, "shop.lang3") | sample(n, FIELD, "import shop.lang.Thing~;"),
         "import shop.lang3.", ("--repair",)),
    Kind("repair of qualified names", 1000, lambda n: classes(n, "shop.lang3") | sample(n, "  shop.lang.Thing~ field~;"),
         "shop.lang3.", ("--repair",)),
    Kind("names of one wildcard", 1000, lambda n: classes(n, "shop") | sample(n, FIELD, "import shop.*;"),
         "import shop.Thing", ("--wildcards=expand",)),
    Kind("wildcards", 1000, lambda n: classes(n, "shop.p~") | sample(n, FIELD, "import shop.p~.*;"), ".Thing",
         ("--wildcards=expand",)),
    Kind("inline tags in a comment", 1000, lambda n: comment(n, "{@code x~}"), "{@code", ("--format=javadoc",)),
    Kind("links in a comment", 1000, lambda n: comment(n, "{@link List}"), "{@link", ("--format=javadoc",)),
)
