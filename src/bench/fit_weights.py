#!/usr/bin/env python3
"""Fit the ranking's weights to corpus projects, and check them on each project in turn while it is left out.

See src/bench/README.md.
"""
import argparse
import json
import math
import os
import random
import re
import subprocess
import tempfile
from collections import Counter
from pathlib import Path
from typing import Iterator, NamedTuple

HERE = Path(__file__).resolve().parent
CORPUS_HOME = Path(os.environ.get("CORPUS_HOME", Path.home() / ".cache" / "javaimports-corpus"))
TABLE = HERE.parent / "main/java/dev/javaimports/resolve/candidates/Signal.java"
ROW = re.compile(r'([A-Z_]+\()(-?\d+)(,\s+"(.*?)"\))')
CANDIDATE = re.compile(r"  (\S+) fits; .*; habit: -?\d+ \((.*)\)(; rank: .*)?")
POINTS_PER_LOGIT = 20
UNFITTED = {"the nearest files take it from this class of its library"}  # Its amount is in points already.
MOST_PER_NAME = 8  # So that one name of one project cannot decide a weight.
EPOCHS = 8
PULL = 5  # Towards the table's weight, for signals that the corpus says little about.

Weights = dict[str, float]
Amounts = dict[str, float]


class Tie(NamedTuple):
    """The candidates of one name in one file, the right one first."""
    symbol: str
    candidates: list[Amounts]


def read_table() -> Weights:
    return {row[4]: float(row[2]) for row in ROW.finditer(TABLE.read_text())}


def write_table(weights: Weights) -> None:
    TABLE.write_text(ROW.sub(lambda row: row[0] if row[4] in UNFITTED else
                             f"{row[1]}{round(weights[row[4]])}{row[3]}",
                             TABLE.read_text()))


def explain(listing: Path, name: str, strip: str, log: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([str(HERE / "corpus"), "copy", name, "--list", str(listing), "--strip", strip, "--dir", folder],
                       check=True)
        done = subprocess.run([str(HERE.parent.parent / "bin/javaimports"), "--check", "--fix-only", "--explain", "."],
                              cwd=Path(folder) / name, capture_output=True, text=True)
    log.parent.mkdir(parents=True, exist_ok=True)
    log.write_text(done.stderr)


def ties_in(log: Path, project: str, table: Weights) -> Iterator[Tie]:
    """Reads --explain's output. The type check only tries what ranks first, so its verdicts would bias the sample."""
    roots = json.loads((CORPUS_HOME / project / "truth.json").read_text())["roots"]
    truth = {f"{root}/{file}": names for root, recorded in roots.items() for file, names in recorded["bindings"].items()}
    found: dict[tuple[str, str, str], dict[str, Amounts]] = {}
    for line in log.read_text().splitlines():
        file, _, text = line.partition(": ")
        if match := CANDIDATE.fullmatch(text):
            signals = (part.rsplit(" ", 1) for part in match[2].split(", ") if part)
            amounts = {label: float(points) / table[label] for label, points in signals}
            # Points decide only among candidates of the same rank.
            found.setdefault((file, match[1].rsplit(".", 1)[-1], match[3] or ""), {})[match[1]] = amounts
    for (file, name, _), candidates in found.items():
        right = [symbol for symbol in truth.get(file, {}).get(name, []) if symbol in candidates]
        if len(right) == 1 and len(candidates) > 1:
            yield Tie(right[0], [candidates.pop(right[0]), *candidates.values()])


def thinned(ties: list[Tie]) -> list[Tie]:
    seen: Counter[str] = Counter()
    kept = []
    for tie in random.Random(0).sample(ties, len(ties)):
        seen[tie.symbol] += 1
        if seen[tie.symbol] <= MOST_PER_NAME:
            kept.append(tie)
    return kept


def points(amounts: Amounts, weights: Weights) -> float:
    return sum(weights[label] * amount for label, amount in amounts.items())


def fit(ties: list[Tie], table: Weights) -> Weights:
    """Maximizes the likelihood of the right candidates under a softmax, by Adagrad."""
    weights, squares = dict(table), dict.fromkeys(table, 1.0)
    order = random.Random(0)
    for _ in range(EPOCHS):
        for tie in order.sample(ties, len(ties)):
            scores = [points(amounts, weights) / POINTS_PER_LOGIT for amounts in tie.candidates]
            top = max(scores)
            odds = [math.exp(score - top) for score in scores]
            total = sum(odds)
            slopes = {label: PULL * (table[label] - weights[label]) / POINTS_PER_LOGIT / len(ties) for label in table}
            for index, amounts in enumerate(tie.candidates):
                for label, amount in amounts.items():
                    slopes[label] += ((index == 0) - odds[index] / total) * amount
            for label, slope in slopes.items():
                squares[label] += slope * slope
                weights[label] += 0.25 * POINTS_PER_LOGIT * slope / math.sqrt(squares[label])
                # A signal keeps its direction, so that --explain stays true to its words.
                weights[label] = max(weights[label], 1) if table[label] > 0 else min(weights[label], -1)
    return weights


def misses(ties: list[Tie], weights: Weights) -> int:
    return sum(points(tie.candidates[0], weights) <= max(points(rival, weights) for rival in tie.candidates[1:]) for tie in ties)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="+", type=Path, help="lists of projects, as for corpus --list")
    parser.add_argument("--logs", type=Path, default=Path("target/explained"),
                        help="keeps STRIP/PROJECT.log; delete it after any change to the signals or weights")
    parser.add_argument("--write", action="store_true", help="put the fitted weights into Signal.java")
    parser.add_argument("--no-validation", action="store_true", help="skip the fits that leave one project out")
    args = parser.parse_args()
    table = read_table()
    ties: dict[str, list[Tie]] = {}
    training: dict[str, list[Tie]] = {}
    for listing in args.lists:
        for name in re.findall(r"^\w+", listing.read_text(), re.M):
            for strip in ("all", "tenth"):
                log = args.logs / strip / f"{name}.log"
                if not log.exists():
                    explain(listing, name, strip, log)
                found = list(ties_in(log, name, table))
                ties.setdefault(name, []).extend(found)
                training.setdefault(name, []).extend(thinned(found))
    weights = fit([tie for own in training.values() for tie in own], table)
    print("project: ties; misranked by the table, by the fit, by a fit without the project")
    for name, own in ties.items():
        others = [tie for other, theirs in training.items() if other != name for tie in theirs]
        held_out = "-" if args.no_validation else misses(own, fit(others, table))
        print(f"{name}: {len(own)}; {misses(own, table)}, {misses(own, weights)}, {held_out}", flush=True)
    if args.write:
        write_table(weights)


if __name__ == "__main__":
    main()
