"""Several fits side by side, their parameters over time, and the structure that the trend gives.

Its settings are `years` and `left_out` by member, `plot` (fits or parameters), `view`, `year`,
`pace` (the years that the drift is taken from), and `cases`, where `values` are parameters set for
that year and `target` is one to reach.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from gmdesk.analyses.fit.section import AXIS_TITLES
from gmdesk.analyses.subject import Member
from gmdesk.analyses.trends.parameter_trends import Dated, Trend, cautions, mismatch
from gmdesk.analyses.trends.range_section import PROJECTED, with_range
from gmdesk.analyses.what_if.curves import Curve, curve_series, doubts, line_trace, observed_trace
from gmdesk.analyses.what_if.scenarios import case_of
from gmdesk.analyses.what_if.sensitivity import quantities, solve
from gmdesk.analyses.what_if.views import View, adds_up, parts, view_of, view_titles
from gmdesk.core.fitting.result import Fit
from gmdesk.core.forecast.past_errors import USUAL_LEVEL
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.progress import Progress, silent
from gmdesk.core.sections import Chart, Column, Section, Table, Trace, Value
from gmdesk.core.series import Floats, Series
from gmdesk.core.verdict import DAMNING
from gmdesk.text.digits import in_full, printed

SHARES = "shares"
_COLOURS = (1, 3, 4, 5, 6, 7, 0)

_MOST_POINTS = 4
"""With more fits than this, their observed points would hide the curves."""


def year_of(member: Member, settings: Mapping[str, Any]) -> float | None:
    return settings.get("years", {}).get(member.id, member.year)


def fits_of(
    members: Sequence[Member], settings: Mapping[str, Any], progress: Progress = silent
) -> tuple[list[Dated], list[Message]]:
    """The members that are ticked and can be fitted, by year if each has one."""
    fits, said, left_out = [], [], set(settings.get("left_out", ()))
    for index, member in enumerate(members):
        progress(index / len(members))
        if member.id in left_out:
            continue
        if isinstance(outcome := member.subject.outcome, Message):
            said.append(warning("trends.refused", name=member.name, reason=outcome))
        else:
            fits.append(Dated(member.name, year_of(member, settings), outcome))
    if len(said) > 3:
        said[2:] = [warning("trends.more_refused", count=len(said) - 2)]
    if all(one.year is not None for one in fits):
        fits.sort(key=lambda one: one.year or 0.0)
    return fits, said


def trends_section(
    members: Sequence[Member],
    settings: Mapping[str, Any],
    progress: Progress = silent,
    anchor: Series | None = None,
) -> Section:
    """`anchor` is the series on show, which is always among those drawn."""
    fits, said = fits_of(members, settings, progress)
    if not fits:
        raise Refusal("trends.none_fitted", reasons=tuple(said[:1]))
    if len({one.fit.data.axis.kind for one in fits}) > 1:
        raise Refusal("trends.axes_differ")
    trend, projected, drift = None, None, "all"
    results: tuple[Series, ...] = ()
    try:
        trend = Trend(fits)
        drift = drift_of(trend, settings)
        projected = _project(trend, settings, drift, said)
    except Refusal as refusal:
        said.append(replace(refusal.message, level="warning" if mismatch(fits) else "note"))
    said += cautions(fits)
    said += [doubt for one in fits for doubt in doubts(one.fit, Curve(one.name, {}))][:1]
    every = [*fits, projected] if projected else fits
    if projected:
        name = f"{projected.year:g}"
        series = curve_series(projected.fit, Curve(name, {}), "trend", Term("Projected structure"))
        results = (replace(series, keys=_keys(fits, series, name)),)
    views = [_scale(one.fit, view_key(fits, settings)) for one in every]
    if settings.get("plot") == "parameters" and len({one.fit.law for one in fits}) == 1:
        charts = _parameter_charts(fits, projected, trend, drift)
    else:
        charts = (_overlay(every, views, len(fits), anchor, said),)
    section = Section(
        Term("Over time"),
        (_parameters_table(every), _values_table(every, views)),
        charts,
        tuple(sorted(said, key=lambda message: message.code not in DAMNING)),
        results,
    )
    if trend is None or projected is None:
        return section
    drawn = views[-1].by_row and settings.get("plot") != "parameters"
    return with_range(section, trend, projected, drift, drawn=drawn)


def drift_of(trend: Trend, settings: Mapping[str, Any]) -> str:
    return settings.get("pace") or trend.usual_drift(settings.get("year") or trend.next_year)


def _project(trend: Trend, settings: Mapping[str, Any], drift: str, said: list[Message]) -> Dated:
    """The latest fit, with the parameters of the year asked for in place of its own."""
    fit = trend.latest
    year, case = settings.get("year") or trend.next_year, case_of(fit, settings)
    parameters = {**trend.at(year, drift), **case.values}
    if case.target:
        try:
            parameters = solve(fit, *case.target, parameters)[0]
        except Refusal as refusal:
            said.append(refusal.message)
    curve = Curve(note("trends.projected", year=year), parameters)
    if drift == "rows" and not settings.get("pace"):
        said.append(warning("trends.by_rows"))
    said += trend.review(year, parameters, drift)
    if not (case.values or case.target):
        said += trend.implausible(year, parameters)
    moved = replace(fit, parameters=parameters, fitted=fit.at_rows(parameters), free=())
    return Dated(curve.name, year, moved)


def _keys(fits: Sequence[Dated], series: Series, year: str) -> tuple[tuple[str, str], ...]:
    """What the fits have in common, and not the year of the latest."""
    shared = [key for key in series.keys[:-1] if all(key in one.fit.series.keys for one in fits)]
    return (*shared, series.keys[-1], (Term("Year"), year))


@dataclass(frozen=True)
class _Scale:
    view: View
    shares: bool

    @property
    def title(self) -> Text:
        return Term("Shares, %") if self.shares else self.view.axis_title

    @property
    def by_row(self) -> bool:
        """Whether it shows the table's own values."""
        return not self.shares and self.view.key != "cumulated"

    @np.errstate(all="ignore")
    def values(self) -> Floats:
        return (
            100 * parts(self.view) / parts(self.view).sum() if self.shares else self.view.at_rows()
        )

    def line(self, name: Text, colour: int, *, dashed: bool) -> Trace:
        trace = line_trace(self.view, Curve(name, {}), colour, dashed=dashed)
        return replace(trace, x=self.view.positions, y=self.values()) if self.shares else trace


