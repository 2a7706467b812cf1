"""What the words around a series say of its values: names, headings, units and symbols."""

import functools
import re
import tomllib
import unicodedata
from dataclasses import dataclass
from typing import NamedTuple

from gmdesk.core.folding import fold
from gmdesk.core.series import SEPARATOR, Series, lexicon
from gmdesk.core.series.measure_kinds import Column, Sex
from gmdesk.resources import FOLDER

COUNTED = ("deaths", "births", "population", "people", "events", "person_years", "number")
_NOT_COUNTED = (
    *(
        "years_left",
        "cumulated",
        "growth",
        "expectancy",
        "surviving",
        "survival_ratio",
        "probability",
        "mean",
        "survivors",
    ),
    *("fertility", "mortality", "proportion", "rate", "maybe_mean"),
)
"""The more telling first: a "probability of surviving" is no count of survivors."""
_POWERS = {
    "hundred_thousand": 1e5,
    "ten_thousand": 1e4,
    "million": 1e6,
    "thousand": 1e3,
    "hundred": 1e2,
}
_SYMBOL = re.compile(
    r"(?<![^\W\d_])(?:n_?)?([mMμqQpPalLdDsSTefF])(?:_?x|_?\( ?x(?: ?, ?\w+)? ?\)|(?<=e)[°º0o]_?x)"
    r"(?![^\W\d_])"
)
_PER_THOUSAND = re.compile(r"\b[0o]/[0o]{2}\b|^1[ .,]?000 ?[*x×·]? ?n?[qmf]_?\(?x")
_COLUMNS: dict[str, Column] = {
    **dict.fromkeys("mMμ", "mx"),
    **dict.fromkeys("qQ", "qx"),
    **dict.fromkeys("pP", "px"),
    **dict.fromkeys("dD", "dx"),
    **dict.fromkeys("fF", "fx"),
    **dict.fromkeys("sS", "Sx"),
    **{"a": "ax", "l": "lx", "L": "Lx", "T": "Tx", "e": "ex"},
}
_ALONE: dict[str, Column] = {
    "q": "qx",
    "qx": "qx",
    "nqx": "qx",
    "nmx": "mx",
    "tx": "Tx",
    "ex": "ex",
}
"""In any case, when they are the whole of a heading."""
_LONGEST_QUOTE = 60


class Claim(NamedTuple):
    """A concept of resources/measures.toml, or a life table's column, and its words."""

    concept: str
    quote: str


@dataclass(frozen=True, slots=True, eq=False)
class Clues:
    """Equal clues are one object, so that they are cheap to look up."""

    claims: tuple[Claim, ...] = ()
    """That the values are not plain counts."""
    counted: Claim | None = None
    """The first thing named that can be counted."""
    leads: bool = False
    """Whether a claim comes before anything counted: "Death rates of the population"."""
    per: float | None = None
    unit: float | None = None
    sexes: frozenset[Sex] = frozenset()

    def says(self, concept: str) -> bool:
        return any(claim.concept == concept for claim in self.claims)

    @property
    def sex(self) -> Sex | None:
        return "both" if len(self.sexes) > 1 else next(iter(self.sexes), None)


_SILENT = Clues()


@functools.cache
def _words() -> dict[str, str]:
    lists = tomllib.loads((FOLDER / "measures.toml").read_text(encoding="utf-8"))
    words = {concept: f"(?:{'|'.join(own)})" for concept, own in lists.items()}
    shared = ("keys.men", "keys.women", "keys.both_sexes", "headings.sex")
    return words | {concept.partition(".")[2]: lexicon.words(concept) for concept in shared}


@functools.cache
def _pattern(*concepts: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{'|'.join(_words()[one] for one in concepts)})(?!\w)")


@functools.cache
def _any_word() -> re.Pattern[str]:
    return _pattern(*_words())


@functools.cache
def _per_pattern() -> re.Pattern[str]:
    words = _words()
    named = "|".join(f"(?P<{name}>{words[name]})" for name in _POWERS)
    figure = r"(?P<figure>1(?:[ .,']?0){2,6})(?![ .,']?\d)"
    return re.compile(rf"(?:\b{words['per']} |(?<![a-z])[x×*] ?|/ ?)(?:{named}|{figure})(?![a-z])")


def _per_in(text: str) -> float | None:
    if found := _per_pattern().search(text):
        return _POWERS.get(found.lastgroup or "") or 10.0 ** found["figure"].count("0")
    if "‰" in text or _PER_THOUSAND.search(text):
        return 1e3
    return 1e2 if "%" in text else None


