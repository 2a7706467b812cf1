"""Tables from the ranges that the user pointed at."""

from dataclasses import replace

from gmdesk.core.messages import Term, warning
from gmdesk.core.series.cells import Cells, column_name
from gmdesk.core.series.labels import parse_age, parse_year
from gmdesk.files.finding.assembly.arrange import spans_of
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.keys import Key
from gmdesk.files.finding.labels import split_fused
from gmdesk.files.finding.result import Selection
from gmdesk.files.finding.tables import Draft, Side
from gmdesk.files.finding.tokens import CellShape, shape, text_of, year_in
from gmdesk.files.grid import Block

FEWEST = 2
_REACH = 400


def selected(selection: Selection, number: int, context: Context) -> list[Draft]:
    """A table for each range of values. One that cannot be used is announced, with the reason."""
    height, width = context.sheet.size()
    labels = selection.labels
    down = labels.bottom - labels.top >= labels.right - labels.left

    def lines(block: Block) -> tuple[list[int], list[int]]:
        rows = list(range(block.top, min(block.bottom + 1, height)))
        columns = list(range(block.left, min(block.right + 1, width)))
        return (rows, columns) if down else (columns, rows)

    along, across = lines(labels)
    places = [(line, labels.left) if down else (labels.top, line) for line in along]
    key = _label_key(Key("", [text_of(context.sheet.cell(*p)) for p in places], places), context)
    rest = tuple(other for other in context.reading.selections if other != selection)
    forget = Term("Forget this selection"), replace(context.reading, selections=rest)
    where = Cells([p[0] for p in places], [p[1] for p in places]).ranges() if places else ""
    if len(across) != 1 or len(spans_of(key.values, key.kind or "age")) < FEWEST:
        context.assume(warning("reading.selection_labels", cells=where), forget)
        return []
    found = []
    for block in selection.values:
        own, series = lines(block)
        if len(own) != len(along) or not series:
            context.assume(
                warning("reading.selection_size", cells=where, labels=len(along), values=len(own)),
                forget,
            )
            continue
        names = [_name(line, own, down, context) for line in series]
        keys = [
            Key(Term("Selection"), [Term("Selected")] * len(series), ()),
            Key(Term("Selection number"), [str(number) if number > 1 else ""] * len(series), ()),
            Key(Term("Measure"), names, ()),
        ]
        sides = Side(own, [key]), Side(series, keys)
        found.append(Draft(sides[not down], sides[down], "", " ".join(names)))
    return found


def _label_key(key: Key, context: Context) -> Key:
    key = context.recover(key)
    years = sum(parse_year(text) is not None for text in key.values)
    ages = sum(parse_age(text) is not None for text in key.values)
    if years > ages:
        return replace(key, kind="year")
    if ages < len(key.values) / 2 and (
        fused := split_fused(key, "age") or split_fused(key, "year")
    ):
        return fused[1]
    chosen = context.reading.axis
    if chosen == "groups":
        return context.age_codes(replace(key, kind="age"), total=False)
    return replace(key, kind=chosen if chosen != "auto" else "age" if ages else "duration")


def _name(line: int, along: list[int], down: bool, context: Context) -> str:
    """The nearest words before the values, or else their column letter or row number."""
    for position in range(along[0], max(along[0] - _REACH, -1), -1):
        cell = context.sheet.cell(*((position, line) if down else (line, position)))
        heading = position < along[0] and (shape(cell) is CellShape.LABEL or year_in(cell))
        if (shape(cell) is CellShape.TEXT and position < along[0]) or heading:
            return text_of(cell)
    return column_name(line) if down else str(line + 1)
