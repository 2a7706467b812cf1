"""The real mortality schedules of the reference file, as series and with its losses."""

import functools
import json

import numpy as np

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.series import Axis
from gmdesk.core.series.measure import Correction
from tests.core.simulated import series_of
from tests.shared import shared_file

LAW_KEYS = ("siler", "heligman-pollard", "beard")


@functools.cache
def schedules():
    return json.loads(shared_file("reference/laws.json").read_text(encoding="utf-8"))["mortality"]


def mortality(values, starts, widths, kind="death-rates"):
    labels = tuple(f"{age:g}" for age in starts)
    axis = Axis("age", labels, tuple(map(float, starts)), tuple(map(float, widths)))
    return series_of(values, axis, correction=Correction(kind, 1.0))


def fitted(schedule, law):
    """Single ages as they come, and groups as points at the reference's x."""
    single = schedule["kind"] == "single"
    widths = schedule["width"] if single else [0] * len(schedule["x"])
    how = Preparation("auto" if single else "exact", first=60 if law == "beard" else None)
    return fit_series(
        mortality(schedule["rate"], schedule["x"], widths), Recipe(law, preparation=how)
    )


def loss(fit):
    return float((np.log(fit.fitted[fit.data.used] / fit.data.y) ** 2).sum())


def best_loss(schedule, law):
    return schedule["best"][law.replace("-", "_")]["loss"]