def views_of(fits: Sequence[Dated]) -> dict[str, Term]:
    """The views that all the fits have; failing any, each is shown as it was fitted."""
    titles = [view_titles(one.fit) for one in fits]
    shared = {key: title for key, title in titles[0].items() if all(key in t for t in titles)}
    if all(adds_up(one.fit) for one in fits):
        shared[SHARES] = Term("Shares, %")
    return shared or {"by-group": Term("Value")}


def view_key(fits: Sequence[Dated], settings: Mapping[str, Any]) -> str:
    """Areas of very different sizes are first compared by their shares."""
    offered, sizes = views_of(fits), [np.nansum(one.fit.data.by_group) for one in fits]
    unlike = max(sizes) > 5 * min(sizes)
    wanted = (settings.get("view"), SHARES if unlike else None, "by-group", *offered)
    return next(key for key in wanted if key in offered)


def _scale(fit: Fit, key: str) -> _Scale:
    shares = key == SHARES
    return _Scale(view_of(fit, key if key in view_titles(fit) else "by-group"), shares)


def _overlay(
    every: Sequence[Dated],
    scales: Sequence[_Scale],
    count: int,
    anchor: Series | None,
    said: list[Message],
) -> Chart:
    drawn = np.unique(np.linspace(0, count - 1, len(_COLOURS)).round().astype(int)).tolist()
    own = next((i for i in range(count) if every[i].fit.series is anchor), 0)
    drawn[min(range(len(drawn)), key=lambda place: abs(drawn[place] - own))] = own
    if len(drawn) < count:
        said.append(note("trends.some_drawn", drawn=len(drawn), count=count))
    traces = []
    for index, colour in zip(drawn, _COLOURS, strict=False):
        traces.append(scales[index].line(every[index].name, colour, dashed=False))
        seen = np.isfinite(scales[index].view.observed).any()
        if seen and count <= _MOST_POINTS and not scales[index].shares:
            traces.append(observed_trace(scales[index].view, "", colour))
    if len(every) > count:
        traces.append(scales[-1].line(every[-1].name, PROJECTED, dashed=True))
    fit = every[0].fit
    x_title, log = AXIS_TITLES[fit.data.axis.kind], all(one.fit.law.log_scale for one in every)
    return Chart(Term("The fits"), x_title, scales[0].title, tuple(traces), log)


