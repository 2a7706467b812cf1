"""The keys of a table whose layout is given."""

from collections import Counter
from dataclasses import replace

from gmdesk.core.series import AxisKind
from gmdesk.core.series.labels import parse_age, parse_year
from gmdesk.files.finding import labels
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.keys import Key
from gmdesk.files.finding.layout import Layout, Steps
from gmdesk.files.finding.naming.key_columns import filled, unpacked
from gmdesk.files.finding.naming.stubs import Stubs


class GivenStubs(Stubs):
    """The columns of keys are those that the layout lists; only their kinds are worked out."""

    def _find_keys(self) -> None:
        layout = self.panel.layout
        assert layout and layout.axis
        down = layout.direction == "down"
        for column in layout.all_key_columns():
            if column in self.headings and not (down and column == layout.labels):
                self.keys[column] = self._other_keys(column, layout.axis)
        if not down:
            return
        if layout.labels in self.headings:
            self.keys[layout.labels] = self._labels(layout.labels, layout)
        elif layout.steps:
            self.keys[-1] = [self._counted(layout.steps, layout.axis)]
            self.headings[-1] = ""

    def _other_keys(self, column: int, axis: AxisKind) -> list[Key]:
        """Keys that may hold years beside the layout's ages, or ages beside its years."""
        keys = []
        for key in unpacked(self._key(column)):
            if axis != "year" and labels.are_years(key.values) and self._years_in(column):
                key = replace(self.context.without_footnotes(key), kind="year")
            elif axis == "year" and self._could_be_ages(column, key):
                key = replace(self.context.recover(key), kind="age")
            elif all(text.isdecimal() for text in set(key.values) - {""}):
                key = replace(key, role="code")
            keys.append(key)
        return keys

    def _could_be_ages(self, column: int, key: Key) -> bool:
        bare = words.names_age(key.name) and self._has_ages(column)
        return bare or labels.are_ages(key.values, key.name, self.context.title)

    def _labels(self, column: int, layout: Layout) -> list[Key]:
        parse = parse_year if layout.axis == "year" else parse_age
        parts = unpacked(self._key(column))
        best = max(parts, key=lambda key: sum(map(bool, map(parse, set(key.values)))))
        found = (as_labels(key, layout, self.context) if key is best else [key] for key in parts)
        return [key for keys in found for key in keys]

    def _counted(self, steps: Steps, axis: AxisKind) -> Key:
        """Labels for rows that have none, which start again whenever a key changes."""
        keys = [filled(key, []) for column in sorted(self.keys) for key in self.keys[column]]
        seen: Counter[tuple[str, ...]] = Counter()
        numbers = []
        for line in range(len(self.lines)):
            values = tuple(key.values[line] for key in keys)
            numbers.append(seen[values])
            seen[values] += 1
        texts = steps.labels(max(numbers) + 1, axis)
        cells = [(row, self.panel.columns[0]) for row in self.panel.body]
        return Key("", [texts[number] for number in numbers], cells, axis)


def as_labels(key: Key, layout: Layout, context: Context) -> list[Key]:
    """The key as the layout's axis, with the words that its labels are fused with, if any."""
    assert layout.axis
    if layout.steps:
        return [_stepped(key, layout.steps, layout.axis)]
    by_year = layout.axis == "year"
    key = context.without_footnotes(key) if by_year else context.recover(key)
    texts = set(key.values) - {""}
    if sum(map(bool, map(parse_year if by_year else parse_age, texts))) < len(texts) / 2 and (
        fused := labels.split_fused(key, "year" if by_year else "age")
    ):
        return [fused[0], replace(fused[1], kind=layout.axis)]
    return [replace(key, kind=layout.axis)]


def _stepped(key: Key, steps: Steps, axis: AxisKind) -> Key:
    """The rule's labels in place of the printed ones, in order. Totals and unknown ages stay."""
    if not any(key.values):
        return replace(key, values=steps.labels(len(key.values), axis), kind=axis)
    printed = [
        text
        for text in dict.fromkeys(key.values)
        if text and not (words.is_total(text) or words.is_unknown(text) or words.is_summary(text))
    ]
    given = dict(zip(printed, steps.labels(len(printed), axis), strict=True))
    return replace(key, values=[given.get(text, text) for text in key.values], kind=axis)
