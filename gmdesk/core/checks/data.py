"""Checks of the data, before and after a fit, that name the row to look at."""

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.checks.neighbours import say_strays
from gmdesk.core.checks.residuals import far_off
from gmdesk.core.fitting.prepared import Prepared, decumulated
from gmdesk.core.laws.model import Model
from gmdesk.core.messages import warning
from gmdesk.core.series import Floats, Mask
from gmdesk.core.series.measure import RELATIVE, measure_of
from gmdesk.core.series.open_end import seems_open

OF_THE_DATA = {
    f"check.{name}"
    for name in (
        *("falls", "falls_if_cumulated", "cumulated_twice", "negative", "stray"),
        *("over_one", "over_whole", "may_be_open"),
    )
}
"""The checks that need no fit."""
_LARGE_SHARE = 1 / 3
_OLD = 75.0
"""From this age on, any curve that holds an open group falls in much the same way."""


def before_fit(law: Model, data: Prepared, findings: Findings) -> None:
    if law.takes_exposure and data.exposures is None:
        counts = (data.y == np.rint(data.y)).all(axis=1) & (data.y.max(axis=1) > 1)
        counts &= [measure_of(one).kind not in RELATIVE for one in data.series]
        findings.add(counts, lambda _: warning("check.deaths_not_rates"))
    if data.cumulated:
        _falls(data, findings)
        _cumulated_twice(data, findings)
    elif law.positive:
        findings.add_rows(
            (data.observed < 0) & data.used,
            lambda i, row: warning(
                "check.negative", row=row, place=data.place(i, row), value=data.observed[i, row]
            ),
        )
    if not (data.cumulated or law.log_scale):
        _falls_if_cumulated(data, findings)
    last = len(data.axis) - 1
    findings.add(
        may_be_open(data) & data.used[last],
        lambda _: warning("check.may_be_open", row=last, label=data.axis.labels[last]),
    )
    _large_open_group(law, data, findings)
    say_strays(law, data, findings)
    if law.of_growth:
        findings.add_rows(
            (np.abs(data.observed) > 0.2) & data.used & (not data.from_counts),
            lambda i, row: warning(
                "check.not_a_rate", row=row, place=data.place(i, row), value=data.observed[i, row]
            ),
        )
    else:
        _over_one(data, findings)


def _large_open_group(law: Model, data: Prepared, findings: Findings) -> None:
    """A law that spreads it over all older ages can give them almost any shape."""
    last, spreads = len(data.axis) - 1, law.observed(data).open_to
    is_open = np.isinf(data.axis.widths[last]) and data.axis.starts[last] < _OLD
    if spreads and is_open and data.used[last] and data.adds_up:
        share = data.by_group[:, last] / np.nansum(np.abs(data.by_group), axis=1)
        label = data.axis.labels[last]
        findings.add(
            share > _LARGE_SHARE,
            lambda i: warning(
                "check.large_open_group", row=last, label=label, share=100 * share[i]
            ),
        )


def may_be_open(data: Prepared) -> Mask:
    """Which lines end on a bare old age that was taken as closed, and is too large for that."""
    values, axis, first = np.atleast_2d(data.by_group), data.series[0].axis, data.series[0]
    bare = axis.kind == "age" and not axis.widths[-1] and axis.starts[-1] >= 50
    at_end = len(data.axis) > 2 and data.source_rows[-1] == (len(axis) - 1,)
    if not (bare and at_end and np.isfinite(data.axis.widths[-1])):
        return np.zeros(len(values), dtype=bool)
    if seems_open(first) or not (data.widths.all() and measure_of(first).adds_up):
        return np.full(len(values), seems_open(first))
    earlier, before, last = values[:, -3:].T
    chance = np.sqrt(np.abs(before + last) * (before % 1 == 0))
    return (earlier > before) & (last > before + 2 * chance)


def _falls(data: Prepared, findings: Findings) -> None:
    y = data.y
    rows = data.rows
    findings.add_rows(
        np.diff(y) < -1e-12 * np.abs(y[:, 1:]),
        lambda i, k: warning(
            "check.falls",
            row=rows[k + 1],
            place=data.place(i, rows[k + 1]),
            before=y[i, k],
            value=y[i, k + 1],
        ),
    )


def _mistyped_sums(y: Floats) -> Mask:
    """Which lines climb from little to a plateau, as sums over ages do, but for one fall."""
    if y.shape[1] < 7:
        return np.zeros(len(y), dtype=bool)
    first, middle, last = y[:, 0], y[:, y.shape[1] // 2], y[:, -1]
    once = ((np.diff(y) < 0).sum(axis=1) == 1) & (last >= y[:, -2])
    climbs = (last > 5 * first) & ((y > last[:, None]).sum(axis=1) <= 1)
    return once & climbs & (last - middle < 0.6 * (middle - first))


def _falls_if_cumulated(data: Prepared, findings: Findings) -> None:
    y, rows = data.y, data.rows
    if data.axis.kind == "year":
        return
    findings.add_rows(
        (np.diff(y) < 0) & _mistyped_sums(y)[:, None],
        lambda i, k: warning(
            "check.falls_if_cumulated",
            row=rows[k + 1],
            place=data.place(i, rows[k + 1]),
            before=data.observed[i, rows[k]],
            value=data.observed[i, rows[k + 1]],
        ),
    )


def _cumulated_twice(data: Prepared, findings: Findings) -> None:
    """What is or may be a running sum, and the recipe cumulates again."""
    if data.axis.kind == "year" or data.used.sum() < 5:
        return
    groups = data.by_group[:, data.used]
    rises = np.diff(groups)
    rising = (rises >= 0).all(axis=1) | _mistyped_sums(groups)
    if rising.any():
        rising &= [m.kind == "cumulated" or m.assumed for m in map(measure_of, data.series)]
        first, last = data.rows[0], data.rows[-1]
        findings.add(
            rising & ((rises > 0).mean(axis=1) > 0.5),
            lambda i: warning(
                "check.cumulated_twice",
                row=last,
                first=data.place(i, first),
                last=data.place(i, last),
            ),
        )


def _over_one(data: Prepared, findings: Findings) -> None:
    """A probability or a proportion that is more than the whole, as its table has it."""
    if data.cumulated:
        return
    rows = [source[0] for source in data.source_rows]
    single = np.array([len(source) == 1 for source in data.source_rows]) & data.used
    over, limits = np.zeros(data.by_group.shape, dtype=bool), np.ones(len(data.by_group))
    for i, series in enumerate(data.series):
        measure = measure_of(series)
        if measure.kind in ("probabilities", "proportions"):
            limits[i] = measure.per
            over[i] = single & (series.values[rows] > measure.per * (1 + 1e-9))
    findings.add_rows(
        over,
        lambda i, row: warning(
            "check.over_one" if limits[i] == 1 else "check.over_whole",
            row=row,
            place=data.place(i, row),
            value=data.series[i].values[rows[row]],
            most=limits[i],
        ),
    )


def after_fit(law: Model, data: Prepared, fitted: Floats, findings: Findings) -> None:
    groups = decumulated(fitted) if data.cumulated else fitted
    far_off(law, data, groups, findings)
    y = data.y
    constant = y.var(axis=1) <= 1e-26 * y[:, 0] ** 2
    findings.add(constant & (y.shape[1] > 1), lambda _: warning("check.constant"))
