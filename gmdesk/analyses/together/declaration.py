"""Several series and their fits on one plot, as an analysis."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from gmdesk.analyses.declaration import Analysis, AnalysisOption, Answer, Settings
from gmdesk.analyses.fit.section import AXIS_TITLES, fit_charts
from gmdesk.analyses.subject import Member, Subject
from gmdesk.core.checks.findings import refusal_of
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.progress import Progress
from gmdesk.core.sections import Chart, Column, Section, Table, Trace, Value
from gmdesk.core.series.measure import Measure

MOST = 12
"""More curves than this cannot be told apart."""
_COLOURS = (1, 2, 3, 4, 5, 6, 0, 7)


@dataclass(frozen=True, eq=False)
class _Shown:
    """A member's fit, and the factor that puts it on the plot's scale."""

    name: str
    fit: Fit
    measure: Measure
    factor: float = 1.0


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    if not 2 <= len(subject.members) <= MOST:
        raise Refusal("together.choose", most=MOST)
    if len({member.subject.series.axis.kind for member in subject.members}) > 1:
        raise Refusal("together.axes")
    shown, said = _fitted(subject.members, progress)
    first = shown[0]
    if other := next((one for one in shown if one.measure.title != first.measure.title), None):
        said.append(
            warning(
                "together.unlike",
                first=first.name,
                first_measure=first.measure.title,
                other=other.name,
                other_measure=other.measure.title,
            )
        )
    shares = settings["scale"] == "shares"
    if shares and not all(
        one.measure.adds_up and np.nansum(one.fit.data.by_group) for one in shown
    ):
        shares = False
        said.append(warning("together.no_shares"))
    if shares:
        totals = [float(np.nansum(one.fit.data.by_group)) for one in shown]
        shown = [replace(s, factor=100 / t) for s, t in zip(shown, totals, strict=True)]

    def lay_out() -> Section:
        tables = _values(shown, shares), _fits(shown)
        return Section(Term("Several series"), tables, (_chart(shown, shares),))

    return Answer(messages=tuple(said), lay_out=lay_out)


def _fitted(members: Sequence[Member], progress: Progress) -> tuple[list[_Shown], list[Message]]:
    shown, said = [], []
    for index, member in enumerate(members):
        progress(index / len(members))
        if isinstance(fit := member.subject.outcome, Message):
            said.append(warning("together.refused", name=member.name, reason=fit))
            continue
        shown.append(_Shown(member.name, fit, prepared_measure(fit.series, fit.recipe)))
        if fit.verdict.grade == "poor":
            said.append(warning("members.doubt", name=member.name, doubt=fit.verdict.message))
    if not shown:
        raise refusal_of(replace(said[0], level="error"))
    return shown, said


def _chart(shown: Sequence[_Shown], shares: bool) -> Chart:
    """Each fit as its own tab draws it: the points, and the curve in the same colour."""
    traces: list[Trace] = []
    y_title: Text = Term("Share of the total, %")
    for index, one in enumerate(shown):
        own = fit_charts(one.fit, by_group=True)[0]
        points = own.traces[0]
        curve = next(trace for trace in own.traces if trace.style == "line")
        colour, again = _COLOURS[index % len(_COLOURS)], index >= len(_COLOURS)
        traces += [
            Trace("", points.x, one.factor * points.y, "points", None, colour, points.labels),
            Trace(
                one.name, curve.x, one.factor * curve.y, "dashed" if again else "line", None, colour
            ),
        ]
        y_title = y_title if shares or index else own.y_title
    logs = not shares and all(one.measure.kind in ("death-rates", "probabilities") for one in shown)
    x_title = AXIS_TITLES[shown[0].fit.data.axis.kind]
    return Chart(Term("Observed and fitted"), x_title, y_title, tuple(traces), logs)


def _values(shown: Sequence[_Shown], shares: bool) -> Table:
    """Rows are matched by the ages that they cover, as labels differ from table to table."""
    labels: dict[tuple[float, float], str] = {}
    columns, lines = [Column(AXIS_TITLES[shown[0].fit.data.axis.kind], "text")], []
    for one in shown:
        axis = one.fit.data.axis
        spans = list(zip(axis.starts, axis.widths, strict=True))
        labels = dict(zip(spans, axis.labels, strict=True)) | labels
        titles: tuple[Text, Text] = one.name, note("together.fitted", name=one.name)
        for title, values in zip(titles, (one.fit.data.by_group, one.fit.by_group()), strict=True):
            columns.append(Column(title, "percent" if shares else "number"))
            lines.append(dict(zip(spans, (one.factor * values).tolist(), strict=True)))
    rows = [(labels[span], *(line.get(span) for line in lines)) for span in sorted(labels)]
    return Table(Term("Shares, %") if shares else Term("Observed and fitted"), tuple(columns), rows)


def _fits(shown: Sequence[_Shown]) -> Table:
    columns = (
        *(
            Column(title, "text")
            for title in (Term("Series", context="one"), Term("Law"), Term("Verdict"))
        ),
        Column(Term("Error, %"), "percent"),
    )
    rows: list[tuple[Value, ...]] = [
        (one.name, one.fit.law.title, one.fit.verdict.title, one.fit.verdict.error) for one in shown
    ]
    return Table(Term("The fits"), columns, rows)


ANALYSIS = Analysis(
    key="together",
    title=Term("Several series"),
    purpose=Term("Show several series and their fits on one plot."),
    needs="several",
    answer=_answer,
    within="fit",
    own_recipes=True,
    options=(
        AnalysisOption(
            key="scale",
            title=Term("Show"),
            kind="choice",
            default="values",
            choices={"values": Term("The values"), "shares": Term("Shares of each total")},
        ),
    ),
)
