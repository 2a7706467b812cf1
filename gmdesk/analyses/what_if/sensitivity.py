"""Moving a fit's parameters: how far is useful, all by a percentage, and as far as a target."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from gmdesk.analyses.life_table.fitted import life_expectancy
from gmdesk.analyses.what_if.views import adds_up, parts, view_of, view_titles
from gmdesk.core.fitting.result import Fit, Overrides, Quantity
from gmdesk.core.messages import Refusal, Term

ALL = "*"
"""In place of a parameter's key: every estimated parameter, by the same percentage."""

_VISIBLE = 0.5
"""A reach ends where the curve has moved by this share of its height."""


@dataclass(frozen=True)
class Reach:
    """A parameter's useful range, on a scale from −1 through 0, the fitted value, to 1.

    `down` and `up` are distances, in logarithms for a parameter that must be positive.
    """

    centre: float
    down: float
    up: float
    logarithmic: bool

    def value(self, position: float) -> float:
        return _moved(self.centre, position * (self.up if position > 0 else self.down), self)

    def rounded(self, position: float) -> float:
        """The value there, without the digits that make no visible difference."""
        value = self.value(position)
        return round(value, 1 - round(math.log10(self.step(value)))) if position else value

    def position(self, value: float) -> float:
        distance = value - self.centre
        if self.logarithmic:
            distance = math.log(value) - math.log(self.centre) if value > 0 else -math.inf
        return max(-1.0, min(1.0, distance / (self.up if distance > 0 else self.down)))

    def step(self, value: float) -> float:
        """A power of ten that moves the curve a little from this value."""
        size = min(self.up, self.down) / 15 * ((abs(value) or 1.0) if self.logarithmic else 1.0)
        return 10.0 ** max(math.floor(math.log10(max(size, 1e-300))), -290)


def _moved(value: float, distance: float, reach: Reach) -> float:
    if not (reach.logarithmic and distance):
        return value + distance
    return math.exp(max(-700.0, min(700.0, math.log(value) + distance)))


def reaches(fit: Fit) -> dict[str, Reach]:
    """No one percentage will do: 10% of a moves a curve fourfold, and 10% of b hardly at all."""
    views = [view_of(fit, key) for key in view_titles(fit)]
    bases = [(view, view.at_rows()) for view in views]

    @np.errstate(all="ignore")
    def visible(parameters: Overrides) -> bool:
        for view, base in bases:
            known = ~np.isnan(base)
            old, new = base[known], view.at_rows(parameters)[known]
            if fit.law.log_scale:
                change = np.abs(np.log(new / old)) / 2
            else:
                change = np.abs(new - old) / (np.abs(old).max(initial=0.0) or 1.0)
            if not (change < _VISIBLE).all():
                return True
        return False

    return {
        p.key: _reach(p.key, fit.parameters[p.key], p.positive, visible) for p in fit.law.parameters
    }


def _reach(key: str, centre: float, positive: bool, visible: Callable[[Overrides], bool]) -> Reach:
    unit = Reach(centre, 1.0, 1.0, positive and centre > 0)
    farthest = max(abs(math.log(centre)), 7.0) if unit.logarithmic else 20 * max(abs(centre), 1.0)
    if not unit.logarithmic and not centre:
        farthest = 1e12

    def distance(sign: int) -> float:
        near, far = farthest * (1e-12 if centre else 1e-22), farthest
        for _ in range(10):
            middle = math.sqrt(near * far)
            near, far = (
                (near, middle) if visible({key: unit.value(sign * middle)}) else (middle, far)
            )
        return near

    down, up = distance(-1), distance(1)
    # Where the curve soon stops changing, the far end of the range would be idle.
    return Reach(centre, min(down, 3 * up), min(up, 3 * down), unit.logarithmic)


def shifted(fit: Fit, percent: float, base: Overrides = None) -> dict[str, float]:
    """Every estimated parameter changed by the same percentage. Constants stay as they are."""
    values = {**fit.parameters, **(base or {})}
    moved = {p.key for p in fit.law.parameters if p.role == "estimated"}
    return {k: v * (1 + percent / 100) if k in moved else v for k, v in values.items()}


