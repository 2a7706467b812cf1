"""What a series measures: inferred here alone, unless the user has corrected it.

Words make claims, the series' own name before its table's heading, and the first claim that the
values can bear is believed. Only then does their shape decide, and the measure is `assumed`.
"""

import functools
import math
from collections.abc import Sequence
from typing import NamedTuple

from gmdesk.core.cancellation import check_in
from gmdesk.core.messages import Message, note
from gmdesk.core.series import Series, clues
from gmdesk.core.series.clues import Claim, Clues
from gmdesk.core.series.denominators import denominator
from gmdesk.core.series.measure_kinds import (
    KINDS,
    RELATIVE,
    Column,
    Correction,
    Counted,
    Kind,
    Measure,
)
from gmdesk.core.series.shapes import Shape, shapes_of

__all__ = ["KINDS", "RELATIVE", "Correction", "Kind", "Measure", "measure_of", "measures_of"]

_AT_ONCE = 1000
_LARGEST_RATE = 1000.0
"""No rate is printed larger than this unless its table says per how many."""
_OLDEST = 130.0
_SUBJECTS: dict[str, Counted] = {
    "deaths": "deaths",
    "births": "births",
    "population": "people",
    "people": "people",
    "events": "events",
}
_CLAIMED: dict[str, tuple[Kind, Column | None]] = {
    "mx": ("death-rates", "mx"),
    "qx": ("probabilities", "qx"),
    "px": ("probabilities", "px"),
    "ax": ("rates", "ax"),
    "lx": ("survivors", "lx"),
    "dx": ("counts", "dx"),
    "Lx": ("counts", "Lx"),
    "Sx": ("proportions", "Sx"),
    "Tx": ("exact-ages", "Tx"),
    "ex": ("exact-ages", "ex"),
    "fx": ("fertility-rates", "fx"),
    "years_left": ("exact-ages", "Tx"),
    "cumulated": ("cumulated", None),
    "growth": ("growth-rates", None),
    "expectancy": ("exact-ages", "ex"),
    "surviving": ("probabilities", "px"),
    "survival_ratio": ("proportions", "Sx"),
    "probability": ("probabilities", None),
    "mean": ("rates", None),
    "maybe_mean": ("rates", None),
    "survivors": ("survivors", "lx"),
    "fertility": ("fertility-rates", None),
    "mortality": ("death-rates", None),
    "proportion": ("proportions", None),
    "rate": ("rates", None),
}
_BY_YEAR: dict[Kind, Kind] = {
    "counts": "totals",
    "cumulated": "totals",
    "exact-ages": "rates",
    "survivors": "proportions",
}
_TOPICS = ("mortality", "fertility", "survivors")
"""What a table can be about without giving its rates."""
_OF_COUNTS = ("cumulated", "lx", "Lx", "dx", "Tx", "years_left")
_UNCORRECTED = Correction()
_BY_SHAPE = {
    "whole": note("measure.whole"),
    "large": note("measure.large"),
    "shares": note("measure.shares"),
    "by_year": note("measure.by_year"),
    "small_by_year": note("measure.small_by_year"),
    "survival": note("measure.survival"),
    "hump": note("measure.hump"),
    "rise_with_age": note("measure.rise_with_age"),
    "level_off": note("measure.level_off"),
    "rising": note("measure.rising"),
    "bounded": note("measure.bounded"),
    "some_rate": note("measure.some_rate"),
    "unsaid": note("measure.unsaid"),
}


class _Guess(NamedTuple):
    kind: Kind
    evidence: Message
    assumed: bool = False
    column: Column | None = None


def measure_of(series: Series) -> Measure:
    return series.known_measure or measures_of([series])[0]


def measures_of(series: Sequence[Series]) -> list[Measure]:
    """The same for many series, which is several times quicker than one by one."""
    series = list(series)
    waiting: dict[int, list[Series]] = {}
    for one in series:
        if one.known_measure is None:
            waiting.setdefault(len(one.values), []).append(one)
    latest: dict[str | None, Measure] = {}  # neighbours mostly have the same, and can share it
    for alike in waiting.values():
        for first in range(0, len(alike), _AT_ONCE):
            check_in()
            some = alike[first : first + _AT_ONCE]
            for one, shape in zip(some, shapes_of(some), strict=True):
                measure = _inferred(one, shape)
                if latest.get(measure.sex) != measure:
                    latest[measure.sex] = measure
                object.__setattr__(one, "known_measure", latest[measure.sex])
    return [one.known_measure for one in series if one.known_measure]


