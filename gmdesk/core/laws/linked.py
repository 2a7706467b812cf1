"""The Makeham curve behind a link: invert the link, fit M, and map back."""

import numpy as np

from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws import families
from gmdesk.core.laws.declarations import Parameter
from gmdesk.core.laws.families import MakehamLaw
from gmdesk.core.laws.forms import MakehamForm
from gmdesk.core.laws.makeham import ALL_ESTIMATORS, BOCAZ, M_TYPESET, TERMS, A, B, D
from gmdesk.core.laws.model import Rule, Values
from gmdesk.core.messages import Term
from gmdesk.core.series import Floats
from gmdesk.core.series.standards import radix_of

_M = (Parameter("K", Term("The scale of the inner curve M."), positive=True), A, B, D)
_WHERE = ", M = K·a^x·b^(d^x)"
_WHERE_TYPESET = f"<br><i>M</i> = {M_TYPESET}"
_K1, _K2 = "<i>k</i><sub>1</sub>", "<i>k</i><sub>2</sub>"
_CEILING = Parameter(
    "k1", Term("The ceiling, which the curve never passes."), "constant", timeless=True
)
_SHIFT = Parameter(
    "k1", Term("A shift that keeps the inner curve M above zero."), "constant", timeless=True
)

RADIX = Parameter(
    "radix",
    Term("The size of the cohort at the start, such as 100 000."),
    "constant",
    positive=True,
    timeless=True,
)


def radixes(data: Prepared, known: Values) -> list[Floats]:
    falls = data.y[..., :1] > data.y[..., -1:]
    power = 10.0 ** np.ceil(np.log10(families.highest(data)) - 1e-12)
    return [np.where(falls, radix_of(data.observed, data.axis.starts[0] == 0), power)]


def _cohorts(data: Prepared, known: Values) -> list[Floats]:
    """This curve never reaches its radix, so a first value is taken for it only if it is round."""
    radix = radixes(data, known)[0]
    power = 10.0 ** np.ceil(np.log10(radix) - 1e-12)
    return [np.where(np.abs((100 * radix / power + 0.5) % 1 - 0.5) < 1e-9, radix, power)]


def _shifts(least: Floats) -> list[Floats]:
    """Values of k1 that put M above zero, given what each row needs at the least."""
    known = np.isfinite(least)
    top = np.where(known, least, -np.inf).max(axis=-1, keepdims=True)
    reach = np.maximum(top - np.where(known, least, np.inf).min(axis=-1, keepdims=True), 0.1)
    return [top + share * reach for share in (0.5, 0.02, 0.15, 3.0)]


def _log_odds_against(y: Floats, p: Values) -> Floats:
    return np.log10(p["radix"] / y - 1)


def _odds_ratio(y: Floats, p: Values, standard: Floats | None) -> Floats:
    assert standard is not None
    return standard / (1 - standard) * (p["N"] / y - 1)


def _odds_shifts(data: Prepared, known: Values) -> list[Floats]:
    return _shifts(_odds_ratio(data.observed, known, data.standard)[..., data.used])


ASYMPTOTE = MakehamLaw(
    key="makeham-asymptote",
    title=Term("Makeham under a ceiling"),
    questions=("population",),
    purpose=Term("A trend that approaches a ceiling."),
    formula="y = k1/(1 + M)" + _WHERE,
    typeset=f"<i>y</i> = {_K1} / (1 + <i>M</i>){_WHERE_TYPESET}",
    source=BOCAZ,
    parameters=(*_M, _CEILING),
    estimators=ALL_ESTIMATORS,
    rules=(Rule("k1", families.ceilings, families.ceiling_bounds),),
    makeham=MakehamForm(
        *TERMS,
        forward=lambda inner, p, x, standard: p["k1"] / (1 + inner),
        inverse=lambda y, p, x, standard: p["k1"] / y - 1,
    ),
    level="k1",
    sheet="{k1}/(1+{M})",
)

