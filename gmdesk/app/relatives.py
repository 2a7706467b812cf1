"""Series that a workbook holds beside the one on show, and that answer the user's next question."""

from collections.abc import Mapping

import numpy as np

from gmdesk.app.catalog import Place
from gmdesk.app.series_index import Listed, SeriesIndex, keys_of
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of

_UNSTATED = 0.1
"""The share by which a total may exceed the sum of its ages."""


def family_of(indexes: Mapping[Place, SeriesIndex], series: Series) -> tuple[str, Listed]:
    """The dimension in which the most series differ from this one alone, and those series.

    A country's figures may head one sheet by size of town and another by state: both are its own.
    """
    own = indexes.get((series.book, series.sheet))
    if own is None:
        return "", Listed()
    best, seen = _family_in(own, series), [own.dimensions.keys()]
    for (book, _), index in indexes.items():
        if book == series.book and index.series and index.dimensions.keys() not in seen:
            seen.append(index.dimensions.keys())
            twin = Listed.of([index]).nearest(series, 1)[0]
            if np.array_equal(twin.values, series.values, equal_nan=True):
                best = max(best, _family_in(index, twin), key=lambda family: len(family[1]))
    return best


def _family_in(index: SeriesIndex, series: Series) -> tuple[str, Listed]:
    keys, best = keys_of(series), ("", Listed())
    for name in (name for name in keys if name in index.dimensions):
        rest = {other: value for other, value in keys.items() if other != name}
        positions = np.flatnonzero(index.having(series.axis.kind, rest))
        taken = index.dimensions[name].taken[positions]
        if len(best[1]) < len(positions) == len(np.unique(taken)):
            best = name, Listed([(index, positions)])
    return best


def totals_by_year(indexes: Mapping[Place, SeriesIndex], series: Series) -> Series | None:
    """Of counts by age, their totals year by year, where the same table has those too."""
    index = indexes.get((series.book, series.sheet))
    if index is None or series.axis.kind != "age" or measure_of(series).kind != "counts":
        return None
    same = {
        name: value for name, value in keys_of(series).items() if index.values(name, "year", {})
    }
    positions = np.flatnonzero(index.having("year", same))
    for position in (*positions[:1], *positions[-1:]):  # a total heads its ages or closes them
        totals = index.series.at(int(position))
        if np.isclose(np.nansum(series.values), totals.values, rtol=_UNSTATED).any():
            return totals
    return None
