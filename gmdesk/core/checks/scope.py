"""Whether a law is used on the measure, the ages and the units that it is a law of."""

from collections.abc import Sequence

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.model import Model
from gmdesk.core.messages import note, warning
from gmdesk.core.series.measure import KINDS, RELATIVE, Measure

_OLD = 60.0
_SOMEWHAT, _FAR = 10.0, 20.0
"""How many years outside a law's ages the rows must go to deserve a note, and a warning."""


def say_out_of_scope(
    law: Model, data: Prepared, measures: Sequence[Measure], findings: Findings
) -> None:
    """`measures` are those of the prepared values: one for each series, or one for all."""
    if not law.measures:
        return
    foreign = np.array([not (law.is_for(m.kind) or m.assumed) for m in measures])
    findings.add(
        foreign & ~findings.have("check.deaths_not_rates"),
        lambda i: warning(
            "scope.measure",
            law=law.title,
            meant=KINDS[law.measures[0]],
            kind=KINDS[measures[i % len(measures)].kind],
        ),
    )
    if law.of_mortality or "fertility-rates" in law.measures:
        _units(law, measures, findings)
    if law.age_range and not law.sums_rows and data.axis.kind == "age":
        _ages(law, data, findings)


def _units(law: Model, measures: Sequence[Measure], findings: Findings) -> None:
    pers = np.array([m.per if m.kind in RELATIVE else 1.0 for m in measures])
    kind, code = (warning, "scope.per_one") if law.per_one else (note, "scope.units")
    findings.add(pers != 1, lambda i: kind(code, law=law.title, per=pers[i % len(pers)]))


def _ages(law: Model, data: Prepared, findings: Findings) -> None:
    assert law.age_range is not None
    (low, high), first, last = law.age_range, data.rows[0], data.rows[-1]
    early, late = low - data.axis.starts[first], data.axis.starts[last] - high
    if max(early, late) > _SOMEWHAT:
        kind = warning if max(early, late) > _FAR else note
        ends = {"first": data.axis.labels[first], "last": data.axis.labels[last]}
        row = first if early > late else last
        code = "scope.old_ages" if low >= _OLD and early > late else "scope.ages"
        findings.say(kind(code, row=row, law=law.title, low=low, high=high, **ends))
