"""Single ages from closed groups, in the way that each measure adds up.

Counts add to their group and rates average to it. Probabilities compound, so it is the cumulated
hazard, −ln(1 − q), that adds. Everything here is on that additive scale.
"""

from itertools import pairwise

import numpy as np

from gmdesk.analyses.single_ages import graduation, infancy
from gmdesk.analyses.single_ages.multipliers import FEWEST_GROUPS, WIDTH, multipliers
from gmdesk.analyses.single_ages.table import Groups, Whole
from gmdesk.core.messages import Message, Refusal, Term, note
from gmdesk.core.series import Floats, Mask
from gmdesk.core.series.measure import Measure

METHODS: dict[str, Term] = {
    "keep-totals": Term("Keeping each group's total"),
    "curve": Term("As the curve gives them"),
    "sprague": Term("Sprague"),
    "beers": Term("Beers (ordinary)"),
}


@np.errstate(all="ignore")
def additive(measure: Measure, values: Floats, widths: Floats | Whole | float) -> Floats:
    """What adds up over the ages of a group."""
    if measure.kind == "probabilities":
        share = values / measure.per
        return -np.log(share) if measure.column == "px" else -np.log1p(-share)
    return values if measure.adds_up else values * widths


@np.errstate(all="ignore")
def as_measured(measure: Measure, totals: Floats, widths: Floats | Whole | float = 1) -> Floats:
    """The inverse of `additive`."""
    if measure.kind == "probabilities":
        return measure.per * (np.exp(-totals) if measure.column == "px" else -np.expm1(-totals))
    return totals if measure.adds_up else totals / widths


def is_mortality(measure: Measure) -> bool:
    return measure.kind in ("death-rates", "probabilities", "survivors") or (
        measure.adds_up and measure.subject == "deaths"
    )


def keeping_totals(
    groups: Groups, totals: Floats, guide: Floats | None, measure: Measure, said: list[Message]
) -> Floats:
    """Each run of known groups on its own; NaN at the ages of the others."""
    values, edges = np.full(len(groups.ages), np.nan), np.append(0, np.cumsum(groups.widths))
    for first, end in _stretches(groups.starts, groups.widths, np.isfinite(totals)):
        ages, widths = slice(edges[first], edges[end]), tuple(groups.widths[first:end].tolist())
        own, start = None if guide is None else guide[ages], int(groups.starts[first])
        values[ages] = _spread(totals[first:end], widths, start, own, measure, said)
    return values


def _spread(
    totals: Floats,
    widths: tuple[int, ...],
    start: int,
    guide: Floats | None,
    measure: Measure,
    said: list[Message],
) -> Floats:
    if (totals < 0).any():
        return graduation.spread_signed(totals, widths)
    if measure.kind == "proportions":
        shares = totals / widths / measure.per
        if 0.5 < shares.max() <= 1:
            return measure.per * graduation.spread_shares(shares, widths)
    if is_mortality(measure) and start <= 1:
        scale = 1.0 if measure.kind == "probabilities" else measure.per
        if table := infancy.first_ages(totals / scale, widths, start, not measure.adds_up):
            said.append(note("ages.infant_pattern"))
            # Only the last two of the first ages lead into the rest.
            finer, skipped = table[0] * scale, 3 - start
            rest = None if guide is None else guide[skipped:]
            later = graduation.spread(finer[skipped:], table[1][skipped:], rest)
            return np.concatenate((finer[:skipped], later))
    return graduation.spread(totals, widths, guide)


def _stretches(starts: Whole, widths: Whole, known: Mask) -> list[tuple[int, int]]:
    """The first index and the end of each run of groups that are known and adjoin."""
    joined = known[:-1] & known[1:] & (starts[:-1] + widths[:-1] == starts[1:])
    cuts = [0, *(np.flatnonzero(~joined) + 1).tolist(), len(starts)]
    return [(first, end) for first, end in pairwise(cuts) if known[first]]


def by_multipliers(groups: Groups, totals: Floats, method: str, said: list[Message]) -> Floats:
    """Narrower groups, such as 0 and 1-4, are first joined into five-year ones."""
    usual = groups.starts[groups.widths == WIDTH]
    phase = int(usual[0]) % WIDTH if len(usual) else 0
    block = (groups.starts - phase) // WIDTH
    inside = (groups.starts + groups.widths - 1 - phase) // WIDTH == block
    blocks, member = np.unique(block, return_inverse=True)
    sums = np.bincount(member, np.where(inside, totals, np.nan))
    full = (np.bincount(member, groups.widths) == WIDTH) & ~np.isnan(sums)
    values = np.full(len(groups.ages), np.nan)
    for first, end in _stretches(blocks, np.ones_like(blocks), full):
        if end - first >= FEWEST_GROUPS:
            at = int(np.searchsorted(groups.ages, blocks[first] * WIDTH + phase))
            values[at : at + WIDTH * (end - first)] = (
                multipliers(method, end - first) @ sums[first:end]
            )
    if np.isnan(values).all():
        raise Refusal("ages.needs_five", method=METHODS[method])
    if (full[member] & (groups.widths < WIDTH)).any():
        said.append(note("ages.joined"))
    if np.isnan(values).any():
        said.append(note("ages.only_five", method=METHODS[method]))
    return values