TWO_ASYMPTOTES = MakehamLaw(
    key="makeham-two-asymptotes",
    title=Term("Makeham between a floor and a ceiling"),
    questions=("population",),
    purpose=Term("A trend that moves between a floor and a ceiling."),
    formula="y = k2 + (k1 − k2)/(1 + M)" + _WHERE,
    typeset=f"<i>y</i> = {_K2} + ({_K1} − {_K2}) / (1 + <i>M</i>){_WHERE_TYPESET}",
    source=BOCAZ,
    parameters=(
        *_M,
        _CEILING,
        Parameter(
            "k2", Term("The floor, which the curve never passes."), "constant", timeless=True
        ),
    ),
    estimators=ALL_ESTIMATORS,
    rules=(
        Rule("k1", families.ceilings, families.ceiling_bounds),
        Rule("k2", families.floors, families.floor_bounds),
    ),
    makeham=MakehamForm(
        *TERMS,
        forward=lambda inner, p, x, standard: p["k2"] + (p["k1"] - p["k2"]) / (1 + inner),
        inverse=lambda y, p, x, standard: (p["k1"] - y) / (y - p["k2"]),
    ),
    level="k1",
    sheet="{k2}+({k1}-{k2})/(1+{M})",
)

LOGIT = MakehamLaw(
    key="makeham-logit",
    title=Term("Makeham on the logit"),
    questions=("mortality", "fertility"),
    purpose=Term("A share of a cohort, such as survivors from age 5 or sterile women."),
    formula="y = radix/(1 + 10^(k1 − M))" + _WHERE,
    typeset=f"<i>y</i> = radix / (1 + 10<sup><i>k</i>₁ − <i>M</i></sup>){_WHERE_TYPESET}",
    source=BOCAZ,
    parameters=(*_M, _SHIFT, RADIX),
    estimators=ALL_ESTIMATORS,
    rules=(
        Rule("radix", _cohorts),
        Rule(
            "k1",
            lambda data, known: _shifts(_log_odds_against(data.y, known)),
            lambda data: (-20.0, 200.0),
        ),
    ),
    makeham=MakehamForm(
        *TERMS,
        forward=lambda inner, p, x, standard: p["radix"] / (1 + 10.0 ** (p["k1"] - inner)),
        inverse=lambda y, p, x, standard: p["k1"] - _log_odds_against(y, p),
    ),
    level="radix",
    radix="radix",
    sheet="{radix}/(1+10^MAX(-300,MIN(300,{k1}-{M})))",
)

ODDS = MakehamLaw(
    key="makeham-odds",
    title=Term("Makeham on the odds against a standard"),
    questions=("age-structure", "mortality"),
    purpose=Term(
        "Smooths a census age structure, or links a life table's person-years, against a model "
        "population whose shares are ps."
    ),
    formula="odds(ps)/odds(y/N) = k1 − M, odds(p) = p/(1 − p)" + _WHERE,
    typeset=(
        f"odds(<i>p</i><sub>s</sub>) / odds(<i>y</i>/<i>N</i>) = {_K1} − <i>M</i>{_WHERE_TYPESET}"
    ),
    source=BOCAZ,
    parameters=(
        *_M,
        _SHIFT,
        Parameter("N", Term("The total of all rows, fitted or not."), "constant", positive=True),
    ),
    estimators=ALL_ESTIMATORS,
    needs_standard=True,
    standard_kind="shares",
    measures=("counts",),
    rules=(
        Rule("N", lambda data, known: [data.level]),
        Rule("k1", _odds_shifts, lambda data: (0.0, 1e4)),
    ),
    makeham=MakehamForm(
        *TERMS,
        forward=lambda inner, p, x, s: p["N"] * s / (s + (p["k1"] - inner) * (1 - s)),
        inverse=lambda y, p, x, standard: p["k1"] - _odds_ratio(y, p, standard),
    ),
    level="N",
    sheet="{N}*{standard}/({standard}+({k1}-{M})*(1-{standard}))",
)

RATIO = MakehamLaw(
    key="makeham-ratio",
    title=Term("Makeham times a standard"),
    questions=("population", "age-structure"),
    purpose=Term("Links a series to a standard ys, such as two variants of a projection."),
    formula="y = ys·M" + _WHERE,
    typeset=f"<i>y</i> = <i>y</i><sub>s</sub>·{M_TYPESET}",
    source=BOCAZ,
    parameters=_M,
    estimators=ALL_ESTIMATORS,
    needs_standard=True,
    makeham=MakehamForm(
        *TERMS,
        forward=lambda inner, p, x, standard: standard * inner,
        inverse=lambda y, p, x, standard: y / standard,
    ),
    level="K",
    sheet="{standard}*{M}",
)
