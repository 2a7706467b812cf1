"""The sheets of one fit: its data, its parameters, the fitted values and the working."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from gmdesk.analyses.fit import section as fits
from gmdesk.core.fitting.result import Fit
from gmdesk.core.sections import Chart, Column, Section
from gmdesk.core.series import Series
from gmdesk.core.uncertainty import Uncertainty
from gmdesk.files.export.cells import Content, Input, Live
from gmdesk.files.export.fitted import FittedTable
from gmdesk.files.export.grids import SheetTable
from gmdesk.files.export.names import cell_names, quoted
from gmdesk.files.export.page import SheetPage
from gmdesk.files.export.sections import NewPage, lay_out_section
from gmdesk.text.digits import in_full, printed
from gmdesk.text.words import say, series_name, tr


def lay_out_fit(fit: Fit, uncertainty: Uncertainty | None, new_page: NewPage) -> None:
    name = series_name(fit.series)
    _data(new_page(tr("Data"), name), fit)
    parameters, fitted = new_page(tr("Parameters"), name), new_page(tr("Fitted values"), name)
    constants = {"origin": fit.origin, "step": fit.step, **fit.sheet_formula().constants}
    names = cell_names([*fit.parameters, *constants])
    table = FittedTable(fit, names, fitted)
    _parameters(parameters, fit, uncertainty, constants, names)
    if uncertainty and uncertainty.reason:
        parameters.paragraph(uncertainty.reason)
    _live_chart(parameters, fit, table, by_group=True)
    _goodness(parameters, fit, table.measures())
    if fit.data.cumulated:
        _live_chart(fitted, fit, table, by_group=False)
    _residual_chart(fitted, fit, table)
    lay_out_section(Section(tr("Working"), fit.working, fit.working_charts), new_page, name)


def _data(page: SheetPage, fit: Fit) -> None:
    """The series as it was read, before any preparation."""
    series = fit.series
    columns = [Column(fits.axis_title(fit.data), "text"), Column(tr("Value"))]
    rows: list[list[Content]] = [
        [label, value]
        for label, value in zip(series.axis.labels, series.values.tolist(), strict=True)
    ]
    if series.value_cells:
        columns.append(Column(tr("Source cell"), "text"))
        for index, row in enumerate(rows):
            row.append(series.cell(index))
    page.table(SheetTable(columns, rows))
    page.gap()
    for sentence in _set_aside(series):
        page.paragraph(sentence)


def _set_aside(series: Series) -> list[str]:
    said = []
    if series.unknown is not None:
        said.append(tr("Of unstated age, and in none of these rows: {count}", count=series.unknown))
    if series.total is not None:
        said.append(tr("The total that the source table gives: {count}", count=series.total))
    return said


def _parameters(
    page: SheetPage,
    fit: Fit,
    uncertainty: Uncertainty | None,
    constants: Mapping[str, float],
    names: Mapping[str, str],
) -> None:
    meanings = {
        "origin": (tr("Origin"), tr("The age or year at which x is 0.")),
        "step": (tr("Step"), tr("The years in one unit of x.")),
        "first_age": (tr("First age"), tr("The age before which there are no births.")),
        "last_age": (tr("Last age"), tr("The age by which total fertility is reached.")),
    }
    table = fits.parameter_table(fit, uncertainty)
    rows: list[list[Content]] = [
        [row[0], Input(value), *row[2:]]
        for row, value in zip(table.rows, printed(fit).values(), strict=True)
    ]
    blanks = [None] * (len(table.columns) - 3)
    for key, value in constants.items():
        title, meaning = meanings.get(key, (key, ""))
        rows.append([title, Input(in_full(value)), *blanks, meaning])
    filled = [i for i in range(len(table.columns)) if any(row[i] is not None for row in rows)]
    page.paragraph(f"{say(fit.law.title)}:  {fit.law.formula};  {say(fits.frame_note(fit))}")
    page.paragraph(tr("Change a shaded cell, and the fitted values and their charts follow."))
    top = page.table(
        SheetTable([table.columns[i] for i in filled], [[r[i] for i in filled] for r in rows])
    )
    for row, name in enumerate(names.values(), top + 1):
        page.book.workbook.define_name(name, f"={quoted(page.name)}!$B${row}")


def _live_chart(page: SheetPage, fit: Fit, table: FittedTable, by_group: bool) -> None:
    """The curve joins the rows of the fitted table, so that it moves with the parameters."""
    chart = fits.fit_charts(fit, by_group, fits.opens_on_logs(fit))[0]
    *points, curve = chart.traces
    x = fits.positions(fit.data, by_group)
    curve = replace(curve, x=x, y=fit.by_group() if by_group else fit.fitted)
    formulas = {
        len(points): table.references(
            "fitted_group" if by_group and fit.data.cumulated else "fitted"
        )
    }
    page.chart(replace(chart, traces=(*points, curve)), formulas)


def _residual_chart(page: SheetPage, fit: Fit, table: FittedTable) -> None:
    relative = fits.opens_on_logs(fit)
    chart: Chart = fits.fit_charts(fit, log_y=relative)[1]
    misses = [
        f"100*({y}-{f})/{f}" if relative else f"{y}-{f}"
        for y, f in zip(table.references("observed"), table.references("fitted"), strict=True)
    ]
    page.chart(chart, {fits.OBSERVED: misses, fits.LEFT_OUT: misses})


def _goodness(page: SheetPage, fit: Fit, formulas: Mapping[str, str]) -> None:
    """Each measure as exported and, where a formula can give it, as the parameters now stand."""
    live: dict[str, Any] = {
        key: Live(formula, value)
        for key, formula in formulas.items()
        if (value := getattr(fit.goodness, key)) is not None
    }
    following = dict(fits.goodness_rows(replace(fit, goodness=replace(fit.goodness, **live))))
    rows: list[list[Content]] = [[*fits.error_row(fit), None]]
    for title, value in fits.goodness_rows(fit):
        current: Content = following[title]
        rows.append([title, value, current if isinstance(current, Live) else None])
    columns = [
        Column(tr("Measure", context="of a fit"), "text"),
        Column(tr("As exported"), "parameter"),
    ]
    page.heading(tr("Goodness of fit"))
    page.table(SheetTable([*columns, Column(tr("With the shaded cells"), "parameter")], rows))
    if derived := fit.derived():
        page.heading(tr("What follows from the parameters"))
        figures = [(q.title, q.value) for q in derived if isinstance(q.value, float)]
        if figures:
            page.table(SheetTable(columns, figures))
        page.pairs([(q.title, q.value) for q in derived if not isinstance(q.value, float)], "left")
