"""Records as text for a person to read."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from gmdesk.app.records import Record
from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.laws import LAWS
from gmdesk.core.uncertainty import NO_LIMIT
from gmdesk.text.digits import in_full
from gmdesk.text.numbers import column_decimals, digits_of, fixed, significant
from gmdesk.text.words import say, tr


def series_lines(records: Sequence[Record]) -> Iterator[str]:
    for sheet, members in groupby(records, lambda record: record["sheet"]):
        yield tr("Sheet {name}", name=sheet)
        for record in members:
            labels = record["labels"]
            rows = tr(
                "{count} rows, {first} to {last}",
                count=len(labels),
                first=labels[0],
                last=labels[-1],
            )
            yield f"  {record['name']}  ({rows})"


def fit_lines(record: Record, *, rows: bool, sheet: bool) -> Iterator[str]:
    """`rows` adds the observed and fitted values, and `sheet` says where the series is."""
    law = LAWS[record["law"]]
    yield f"{record['name']}  [{record['sheet']}]" if sheet else record["name"]
    if record["status"] == "refused":
        yield "  " + tr("Refused: {reason}", reason=record["message"])
    else:
        if record["message"]:
            yield f"  {record['message']}"
        yield f"  {say(law.title)}, {say(ESTIMATORS[record['estimator']].title)}: {law.formula}"
        origin, step = in_full(record["origin"]), in_full(record["step"])
        yield "  " + tr("Origin {origin}, step {step}", origin=origin, step=step)
        for key, value in record["parameters"].items():
            ends = record.get("intervals", {}).get(key)
            shown = (_number(end, digits_of(value)) for end in ends or ())
            interval = f"  [{'; '.join(shown)}]" if ends else ""
            yield f"    {key} = {_number(value)}{interval}"
        sse, r2 = _number(record["sse"]), _number(record["r2"])
        yield "  " + tr("Sum of squares {sse}, R² {r2}", sse=sse, r2=r2)
        if rows:
            fitted = {tr("Observed"): record["observed"], tr("Fitted"): record["fitted"]}
            yield from _table(record["labels"], fitted)
        for key, title in (("single_ages", tr("Single ages")), ("projection", tr("Projection"))):
            if record.get(key):
                yield from _table(list(record[key]), {title: list(record[key].values())})
    yield ""


def _number(value: float | None, digits: int = 7) -> str:
    if value is None:
        return "-"
    if abs(value) == NO_LIMIT:
        return "inf" if value > 0 else "-inf"
    return significant(value, digits, grouped=False)


def _table(labels: list[str], columns: dict[str, list[float | None]]) -> Iterator[str]:
    cells = [["", *labels]]
    for title, values in columns.items():
        decimals = column_decimals(values)
        shown = ("-" if v is None else fixed(v, decimals, grouped=False) for v in values)
        cells.append([title, *shown])
    widths = [max(map(len, column)) for column in cells]
    yield ""
    for row in zip(*cells, strict=True):
        yield "  " + "  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True))
