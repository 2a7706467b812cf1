"""What-if values and named scenarios as they are kept in a project's settings.

Parameters mean something only with their series, law, origin, step and units, so they are stored
under a key made of those and are never offered to another fit.
"""

import json
import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from gmdesk.core.fitting.result import Fit


class WhatIfScenario(NamedTuple):
    name: str
    parameters: dict[str, float]
    shown: bool = True


class Target(NamedTuple):
    quantity: str
    value: float
    lever: str


class Case(NamedTuple):
    """`values` holds only the parameters that were moved; a scenario holds them all."""

    values: dict[str, float]
    scenarios: list[WhatIfScenario]
    sweeps: dict[str, list[float]]
    """The values listed for a sweep, by parameter."""
    target: Target | None


def case_key(fit: Fit) -> str:
    recipe, how = fit.recipe, fit.recipe.preparation
    frame = [fit.series.id, fit.law.key, _origin(fit), fit.step, fit.data.cumulated]
    units = [how.divide_by, how.divisor, how.shares, list(how.add), how.cumulation == "decumulate"]
    return json.dumps([*frame, *units, recipe.standard, recipe.exposure], ensure_ascii=False)


def _origin(fit: Fit) -> float:
    """Projects of format 1 have bare ages at their starts. To take them as groups of one width
    moves the origin with them, and leaves the meaning of every parameter as it was."""
    data, law = fit.data, fit.law
    bare = not any(fit.series.axis.widths) and fit.recipe.preparation.ages == "auto"
    moved = law.ages is None and law.frame == "steps" and not fit.recipe.preparation.regroup
    if bare and moved and not data.cumulated and len(set(data.widths.tolist())) == 1:
        return fit.origin - float(data.widths[0]) / 2
    return fit.origin


def case_of(fit: Fit, settings: Mapping[str, Any]) -> Case:
    stored = settings.get("cases", {}).get(case_key(fit), {})
    scenarios = [
        WhatIfScenario(
            str(one.get("name", "")), usable(fit, one.get("parameters", {})), one.get("shown", True)
        )
        for one in stored.get("scenarios", ())
    ]
    target = Target(**stored["target"]) if stored.get("target") else None
    return Case(usable(fit, stored.get("values", {})), scenarios, stored.get("sweeps", {}), target)


def with_case(settings: Mapping[str, Any], key: str, **fields: Any) -> dict[str, Any]:
    """The `cases` setting with new fields for one of them."""
    cases = dict(settings.get("cases", {}))
    if "scenarios" in fields:
        fields["scenarios"] = [scenario._asdict() for scenario in fields["scenarios"]]
    cases[key] = {name: kept for name, kept in {**cases.get(key, {}), **fields}.items() if kept}
    return {name: case for name, case in cases.items() if case}


def scenarios_elsewhere(fit: Fit, settings: Mapping[str, Any]) -> int:
    own = case_key(fit)
    cases = settings.get("cases", {}).items()
    return sum(len(case.get("scenarios", ())) for key, case in cases if key != own)


def usable(fit: Fit, values: Mapping[str, Any]) -> dict[str, float]:
    """The values that are numbers, for parameters that the law has."""
    return {
        key: float(value)
        for key, value in values.items()
        if key in fit.parameters and isinstance(value, int | float) and math.isfinite(value)
    }
