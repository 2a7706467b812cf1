"""What-if as a section.

Its settings are `cases` (see scenarios.py), `view`, `plot` (curve, sweep or effects), `swept`,
`percent` and `bands`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from gmdesk.analyses.fit.section import AXIS_TITLES
from gmdesk.analyses.what_if import curves as report
from gmdesk.analyses.what_if.curves import Curve
from gmdesk.analyses.what_if.scenarios import case_of, scenarios_elsewhere
from gmdesk.analyses.what_if.sensitivity import Reach, reaches
from gmdesk.analyses.what_if.views import View, view_of
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Term, Text, note
from gmdesk.core.sections import Chart, Section, Trace

WHAT_IF = Term("What-if")
_COLOURS = (3, 4, 5, 6, 7)


def what_if_section(fit: Fit, settings: Mapping[str, Any]) -> Section:
    case, view = case_of(fit, settings), view_of(fit, settings.get("view"))
    now = {**fit.parameters, **case.values}
    own = [Curve(Term("Fitted"), {}), Curve(WHAT_IF, now)]
    kept = [Curve(one.name, one.parameters) for one in case.scenarios if one.shown]
    plot, percent = settings.get("plot", "curve"), settings.get("percent")
    varied: list[Curve] = []
    if plot == "effects":
        pairs = {
            key: _around(key, now, percent, reach, (-1, 1)) for key, reach in reaches(fit).items()
        }
        varied = [curve for pair in pairs.values() for curve in pair]
        charts = tuple(_effect_chart(view, key, now, pair) for key, pair in pairs.items())
    else:
        varied = _sweep(fit, settings, now) if plot == "sweep" else []
        charts = (_overlay(view, own, varied + kept),)
    every = own + varied + kept
    sums, said = report.sum_tables(fit, every, settings.get("bands", ""))
    for curve in (own[1:] if case.values else []) + kept:
        said += report.doubts(fit, curve)
    if plot == "sweep":
        said += [doubt for curve in varied for doubt in report.doubts(fit, curve)][:1]
    if count := scenarios_elsewhere(fit, settings):
        said.append(note("what-if.elsewhere", count=count))
    results = [report.curve_series(fit, own[1], "what-if", WHAT_IF)] + [
        report.curve_series(fit, curve, f"scenario-{index}", str(curve.name))
        for index, curve in enumerate(kept)
    ]
    tables = (report.values_table(view, every), *sums, report.parameters_table(fit, every))
    return Section(WHAT_IF, tables, charts, tuple(said), tuple(results))


def what_if_trace(view: View, parameters: Mapping[str, float]) -> Trace:
    """The one trace that a turn of a control moves. It is the last of every chart."""
    return report.line_trace(view, Curve(WHAT_IF, parameters), 2)


def swept_key(fit: Fit, settings: Mapping[str, Any]) -> str:
    key = settings.get("swept")
    return key if key in fit.parameters else next(iter(fit.parameters))


def _sweep(fit: Fit, settings: Mapping[str, Any], now: Mapping[str, float]) -> list[Curve]:
    key = swept_key(fit, settings)
    if listed := case_of(fit, settings).sweeps.get(key):
        return [Curve(_named(key, value), {**now, key: value}) for value in listed]
    return _around(key, now, settings.get("percent"), reaches(fit)[key], (-1, -0.5, 0.5, 1))


def _around(
    key: str, now: Mapping[str, float], percent: float | None, reach: Reach, shares: Sequence[float]
) -> list[Curve]:
    """Without a percentage, the parameter goes about half of its useful way to each side."""
    if percent:
        return [
            Curve(
                note("what-if.changed", key=key, percent=share * percent),
                {**now, key: now[key] * (1 + share * percent / 100)},
            )
            for share in shares
        ]
    here = Reach(now[key], reach.down, reach.up, reach.logarithmic and now[key] > 0)
    values = [here.rounded(share / 2) for share in shares]
    return [Curve(_named(key, value), {**now, key: value}) for value in values]


def _named(key: str, value: float) -> Message:
    return note("what-if.set_to", key=key, value=value)


def _overlay(view: View, own: Sequence[Curve], others: Sequence[Curve]) -> Chart:
    traces = [report.observed_trace(view, Term("Observed")), report.line_trace(view, own[0], 1)]
    for index, curve in enumerate(others):
        colour = _COLOURS[index % len(_COLOURS)]
        traces.append(report.line_trace(view, curve, colour, dashed=index >= len(_COLOURS)))
    return _chart(view, WHAT_IF, (*traces, what_if_trace(view, own[1].parameters)))


def _effect_chart(view: View, key: str, now: Mapping[str, float], pair: Sequence[Curve]) -> Chart:
    lower, higher = pair
    traces = (report.line_trace(view, lower, 1), report.line_trace(view, higher, 3))
    title = note("what-if.effect", key=key)
    return _chart(view, title, (*traces, replace(what_if_trace(view, now), name="")))


def _chart(view: View, title: Text, traces: tuple[Trace, ...]) -> Chart:
    fit = view.fit
    return Chart(title, AXIS_TITLES[fit.data.axis.kind], view.axis_title, traces, fit.law.log_scale)
