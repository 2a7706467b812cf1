"""`gmdesk series` and `gmdesk fit`."""

import argparse
import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from gmdesk.app.records import Record, fit_record, series_record
from gmdesk.app.selection import Source
from gmdesk.cli import console, text
from gmdesk.cli.job import Job
from gmdesk.core.messages import Message
from gmdesk.core.series import Series
from gmdesk.text.words import say, series_name, tr


def list_series(arguments: argparse.Namespace) -> int:
    source = Source(arguments.file, arguments.sheet, arguments.decimal)
    chosen = source.select(arguments.by, arguments.where)
    _tell_reading(source, chosen)
    records = [series_record(series, source.remarks(series)) for series in chosen]
    console.show(_json_lines(records) if arguments.json else text.series_lines(records))
    return 0


def fit(arguments: argparse.Namespace) -> int:
    if arguments.out:
        from gmdesk.files.export import check_target

        check_target(Path(arguments.out), [arguments.file])
    job = Job(arguments)
    _tell_reading(job.source, job.series, job.remarks)
    if arguments.out:
        from gmdesk.cli.workbook import write

        write(job, arguments)
    else:
        _show_fits(job, arguments)
    refused = sum(int(batch.refused.sum()) for batch in job.batches)
    if refused and (arguments.json or len(job.series) > 1):
        console.tell(
            tr("{count} of {total} series were refused.", count=refused, total=len(job.series))
        )
    return 1 if refused else 0


def _show_fits(job: Job, arguments: argparse.Namespace) -> None:
    def records() -> Iterator[Record]:
        for batch, index in job.places():
            series = batch.series[index]
            remarks = job.source.remarks(series) + job.remarks
            remarks += job.request.doubts(series, batch.recipe)
            yield fit_record(batch, index, arguments, remarks, job.request.remarks(batch.recipe))

    if arguments.json:
        console.show(_json_lines(records()))
        return
    sheets = {series.sheet for series in job.series}
    told = {say(m) for sheet in sheets for m in (*job.source.assumptions(sheet), *job.remarks)}
    told |= {say(m) for series in job.series for m in series.notes if m.level != "note"}
    concerned: dict[str, list[str]] = {}
    for record in records():
        console.show(text.fit_lines(record, rows=len(job.series) == 1, sheet=len(sheets) > 1))
        for words in record["warnings"]:
            concerned.setdefault(words, []).append(record["name"])
    for line in console.about(
        {words: who for words, who in concerned.items() if words not in told}
    ):
        console.tell(line)


def _json_lines(records: Iterable[Record]) -> list[str]:
    """All are made before any is written, so that a failure leaves no half of a list."""
    lines = [json.dumps(record, allow_nan=False) + "," for record in records]
    return ["[", *lines[:-1], lines[-1].removesuffix(","), "]"]


def _tell_reading(source: Source, chosen: Sequence[Series], more: Iterable[Message] = ()) -> None:
    """What was assumed, and the cells that could not be read, in the sheets that are used."""
    for message in (*source.book.notes, *more):
        console.tell(say(message))
    used = list(dict.fromkeys(series.sheet for series in chosen))
    for sheet in used + source.barren_sheets():
        said = [m for m in source.assumptions(sheet) if m not in source.book.notes]
        said += source.problems(sheet) if sheet in used else []
        console.tell_some(
            [tr("Sheet {name}: {remark}", name=sheet, remark=message) for message in said]
        )
    doubts = ((one, m) for one in chosen for m in one.notes if m.level != "note")
    console.tell_some([f"{series_name(one)}: {say(message)}" for one, message in doubts])
