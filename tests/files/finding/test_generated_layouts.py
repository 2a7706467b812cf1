"""One cube of counts, published in many combinations of layout, labels and number style."""

import itertools
import random

import pytest

from gmdesk.files.finding import find_series
from gmdesk.files.grid import Block, Sheet

GROUPS = [
    ("{:02}-{:02} años", "{} años y más"),
    ("De {} a {} años", "{} y más"),
    ("{} a {} anos", "{} anos ou mais"),
    (".{} to {} years", ".{} years and over"),
    ("Y{}-{}", "Y_GE{}"),
    ("{} - {}", "{}+"),
]
SINGLES = [("{} años", "{} y +"), ("{}", "{}+"), ("{}", "{}")]
DIMENSIONS = {
    "Provincia": ["Norte", "Santa Cruz", "El Oro"],
    "Sexo": ["Hombres", "Mujeres"],
    "Año": [1990, 2001, 2010],
}


def age_labels(chance):
    if chance.random() < 0.5:
        closed, last = chance.choice(GROUPS)
        return [closed.format(age, age + 4) for age in range(0, 40, 5)] + [last.format(40)]
    closed, last = chance.choice(SINGLES)
    labels = [closed.format(age) for age in range(12)] + [last.format(12)]
    return [int(label) if label.isdigit() else label for label in labels]


def written(number, style):
    return number if style is None else f"{number:,}".replace(",", style)


class Publication:
    def __init__(self, seed):
        chance = self.chance = random.Random(seed)
        self.ages = age_labels(chance)
        self.levels = {
            name: DIMENSIONS[name]
            for name in chance.sample(sorted(DIMENSIONS), chance.randint(1, 3))
        }
        low, high = chance.choice([(1, 120), (1500, 2300), (200, 9000), (10_000, 5_000_000)])
        self.cube = {
            keys: [chance.randint(low, high) for _ in self.ages]
            for keys in itertools.product(*self.levels.values())
        }
        self.style = chance.choice([None, None, " ", ",", "."])
        self.totals = chance.choice([None, "first", "last"])
        self.unknown = chance.random() < 0.4
        labels = [*self.ages, *["No especificado"] * self.unknown]
        labels = {None: labels, "first": ["Total", *labels], "last": [*labels, "Total"]}[
            self.totals
        ]
        names = list(self.levels)
        self.every = {**self.levels, "Edad": labels}
        cut = chance.randint(0, len(names))
        self.down, self.across = names[:cut], names[cut:]
        (self.down if chance.random() < 0.7 or not cut else self.across).append("Edad")
        self.stub = chance.choice(["repeated", "once", "sections", "stacked"])
        self.header = chance.choice(["repeated", "once", "merged"])
        self.top, self.left = chance.randint(0, 3), chance.randint(0, 2)
        self.rows, self.merged, self.row = {}, [], self.top

    def value(self, keys):
        counts = self.cube[tuple(keys[name] for name in self.levels)]
        extra = {"No especificado": 7, "Total": sum(counts) + 7 * self.unknown}
        age = keys["Edad"]
        return written(extra[age] if age in extra else counts[self.ages.index(age)], self.style)

    def put(self, cells):
        if filled := {self.left + n: cell for n, cell in enumerate(cells) if cell is not None}:
            self.rows[self.row] = filled
        self.row += 1

    def put_header(self, stub, columns):
        if not self.across:
            self.put([*stub, "Población"])
        for depth in range(len(self.across)):
            cells = list(stub) if depth == 0 else [None] * len(stub)
            for _, run in itertools.groupby(columns, lambda keys, n=depth: keys[: n + 1]):
                texts = [keys[depth] for keys in run]
                if self.header == "merged" and len(texts) > 1:
                    left = self.left + len(cells)
                    self.merged.append(Block(self.row, left, self.row, left + len(texts) - 1))
                cells += (
                    texts if self.header == "repeated" else [texts[0], *[None] * (len(texts) - 1)]
                )
            self.put(cells)

    def sheet(self):
        columns = list(itertools.product(*(self.every[name] for name in self.across)))
        outer = len(self.down) - 1 if self.stub in ("sections", "stacked") else 0
        if self.chance.random() < 0.7:
            self.put(["Cuadro 4. Población según el censo"])
            self.row += self.chance.randint(0, 1)
        if self.stub != "stacked" or not outer:
            self.put_header(self.down[outer:], columns)
        last = ()
        for line in itertools.product(*(self.every[name] for name in self.down)):
            same = next((n for n, (a, b) in enumerate(zip(line, last, strict=False)) if a != b), 0)
            if same < outer:
                self.row += self.chance.randint(0, 1) if last else 0
                for heading in line[same:outer]:
                    self.put([heading])
                if self.stub == "stacked":
                    self.put_header(self.down[outer:], columns)
            stub = [None if self.stub == "once" and n < same else key for n, key in enumerate(line)]
            names = self.down + self.across
            values = [self.value(dict(zip(names, line + keys, strict=True))) for keys in columns]
            self.put(stub[outer:] + values)
            last = line
        self.put(["Fuente: oficina de estadística, 2012."])
        return Sheet("Hoja1", self.rows, tuple(self.merged))


def check(seed):
    publication = Publication(seed)
    found = find_series(publication.sheet())
    by_age = [series for series in found.series if series.axis.kind == "age"]
    assert len(by_age) == len(publication.cube)
    for keys, counts in publication.cube.items():
        (series,) = (one for one in by_age if all(str(key) in one.name for key in keys))
        assert series.values.tolist() == counts
        assert series.unknown == (7 if publication.unknown else None)
        assert series.total == (
            sum(counts) + 7 * publication.unknown if publication.totals else None
        )
    if "Año" in publication.levels:
        by_year = [series for series in found.series if series.axis.kind == "year"]
        assert len(by_year) == len(publication.cube) / 3 * len(publication.every["Edad"])
        assert {series.axis.starts for series in by_year} == {(1990, 2001, 2010)}
    assert not found.problems


@pytest.mark.parametrize("start", range(0, 400, 50))
def test_every_series_of_the_cube_is_found(start):
    for seed in range(start, start + 50):
        check(seed)
