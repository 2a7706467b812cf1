"""Age quality as an analysis."""

from collections.abc import Mapping
from typing import Any

from gmdesk.analyses.age_quality import pyramid, readings, section
from gmdesk.analyses.age_quality.assessment import Assessment, assess
from gmdesk.analyses.age_quality.counts import are_counts
from gmdesk.analyses.age_quality.smoothed import METHODS
from gmdesk.analyses.declaration import (
    Analysis,
    AnalysisOption,
    Answer,
    Profile,
    Record,
    Settings,
    by_position,
    finite,
    listed,
)
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Message, Term, Text, note
from gmdesk.core.progress import Progress
from gmdesk.core.sections import Column, Value
from gmdesk.core.series import Series

_RANK_APART = 1e6
"""Keeps the series that are ranked by one index above those that only have the next."""


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    found = assess(subject, settings)
    drawn, smoothed = pyramid.pyramid_of(subject, found, settings), section.smoothed_table(found)
    fitted = pyramid.overlay_of(settings) == "fitted" and not isinstance(subject.outcome, Message)
    leading = next((one for one in found.indices.values() if one.known), None)
    return Answer(
        messages=(*found.messages, *drawn.messages),
        lay_out=lambda: section.lay_out(found, smoothed, drawn, subject.outcome),
        headline=_headline(leading),
        grade=leading.grade if leading else "",
        record=lambda: _record(found),
        profile=Profile.of(smoothed),
        figures=_figures(found),
        severity=_severity(found, settings.get("rank")),
        rests_on_fit=fitted,
    )


def _headline(index: readings.IndexReading | None) -> Text:
    if index is None:
        return note("quality.no_index")
    title, ages = readings.TITLES[index.key], index.ages
    return note("quality.headline", index=title, ages=ages, value=index.value, words=index.words)


def _figures(found: Assessment) -> list[tuple[Column, Value]]:
    """An index on other ages gets a column of its own, since it does not compare."""
    figures: list[tuple[Column, Value]] = []
    for key, one in found.indices.items():
        if one.known:
            title = note("quality.range", index=readings.TITLES[key], ages=one.ages)
            reading = note("quality.reading", index=readings.TITLES[key])
            figures += [(Column(title, "percent"), one.value), (Column(reading, "text"), one.words)]
        if one.scores:
            scores = zip(section.SCORES, one.scores[1:], strict=True)
            figures += [(Column(title, "percent"), score) for title, score in scores]
    size = Column(Term("Total of known age"), "whole" if found.counts.total >= 100 else "number")
    method = Column(Term("Smoothing"), "text")
    figures += [(size, found.counts.total), (method, METHODS[found.smoothed.method])]
    variants = tuple(
        note("quality.range", index=readings.TITLES[key], ages=one.variant)
        for key, one in found.indices.items()
        if one.known
    )
    return [*figures, (Column(Term("Variant"), "text"), note("quality.several", said=variants))]


def _severity(found: Assessment, rank: str | None) -> float:
    for place, key in enumerate(keys := [rank] if rank else list(found.indices)):
        if (one := found.indices[key]).known:
            badness = abs(one.value - 100) if key == "whipple" else one.value
            return _RANK_APART * (len(keys) - place) + badness
    return 0.0


def _record(found: Assessment) -> Record:
    counts, smoothed = found.counts, found.smoothed
    record: Record = {key: finite(one.value) for key, one in found.indices.items()}
    record["index_ages"] = {key: one.ages for key, one in found.indices.items() if one.known}
    for key in ("myers", "bachi"):
        one = found.indices[key]
        record[f"{key}_digits"] = listed(one.shares) if one.known and one.shares is not None else []
    record["smoothing"] = smoothed.method if smoothed.reached else None
    if smoothed.reached:
        record["smoothed"] = by_position(counts.groups.starts, smoothed.by_group)
    if smoothed.reached and counts.has_singles:
        record["smoothed_single_ages"] = by_position(counts.rows.starts, smoothed.by_row())
    return record


def _has_singles(series: Series, settings: Settings) -> bool:
    return sum(width <= 1 for width in series.axis.widths) > 20


def _choice(key: str, title: Term, choices: Mapping[str, Term], **more: Any) -> AnalysisOption:
    return AnalysisOption(key=key, title=title, kind="choice", choices=choices, **more)


def _of_digits(key: str, title: Term, **more: Any) -> AnalysisOption:
    """A range or variant of an index that needs single ages."""
    more = {"kind": "choice" if "choices" in more else "integer", "bounds": (0, 120)} | more
    flag = "--" + key.replace("_", "-")
    return AnalysisOption(key=key, title=title, flag=flag, shown=_has_singles, folded=True, **more)


_OPTIONS = (
    _choice(
        "smooth",
        Term("Smoothing"),
        METHODS,
        flag="--smooth",
        help=Term("By default, five-year groups are altered only if rounded ages distort them."),
    ),
    _choice("rows", Term("Pyramid by"), pyramid.ROWS, flag="--pyramid", shown=_has_singles),
    _choice("units", Term("Pyramid in"), pyramid.UNITS, flag="--units"),
    _choice("overlay", Term("Laid over it"), pyramid.OVERLAYS, flag="--outline"),
    AnalysisOption(
        key="second",
        title=Term("Census or place"),
        kind="series",
        flag="--over",
        help=Term("Lay this census or place over the pyramid."),
        shown=lambda series, settings: pyramid.overlay_of(settings) == "second",
    ),
    _of_digits("whipple_first", Term("Whipple from"), default=23),
    _of_digits("whipple_last", Term("Whipple to"), default=62),
    _of_digits("myers_first", Term("Myers from")),
    _of_digits("myers_last", Term("Myers to")),
    _of_digits(
        "myers_variant", Term("Myers's variant"), default="equal", choices=readings.MYERS_VARIANTS
    ),
    _of_digits(
        "myers_scale", Term("Myers's scale"), default="halved", choices=readings.MYERS_SCALES
    ),
    _of_digits("bachi_first", Term("Bachi from"), default=23),
    _of_digits("bachi_decades", Term("Bachi's decades"), bounds=(1, 9)),
    _of_digits(
        "bachi_variant",
        Term("Bachi's variant"),
        default="mean_of_shares",
        choices=readings.BACHI_VARIANTS,
    ),
    AnalysisOption(
        key="un_last",
        title=Term("UN index to"),
        kind="integer",
        bounds=(10, 119),
        help=Term("An age in the last five-year group of the UN index."),
        flag="--un-last",
        folded=True,
    ),
    AnalysisOption(
        key="un_adjusted",
        title=Term("Adjust the UN index for size"),
        kind="flag",
        help=Term("Under a million people, take off the part of the index that is due to chance."),
        flag="--un-adjusted",
        folded=True,
    ),
    _choice("rank", Term("Rank places by"), readings.TITLES, flag="--rank", folded=True),
)

ANALYSIS = Analysis(
    key="age-quality",
    title=section.TITLE,
    purpose=Term("Judge how well ages were reported, and smooth them."),
    needs="series",
    answer=_answer,
    applies=are_counts,
    options=_OPTIONS,
    command="ages",
    blank=dict.fromkeys((*readings.TITLES, "smoothing"))
    | {"smoothed": {}, "smoothed_single_ages": {}, "index_ages": {}}
    | {"myers_digits": [], "bachi_digits": []},
)