def _parameter_charts(
    fits: Sequence[Dated], projected: Dated | None, trend: Trend | None, drift: str
) -> tuple[Chart, ...]:
    dated = len({one.year for one in fits} - {None}) > 1 and all(one.year for one in fits)
    x = np.array([one.year if dated else row for row, one in enumerate(fits, 1)], dtype=float)
    names, charts = [str(one.name) for one in fits], []
    for key in fits[0].fit.parameters:
        values = np.array([one.fit.parameters[key] for one in fits])
        traces = [Trace("", x, values, "points", colour=1, labels=names)]
        if trend and projected and projected.year:
            if drift != "rows":
                traces += _path(trend, key, x, projected.year, drift)
            end = np.array([[projected.year], [projected.fit.parameters[key]]])
            traces.append(Trace("", end[0], end[1], "points", colour=PROJECTED))
        log = bool(values.min() > 0 and values.max() > 1000 * values.min())
        x_title = Term("Year") if dated else Term("Row of the table")
        charts.append(Chart(key, x_title, Term("Value"), tuple(traces), log))
    return tuple(charts)


def _path(trend: Trend, key: str, x: Floats, year: float, drift: str) -> list[Trace]:
    years = np.union1d(x, np.linspace(min(x[0], year), year, 20))
    path = np.array([trend.at(one, drift)[key] for one in years])
    traces, later = [Trace("", years, path, "dashed", colour=7)], years[years >= x.max()]
    if len(later) > 1 and len(x) > 2:
        low, high = np.array([trend.interval(one, drift, USUAL_LEVEL)[key] for one in later]).T
        traces.append(Trace("", later, low, "band", high, PROJECTED))
    return traces


def _parameters_table(every: Sequence[Dated]) -> Table:
    keys = list(dict.fromkeys(key for one in every for key in one.fit.parameters))
    found = [quantities(one.fit) for one in every]
    titles = {key: quantity.title for one in found for key, quantity in one.items()}
    columns = (
        Column(Term("Fit"), "text"),
        Column(Term("Year"), "plain"),
        *(Column(title, "parameter") for title in (*keys, *titles.values(), "R²")),
        Column(Term("Law"), "text"),
        Column(Term("Origin"), "plain"),
        Column(Term("Step"), "plain"),
    )
    rows: list[Sequence[Value]] = []
    for (name, year, fit), derived in zip(every, found, strict=True):
        numbers = map(printed(fit).get, keys)
        follow = [derived[key].value if key in derived else None for key in titles]
        r2 = fit.goodness.r2 if fit.free else None
        frame = in_full(fit.origin), in_full(fit.step)
        rows.append((name, year, *numbers, *follow, r2, fit.law.title, *frame))
    return Table(Term("Parameters"), columns, rows)


def _values_table(every: Sequence[Dated], scales: Sequence[_Scale]) -> Table:
    """Rows are matched by the ages that they cover, as labels differ from file to file."""
    labels: dict[tuple[float, float], str] = {}
    lines = []
    for scale in scales:
        view, axis = scale.view, scale.view.fit.data.axis
        spans = list(zip(axis.starts, axis.widths, strict=True))
        if view.labels is not axis.labels:
            spans = [(position, 0.0) for position in view.positions.tolist()]
        labels = dict(zip(spans, view.labels, strict=True)) | labels
        lines.append(dict(zip(spans, scale.values().tolist(), strict=True)))
    first = Column(AXIS_TITLES[every[0].fit.data.axis.kind], "text")
    columns = [Column(one.name, "percent" if scales[0].shares else "number") for one in every]
    rows = [(labels[span], *(line.get(span) for line in lines)) for span in sorted(labels)]
    return Table(scales[0].title, (first, *columns), rows)
