"""A fit and its answers as an Excel workbook that an office can publish and audit."""

import os
import tempfile
from pathlib import Path

from gmdesk.core.messages import Text
from gmdesk.core.progress import Progress, part, silent
from gmdesk.files.export.book import WorkbookWriter
from gmdesk.files.export.charts import ChartData
from gmdesk.files.export.contents import Edit, Export
from gmdesk.files.export.fit_pages import lay_out_fit
from gmdesk.files.export.page import SheetPage
from gmdesk.files.export.saving import check_target, replacing
from gmdesk.files.export.sections import lay_out_section
from gmdesk.files.export.summary import edits_section, lay_out_summary
from gmdesk.text.words import series_name, tr
from gmdesk.version import VERSION

__all__ = ["Edit", "Export", "check_target", "write_workbook"]

_DRAWN = 0.85
"""The share of the work that is done when only the zipping is left."""


def write_workbook(
    path: str | os.PathLike[str], export: Export, progress: Progress = silent
) -> None:
    """Write the workbook whole, or raise `Refusal` or `Cancelled` and leave `path` as it was."""
    target = Path(path)
    check_target(target, export.sources)
    with (
        replacing(target, part(progress, _DRAWN, _DRAWN)) as output,
        tempfile.TemporaryDirectory(prefix="gmdesk-", ignore_cleanup_errors=True) as scratch,
    ):
        book = WorkbookWriter(output, scratch)
        try:
            _draw(_lay_out(book, export, part(progress, 0, 0)), part(progress, 0, _DRAWN))
            book.close()
        finally:
            book.release()
        progress(1.0)


def _lay_out(book: WorkbookWriter, export: Export, progress: Progress) -> list[SheetPage]:
    series = export.fit.series if export.fit else export.series
    name = series_name(series) if series else ""
    book.workbook.set_properties({"comments": f"gmdesk {VERSION}"})
    data = ChartData(book)
    pages: list[SheetPage] = []

    def new_page(title: Text, subtitle: str | None) -> SheetPage:
        progress(0.0)
        pages.append(SheetPage(book, data, title, subtitle))
        return pages[-1]

    # The workbook opens on the answer, and the tables of many series also print first.
    summary = new_page(tr("Summary"), name) if series else None
    if export.fit:
        lay_out_fit(export.fit, export.uncertainty, new_page)
    beside = tr("Exported with the fit of {name}", name=name) if export.fit else name
    before = len(pages)
    for section in export.sections:
        lay_out_section(section, new_page, beside)
    for page in pages[before:][:1]:
        page.sheet.activate()
    lay_out_section(edits_section(export.edits), new_page, beside)
    summary = summary or new_page(tr("Summary"), name)
    lay_out_summary(summary, export, [page for page in pages if page is not summary])
    return pages


def _draw(pages: list[SheetPage], progress: Progress) -> None:
    total, done = sum(page.row for page in pages), 0
    for page in pages:
        page.draw(part(progress, done / total, (done + page.row) / total))
        done += page.row
