"""The words that a figure is offered with: names without their codes, and who made the table."""

import re
from pathlib import PurePath

from gmdesk.app.series_index import SeriesIndex
from gmdesk.core.series import SEPARATOR, Series
from gmdesk.files.grid import Sheet
from gmdesk.text.words import tr

_CODED = re.compile(r"(\d+)[ .\-–]+([^\W\d_].*)")
_CREDIT = re.compile(r"\s*(?:fuentes?|fontes?|(?:data )?sources?|quelle|fonti)\s*:\s*(\S.*)", re.I)
_OFFICE = re.compile(
    r"^[A-Z]{3,8}[./:]|\b(?i:institut[oe]?|bureau|office|oficina|ministerio|statistics)\b"
)
_ABOVE, _BELOW = 12, 40  # rows looked at for a credit
_LONGEST = 160


def without_codes(index: SeriesIndex | None) -> dict[str, str]:
    """{"20 Oaxaca": "Oaxaca"}. In "5 years" the number is no code: the words alone repeat."""
    plain: dict[str, str] = {}
    for dimension in index.dimensions.values() if index else ():
        coded = [match for value in dimension.numbers if (match := _CODED.fullmatch(value))]
        names = {match[2] for match in coded if match[2][0].isupper()}
        if len(names) > max(2, 0.6 * len(dimension.numbers)):
            plain |= {match[0]: match[2] for match in coded}
    return plain


def figure_title(name: str, index: SeriesIndex | None) -> str:
    """A series' name as a title: 20 Oaxaca · Total · Población becomes Oaxaca. Población."""
    plain, parts = without_codes(index), name.split(SEPARATOR)
    told = [part for part in parts if part.casefold() != "total"] or parts[:1]
    return ". ".join(plain.get(part, part).rstrip(".") for part in told)


def source_line(series: Series, index: SeriesIndex | None) -> str:
    """The sheet's own credit, or else the office at its head, or else the name of the file."""
    if not series.book:
        return ""
    credit = _credit(index.sheet) if index and index.sheet else ""
    return tr("Source: {file}", file=credit or PurePath(series.book).stem)


def _credit(sheet: Sheet) -> str:
    rows = sheet.filled_rows()
    lines = [
        " ".join(cell.split())
        for row in (*rows[:_ABOVE], *rows[_ABOVE:][-_BELOW:])
        if 0 < len(cells := list(sheet.rows[row].values())) <= 2
        and isinstance(cell := cells[0], str)
    ]
    credits = [match[1] for line in lines if (match := _CREDIT.match(line))]
    credits += [line for line in lines[:1] if _OFFICE.search(line) and not line.isupper()]
    return next((line for line in credits if len(line) <= _LONGEST), "")
