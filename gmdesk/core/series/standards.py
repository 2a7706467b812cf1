"""The schedules that relational laws lean on: two bundled ones, or any series of the user's."""

import functools
import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from gmdesk.core.messages import Refusal, Term
from gmdesk.core.series import Axis, Floats, Series, rows
from gmdesk.resources import FOLDER

StandardKind = Literal["schedule", "survivors", "shares", "values"]

STANDARDS: dict[str, Term] = {
    "booth": Term("Booth's standard fertility schedule"),
    "brass": Term("Brass's general standard of survivors"),
}


@dataclass(frozen=True, eq=False)
class Standard:
    """A standard at any position: exact at its own, and a monotone cubic between them."""

    positions: Floats
    values: Floats
    flat_outside: bool = False
    """Whether it keeps its end values beyond its ends, where it otherwise has none."""

    def at(self, positions: Floats) -> Floats:
        if self.flat_outside:
            positions = np.clip(positions, self.positions[0], self.positions[-1])
        nearest = np.searchsorted(self.positions, positions - 1e-9).clip(0, len(self.values) - 1)
        exact = np.abs(self.positions[nearest] - positions) < 1e-9
        if exact.all():
            return self.values[nearest]
        return np.where(exact, self.values[nearest], self._between(positions))

    @functools.cached_property
    def _between(self) -> Any:
        from scipy.interpolate import PchipInterpolator

        if (self.values <= 0).any():
            return PchipInterpolator(self.positions, self.values, extrapolate=False)
        curve = PchipInterpolator(self.positions, np.log(self.values), extrapolate=False)
        return lambda positions: np.exp(curve(positions))


@functools.cache
def bundled(key: str) -> Series:
    """Booth's standard as shares of fertility by single age, or Brass's as survivors out of 1."""
    file = FOLDER / "standards" / f"{key}.json"
    table = json.loads(file.read_text(encoding="utf-8"))
    scale = np.array(table["values"])
    starts = (float(table["ages"][0] - 1), *map(float, table["ages"]))
    if key == "booth":
        values, width = np.diff(np.exp(-np.exp(-scale)), prepend=0.0, append=1.0), 1.0
    else:
        values, width = np.append(1.0, 1 / (1 + np.exp(2 * scale))), 0.0
    axis = Axis("age", tuple(f"{age:g}" for age in starts), starts, (width,) * len(starts))
    return Series(key, (("", STANDARDS[key]),), axis, values, title=table["source"])


def find(key: str, others: Mapping[str, Series]) -> Series:
    if key in others:
        return others[key]
    if key in STANDARDS:
        return bundled(key)
    raise Refusal("standard.unknown")


def radix_of(survivors: Floats, starts_at_birth: bool) -> Floats:
    """The survivors at age 0, or else the power of ten that the values lie under."""
    ordered = np.sort(np.nan_to_num(survivors), axis=-1)
    # One mistyped value must not raise the radix, unless it is the first and well above.
    top = np.fmax(ordered[..., -2:][..., :1], survivors[..., :1] / 1.2)
    power = 10.0 ** np.ceil(np.log10(top) - 1e-12)
    return np.where(survivors[..., :1] > 0, survivors[..., :1], power) if starts_at_birth else power


def schedule(series: Series) -> Standard:
    """The share of total fertility reached by each exact age."""
    axis = rows.as_groups(series.axis)
    widths = rows.closed_widths(axis)
    present = np.flatnonzero(~np.isnan(series.values))
    rates = series.values[present[0] : present[-1] + 1] if len(present) else present
    if len(rates) < 3 or not (rates >= 0).all() or not rates.any():
        raise Refusal("standard.not_schedule", name=series.name)
    births = np.append(0.0, np.cumsum(np.nan_to_num(series.values) * widths))
    ages = np.append(axis.starts[0], np.array(axis.starts) + widths)
    return Standard(ages, births / births[-1], flat_outside=True)


def survivors(series: Series) -> Standard:
    """The share surviving to each exact age."""
    present = ~np.isnan(series.values)
    ages, values = np.array(series.axis.starts)[present], series.values[present]
    if len(values) < 2 or (np.diff(values) > 0).any() or values[0] <= 0 or values[-1] < 0:
        raise Refusal("standard.not_survivors", name=series.name)
    shares = values / radix_of(values, ages[0] == 0)
    if ages[0] == 1:
        ages, shares = np.append(0.0, ages), np.append(1.0, shares)
    return Standard(ages, shares)


def through(series: Series, positions: Floats, values: Floats) -> Standard:
    """The values that are present, as they are."""
    present = np.isfinite(values)
    if present.sum() < 2:
        raise Refusal("standard.other_rows", name=series.name)
    return Standard(positions[present], values[present])
