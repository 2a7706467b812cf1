"""The fitted table as formulas over named cells, and the measures of fit that follow from it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from gmdesk.analyses.fit.section import axis_title
from gmdesk.core.fitting.goodness import percent_difference
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Text
from gmdesk.core.sections import Column, Format
from gmdesk.core.series import Floats, Mask
from gmdesk.core.series.cells import address
from gmdesk.files.export.cells import Content, Live
from gmdesk.files.export.grids import SheetTable
from gmdesk.files.export.names import quoted
from gmdesk.files.export.page import SheetPage
from gmdesk.text.words import tr

_LONGEST_FORMULA = 8000


@dataclass(frozen=True)
class _Field:
    column: Column
    values: Floats
    formula: Callable[[int], str] | None


class FittedTable:
    """`names` gives the defined name of each parameter and constant, origin and step included."""

    def __init__(self, fit: Fit, names: Mapping[str, str], page: SheetPage) -> None:
        self._fit, self._names, self._sheet = fit, names, page.name
        self._top = page.row + 1
        self._fields: dict[str, _Field] = {}
        self._add_curve()
        if fit.data.cumulated:
            self._add_groups()
        if fit.data.exposures is not None:
            self._add("exposure", tr("Exposure"), fit.data.exposures)
        columns = [Column(axis_title(fit.data), "text")]
        columns += [field.column for field in self._fields.values()]
        rows = [self._row(index) for index in range(len(fit.data.axis))]
        if not fit.data.used.all():
            columns.append(Column(tr("In the fit"), "text"))
            for row, used in zip(rows, fit.data.used, strict=True):
                row.append(tr("Yes") if used else tr("No"))
        page.table(SheetTable(columns, rows))

    def references(self, key: str) -> list[str]:
        """The cells of a column, as another sheet writes them."""
        rows = range(len(self._fit.data.axis))
        return [f"{quoted(self._sheet)}!{self._cell(key, row)}" for row in rows]

    def measures(self) -> dict[str, str]:
        """A formula for each field of `Goodness` that can follow the parameters."""
        data = self._fit.data
        y, f = self._runs("observed", data.used), self._runs("fitted", data.used)
        sse = _sum("SUMXMY2({0},{1})", y, f)
        ys, fs, percents = ",".join(y), ",".join(f), ",".join(self._runs("percent", data.used))
        products = _sum(f"SUMPRODUCT({{0}}-AVERAGE({ys}),{{1}}-AVERAGE({fs}))", y, f)
        found = {
            "sse": sse,
            "r2": f"1-{sse}/DEVSQ({ys})",
            "squared_correlation": f"{products}^2/DEVSQ({ys})/DEVSQ({fs})",
            "chi2": _sum("SUMPRODUCT(({0}-{1})^2/({1}+({1}=0)))", y, f),
            "worst_percent": f"MAX(MAX({percents}),-MIN({percents}))",
        }
        if data.exposures is not None:
            deviance = "2*SUMPRODUCT({2}*({0}*LN(({0}+({0}=0))/{1})-{0}+{1}))"
            found["deviance"] = _sum(deviance, y, f, self._runs("exposure", data.used))
        if data.cumulated:
            known = data.used & ~np.isnan(data.by_group - self._fit.by_group())
            y, f = self._runs("observed_group", known), self._runs("fitted_group", known)
            error = _sum("SUMPRODUCT(ABS({1}-{0}))", y, f)
            found["by_group_error"] = f"100*{error}/{_sum('SUMPRODUCT(ABS({0}))', y)}"
            # A group that cannot be worked out counts as zero, as it does in `Goodness`.
            groups = ",".join([*y, *["0"] * int((data.used & ~known).sum())])
            found["by_group_r2"] = f"1-{_sum('SUMXMY2({0},{1})', y, f)}/DEVSQ({groups})"
        return {key: f"={text}" for key, text in found.items() if len(text) < _LONGEST_FORMULA}

    def _add_curve(self) -> None:
        fit, data, names = self._fit, self._fit.data, self._names
        formula = fit.sheet_formula()
        position = tr("Exact age") if data.axis.kind == "age" else tr("Position")
        self._add("position", position, data.positions, kind="plain")
        steps = f"({{position}}-{names['origin']})/{names['step']}"
        if not np.array_equal((data.positions - data.origin) / data.step, data.x):
            steps = f"ROUND({steps},9)"  # a negative d has only whole powers
        self._add("x", "x", data.x, self._filler(steps), "plain")
        for key, (title, values) in formula.columns.items():
            self._add(key, title, values, kind="parameter")
        cumulated = data.cumulated
        self._add(
            "observed", tr("Observed, cumulated") if cumulated else tr("Observed"), data.observed
        )
        title = tr("Fitted, cumulated") if cumulated else tr("Fitted")
        own = self._filler(formula.template)

        def running(row: int) -> str:
            return own(row) + (f"+{self._cell('fitted', row - 1)}" if row else "")

        self._add("fitted", title, fit.fitted, running if formula.running else own)
        percent = self._filler("100*({fitted}-{observed})/{observed}")
        self._add("percent", tr("Difference, %"), fit.percent_difference, percent, "percent")

    def _add_groups(self) -> None:
        observed, fitted = self._fit.data.by_group, self._fit.by_group()
        first = int(np.argmax(~np.isnan(fitted)))

        def difference(row: int) -> str:
            before = "" if row == first else f"-{self._cell('fitted', row - 1)}"
            return f"={self._cell('fitted', row)}{before}"

        self._add("observed_group", tr("Observed, by group"), observed)
        self._add("fitted_group", tr("Fitted, by group"), fitted, difference)
        percent = self._filler("100*({fitted_group}-{observed_group})/{observed_group}")
        values = percent_difference(observed, fitted)
        self._add("percent_group", tr("Difference by group, %"), values, percent, "percent")

    def _add(
        self,
        key: str,
        title: Text,
        values: Floats,
        formula: Callable[[int], str] | None = None,
        kind: Format = "number",
    ) -> None:
        self._fields[key] = _Field(Column(title, kind), values, formula)

    def _filler(self, template: str) -> Callable[[int], str]:
        def fill(row: int) -> str:
            cells = {key: self._cell(key, row) for key in self._fields}
            return "=" + template.format_map({**self._names, **cells})

        return fill

    def _row(self, index: int) -> list[Content]:
        row: list[Content] = [self._fit.data.axis.labels[index]]
        for field in self._fields.values():
            value = float(field.values[index])
            live = field.formula if math.isfinite(value) else None
            row.append(Live(live(index), value) if live else value)
        return row

    def _column(self, key: str) -> int:
        return 1 + list(self._fields).index(key)

    def _cell(self, key: str, row: int) -> str:
        return address(self._top + row, self._column(key))

    def _runs(self, key: str, rows: Mask) -> list[str]:
        """The ranges of a column that hold the marked rows."""
        edges = np.flatnonzero(np.diff(rows, prepend=False, append=False)).tolist()
        return [
            f"{quoted(self._sheet)}!{self._cell(key, start)}:{self._cell(key, end - 1)}"
            for start, end in zip(edges[::2], edges[1::2], strict=True)
        ]


def _sum(template: str, *runs: list[str]) -> str:
    """The template over each run of rows, added up."""
    terms = [template.format(*ranges) for ranges in zip(*runs, strict=True)]
    return terms[0] if len(terms) == 1 else f"({'+'.join(terms) or 0})"
