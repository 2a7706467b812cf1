"""The parts of a place as a section: a row for each place, and a column for each year."""

import numpy as np

from gmdesk.analyses.parts.apportioning import DECIMALS
from gmdesk.analyses.parts.scaling import Scaling
from gmdesk.analyses.years import shown_size
from gmdesk.core.messages import Message, Term, Text, note
from gmdesk.core.sections import Chart, Column, Format, Section, Table, Trace

_MOST_DRAWN = 7
_MOST_LIVE = 1000
"""Ranking remainders takes a spreadsheet the square of the number of parts."""
_REMAINDER = f"ROUND({{quota}}-INT({{quota}}),{DECIMALS})"
_WHOLE = (
    "INT({quota})+IF(SUMPRODUCT(--({:left}>{left}))+SUMPRODUCT(--({left@0}:{left}={left}))"
    "<={total}-SUMPRODUCT(INT({:quota})),1,0)"
)


def parts_section(scaling: Scaling) -> Section:
    tables = (_scaled_table(scaling), *_working(scaling))
    return Section(Term("Parts of a place"), tables, (_chart(scaling),))


def headline(scaling: Scaling) -> Message:
    if len(scaling.tops) > 1:
        return note("parts.headline-many", count=len(scaling.tops))
    whole = scaling.tops[0]
    parts = max((d.parts for d in scaling.divisions if d.whole == whole), key=len)
    size = shown_size(scaling.scaled[whole, -1], _format(scaling))
    name, label = scaling.places[whole].name, scaling.axis.labels[-1]
    return note("parts.headline", count=len(parts), name=name, size=size, label=label)


def _format(scaling: Scaling) -> Format:
    return "whole" if scaling.whole_people else "number"


def _scaled_table(scaling: Scaling) -> Table:
    wholes: dict[int, Text] = {
        row: scaling.places[whole].name for whole, parts in scaling.divisions for row in parts
    }
    labels = (scaling.last_label, *scaling.axis.labels)
    columns = (
        Column(Term("Place"), "text"),
        *(Column(label, _format(scaling)) for label in labels),
        Column(Term("Part of"), "text"),
    )
    cells = np.column_stack([scaling.counts[:, -1], scaling.scaled]).tolist()
    order = sorted(range(len(cells)), key=lambda row: scaling.tops != [row])
    rows = [(scaling.places[row].name, *cells[row], wholes.get(row)) for row in order]
    return Table(Term("Parts of a place"), columns, rows)


def _working(scaling: Scaling) -> tuple[Table, Table]:
    """The last year of the largest division at the top, step by step."""
    top = (division for division in scaling.divisions if division.whole == scaling.tops[0])
    whole, parts = max(top, key=lambda division: len(division.parts))
    own, total = scaling.own[list(parts), -1], float(scaling.scaled[whole, -1])
    quotas = np.round(own * total / (own.sum() or 1.0), DECIMALS)
    quota = f"ROUND({{own}}*{{total}}/SUM({{:own}}),{DECIMALS})" if own.any() else None
    columns = [
        Column(Term("Place"), "text"),
        Column(Term("Projected on its own"), key="own"),
        Column(Term("Scaled to the total"), key="quota", formula=quota),
    ]
    cells = [own, quotas]
    if scaling.whole_people:
        live = _WHOLE if len(parts) <= _MOST_LIVE else None
        columns.append(Column(Term("Remainder"), key="left", formula=_REMAINDER))
        columns.append(Column(Term("In whole people"), "whole", formula=live))
        cells += [np.round(quotas % 1, DECIMALS), scaling.scaled[list(parts), -1]]
    lines = zip(parts, np.array(cells).T.tolist(), strict=True)
    rows = [(scaling.places[row].name, *line) for row, line in lines]
    label = scaling.axis.labels[-1]
    given = Column(Term("Place"), "text"), Column(label, _format(scaling))
    return (
        Table(note("parts.working", label=label), tuple(columns), rows),
        Table(Term("Total to meet"), given, [(scaling.places[whole].name, total)], ["total"]),
    )


def _chart(scaling: Scaling) -> Chart:
    wholes = {division.whole for division in scaling.divisions}
    smallest = [row for row in range(len(scaling.places)) if row not in wholes]
    drawn = sorted(smallest, key=lambda row: -scaling.scaled[row, -1])[:_MOST_DRAWN]
    ahead, traces = np.append(scaling.years[-1], scaling.positions), []
    for colour, row in enumerate(drawn):
        counts = scaling.counts[row]
        path = np.append(counts[-1], scaling.scaled[row])
        traces.append(Trace("", scaling.years, counts, "points", colour=colour))
        traces.append(Trace(scaling.places[row].name, ahead, path, colour=colour))
    return Chart(Term("The largest parts"), Term("Year"), Term("Population"), tuple(traces))
