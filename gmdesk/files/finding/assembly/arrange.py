"""Choosing, from the labels that a table prints, those that count everyone exactly once."""

import functools
import math
import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from gmdesk.core.messages import Message, Term, note, warning
from gmdesk.core.series import Axis, AxisKind
from gmdesk.core.series.labels import SLACK, Span, are_months, parse_ages, parse_years, settle
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.assembly.strays import Run, Stray
from gmdesk.files.finding.labels import opens_at
from gmdesk.files.finding.ledger import Role
from gmdesk.files.numbers import parse_typed

FEWEST = 3
FEWEST_YEARS = 2
_LISTED = 6
_UNKNOWN_CODES = (999, 9999)


@dataclass(frozen=True, eq=False)
class Arrangement:
    """One way to run through the labels. Positions are in the list of labels as printed."""

    axis: Axis
    positions: list[int]
    detail: str
    """What tells it from another arrangement of the same labels, if there is one."""
    totals: list[int]
    """The lines that may hold the total; `named_total` is whether they say so."""
    named_total: bool
    unknown: list[int]
    twins: dict[int, int]
    """Each line left out because another has its label, with that other line."""
    strays: list[Stray]
    others: list[int]
    """The lines left out that are neither mistyped nor a sum of lines in the series."""
    roles: list[Role]
    notes: tuple[Message, ...]


def listed(texts: Sequence[str]) -> tuple[str, ...]:
    return (*texts[:_LISTED], "…") if len(texts) > _LISTED else tuple(texts)


def spans_of(labels: Sequence[str], kind: AxisKind) -> dict[int, Span]:
    """What each readable label covers, by its position. Nobody writes to the result."""
    return _spans_of(tuple(labels), kind)


@functools.lru_cache(maxsize=256)
def _spans_of(labels: tuple[str, ...], kind: AxisKind) -> dict[int, Span]:
    if kind == "year" and any(years := parse_years(labels)):
        return {n: Span(year, 0.0) for n, year in enumerate(years) if year is not None}
    spans = {n: span for n, span in enumerate(parse_ages(labels)) if span}
    if spans and len(spans) < len(labels):
        spans |= _ends_in_words(labels, spans)
    if kind != "age":
        numbers = {n: parse_typed(label) for n, label in enumerate(labels) if n not in spans}
        spans |= {n: Span(number, 0.0) for n, number in numbers.items() if number is not None}
    return dict(sorted(zip(spans, settle(list(spans.values())), strict=True)))


def _ends_in_words(labels: Sequence[str], spans: dict[int, Span]) -> dict[int, Span]:
    """The youngest and oldest groups, where only their place tells their ages."""
    rest = {n: label for n, label in enumerate(labels) if n not in spans}
    found = {}
    if min(spans.values()).start == 1:
        found = {n: Span(0.0, 1.0, True) for n, text in rest.items() if words.is_first_year(text)}
    *earlier, last = sorted(spans.values())
    if last.width == math.inf:
        return found
    step = last.start - earlier[-1].start if earlier and last.width <= 1 else last.width
    oldest = Span(last.start + max(step, 1), math.inf)
    found |= {n: oldest for n, label in rest.items() if words.is_open_class(label)}
    after = max(n for n, span in spans.items() if span == last) + 1
    return found | ({after: oldest} if opens_at(rest.get(after, ""), oldest.start) else {})


@functools.lru_cache(maxsize=256)
def blocks(labels: tuple[str, ...], kind: AxisKind) -> list[list[int]]:
    """The positions of each series, where the labels come back with no key to say why."""
    spans = spans_of(labels, kind)
    counts = Counter(span[:2] for span in spans.values())
    repeated = sum(count > 1 for count in counts.values())
    if repeated < max(2, len(counts) / 2):
        return [list(range(len(labels)))]
    found: list[list[int]] = [[] for _ in range(max(counts.values()))]
    if sum(a == b for a, b in pairwise(spans.values())) >= repeated:
        seen: Counter[str] = Counter()
        for position, label in enumerate(labels):
            found[min(seen[label], len(found) - 1)].append(position)
            seen[label] += 1
        return found
    found = [[]]
    passed: set[str] = set()
    for position, label in enumerate(labels):
        if label in passed and (position in spans or words.is_total(label)):
            found.append([])
            passed.clear()
        passed.add(label)
        found[-1].append(position)
    return found


