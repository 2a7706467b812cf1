"""Age quality as tables and charts."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gmdesk.analyses.age_quality import indices
from gmdesk.analyses.age_quality.assessment import Assessment
from gmdesk.analyses.age_quality.counts import AgeCounts, label_of
from gmdesk.analyses.age_quality.pyramid import OVERLAYS, ROWS, UNITS, Pyramid
from gmdesk.analyses.age_quality.readings import TITLES
from gmdesk.analyses.age_quality.smoothed import METHODS, fitted_on, smooth
from gmdesk.analyses.age_quality.smoothing import FORMULAS
from gmdesk.analyses.years import result_of, size_format
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Term, Text, note
from gmdesk.core.sections import Chart, Column, Section, Table, Trace, Value
from gmdesk.core.series import Axis, Floats
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.rows import closed_widths

TITLE = Term("Age quality")
INDICES = Term("Indices")
SCORES = (Term("Age ratio score, men"), Term("Age ratio score, women"), Term("Sex ratio score"))
_REPORTED, _SMOOTHED, _AGE, _GROUP = Term("Reported"), Term("Smoothed"), Term("Age"), Term("Group")


class _Rival(NamedTuple):
    """One way to smooth the groups; `values` is None if it cannot be used."""

    name: Text
    values: Floats | None
    remark: Text


def lay_out(found: Assessment, smoothed: Table, pyramid: Pyramid, fit: Fit | Message) -> Section:
    counts = found.counts
    known = any(one.known for one in found.indices.values())
    tables = [_indices(found), smoothed][:: 1 if known else -1]
    charts = [pyramid.chart()]
    name = _SMOOTHED if counts.has_singles else METHODS[found.smoothed.method]
    values = np.array([row[1] for row in smoothed.rows], dtype=float)
    axis = counts.rows if counts.has_singles else counts.groups
    if counts.has_singles:
        lines = [_Rival(_SMOOTHED, values, "")]
        charts.append(_curves(Term("Single ages"), counts, axis, counts.series.values, lines))
    if counts.runs:
        rivals = _rivals(counts, fit)
        tables += [_compared(counts, rivals), _totals(counts, rivals), _ratios(found)]
        charts.append(_curves(Term("Smoothing"), counts, counts.groups, counts.by_group, rivals))
        charts.append(_ratios_chart(tables[-1], counts.groups))
    if digits := _digits(found):
        tables.append(digits[0])
        charts.append(digits[1])
    changed = counts.has_singles or (found.smoothed.reached and found.smoothed.method != "none")
    key = f"smoothed-{found.smoothed.method}"
    results = (result_of(counts.series, key, name, axis, values),) if changed else ()
    tables.append(pyramid.table())
    automatic = _automatic(found, pyramid)
    return Section(TITLE, tuple(tables), tuple(charts), results=results, automatic=automatic)


def _automatic(found: Assessment, pyramid: Pyramid) -> dict[str, Text | float]:
    myers, bachi, joint = (found.indices[key] for key in ("myers", "bachi", "un_index"))
    return {
        "smooth": METHODS[found.smoothed.method],
        "rows": ROWS["groups" if max(closed_widths(pyramid.axis)) > 1 else "single"],
        "units": UNITS["percent" if pyramid.percent else "people"],
        "overlay": pyramid.overlay.name if pyramid.overlay else OVERLAYS["none"],
        "myers_first": myers.first,
        "myers_last": myers.last,
        "bachi_decades": (bachi.last - bachi.first) // 10,
        "un_last": joint.last,
    }


def smoothed_table(found: Assessment) -> Table:
    """By single ages if the series has them, and otherwise by groups."""
    counts, smoothed = found.counts, found.smoothed
    if counts.has_singles:
        title, axis = Term("Smoothed single ages"), counts.rows
        lines = (smoothed.by_row(), counts.series.values)
    else:
        title, axis = Term("Smoothed groups"), counts.groups
        lines = (smoothed.by_group, counts.by_group)
    kind = size_format(np.nan_to_num(lines[1]))
    columns = (Column(_AGE, "text"), Column(_SMOOTHED, kind), Column(_REPORTED, kind))
    return Table(title, columns, _rows(_labels(axis), lines))


def _labels(axis: Axis) -> list[str]:
    return list(map(label_of, axis.starts, axis.widths))


def _rows(labels: Sequence[Value], lines: Sequence[Floats]) -> list[tuple[Value, ...]]:
    return list(zip(labels, *(line.tolist() for line in lines), strict=True))


def _indices(found: Assessment) -> Table:
    rows: list[tuple[Value, ...]] = []
    for key, one in found.indices.items():
        words = one.words if one.known else note("quality.not_had", why=one.words)
        rows.append((TITLES[key], one.value, one.ages, words, one.variant))
        if one.scores:
            scores = zip(SCORES, one.scores[1:], strict=True)
            rows += [(title, score, one.ages, None, None) for title, score in scores]
    columns = (
        Column(Term("Index", context="age quality"), "text"),
        Column(Term("Value"), "percent"),
        Column(Term("Ages"), "text"),
        Column(Term("Reading", context="of an index"), "text"),
        Column(Term("Variant"), "text"),
    )
    return Table(INDICES, columns, rows)


def _rivals(counts: AgeCounts, fit: Fit | Message) -> list[_Rival]:
    rivals = []
    for method in FORMULAS:
        one = smooth(counts, method)
        remark: Text = Term("Keeps the total of each decade")
        if one.messages:
            remark = note("quality.several", said=one.messages)
        elif method not in ("carrier-farrag", "karup-king-newton", "arriaga"):
            remark = Term("Keeps the total, but not that of each decade")
        rivals.append(_Rival(METHODS[method], one.by_group if one.reached else None, remark))
    fitted = fitted_on(counts, fit, counts.groups)
    if isinstance(fit, Message) or fitted is None:
        why = fit if isinstance(fit, Message) else note("quality.other_values")
        return [*rivals, _Rival(Term("Fitted law"), None, note("quality.no_fit", why=why))]
    return [*rivals, _Rival(note("quality.law", law=fit.law.title), fitted, fit.verdict.message)]


def _compared(counts: AgeCounts, rivals: Sequence[_Rival]) -> Table:
    lines = [(_REPORTED, counts.by_group), *((r.name, r.values) for r in rivals)]
    shown = [(name, values) for name, values in lines if values is not None]
    kind = size_format(np.nan_to_num(counts.by_group))
    columns = (Column(_GROUP, "text"), *(Column(name, kind) for name, _ in shown))
    rows = _rows(counts.groups.labels, [values for _, values in shown])
    return Table(Term("Smoothings compared"), columns, rows)


def _totals(counts: AgeCounts, rivals: Sequence[_Rival]) -> Table:
    """Where a law was not fitted, its total has the reported count."""
    rows: list[tuple[Value, ...]] = [(_REPORTED, counts.total, None, None)]
    for name, values, remark in rivals:
        if values is None:
            rows.append((name, None, None, remark))
        else:
            change = float(np.nansum(values - counts.by_group))
            rows.append(
                (name, counts.total + change, round(100 * change / counts.total, 9), remark)
            )
    columns = (
        Column(Term("Method"), "text"),
        Column(Term("Total"), size_format([counts.total])),
        Column(Term("Difference, %"), "percent"),
        Column(Term("Remarks"), "text"),
    )
    return Table(Term("Totals kept"), columns, rows)


def _curves(
    title: Text, counts: AgeCounts, axis: Axis, reported: Floats, rivals: Sequence[_Rival]
) -> Chart:
    """Rows wider than the rest would stand off the curve, so only the table has them."""
    widths = np.array(axis.widths)
    rows = np.flatnonzero(widths <= (1 if axis is counts.rows else 5))
    x, labels = (np.array(axis.starts) + widths / 2)[rows], np.array(_labels(axis))[rows].tolist()
    traces = [Trace(_REPORTED, x, reported[rows], "points", colour=0, labels=labels)]
    for colour, (name, values, _) in enumerate(rivals, 1):
        if values is not None:
            traces.append(Trace(name, x, values[rows], colour=colour, labels=labels))
    return Chart(title, _AGE, measure_of(counts.series).title, tuple(traces))


def _ratios(found: Assessment) -> Table:
    axis, runs = found.counts.groups, found.counts.runs
    people = [one.on(axis) for one in found.sexes or [found.counts]]
    names = (Term("Men"), Term("Women")) if found.sexes else (_REPORTED,)
    titles = (Term("Age ratio, men"), Term("Age ratio, women"))
    kind = size_format(np.nan_to_num(people[0]))
    columns = [Column(_GROUP, "text"), *(Column(n, kind, f"p{i}") for i, n in enumerate(names))]
    lines = list(people)

    def add(title: Term, values: Floats, formula: str) -> None:
        live = [formula if known else None for known in np.isfinite(values)]
        columns.append(Column(title, "percent", formula=live))
        lines.append(values)

    for index, counts in enumerate(people):
        ratios = np.full(len(axis), np.nan)
        for run in runs:
            ratios[run] = indices.age_ratios(counts[run])
        title = titles[index] if found.sexes else Term("Age ratio")
        add(title, ratios, "200*{p}/({p-1}+{p+1})".replace("p", f"p{index}"))
    if found.sexes:
        add(Term("Sex ratio"), indices.sex_ratios(*people), "100*{p0}/{p1}")
    return Table(Term("Ratios by group"), tuple(columns), _rows(axis.labels, lines))


def _ratios_chart(table: Table, axis: Axis) -> Chart:
    x = np.array(axis.starts) + closed_widths(axis) / 2
    ratios = [index for index, column in enumerate(table.columns) if column.formula]
    traces = []
    for colour, index in enumerate(ratios, 1):
        y = np.array([row[index] for row in table.rows], dtype=float)
        traces.append(Trace(table.columns[index].title, x, y, colour=colour, labels=axis.labels))
    traces.append(Trace("", x[[0, -1]], np.full(2, 100.0), "dashed", colour=7))
    return Chart(Term("Ratios"), _AGE, Term("Per 100"), tuple(traces))


def _digits(found: Assessment) -> tuple[Table, Chart] | None:
    """The table has Myers's and Bachi's shares, and the chart the first of them."""
    shown = [
        (note("quality.range", index=TITLES[key], ages=one.ages), one.shares)
        for key, one in found.indices.items()
        if one.known and one.shares is not None
    ]
    if not shown:
        return None
    digit, title, labels = Term("Last digit"), Term("Digit preference"), list("0123456789")
    columns, lines = [Column(digit, "text")], []
    for name, shares in shown:
        columns.append(Column(note("quality.in_percent", what=name), "percent"))
        columns.append(Column(Term("Over 10%"), "percent"))
        lines += [shares, shares - 10]
    bars = Trace(shown[0][0], np.arange(10.0), lines[1], "bars", colour=1, labels=labels)
    chart = Chart(title, digit, note("quality.points", index=shown[0][0]), (bars,))
    return Table(title, tuple(columns), _rows(labels, lines)), chart
