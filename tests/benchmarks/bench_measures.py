"""Infer the measure of every series in the shared census files, against model-made labels.

Run it as `python -m tests.benchmarks.bench_measures`.
"""

import json
import re
import time
from collections import Counter
from pathlib import Path

from gmdesk.app.selection import Source
from gmdesk.core.messages import Refusal
from gmdesk.core.series.measure import measures_of
from tests.shared import SHARED

LABELS = json.loads(Path(__file__).with_name("measure_labels.json").read_text(encoding="utf-8"))


def label(file, series):
    text = f"{series.axis.kind} | {series.sheet} | {series.name}"
    rules = [*LABELS["files"].get(file, ()), ["", *LABELS["default"]]]
    kind, per = next(rule[1:] for rule in rules if re.search(rule[0], text))
    return ("totals" if kind == "counts" and series.axis.kind == "year" else kind), per


def score(file, series):
    """How many series are right, wrong and said to be assumed, and wrong without a word."""
    tally, misses = Counter(), Counter()
    for one, measure in zip(series, measures_of(series), strict=True):
        kind, per = label(file, one)
        if kind:
            right = measure.kind == kind and per in (None, measure.per)
            tally["right" if right else "assumed" if measure.assumed else "silent"] += 1
            misses[f"{measure.kind}/{measure.per:g} for {kind}/{per}"] += not right
    return tally, +misses


def report(files):
    """`files` are (held aside, name, series)."""
    totals, clean, seconds, count = {False: Counter(), True: Counter()}, Counter(), 0.0, 0
    for held, name, series in files:
        began = time.process_time()
        measures_of(series)
        seconds, count = seconds + time.process_time() - began, count + len(series)
        tally, misses = score(name, series)
        totals[held] += tally
        clean[held, not misses] += 1
        if misses:
            print(name, dict(misses))
    for held, tally in totals.items():
        share = 100 * tally["right"] / tally.total()
        whole = f"{clean[held, True]} of {clean[held, True] + clean[held, False]} files"
        print("held aside" if held else "design", f"{share:.1f}%", dict(tally), whole)
    print(f"{1e6 * seconds / count:.0f} µs a series")


def census_files():
    paths = sorted(p for p in (SHARED / "census").rglob("*") if p.is_file() and p.suffix != ".json")
    for number, path in enumerate(paths):
        try:
            yield number % 3 == 1, path.name, list(Source(str(path)).series)
        except Refusal:
            print(path.name, "was not read")


if __name__ == "__main__":
    report(census_files())
