"""A kept series has no sheet, so it is edited through one made for it: labels, then values."""

import math
from dataclasses import replace

import numpy as np

from gmdesk.core.messages import Refusal
from gmdesk.core.series import Axis, Series
from gmdesk.core.series.labels import make_axis
from gmdesk.files.grid import Cell, Sheet
from gmdesk.files.project.editing import Changes
from gmdesk.files.project.entry import spelled
from gmdesk.files.project.model import Project


def as_sheet(series: Series) -> Sheet:
    rows: dict[int, dict[int, Cell]] = {
        row: {0: label} if math.isnan(value) else {0: label, 1: float(value)}
        for row, (label, value) in enumerate(zip(series.axis.labels, series.values, strict=True))
    }
    return Sheet(series.id, rows)


def originals(series: Series, unedited: Series | None) -> Changes:
    """What each edited cell held when the series was kept."""
    if unedited is None:
        return {}
    before = _by_label(unedited)
    found: dict[tuple[int, int], Cell] = {}
    for row, cells in as_sheet(series).rows.items():
        label = str(cells[0])
        if label not in before:
            found[row, 0] = None
        if cells.get(1) != before.get(label):
            found[row, 1] = before.get(label)
    return found


def changes(series: Series, unedited: Series | None) -> list[tuple[str, Cell, Cell]]:
    """The label, first value and present value of each row that was changed, added or removed."""
    before, after = _by_label(unedited or series), _by_label(series)
    rows = ((label, before.get(label), after.get(label)) for label in {**before, **after})
    return [row for row in rows if row[1] != row[2]]


def _by_label(series: Series) -> dict[str, Cell]:
    return {str(cells[0]): cells.get(1) for cells in as_sheet(series).rows.values()}


def edited(project: Project, key: str, changes: Changes) -> Project:
    """The project with cells of a kept series changed. Rows are put in order, and empty ones go."""
    series = next(one for one in project.derived if one.id == key)
    before = as_sheet(series)
    after = before.with_cells(changes)
    if after.rows == before.rows:
        return project
    if not after.rows:
        raise Refusal("editor.kept_empty")
    points = []
    for row, cells in after.rows.items():
        label, value = cells.get(0), cells.get(1, math.nan)
        if max(cells) > 1:
            raise Refusal("editor.kept_columns")
        if label is None:
            raise Refusal("editor.kept_label", number=row + 1)
        if not isinstance(value, int | float):
            raise Refusal("editor.kept_value", text=spelled(value))
        points.append((label if isinstance(label, str) else spelled(label), value))
    starts = dict(zip(series.axis.labels, series.axis.starts, strict=True))
    for label, _ in points:
        if label not in starts:
            starts[label] = make_axis([label], series.axis.kind).starts[0]
    labels, values = zip(*sorted(points, key=lambda point: starts[point[0]]), strict=True)
    new = replace(series, axis=_axis(labels, series.axis), values=np.array(values, dtype=float))
    return replace(
        project,
        derived=tuple(new if one is series else one for one in project.derived),
        unedited={key: series, **project.unedited},
    )


def _axis(labels: tuple[str, ...], old: Axis) -> Axis:
    """Rows that stay keep their ages, which may say more than their labels do."""
    if labels == old.labels:
        return old
    spans = dict(zip(old.labels, zip(old.starts, old.widths, strict=True), strict=True))
    if len(set(labels)) < len(labels) or not spans.keys() >= set(labels):
        return make_axis(labels, old.kind)
    starts, widths = zip(*(spans[label] for label in labels), strict=True)
    return Axis(old.kind, labels, starts, widths)
