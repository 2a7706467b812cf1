"""The first sheet: where the numbers came from, what was done to them, and what to doubt."""

import datetime
from collections.abc import Sequence
from pathlib import PurePath

from gmdesk.analyses.fit import section as fits
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Text
from gmdesk.core.sections import Column, Section, Table, Value
from gmdesk.core.series import Series
from gmdesk.files.export.contents import Edit, Export
from gmdesk.files.export.page import SheetPage
from gmdesk.files.export.sections import has_own_sheet
from gmdesk.files.grid import Cell, CellError
from gmdesk.text.digits import in_full, printed
from gmdesk.text.numbers import significant
from gmdesk.text.words import say, tr
from gmdesk.version import VERSION

Pairs = list[tuple[Text, Text]]

_FEW_EDITS = 12


def lay_out_summary(page: SheetPage, export: Export, others: Sequence[SheetPage]) -> None:
    fit = export.fit
    files = [PurePath(source).name for source in export.sources]
    series = fit.series if fit else export.series
    if fit:
        verdict = fit.verdict.given(m for section in export.sections for m in section.messages)
        _part(page, tr("Verdict"), [(verdict.title, verdict.reason)])
    _part(page, tr("Source"), _source(series) if series else [(tr("File"), f) for f in files])
    if series and (others_open := [name for name in files if name != series.book]):
        page.pairs([(tr("Other files of the project"), "\n".join(others_open))])
    today = datetime.date.today().isoformat()
    made = tr("gmdesk {version}, on {date}", version=VERSION, date=today)
    page.pairs([(tr("Edits"), _edits(export.edits)), (tr("Made with"), made)])
    if fit:
        _part(page, tr("Method"), _method(fit))
    for section in export.sections:
        if section.messages and not has_own_sheet(section):
            page.heading(section.title)
            page.messages(section.messages)
    if remarks := _remarks(export):
        page.heading(tr("Warnings and remarks"))
        page.messages(remarks)
    if export.notes.strip():
        page.heading(tr("Notes"))
        page.paragraph(export.notes.strip())
    page.heading(tr("Sheets"))
    page.pairs([(p.name, p.title if p.title != p.name else "") for p in others], "link")


def edits_section(edits: Sequence[Edit]) -> Section:
    """A sheet for edits that are too many for the summary."""
    if len(edits) <= _FEW_EDITS:
        return Section(tr("Edits"))
    titles = tr("File"), tr("Sheet"), tr("Cell"), tr("Original value"), tr("New value")
    rows: list[tuple[Value, ...]] = [
        (e.book, e.sheet, e.cell, _shown(e.original), _shown(e.value)) for e in edits
    ]
    columns = tuple(Column(title, "text") for title in titles)
    return Section(tr("Edits"), (Table(tr("Edits"), columns, rows),))


def _part(page: SheetPage, title: str, pairs: Pairs) -> None:
    page.heading(title)
    page.pairs([(key, text) for key, text in pairs if text])


def _remarks(export: Export) -> list[Message]:
    """All about the fit and its data, and the warnings of the other sheets; warnings first."""
    fit = export.fit
    said = [*(fit.messages + fit.series.notes if fit else ()), *export.assumptions]
    said += export.uncertainty.messages if export.uncertainty else ()
    elsewhere = [section.messages for section in export.sections if has_own_sheet(section)]
    said += [message for messages in elsewhere for message in messages if message.level != "note"]
    distinct = {say(message): message for message in said}.values()
    return sorted(distinct, key=lambda message: message.level == "note")


def _source(series: Series) -> Pairs:
    return [
        (tr("File"), series.book),
        (tr("Sheet"), series.sheet),
        (tr("Table"), series.title),
        (tr("Cells of the labels"), series.label_cells.ranges() if series.label_cells else ""),
        (tr("Cells of the values"), series.value_cells.ranges() if series.value_cells else ""),
    ]


def _edits(edits: Sequence[Edit]) -> str:
    if len(edits) > _FEW_EDITS:
        return tr(
            "{count} cell was changed; the sheet of edits lists it.",
            plural="{count} cells were changed; the sheet of edits lists them.",
            count=len(edits),
        )
    changes = [
        tr(
            "{book}, {sheet}, {cell}: {original} → {value}",
            book=e.book,
            sheet=e.sheet,
            cell=e.cell,
            original=_shown(e.original),
            value=_shown(e.value),
        )
        for e in edits
    ]
    return "\n".join(changes) or tr("No cell was changed.")


def _shown(cell: Cell) -> str:
    if cell is None:
        return tr("(empty)")
    if isinstance(cell, int | float):
        return significant(cell, 15, grouped=False)
    return cell.text if isinstance(cell, CellError) else str(cell)


def _method(fit: Fit) -> Pairs:
    steps = "\n".join(say(step) for step in fit.data.steps)
    values = [f"{key} = {significant(value)}" for key, value in printed(fit).items()]
    given = [key for key in fit.parameters if key in fit.recipe.settings]
    evaluated = tr("None: every parameter was given, and the law was only evaluated.")
    return [
        (tr("Preparation"), steps or tr("The values were fitted as they were read.")),
        (tr("Law"), fit.law.title),
        (tr("Formula"), f"{fit.law.formula}\n{say(fits.frame_note(fit))}"),
        (tr("Origin"), significant(in_full(fit.origin), grouped=False)),
        (tr("Step"), significant(in_full(fit.step), grouped=False)),
        (tr("Estimator"), fit.estimator.title if fit.free else evaluated),
        (tr("Options"), "\n".join(_options(fit)) if fit.free else ""),
        (tr("Parameters"), "\n".join(values)),
        (tr("Given, not estimated"), ", ".join(given)),
        (tr("Reference"), fit.law.source),
    ]


def _options(fit: Fit) -> list[str]:
    said = []
    for option in (*fit.law.options, *fit.estimator.options):
        value = fit.options.get(option.key)
        shown: object = dict(option.choices).get(str(value), value)
        if option.kind == "flag":
            shown = tr("Yes") if value else tr("No")
        shown = tr("Automatic") if value is None else shown
        said.append(tr("{option}: {value}", option=option.title, value=shown))
    return said
