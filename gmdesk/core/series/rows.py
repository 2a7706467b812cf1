"""The rows of a table: their widths, where their values sit, and how they combine."""

import functools
import math
from collections import Counter
from dataclasses import replace

import numpy as np

from gmdesk.core.messages import Refusal
from gmdesk.core.series import Axis, Floats

Sources = tuple[tuple[int, ...], ...]
_CLOSE = 1e-6


def usual_gap(points: Floats) -> float:
    """The commonest distance between neighbours, or a round one near the median if all differ."""
    gaps = np.round(np.diff(points), 9)
    gaps = gaps[gaps > 0]
    if not len(gaps):
        return 1.0
    gap, times = max(Counter(gaps.tolist()).items(), key=lambda item: (item[1], item[0]))
    if times > 1 or len(gaps) == 1:
        return float(gap)
    median = float(np.median(gaps))
    return float(round(median)) if median >= 1 else median


@functools.lru_cache(maxsize=64)
def as_groups(axis: Axis) -> Axis:
    """Each bare age begins a group that runs to the next; the last is as wide as the one before."""
    starts = np.array(axis.starts)
    gaps = np.diff(starts).tolist()
    gaps.append(gaps[-1] if gaps else 1.0)
    if usual_gap(starts) == 1:  # a hole among single ages does not widen the age before it
        gaps = [min(gap, 1.0) for gap in gaps]
    return replace(axis, widths=tuple(w or gap for w, gap in zip(axis.widths, gaps, strict=True)))


def as_exact(axis: Axis) -> Axis:
    """Each value belongs to the age at which its row starts, as survivors do in a life table."""
    return replace(axis, widths=(0.0,) * len(axis))


def as_open(axis: Axis) -> Axis:
    """The last row holds all the older ages too."""
    return replace(axis, widths=(*axis.widths[:-1], math.inf))


def closed_widths(axis: Axis) -> Floats:
    """The widths, with an open group as wide as the step before it."""
    widths = np.array(axis.widths, dtype=float)
    if len(widths) and math.isinf(widths[-1]):
        widths[-1] = widths[-2] if len(widths) > 1 else 1.0
    return widths


def positions_of(axis: Axis, cumulated: bool) -> Floats:
    """Upper bounds for cumulated values, and midpoints for the rest."""
    return np.array(axis.starts) + closed_widths(axis) * (1.0 if cumulated else 0.5)


def select(axis: Axis, rows: list[int]) -> Axis:
    return Axis(
        axis.kind,
        tuple(axis.labels[row] for row in rows),
        tuple(axis.starts[row] for row in rows),
        tuple(axis.widths[row] for row in rows),
    )


def regrouped(axis: Axis, width: int) -> tuple[Axis, Sources]:
    """Groups that start at multiples of `width`. An open group takes in the ages of its own."""
    if width < 1:
        raise Refusal("prepare.regroup_width")
    runs: dict[int, list[int]] = {}
    for row, start in enumerate(axis.starts):
        run = math.floor(start / width + _CLOSE)
        if (
            math.isfinite(axis.widths[row])
            and start + axis.widths[row] > (run + 1) * width + _CLOSE
        ):
            raise Refusal("prepare.regroup_splits", label=axis.labels[row], width=width)
        runs.setdefault(run, []).append(row)
    labels, starts, widths = [], [], []
    for rows in runs.values():
        start = axis.starts[rows[0]]
        end = axis.starts[rows[-1]] + (axis.widths[rows[-1]] or 1.0)
        if end - start > sum(axis.widths[row] or 1.0 for row in rows) + _CLOSE:
            raise Refusal("prepare.regroup_hole", label=axis.labels[rows[0]])
        name = f"{start:g}+" if math.isinf(end) else f"{start:g}-{end - 1:g}"
        if end - start == 1:
            name = f"{start:g}"
        labels.append(axis.labels[rows[0]] if len(rows) == 1 else name)
        starts.append(start)
        widths.append(end - start)
    sources = tuple(tuple(rows) for rows in runs.values())
    return Axis(axis.kind, tuple(labels), tuple(starts), tuple(widths)), sources


def matching(other: Axis, axis: Axis) -> Sources:
    """For each row of `axis`, the rows of `other` that make it up exactly; none if they do not."""
    if (other.starts, other.widths) == (axis.starts, axis.widths):
        return tuple((row,) for row in range(len(axis)))
    starts = np.array(other.starts)
    widths = np.array(as_groups(other).widths)
    found = []
    for start, width in zip(axis.starts, axis.widths, strict=True):
        rows = np.flatnonzero((starts > start - _CLOSE) & (starts < start + width - _CLOSE))
        if not width:
            rows = np.flatnonzero(np.abs(starts - start) < _CLOSE)
        elif len(rows) and not (
            abs(starts[rows[0]] - start) < _CLOSE
            and (math.isinf(width) or math.isclose(widths[rows].sum(), width))
        ):
            rows = rows[:0]
        found.append(tuple(rows.tolist()))
    return tuple(found)


def summed(values: Floats, sources: Sources) -> Floats:
    """The sum of each row's sources along the last dimension; NaN for a row without any."""
    if all(len(rows) == 1 for rows in sources):
        return values[..., [rows[0] for rows in sources]]
    nothing = np.full(values.shape[:-1], np.nan)
    sums = [values[..., list(rows)].sum(axis=-1) if rows else nothing for rows in sources]
    return np.stack(sums, axis=-1)
