"""Labels in the first column and a series in each other column always work."""

import csv
import itertools
import random

import pytest

from gmdesk.files.finding import find_series
from gmdesk.files.reading import read_book, read_pasted
from tests.shared import shared_file

LABELS = {
    "single ages": range(19, 49),
    "from birth": range(0, 12),
    "three": range(1, 4),
    "durations": range(1, 31),
    "starts of groups": [0, 1, *range(5, 90, 5)],
    "uneven": [2, 3, 7, 19, 40],
    "midpoints": [15.5 + 3 * step for step in range(12)],
    "negative": range(-3, 4),
    "hundreds": range(100, 900, 100),
    "groups": ["12-14", "15-19", "20-24", "25 y más"],
    "years": range(1920, 2000, 10),
    "three years": [1990, 1995, 2000],
    "mid-years": [1990.5, 1995.5, 2000.5, 2005.5],
    "dates": ["1921-11-30", "1930-05-15", "1940-03-06", "1950-06-06"],
}
CORNERS = [None, "", "x", "label", "t", "age", "Edad", "year", "Grupo", "duration"]
NAMES = [
    ["y", "z", "w"], ["value", "Total", "n"], ["s1", "s2", "s3"], ["1990", "2000", "2010"],
    ["x", "lx", "qx"], ["Hombres", "Mujeres", "Ambos sexos"], ["1", "2", "3"],
    ["children", "code", "age"], ["Población 1990", "Población 2000", "Población 2010"],
    ["mean age", "Tasa anual", "Censo"], ["serie 1", "serie 2", "serie 3"],
]  # fmt: skip
VALUES = {
    "counts": lambda chance, row: chance.randint(100, 10**7),
    "small": lambda chance, row: chance.randint(0, 60),
    "like years": lambda chance, row: chance.randint(1900, 2100),
    "rates": lambda chance, row: round(chance.uniform(-0.05, 0.3), 6),
    "tiny": lambda chance, row: chance.uniform(1e-7, 1e-5),
    "constant": lambda chance, row: 5,
    "a straight line": lambda chance, row: row + 1,
}


def check(labels, corner, names, values, width):
    chance = random.Random(width)
    labels = [str(label) for label in LABELS[labels]]
    columns = [[VALUES[values](chance, row) for row in range(len(labels))] for _ in range(width)]
    lines = [] if corner is None else [[corner, *names[:width]]]
    lines += zip(labels, *columns, strict=True)
    text = "\n".join(",".join(map(str, line)) for line in lines)
    found = find_series(read_pasted(text, "plain").sheets[0])
    down = [series for series in found.series if list(series.axis.labels) == labels]
    assert [series.values.tolist() for series in down] == columns, text
    assert found.series[0] is down[0], text


CASES = list(itertools.product(LABELS, CORNERS, NAMES, VALUES, (1, 2, 3)))


@pytest.mark.parametrize("labels", LABELS)
def test_any_header_or_none(labels):
    for case in random.Random(0).sample([case for case in CASES if case[0] == labels], 120):
        check(*case)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("x,y\n15,1\n20,2\n25,4", "age"),
        ("duración,y\n1,1\n2,2\n3,4", "duration"),
        ("x,y\n1960,1\n1970,2\n1980,4", "year"),
        ("x,y\n200,1\n400,2\n600,4", "duration"),
    ],
)
def test_the_kind_of_axis(text, kind):
    (series,) = find_series(read_pasted(text, "plain").sheets[0]).series
    assert series.axis.kind == kind


def test_deaths_and_population_of_sweden():
    path = shared_file("reference/sweden-deaths.csv")
    with path.open(encoding="utf-8") as stream:
        rows = [
            row for row in csv.DictReader(stream) if (row["year"], row["sex"]) == ("2020", "men")
        ]
    found = {series.name: series for series in find_series(read_book(path).sheets[0]).series}
    for measure in ("deaths", "pop"):
        expected = [float(row[measure]) for row in rows]
        assert found[f"2020 · men · {measure}"].values.tolist() == expected


def test_survivors_of_seychelles():
    book = read_book(shared_file("reference/seychelles-survivors.csv"))
    survivors, standard = find_series(book.sheets[0]).series
    assert (survivors.name, standard.name) == ("lx", "ls")
    assert (survivors.axis.starts[:3], survivors.values[0]) == ((1, 5, 10), 0.9641)
