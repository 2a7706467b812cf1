"""The population pyramid and what is laid over it, as a chart and as the table of its figures."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from gmdesk.analyses.age_quality.assessment import Assessment, both_sexes
from gmdesk.analyses.age_quality.counts import AgeCounts, age_counts, label_of
from gmdesk.analyses.age_quality.smoothed import fitted_on, smooth
from gmdesk.analyses.declaration import Settings
from gmdesk.analyses.subject import Sibling, Subject, distinguishing_names
from gmdesk.analyses.years import size_format
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.sections import Chart, Column, Table, Trace
from gmdesk.core.series import Axis, Floats, Series
from gmdesk.core.series.measure import measure_of

ROWS = {"groups": Term("Age groups"), "single": Term("Single ages")}
UNITS = {"people": Term("People"), "percent": Term("Per cent")}
OVERLAYS = {
    "smoothed": Term("Smoothed"),
    "fitted": Term("Fitted law"),
    "second": Term("Another census or place"),
    "none": Term("Nothing"),
}
_SIDES = (Term("Men"), Term("Women"))


class _Layer(NamedTuple):
    """Counts by side and row, and the whole of which they are a per cent."""

    name: Text
    sides: list[Floats]
    total: float


@dataclass(frozen=True, eq=False)
class Pyramid:
    """With one series alone it has one side, and is drawn upright."""

    axis: Axis
    bars: _Layer
    overlay: _Layer | None
    percent: bool
    unit: Text
    messages: tuple[Message, ...]

    @property
    def title(self) -> Term:
        return Term("Pyramid") if len(self.bars.sides) == 2 else Term("Age structure")

    def table(self) -> Table:
        lines = self._lines()
        kind = "percent" if self.percent else size_format(np.nan_to_num(lines[0][1]))
        columns = (Column(Term("Age"), "text"), *(Column(name, kind) for name, _ in lines))
        rows = zip(self._labels(), *(values.tolist() for _, values in lines), strict=True)
        title = note("quality.in_percent", what=self.title) if self.percent else self.title
        return Table(title, columns, list(rows))

    def chart(self) -> Chart:
        """A wide group is cut into bars of the usual width, so that areas stay true."""
        closed = [width for width in self.axis.widths if math.isfinite(width)] or [1.0]
        usual = Counter(closed).most_common(1)[0][0]
        cuts = [max(round(w / usual), 1) if math.isfinite(w) else 1 for w in self.axis.widths]
        labels = np.repeat(self._labels(), cuts).tolist()
        x, sides = self.axis.starts[0] + usual * (np.arange(len(labels)) + 0.5), self.bars.sides
        traces = []
        for index, (name, values) in enumerate(self._lines()):
            y, over = np.repeat(values / cuts, cuts), index >= len(sides)
            if self.dwarfs(self.axis, sides):
                y[-1] = np.nan
            left, colour = len(sides) == 2 and index % 2 == 0, 0 if over else 1 + index
            style: Literal["outline", "bars"] = "outline" if over else "bars"
            traces.append(Trace(name, x, y, style, colour=colour, labels=labels, left=left))
        unit = UNITS["percent"] if self.percent else self.unit
        return Chart(self.title, Term("Age"), unit, tuple(traces), pyramid=len(sides) == 2)

    @staticmethod
    def dwarfs(axis: Axis, sides: list[Floats]) -> bool:
        """Whether an open group among single ages is longer than any of them."""
        people = np.nan_to_num(np.sum(sides, axis=0))
        return axis.widths[-2:] == (1, math.inf) and people[-1] > people[:-1].max()

    def _labels(self) -> list[str]:
        return list(map(label_of, self.axis.starts, self.axis.widths))

    def _lines(self) -> list[tuple[Text, Floats]]:
        lines: list[tuple[Text, Floats]] = []
        for layer in filter(None, (self.bars, self.overlay)):
            names: list[Text] = [layer.name]
            if len(layer.sides) == 2:
                over = layer is self.overlay
                names = [
                    note("quality.side", sex=s, what=layer.name) if over else s for s in _SIDES
                ]
            scale = 100 / layer.total if self.percent else 1.0
            lines += [(name, scale * side) for name, side in zip(names, layer.sides, strict=True)]
        return lines


def overlay_of(settings: Settings) -> str:
    return str(settings.get("overlay", "second" if settings.get("second") else "smoothed"))


def pyramid_of(subject: Subject, found: Assessment, settings: Settings) -> Pyramid:
    parts, wanted, said = list(found.sexes or [found.counts]), overlay_of(settings), list[Message]()
    second = _second(subject, settings, found, said) if wanted == "second" else []
    single = settings.get("rows") != "groups" and all(one.has_singles for one in parts + second)
    if settings.get("rows") == "single" and not single:
        said.append(note("quality.no_singles"))
    axis, total = parts[0].rows if single else parts[0].groups, sum(one.total for one in parts)
    bars, overlay = _Layer(Term("Reported"), [one.on(axis) for one in parts], total), None
    if second:
        scale = measure_of(second[0].series).unit / measure_of(subject.series).unit
        name = distinguishing_names([parts[0].series, second[0].series])[1]
        sides = [scale * one.on(axis) for one in second]
        overlay = _Layer(name, sides, scale * sum(one.total for one in second))
    elif wanted == "fitted":
        overlay = _fitted(subject, parts, axis, said)
    elif wanted == "smoothed":
        overlay = _smoothed(found, parts, axis, single, said)
    if Pyramid.dwarfs(axis, bars.sides):
        said.append(note("quality.open_not_drawn", label=axis.labels[-1]))
    percent = settings.get("units", "percent" if second else "people") == "percent"
    measure = measure_of(subject.series)
    unit = UNITS["people"] if measure.subject == "people" and measure.unit == 1 else measure.title
    return Pyramid(axis, bars, overlay, percent, unit, tuple(said))


def _smoothed(
    found: Assessment, parts: list[AgeCounts], axis: Axis, single: bool, said: list[Message]
) -> _Layer | None:
    method = found.smoothed.method
    if not found.smoothed.reached or (method == "none" and not single):
        return None
    every = [smooth(part, method) for part in parts]
    for sex, one in zip(_SIDES, every, strict=False):
        if one.counts.series.id != found.counts.series.id:
            said += [warning("quality.of_side", sex=sex, doubt=m) for m in one.messages]
    sides = [one.on(axis) for one in every]
    return _Layer(OVERLAYS["smoothed"], sides, sum(part.total for part in parts))


def _fitted(
    subject: Subject, parts: list[AgeCounts], axis: Axis, said: list[Message]
) -> _Layer | None:
    sides = []
    for sex, part in zip(_SIDES, parts, strict=False):
        own = part.series.id == subject.series.id
        one = (
            subject if own else Sibling(part.series, subject.recipe, subject.others, subject.series)
        )
        if isinstance(fit := one.outcome, Message):
            said.append(warning("quality.no_fit", why=fit))
            return None
        if (fitted := fitted_on(part, fit, axis)) is None:
            said.append(warning("quality.no_fit", why=note("quality.other_values")))
            return None
        if fit.verdict.grade == "poor" and not own:
            said.append(warning("quality.of_side", sex=sex, doubt=fit.verdict.message))
        sides.append(fitted)
    return _Layer(OVERLAYS["fitted"], sides, sum(part.total for part in parts))


def _second(
    subject: Subject, settings: Settings, found: Assessment, said: list[Message]
) -> list[AgeCounts]:
    series: Series | None = subject.named(settings, "second")
    if series is None:
        said.append(note("quality.choose_second"))
        return []
    try:
        counts = age_counts(series)
    except Refusal as refusal:
        said.append(warning("quality.no_second", name=series.name, why=refusal.message))
        return []
    parts = list(both_sexes(subject, series) or ()) if found.sexes else [counts]
    if not parts:
        said.append(warning("quality.no_second", name=series.name, why=note("quality.one_sex")))
    elif np.isnan(parts[0].on(found.counts.groups)).all():
        said.append(warning("quality.no_second", name=series.name, why=note("quality.other_ages")))
        return []
    return parts
