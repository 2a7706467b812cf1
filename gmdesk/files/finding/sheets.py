"""What only a workbook's sheets together show: series that go on, and keys left in titles."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

import numpy as np

from gmdesk.core.folding import fold
from gmdesk.core.messages import Term, note, warning
from gmdesk.core.series import Axis, Series
from gmdesk.core.series.labels import parse_year
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.result import Found
from gmdesk.files.grid import Sheet

Listing = Sequence[Series]
_MOST_WORDS = 5
_NEAR = 2


def across_sheets(founds: Sequence[Found]) -> list[Found]:
    """The findings of a workbook's sheets, in order. Those that gain nothing stay the same objects.

    No id changes, so that a saved project finds its series whichever sheets are searched.
    """
    alone = [found.alone or found for found in founds]
    plain = [found.series if isinstance(found.series, tuple) else () for found in alone]
    changed = _joined(_told_by_titles(_headed_alike(plain))) if len(plain) > 1 else plain
    return [
        found if now is before else replace(found, series=tuple(now), alone=found)
        for found, before, now in zip(alone, plain, changed, strict=True)
    ]


def like_sheets(sheets: Sequence[Sheet], sheet: Sheet) -> list[Sheet]:
    """A sheet, among those near it that are as tall or as wide and so may be its other parts."""
    index = sheets.index(sheet)
    near = sheets[max(index - _NEAR, 0) : index + _NEAR + 1]
    if len(near) == 1:
        return [sheet]
    height, width = sheet.size()
    sizes = ((one, one.size()) for one in near)
    return [one for one, (rows, columns) in sizes if rows == height or columns == width]


def _each(listing: Listing, change: Callable[[Series], Series]) -> Listing:
    return [change(series) for series in listing]


def _headed_alike(sheets: Sequence[Listing]) -> list[Listing]:
    """Headings such as "ENTIDAD" and "Entidad" in one spelling, so that they make one filter."""
    first: dict[str, str] = {}
    result = []
    for listing in sheets:
        sample = listing[:: len(listing) // 20 + 1]
        names = dict.fromkeys(n for one in sample for n, _ in one.keys if not isinstance(n, Term))
        usual = {name: first.setdefault(fold(name).rstrip(":. "), name) for name in names}
        other = {name: to for name, to in usual.items() if to not in names}

        def renamed(one: Series, other: dict[str, str] = other) -> Series:
            return replace(one, keys=tuple((other.get(name, name), v) for name, v in one.keys))

        result.append(_each(listing, renamed) if other else listing)
    return result


def _told_by_titles(sheets: Sequence[Listing]) -> list[Listing]:
    """Sheets that give the same names get, as a key, the few words in which their titles differ."""
    twins = defaultdict(list)
    for index, listing in enumerate(sheets):
        if listing and listing[0].captions[:1] == listing[-1].captions[:1]:
            first = listing[0]
            twins[first.keys, listing[-1].keys, first.axis.kind, first.axis.starts[0]].append(index)
    result = list(sheets)
    for indexes in twins.values():
        own = _differences([sheets[index][0].captions for index in indexes])
        name = _dimension_of([text for text in own if text], sheets[indexes[0]][0])
        for index, text in zip(indexes, own, strict=False):

            def keyed(one: Series, key: tuple[str, str] = (name, text)) -> Series:
                return replace(one, keys=(*one.keys, key))

            result[index] = _each(sheets[index], keyed) if text else sheets[index]
    return result


def _differences(titles: Sequence[Sequence[str]]) -> list[str]:
    """What each title has of its own; nothing unless that is short and tells them all apart."""
    worded = [[re.findall(r"[\w'’%-]+", _unnumbered(line)) for line in lines] for lines in titles]
    whole = [[word for line in lines for word in line] for lines in worded]
    options = [_middles(whole), *map(_own_words, zip(*worded, strict=False))]
    return next(filter(None, map(_as_keys, options)), [])


def _middles(titles: list[list[str]]) -> list[list[str]]:
    start = _shared(titles)
    end = _shared([parts[start:][::-1] for parts in titles])
    return [parts[start : len(parts) - end] for parts in titles]


def _own_words(lines: Sequence[list[str]]) -> list[list[str]]:
    """For one line of the titles, which may differ in several places, or beside a dated line."""
    common = set.intersection(*map(set, lines))
    return [[word for word in line if word not in common] for line in lines]


def _as_keys(own: list[list[str]]) -> list[str]:
    texts = [" ".join(parts).strip("- ") for parts in own]
    named = all(not text or parse_year(text) or re.search(r"[^\W\d]{2}", text) for text in texts)
    short = max(map(len, own)) <= _MOST_WORDS
    return texts if named and short and len(set(texts)) == len(texts) > 1 else []


def _shared(lists: list[list[str]]) -> int:
    """How many words all begin with."""
    return len(list(takewhile(lambda found: len(set(found)) == 1, zip(*lists, strict=False))))


def _unnumbered(line: str) -> str:
    """A title without the likes of "Table 2.1." before it."""
    match = re.match(r"(\D{1,14}?)\W*\d{1,3}(?:[.-]\d{1,3})*[a-zA-Z]?\b\W*", line)
    opening = match and words.is_generic_sheet(match[1].split()[0] if match[1].strip() else "")
    return line[match.end() :] if match and opening else line


def _dimension_of(texts: list[str], model: Series) -> Term:
    taken = dict(model.keys)
    if any(map(words.has_sex, texts)) and "Sex" not in taken:
        return Term("Sex")
    if all(map(parse_year, texts)) and "Year" not in taken:
        return Term("Year")
    return Term("Title")


def _joined(sheets: Sequence[Listing]) -> list[Listing]:
    """Each series that goes on in the next sheet, whole, before its first part."""
    runs: dict[Series, list[Series]] = {}
    for before, after in pairwise(listing for listing in sheets if listing):
        for earlier, later in _continuations(before, after):
            runs[later] = runs.setdefault(earlier, [earlier])
            runs[later].append(later)
    result = list(sheets)
    for index, listing in enumerate(sheets if runs else ()):
        if any(series in runs for series in listing):
            result[index] = [one for series in listing for one in _with_whole(series, runs)]
    return result


def _continuations(before: Listing, after: Listing) -> list[tuple[Series, Series]]:
    ends = {(s.axis.kind, s.axis.starts[-2:], s.axis.widths[-1]) for s in before}
    starts = {(s.axis.kind, s.axis.starts[0]) for s in after}
    if not any(
        _follows(last, width, start) and kind == own
        for kind, last, width in list(ends)[:50]
        for own, start in list(starts)[:50]
    ):
        return []
    known = {_likeness(series): series for series in before}
    pairs = ((known.get(_likeness(later)), later) for later in after)
    return [
        (earlier, later)
        for earlier, later in pairs
        if earlier and _follows(earlier.axis.starts, earlier.axis.widths[-1], later.axis.starts[0])
    ]


def _follows(starts: Sequence[float], width: float, start: float) -> bool:
    return math.isclose(starts[-1] + (width or starts[-1] - starts[-2]), start, abs_tol=0.01)


def _likeness(series: Series) -> object:
    """What the parts of one series share: their keys, and their title but for its numbers."""
    title = [w for w in re.findall(r"[^\W\d]{3,}", series.title) if not words.is_page_turn(w)]
    return series.axis.kind, series.keys, *title


def _with_whole(series: Series, runs: dict[Series, list[Series]]) -> list[Series]:
    parts = runs.get(series)
    if not parts:
        return [series]
    first, last = series.axis.labels[0], series.axis.labels[-1]
    said = warning("reading.part_of_series", first=first, last=last, sheet=parts[0].sheet)
    keys = (*series.keys, (Term("Part"), f"{first} … {last}"))
    part = replace(series, keys=keys, notes=(said, *series.notes))
    return [_whole(parts), part] if series is parts[0] else [part]


def _whole(parts: list[Series]) -> Series:
    """It lies in several sheets, and so has no cells of its own; its parts show them."""
    axis = Axis(
        parts[0].axis.kind,
        tuple(label for part in parts for label in part.axis.labels),
        tuple(start for part in parts for start in part.axis.starts),
        tuple(width for part in parts for width in part.axis.widths),
    )
    values = np.concatenate([part.values for part in parts])
    values.flags.writeable = False
    unknown = [part.unknown for part in parts if part.unknown is not None]
    notes = [n for part in parts for n in part.notes if not n.code.startswith("reading.total_")]
    return replace(
        parts[0],
        id=f"{parts[0].id}|whole",
        axis=axis,
        values=values,
        label_cells=None,
        value_cells=None,
        unknown=unknown[-1] if unknown else None,
        total=None,
        notes=(note("reading.joined_sheets", sheets=tuple(part.sheet for part in parts)), *notes),
    )
