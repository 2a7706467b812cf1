"""Seeded tables of invented counts, plain, wide and long, with the series that each holds."""

import itertools
import random
from dataclasses import dataclass, field

from gmdesk.files.grid import Sheet

# Age, year, place and sex headings; men, women, total; a group, an open group; a measure; a title.
LANGUAGES = {
    "es": "Edad|Año|Provincia|Sexo|Hombres|Mujeres|Total|{} a {} años|{} y más|Población|Cuadro 3. Población por edad",
    "pt": "Idade|Ano|Município|Sexo|Homens|Mulheres|Total|{} a {} anos|{} anos ou mais|População|Tabela 3. População por idade",
    "en": "Age|Year|Region|Sex|Males|Females|Total|{}-{}|{}+|Population|Table 3. Population by age",
    "fr": "Âge|Année|Région|Sexe|Hommes|Femmes|Ensemble|De {} à {} ans|{} ans et plus|Effectif|Tableau 3. Population par âge",
    "de": "Alter|Jahr|Kreis|Geschlecht|männlich|weiblich|Insgesamt|{} bis {} Jahre|{} Jahre und älter|Einwohner|Tabelle 3. Bevölkerung nach Alter",
}  # fmt: skip
PLACES = ["Altamira", "Valdeluz", "Monteverde", "Río Claro"]
FORMS = ("plain", "wide", "long")
# ruff: noqa: E501


@dataclass
class Invented:
    """`cells` lists the places of the keys, the labels and the values, from first to last."""

    kind: str
    title: str
    rows: list[list] = field(default_factory=list)
    series: list[list[int]] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)
    cells: dict[str, list[tuple[int, int]]] = field(default_factory=dict)

    def put(self, *cells):
        """Add a row of (what, content) pairs."""
        for column, (what, _) in enumerate(cells):
            self.cells.setdefault(what, []).append((len(self.rows), column))
        self.rows.append([content for _, content in cells])


def sheet_from(rows):
    filled = ({n: cell for n, cell in enumerate(row) if cell is not None} for row in rows)
    return Sheet("Sheet1", {number: cells for number, cells in enumerate(filled) if cells})


def _axis(chance, group, oldest):
    """The kind, the starts and the labels."""
    style = chance.choice(["groups", "groups", "fertile", "single", "abridged", "decades", "years", "censuses"])  # fmt: skip
    if style in ("groups", "fertile"):
        starts = range(0, chance.choice([45, 90]), 5) if style == "groups" else range(15, 50, 5)
        labels = [group.format(age, age + 4) for age in starts]
        if style == "groups":
            labels[-1] = oldest.format(starts[-1])
        return "age", list(starts), labels
    starts = {
        "single": range(chance.choice([16, 31])),
        "abridged": [0, 1, *range(5, 90, 5)],
        "decades": range(1950, 2030, 10),
        "years": range(2005, 2021),
        "censuses": [1947, 1960, 1970, 1980, 1991, 2001, 2010, 2022],
    }[style]
    return "age" if starts[0] < 100 else "year", list(starts), list(starts)


def invented(seed, form, language=None):
    chance = random.Random(f"{form} {seed}")
    own = chance.choice(sorted(LANGUAGES))
    age, year, place, sex, men, women, total, group, oldest, people, title = LANGUAGES[
        language or own
    ].split("|")
    kind, starts, labels = _axis(chance, group, oldest)
    table = Invented(kind, title, starts=starts)
    levels = {place: PLACES[: chance.randint(2, 4)], sex: [men, women]}
    if kind == "age":
        levels[year] = [2000, 2010, 2020][chance.randint(0, 1) :]
    names = (
        [sex] if form == "plain" else chance.sample(list(levels), chance.randint(1, len(levels)))
    )
    keys = list(itertools.product(*(levels[name] for name in names)))
    low, high = chance.choice([(200, 900), (900, 9000), (20_000, 900_000)])
    table.series = [[chance.randint(low, high) for _ in labels] for _ in keys]
    lines = [("label", label) for label in labels]
    values = [[("value", count) for count in counts] for counts in table.series]
    if kind == "age" and chance.random() < 0.3:
        lines.insert(0, ("total", total))
        values = [[("total", sum(n for _, n in counts)), *counts] for counts in values]
    heading = age if kind == "age" else year
    if form == "plain":
        table.put(("heading", heading), *(("key", key) for (key,) in keys))
        for line, *counts in zip(lines, *values, strict=True):
            table.put(line, *counts)
    elif form == "wide":
        table.put(*(("heading", name) for name in names), *lines)
        for own_keys, counts in zip(keys, values, strict=True):
            table.put(*(("key", key) for key in own_keys), *counts)
    else:
        _put_long(table, [*names, heading, people], keys, lines, values, chance)
    return table


def _put_long(table, headings, keys, lines, values, chance):
    records = [
        [*(("key", key) for key in own_keys), line, count]
        for own_keys, counts in zip(keys, values, strict=True)
        for line, count in zip(lines, counts, strict=True)
    ]
    order = list(range(len(headings)))
    if chance.random() < 0.25:  # The labels come first, and the keys change faster.
        order.insert(0, order.pop(-2))
        records = [record for n in range(len(lines)) for record in records[n :: len(lines)]]
    table.put(*(("heading", headings[n]) for n in order))
    for record in records:
        table.put(*(record[n] for n in order))
