#!/usr/bin/env python3
"""Replay real migration commits: take the parent with the commit's build files, run the plugin, compare the imports.

See src/bench/README.md.
"""
import argparse
import importlib.machinery
import importlib.util
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
FINDING = re.compile(r"^\[(?P<level>\w+)\] (?P<file>\S+\.java):(?P<line>\d+):\d+: (?P<message>.*)$", re.M)
LEAST_SHARE = 0.95
MOST_MOVES = 15

loader = importlib.machinery.SourceFileLoader("clones", str(HERE / "clones"))
spec = importlib.util.spec_from_loader("clones", loader)
assert spec
clones: Any = importlib.util.module_from_spec(spec)
sys.modules["clones"] = clones
loader.exec_module(clones)


def names_of(text: str) -> set[str]:
    return {name.removeprefix("static ") for name in clones.imports_of(text)}


def covers(imports: set[str], name: str) -> bool:
    """Whether imports have a name, where a wildcard on either side stands for all of its package or class."""
    home = name.rpartition(".")[0]
    return name in imports or f"{home}.*" in imports or (
        name.endswith("*") and any(other.rpartition(".")[0] == home for other in imports))


def calls_in(text: str) -> Iterator[tuple[str, int, list[str]]]:
    """The method, line and arguments of each call. A literal counts as one word."""
    code = clones.NOT_CODE.sub(
        lambda match: ("" if match[0][0] == "/" else f"L{hash(match[0]) % 10**9}") + "\n" * match[0].count("\n"), text)
    for call in re.finditer(r"(\w+)\s*\(", code):
        depth, arguments = 0, [""]
        for letter in code[call.end():call.end() + 2000]:
            depth += (letter in "({[") - (letter in ")}]")
            if depth < 0:
                break
            elif letter == "," and depth == 0:
                arguments.append("")
            elif not letter.isspace():
                arguments[-1] += letter
        yield call[1], code.count("\n", 0, call.start()) + 1, arguments


def reordered_lines(before: str, theirs: str) -> Iterator[tuple[str, int]]:
    """The calls whose arguments the authors put in another order."""
    after = [(method, arguments) for method, _, arguments in calls_in(theirs)]
    shuffled = [(method, sorted(arguments)) for method, arguments in after]
    for method, line, arguments in calls_in(before):
        if (method, arguments) not in after and (method, sorted(arguments)) in shuffled:
            yield method, line


def outcome_of(name: str, before: str, ours: set[str], theirs: set[str], findings: list[re.Match[str]]) -> str:
    stem = name.removesuffix(".*")
    moved = [match["message"].removesuffix(" (fixed)").split(" has moved to ") for match in findings if match["level"] == "INFO"]
    successors = {pair[1] for pair in moved if len(pair) == 2 and pair[0] == name}
    if name.endswith("*") and not successors:
        successors = ours - names_of(before)
    if name not in ours and successors and all(covers(theirs, successor) for successor in successors):
        return "matched"
    lines = before.splitlines()
    for match in findings:
        is_on_use = "does not compile" in match["message"] and re.search(
            rf"\b{re.escape(clones.simple(stem))}\b", lines[int(match["line"]) - 1])
        if match["level"] != "INFO" and (re.search(rf"{re.escape(stem)}\b", match["message"]) or is_on_use):
            return "reported"
    return "kept" if name in ours else "differs"


