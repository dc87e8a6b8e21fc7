#!/usr/bin/env python3
"""Rename packages and move classes in corpus projects without touching their users, repair, and let javac judge.

See src/bench/README.md.
"""
import argparse
import importlib.machinery
import importlib.util
import json
import re
import shutil
import subprocess
import sys
import tempfile
import zlib
from collections import Counter
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
PACKAGE = re.compile(r"^package\s+([\w.]+)\s*;", re.M)
LEAST_SHARE = 0.999

loader = importlib.machinery.SourceFileLoader("corpus", str(HERE / "corpus"))
spec = importlib.util.spec_from_loader("corpus", loader)
assert spec
corpus: Any = importlib.util.module_from_spec(spec)
loader.exec_module(corpus)


def lot(name: str, one_in: int) -> bool:
    return zlib.crc32(name.encode()) % one_in == 0


def plan_moves(project: Path, roots: dict[str, Any]) -> dict[str, str]:
    """The new package of each class that moves: one package in four, and one class in ten of the others.

    A class moves alone only if it names nothing of its package and nothing there names it, since access
    within a package would break, which no import can mend.
    """
    classes: dict[str, dict[str, set[str]]] = {}
    for root, recorded in roots.items():
        for file, names in recorded["bindings"].items():
            if match := PACKAGE.search(corpus.read(project / root / file)):
                used = {symbol for symbols in names.values() for symbol in symbols}
                classes.setdefault(match[1], {})[Path(file).stem] = used
    moves = {}
    for package, members in classes.items():
        for name, used in members.items():
            own = f"{package}.{name}"
            is_alone = not any(f"{package}.{other}" in used or own in theirs
                               for other, theirs in members.items() if other != name)
            if lot(package, 4):
                unlike = package.rsplit(".", 1)[0] + f".area{zlib.crc32(package.encode()) % 1000}"
                moves[own] = package + "2" if lot(package, 8) else unlike
            elif is_alone and lot(own, 10):
                moves[own] = ".".join(package.split(".")[:3]) + ".moved"
    return moves


def move(project: Path, roots: dict[str, Any], moves: dict[str, str]) -> dict[tuple[str, str], str]:
    """Rewrites only the package lines, and returns each file's new path."""
    paths = {}
    for root, recorded in roots.items():
        for file in recorded["bindings"]:
            text = corpus.read(project / root / file)
            match = PACKAGE.search(text)
            package = moves.get(f"{match[1]}.{Path(file).stem}") if match else None
            paths[root, file] = f"{package.replace('.', '/')}/{Path(file).name}" if package else file
            if package:
                target = project / root / paths[root, file]
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(PACKAGE.sub(f"package {package};", text, 1).encode("utf-8", "surrogateescape"))
                (project / root / file).unlink()
    return paths


def renamed(symbol: str, moves: dict[str, str]) -> str:
    top = re.match(r"(.*?)\.([A-Z]\w*)", symbol)
    return moves[top[0]] + symbol[len(top[1]):] if top and top[0] in moves else symbol


def without_packages(text: str) -> list[str]:
    return [re.sub(r"\b(?:[a-z]\w*\.)+(?=[A-Z])", "", line) for line in corpus.code_of(PACKAGE.sub("", text))]


def measure(name: str, verbose: bool) -> Counter[str]:
    home = corpus.HOME / name
    truth = json.loads(corpus.read(home / "truth.json"))
    tally: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder) / name
        shutil.copytree(home / "project", project)
        moves = plan_moves(project, truth["roots"])
        paths = move(project, truth["roots"], moves)
        subprocess.run([str(HERE.parent.parent / "bin/javaimports"), "-w", "--fix-only", "--repair", "."],
                       cwd=project, check=True, capture_output=True)
        # The published jars of the project's own modules still have the old names, so javac gets all the sources.
        merged = Path(folder) / "merged"
        for root in truth["roots"]:
            shutil.copytree(project / root, merged, dirs_exist_ok=True)
        jars = ":".join(dict.fromkeys(jar for recorded in truth["roots"].values() for jar in recorded["classPath"].split(":")))
        after = corpus.bindings(merged, jars, truth["release"], next(iter(truth["roots"].values()))["encoding"])
        for (root, file), path in paths.items():
            expected = truth["roots"][root]["bindings"][file]
            for simple, symbols in expected.items() if "!" not in expected else ():
                wanted = sorted(renamed(symbol, moves) for symbol in symbols)
                kind = "moved" if wanted != sorted(symbols) else "other"
                is_right = sorted(after.get(path, {}).get(simple, [])) == wanted
                tally[kind] += 1
                tally[kind + " wrong"] += not is_right
                if verbose and not is_right:
                    print(f"  {path}: {simple} should be {' '.join(wanted)}, not {' '.join(after.get(path, {}).get(simple, []))}")
            original = corpus.read(home / "project" / root / file)
            tally["touched"] += without_packages(original) != without_packages(corpus.read(project / root / path))
    return tally


def summary(name: str, tally: Counter[str]) -> str:
    return (f"{name}: {tally['moved'] - tally['moved wrong']} of {tally['moved']} names bound to the moved symbol, "
            f"{tally['other wrong']} of {tally['other']} others changed, touched {tally['touched']}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="+", help="prepared projects of the corpus")
    parser.add_argument("-v", "--verbose", action="store_true", help="print every fault")
    args = parser.parse_args()
    total: Counter[str] = Counter()
    for name in args.names:
        tally = measure(name, args.verbose)
        total += tally
        print(summary(name, tally), flush=True)
    print(summary("total", total))
    is_accurate = total["moved wrong"] <= (1 - LEAST_SHARE) * total["moved"]
    sys.exit(0 if is_accurate and not total["other wrong"] + total["touched"] else 1)


if __name__ == "__main__":
    main()
