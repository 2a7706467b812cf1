"""All that is worked out for one series before anything is laid out."""

import contextlib
from collections.abc import Sequence
from dataclasses import dataclass

from gmdesk.analyses.age_quality import readings
from gmdesk.analyses.age_quality.counts import AgeCounts, age_counts
from gmdesk.analyses.age_quality.heaping import heaping, zigzags
from gmdesk.analyses.age_quality.readings import BothSexes, IndexReading
from gmdesk.analyses.age_quality.smoothed import METHODS, Smoothed, smooth
from gmdesk.analyses.declaration import Settings
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.rounding import to_digits
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of

_MANY_UNKNOWN = 0.02
_ROUGH = 0.25  # the heaping at which Whipple's index is graded rough


@dataclass(frozen=True, eq=False)
class Assessment:
    counts: AgeCounts
    sexes: BothSexes | None
    indices: dict[str, IndexReading]
    smoothed: Smoothed
    messages: tuple[Message, ...]


def assess(subject: Subject, settings: Settings) -> Assessment:
    counts, sexes = age_counts(subject.series), both_sexes(subject, subject.series)
    found = (
        readings.whipple_reading(counts, settings),
        readings.myers_reading(counts, settings),
        readings.bachi_reading(counts, settings),
        readings.age_sex_reading(sexes, settings),
    )
    said = [*_unknown_ages(counts), *_lacking(found)]
    said += [message for one in found for message in one.messages]
    if not counts.has_singles and (finer := subject.neighbours.in_more_detail(counts.series)):
        where = {"name": finer.name, "sheet": finer.sheet, "id": finer.id}
        said.append(Message("quality.singles_elsewhere", where))
    if measure_of(counts.series).assumed:
        said.append(measure_of(counts.series).assumption)
    if "smooth" in settings:
        smoothed = smooth(counts, settings["smooth"])
    else:
        smoothed = smooth(counts, suited_method(sexes or [counts]))
        code = "quality.no_zigzag" if smoothed.method == "none" else "quality.zigzag"
        said += [note(code, method=METHODS[smoothed.method])] if smoothed.reached else []
    indices = {one.key: one for one in found}
    return Assessment(counts, sexes, indices, smoothed, (*smoothed.messages, *said))


def both_sexes(subject: Subject, series: Series) -> BothSexes | None:
    if pair := subject.neighbours.sexes_of(series):
        with contextlib.suppress(Refusal):
            return BothSexes(*map(age_counts, pair))
    return None


def suited_method(parts: Sequence[AgeCounts]) -> str:
    """Groups are altered only if misreporting shows in them, since most of their bends are real.

    Both sexes get the same method. docs/methods/age-quality.md has the errors of each.
    """
    excess = max(heaping(part) for part in parts)
    may_be_rounded = excess > 0 or not parts[0].has_singles
    distorted = excess >= _ROUGH or (may_be_rounded and zigzags(parts))
    return "carrier-farrag" if distorted else "none"


def _unknown_ages(counts: AgeCounts) -> list[Message]:
    if not (unknown := counts.series.unknown):
        return []
    share = unknown / (unknown + counts.total)
    say = warning if share >= _MANY_UNKNOWN else note
    return [say("quality.unknown", people=_whole(unknown), percent=to_digits(100 * share, 2))]


def _whole(value: float) -> float:
    return round(value) if value >= 100 else value


def _cause(index: IndexReading) -> object:
    """Grouped ages are one cause, whichever group each index meets first."""
    grouped = isinstance(index.words, Message) and index.words.code == "quality.grouped"
    return grouped or index.words


def _lacking(found: tuple[IndexReading, ...]) -> list[Message]:
    """One sentence for the indices that are missing for the same reason."""
    missing, said = [one for one in found if not one.known], []
    for one in missing:
        alike = [other for other in missing if _cause(other) == _cause(one)]
        if one is alike[0]:
            names = tuple(
                note("quality.range", index=readings.TITLES[other.key], ages=other.ages)
                for other in alike
            )
            said.append(note("quality.lacking", indices=names, why=one.words))
    return said
