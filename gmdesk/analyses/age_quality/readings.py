"""Each index on the ages that a table has, with its range, its variant and its reading in words."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gmdesk.analyses.age_quality import indices
from gmdesk.analyses.age_quality.counts import WIDTH, AgeCounts, label_of
from gmdesk.analyses.age_quality.heaping import SURE
from gmdesk.analyses.declaration import Settings
from gmdesk.core.messages import Message, Refusal, Term, Text, note
from gmdesk.core.series import Axis, Floats

TITLES = {
    "whipple": Term("Whipple"),
    "myers": Term("Myers"),
    "bachi": Term("Bachi"),
    "un_index": Term("UN age-sex index"),
}
MYERS_VARIANTS = {"equal": Term("Sums of equal length"), "long": Term("Long first sum (PAS)")}
MYERS_SCALES = {"halved": Term("Halved, 0 to 90"), "whole": Term("Not halved, 0 to 180")}
BACHI_VARIANTS = {"mean_of_shares": Term("Mean of shares"), "pooled": Term("Pooled (PAS)")}

_WHIPPLE_GRADES = (
    (105, 110, 125, 175),
    (
        Term("Highly accurate"),
        Term("Fairly accurate"),
        Term("Approximate"),
        Term("Rough"),
        Term("Very rough"),
    ),
)
_DIGIT_GRADES = (
    (2.5, 7.5, 15),
    (
        Term("Low preference"),
        Term("Moderate preference"),
        Term("High preference"),
        Term("Very high preference"),
    ),
)
_UN_GRADES = ((20, 40), (Term("Accurate"), Term("Inaccurate"), Term("Highly inaccurate")))
_VERDICTS = (
    dict(zip(_WHIPPLE_GRADES[1], ("good", "good", "fair", "poor", "poor"), strict=True))
    | dict(zip(_DIGIT_GRADES[1], ("good", "fair", "poor", "poor"), strict=True))
    | dict(zip(_UN_GRADES[1], ("good", "fair", "poor"), strict=True))
)
_CHANCE = Term("Too few cases to tell")
_DIGIT_NOISE = 230
"""Over √n, the index of digits that chance seldom passes: its mean is 125/√n, give or take 33."""
_UN_NOISE = 1.6
"""Times its mean under chance, the age-sex index that chance seldom passes."""


@dataclass(frozen=True, eq=False, kw_only=True)
class IndexReading:
    """`value` is NaN where it cannot be had, and `words` then say why."""

    key: str
    first: int
    last: int
    variant: Text
    value: float
    words: Text
    shares: Floats | None = None
    """The per cent at each last digit."""
    scores: indices.AgeSexIndex | None = None
    messages: tuple[Message, ...] = ()

    @property
    def known(self) -> bool:
        return math.isfinite(self.value)

    @property
    def grade(self) -> str:
        """Good, fair or poor, as a fit's; empty for a reading that is no grade."""
        words = self.words.values.get("grade") if isinstance(self.words, Message) else self.words
        return _VERDICTS.get(words, "") if isinstance(words, Term) else ""

    @property
    def ages(self) -> str:
        return f"{self.first}-{self.last}"


class BothSexes(NamedTuple):
    men: AgeCounts
    women: AgeCounts


def whipple_reading(counts: AgeCounts, settings: Settings) -> IndexReading:
    """Its grades belong to its range, so the range is never shortened unasked."""
    first, last = int(settings["whipple_first"]), int(settings["whipple_last"])
    if last < first or (last + 1 - first) % WIDTH:
        raise Refusal("quality.whipple_range", first=first, last=last)
    value = indices.whipple(counts.singles, first, last)
    if math.isnan(value):
        words = counts.lack(first, last)
    else:
        error = 200 / math.sqrt(_people(counts, first, last))
        words = Term("0 and 5 are avoided") if value < 95 else _graded(value, *_WHIPPLE_GRADES)
        # A good value says nothing either, where a rough one would be within its error.
        if abs(value - 100) < SURE * error and (abs(value - 100) >= 5 or SURE * error > 25):
            words = _CHANCE
    variant = Term("From 100 to 500")
    return IndexReading(
        key="whipple", first=first, last=last, variant=variant, value=value, words=words
    )


def myers_reading(counts: AgeCounts, settings: Settings) -> IndexReading:
    """Left to itself it takes 10-89, or as many of those decades as there are, four or more."""
    given, variant = settings.get("myers_last"), settings["myers_variant"]
    youngest = math.ceil(counts.rows.starts[0] / 10) * 10
    first = int(settings.get("myers_first", min(max(youngest, 10), 20)))
    ends = [int(given)] if given else list(range(first + 79, first + 38, -10))
    ends = [end for end in ends if given or end < 90] or [first + 39]
    if ends[0] < first + 19 or (ends[0] + 1 - first) % 10:
        raise Refusal("quality.myers_range", first=first, last=ends[0])
    last = next((end for end in ends if _people(counts, first, end) > 0), ends[0])
    shares = indices.myers_shares(counts.singles, first, last, variant)
    halved, scale = indices.preference(shares), settings["myers_scale"]
    usual = (first if "myers_first" in settings else 10, ends[0])
    return IndexReading(
        key="myers",
        first=first,
        last=last,
        variant=note("quality.both", one=MYERS_VARIANTS[variant], other=MYERS_SCALES[scale]),
        value=halved * (2 if scale == "whole" else 1),
        words=_of_digits(counts, shares, first, last),
        shares=shares,
        messages=_shortened("myers", counts, (first, last), usual) if halved >= 0 else (),
    )


