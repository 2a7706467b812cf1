"""Every analysis gives the same numbers and warnings in the window, on the command line, through
the API, in a batch and in a workbook. A new analysis is held to this with no change here."""

import json
import math

import numpy as np
import openpyxl
import pytest

import gmdesk
from gmdesk.analyses.registry import ANALYSES
from gmdesk.app.requests import RecipeRequest
from gmdesk.app.selection import Source
from gmdesk.cli import main
from gmdesk.core.messages import Refusal
from gmdesk.text.words import say

_GROUPS = [*(f"{age}-{age + 4}" for age in range(0, 85, 5)), "85+"]
_PEOPLE = np.round(9e4 * np.exp(-((np.arange(18) / 11) ** 2)) * (1 + 0.02 * np.sin(np.arange(18))))
_RATES = np.round(
    5e-4 + 4e-5 * 1.1 ** np.arange(2.5, 90, 5) * (1 + 0.03 * np.cos(np.arange(18))), 6
)
_CENSUSES = [14.3, 16.6, 19.7, 25.8, 34.9, 48.2, 66.8, 81.2]


def _with_slip(values):
    """One cell that cannot be read, so that every front end has a warning to carry."""
    return [*values[:2], "12O4", *values[3:]]


TABLES = {
    "counts": ("Age", _GROUPS, _PEOPLE, "Population"),
    "totals": ("Year", range(1920, 2000, 10), np.round(1e6 * np.array(_CENSUSES)), "Population"),
    "death rates": ("Age", _GROUPS, _RATES, "Death rate"),
}


def _written(desk, kind, slip):
    first, labels, values, what = TABLES[kind]
    north = [f"{value:.10g}" for value in values]
    south = [f"{value * (2 if value > 1 else 1.5):.10g}" for value in values]
    columns = {f"{what} North": _with_slip(north) if slip else north, f"{what} South": south}
    return desk.write_table(labels, f"{kind}.csv", first, **columns)


def _table_for(desk, analysis):
    """The first table that the analysis answers, with a slip if it can bear one."""
    for slip in (True, False):
        for kind in TABLES:
            source = Source(str(path := _written(desk, kind, slip)))
            subjects = RecipeRequest().subjects(source.series, source.by_id, source.remarks)
            subject = subjects.together(analysis) if analysis.needs == "several" else subjects[0]
            try:
                if analysis.applies(subject.series) and analysis.run(subject, {}):
                    return path
            except Refusal:
                continue
    pytest.fail(f"Add a table that {analysis.key} can answer.")


def _numbers(value):
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple):
        return [number for item in value for number in _numbers(item)]
    real = isinstance(value, int | float) and not isinstance(value, bool)
    return [float(value)] if real and math.isfinite(value) and abs(value) < 1e299 else []


def _missing(wanted, among):
    among = np.array(among)
    return [n for n in wanted if not np.isclose(among, n, rtol=1e-5, atol=1e-9).any()]


def _warnings(section):
    return {say(message) for message in section.messages if message.level != "note"}


def _cells(path):
    book = openpyxl.load_workbook(path, data_only=True)
    cells = [cell for sheet in book for row in sheet.values for cell in row]
    return _numbers(cells), " ".join(cell for cell in cells if isinstance(cell, str))


@pytest.mark.parametrize("key", ANALYSES)
def test_every_front_end_agrees(desk, capsys, key):
    analysis = ANALYSES[key]
    several, path = analysis.needs == "several", _table_for(desk, analysis)
    desk.open(path)
    of_fit = desk.tab("fit").job()(lambda fraction: None)
    shown = desk.tab(key).job()(lambda fraction: None)
    in_window = _numbers([list(table.rows) for table in shown.tables])
    main_table = _numbers([row[1:] for row in shown.tables[0].rows])
    assert main_table

    command = [analysis.command, str(path), "--interval", "0.95"]
    command += ["--analysis", key] if analysis.command == "fit" and key != "fit" else []
    alone = [] if several else ["--where", "north"]
    assert main([*command, *alone, "--json"]) == 0
    record = json.loads(capsys.readouterr().out)[0]
    own = [record[name] for name in analysis.blank if name not in ("origin", "step")]
    assert _numbers(own or record["tables"])
    assert _missing(_numbers(own or record["tables"]), in_window) == []
    on_screen = {say(message) for one in (of_fit, shown) for message in one.messages}
    assert _warnings(shown) <= set(record["warnings"]) <= on_screen

    series = gmdesk.read_series(path)
    if key == "fit":
        assert set(gmdesk.fit(series[0]).warnings) <= set(record["warnings"])
    assert gmdesk.analyse(series if several else series[0], key, interval=0.95)[0] == record

    one, many = desk.folder / "one.xlsx", desk.folder / "many.xlsx"
    assert main([*command, *alone, "--out", str(one)]) == 0
    assert main([*command, "--long-form", "--out", str(many)]) == 0
    for workbook in (one, many, desk.export()):
        numbers, words = _cells(workbook)
        assert _missing(main_table, numbers) == [], workbook.name
        assert [said for said in _warnings(shown) if said not in words] == [], workbook.name
