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

    summary = new_page(tr("Summary"), name)
    if export.fit:
        lay_out_fit(export.fit, export.uncertainty, new_page)
    beside = tr("Exported with the fit of {name}", name=name) if export.fit else name
    for section in (*export.sections, edits_section(export.edits)):
        lay_out_section(section, new_page, beside)
    lay_out_summary(summary, export, pages[1:])
    return pages


def _draw(pages: list[SheetPage], progress: Progress) -> None:
    total, done = sum(page.row for page in pages), 0
    for page in pages:
        page.draw(part(progress, done / total, (done + page.row) / total))
        done += page.row
