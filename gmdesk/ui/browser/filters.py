"""Narrowing the series of a project by sheet, axis and the table's own dimensions."""

import itertools
from pathlib import PurePath

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from gmdesk.app.catalog import Catalog, Place
from gmdesk.app.series_index import FEW_VALUES, Listed, SeriesIndex, keys_of, meaning
from gmdesk.core.messages import Term
from gmdesk.core.series import AxisKind, Series
from gmdesk.text.words import say, tr
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import tip

_KINDS: dict[AxisKind, Term] = {
    "age": Term("By age"),
    "year": Term("By year"),
    "duration": Term("By duration"),
}
_MOST = 5  # dimensions that get a box; the search reaches the rest
Scope = tuple[str, ...]
"""The start of a place: everything, one book, or one sheet."""


class Filters(QWidget):
    """Each box offers only what the others leave, so no choice empties the list."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._catalog = Catalog()
        self.place, self.kind = Choice(name=tr("Sheet")), Choice(name=tr("Series"))
        self.place.elide = Qt.TextElideMode.ElideRight  # titles differ near their start
        self.place.chosen.connect(self._scope_chosen)
        self.kind.chosen.connect(self._scope_chosen)
        self._boxes = [Choice() for _ in range(_MOST)]
        for box in self._boxes:
            box.chosen.connect(self._value_chosen)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for box in (self.place, self.kind, *self._boxes):
            layout.addWidget(box)
        self.dimensions: dict[str, Choice] = {}

    def set_catalog(self, catalog: Catalog) -> None:
        self._catalog = catalog
        places = [place for place, index in catalog.indexes.items() if index.series]
        several = len({book for book, _ in places if book}) > 1
        items: list[tuple[Scope, str]] = []
        for book, sheets in itertools.groupby(places, key=lambda place: place[0]):
            named = [(place, _place_name(place, catalog.indexes[place])) for place in sheets]
            if book and several:
                items.append(((book,), PurePath(book).stem))
                items += [(place, f"    {name}") for place, name in named if len(named) > 1]
            else:
                items += [((book,), tr("All sheets"))] * (len(named) > 1) + named
        if len({book for book, _ in places}) > 1:
            items.append(((), tr("Everything open")))
        self.place.set_items(items)
        self.place.setVisible(len(items) > 1)
        self._offer()

    def reveal(self, series: Series) -> None:
        """Loosen whichever filters hide this series."""
        if not _within((series.book, series.sheet), self.place.key()):
            whole = self.place.index_of((series.book,)) >= 0
            self.place.set_key((series.book,) if whole else (series.book, series.sheet))
        keys = keys_of(series)
        for name, box in self.dimensions.items():
            if box.key() != keys.get(name):
                box.set_key(None)
        self._offer(series.axis.kind)

    def widen(self) -> None:
        self.place.setCurrentIndex(max(self.place.index_of(()), 0))
        for box in self.dimensions.values():
            box.set_key(None)
        self._scope_chosen()

    def passing(self, search: str) -> Listed:
        kind, chosen = self.kind.key(), self._chosen()
        return Listed.joined(index.matching(kind, chosen, search) for index in self._indexes())

    def _chosen(self) -> dict[str, str]:
        return {name: box.key() for name, box in self.dimensions.items() if box.currentIndex() > 0}

    def _indexes(self) -> list[SeriesIndex]:
        scope = self.place.key()
        return [index for place, index in self._catalog.indexes.items() if _within(place, scope)]

    def _values(self, name: str, chosen: dict[str, str]) -> list[str]:
        kind, others = self.kind.key(), {k: v for k, v in chosen.items() if k != name}
        lists = [index.values(name, kind, others) for index in self._largest_first()]
        return _merged(lists, chosen.get(name))

    def _largest_first(self) -> list[SeriesIndex]:
        """The largest table's dimensions are the likeliest to be wanted."""
        return sorted(self._indexes(), key=lambda index: -len(index.series))

    def _value_chosen(self) -> None:
        self._fill(self._chosen())
        self.changed.emit()

    def _scope_chosen(self) -> None:
        self._offer()
        self.changed.emit()

    def _offer(self, kind: AxisKind | None = None) -> None:
        present = {one for index in self._indexes() for one in index.kinds}
        self.kind.set_items((key, say(title)) for key, title in _KINDS.items() if key in present)
        if kind:
            self.kind.set_key(kind)
        self.kind.setVisible(len(present) > 1)
        self.place.setToolTip(tip(self.place.currentText()))
        names = {name: None for index in self._largest_first() for name in index.dimensions}
        counts = {name: count for name in names if (count := len(self._values(name, {}))) > 1}
        before = self._chosen()
        chosen: dict[str, str] = {}
        self.dimensions = dict(zip(_most_useful(counts), self._boxes, strict=False))
        for name in self.dimensions:
            if name in before and before[name] in self._values(name, chosen):
                chosen[name] = before[name]
        for box in self._boxes:
            box.setVisible(box in self.dimensions.values())
        self._fill(chosen)

    def _fill(self, chosen: dict[str, str]) -> None:
        for name, box in self.dimensions.items():
            values = self._values(name, chosen)
            every = None, tr("{dimension}: all", dimension=name)
            box.set_items([every, *zip(values, map(say, values), strict=True)])
            box.set_key(chosen.get(name))
            box.setEnabled(bool(values))
            box.caption = name
            box.setAccessibleName(name)
            box.setToolTip(tip(name))


def _merged(lists: list[list[str]], chosen: str | None) -> list[str]:
    """Each value once. A sex that several sheets word differently is worded as chosen, or first."""
    every = list(dict.fromkeys(itertools.chain.from_iterable(lists)))
    if len(every) > FEW_VALUES:
        return every
    if any(len(set(map(meaning, own))) < len(own) for own in lists):  # "Men" beside "Boys"
        return every
    shown = {meaning(value): value for value in [*every[::-1], chosen] if value}
    return list(dict.fromkeys(shown.get(meaning(value), value) for value in every))


def _within(place: Place, scope: Scope | None) -> bool:
    return scope is None or place[: len(scope)] == scope


def _most_useful(counts: dict[str, int]) -> list[str]:
    """In the table's order, but a column of free text gives way when there are too many."""
    names = list(counts)
    kept = {*names[:2], *sorted(names[2:], key=counts.__getitem__)[: _MOST - 2]}
    return [name for name in names if name in kept]


def _place_name(place: Place, index: SeriesIndex) -> str:
    book, sheet = place
    if not book:
        return tr("Results and examples")
    title = " ".join(say(index.series[0].title).split())
    return f"{sheet} — {title}" if title else sheet
