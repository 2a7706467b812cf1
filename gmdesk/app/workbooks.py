"""What the window and the command line put in an exported workbook."""

import os
from collections.abc import Iterable, Iterator, Sequence

from gmdesk.analyses.registry import FIT
from gmdesk.analyses.subject import Subject
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, note
from gmdesk.core.sections import Section
from gmdesk.core.series.cells import address
from gmdesk.files.export import Edit, Export
from gmdesk.files.project import kept
from gmdesk.files.project.model import Project
from gmdesk.text.words import series_name, tr


def export_of(
    subject: Subject | None,
    sections: Sequence[Section],
    project: Project,
    *,
    with_fit: bool = True,
    said: Iterable[Message] = (),
    sources: Iterable[str] = (),
) -> Export:
    """The sections, with the subject's fit if it has one, and the project's edits and notes."""
    outcome = subject.outcome if subject and with_fit else None
    fit = outcome if isinstance(outcome, Fit) else None
    remarks = list(subject.remarks if subject else ())
    if subject and fit:
        remarks = [*FIT.run(subject, {}).messages, *subject.choices]
    remarks += [
        note("export.shifted", book=doc.book.name, sheet=sheet)
        for doc in project.documents
        for sheet, shifts in doc.shifts.items()
        if shifts
    ]
    paths = (*sources, *(doc.book.path for doc in project.documents))
    return Export(
        fit=fit,
        series=subject.series if subject else None,
        sections=tuple(sections),
        uncertainty=subject.uncertainty if subject and fit else None,
        edits=tuple(_edits(project)),
        assumptions=(*remarks, *said),
        notes=project.notes,
        sources=tuple({os.path.abspath(path): path for path in paths if path}.values()),
    )


def _edits(project: Project) -> Iterator[Edit]:
    for doc in project.documents:
        for name, originals in doc.originals.items():
            for cell, original in sorted(originals.items()):
                value = doc.book.sheet(name).cell(*cell)
                yield Edit(doc.book.name, name, address(*cell), original, value)
    for series in project.derived:
        name = project.names.get(series.id) or series_name(series)
        for change in kept.changes(series, project.unedited.get(series.id)):
            yield Edit(tr("Kept series"), name, *change)
