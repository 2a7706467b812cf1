"""The verdict on a curve that passes through its values, whose errors say nothing."""

from collections.abc import Callable, Sequence

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.forecast.sizes import may_be_population
from gmdesk.core.messages import Message, note
from gmdesk.core.series import Mask
from gmdesk.core.series.measure import Measure

Case = tuple[Mask, int, Callable[[int], Message]]
"""Which series it holds for, the rank that it gives them, and each one's reason."""
_LEAST_YEARS = 5
_LEAP = 3


def interpolated_cases(
    data: Prepared, findings: Findings, measures: Sequence[Measure]
) -> list[Case]:
    """It is judged by how far its recent growth can be trusted to go on."""
    every = np.ones(findings.count, dtype=bool)
    people = np.array([may_be_population(measure) for measure in measures])
    unsteady = [findings.have(code) for code in ("recent.break", "recent.boom", "check.stray")]
    first, last = (data.axis.labels[data.rows[end]] for end in (0, -1))
    short = np.ptp(data.positions[data.used]) < _LEAST_YEARS - 0.5
    leaps = data.y[:, -2:].max(axis=1) > _LEAP * data.y[:, -2:].min(axis=1)
    return [
        (unsteady[0] & leaps, 2, lambda _: note("recent.leap", row=data.rows[-1], label=last)),
        (every & ~people, 1, lambda _: note("recent.not-people")),
        (np.any(unsteady, axis=0), 1, lambda _: note("recent.unsteady")),
        (every & short, 1, lambda _: note("recent.short", first=first, last=last)),
        (every, 0, lambda _: note("recent.sound", label=last)),
    ]