def run_plugin(clone: Path, moves: Path, plugin: str) -> str:
    settings = clone.parent / "settings.xml"
    settings.write_text(clones.CENTRAL_ONLY)
    done = subprocess.run(["mvn", "-B", "-ntp", "-gs", str(settings), f"{plugin}:fix", "-Djavaimports.format=none",
                           "-Djavaimports.repair", f"-Djavaimports.moves={moves}"],
                          cwd=clone, text=True, errors="replace", stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode:
        sys.exit(done.stdout[-3000:])
    return done.stdout


def measure(row: Any, moves: Path, args: argparse.Namespace) -> Counter[str]:
    if len(moves.read_text().splitlines()) > MOST_MOVES:
        sys.exit(f"{moves} has more than {MOST_MOVES} lines")
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as work:
        clone = clones.clone_of(row, args.mirror, Path(work))
        clones.git(clone, "checkout", "-qf", row.commit)
        theirs = {file: clones.read(clone / file) for file in clones.sources(clone, row)}
        clones.git(clone, "checkout", "-qf", f"{row.commit}^")
        clones.git(clone, "checkout", "-qf", row.commit, "--", "*pom.xml")
        before = {file: clones.read(clone / file) for file in clones.sources(clone, row) if file in theirs}
        log = run_plugin(clone, moves, args.plugin)
        if args.logs:
            (args.logs / f"{row.name}.log").write_text(log)
            (args.logs / f"{row.name}.diff").write_text(clones.git(clone, "diff"), errors="replace")
        findings = list(FINDING.finditer(log))
        # A name that the authors still import somewhere was not migrated. They only stopped using it in one file.
        remaining = {name for text in theirs.values() for name in names_of(text)}
        for file, text in before.items():
            ours, own = names_of(clones.read(clone / file)), [match for match in findings if match["file"] == file]
            used = {name.removeprefix("static ") for name in clones.needed(text)}
            used |= {name for name in names_of(text) if name.endswith("*")}
            faults = [(outcome_of(name, text, ours, names_of(theirs[file]), own), name) for name in sorted(used - remaining)]
            warned = {int(match["line"]) for match in own if match["level"] != "INFO"}
            for method, line in reordered_lines(text, theirs[file]):
                counts["reordered"] += 1
                is_moved = any(clones.simple(name) in (method, "*") or f"{clones.simple(name)}.{method}" in text
                               for name in names_of(text) - ours)
                if is_moved and line not in warned:
                    faults.append(("silent", f"{method} in line {line}"))
            counts.update(kind for kind, _ in faults)
            if args.verbose:
                misses = [(kind, name) for kind, name in faults if kind not in ("matched", "reported")]
                print("".join(f"  {file}: {kind} {name}\n" for kind, name in misses), end="")
    return counts


def share_of(counts: Counter[str]) -> float:
    good = counts["matched"] + counts["reported"]
    return good / max(1, good + counts["kept"] + counts["differs"])


def summary(counts: Counter[str]) -> str:
    return (f"{100 * share_of(counts):.1f}% (matched {counts['matched']}, reported {counts['reported']}, kept {counts['kept']}, "
            f"differs {counts['differs']}), reordered calls moved in silence {counts['silent']} of {counts['reordered']}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="rows of the list; all by default")
    parser.add_argument("--list", type=Path, default=HERE / "migrations/list.txt")
    parser.add_argument("--plugin", required=True, help="GROUP:ARTIFACT:VERSION")
    parser.add_argument("--mirror", type=Path, help="a folder of git directories, as OWNER+NAME/repo; else GitHub")
    parser.add_argument("--logs", type=Path, help="a folder for each run's output and diff")
    parser.add_argument("-v", "--verbose", action="store_true", help="list each fault")
    args = parser.parse_args()
    rows = [line.split() for line in args.list.read_text().splitlines() if line.strip() and not line.startswith("#")]
    if unknown := set(args.names) - {row[0] for row in rows}:
        sys.exit(f"not in {args.list}: {', '.join(sorted(unknown))}")
    total: Counter[str] = Counter()
    for name, repository, commit, moves in rows:
        if not args.names or name in args.names:
            counts = measure(clones.Row(name, repository, commit, "maven", ["."]), args.list.resolve().parent / moves, args)
            print(f"{name}: {summary(counts)}", flush=True)
            total += counts
    print(f"total: {summary(total)}")
    sys.exit(0 if share_of(total) >= LEAST_SHARE and not total["silent"] else 1)


if __name__ == "__main__":
    main()