def _symbol_in(text: str) -> Column | None:
    text = unicodedata.normalize("NFKC", text)
    found = _SYMBOL.search(text)
    return _COLUMNS[found[1]] if found else _ALONE.get(text.strip().lower())


@functools.lru_cache(maxsize=1 << 16)
def _read(text: str) -> Clues:
    """The clues in one name or line."""
    plain = fold(text).replace("_", " ")
    column, per = _symbol_in(text), _per_in(plain)
    if not (column or per or _any_word().search(plain) or "'000" in plain):
        return _SILENT

    def claim(concept: str, words: str) -> Claim:
        return Claim(concept, text.strip() if len(text) <= _LONGEST_QUOTE else words)

    found = {c: m for c in (*_NOT_COUNTED, *COUNTED) if (m := _pattern(c).search(plain))}
    first = min(found, key=lambda c: found[c].start(), default=None)
    things = [concept for concept in COUNTED if concept in found]
    counted = min(things, key=lambda c: (c == "number", found[c].start()), default=None)
    claims = [claim(column, column)] if column else []
    claims += [claim(c, found[c][0]) for c in _NOT_COUNTED if c in found]
    if per:
        claims.append(claim("proportion", "%") if "%" in plain else claim("rate", f"{per:g}"))
    unit = None
    if _pattern("in_thousands").search(plain) or "'000" in plain:
        unit = 1e3
    elif _pattern("in_millions").search(plain):
        unit = 1e6
    sexes: dict[str, Sex] = {"men": "male", "women": "female", "both_sexes": "both"}
    said = frozenset(sex for concept, sex in sexes.items() if _pattern(concept).search(plain))
    said = said - {"both"} or said  # "persons" may go on to say which
    leads = bool(claims) and (first not in COUNTED or (per or 0) > 100 or "%" in plain)
    if not (claims or counted or unit or said):
        return _SILENT
    what = claim(counted, found[counted][0]) if counted else None
    return Clues(tuple(claims), what, leads, per, unit, said)


@functools.lru_cache(maxsize=1 << 12)
def _joined(parts: tuple[Clues, ...]) -> Clues:
    """The earlier parts prevail."""
    if len(parts) < 2:
        return parts[0] if parts else _SILENT
    order = {concept: rank for rank, concept in enumerate(_NOT_COUNTED)}
    claims = sorted((c for one in parts for c in one.claims), key=lambda c: order.get(c[0], -1))
    counted = [one.counted for one in parts if one.counted]
    return Clues(
        tuple(claims),
        min(counted, key=lambda claim: claim.concept == "number", default=None),
        next((one.leads for one in parts if one.claims or one.counted), False)
        or any(one.leads and one.per for one in parts),
        next((one.per for one in parts if one.per), None),
        next((one.unit for one in parts if one.unit), None),
        next((one.sexes for one in parts if one.sexes), frozenset()),
    )


@functools.lru_cache(maxsize=1 << 16)
def _of_key(key: tuple[str, str]) -> tuple[Clues, ...]:
    dimension, value = key
    if dimension == "Sheet":
        return ()
    parts = [_read(part) for part in reversed(value.split(SEPARATOR))]
    if _is_sex(dimension) and not any(part.sexes for part in parts):
        letters: dict[str, Sex] = {"h": "male", "f": "female", "total": "both"}
        parts += [Clues(sexes=frozenset([letters[fold(value)]]))] if fold(value) in letters else []
    return tuple(part for part in parts if part is not _SILENT)


@functools.lru_cache(maxsize=64)
def _is_sex(dimension: str) -> bool:
    return bool(_pattern("sex").match(fold(dimension)))


@functools.lru_cache(maxsize=1 << 12)
def _of_lines(*lines: str) -> Clues:
    return _joined(tuple(clues for line in lines if (clues := _read(line)) is not _SILENT))


def without_sex(plain: str) -> str:
    """Folded text, less its words for men and women."""
    return _pattern("men", "women").sub(" ", plain)


def in_name(series: Series) -> Clues:
    """The last key is the nearest to the values, and the user's own name nearer still."""
    parts = _of_key(("", series.renamed)) if series.renamed else ()
    for key in reversed(series.keys):
        parts += _of_key(key)
    return _joined(parts)


def in_heading(series: Series) -> Clues:
    """The table's own lines or, if they name no kind, its sheet's and file's names."""
    own = (series.title, *series.captions)
    clues = _of_lines(*own)
    if clues.claims or clues.counted:
        return clues if clues.sexes else _with_sex(clues, series.sheet)
    return _of_lines(*own, series.sheet, series.book)


@functools.lru_cache(maxsize=1 << 12)
def _with_sex(clues: Clues, sheet: str) -> Clues:
    return _joined((clues, Clues(sexes=_read(sheet).sexes)))
