"""Opening a workbook and finding all its series, against openpyxl's bare read-only pass.

python -m tests.benchmarks.bench_reading [WORKBOOK.xlsx ...]
"""

import gc
import random
import sys
import tempfile
import threading
import time
import tracemalloc
import warnings
from pathlib import Path

import openpyxl
import xlsxwriter

from gmdesk.files.finding import find_series
from gmdesk.files.reading import read_book
from tests.shared import SHARED

AGES = ["Total", "12-14 años", *(f"{a}-{a + 4} años" for a in range(15, 85, 5)), "85 años y más"]


def write_census(path, places):
    """Six sheets shaped like a census table: 33 places give about 100 000 cells."""
    chance = random.Random(0)
    with xlsxwriter.Workbook(path) as book:
        for _ in range(6):
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, ["Entidad", "Sexo", "Edad", *(f"Medida {n}" for n in "ABCDEFG")])
            blocks = [(p, s) for p in range(places) for s in ("Total", "Hombres", "Mujeres")]
            for block, (place, sex) in enumerate(blocks):
                rows = [[chance.randrange(10**5) for _ in range(7)] for _ in AGES[1:]]
                rows.insert(0, list(map(sum, zip(*rows, strict=True))))
                for row, (age, values) in enumerate(zip(AGES, rows, strict=True), 1):
                    sheet.write_row(
                        block * len(AGES) + row, 0, [f"Lugar {place}", sex, age, *values]
                    )


def bare_pass(path):
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    for sheet in book:
        for _ in sheet.iter_rows(values_only=True):
            pass
    book.close()


def open_and_find(path):
    return [find_series(sheet) for sheet in read_book(path).sheets]


def cpu_seconds(path, repeats=3):
    """The best time of each, taken in turn."""
    times = {bare_pass: [], open_and_find: []}
    for _ in range(repeats):
        for work, taken in times.items():
            start = time.process_time()
            work(path)
            taken.append(time.process_time() - start)
    return min(times[bare_pass]), min(times[open_and_find])


def peak_megabytes(path):
    tracemalloc.start()
    open_and_find(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def longest_stall(path):
    """The most CPU time that the reading thread takes while another waits to run."""
    thresholds = gc.get_threshold()
    gc.set_threshold(*thresholds[:2], 10**9)  # The window also puts off full collections.
    worker = threading.Thread(target=open_and_find, args=(path,))
    longest, last = 0.0, time.process_time()
    worker.start()
    while worker.is_alive():
        time.sleep(0.002)
        now = time.process_time()
        longest, last = max(longest, now - last), now
    gc.set_threshold(*thresholds)
    return longest


def report(path, repeats=3):
    peer, ours = cpu_seconds(path, repeats)
    print(
        f"{path.name[:44]:44} openpyxl {peer:5.2f} s  gmdesk {ours:5.2f} s  ratio {ours / peer:.2f}"
        f"  longest stall {longest_stall(path) * 1000:3.0f} ms",
        flush=True,
    )
    return ours


def main():
    warnings.simplefilter("ignore", UserWarning)
    for path in [*map(Path, sys.argv[1:])] or sorted(SHARED.glob("census/*.xlsx")):
        report(path)
    if sys.argv[1:]:
        return
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "census.xlsx"), Path(folder, "census-times-ten.xlsx")
        write_census(small, 33)
        write_census(large, 330)
        growth = report(large, 2) / report(small)
        low, high = peak_megabytes(small), peak_megabytes(large)
        print(f"Ten times the rows: {growth:.1f} times the time, {low:.0f} to {high:.0f} MB")


if __name__ == "__main__":
    main()
