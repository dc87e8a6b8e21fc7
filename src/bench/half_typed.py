#!/usr/bin/env python3
"""Remove one import from each file of the corpus, break its syntax as typing does, and fix it.

See src/bench/README.md.
"""
import argparse
import json
import random
import re
import runpy
import shutil
import subprocess
import sys
import tempfile
import zlib
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
LAUNCHER = str(HERE.parent.parent / "bin" / "javaimports")
corpus = runpy.run_path(str(HERE / "corpus"))
KINDS = ("line cut short", "missing bracket", "missing semicolon", "missing quote")


@dataclass(frozen=True)
class Slip:
    """A file without the import `lost`, and with the characters that an edit of some kind has left."""
    path: Path
    original: str
    lost: str
    kind: str
    text: str
    is_still_used: bool


def masked(text: str) -> str:
    """The text with its comments and the insides of its literals blanked."""
    def blank(match: re.Match) -> str:
        spaces = re.sub(r"[^\r\n]", " ", match[0])
        if match["import"]:
            return match[0]
        return match[0][0] + spaces[1:-1] + match[0][-1] if match[0][0] in "\"'" else spaces

    return corpus["TOKEN"].sub(blank, text)


def deletions(kind: str, code: str, start: int, lot: random.Random) -> list[tuple[int, int]]:
    """The ranges below the imports that an edit of one kind could delete."""
    if kind == "line cut short":
        lines = re.compile(r"\S[^\r\n]*").finditer(code, start)
        return [(line.start() + lot.randrange(1, max(2, len(line[0].rstrip()))), line.end())
                for line in lines if len(line[0].rstrip()) > 1]
    symbols = {"missing bracket": r"[(){}\[\]]", "missing semicolon": ";", "missing quote": '"'}[kind]
    return [found.span() for found in re.compile(symbols).finditer(code, start)]


def slip_in(path: Path, needed: set[str], lot: random.Random) -> Slip | None:
    original = corpus["read"](path)
    singles = sorted(name for name in corpus["imports_of"](original) if name.rsplit(".", 1)[-1] in needed)
    if not singles:
        return None
    lost = lot.choice(singles)
    text = corpus["without_imports"](original, {lost})
    code = masked(text)
    start = max(found.end() for found in re.finditer(r"\b(import|package)\s[^;]*;", code))
    choices = {kind: ranges for kind in KINDS if (ranges := deletions(kind, code, start, lot))}
    if not choices:
        return None
    kind = lot.choice(sorted(choices))
    cut, resume = lot.choice(choices[kind])
    use = re.search(rf"(?<![\w$.]){re.escape(lost.rsplit('.', 1)[-1])}(?![\w$])", code[start:cut] + code[resume:])
    return Slip(path, original, lost, kind, text[:cut] + text[resume:], use is not None)


def judge(slip: Slip, does_parse: bool) -> list[str]:
    """What to count for a file that has been fixed."""
    fixed = corpus["read"](slip.path)
    had, has = corpus["imports_of"](slip.text), corpus["imports_of"](fixed)
    counts = ["files", "back" if slip.lost in has else "missing"]
    if not slip.is_still_used:
        counts.append("erased")
    if has - had - {slip.lost}:
        counts.append("wrong")
    if does_parse:
        counts.append("parse")
    elif had - has or corpus["code_of"](slip.text) != corpus["code_of"](fixed):
        counts.append("harmed")
    return counts


def fix(project: Path, slips: list[Slip], verbose: bool) -> Counter:
    for slip in slips:
        slip.path.write_bytes(slip.text.encode("utf-8", "surrogateescape"))
    done = subprocess.run([LAUNCHER, "-w", "--fix-only", "--allow-syntax-errors", "--files-from", "-"], cwd=project,
                          input="\n".join(str(slip.path) for slip in slips), capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr[-2000:])
    broken = set(re.findall(r"^(.*?):\d+:\d+: warning: syntax error", done.stderr, re.M))
    tally: Counter = Counter()
    for slip in slips:
        counts = judge(slip, str(slip.path.relative_to(project)) not in broken)
        tally.update(counts + [f"{slip.kind} {count}" for count in counts])
        if verbose and {"missing", "wrong", "harmed"} & set(counts):
            gained = corpus["imports_of"](corpus["read"](slip.path)) - corpus["imports_of"](slip.original)
            lines = [line.strip() for line in set(slip.text.splitlines()) - set(slip.original.splitlines())]
            print(f"  {slip.path.name}: {' '.join(counts[1:])}, {slip.kind} {lines}, lost {slip.lost}, gained {sorted(gained)}")
        slip.path.write_bytes(slip.original.encode("utf-8", "surrogateescape"))
    return tally


def measure(home: Path, seed: int, rounds: int, verbose: bool) -> Counter:
    tally: Counter = Counter()
    with tempfile.TemporaryDirectory() as folder:
        project = Path(shutil.copytree(home / "project", Path(folder).resolve() / "project"))
        slips = []
        for root, recorded in json.loads(corpus["read"](home / "truth.json"))["roots"].items():
            for file, bound in sorted(recorded["bindings"].items()):
                lot = random.Random(zlib.crc32(file.encode()) + seed)
                if "!" not in bound and (slip := slip_in(project / root / file, set(bound), lot)):
                    slips.append(slip)
        for first in range(min(rounds, len(slips))):
            tally += fix(project, slips[first::rounds], verbose)
    return tally


def summary(name: str, tally: Counter, kind: str = "") -> str:
    def count(what: str) -> int:
        return tally[f"{kind} {what}".strip()]

    return (f"{name}: {count('files')} files, back {100 * count('back') / count('files'):.2f}%, "
            f"wrong {100 * count('wrong') / count('files'):.2f}% ({count('wrong')}), harmed {count('harmed')}, "
            f"last use erased {count('erased')}, still parse {count('parse')}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="projects from the lists; default all")
    parser.add_argument("--list", type=Path, action="append", help="default projects.txt and applications.txt")
    parser.add_argument("--rounds", type=int, default=5, help="one file in this many is broken at a time")
    parser.add_argument("--seed", type=int, default=0, help="another number gives other edits")
    parser.add_argument("-v", "--verbose", action="store_true", help="print every fault")
    args = parser.parse_args()
    lists = args.list or [HERE / "projects.txt", HERE / "applications.txt"]
    listed = {row[0]: row[1:] for each in lists for line in each.read_text().splitlines() if (row := line.split("#")[0].split())}
    if unknown := set(args.names) - set(listed):
        parser.error(f"not listed: {', '.join(sorted(unknown))}")
    total: Counter = Counter()
    for name in args.names or listed:
        home = corpus["prepare"](name, listed[name][0], listed[name][1:])
        total += (tally := measure(home, args.seed, args.rounds, args.verbose))
        print(summary(name, tally), flush=True)
    for kind in KINDS:
        print(summary(kind, total, kind))
    print(summary("total", total))


if __name__ == "__main__":
    main()
