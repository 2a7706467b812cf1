"""`--out`: the full workbook of one series, or the tables of several."""

import argparse
from collections.abc import Sequence

from gmdesk.analyses.batch.section import batch_sections
from gmdesk.analyses.declaration import Analysis, Answer, distinct
from gmdesk.analyses.registry import FIT
from gmdesk.analyses.subject import Subject
from gmdesk.app.records import Report, reports, worded
from gmdesk.app.workbooks import export_of
from gmdesk.cli import console
from gmdesk.cli.choosing import Invocation
from gmdesk.core.messages import Message
from gmdesk.core.progress import Progress, part
from gmdesk.core.sections import Section
from gmdesk.files.export import Export, write_workbook
from gmdesk.text.words import series_name, tr

_ANSWERED = 0.7
"""The share of the work that is done when only the writing is left."""


class _Doubts:
    """What the reports say that was not told yet, with the series that each sentence concerns."""

    def __init__(self, told: set[str]) -> None:
        self._told = told
        self.concerned: dict[str, list[str]] = {}
        self.refused = 0
        self.choices: tuple[Message, ...] = ()

    def add(self, report: Report) -> None:
        self.refused += report.refusal is not None
        if FIT in report.answers:
            self.choices = distinct((*self.choices, *report.subject.choices))
        said = [tr("Refused: {reason}", reason=report.refusal)] if report.refusal else []
        said += worded(message for message in report.messages() if message.level != "note")
        for words in said:
            if words not in self._told:
                self.concerned.setdefault(words, []).append(series_name(report.subject.series))


def write(
    run: Invocation, arguments: argparse.Namespace, told: set[str], progress: Progress
) -> int:
    """Returns how many series were refused. If all were, an existing file stays."""
    doubts, alone = _Doubts(told), len(run.series) == 1
    if alone:
        doubts.add(report := next(reports(run.subjects, run.asked)))
    else:
        sections = _sections(run, doubts, arguments.long_form, part(progress, 0.0, _ANSWERED))
    console.tell_some(console.about(doubts.concerned))
    if doubts.refused == len(run.series):
        console.tell(tr("There is no result, so {name} was not written.", name=arguments.out))
        return doubts.refused
    export = _one(run, report) if alone else _many(run, sections, doubts.choices)
    write_workbook(arguments.out, export, part(progress, _ANSWERED, 1.0))
    console.show([*worded(doubts.choices), tr("Written: {name}", name=arguments.out)])
    return doubts.refused


def _sections(
    run: Invocation, doubts: _Doubts, long_form: bool, progress: Progress
) -> Sequence[Section]:
    """The doubts of the command's own answer are told; the rest stand in the workbook alone."""
    own = run.asked[0][0]

    def heard(analysis: Analysis, subject: Subject, answer: Answer | Message) -> None:
        if analysis is own:
            doubts.add(Report.of(subject, {own: answer}))

    if own is FIT:  # its section is made from the batch's arrays, with no answer for each series
        for report in reports(run.subjects, run.asked[:1], part(progress, 0.0, 0.6)):
            doubts.add(report)
        progress = part(progress, 0.6, 1.0)
    if doubts.refused == len(run.series):
        return ()
    return batch_sections(
        run.subjects, run.asked, long_form=long_form, progress=progress, heard=heard
    )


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


def _many(run: Invocation, sections: Sequence[Section], choices: Sequence[Message]) -> Export:
    console.tell_some(worded(m for one in sections for m in one.messages if m.level != "note"))
    firsts = {(series.book, series.sheet): series for series in run.series}.values()
    read = (message for series in firsts for message in run.source.assumptions(series))
    said = (*read, *run.remarks, *choices)
    return export_of(None, sections, run.source.project, said=said, sources=run.paths)
