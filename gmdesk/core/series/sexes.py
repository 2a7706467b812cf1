"""The men and the women that go with a series, or that add up to it."""

import functools
import re
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher

import numpy as np

from gmdesk.core.folding import fold
from gmdesk.core.series import Series
from gmdesk.core.series.clues import in_name, without_sex
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.measure_kinds import Sex

_Place = tuple[object, ...]
_LETTER = re.compile(r"(?<![^\W_])[hmf](?![^\W_])")
_MOST_TRIED = 200
_CLOSE = 0.005  # of the total: rounding, or a few people of neither sex


class SexIndex:
    """Series by their keys, once the words for a sex are taken out of them."""

    def __init__(self, pool: Iterable[Series]) -> None:
        self._alike: dict[_Place, list[Series]] = {}
        self._near: dict[_Place, list[Series]] = {}
        for series in pool:
            self._alike.setdefault(_place(series), []).append(series)
            sexed = (name for name, value in series.keys if _names_a_sex(value))
            self._near.setdefault(_place(series, "Measure", *sexed), []).append(series)

    def pair(self, series: Series) -> tuple[Series, Series] | None:
        """Men, then women. A series of both sexes gets only a pair that adds up to it."""
        if found := self._with_other_sex(series):
            return found
        if measure_of(series).sex in ("male", "female"):
            return None
        # Any one of its keys may be the one that says "Population" where theirs say "Men".
        places = dict.fromkeys(_place(series, "Measure", n) for n in ("", *dict(series.keys)))
        near = [one for place in places for one in self._near.get(place, [])[:_MOST_TRIED]]
        for one in (*self._alike.get(_place(series), ()), *near):
            if one.axis.starts == series.axis.starts and not (one.values > series.values).any():
                found = self._with_other_sex(one)
                if found and _add_up(found, series):
                    return found
        return None

    def _with_other_sex(self, series: Series) -> tuple[Series, Series] | None:
        alike = [one for one in self._alike.get(_place(series), ()) if one.id != series.id]
        sex = _sex(series, alike)
        if sex not in ("male", "female"):
            return None
        wanted, kind = "male" if sex == "female" else "female", measure_of(series).kind
        others = [o for o in alike if _sex(o, [series]) == wanted and measure_of(o).kind == kind]
        if in_name(series).sex or _letter(series):
            others = [one for one in others if one.sheet == series.sheet]
        other = _likest(series, others)
        if other is None:
            return None
        return (series, other) if sex == "male" else (other, series)


def _place(series: Series, *ignored: str) -> _Place:
    """A column of codes for the sex is left out like that of its names."""
    keys = (key for key in series.keys if key[0] not in ("Sheet", *ignored) and not _of_sex(key))
    words = (_sexless(value, letters=name == "Measure") for name, value in keys)
    return series.book, series.axis.kind, *filter(None, words)


def _of_sex(key: tuple[str, str]) -> bool:
    return fold(key[0]) in ("sex", "sexo", "sexe", "gender")


@functools.lru_cache(maxsize=1 << 16)
def _names_a_sex(text: str) -> bool:
    return without_sex(fold(text)) != fold(text)


@functools.lru_cache(maxsize=1 << 16)
def _sexless(text: str, *, letters: bool = True) -> str:
    """Short words go too: "Nombre d'hommes" and "Nombre de femmes" are one measure."""
    plain = fold(text)
    rest = without_sex(plain)
    if rest == plain:
        return " ".join(re.findall(r"\w+", _LETTER.sub(" ", plain) if letters else plain))
    return " ".join(word for word in re.findall(r"\w+", rest) if len(word) > 2 or word.isdigit())


def _letter(series: Series) -> str:
    words = " ".join(value for name, value in series.keys if name in ("Sex", "Measure"))
    found = _LETTER.findall(fold(words))
    return found[-1] if found else ""


def _sex(series: Series, alike: Sequence[Series]) -> Sex | None:
    """M is male beside F, and female (mujeres) beside H."""
    if (sex := measure_of(series).sex) in ("male", "female") or not (own := _letter(series)):
        return sex
    letters = {own, *map(_letter, alike)} - {""}
    if letters not in ({"m", "f"}, {"h", "m"}, {"h", "f"}):
        return sex
    return "male" if own == ("h" if "h" in letters else "m") else "female"


def _likest(series: Series, others: Sequence[Series]) -> Series | None:
    """The one whose table is most like this one's, and of the same years; none if two tie."""

    def heading(one: Series) -> str:
        return _sexless(f"{one.sheet} {one.title}")

    def likeness(one: Series) -> tuple[bool, bool, float]:
        same = heading(one) == heading(series)
        words = 1.0 if same else SequenceMatcher(None, heading(one), heading(series)).ratio()
        return one.sheet == series.sheet, one.axis.starts == series.axis.starts, words

    def years(one: Series) -> list[str]:
        return re.findall(r"\d{4}", heading(one))

    ranked = sorted((one for one in others if years(one) == years(series)), key=likeness)
    if not ranked or (len(ranked) > 1 and likeness(ranked[-1]) == likeness(ranked[-2])):
        return None
    return ranked[-1] if likeness(ranked[-1])[2] > 0.6 or likeness(ranked[-1])[0] else None


def _add_up(pair: tuple[Series, Series], whole: Series) -> bool:
    if any(one.axis.starts != whole.axis.starts or one.id == whole.id for one in pair):
        return False
    missed = np.abs(pair[0].values + pair[1].values - whole.values)
    return bool(np.isfinite(missed).any() and np.nansum(missed) <= _CLOSE * np.nansum(whole.values))