@functools.lru_cache(maxsize=1024)
def arrange(labels: tuple[str, ...], kind: AxisKind, fewest: int = FEWEST) -> list[Arrangement]:
    """The finest run of labels and, where subtotals make a full run of their own, that too."""
    spans = spans_of(labels, kind)
    usable = _once_each(spans)
    notes: list[Message] = []
    if kind == "year":
        usable = _years_or_periods(usable, labels, notes)
    elif infants := _partial_first_year(usable):
        usable = {position: span for position, span in usable.items() if position not in infants}
        if not any(span.start == 0 for span in usable.values()):
            notes.append(
                warning("reading.partial_first_year", labels=listed([labels[n] for n in infants]))
            )
    runs = _runs(usable) if usable else []
    if not runs or len(runs[0][1]) < fewest:
        return []
    if mistyped := [n for _, chain in runs for n in _crowds_out(labels, kind, usable, chain)]:
        runs = _runs({n: span for n, span in usable.items() if n not in mistyped})
    return [_arrangement(labels, kind, spans, chain, detail, notes) for detail, chain in runs]


def _crowds_out(
    labels: Sequence[str], kind: AxisKind, spans: dict[int, Span], chain: list[int]
) -> list[int]:
    """A group such as "21-29", which displaces regular ones and is a slip away from fitting."""
    usual, count = Counter(span.width for span in spans.values()).most_common(1)[0]
    if len(chain) == len(spans) or usual <= 1 or count < 4:
        return []
    for odd in [n for n in chain if spans[n].width > usual][:4]:
        rest = _runs({n: span for n, span in spans.items() if n != odd})[0][1]
        strays = Run(labels, kind, spans, rest).strays([odd]) if len(rest) >= len(chain) else []
        if any(stray.position == odd for stray in strays):
            return [odd]
    return []


def _once_each(spans: dict[int, Span]) -> dict[int, Span]:
    """Of lines with the same label, the one that follows on from its neighbours, or the first."""
    if len({span[:2] for span in spans.values()}) == len(spans):
        return spans
    steps = [b.start - a.start for a, b in pairwise(spans.values())]
    usual = Counter(filter(None, steps)).most_common(1)
    fits = dict.fromkeys(spans, 0)
    for (a, b), step in zip(pairwise(spans), steps, strict=True):
        if step and step in (usual[0][0], spans[a].width):
            fits[a], fits[b] = fits[a] + 1, fits[b] + 1
    best = {spans[n][:2]: n for n in sorted(spans, key=lambda n: (fits[n], -n))}
    return {position: spans[position] for position in sorted(best.values())}


@functools.lru_cache(maxsize=256)
def parts_of_groups(labels: tuple[str, ...], kind: AxisKind) -> list[tuple[int, list[int]]]:
    """Each group that holds other labels, such as "80+" beside "80-84", with those labels."""
    spans = spans_of(labels, kind)
    order = sorted(spans, key=spans.__getitem__)
    starts = [spans[n].start for n in order]
    found = []
    for n, group in spans.items():
        if group.width > 1:
            near = order[bisect_left(starts, group.start) : bisect_left(starts, sum(group[:2]))]
            parts = [m for m in near if spans[m][:2] != group[:2] and _within(spans[m], group)]
            found += [(n, sorted(parts))] if parts else []
    return found


def _within(span: Span, group: Span) -> bool:
    end = group.start + group.width
    return group.start <= span.start < end and span.start + span.width <= end + SLACK


def _runs(spans: dict[int, Span]) -> list[tuple[str, list[int]]]:
    """Each way to cover the ages once, with the words that tell it from the other."""
    usual = Counter(span.width for span in spans.values()).most_common(1)[0][0]
    worth = {n: 1 + 2 * min(s.width or 1, 10) + (s.width == usual) / 50 for n, s in spans.items()}
    fine = _chain(spans, worth)
    if usual > 1 and _gaps([spans[n] for n in fine]):
        fine = _unbroken(spans, worth, fine) or fine
    coarse = _subtotals(spans, fine)
    if not coarse:
        return [("", fine)]
    if sum(spans[n].width <= 1 for n in fine) > len(fine) / 2:
        return [(Term("Single ages"), fine), (Term("Age groups"), coarse)]
    if sum(spans[n].width == usual for n in coarse) > sum(spans[n].width == usual for n in fine):
        return [(Term("Age groups"), coarse), (Term("Finest groups"), fine)]
    return [(Term("Age groups"), fine), (Term("Broad groups"), coarse)]


