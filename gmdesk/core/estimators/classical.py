"""The estimators that can be done by hand: pivots, groups and overlapping groups."""

import numpy as np

from gmdesk.core.estimators import differences as diffs
from gmdesk.core.estimators import working
from gmdesk.core.estimators.differences import BASE, MakehamTerms
from gmdesk.core.laws.declarations import Option
from gmdesk.core.laws.model import Method, Solution, Task, Values, Working
from gmdesk.core.messages import Refusal, Term, note
from gmdesk.core.sections import Column, Table
from gmdesk.core.series import Floats

_ZERO = np.zeros((1, 1))


def _from_sums(task: Task, sums: Floats, first: int, apart: int, length: int) -> MakehamTerms:
    """The curve whose sums of `length` logarithms, begun `apart` from each other, are `sums`.

    Pivots are sums of one logarithm, and groups are as long as they are far apart. With S the
    sums (series, groups) and h = `apart`, d^h = Δ²S₁/Δ²S₀ (Bocaz 1974), or ΔS₁/ΔS₀ without a.
    """
    rise = sums[:, 1:2] - sums[:, :1]
    of_b, log_b, d = _ZERO, _ZERO, _ZERO + 1  # `of_b` is the share of b in the first sum
    if diffs.form_of(task).b:
        differences = diffs.differences_of_b(task, sums)
        d = diffs.d_from(task, differences, sums, apart)
        of_b = differences[:, :1] / (d**apart - 1) ** (2 if diffs.form_of(task).a else 1)
        log_b = of_b * (d - 1) / (d**first * (d**length - 1))
        rise = rise - of_b * (d**apart - 1)
    log_a = rise / (apart * length) if diffs.form_of(task).a else _ZERO
    log_K = (sums[:, :1] - of_b) / length - (first + (length - 1) / 2) * log_a
    return MakehamTerms(log_K, log_a, log_b, d)


def _pivots(task: Task) -> slice:
    points, gaps = task.data.y.shape[1], len(task.free) - 1
    first = task.options["first"] or 0
    spacing = task.options["spacing"]
    if spacing is None:
        spacing = (points - 1 - first) // gaps
    if first < 0 or spacing < 1 or first + gaps * spacing >= points:
        raise Refusal("fit.pivots_outside", pivots=gaps + 1, last=points - 1)
    return slice(first, first + gaps * spacing + 1, spacing)


def _check_pivots(task: Task) -> None:
    diffs.check_spacing(task)
    diffs.check_logarithms(task, _pivots(task))
    _through_pivots(task)


def _solve_pivots(task: Task) -> Solution:
    pivots = _pivots(task)
    labels = tuple(task.data.axis.labels[row] for row in task.data.rows[pivots])
    task.findings.say(note("fit.pivots", labels=labels))
    return Solution(_through_pivots(task))


def _through_pivots(task: Task) -> Values:
    pivots = _pivots(task)
    logs = np.log(diffs.values_of(task)[:, pivots])
    return diffs.parameters_of(task, _from_sums(task, logs, pivots.start, pivots.step, 1))


def _pivots_working(task: Task, p: Values) -> Working:
    pivots = _pivots(task)
    runs = [range(point, point + 1) for point in range(pivots.stop)[pivots]]
    return (working.logarithms(task), working.sums(task, runs, "L"), working.results(task, p)), ()


def group_runs(task: Task) -> list[range]:
    points, groups = task.data.y.shape[1], len(task.free)
    length = points // groups
    first = points - groups * length if task.options["drop"] == "first" else 0
    return [range(first + i * length, first + (i + 1) * length) for i in range(groups)]


def group_terms(task: Task) -> MakehamTerms:
    runs, values = group_runs(task), diffs.values_of(task)
    sums = np.hstack([np.log(values[:, run]).sum(axis=1, keepdims=True) for run in runs])
    length = len(runs[0])
    return _from_sums(task, sums, runs[0].start, length, length).scaled_to(values)


def check_groups(task: Task) -> None:
    diffs.check_spacing(task)
    runs = group_runs(task)
    diffs.check_logarithms(task, slice(runs[0].start, runs[-1].stop))
    diffs.parameters_of(task, group_terms(task))


def _solve_groups(task: Task) -> Solution:
    runs, rows = group_runs(task), task.data.rows
    if spare := rows[: runs[0].start] + rows[runs[-1].stop :]:
        labels = tuple(task.data.axis.labels[row] for row in spare)
        task.findings.say(note("fit.spare_points", groups=len(runs), labels=labels))
    return Solution(diffs.parameters_of(task, group_terms(task)))


def _groups_working(task: Task, p: Values) -> Working:
    sums = working.sums(task, group_runs(task), "S")
    return (working.logarithms(task), sums, working.scale(task, p), working.results(task, p)), ()


def _lengths(task: Task) -> range:
    """The lengths of group that leave enough sums."""
    return range(1, task.data.y.shape[1] - len(task.free) + 2)


def _check_overlapping(task: Task) -> None:
    diffs.check_spacing(task)
    if task.options["m"] is not None and task.options["m"] not in _lengths(task):
        raise Refusal("fit.group_length", longest=_lengths(task)[-1])
    diffs.check_logarithms(task, slice(None))