def _inferred(series: Series, shape: Shape) -> Measure:
    name, heading = clues.in_name(series), clues.in_heading(series)
    said = series.correction or _UNCORRECTED
    codes = [message.code for message in series.notes]
    # Cells that a format shows in per cent or in thousands are read as they are stored.
    stated = 1.0 if "reading.shown_per_cent" in codes else name.per or heading.per
    guess = _corrected(said, _from_words(shape, name, heading), shape, name, heading)
    kind, evidence, assumed = guess.kind, [guess.evidence], guess.assumed
    if shape.axis.kind == "year" and not said.kind:
        kind = _BY_YEAR.get(kind, kind)
    per, unit, subject = 1.0, 1.0, said.subject
    if kind in RELATIVE or kind == "survivors":
        per, sure = denominator(kind, guess.column, shape, stated if guess.column != "ex" else None)
        if said.per:
            per = said.per
        elif not sure:
            evidence.append(note("measure.size"))
            assumed = True
    elif kind != "exact-ages":
        subject = subject or _subject(guess.column, shape, name, heading)
        unit = 1.0 if "reading.shown_scaled" in codes else name.unit or heading.unit or 1.0
    sex = said.sex or name.sex or heading.sex
    corrected = said is not _UNCORRECTED and said != _UNCORRECTED
    return Measure(kind, per, sex, subject, guess.column, unit, tuple(evidence), assumed, corrected)


def _subject(column: Column | None, shape: Shape, name: Clues, heading: Clues) -> Counted | None:
    if column:
        return "deaths" if column == "dx" else None
    for counted in (name.counted, heading.counted):
        if counted and counted.concept != "number":
            return _SUBJECTS.get(counted.concept)
    return "deaths" if shape.is_deaths else None


def _corrected(
    said: Correction, worded: _Guess | None, shape: Shape, name: Clues, heading: Clues
) -> _Guess:
    guess = worded or _from_shape(shape)
    if said.kind:
        column = guess.column if guess.kind == said.kind else None
        return _Guess(said.kind, note("measure.corrected"), column=column)
    if said.per and said.per != 1 and guess.kind not in (*RELATIVE, "survivors"):
        kind = "proportions" if said.per == 100 else _which_rate(shape, name, heading)
        return _Guess(kind, note("measure.corrected"))
    return guess


def _from_words(shape: Shape, name: Clues, heading: Clues) -> _Guess | None:
    for claim in name.claims:
        # "Population, constant fertility" counts people, whatever it goes on to say.
        aside = not name.leads and (shape.whole or name.unit or claim.concept in _TOPICS)
        if (not aside or claim.concept in _OF_COUNTS) and (
            guess := _believed(claim, "measure.name", shape, name, heading)
        ):
            return guess
    # A heading covers counts and rates alike, so it must lead with its claim to overrule a count.
    weight = heading.leads + (not shape.whole) + (not name.counted) - bool(name.unit)
    for claim in heading.claims:
        if weight >= 2 or (claim.concept == "cumulated" and not name.counted):
            guess = _believed(claim, "measure.heading", shape, name, heading)
            if guess and (shape.top or not heading.counted):
                return guess
    return _as_counted(shape, name, heading)


def _as_counted(shape: Shape, name: Clues, heading: Clues) -> _Guess | None:
    """Counts of what the words name, unless the values are plainly something else."""
    counted = name.counted or heading.counted
    if counted is None or (shape.at_points and shape.axis.kind == "age"):
        return None
    code = "measure.name" if name.counted else "measure.heading"
    if shape.axis.kind == "year":
        people = counted.concept in ("population", "person_years")
        tiny = 0 < shape.top < 0.1 and not (name.unit or heading.unit)
        if people and (tiny or shape.negative):
            return None
    else:
        if counted.concept != "deaths" and shape.is_running_sum:
            return _Guess("cumulated", _BY_SHAPE["level_off"], assumed=True)
        if counted.concept != "deaths" and shape.count > 6 and shape.rising is not None:
            return _Guess("counts", _BY_SHAPE["rising"], assumed=True)
        if not (name.counted or shape.whole or heading.unit) and shape.top <= _LARGEST_RATE:
            seen = _from_shape(shape)
            if seen.kind in ("death-rates", "survivors") and counted.concept != "events":
                return seen
    return _counts_by(code, counted.quote)