def _years_or_periods(
    spans: dict[int, Span], labels: Sequence[str], notes: list[Message]
) -> dict[int, Span]:
    periods = {n for n in spans if re.fullmatch(r"\d{4} ?(?:[-–/]|a|to) ?\d{2,4}\D*", labels[n])}
    if are_months(labels):
        return spans
    if len(periods) > len(spans) / 2:
        notes.append(note("reading.periods"))
        return spans
    years = [span.start for n, span in spans.items() if n not in periods]
    inside = {n for n in periods if {float(labels[n][:4])} <= set(years)}
    if any(re.fullmatch(r"\d\d?[-/.]\d\d?[-/.]\d{4}", labels[n]) for n in spans):
        parts = [re.split(r"\D", labels[n]) for n in spans]
        if all(int(part) <= 12 for found in parts for part in found[:2] if part):
            notes.append(note("reading.day_first"))
    return {n: span for n, span in spans.items() if n not in inside}


def _partial_first_year(spans: dict[int, Span]) -> list[int]:
    """Months and days in a table of years, when age 0 has its own row or they do not make it up."""
    infants = [n for n, span in spans.items() if 0 < span.width < 1 - SLACK and span.start < 1]
    if not infants or not any(span.start >= 1 and span.width >= 1 for span in spans.values()):
        return []
    parts = {n: spans[n] for n in infants}
    covered = sum(parts[n].width for n in _chain(parts, {n: s.width for n, s in parts.items()}))
    whole = any(span.start == 0 and span.width == 1 for span in spans.values())
    return infants if whole or covered < 0.98 else []


def _chain(spans: dict[int, Span], worth: dict[int, float]) -> list[int]:
    """The labels of most worth that do not overlap, in rising order."""

    def end(position: int) -> float:
        return spans[position].start + max(spans[position].width, 3 * SLACK)

    order = sorted(spans, key=end)
    ends = [end(position) for position in order]
    best = [0.0]
    before = [bisect_right(ends, spans[position].start + SLACK) for position in order]
    for index, position in enumerate(order):
        best.append(max(best[-1], best[min(before[index], index)] + worth[position]))
    chain, index = [], len(order)
    while index:
        if best[index] > best[index - 1]:
            chain.append(order[index - 1])
            index = min(before[index - 1], index - 1)
        else:
            index -= 1
    return chain[::-1]


def _unbroken(spans: dict[int, Span], worth: dict[int, float], broken: list[int]) -> list[int]:
    """The run of most worth with no gap over the same ages, unless it is much coarser."""
    best: dict[float, tuple[float, list[int]]] = {spans[broken[0]].start: (0.0, [])}
    for n in sorted(spans, key=spans.__getitem__):
        start, width = spans[n][:2]
        if width and start in best:
            option = best[start][0] + worth[n], [*best[start][1], n]
            if option[0] > best.get(start + width, (0.0,))[0]:
                best[start + width] = option
    chain = best.get(sum(spans[broken[-1]][:2]), (0.0, []))[1]
    return chain if len(chain) >= max(FEWEST, 0.7 * len(broken)) else []


def _subtotals(spans: dict[int, Span], fine: list[int]) -> list[int]:
    """A run without gaps, mostly of one width, that uses groups which `fine` leaves out."""
    used = set(fine)
    groups = {n: span for n, span in spans.items() if span.width > 1 or span.start == 0}
    spare = Counter(s.width for n, s in groups.items() if n not in used and 1 < s.width < math.inf)
    for width, count in spare.most_common(4):
        worth = {
            n: 1 if s.width == width else min(s.width, 10) / 50 + 0.01 for n, s in groups.items()
        }
        chain = _chain(groups, worth)
        run = [spans[n] for n in chain]
        even = sum(span.width == width for span in run)
        whole = run[0].start <= spans[fine[0]].start and even > len(run) / 2
        if even >= FEWEST and (count >= FEWEST or whole) and not _gaps(run):
            return chain
    return []


