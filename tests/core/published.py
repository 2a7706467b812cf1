"""The published worked examples, as series and recipes. Each case names its source."""

import json
from pathlib import Path

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.series.labels import make_series

REFERENCE = Path(__file__).parent / "reference"
CASES = {
    case["id"]: case for case in json.loads((REFERENCE / "cases.json").read_text(encoding="utf-8"))
}


def fit_case(case, estimator=None, given=True, **settings):
    series = make_series(case["id"], case["labels"], case["values"])
    others = {}
    if "standard" in case:
        others["standard"] = make_series("standard", case["labels"], case["standard"])
    first, last = (
        series.axis.starts[case["labels"].index(label)] if label else None
        for label in case.get("fit_labels", (None, None))
    )
    cumulation = "cumulate" if case.get("cumulate") else "none"
    if case.get("already_cumulated"):
        cumulation = "already"
    recipe = Recipe(
        case["law"],
        estimator or case["estimator"] or "least-squares",
        Preparation(first=first, last=last, cumulation=cumulation),
        {**case.get("set", {}), **(case.get("given", {}) if given else {}), **settings},
        "standard" if others else None,
    )
    return fit_series(series, recipe, others)


def codes(result):
    return [message.code for message in result.messages]
