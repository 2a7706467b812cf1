"""Whole commands, from the start of the process to its end, each beside its peer.

python -m tests.benchmarks.bench_commands [start] [json] [ages] [national]

Times are CPU seconds, the best of three turns. `national` takes minutes, and runs only if named.
"""

import json
import pickle
import sys
import tempfile
from pathlib import Path

import numpy as np
import openpyxl

from tests.benchmarks.national import municipality, write_active, write_projection
from tests.benchmarks.process import cost
from tests.shared import shared_file

GMDESK = "-m", "gmdesk"
CURVE_FIT = """
import csv, json, sys, warnings
import numpy as np
from scipy.optimize import curve_fit

def makeham(x, K, a, b, d):
    return K * a**x * b ** (d**x)

warnings.simplefilter("ignore")
rows, cumulate = csv.reader(open(sys.argv[1], encoding="utf-8")), len(sys.argv) > 2
labels, x, records = next(rows)[2:], np.arange(16.0), []
for row in rows:
    y, record = np.array(row[2:], dtype=float), {"name": " · ".join(row[:2]), "sse": None}
    y = y.cumsum() if cumulate else y
    start = (y[-1], 1, 0.05, 0.6) if cumulate else (10 * y.max(), 0.6, 0.02, 0.6)
    records.append(record)
    try:
        found = curve_fit(makeham, x, y, start)[0]
    except RuntimeError:
        continue
    fitted = makeham(x, *found)
    sse = ((fitted - y) ** 2).sum()
    record.update(parameters=dict(zip("Kabd", found.tolist())), labels=labels, sse=sse)
    record.update(observed=y.tolist(), fitted=fitted.tolist(), r2=1 - sse / y.var() / len(y))
print(json.dumps(records))
"""
"""Its starting values were chosen by hand for these series."""
XLSXWRITER = """
import pickle, sys, xlsxwriter

with xlsxwriter.Workbook(sys.argv[2], {"constant_memory": True}) as book:
    for rows in pickle.load(open(sys.argv[1], "rb")):
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
"""
"""It is handed the finished cells: it reads no census, fits nothing and sets no format."""


def in_turns(*runs):
    """Each run's best time. Taking turns exposes all alike to a slow spell of the machine."""
    return np.min([[run()[0] for run in runs] for _ in range(3)], axis=0)


def start(folder):
    path = write_active(folder / "one.csv", 1)
    peer, version, fit = in_turns(
        lambda: cost("-c", "import numpy"),
        lambda: cost(*GMDESK, "--version"),
        lambda: cost(*GMDESK, "fit", path, "--law", "makeham", "--json"),
    )
    print(f"import numpy {peer:.2f} s; --version {version:.2f} s; fit of one series {fit:.2f} s")


def to_json(folder, count=15_000):
    path = write_active(folder / "active.csv", count)
    files = folder / "ours.json", folder / "theirs.json"
    for flags in (["--cumulate"], []):
        command = *GMDESK, "fit", path, "--law", "makeham", "--json", *flags
        ours, peer = in_turns(
            lambda command=command: cost(*command, repeats=1, output=files[0]),
            lambda flags=flags: cost("-c", CURVE_FIT, path, *flags, repeats=1, output=files[1]),
        )
        sums = np.array([[one["sse"] for one in json.loads(f.read_bytes())] for f in files], float)
        reached = (sums <= 1.001 * np.fmin(*sums)).sum(axis=1)
        print(f"{count} series, makeham {' '.join(flags)}: {ours:.2f} s, the script {peer:.2f} s")
        print(f"  {peer / ours:.1f} times as fast (aim: 2.5); the lower sum of squares {reached}")


def ages(folder):
    for flags in ([], ["--long-form"]):
        print("single ages of INEGI's series", *flags)
        single_ages(folder, flags)


def single_ages(folder, flags):
    census, out = shared_file("census/cpv2020_b_eum_01_poblacion.xlsx"), folder / "ages.xlsx"
    command = *GMDESK, "fit", census, "--single-ages", *flags, "--out", out
    cost(*command, repeats=1)
    sheets = [list(sheet.values) for sheet in openpyxl.load_workbook(out, read_only=True)]
    (folder / "cells").write_bytes(pickle.dumps(sheets))
    ours, peer, reading = in_turns(
        lambda: cost(*command, repeats=1),
        lambda: cost("-c", XLSXWRITER, folder / "cells", folder / "bare.xlsx", repeats=1),
        lambda: cost(*GMDESK, "series", census, repeats=1),
    )
    cells = sum(cell is not None for rows in sheets for row in rows for cell in row)
    print(f"  {ours:.1f} s (aim: 6), of which reading {reading:.1f} s")
    print(f"  XlsxWriter on its {cells} cells {peer:.1f} s: {ours / peer:.1f} times (aim: 1.5)")


def national(folder):
    out, makeham = folder / "out.xlsx", ("--law", "makeham", "--cumulate")
    for places in (180, 1800):
        path = write_projection(folder / "national.csv", places, 31)
        print(f"{62 * places} series, {path.stat().st_size / 1e6:.0f} MB")
        for name, flags in (
            ("one place, single ages", ("--where", municipality(40), "--single-ages")),
            ("all, cumulated Makeham", makeham),
            ("all, single ages, no law named", ("--single-ages",)),
        ):
            seconds, peak = cost(*GMDESK, "fit", path, *flags, "--out", out, repeats=1)
            print(f"  {name:32} {seconds:6.1f} s {peak / 1e6:5.0f} MB", flush=True)


def main(*wanted):
    parts = {"start": start, "json": to_json, "ages": ages, "national": national}
    with tempfile.TemporaryDirectory() as folder:
        for name in wanted or ("start", "json", "ages"):
            parts[name](Path(folder))


if __name__ == "__main__":
    main(*sys.argv[1:])
