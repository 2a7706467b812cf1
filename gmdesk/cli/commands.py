"""`gmdesk series`, and the commands that run analyses."""

import argparse
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path

from gmdesk.analyses.registry import FIT
from gmdesk.app.batch_records import records
from gmdesk.app.records import reports, series_record, worded
from gmdesk.app.selection import Source, corrected
from gmdesk.cli import console, json_text, text
from gmdesk.cli.choosing import Invocation
from gmdesk.core.messages import Message
from gmdesk.core.progress import Progress
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measures_of
from gmdesk.text.words import say, series_name, tr

_AT_ONCE = 1000  # series; a national table's are never all in memory


class _Heard:
    """The sheets of the series that are used, and the warnings that reading them gave."""

    def __init__(self, series: Iterable[Series] = ()) -> None:
        self.places: set[tuple[str, str]] = set()
        self.last_sheet: str | None = None
        self.doubts: list[tuple[str, Message]] = []
        self.add(series)

    def add(self, series: Iterable[Series]) -> None:
        for one in series:
            self.places.add((one.book, one.sheet))
            self.last_sheet = one.sheet
            self.doubts += ((series_name(one), m) for m in one.notes if m.level != "note")


def list_series(arguments: argparse.Namespace) -> int:
    source = Source(arguments.file, arguments.sheet, arguments.decimal)
    chosen = source.select(arguments.by, arguments.where)
    heard, series = _Heard(), chosen.in_passing()
    lines: list[str] = []
    while some := corrected([*islice(series, _AT_ONCE)], arguments.measure, arguments.per):
        titles = [measure.title for measure in measures_of(some)]
        sheet = heard.last_sheet
        heard.add(some)
        if arguments.json:
            lines += (json_text.line(series_record(one, source.remarks(one))) for one in some)
        else:
            listed = [series_record(one, ()) for one in some]
            lines += islice(text.series_lines(listed, titles), some[0].sheet == sheet, None)
    _tell_reading(source, heard)
    (json_text.show if arguments.json else console.show)(lines)
    return 0


def analyse(arguments: argparse.Namespace) -> int:
    if arguments.out:
        from gmdesk.files.export import check_target

        check_target(Path(arguments.out), [arguments.file])
    run = Invocation(arguments)
    told = _tell_reading(run.source, _Heard(run.series), run.remarks)
    with console.gauge() as progress:
        if arguments.out:
            from gmdesk.cli.workbook import write

            refused = write(run, arguments, told, progress)
        elif arguments.json:
            refused = _show_json(run, progress)
        else:
            refused = _show(run, told, progress)
    if run.asked[0][0] is FIT and (unadvised := run.subjects.fits().unadvised):
        console.tell(say(unadvised))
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


def _show_json(run: Invocation, progress: Progress) -> int:
    """Returns how many series were refused."""
    lines, refused = [], 0
    for record in records(run.subjects, run.asked, progress):
        lines.append(json_text.line(record))
        refused += record["status"] == "refused"
    json_text.show(lines)
    return refused


def _show(run: Invocation, told: set[str], progress: Progress) -> int:
    """Returns how many series were refused."""
    several_sheets = len({series.sheet for series in run.series}) > 1
    concerned: dict[str, list[str]] = {}
    refused = 0
    for report in reports(run.subjects, run.asked, progress):
        refused += report.refusal is not None
        console.show(text.report_lines(report, rows=len(run.series) == 1, sheet=several_sheets))
        for words in worded(report.messages()):
            if words not in told:
                concerned.setdefault(words, []).append(series_name(report.subject.series))
    for line in console.about(concerned):
        console.tell(line)
    return refused


def _tell_reading(source: Source, heard: _Heard, more: Sequence[Message] = ()) -> set[str]:
    """Tell what was assumed, and the cells that could not be read, in the sheets that are used."""
    told = [*source.notes, *more]
    for message in told:
        console.tell(say(message))
    for sheet, said in source.sheet_remarks(heard.places):
        told += said
        console.tell_some([tr("Sheet {name}: {remark}", name=sheet, remark=m) for m in said])
    console.tell_some([f"{name}: {say(message)}" for name, message in heard.doubts])
    return {*map(say, told), *(say(message) for _, message in heard.doubts)}
