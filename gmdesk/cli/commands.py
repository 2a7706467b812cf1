"""`gmdesk series`, and the commands that run analyses."""

import argparse
import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from gmdesk.analyses.declaration import Record
from gmdesk.app.records import Report, reports, series_record, worded
from gmdesk.app.selection import Source, corrected
from gmdesk.cli import console, text
from gmdesk.cli.choosing import Invocation
from gmdesk.core.messages import Message
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measures_of
from gmdesk.text.words import say, series_name, tr


def list_series(arguments: argparse.Namespace) -> int:
    source = Source(arguments.file, arguments.sheet, arguments.decimal)
    chosen = source.select(arguments.by, arguments.where)
    chosen = corrected(chosen, arguments.measure, arguments.per)
    titles = [measure.title for measure in measures_of(chosen)]
    _tell_reading(source, chosen)
    records = [series_record(series, source.remarks(series)) for series in chosen]
    console.show(_json_lines(records) if arguments.json else text.series_lines(records, titles))
    return 0


def analyse(arguments: argparse.Namespace) -> int:
    if arguments.out:
        from gmdesk.files.export import check_target

        check_target(Path(arguments.out), [arguments.file])
    run = Invocation(arguments)
    told = _tell_reading(run.source, run.series, run.remarks)
    if arguments.out:
        from gmdesk.cli.workbook import write

        refused = write(run, arguments, told)
    else:
        refused = _show(run, arguments.json, told)
    if refused and (arguments.json or len(run.series) > 1):
        console.tell(
            tr(
                "{count} of {total} series was refused.",
                plural="{count} of {total} series were refused.",
                count=refused,
                total=len(run.series),
            )
        )
    return 1 if refused else 0


def _show(run: Invocation, as_json: bool, told: set[str]) -> int:
    """Returns how many series were refused."""
    refused = 0

    def counted() -> Iterator[Report]:
        nonlocal refused
        for report in reports(run.subjects, run.asked):
            refused += report.refusal is not None
            yield report

    if as_json:
        console.show(_json_lines(report.record() for report in counted()))
        return refused
    several_sheets = len({series.sheet for series in run.series}) > 1
    concerned: dict[str, list[str]] = {}
    for report in counted():
        console.show(text.report_lines(report, rows=len(run.series) == 1, sheet=several_sheets))
        for words in worded(report.messages()):
            if words not in told:
                concerned.setdefault(words, []).append(series_name(report.subject.series))
    for line in console.about(concerned):
        console.tell(line)
    return refused


def _json_lines(records: Iterable[Record]) -> list[str]:
    """All are made before any is written, so that a failure leaves no half of a list."""
    lines = [json.dumps(record, allow_nan=False) + "," for record in records]
    return ["[", *lines[:-1], lines[-1].removesuffix(","), "]"]


def _tell_reading(
    source: Source, chosen: Sequence[Series], more: Sequence[Message] = ()
) -> set[str]:
    """Tell what was assumed, and the cells that could not be read, in the sheets that are used."""
    told = [*source.notes, *more]
    for message in told:
        console.tell(say(message))
    for sheet, said in source.sheet_remarks(chosen):
        told += said
        console.tell_some([tr("Sheet {name}: {remark}", name=sheet, remark=m) for m in said])
    doubts = [(one, m) for one in chosen for m in one.notes if m.level != "note"]
    console.tell_some([f"{series_name(one)}: {say(message)}" for one, message in doubts])
    return {*map(say, told), *(say(message) for _, message in doubts)}
