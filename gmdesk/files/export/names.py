"""Names that Excel accepts, for sheets and for cells."""

import re
from collections.abc import Collection, Iterable

SHEET_NAME_LENGTH = 31

_NOT_IN_SHEET_NAMES = re.compile(r"[\[\]:*?/\\\x00-\x1f\ud800-\udfff\U00010000-\U0010ffff]")
_LIKE_A_REFERENCE = re.compile(r"[a-z]{1,3}\d+|(r\d*)?(c\d*)?", re.IGNORECASE)


def sheet_name(title: str, taken: Collection[str]) -> str:
    """The nearest thing to `title` that is allowed and, whatever the case, not yet taken."""
    used = {name.casefold() for name in taken} | {"history"}
    plain = " ".join(_NOT_IN_SHEET_NAMES.sub(" ", title).split()).strip("' ") or "_"
    name, count = _shortened(plain, SHEET_NAME_LENGTH), 1
    while name.casefold() in used:
        count += 1
        suffix = f" ({count})"
        name = _shortened(plain, SHEET_NAME_LENGTH - len(suffix)) + suffix
    return name


def _shortened(text: str, length: int) -> str:
    if len(text) <= length:
        return text
    words = text[:length].rpartition(" ")[0]
    return (words if len(words) > length // 2 else text[: length - 1]).rstrip(" ,;·") + "…"


def cell_names(symbols: Iterable[str]) -> dict[str, str]:
    """A defined name for each symbol of a formula.

    Excel ignores case and reserves whatever looks like a cell (k1, P0) or a row or column in any
    of its languages (R, C, F, L, Z, S), so every symbol of one letter or with a digit gets a
    trailing underscore, and one more if it would clash.
    """
    names: dict[str, str] = {}
    for symbol in symbols:
        name = re.sub(r"\W", "_", symbol)
        if len(name) == 1 or _LIKE_A_REFERENCE.fullmatch(name):
            name += "_"
        while name.casefold() in {other.casefold() for other in names.values()}:
            name += "_"
        names[symbol] = name
    return names


def quoted(sheet: str) -> str:
    """A sheet's name as a formula writes it."""
    return "'" + sheet.replace("'", "''") + "'"
