"""Series that differ from one another in a single respect, such as the year or the area."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Series
from gmdesk.core.series.labels import parse_year
from gmdesk.core.series.partners import Pairing

_YEAR = re.compile(r"(?<!\d)(?:1[89]|2[01])\d\d(?!\d)")


class Family(NamedTuple):
    """`place` is the position of the key that varies, or None when it is the sheet or the file."""

    place: int | None
    members: list[Series]

    def name_of(self, series: Series) -> str:
        if self.place is not None:
            return series.keys[self.place][1]
        in_one_book = all(member.book == series.book for member in self.members)
        return series.sheet if in_one_book else series.book

    @property
    def dated(self) -> bool:
        years: set[float] = set()
        for series in self.members:
            year = year_in(self.name_of(series))
            if year is None or year in years:
                return False
            years.add(year)
        return True


def families(series: Series, among: Iterable[Series]) -> list[Family]:
    """Those by year first, then the largest. Each includes `series`."""
    found: dict[int | None, list[Series]] = {
        place: [] for place in (*range(len(series.keys)), None)
    }
    for other in among:
        if len(other.keys) != len(series.keys) or other.axis.kind != series.axis.kind:
            continue
        differing = [i for i, key in enumerate(series.keys) if other.keys[i] != key]
        if other.id == series.id:
            for members in found.values():
                members.append(other)
        elif not differing:
            found[None].append(other)
        elif len(differing) == 1 and other.book == series.book:
            place = differing[0]
            dimension, value = series.keys[place]
            names_sheet = value == series.sheet.strip()
            if other.keys[place][0] == dimension and (other.sheet == series.sheet or names_sheet):
                found[place].append(other)
    several = [Family(place, members) for place, members in found.items() if len(members) > 1]
    return sorted(several, key=lambda family: (not family.dated, -len(family.members)))


def own_recipe(
    series: Series, recipe: Recipe, anchor: Series | None, others: Mapping[str, Series]
) -> Recipe:
    """The anchor's recipe for a sibling, which must have its own divisor and not borrow one."""
    how = recipe.preparation
    keys = filter(None, (how.divide_by, recipe.exposure, *how.add))
    named = [others[key] for key in keys if key in others]
    if anchor is None or anchor is series or not named:
        return recipe
    pairing = Pairing(anchor, others, ())
    for one in named:
        found = pairing.partner(series, one)
        if found is None or (found is one and series.keys == anchor.keys):
            raise Refusal("trends.no_partner", name=one.name)
    return pairing.recipe_for(series, recipe)


def year_in(text: str) -> float | None:
    """The year that a text is, or the only one that it mentions."""
    if (year := parse_year(text)) is not None:
        return year
    mentioned = set(_YEAR.findall(text))
    return float(mentioned.pop()) if len(mentioned) == 1 else None


def guess_year(series: Series, name: str = "") -> float | None:
    """From the user's name for it, else the keys, the heading, the sheet or the file."""
    texts = (name, *(value for _, value in series.keys), series.title, series.sheet, series.book)
    return next((year for text in texts if (year := year_in(text)) is not None), None)