def bachi_reading(counts: AgeCounts, settings: Settings) -> IndexReading:
    """Left to itself it takes five decades, or as many as there are, three or more."""
    first, variant = int(settings["bachi_first"]), settings["bachi_variant"]
    given = settings.get("bachi_decades")
    ends = {n: first + 10 * n + 4 for n in ([int(given)] if given else (5, 4, 3))}
    decades = next((n for n, end in ends.items() if _people(counts, first, end) > 0), max(ends))
    shares, last = indices.bachi_shares(counts.singles, first, decades, variant), ends[decades]
    return IndexReading(
        key="bachi",
        first=first,
        last=last,
        variant=note("quality.both", one=BACHI_VARIANTS[variant], other=MYERS_SCALES["halved"]),
        value=indices.preference(shares),
        words=_of_digits(counts, shares, first, last),
        shares=shares,
        messages=_shortened("bachi", counts, (first, last), (first, ends[max(ends)])),
    )


def age_sex_reading(sexes: BothSexes | None, settings: Settings) -> IndexReading:
    """Left to itself it runs to 70-74, or as far as both sexes do, to 60-64 at least."""
    given, adjusted = settings.get("un_last"), bool(settings.get("un_adjusted"))
    ends = [int(given) // WIDTH * WIDTH + 4] if given else [74, 69, 64]
    variant = Term("Adjusted for size") if adjusted else Term("Not adjusted for size")

    def missing(words: Text) -> IndexReading:
        return IndexReading(
            key="un_index", first=0, last=ends[0], variant=variant, value=math.nan, words=words
        )

    if sexes is None:
        return missing(note("quality.one_sex"))
    starts = tuple(map(float, range(0, ends[0], WIDTH)))
    axis = Axis("age", tuple(label_of(s, WIDTH) for s in starts), starts, (WIDTH,) * len(starts))
    groups = np.array([one.on(axis) for one in sexes])
    short = sexes[int(np.isfinite(groups[0]).all())]
    last = next((end for end in ends if np.isfinite(groups[:, : end // WIDTH + 1]).all()), None)
    if last is None:
        return missing(short.lack(0, ends[0], WIDTH))
    men, women = groups[:, : last // WIDTH + 1]
    unit = sexes.men.people_per_unit
    population = unit * sum(one.total + (one.series.unknown or 0) for one in sexes)
    scores = indices.age_sex_index(men, women, population if adjusted else None)
    if math.isnan(scores.joint_score):
        return missing(note("quality.zero", label=axis.labels[int((men * women).argmin())]))
    said = _shortened("un_index", short, (0, last), (0, ends[0]), WIDTH)
    words = _graded(scores.joint_score, *_UN_GRADES)
    chance = 0.0 if math.isinf(unit) else indices.age_sex_chance(men * unit, women * unit)
    if scores.joint_score >= _UN_GRADES[0][0]:
        plain = indices.age_sex_index(men, women).joint_score
        words = _CHANCE if plain < _UN_NOISE * chance else words
        if chance > 10 and not adjusted:
            said += (note("quality.un_chance", chance=chance),)
    return IndexReading(
        key="un_index",
        first=0,
        last=last,
        variant=variant,
        value=scores.joint_score,
        words=words,
        scores=scores,
        messages=said,
    )


def _people(counts: AgeCounts, first: int, last: int) -> float:
    return float(indices.between(counts.singles, first, last).sum()) * counts.people_per_unit


def _graded(value: float, limits: tuple[float, ...], grades: tuple[Term, ...]) -> Text:
    """By the value as it is printed, so that 104.96 does not read as 105.0 in the best grade."""
    return grades[bisect_right(limits, round(value, 1))]


def _of_digits(counts: AgeCounts, shares: Floats, first: int, last: int) -> Text:
    value = indices.preference(shares)
    if math.isnan(value):
        return counts.lack(first, last)
    if round(value, 1) < _DIGIT_GRADES[0][0]:
        return _DIGIT_GRADES[1][0]
    if value < _DIGIT_NOISE / math.sqrt(_people(counts, first, last)):
        return _CHANCE
    order = np.argsort(-shares)[:3]
    liked = [str(digit) for digit in order if shares[digit] - 10 > (shares.max() - 10) / 4]
    return note("quality.digits", grade=_graded(value, *_DIGIT_GRADES), digits=", ".join(liked))


def _shortened(
    key: str, counts: AgeCounts, taken: tuple[int, int], usual: tuple[int, int], width: int = 1
) -> tuple[Message, ...]:
    if taken == usual:
        return ()
    ages, wanted = (f"{first}-{last}" for first, last in (taken, usual))
    why = counts.lack(*usual, width)
    return (note("quality.shortened", index=TITLES[key], ages=ages, usual=wanted, why=why),)