def _gaps(spans: Sequence[Span]) -> list[int]:
    return [
        index
        for index, (span, after) in enumerate(pairwise(spans))
        if span.width and after.start - span.start - span.width > 0.02
    ]


def _arrangement(
    labels: Sequence[str],
    kind: AxisKind,
    spans: dict[int, Span],
    chain: list[int],
    detail: str,
    shared: list[Message],
) -> Arrangement:
    kept = [spans[position] for position in chain]
    axis = Axis(
        kind,
        tuple(labels[position] for position in chain),
        tuple(span.start for span in kept),
        tuple(span.width for span in kept),
    )
    rest = sorted(set(range(len(labels))) - set(chain))
    totals, unknown = _totals_and_unknown(labels, rest, kind)
    aside = [n for n in rest if n not in unknown and n not in totals[:1]]
    strays = Run(labels, kind, spans, chain).strays([n for n in aside if n not in totals])
    roles = _roles(labels, spans, chain, [*totals, *unknown], strays)
    others = [n for n in aside if roles[n] is Role.NOTE]
    notes = list(shared)
    if texts := [labels[n] for n in aside if roles[n] is Role.TOTAL]:
        notes.append(note("reading.set_aside", labels=listed(texts)))
    notes += _gap_warnings(axis, kept, strays)
    first = {spans[n][:2]: n for n in chain}
    twins = {s.position: first[spans[s.position][:2]] for s in strays if s.fault == "repeated"}
    return Arrangement(
        axis=axis,
        positions=chain,
        detail=detail,
        totals=totals[:3] or _covering(aside, spans, kept)[:3],
        named_total=bool(totals),
        unknown=unknown,
        twins=twins,
        strays=strays,
        others=others,
        roles=roles,
        notes=tuple(notes),
    )


def _roles(
    labels: Sequence[str],
    spans: dict[int, Span],
    chain: list[int],
    totals: list[int],
    strays: list[Stray],
) -> list[Role]:
    known = dict.fromkeys(totals, Role.TOTAL) | {s.position: Role.UNEXPLAINED for s in strays}
    known |= dict.fromkeys(chain, Role.VALUE)
    kept = [spans[n] for n in chain]
    for n in set(range(len(labels))) - known.keys():
        known[n] = Role.NOTE if _stands_apart(n, labels, spans, kept) else Role.TOTAL
    return [known[n] for n in range(len(labels))]


def _totals_and_unknown(
    labels: Sequence[str], rest: list[int], kind: AxisKind
) -> tuple[list[int], list[int]]:
    unknown = [
        n
        for n in (rest if kind != "year" else [])
        if words.is_unknown(labels[n]) or parse_typed(labels[n]) in _UNKNOWN_CODES
    ]
    totals = [n for n in rest if words.is_total(labels[n]) and n not in unknown]
    return sorted(totals, key=lambda n: not words.is_plain_total(labels[n])), unknown


def _covering(aside: list[int], spans: dict[int, Span], kept: list[Span]) -> list[int]:
    """The lines that could be the total although they do not say so."""
    start, end = kept[0].start, sum(kept[-1][:2])
    return [
        n for n in aside if n not in spans or (spans[n].start <= start and sum(spans[n][:2]) >= end)
    ]


def _stands_apart(n: int, labels: Sequence[str], spans: dict[int, Span], kept: list[Span]) -> bool:
    """Whether a line left out is something else than a summary or a sum of the lines kept."""
    if n not in spans:
        return not words.is_summary(labels[n])
    start, end = spans[n].start, sum(spans[n][:2])
    if spans[n].width < 1:
        return False
    edges = {edge for span in kept for edge in (span.start, span.start + (span.width or 1))}
    within = kept[0].start <= start and end <= max(edges)
    inside_one = any(_within(spans[n], span) for span in kept)
    return not (inside_one or (within and start in edges and end in edges))


def _gap_warnings(axis: Axis, kept: list[Span], strays: list[Stray]) -> list[Message]:
    """Warnings on the gaps that no mistyped label accounts for."""
    if any(stray.fault == "out_of_step" for stray in strays):
        return []
    known = {stray.start for stray in strays if stray.wanted}
    return [
        warning("reading.gap", before=axis.labels[index], after=axis.labels[index + 1])
        for index in _gaps(kept)[:2]
        if sum(kept[index][:2]) not in known
    ]
