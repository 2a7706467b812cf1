"""What a series seems to measure, from its values, its name and its table's heading."""

import re
from typing import Literal

import numpy as np

from gmdesk.core.folding import fold
from gmdesk.core.laws.schedules import childbearing_ages
from gmdesk.core.series import Floats, Series

Shape = Literal[
    "counts",
    "cumulated",
    "survivors",
    "fertility",
    "death-rates",
    "death-probabilities",
    "profile",
    "totals",
    "growth-rates",
]

_FERTILITY = re.compile(r"fertil|fecund|\basfr\b|\btef\b")
_SURVIVORS = re.compile(r"surviv|sobreviv|superviv|\bl_?\(?x\b")
_DEATH_RATES = re.compile(r"mortali|death rate|\bn?m_?\(?x\b")
_PROBABILITIES = re.compile(r"probab|\bn?q_?\(?x\b")
_GROWTH = re.compile(r"growth|crecimiento|crescimento")
_RATES = re.compile(r"\b(rates?|tasas?|taxas?|asfr|tef)\b|specific|especific|(per|por) (1|mil)")
_CUMULATED = re.compile(r"cumula")
_LIFE_TABLE_DEATHS = re.compile(r"\bn?d_?\(?x\b")
_RATIOS = re.compile(
    r"%|\b(rates?|tasas?|taxas?|asfr|tef|ratios?|razon|razao|per ?cent\w*|porcent\w*|propor[ct]\w*|"
    r"(esperan[zc]a|expectativa) de vida|expectancy|e_?\(?x)\b"
)
_AVERAGES = re.compile(
    r"\b(relacion(es)?|promedios?|(?<!poblacion )(?<!populacao )medi[ao]s?|medianas?|median|"
    r"mean(?! pop)|average|indices?|index|expectation|t_?\(?x|errors?)\b"
)
"""These also name places and categories, so they count only for values with decimals."""
PER_THOUSAND = 1000.0
"""No rate is printed larger than this."""


def named_as_rate(series: Series) -> bool:
    """Whether the series' name, or for decimals its table's heading, says it does not add up."""
    values, name = series.values[np.isfinite(series.values)], fold(series.name)
    if (values % 1 == 0).all():
        return bool(_RATIOS.search(name) and np.abs(values).max(initial=0) <= PER_THOUSAND)
    if _RATIOS.search(name) or _AVERAGES.search(name) or _PROBABILITIES.search(name):
        return True
    words = f"{name} {fold(series.title)}"
    said = _RATES.search(words) or _FERTILITY.search(name) or _DEATH_RATES.search(name)
    return bool(said and np.abs(values).max() <= PER_THOUSAND)


def shape_of(series: Series) -> Shape:
    present = np.isfinite(series.values)
    values, starts = series.values[present], np.array(series.axis.starts)[present]
    # A heading covers counts and rates alike, so the series' own name weighs more.
    name = fold(series.name)
    words = f"{name} {fold(series.title)}"
    if len(values) < 2:
        return "profile"
    if series.axis.kind == "year":
        return "growth-rates" if _are_growth_rates(values, name, words) else "totals"
    whole = bool((values % 1 == 0).all())
    if _are_survivors(series, values, name):
        return "survivors"
    if childbearing_ages(series.axis) and _are_fertility(values, whole, name, words):
        return "fertility"
    if not whole and _are_death_rates(values, starts, words):
        return "death-probabilities" if _PROBABILITIES.search(name) else "death-rates"
    additive = not named_as_rate(series)
    if _rises(values) and (additive or _CUMULATED.search(name) or _FERTILITY.search(name)):
        return "cumulated"
    if series.axis.kind != "age" or values.min() < 0 or (len(values) > 4 and _falls_apart(series)):
        return "profile"
    if are_shares(values, 0.003) or _LIFE_TABLE_DEATHS.search(name):
        return "counts"
    return "counts" if additive and (whole or values.max() > 200) else "profile"


def are_shares(values: Floats, tolerance: float) -> bool:
    """Whether the values add up to 1 or to 100."""
    return any(abs(float(values.sum()) / total - 1) <= tolerance for total in (1, 100))


def _falls_apart(series: Series) -> bool:
    """Whether the bare ages are no starts of groups, such as 15.5 and 18.5."""
    return not any(series.axis.widths) and any(start % 1 for start in series.axis.starts)


def _are_growth_rates(values: Floats, name: str, words: str) -> bool:
    largest = np.abs(values).max()
    if largest < 0.1 and not _DEATH_RATES.search(words) and not _FERTILITY.search(words):
        return bool(_GROWTH.search(words)) or values.min() < 0 or 0 < largest < 0.05
    return largest < 15 and bool(_GROWTH.search(name if (values % 1 == 0).all() else words))


def _are_survivors(series: Series, values: Floats, name: str) -> bool:
    if (
        len(values) < 4
        or (np.diff(values) > 0).sum() > (len(values) > 8)
        or values[0] <= values[-1]
    ):
        return False
    if values[0] <= 0 or values.min() < 0:
        return False
    below_radix = -np.log10(values[0]) % 1
    # Survivors fall slowly and then fast; a population pyramid falls from the start.
    slowly = values[len(values) // 3] > 0.75 * values[0] and not (np.diff(values) > 0).any()
    exact = not any(np.isfinite(width) and width > 0 for width in series.axis.widths)
    radix = below_radix < 1e-9 and series.axis.starts[0] == 0 and values[1] > 0.6 * values[0]
    radix &= bool(values[0] >= 1000 or (values % 1).any())
    named = bool(_SURVIVORS.search(name)) and not re.search(r"hij|child|filh", name)
    return named or radix or (slowly and exact and below_radix < 0.15)


def _are_fertility(values: Floats, whole: bool, name: str, words: str) -> bool:
    peak = values.max()
    if len(values) < 5 or values.min() < 0 or not values[-1] < 0.6 * peak:
        return False
    if peak < 0.6:
        return True
    if _FERTILITY.search(words):
        return peak < 600 and (not whole or bool(_RATES.search(words)))
    return not whole and 30 < peak < 450 and values[-1] < 0.15 * peak and "%" not in name


def _are_death_rates(values: Floats, starts: Floats, words: str) -> bool:
    adult = values[(starts >= 30) & (starts < (90 if starts[0] < 70 else 100))]
    if len(adult) < 5 or starts[-1] < 60 or values.min() < 0:
        return False
    named = _DEATH_RATES.search(words) or _PROBABILITIES.search(words)
    steep = adult[-3:].mean() > (1.5 if named else 8) * adult[:3].mean()
    convex = adult[len(adult) // 2] < (adult[0] + adult[-1]) / 2
    return bool(steep and convex and adult.max() <= (1500 if named else 1.5))


def _rises(values: Floats) -> bool:
    """Whether the values only rise, but for one that may be mistyped."""
    steps = np.diff(values)
    if len(values) < 5 or (steps > 0).mean() < 0.7:
        return False
    falls = np.flatnonzero(steps < 0)
    if len(falls) != 1 or len(values) < 8 or not 0 < falls[0] < len(steps) - 1:
        return not len(falls)
    mended = any((np.diff(np.delete(values, falls[0] + side)) >= 0).all() for side in (0, 1))
    return mended and values[falls[0] + 1] < 0.75 * values[falls[0]]
