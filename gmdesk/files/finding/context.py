"""What the steps of one search share: the sheet, the user's decisions, and what was noticed."""

import functools
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from gmdesk.core.messages import Message, Term, Text, note, warning
from gmdesk.core.progress import Progress
from gmdesk.core.series import AxisKind
from gmdesk.core.series.cells import address
from gmdesk.files.finding import labels
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.keys import Key
from gmdesk.files.finding.result import Assumption, Reading, Repair
from gmdesk.files.finding.tokens import Place, footnoted_years
from gmdesk.files.grid import Block, Sheet

_FOOTNOTE = re.compile(r"\(?(\d)[\s/).]")
_KINDS: dict[AxisKind, Term] = {
    "age": Term("Read them as ages"),
    "duration": Term("Read them as durations"),
    "year": Term("Read them as years"),
}


@dataclass
class Context:
    sheet: Sheet
    reading: Reading
    book: str
    progress: Progress
    title: str = ""
    """The title of the table being read."""
    done: float = 0.0
    assumptions: dict[str, Assumption] = field(default_factory=dict)
    problems: dict[Place, Message] = field(default_factory=dict)
    recovered: dict[Place, str] = field(default_factory=dict)
    """The labels that were dates in the sheet."""
    repairs: dict[Place, Repair] = field(default_factory=dict)
    dimensions: Callable[[list[Key], int], list[Key]] | None = None
    """Chooses the keys that matter, when the sheet is only a sample of the table's rows."""

    @functools.cached_property
    def merged(self) -> dict[Place, Block]:
        return {(block.top, block.left): block for block in self.sheet.merged}

    def fresh(self) -> "Context":
        """For another reading of the same sheet, with nothing noticed yet."""
        return Context(self.sheet, self.reading, self.book, self.progress, done=self.done)

    def blame(self, cell: Place, problem: Message, likely: str = "") -> Message:
        """Record a cell's fault, unless one is known, and what the cell was likely to hold."""
        problem = self.problems.setdefault(cell, problem)
        if likely and cell not in self.repairs:
            plain = likely.isdecimal() and str(int(likely)) == likely
            reason = warning("reading.with_repair", problem=problem, likely=likely)
            self.repairs[cell] = Repair(cell, int(likely) if plain else likely, reason)
        return problem

    def tick(self, done: float = 0.0) -> None:
        """Report progress, which never goes back, and give the job a chance to be cancelled."""
        self.done = max(self.done, done)
        self.progress(self.done)

    def assume(
        self, message: Message, *alternatives: tuple[Text, Reading], once: bool = True
    ) -> None:
        """Announce a guess; `once` is whether one announcement of its kind serves the sheet."""
        key = message.code if once else f"{message.code} {len(self.assumptions)}"
        self.assumptions.setdefault(key, Assumption(message, alternatives))

    def footnotes(self) -> set[str]:
        """The numbers of the footnotes at the end of the sheet."""
        last = [next(iter(cells.values()), "") for cells in list(self.sheet.rows.values())[-30:]]
        return {m[1] for text in last if isinstance(text, str) and (m := _FOOTNOTE.match(text))}

    def recover(self, key: Key) -> Key:
        """The key with its labels freed of codes, and its dates turned back into age groups."""
        texts = set(key.values)
        if plain := labels.without_codes(texts) or labels.without_notes(texts):
            return key.with_values([plain.get(text, text) for text in key.values])
        if plain := labels.told_by_numbers(texts, key.name):
            text = [text for text in dict.fromkeys(key.values) if text in plain][1]
            self.assume(note("reading.ages_by_numbers", text=text, label=plain[text]))
            return key.with_values([plain.get(text, text) for text in key.values])
        groups = labels.recover_dates(texts)
        if not groups:
            return key
        for text, cell in zip(key.values, key.cells, strict=True):
            if text in groups:
                self.recovered[cell] = groups[text]
        return key.with_values([groups.get(text, text) for text in key.values])

    def without_footnotes(self, key: Key) -> Key:
        """The key with years in place of the likes of "20101" and "Έτος 2017"."""
        years = footnoted_years(set(key.values))
        for text in sorted(years):
            cell = address(*key.cells[key.values.index(text)])
            self.assume(note("reading.footnoted_year", text=text, cell=cell, year=years[text]))
        for text, year in labels.worded_years(key.values).items():
            self.assume(note("reading.worded_year", text=text, year=year))
            years[text] = year
        return key.with_values([years.get(text, text) for text in key.values]) if years else key

    def age_codes(self, key: Key, total: bool) -> Key:
        """Ages 1 to 18 under "Age group" may be codes; `total` is whether 0 adds up the rest."""
        numbers = sorted({int(text) for text in key.values if text.isdecimal() and len(text) < 3})
        numbers = [number for number in numbers if number < 90]
        counted = (
            8 < len(numbers) < 25 and numbers[0] < 2 and numbers[-1] - numbers[0] < len(numbers)
        )
        if key.kind != "age" or not counted or not words.names_groups(key.name):
            return key
        names: dict[str, str] = {"0": Term("Total")} if total else {}
        if self.reading.axis == "groups":
            numbers = numbers[total:]
            names |= {str(code): f"{5 * n}-{5 * n + 4}" for n, code in enumerate(numbers)}
            names[str(numbers[-1])] = f"{5 * len(numbers) - 5}+"
            ages = _KINDS["age"], replace(self.reading, axis="age")
            self.assume(note("reading.codes_as_groups", heading=key.name), ages)
        elif self.reading.axis == "auto":
            groups = Term("Read them as five-year groups"), replace(self.reading, axis="groups")
            self.assume(warning("reading.age_codes", heading=key.name), groups)
        return key.with_values(
            [names.get(text.lstrip("0") or text[:1], text) for text in key.values]
        )

    def bare_kind(self, key: Key, heading: str, plausible: bool = True) -> AxisKind | None:
        """What labels that are bare numbers measure; `plausible` is whether they could be ages."""
        chosen = self.reading.axis
        if chosen == "groups" or (chosen == "auto" and words.names_age(heading) and plausible):
            return "age"
        kind: AxisKind | None
        if chosen != "auto":
            kind, message = chosen, note("reading.axis_chosen")
        elif labels.not_ages(set(key.values), heading, self.title):
            kind, message = None, note("reading.not_ages", heading=heading or self.title)
        elif words.names_duration(heading) or not plausible:
            kind, message = "duration", note("reading.assumed_durations")
        else:
            kind, message = "age", note("reading.assumed_ages")
        others = [(_KINDS[k], replace(self.reading, axis=k)) for k in _KINDS if k != kind]
        self.assume(message, *others)
        return kind
