"""Records as text for a person to read."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from gmdesk.analyses.declaration import Answer, Record
from gmdesk.analyses.registry import FIT
from gmdesk.app.records import Report
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Text
from gmdesk.core.sections import Column, Value
from gmdesk.core.uncertainty import NO_LIMIT
from gmdesk.text.digits import in_full, printed
from gmdesk.text.numbers import column_decimals, digits_of, fixed, significant
from gmdesk.text.words import say, tr


def series_lines(records: Sequence[Record], measures: Sequence[Text]) -> Iterator[str]:
    words = iter(measures)
    for sheet, members in groupby(records, lambda record: record["sheet"]):
        yield tr("Sheet {name}", name=sheet)
        for record in members:
            labels = record["labels"]
            rows = tr(
                "{count} row, {first} to {last}",
                plural="{count} rows, {first} to {last}",
                count=len(labels),
                first=labels[0],
                last=labels[-1],
            )
            yield f"  {record['name']}  ({rows})  {say(next(words))}"


def report_lines(report: Report, *, rows: bool, sheet: bool) -> Iterator[str]:
    """`rows` adds the observed and fitted values, and `sheet` says where the series is."""
    record = report.record()
    yield f"{record['name']}  [{record['sheet']}]" if sheet else record["name"]
    if report.refusal:
        yield "  " + tr("Refused: {reason}", reason=record["message"])
    if report.verdict:
        yield f"  {say(report.verdict.message)}"
    if record["message"] and not report.refusal:
        yield f"  {record['message']}"
    for analysis, answer in report.answers.items():
        if not isinstance(answer, Answer) or (analysis.needs == "several" and not report.first):
            continue
        if answer.headline and analysis is not FIT:
            yield f"  {say(answer.headline)}"
        if analysis is FIT:
            yield from _fit_lines(report.subject.fit, record, rows=rows)
        else:
            yield from _answer_lines(answer)
    yield ""


def _fit_lines(fit: Fit, record: Record, *, rows: bool) -> Iterator[str]:
    yield f"  {say(fit.law.title)}, {say(fit.estimator.title)}: {fit.law.formula}"
    origin, step = in_full(fit.origin), in_full(fit.step)
    yield "  " + tr("Origin {origin}, step {step}", origin=origin, step=step)
    for key, value in printed(fit).items():
        ends = record.get("intervals", {}).get(key)
        shown = (_number(end, digits_of(value)) for end in ends or ())
        interval = f"  [{'; '.join(shown)}]" if ends else ""
        yield f"    {key} = {_number(value)}{interval}"
    sse, r2 = _number(record["sse"]), _number(record["r2"])
    yield "  " + tr("Sum of squares {sse}, R² {r2}", sse=sse, r2=r2)
    if rows:
        columns = (Column("", "text"), Column(tr("Observed")), Column(tr("Fitted")))
        lines = zip(record["labels"], record["observed"], record["fitted"], strict=True)
        yield from _table(columns, list(lines))


def _answer_lines(answer: Answer) -> Iterator[str]:
    for column, value in answer.figures:
        yield f"    {say(column.title)}: {_cell(value, column_decimals([value]), column)}"
    if profile := answer.profile:
        lines = zip(profile.labels, profile.values.tolist(), strict=True)
        columns = (Column(profile.axis, "text"), *profile.columns)
        yield from _table(columns, [(label, *line) for label, line in lines])
    elif not answer.figures:
        for table in answer.section().tables[:1]:
            yield from _table(table.columns, table.rows)


def _number(value: float | None, digits: int = 7) -> str:
    if value is None:
        return "-"
    if abs(value) == NO_LIMIT:
        return "inf" if value > 0 else "-inf"
    return significant(value, digits, grouped=False)


def _cell(value: Value, decimals: int, column: Column) -> str:
    if isinstance(value, str | Message):
        return say(value)
    if value is None or math.isnan(value):
        return "-"
    if column.format in ("text", "plain", "parameter"):
        return _number(value)
    decimals = {"whole": 0, "percent": 2, "years": 2}.get(column.format, decimals)
    return fixed(value, decimals, grouped=False)


def _table(columns: Sequence[Column], rows: Sequence[Sequence[Value]]) -> Iterator[str]:
    cells = []
    for index, column in enumerate(columns):
        decimals = column_decimals(row[index] for row in rows)
        cells.append([say(column.title), *(_cell(row[index], decimals, column) for row in rows)])
    widths = [max(map(len, column)) for column in cells]
    yield ""
    for row in zip(*cells, strict=True):
        yield "  " + "  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True))
