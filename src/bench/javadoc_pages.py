#!/usr/bin/env python3
"""Format the Javadoc of corpus projects, and compare doclint's findings and javadoc's pages with those from before.

See src/bench/README.md.
"""
import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from html.parser import HTMLParser
from pathlib import Path
from typing import Optional

HERE = Path(__file__).resolve().parent
CORPUS_HOME = Path(os.environ.get("CORPUS_HOME", Path.home() / ".cache" / "javaimports-corpus"))
JAVA_HOME = Path(os.environ.get("JAVA_HOME") or Path(shutil.which("javac") or "").resolve().parent.parent)
LAUNCHER = HERE.parent.parent / "bin" / "javaimports"
TOKEN = re.compile(r'///[^\n]*(?:\n[ \t]*///[^\n]*)*|//[^\n]*|/\*.*?\*/|""".*?"""|'
                   r'"(?:\\.|[^"\\\n])*"|\'(?:\\.|[^\'\\\n])*\'', re.S)
FINDING = re.compile(r"^(.*\.java):\d+: (?:warning|error): (.*)$", re.M)
BLOCKS = set("p div br hr ul ol dl li dt dd pre blockquote table caption tr td th section h1 h2 h3 h4 h5 h6".split())


class Page(HTMLParser):
    """A page's paragraphs, with white space collapsed as a browser does, and its attribute values."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.parts: list[str] = []
        self.values: list[tuple[str, Optional[str]]] = []
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, Optional[str]]]) -> None:
        # javadoc picks between these two styles by the length of a list's source, white space included.
        self.values += [(name, "see-list" if value == "see-list-long" else value) for name, value in attrs]
        self.handle_endtag(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag in BLOCKS:
            self.parts.append("\0")

    def handle_data(self, data: str) -> None:
        self.parts.append(data)

    def shown(self) -> list[str]:
        paragraphs = [" ".join(part.split()) for part in "".join(self.parts).split("\0")]
        return [paragraph for paragraph in paragraphs if paragraph] + [repr(value) for value in self.values]


def comments(project: Path) -> dict[tuple[Path, int], str]:
    return {(path.relative_to(project), index): comment for path in project.rglob("*.java")
            for index, comment in enumerate(token for token in TOKEN.findall(path.read_text("latin-1"))
                                            if token.startswith(("/**", "///")))}


def to_markdown(project: Path) -> None:
    """Rewrites the margins, simple links and inline code. HTML stays, and plain-text lists become real ones."""
    def converted(match: re.Match[str]) -> str:
        indent = match.string[match.string.rfind("\n", 0, match.start()) + 1:match.start()]
        if not match[0].startswith("/**") or indent.strip() or match.string[match.end()] not in "\r\n":
            return match[0]
        text = re.sub(r"(?m)^[ \t]*\*? ?", "", match[0][3:-2]).strip()
        text = re.sub(r"\[(?!])", r"\\[", text)  # Such a bracket would start a link.
        text = re.sub(r"\{@link ([A-Z]\w+)}", r"[\1]", text)
        text = re.sub(r"\{@code ([^`{}\n]+)}", r"`\1`", text)
        return f"\n{indent}".join(f"/// {line}".rstrip() for line in text.split("\n"))

    for path in project.rglob("*.java"):
        path.write_text(TOKEN.sub(converted, path.read_text("latin-1")), "latin-1")


def reflow(command: list[str], original: Path, copy: Path, jdk: Path = JAVA_HOME) -> set[tuple[Path, int]]:
    """Fixes a copy, and returns the comments that changed."""
    shutil.copytree(original, copy)
    subprocess.run([*command, "--replace", "."], cwd=copy, check=True, capture_output=True,
                   env={**os.environ, "JAVA_HOME": str(jdk)})
    before = comments(original)
    return {key for key, comment in comments(copy).items() if before[key] != comment}


def document(name: str, project: Path) -> tuple[Counter[tuple[str, str]], dict[str, list[str]]]:
    """Runs javadoc on each source root, and returns doclint's findings and what each page shows."""
    truth = json.loads((CORPUS_HOME / name / "truth.json").read_text())
    findings: Counter[tuple[str, str]] = Counter()
    pages = {}
    for root, recorded in truth["roots"].items():
        with tempfile.TemporaryDirectory() as out:
            listing = Path(out) / "sources"
            listing.write_text("\n".join(f'"{path.relative_to(project)}"' for path in sorted((project / root).rglob("*.java"))))
            common = ["-J-XX:TieredStopAtLevel=1", "-Xmaxerrs", "1000000", "-Xmaxwarns", "1000000", "-source", truth["release"],
                      "-cp", recorded["classPath"], "-encoding", recorded["encoding"], "-d", out, f"@{listing}"]
            # Apart, because javadoc writes no pages after an error of doclint.
            lint = subprocess.run([str(JAVA_HOME / "bin" / "javac"), "-proc:none", "-Xdoclint:all/private", *common],
                                  cwd=project, capture_output=True, text=True, errors="replace")
            findings.update(FINDING.findall(lint.stderr))
            done = subprocess.run([str(JAVA_HOME / "bin" / "javadoc"), "-Xdoclint:none", "-private", "-author", "-version",
                                   "-notimestamp", "-noindex", "-notree", "--ignore-source-errors", "-docencoding", "UTF-8",
                                   "-tag", "apiNote", "-tag", "implSpec", "-tag", "implNote", *common],
                                  cwd=project, capture_output=True, text=True, errors="replace")
            written = list(Path(out).rglob("*.html"))
            if not written:
                sys.exit(f"javadoc wrote no page for {name}/{root}:\n{done.stderr[-1500:]}")
            pages.update({f"{root}/{path.relative_to(out)}": Page(path.read_text("utf-8")).shown() for path in written})
    return findings, pages


