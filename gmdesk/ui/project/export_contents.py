"""What goes into an export from the window: some pages, or their answers for many series."""

from collections.abc import Callable, Sequence
from functools import partial

from gmdesk.analyses.batch.section import batch_sections
from gmdesk.analyses.declaration import Asked, Settings
from gmdesk.analyses.registry import FIT
from gmdesk.analyses.subject import Subject
from gmdesk.app.batch_run import BatchRun, request_for, subjects_of
from gmdesk.app.catalog import Catalog
from gmdesk.app.series_index import Listed
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.progress import Progress, part
from gmdesk.core.sections import Section
from gmdesk.files.project.model import Project
from gmdesk.ui.pages.page import Page, Work
from gmdesk.ui.pages.registry import TITLES
from gmdesk.ui.project.exporting import Writing
from gmdesk.ui.state.session import Session

_LEVEL = 0.95


def of_pages(session: Session, pages: Callable[[], Sequence[Page]]) -> Writing:
    """The fit has sheets of its own, which go with any answer that rests on it."""
    jobs, skipped, chosen = [], [], pages()
    for page in (page for page in chosen if page.key != "fit"):
        try:
            jobs.append((page.key, page.job()))
        except Refusal as refusal:
            skipped.append(_left_out(page.key, refusal))
    of_one = [page.analysis for page in chosen if page.for_each_series]
    subject = session.subject() if session.series and of_one else None
    with_fit = any(analysis.needs == "fit" for analysis in of_one)
    return partial(_write_pages, subject, with_fit, session.project, jobs, skipped)


def of_many(
    session: Session, pages: Callable[[], Sequence[Page]], series: Listed, earlier: BatchRun | None
) -> Writing:
    """The suggestions of an `earlier` batch are not sought again."""
    assert session.series
    asked = [(page.analysis, page.asked()) for page in pages() if page.for_each_series]
    if any(analysis.needs == "fit" for analysis, _ in asked) and FIT not in dict(asked):
        asked.append((FIT, {}))
    request = request_for(session.chosen_recipe, session.series, series)
    return partial(_write_many, request, session.catalog, session.project, asked, earlier)


def _left_out(key: str, refusal: Refusal) -> Message:
    return warning("window.not-exported", tab=TITLES[key], reason=refusal.message)


def _write_pages(
    subject: Subject | None,
    with_fit: bool,
    project: Project,
    jobs: list[tuple[str, Work]],
    skipped: list[Message],
    path: str,
    progress: Progress,
) -> list[Message]:
    from gmdesk.app.workbooks import export_of
    from gmdesk.files.export import write_workbook

    sections: list[Section] = []
    for index, (key, work) in enumerate(jobs):
        try:
            sections.append(
                work(part(progress, 0.3 * index / len(jobs), 0.3 * (index + 1) / len(jobs)))
            )
        except Refusal as refusal:
            skipped = [*skipped, _left_out(key, refusal)]
    if subject:
        subject.level = subject.level or _LEVEL
    export = export_of(subject, sections, project, with_fit=with_fit)
    if export.fit is None and not sections:
        raise Refusal("window.nothing-to-export")
    write_workbook(path, export, part(progress, 0.3, 1))
    return skipped


def _write_many(
    request: Settings,
    catalog: Catalog,
    project: Project,
    asked: Asked,
    earlier: BatchRun | None,
    path: str,
    progress: Progress,
) -> list[Message]:
    from gmdesk.app.workbooks import export_of
    from gmdesk.files.export import write_workbook

    subjects, _ = subjects_of(request, catalog, part(progress, 0.0, 0.05), earlier)
    choices = project.settings.get("batch", {})
    sections = batch_sections(
        subjects.at_level(choices.get("interval")),
        asked,
        long_form=bool(choices.get("long_form")),
        progress=part(progress, 0.05, 0.6),
    )
    write_workbook(path, export_of(None, sections, project), part(progress, 0.6, 1))
    return [m for section in sections for m in section.messages if m.level != "note"]