def _running_sums(values: Floats, length: int) -> Floats:
    return np.lib.stride_tricks.sliding_window_view(np.log(values), length, axis=1).sum(axis=2)


def _overlapping(task: Task, values: Floats, length: int) -> MakehamTerms:
    sums = _running_sums(values, length)
    rises, log_b, d = np.diff(sums), _ZERO, _ZERO + 1
    if diffs.form_of(task).b:
        differences = diffs.differences_of_b(task, sums)
        differences = np.where(
            diffs.vanish(differences, sums).all(axis=1, keepdims=True), np.nan, differences
        )
        d = _slope(differences[:, :-1], differences[:, 1:])
        shares = d ** np.arange(rises.shape[1]) * (d**length - 1)
        log_b = _slope(shares[:, :-1] * (d - 1) if diffs.form_of(task).a else shares, differences)
        rises = rises - shares * log_b
    log_a = rises.mean(axis=1, keepdims=True) / length if diffs.form_of(task).a else _ZERO
    return MakehamTerms(_ZERO, log_a, log_b, d).scaled_to(values)


def _slope(x: Floats, y: Floats) -> Floats:
    """Of the least-squares line through the origin."""
    return (x * y).sum(axis=1, keepdims=True) / (x * x).sum(axis=1, keepdims=True)


def _best_overlapping(task: Task) -> tuple[MakehamTerms, Floats]:
    """The curve of each series' chosen length of group, and that length."""
    values = diffs.values_of(task)
    lengths = list(_lengths(task)) if task.options["m"] is None else [task.options["m"]]
    tried = [_overlapping(task, values, length) for length in lengths]
    sums = np.array([terms.sse(values) for terms in tried])
    for line, terms in zip(sums, tried, strict=True):
        line[np.ravel(np.abs(task.column(terms.log_b)) > 690)] = np.inf
    best, each = sums.argmin(axis=0), np.arange(task.count)
    fields = (
        np.array([task.column(getattr(terms, name)) for terms in tried])[best, each]
        for name in ("log_K", "log_a", "log_b", "d")
    )
    return MakehamTerms(*fields), np.array(lengths)[best]


def _solve_overlapping(task: Task) -> Solution:
    terms, lengths = _best_overlapping(task)
    task.findings.add(np.isnan(terms.d), lambda _: Refusal("fit.no_difference"))
    if task.options["m"] is None:
        task.findings.add(True, lambda i: note("fit.length_taken", m=lengths[i]))
    return Solution(diffs.parameters_of(task, terms))


def _overlapping_working(task: Task, p: Values) -> Working:
    values, length = diffs.values_of(task), int(_best_overlapping(task)[1][0])
    runs = [range(j, j + length) for j in range(values.shape[1] - length + 1)]
    rows = []
    for m in _lengths(task):
        terms, differences = (
            _overlapping(task, values, m),
            diffs.differences_of_b(task, _running_sums(values, m))[0],
        )
        ratios = differences[1:] / differences[:-1] if diffs.form_of(task).b else np.array([np.nan])
        scatter = [
            terms.d.item(),
            ratios.min(),
            ratios.max(),
            ratios.std(),
            terms.sse(values)[0],
        ]
        rows.append([m, *working.finite(scatter)])
    titles = (
        diffs.form_of(task).d or "d",
        Term("Lowest ratio"),
        Term("Highest ratio"),
        Term("Standard deviation"),
    )
    columns = (
        Column("m", "plain"),
        *(Column(title, "parameter") for title in (*titles, Term("Sum of squares"))),
    )
    trial = Table(Term("Ratios of successive differences for each length of group"), columns, rows)
    sums = working.sums(task, runs, "S")
    return (
        working.logarithms(task),
        trial,
        sums,
        working.scale(task, p),
        working.results(task, p),
    ), ()


DROP = Option(
    "drop",
    Term("Spare points to leave out"),
    "choice",
    "last",
    (("last", Term("The last")), ("first", Term("The first"))),
    Term("The groups are of equal length, so up to three points may not enter their sums."),
)

PIVOTS = Method(
    key="pivots",
    title=Term("Pivots"),
    purpose=Term("The curve through a few equally spaced points, one for each parameter."),
    options=(
        Option(
            "first",
            Term("First pivot"),
            "integer",
            help=Term("The number of the point, counting the first one fitted as 0."),
        ),
        Option(
            "spacing",
            Term("Steps between pivots"),
            "integer",
            help=Term("By default the pivots span the series."),
        ),
        BASE,
    ),
    check=_check_pivots,
    solve=_solve_pivots,
    working=_pivots_working,
)

GROUPS = Method(
    key="groups",
    title=Term("Non-overlapping groups"),
    purpose=Term("The curve whose logarithms have the observed sum in each of a few equal groups."),
    options=(DROP, BASE),
    check=check_groups,
    solve=_solve_groups,
    working=_groups_working,
)

OVERLAPPING_GROUPS = Method(
    key="overlapping-groups",
    title=Term("Overlapping groups"),
    purpose=Term(
        "Like groups, but with a sum that starts at every point, so that all of them count."
    ),
    options=(
        Option(
            "m",
            Term("Points in each group"),
            "integer",
            help=Term("By default, the number that gives the lowest sum of squares."),
        ),
        BASE,
    ),
    check=_check_overlapping,
    solve=_solve_overlapping,
    working=_overlapping_working,
)