@functools.lru_cache(maxsize=64)
def _counts_by(code: str, words: str) -> _Guess:
    return _Guess("counts", note(code, words=words))


def _believed(claim: Claim, code: str, shape: Shape, name: Clues, heading: Clues) -> _Guess | None:
    """The claim as a guess, if the values can bear it."""
    kind, column = _CLAIMED[claim.concept]
    evidence, per = note(code, words=claim.quote), name.per or heading.per
    by_age = shape.axis.kind != "year"
    if claim.concept == "rate":
        kind = _which_rate(shape, name, heading)
    elif kind == "proportions":
        if by_age and shape.count and _are_parts(shape):
            return _Guess("counts", _BY_SHAPE["shares"])
        kind = "rates" if shape.negative or (shape.top > 100 and shape.high > 100) else kind
    elif kind == "growth-rates" and by_age:
        kind = "rates"
    elif claim.concept in ("mortality", "surviving") and shape.is_survival and shape.has_radix:
        return _Guess("survivors", _BY_SHAPE["survival"], column="lx")
    rate_said = any(clue.says("rate") for clue in (name, heading))
    if claim.concept in ("mortality", "fertility") and shape.whole and not rate_said:
        # "Mortality" also heads tables of deaths, and "fertility" tables of births.
        likely = shape.is_fertility and shape.top < 4500
        if kind == "death-rates":
            likely = _rise_to_the_end(shape)
        unnamed = not (name.counted or heading.counted)
        return _Guess(kind, evidence, True) if likely and unnamed else None
    if not _bears(claim.concept, kind, shape, per):
        return None
    if claim.concept == "rate" and kind == "rates" and not per:
        return _Guess(kind, _BY_SHAPE["some_rate"], True)
    return _Guess(kind, evidence, column=column)


def _rise_to_the_end(shape: Shape) -> bool:
    """Whether they still grow at 80 as death rates do, by when deaths themselves level off."""
    old = (shape.starts >= 70) & (shape.starts <= 84) & (shape.values > 0)
    old[-1:] &= not math.isinf(shape.axis.widths[-1])
    ages, values = shape.starts[old], shape.values[old]
    if not shape.is_mortality() or len(ages) < 2 or ages[-1] < 80 or shape.top > 1e5:
        return False
    return bool(math.log(values[-1] / values[0]) > 0.08 * (ages[-1] - ages[0]))


def _bears(concept: str, kind: Kind, shape: Shape, per: float | None) -> bool:
    by_age = shape.axis.kind != "year"
    match concept:
        case "cumulated":
            return by_age and shape.rises > 2 * shape.falls
        case "lx" | "survivors" | "Tx" | "years_left":
            return shape.falls > 2 * shape.rises if by_age else concept == "lx"
        case "ex" | "expectancy" | "ax":
            return shape.top <= _OLDEST
        case "dx" | "Lx":
            return True
        case "px" | "Sx" | "surviving" | "survival_ratio":
            return shape.high <= (per or 1)
        case "maybe_mean":
            return not shape.whole and shape.top <= _LARGEST_RATE
        case "mean":
            return shape.top <= (_LARGEST_RATE if shape.whole else 100 * _LARGEST_RATE)
        case "growth":
            return shape.top <= (_LARGEST_RATE if per else 25) and not (by_age and shape.whole)
        case "fx" | "fertility" if by_age and shape.rising is not None and shape.count > 4:
            return False
    plain = not shape.whole or concept != "rate" or _rise_to_the_end(shape)
    named = kind in ("death-rates", "probabilities") and plain
    return shape.top <= _LARGEST_RATE or shape.high <= (1e5 if named else per or _LARGEST_RATE)


