"""What a series should say when its cells look different in the workbook from what was read."""

from collections.abc import Sequence
from dataclasses import replace

from gmdesk.core.messages import Message, note, warning
from gmdesk.core.series import Series
from gmdesk.core.series.cells import Cells
from gmdesk.files.grid import Sheet

_MOST_RANGES = 4


def with_appearance(found: Sequence[Series], sheet: Sheet) -> Sequence[Series]:
    """The series, with a note on those that have hidden cells or cells shown on another scale."""
    if not (sheet.hidden_rows or sheet.hidden_columns or sheet.scaled):
        return found
    appearance = Appearance(sheet)
    return tuple(
        replace(one, notes=(*one.notes, *notes)) if (notes := appearance.notes(one)) else one
        for one in found
    )


class Appearance:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._factors: dict[int, dict[int, float]] = {}
        for scaled in sheet.scaled:
            block = scaled.block
            for column in range(block.left, block.right + 1):
                rows = dict.fromkeys(range(block.top, block.bottom + 1), scaled.factor)
                self._factors.setdefault(column, {}).update(rows)

    def notes(self, series: Series) -> list[Message]:
        cells = series.value_cells
        return [*self._hidden(cells), *self._scaled(cells, series)] if cells else []

    def _hidden(self, cells: Cells) -> list[Message]:
        rows, columns = self._sheet.hidden_rows, self._sheet.hidden_columns
        if rows.isdisjoint(cells.rows) and columns.isdisjoint(cells.columns):
            return []
        hidden = [(row, column) for row, column in cells if row in rows or column in columns]
        say = note if len(hidden) == len(cells) else warning
        return [say("reading.hidden_cells", cells=_ranges(hidden))]

    def _scaled(self, cells: Cells, series: Series) -> list[Message]:
        if self._factors.keys().isdisjoint(cells.columns):
            return []
        places: dict[float, list[tuple[int, int]]] = {}
        examples: dict[float, float] = {}
        for (row, column), value in zip(cells, series.values.tolist(), strict=True):
            if (factor := self._factors.get(column, {}).get(row)) and abs(value) > 0:
                places.setdefault(factor, []).append((row, column))
                examples.setdefault(factor, value)
        return [_scale_note(factor, _ranges(places[factor]), examples[factor]) for factor in places]


def _scale_note(factor: float, cells: tuple[str, ...], stored: float) -> Message:
    if factor < 0:
        return warning("reading.shown_unsigned", cells=cells, stored=stored)
    if factor == 100:
        return note("reading.shown_per_cent", cells=cells, stored=stored, shown=100 * stored)
    return note("reading.shown_scaled", cells=cells, stored=stored, shown=factor * stored)


def _ranges(places: list[tuple[int, int]]) -> tuple[str, ...]:
    ranges = Cells(*zip(*places, strict=True)).ranges().split(",")
    return (*ranges[:_MOST_RANGES], "…") if len(ranges) > _MOST_RANGES else tuple(ranges)
