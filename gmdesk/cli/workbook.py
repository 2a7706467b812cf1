"""`--out`: the full workbook of one series, or the tables of several."""

import argparse
from typing import NamedTuple

from gmdesk.analyses.batch.section import batch_sections
from gmdesk.analyses.declaration import Answer, distinct
from gmdesk.analyses.registry import FIT
from gmdesk.app.records import Report, reports, worded
from gmdesk.app.workbooks import export_of
from gmdesk.cli import console
from gmdesk.cli.choosing import Invocation
from gmdesk.core.messages import Message
from gmdesk.files.export import Export, write_workbook
from gmdesk.text.words import series_name, tr


class _Heard(NamedTuple):
    refused: int
    choices: tuple[Message, ...]
    last: Report


def write(run: Invocation, arguments: argparse.Namespace, told: set[str]) -> int:
    """Returns how many series were refused. If all were, an existing file stays."""
    alone = len(run.series) == 1
    heard = _tell_doubts(run, told, every_answer=alone)
    if heard.refused == len(run.series):
        console.tell(tr("There is no result, so {name} was not written.", name=arguments.out))
        return heard.refused
    export = _one(run, heard.last) if alone else _many(run, heard.choices, arguments.long_form)
    write_workbook(arguments.out, export)
    console.show([*worded(heard.choices), tr("Written: {name}", name=arguments.out)])
    return heard.refused


def _one(run: Invocation, report: Report) -> Export:
    answers = [answer for analysis, answer in report.answers.items() if analysis is not FIT]
    return export_of(
        report.subject,
        [answer.section() for answer in answers if isinstance(answer, Answer)],
        run.source.project,
        with_fit=FIT in report.answers,
        said=[message for message in report.messages() if message.level != "note"],
        sources=run.paths,
    )


def _many(run: Invocation, choices: tuple[Message, ...], long_form: bool) -> Export:
    sections = batch_sections(run.subjects, run.asked, long_form=long_form)
    console.tell_some(worded(m for one in sections for m in one.messages if m.level != "note"))
    firsts = {(series.book, series.sheet): series for series in run.series}.values()
    read = (message for series in firsts for message in run.source.assumptions(series))
    said = (*read, *run.remarks, *choices)
    return export_of(None, sections, run.source.project, said=said, sources=run.paths)


def _tell_doubts(run: Invocation, told: set[str], *, every_answer: bool) -> _Heard:
    """Of several series, the doubts of the other answers stand in the workbook alone."""
    concerned: dict[str, list[str]] = {}
    refused, choices = 0, tuple[Message, ...]()
    for report in reports(run.subjects, run.asked if every_answer else run.asked[:1]):
        refused += report.refusal is not None
        if FIT in report.answers:
            choices = distinct((*choices, *report.subject.choices))
        said = [tr("Refused: {reason}", reason=report.refusal)] if report.refusal else []
        said += worded(message for message in report.messages() if message.level != "note")
        for words in said:
            if words not in told:
                concerned.setdefault(words, []).append(series_name(report.subject.series))
    console.tell_some(console.about(concerned))
    return _Heard(refused, choices, report)