def _are_parts(shape: Shape) -> bool:
    """Whether percentages are a whole spread over the ages, or one sex's half of it."""
    all_ages = shape.axis.starts[0] == 0 and math.isinf(shape.axis.widths[-1])
    if shape.are_shares(0.012) or (all_ages and 90 < shape.total < 100):
        return True
    return 40 < shape.total < 100 and shape.is_pyramid


def _which_rate(shape: Shape, name: Clues, heading: Clues) -> Kind:
    """A rate of what is counted, or of what the heading is about, or else by its shape."""
    for clue in (name, heading):
        counted = clue.counted.concept if clue.counted else None
        if clue.says("probability") and not name.says("rate"):
            return "probabilities"
        if counted == "deaths" or clue.says("mortality"):
            return "death-rates"
        if (counted == "births" or clue.says("fertility")) and shape.is_fertility:
            return "fertility-rates"
        if counted == "events" and clue is name:
            return "rates"
    if heading.says("proportion") and shape.top <= 100 and (name.per or 100) == 100:
        return "proportions"
    if shape.is_mortality():
        return "death-rates"
    return "fertility-rates" if shape.is_fertility and shape.values[-1] < shape.top / 3 else "rates"


def _from_shape(shape: Shape) -> _Guess:
    if shape.axis.kind == "year":
        if 0 < shape.top < (20 if shape.negative else 0.25):
            kind: Kind = "growth-rates" if shape.negative or shape.top < 0.1 else "rates"
            return _Guess(kind, _BY_SHAPE["small_by_year"], True)
        return _Guess("totals", _BY_SHAPE["by_year"])
    if shape.is_survival:
        return _Guess("survivors", _BY_SHAPE["survival"], not shape.has_radix, "lx")
    if not shape.whole and (guess := _as_rates(shape)):
        return guess
    if shape.is_running_sum:
        return _Guess("cumulated", _BY_SHAPE["level_off"], True)
    if shape.at_points:
        return _Guess("exact-ages", _BY_SHAPE["unsaid"])
    if shape.whole:
        if shape.rising is not None:
            return _Guess("counts", _BY_SHAPE["rising"], True)
        return _Guess("counts", _BY_SHAPE["whole"], 30 < shape.top < 450 and shape.is_fertility)
    if shape.top > _LARGEST_RATE:
        return _Guess("counts", _BY_SHAPE["large"])
    if shape.negative:
        return _Guess("rates", _BY_SHAPE["unsaid"], True)
    if shape.high <= 1 or _level_near_hundred(shape):
        return _Guess("proportions", _BY_SHAPE["bounded"], True)
    return _Guess("counts", _BY_SHAPE["unsaid"], True)


def _as_rates(shape: Shape) -> _Guess | None:
    """The shapes that only values with decimals are trusted to have."""
    if shape.are_shares(1e-4):
        return _Guess("counts", _BY_SHAPE["shares"])
    if shape.is_fertility:
        per_thousand = 30 < shape.top < 450 and shape.values[-1] < 0.15 * shape.top
        if shape.top < 0.6 or (per_thousand and not shape.are_shares(0.003)):
            return _Guess("fertility-rates", _BY_SHAPE["hump"], True)
    if shape.are_shares(0.003) and not shape.is_mortality():
        return _Guess("counts", _BY_SHAPE["shares"])
    if shape.high <= _LARGEST_RATE and shape.is_mortality():
        closes = shape.values[-1] in (1, 1000) and shape.values[-1] == shape.top
        # Five years' probabilities are several times any death rate, and cannot pass 1.
        closes = closes or (shape.top < 1 and shape.over_usual_in_old_age() > 3.5)
        return _Guess(
            "probabilities" if closes else "death-rates", _BY_SHAPE["rise_with_age"], True
        )
    if shape.top < 1 and shape.rising is not None and not shape.at_points:
        return _Guess("proportions", _BY_SHAPE["bounded"], True)
    return None


def _level_near_hundred(shape: Shape) -> bool:
    """As activity rates are, in per cent."""
    if not 50 < shape.top <= 100 or shape.is_pyramid or shape.values[0] == shape.top:
        return False
    return int((shape.values > 0.9 * shape.top).sum()) >= max(3, math.ceil(shape.count / 4))
