"""What a single cell looks like, before the table around it is understood."""

import datetime
import functools
import re
from collections.abc import Collection, Mapping
from enum import IntEnum

from gmdesk.core.folding import fold
from gmdesk.core.series.labels import FIRST_YEAR, LAST_YEAR, parse_age, parse_year
from gmdesk.files.grid import Cell, CellError
from gmdesk.files.numbers import parse_typed

Row = Mapping[int, Cell]
Rows = Mapping[int, Row]
Place = tuple[int, int]


class CellShape(IntEnum):
    BLANK = 0
    NUMBER = 1
    SIGN = 2
    """A conventional sign for zero or for no data, or an error value."""
    LABEL = 3
    """An age group, a period or a date."""
    TEXT = 4


DASHES = frozenset(("-", "–", "—", "−", "--", "‐", "‒"))
_MISSING = re.compile(
    r"\.+|:(?: ?[a-z@]{1,3})?|\*+|-{3,5}|[xfs]|[(\[][a-z-][)\]]|[ns][./ ]*[dac]\.?|nan|null|np"
    r"|n\.p\.|/+|_|[·•]+|\((?:\.+|n/?a)\)|s/i|n\.s\."
)
_ERROR = re.compile(r"#[¡¿]?[A-Z/0]{3,}[!?]?")
_FLAGGED = re.compile(
    r"(.*\d)(?: [bcdefimnprsuz]{1,3}| ?[A-F]|[bepr]|\s*\*+| (?:P[oe]|Pr[eo]|Rv|[┴⊥§&#])"
    r"|\s*[(\[][a-zA-Z](?:,? ?[a-zA-Z]){0,2}[)\]]| \w/"
    r"|\s*[¹²³⁴-⁹⁰ᵃᵇ†‡]+(?:[, ]+[¹²³⁴-⁹⁰ᵃᵇ]+)*)"
)
_PREFIXED = re.compile(r"(?:[┴⊥|│§~≈†‡*]\s*|(?:\([a-zA-Z]\)|Pro|Pre|Po|Rv)\s+)+(-?\d[\d., \xa0]*)")
_FIGURE = r"-?\d[\d., \xa0\u202f]*"
_WITH_RANGE = re.compile(
    rf"({_FIGURE}?) ?(?:[(\[] ?{_FIGURE}(?:[-–;]|to|a|, ) ?{_FIGURE}[)\]]|(?:±|\+/-) ?{_FIGURE})"
)
_COORDINATE = re.compile(r"-?\d+(?:[.,]\d+)? ?[°º].*\d.*|-?\d+[.,]\d+ ?°? ?[NSEWO]")
_DRESSED = re.compile(r"(?:±|\+/-) ?(.+)|(.+?) ?[%‰]")
_RAISED = re.compile(r"[¹²³⁴-⁹⁰]+(?:[,/ ]+[¹²³⁴-⁹⁰]+)*/?$|(?<=[^\W\d])(?:\*+| ?\d/| \(\d\))$")


def undress(text: str) -> tuple[str, bool]:
    """The figure in "12.5 %", "┴ 31", "2.00 b" or "9 [7-12]", and whether it lost a flag."""
    text = text.strip().lstrip("'")
    if (
        flagged := _FLAGGED.fullmatch(text)
        or _PREFIXED.fullmatch(text)
        or _WITH_RANGE.fullmatch(text)
    ):
        return flagged[1], True
    if text.startswith("(") and text.endswith(")"):
        return text[1:-1], True
    dressed = _DRESSED.fullmatch(text)
    return (dressed[1] or dressed[2]) if dressed else text, False


def is_measurement(text: str) -> bool:
    """Whether a text is a coordinate or a figure with decimals, which names nothing."""
    if not text[:1].isdecimal() and text[:1] != "-":
        return False
    if _COORDINATE.fullmatch(text):
        return True
    return not text.isdecimal() and shape(text) is CellShape.NUMBER


def is_missing(text: str) -> bool:
    return len(text) < 12 and bool(_MISSING.fullmatch(fold(text)))


def is_error(text: str) -> bool:
    return bool(_ERROR.fullmatch(text))


@functools.lru_cache(maxsize=2**16)
def _text_shape(text: str) -> CellShape:
    text = text.strip()
    if not text:
        return CellShape.BLANK
    if text in DASHES or is_missing(text) or is_error(text):
        return CellShape.SIGN
    if len(text) < 60 and parse_typed(undress(text)[0]) is not None:
        return CellShape.NUMBER
    return CellShape.LABEL if parse_age(text) or parse_year(text) else CellShape.TEXT


_PLAIN_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?").fullmatch
_SHAPES = {type(None): CellShape.BLANK, CellError: CellShape.SIGN, datetime.date: CellShape.LABEL}


def shape(cell: Cell) -> CellShape:
    if isinstance(cell, str):
        return CellShape.NUMBER if _PLAIN_NUMBER(cell) else _text_shape(cell)
    return _SHAPES.get(type(cell), CellShape.NUMBER)


@functools.lru_cache(maxsize=2**14)
def text_of(cell: Cell) -> str:
    """A cell as a label or a heading: on one line, and without a footnote mark."""
    if isinstance(cell, str):
        text = " ".join(cell.replace("\0", "").split())
        return _RAISED.sub("", text).rstrip() or text
    if isinstance(cell, int | float):
        return f"{cell:.12g}"
    if isinstance(cell, CellError):
        return cell.text
    return "" if cell is None else cell.isoformat()[:10]


def year_in(cell: Cell) -> float | None:
    """The year that a cell could be a label for."""
    if isinstance(cell, int | float):
        return cell if FIRST_YEAR <= cell <= LAST_YEAR and cell * 2 % 1 == 0 else None
    return parse_year(text_of(cell))


def footnoted_years(texts: Collection[str]) -> dict[str, str]:
    """The years in the likes of "20101", when it stands among years and close to them."""
    glued = [text for text in texts if len(text) == 5 and text.isdecimal() and text[4] != "0"]
    years = [year for text in texts if (year := parse_year(text))] if glued else []
    if len(years) < max(2, len(glued)):
        return {}
    near = (text for text in glued if min(years) - 15 <= int(text[:4]) <= max(years) + 15)
    return {text: text[:4] for text in near}


def whole_number(cell: Cell) -> int | None:
    if isinstance(cell, str):
        text = cell.strip()
        return int(text) if text.isdecimal() and len(text) < 16 else None
    return int(cell) if isinstance(cell, int | float) and cell % 1 == 0 else None


def is_label(cell: Cell) -> bool:
    """Whether a cell could be an age or a year, bare numbers included."""
    return cell is not None and bool(parse_age(text_of(cell)) or year_in(cell))
