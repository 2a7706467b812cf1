"""Listing the series of large CSV files, as whole processes, and the refit after an edit.

python -m tests.benchmarks.bench_long_tables [long] [national] [wide] [edit]

Times are CPU seconds, the best of three. Memory is the peak, less that for a table of one series.
"""

import os
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from gmdesk.app.catalog import Catalog
from gmdesk.core.fitting.suggest import suggest
from gmdesk.core.progress import silent
from gmdesk.files.project.editing import set_cells
from gmdesk.files.project.model import Document, Project
from gmdesk.files.reading import read_book
from gmdesk.ui.state.outcome import fit_outcome
from tests.benchmarks.national import write_projection, write_wide
from tests.benchmarks.process import cost
from tests.shared import SHARED

OPEN = "import csv, sys\nrows = csv.reader(open(sys.argv[1], encoding='utf-8', newline=''))\n"
PEERS = {
    "a bare pass of the csv module": OPEN + "for row in rows: pass",
    "its rows kept in a list": OPEN + "rows = list(rows)",
    "its series gathered in a dict": OPEN + "first = 5 if next(rows)[-1] == 'Población' else 2\n"
    "series = {}\n"
    "for row in rows:\n"
    "    series.setdefault(tuple(row[: min(first, 4)]), []).extend(map(float, row[first:]))",
}


def listing(path, cells, repeats=3):
    start, least = cost("-m", "gmdesk", "series", write_projection(path.with_name("1.csv"), 1, 1))
    peers = {name: cost("-c", code, path, repeats=repeats)[0] for name, code in PEERS.items()}
    print(f"{path.stem}: {path.stat().st_size / 1e6:.0f} MB, {cells} cells; start {start:.2f} s")
    print("  " + "; ".join(f"{name} {seconds:.2f} s" for name, seconds in peers.items()))
    for flags in ([], ["--json"], ["--where", "Villa de Tecacaca"]):
        seconds, peak = cost("-m", "gmdesk", "series", path, *flags, repeats=repeats)
        ratios = ", ".join(f"{seconds / peer:.1f}" for peer in peers.values())
        print(
            f"  series {' '.join(flags[:1]):8} {seconds:5.2f} s ({ratios} times), "
            f"{peak / 1e6:.0f} MB, {(peak - least) / cells:.0f} bytes a cell"
        )


def edit():
    document = Document(read_book(SHARED / "census" / "ibge_sidra_tabela1378.xlsx"))
    start = time.process_time()
    catalog = Catalog().updated(Project((document,)), silent)
    searching = time.process_time() - start
    series = catalog.by_id[next(iter(catalog.by_id))]
    recipe, times = suggest(series), []
    for turn in range(1, 6):
        start = time.process_time()
        change = {series.value_cells.at(turn): series.values[turn].item() + 1}
        document = set_cells(document, series.sheet, change)
        catalog = catalog.updated(replace(catalog.project, documents=(document,)), silent)
        outcome = fit_outcome(catalog.by_id[series.id], recipe, catalog.by_id, silent)
        times.append(time.process_time() - start)
        assert outcome.fit.series.values[turn] == series.values[turn] + 1
    print(f"IBGE: search {searching:.2f} s; edit and refit {sorted(times)[2]:.3f} s (median of 5)")


def main(*wanted):
    with tempfile.TemporaryDirectory() as name:
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = name  # compiled, as it is when installed
        jobs = {
            "long": lambda: listing(write_projection(Path(name, "long.csv"), 500, 15), 1_620_000),
            "national": lambda: listing(
                write_projection(Path(name, "national.csv"), 1800, 31), 12_052_800, repeats=1
            ),
            "wide": lambda: listing(write_wide(Path(name, "wide.csv"), 15_000), 270_000),
            "edit": edit,
        }
        for job in wanted or jobs:
            jobs[job]()


if __name__ == "__main__":
    main(*sys.argv[1:])
