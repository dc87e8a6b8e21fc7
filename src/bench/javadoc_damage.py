#!/usr/bin/env python3
"""Damage the Javadoc of real repositories, fix it, and count the comments that come back in the house style.

See src/bench/README.md.
"""
import argparse
import random
import re
import runpy
import subprocess
import sys
import tempfile
import zlib
from collections import Counter
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
clones = runpy.run_path(str(HERE / "clones"))
FIX = [str(HERE.parent.parent / "bin" / "javaimports"), "-w", "--format=project", "--no-gradle",
       "--add-missing=false", "--remove-unused=false"]
# What each repository tells Checkstyle, EditorConfig or its code formatter. The fixer is not told.
WIDTHS = {"jsqlparser": 100, "jhipster": 140, "dapr": 120, "github": 100, "commonscli": 160, "antennapod": 120, "jetcd": 128}
COMMENT = re.compile(r"(?<=\n)[ \t]*/\*\*\n.*?\*/(?=\n[ \t]*[@\w])|(?<=\n)[ \t]*/\*\* [^\n]*?\*/(?=\n)|/\*.*?\*/", re.S)
VERBATIM = re.compile(r"<(pre|table)\b.*?</\1>|\{@snippet.*", re.S | re.I)
PROSE = r" +([^\W\d]|\{@|[('\"])"  # How a line starts that is no tag and no item of a list.
TAG_HEAD = re.compile(r" *(@(param|throws|exception) +\S+|@return) +")
LEAST_SHARE = 0.95


def joined(comment: str) -> list[str]:
    """The lines of a comment, with each paragraph on one."""
    hidden = VERBATIM.sub(lambda match: re.sub(r"[^\n]", "<", match[0]), comment).split("\n")
    lines: list[str] = []
    for line, shown, above in zip(comment.split("\n"), hidden, ["<", *hidden]):
        if re.match(r"\s*\*" + PROSE, shown) and re.search(r"\* .*[^\s<>]\s*$", above):
            lines[-1] += " " + line.split("*", 1)[1].strip()
        else:
            lines.append(line.rstrip())
    return lines


def damaged(comment: str, lot: random.Random) -> str:
    first, *others = joined(comment)
    skewed = set(lot.sample(range(len(others)), (len(others) + 1) // 2))
    return "\n".join([first, *(lot.choice([" " + line, "   " + line, line[1:]]) if index in skewed and re.match(r"\s+\*", line)
                               else line for index, line in enumerate(others))])


def hangings(comment: str) -> set[tuple[str, ...]]:
    """For each tag of several lines, the ways to describe the indent of its second."""
    texts = [line.partition("*")[2] for line in comment.split("\n")]
    found: set[tuple[str, ...]] = set()
    for tag, below in zip(texts, texts[1:]):
        if (head := TAG_HEAD.match(tag)) and re.match(PROSE, below):
            indent = len(below) - len(below.lstrip())
            found.add((str(indent), *["description"] * (indent == head.end()), *["name"] * (indent == len(tag.split()[0]) + 2)))
    return found


def fault_in(fixed: str, originals: list[str], width: int, usual_hanging: str) -> str:
    """Takes the comment as its author wrote it, and as a fix leaves that."""
    written = {line.rstrip() for original in originals for line in original.split("\n")}
    if any(len(line.expandtabs(4)) > width and line not in written for line in fixed.split("\n")):
        return "too long"
    if [line.split() for line in joined(fixed)] not in ([line.split() for line in joined(each)] for each in originals):
        return "other structure"
    if joined(fixed) not in map(joined, originals):
        return "crooked"
    allowed = {usual_hanging} | {way for original in originals for ways in hangings(original) for way in ways}
    return "" if all(allowed & set(ways) for ways in hangings(fixed)) else "other indent"


def measure(row: Any, clone: Path, every: int, verbose: bool) -> Counter[str]:
    def texts() -> dict[str, str]:
        return {file: clones["read"](clone / file) for file in clones["sources"](clone, row)}

    def fix() -> dict[str, str]:
        subprocess.run([*FIX, *row.modules], cwd=clone, check=True, capture_output=True)
        return texts()

    clones["git"](clone, "checkout", "-qf", row.commit)
    written, mended = texts(), fix()
    usual = Counter(way for text in written.values() for comment in COMMENT.findall(text)
                    for ways in hangings(comment) for way in ways).most_common(1)
    for file, text in written.items():
        lot = random.Random(file)
        if zlib.crc32(file.encode()) % every == 0:
            text = COMMENT.sub(lambda match: damaged(match[0], lot) if match.start() and match[0].lstrip().startswith("/**\n")
                               else match[0], text)
        (clone / file).write_bytes(text.encode("utf-8", "surrogateescape"))
    broken, fixed = texts(), fix()
    counts = Counter(unsettled=sum(text != fixed[file] for file, text in fix().items()))
    for file in written:
        stages = [re.findall(r"[ \t]*/\*\*.*?\*/", stage[file], re.S) for stage in (written, mended, broken, fixed)]
        for original, house, before, after in zip(*stages, strict=True):
            if before != original:
                fault = fault_in(after, [original, house], WIDTHS[row.name], usual[0][0] if usual else "")
                counts.update(["damaged", fault or "restored"])
                if fault and verbose:
                    print(f"{file}: {fault}{', left alone' * (after == before)}\n{after}")
    return counts


def summary(counts: Counter[str]) -> str:
    faults = ", ".join(f"{kind} {counts[kind]}" for kind in ["too long", "crooked", "other structure", "other indent"])
    return (f"{counts['restored']} of {counts['damaged']} restored ({counts['restored'] / max(counts['damaged'], 1):.1%}); "
            f"{faults}; files changed by a second run {counts['unsettled']}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="repositories; all by default")
    parser.add_argument("--every", type=int, default=10, help="one file in so many is damaged")
    parser.add_argument("--mirror", type=Path, help="a folder of git directories, as OWNER+NAME/repo; else GitHub")
    parser.add_argument("-v", "--verbose", action="store_true", help="show each comment that did not come back")
    args = parser.parse_args()
    if unknown := set(args.names) - set(WIDTHS):
        sys.exit(f"unknown: {', '.join(sorted(unknown))}. Known: {', '.join(WIDTHS)}")
    total: Counter[str] = Counter()
    for row in clones["rows_of"](HERE / "clones-maven.txt") + clones["rows_of"](HERE / "clones-unread.txt"):
        if row.name in (args.names or WIDTHS):
            with tempfile.TemporaryDirectory() as work:
                counts = measure(row, clones["clone_of"](row, args.mirror, Path(work)), args.every, args.verbose)
            print(f"{row.name}: {summary(counts)}", flush=True)
            total.update(counts)
    print(f"total: {summary(total)}")
    sys.exit(0 if total["restored"] >= LEAST_SHARE * total["damaged"] > 0 and not total["unsettled"] else 1)


if __name__ == "__main__":
    main()