def quantities(fit: Fit, parameters: Overrides = None) -> dict[str, Quantity]:
    """The numbers that sum a curve up, any of which can be a target."""
    return {quantity.key: quantity for quantity in _measurer(fit)(parameters)}


def _measurer(fit: Fit) -> Callable[[Overrides], list[Quantity]]:
    view = view_of(fit, "population" if fit.law.of_growth else "by-group")
    summed = adds_up(fit)

    @np.errstate(all="ignore")
    def measure(parameters: Overrides) -> list[Quantity]:
        found = [q for q in fit.derived(parameters) if isinstance(q.value, float)]
        if not summed:
            own = Quantity(
                "last", Term("Value in the last row"), float(view.at_rows(parameters)[-1])
            )
        elif any(q.key == "total_fertility" for q in found):
            return found
        else:
            own = Quantity("total", Term("Total"), float(parts(view, parameters).sum()))
        years = life_expectancy(fit, parameters)
        return [years, own, *found] if years else [own, *found]

    return measure


def usual_lever(fit: Fit) -> str:
    """The parameter that only scales the curve, if the law has one."""
    return fit.law.level or ALL


def solve(
    fit: Fit, quantity: str, target: float, lever: str = ALL, base: Overrides = None
) -> tuple[dict[str, float], float | None]:
    """The smallest change of `lever` from `base` that brings a quantity to its target.

    Returns all the parameters, and the percentage by which the lever changed, if it was not zero.
    """
    from scipy.optimize import brentq

    start, measure = {**fit.parameters, **(base or {})}, _measurer(fit)
    offered = quantities(fit) | quantities(fit, start)
    if quantity not in offered or (lever != ALL and lever not in start):
        raise Refusal("what-if.no_quantity")
    positive = any(p.positive and p.key == lever for p in fit.law.parameters)

    def moved(amount: float) -> dict[str, float]:
        if lever == ALL:
            return shifted(fit, 100 * math.expm1(amount), start)
        if positive:
            return {**start, lever: start[lever] * math.exp(amount)}
        return {**start, lever: start[lever] + math.sinh(amount) * (abs(start[lever]) or 1.0)}

    def miss(amount: float) -> float:
        value = next((q.value for q in measure(moved(amount)) if q.key == quantity), math.nan)
        return value - target if isinstance(value, float) else math.nan

    ladder = [0.0, *np.geomspace(1e-5, 3.0 if lever == ALL else 30.0, 70).tolist()]
    misses = {0.0: miss(0.0)}
    tolerance = 1e-7 * (abs(target) or 1.0)
    for near, far in [(s * a, s * b) for a, b in pairwise(ladder) for s in (-1, 1)]:
        misses[far] = miss(far)
        if abs(misses[near]) <= 1e-3 * tolerance:
            return moved(near), _percent(start, moved(near), lever, near)
        if misses[near] * misses[far] <= 0:
            try:
                root = brentq(miss, near, far, xtol=1e-15, disp=False)
            except ValueError:  # the quantity does not exist somewhere between
                continue
            if abs(miss(root)) <= tolerance:
                return moved(root), _percent(start, moved(root), lever, root)
    title, name = offered[quantity].title, Term("all the parameters") if lever == ALL else lever
    reached = [value + target for value in misses.values() if math.isfinite(value)]
    if not reached or math.isclose(min(reached), max(reached), rel_tol=1e-9):
        raise Refusal("what-if.no_effect", quantity=title, lever=name)
    nearest = min(reached, key=lambda value: abs(value - target))
    raise Refusal(
        "what-if.out_of_reach", quantity=title, lever=name, target=target, nearest=nearest
    )


def _percent(
    before: Mapping[str, float], after: Mapping[str, float], lever: str, amount: float
) -> float | None:
    if lever == ALL:
        return 100 * math.expm1(amount)
    return 100 * (after[lever] / before[lever] - 1) if before[lever] else None
