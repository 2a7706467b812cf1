"""Writing the workbook of a large batch, against XlsxWriter writing the same cells unformatted.

Run as `python -m tests.benchmarks.bench_export [SERIES]`. Times are CPU time.
"""

import gc
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import xlsxwriter

from gmdesk.analyses.batch.section import batch_sections
from gmdesk.analyses.batch.subjects import Subjects
from gmdesk.analyses.registry import ANALYSES, FIT
from gmdesk.app.requests import RecipeRequest
from gmdesk.app.selection import Source
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.series.labels import make_series
from gmdesk.files.export import Export, write_workbook
from gmdesk.files.export.cells import plain
from tests.core.published import CASES
from tests.shared import shared_file


def long_form(count):
    case = CASES["aguascalientes-1990-active-men"]
    model = make_series("model", case["labels"], case["values"])
    noise = np.random.default_rng(0).lognormal(0, 0.05, (count, len(model.values)))
    series = [
        replace(model, id=str(n), keys=(("Area", f"Area {n}"),), values=np.rint(model.values * row))
        for n, row in enumerate(noise)
    ]
    subjects = Subjects(series, Recipe(preparation=Preparation(cumulation="cumulate")))
    return batch_sections(subjects, [(FIT, {})], long_form=True)


def single_ages():
    source = Source(str(shared_file("census/cpv2020_b_eum_01_poblacion.xlsx")))
    subjects = RecipeRequest().subjects(list(source.select()), source.by_id, source.remarks)
    return batch_sections(subjects, [(ANALYSES["single-ages"], {}), (FIT, {})])


def bare(path, tables):
    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        for table in tables:
            sheet = book.add_worksheet()
            for index, row in enumerate(table.rows):
                sheet.write_row(index, 0, [plain(value) for value in row])


def compare(name, sections):
    tables = [table for section in sections for table in section.tables]
    with tempfile.TemporaryDirectory() as folder:
        path, ticks = Path(folder) / "batch.xlsx", [time.process_time()]
        write_workbook(path, Export(None, sections), lambda _: ticks.append(time.process_time()))
        bare(path, tables)
        ours, peer = ticks[-1] - ticks[0], time.process_time() - ticks[-1]
    print(f"{name}, {sum(len(table.rows) for table in tables)} rows")
    print(f"  export {ours:.1f} s, bare XlsxWriter {peer:.1f} s, ratio {ours / peer:.2f}")
    print(f"  longest wait for a chance to cancel {1000 * np.diff(ticks).max():.0f} ms")


def main(count=7500):
    gc.disable()  # as the window does
    compare(f"{count} series in long form", long_form(count))
    compare("single ages of INEGI's series, side by side", single_ages())


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
