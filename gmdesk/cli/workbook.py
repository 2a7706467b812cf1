"""`--out`: the full workbook of one series, or the tidy workbook of several."""

import argparse
from dataclasses import replace

from gmdesk.analyses.batch.section import batch_section
from gmdesk.analyses.projection.section import projection_section
from gmdesk.analyses.single_ages.section import single_ages_section
from gmdesk.app.records import unanswered
from gmdesk.cli import console
from gmdesk.cli.job import Job
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.sections import Section
from gmdesk.core.uncertainty import estimate
from gmdesk.files.export import Export, write_workbook
from gmdesk.text.words import say, series_name, tr


def write(job: Job, asked: argparse.Namespace) -> None:
    """When every series was refused there is nothing to write, and an existing file stays."""
    _tell_doubts(job)
    if all(batch.refused.all() for batch in job.batches):
        console.tell(tr("Nothing was fitted, so {name} was not written.", name=asked.out))
        return
    if len(job.series) == 1:
        export = _one(job, job.batches[0].fit(0), asked)
    else:
        keys = "single_ages", "values", "project_to", "interval"
        settings = {key: getattr(asked, key) for key in keys}
        export = Export(None, tuple(batch_section(batch, settings) for batch in job.batches))
    doubts = [m for section in export.sections for m in section.messages if m.level != "note"]
    console.tell_some([say(message) for message in (*export.assumptions, *doubts)])
    choices = [m for batch in job.batches for m in job.request.remarks(batch.recipe)]
    assumptions = (*export.assumptions, *_reading(job), *job.remarks, *choices)
    write_workbook(asked.out, replace(export, assumptions=assumptions, sources=tuple(job.paths)))
    console.show([*dict.fromkeys(map(say, choices)), tr("Written: {name}", name=asked.out)])


def _one(job: Job, fit: Fit, asked: argparse.Namespace) -> Export:
    uncertainty = estimate(fit, asked.interval or 0.95)
    sections: list[Section] = []
    said: list[Message] = []
    if asked.single_ages:
        try:
            settings = {"method": asked.single_ages, "values": asked.values}
            sections.append(single_ages_section(fit, settings, uncertainty))
        except Refusal as refusal:
            said.append(unanswered("single_ages", refusal.message))
    if asked.project_to is not None:
        try:
            settings = {"to": asked.project_to}
            sections.append(projection_section(fit, settings, uncertainty, job.others))
        except Refusal as refusal:
            said.append(unanswered("projection", refusal.message))
    return Export(fit, tuple(sections), uncertainty, assumptions=tuple(said))


def _reading(job: Job) -> list[Message]:
    if len(job.series) == 1:
        return job.source.remarks(job.series[0])
    sheets = dict.fromkeys(series.sheet for series in job.series)
    return [message for sheet in sheets for message in job.source.assumptions(sheet)]


def _tell_doubts(job: Job) -> None:
    concerned: dict[str, list[str]] = {}
    for batch, index in job.places():
        refusal = batch.refusal(index)
        said = [tr("Refused: {reason}", reason=refusal)] if refusal else []
        doubts = batch.doubts_of_data(index) if refusal else batch.messages(index)
        said += [say(m) for m in doubts if m.level != "note"]
        said += map(say, job.request.doubts(batch.series[index], batch.recipe))
        for words in said:
            concerned.setdefault(words, []).append(series_name(batch.series[index]))
    console.tell_some(console.about(concerned))
