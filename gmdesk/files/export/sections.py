"""Any section as sheets: one for its notes, charts and short tables, and one per long table."""

from collections.abc import Callable

from gmdesk.core.messages import Text
from gmdesk.core.sections import Section, Table
from gmdesk.files.export.cells import Content
from gmdesk.files.export.formulas import Placed, has_formulas, make_live
from gmdesk.files.export.grids import SheetTable
from gmdesk.files.export.page import SheetPage
from gmdesk.text.words import say, tr

NewPage = Callable[[Text, str | None], SheetPage]
"""Adds a sheet with this title and subtitle; with None it has no title rows at all."""

MOST_ROWS = 1_048_576 - 16
"""Excel's limit, less room for titles. A longer table goes on to another sheet."""
SHORT = 40
_NARROW = 12


def lay_out_section(section: Section, new_page: NewPage, subtitle: str) -> None:
    shared = [table for table in section.tables if not _needs_a_sheet(table)]
    placed: list[Placed] = []

    def put(page: SheetPage, table: Table, span: range | None = None) -> None:
        live = [list[Content](row) for row in table.rows] if has_formulas(table) else None
        shown = SheetTable(table.columns, table.rows if live is None else live, span)
        top = page.table(shown, filtered=span is not None)
        if live is not None:
            placed.append(Placed(table, live, page.name, top))

    page = None
    if has_own_sheet(section):
        page = new_page(section.title, subtitle)
        page.paragraph(section.headline, "heading")
        page.messages(section.messages)
        for chart in section.charts[:1]:
            page.chart(chart)
        for table in shared:
            page.heading(table.title if say(table.title) != say(section.title) else "")
            put(page, table)
        for chart in section.charts[1:]:
            page.chart(chart)
    for table in section.tables:
        if table not in shared:
            title = say(table.title or section.title)
            if page and title == page.title:
                title = tr("{title} (table)", title=title)
            for start in range(0, max(len(table.rows), 1), MOST_ROWS):
                span = range(len(table.rows))[start : start + MOST_ROWS]
                own = new_page(title, None if _tidy(table) else subtitle)
                own.caption = table.caption
                put(own, table, span)
    make_live(placed)


def has_own_sheet(section: Section) -> bool:
    """Whether there is more for a sheet than messages, which the summary can hold."""
    return bool(section.charts) or not all(_needs_a_sheet(table) for table in section.tables)


def _needs_a_sheet(table: Table) -> bool:
    """A long table wants a frozen header; a wide one would shrink the print of its neighbours."""
    return _tidy(table) or len(table.rows) > SHORT or len(table.columns) > _NARROW


def _tidy(table: Table) -> bool:
    """Lazy rows are a batch's. Its header goes in the first row, where other programs expect it."""
    return not isinstance(table.rows, list | tuple)