def has_same_pages(name: str, original: Path, fixed: Path) -> bool:
    old_findings, old_pages = document(name, original)
    new_findings, new_pages = document(name, fixed)
    gained = new_findings - old_findings
    differing = sorted(page for page in old_pages.keys() | new_pages.keys() if old_pages.get(page) != new_pages.get(page))
    print(f"{name}: {sum(gained.values())} new doclint findings ({sum(old_findings.values())} before), "
          f"{len(differing)} of {len(old_pages)} pages differ", flush=True)
    for finding in list(gained)[:5]:
        print("  ", *finding)
    for page in differing[:5]:
        pairs = zip(old_pages.get(page, []), new_pages.get(page, []))
        print("  ", page, *next((pair for pair in pairs if pair[0] != pair[1]), ()), sep="\n    ")
    return not gained and not differing


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="+", help="prepared projects of the corpus")
    parser.add_argument("--format", choices=["project", "javadoc"], default="project")
    parser.add_argument("--line-length", type=int, help="a narrow one makes many more comments change")
    parser.add_argument("--markdown", type=Path, metavar="JDK",
                        help="turn the comments into /// comments first, for which JAVA_HOME must be 23 or later, "
                             "and require the same result on this other JDK")
    parser.add_argument("--older", type=Path, help="an older launcher, whose result must be the same")
    parser.add_argument("--no-pages", action="store_true", help="skip doclint and javadoc")
    args = parser.parse_args()
    flags = [f"--format={args.format}", *[f"--line-length={args.line_length}"] * bool(args.line_length),
             *["--format-markdown"] * bool(args.markdown)]
    rivals = [(launcher, jdk) for launcher, jdk in [(args.older, JAVA_HOME), (LAUNCHER, args.markdown)] if launcher and jdk]
    results = []
    for name in args.names:
        with tempfile.TemporaryDirectory() as folder:
            original, fixed = Path(folder) / name, Path(folder) / "fixed"
            shutil.copytree(CORPUS_HOME / name / "project", original)
            if args.markdown:
                to_markdown(original)
            changed = reflow([str(LAUNCHER), *flags], original, fixed)
            again = reflow([str(LAUNCHER), *flags], fixed, Path(folder) / "again")
            print(f"{name}: {len(changed)} of {len(comments(original))} comments changed, {len(again)} by a second run")
            results.append(not again)
            for index, (launcher, jdk) in enumerate(rivals):
                reflow([str(launcher.resolve()), *flags], original, Path(folder) / str(index), jdk)
                differing = comments(fixed).items() - comments(Path(folder) / str(index)).items()
                print(f"{name}: {len(differing)} comments differ with {launcher} on {jdk}", flush=True)
                results.append(not differing)
            if not args.no_pages:
                results.append(has_same_pages(name, original, fixed))
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
