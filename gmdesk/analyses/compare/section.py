"""A comparison of laws and estimators as a ranking and an overlay."""

from collections.abc import Sequence

import numpy as np

from gmdesk.analyses.batch.listing import joined
from gmdesk.analyses.compare.ranking import Comparison, Entry, Failure, ungrouped
from gmdesk.analyses.fit.section import axis_title, value_title
from gmdesk.analyses.projection.extrapolation import values_at
from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.fitting.result import Fit
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Message, Term, Text, note
from gmdesk.core.sections import Chart, Column, Section, Table, Trace, Value

_LAWS_DRAWN = 3
_SMOOTH = 121


def compare_section(comparison: Comparison) -> Section:
    """Its table has a row for each entry, and then one for each failure."""
    grouped = any(entry.group > 1 for entry in comparison.entries)
    columns = (
        Column(Term("Rank"), "whole"),
        Column(Term("Law"), "text"),
        Column(Term("Estimator"), "text"),
        Column(Term("Verdict"), "text"),
        Column(Term("Error, %"), "percent"),
        Column(Term("Parameters"), "whole"),
        Column(Term("Backtest, %"), "percent"),
        Column("ΔAICc", "percent"),
        Column(Term("AICc set"), "text"),
        Column(Term("Warnings or reason"), "text"),
    )
    rows = [_row(rank, entry) for rank, entry in enumerate(comparison.entries, 1)]
    rows += map(_failed_row, comparison.failures)
    table = Table(Term("Ranking"), columns, rows)
    messages = _messages(comparison, grouped)
    return Section(Term("Comparison"), (table,), compare_charts(comparison), messages)


def _row(rank: int, entry: Entry) -> tuple[Value, ...]:
    fit = entry.fit
    return (
        rank,
        fit.law.title,
        fit.estimator.title,
        fit.verdict.title,
        fit.verdict.error,
        len(fit.free),
        entry.backtest_error,
        entry.aicc_gap,
        chr(ord("A") + (entry.group - 1) % 26),
        joined([message for message in fit.messages if message.level == "warning"]),
    )


def headline_of(comparison: Comparison) -> Text:
    if not comparison.entries:
        return ""
    best = comparison.entries[0].fit
    return note("compare.best", law=best.law.title, verdict=best.verdict.message)


def _failed_row(failure: Failure) -> tuple[Value, ...]:
    estimator = ESTIMATORS[failure.estimator].title if failure.estimator else None
    return (None, LAWS[failure.law].title, estimator, *[None] * 6, failure.reason)


def _messages(comparison: Comparison, grouped: bool) -> tuple[Message, ...]:
    entries = comparison.entries
    if not entries:
        return (note("compare.nothing"),)
    said = [comparison.extension] if comparison.extension else []
    if any(entry.fit.data.cumulated for entry in entries):
        said.append(note("compare.cumulated"))
    if grouped:
        said.append(note("compare.groups"))
    if any(entry.aicc_gap is None for entry in entries):
        said.append(note("compare.unranked"))
    return (*said, note("compare.columns"))


def compare_charts(comparison: Comparison, chosen: int | None = None) -> tuple[Chart, ...]:
    """The best fit of each of the best laws, with the recipe's own and the chosen entry."""
    entries = comparison.entries
    if not entries:
        return ()
    best: dict[str, Entry] = {}
    for entry in entries:
        best.setdefault(entry.fit.law.key, entry)
    drawn = list(best.values())[:_LAWS_DRAWN]
    drawn += [entry for entry in entries if entry.fit.recipe == comparison.recipe]
    drawn += [] if chosen is None else [entries[chosen]]
    return _overlay([entry.fit for entry in dict.fromkeys(drawn)])


def _overlay(fits: Sequence[Fit]) -> tuple[Chart, Chart]:
    """Never cumulated: there all the curves would lie on top of each other."""
    first = fits[0]
    at, observed, _ = ungrouped(first)
    curves = [Trace(Term("Observed"), at, observed, "points", colour=0)]
    misses = [Trace("", at[[0, -1]], np.zeros(2), colour=0)]
    logs = any(fit.law.log_scale for fit in fits) and bool((observed > 0).all())
    for colour, fit in enumerate(fits, 1):
        at, observed, fitted = ungrouped(fit)
        with np.errstate(all="ignore"):
            missed = 100 * (observed / fitted - 1) if logs else observed - fitted
        misses.append(Trace("", at, missed, colour=colour))
        if not fit.data.cumulated and len(at) > 1:
            grid = np.linspace(at[0], at[-1], _SMOOTH)
            if np.isfinite(smooth := values_at(fit, grid)).all():
                at, fitted = grid, smooth
        name = note("compare.name", law=fit.law.title, estimator=fit.estimator.title)
        usual = fit.estimator.key == fit.law.estimators[0]  # a long legend would hide the curves
        curves.append(Trace(fit.law.title if usual else name, at, fitted, colour=colour))
    across = axis_title(first.data)
    up = (
        Term("Population")
        if first.data.from_counts
        else value_title(first.data, first.recipe, True)
    )
    miss_title = Term("Residual, %") if logs else Term("Residual")
    return (
        Chart(Term("Laws compared"), across, up, tuple(curves), logs),
        Chart(Term("Observed minus fitted"), across, miss_title, tuple(misses)),
    )
