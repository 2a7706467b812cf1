"""Invented populations, with and without misreported ages."""

import numpy as np

from gmdesk.analyses.age_quality.declaration import ANALYSIS
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import note
from gmdesk.core.series import Axis, Series
from gmdesk.core.series.labels import parse_age

SMOOTH = np.round(2e4 * np.exp(-((np.arange(101) / 52) ** 2.6)))
"""Ages 0 to 100+."""


def labels(last, width=1):
    closed = (f"{a}-{a + width - 1}" if width > 1 else str(a) for a in range(0, last, width))
    return [*closed, f"{last}+"]


def grouped(people, last, width=5):
    return np.add.reduceat(people, range(0, last + 1, width))


def heaped(people, share):
    """From age 13, a `share` that grows with age rounds to a multiple of 5, and as many to 10."""
    reported = people.astype(float)
    for age in range(13, len(people) - 6):
        moved = people[age] * share * min(age / 50, 1.3)
        for step in (5, 10):
            reported[age] -= moved
            reported[(age + (step - 1) // 2) // step * step] += moved
    return reported


def series(values, names=None, sheet="", title="Population", unknown=None, **keys):
    names = names or labels(len(values) - 1)
    spans = [parse_age(name) for name in names]
    axis = Axis("age", tuple(names), tuple(s.start for s in spans), tuple(s.width for s in spans))
    own = tuple(keys.items()) or (("Measure", "Population"),)
    values = np.array(values, dtype=float)
    return Series(f"{sheet}{own}", own, axis, values, sheet=sheet, title=title, unknown=unknown)


def analysed(one, *others, recipe=None, **settings):
    """Nothing is fitted unless there is a recipe."""
    pool, unfitted = {s.id: s for s in (one, *others)}, note("quality.other_values")
    subject = Subject(one, recipe, pool, outcome=None if recipe else unfitted)
    return ANALYSIS.run(subject, settings)
