"""Narrowing the series of a project by sheet, axis and the table's own dimensions."""

import itertools
from collections.abc import Iterable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from gmdesk.core.messages import Term
from gmdesk.core.series import AxisKind, Series
from gmdesk.report.search import fold
from gmdesk.report.words import say, tr
from gmdesk.ui.catalog import Catalog, Place, Shelf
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
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._catalog = Catalog()
        self.place, self.kind = Choice(name=tr("Sheet")), Choice(name=tr("Series"))
        self.place.chosen.connect(self._scope_chosen)
        self.kind.chosen.connect(self._scope_chosen)
        self._boxes = [Choice() for _ in range(_MOST)]
        for box in self._boxes:
            box.chosen.connect(self.changed)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for box in (self.place, self.kind, *self._boxes):
            layout.addWidget(box)
        self.dimensions: dict[str, Choice] = {}

    def set_catalog(self, catalog: Catalog) -> None:
        self._catalog = catalog
        places = [place for place, shelf in catalog.shelves.items() if shelf.series]
        several = len({book for book, _ in places if book}) > 1
        items: list[tuple[Scope, str]] = []
        for book, sheets in itertools.groupby(places, key=lambda place: place[0]):
            named = [(p, _place_name(p, catalog.shelves[p], several)) for p in sheets]
            if len(named) > 1:
                items.append(((book,), f"{book}: " * several + tr("All sheets")))
            items += named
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
        self._offer(series.axis.kind)
        keys = dict(series.keys)
        for dimension, box in self.dimensions.items():
            if box.key() not in (None, keys.get(dimension)):
                box.set_key(None)

    def widen(self) -> None:
        self.place.setCurrentIndex(max(self.place.index_of(()), 0))
        for box in self.dimensions.values():
            box.set_key(None)
        self._scope_chosen()

    def passing(self, search: str) -> list[Series]:
        kind = self.kind.key()
        wanted = [(name, box.key()) for name, box in self.dimensions.items() if box.currentIndex()]
        found: list[Series] = []
        for shelf in self._shelves():
            pairs = list(zip(shelf.series, shelf.search_text, strict=True))
            for word in fold(search).split():
                pairs = [pair for pair in pairs if word in pair[1]]
            found += [series for series, _ in pairs if series.axis.kind == kind]
        for key in wanted:
            found = [series for series in found if key in series.keys]
        return found

    def _shelves(self) -> Iterable[Shelf]:
        scope = self.place.key()
        return [shelf for place, shelf in self._catalog.shelves.items() if _within(place, scope)]

    def _scope_chosen(self) -> None:
        self._offer()
        self.changed.emit()

    def _offer(self, kind: AxisKind | None = None) -> None:
        present = {one for shelf in self._shelves() for one in shelf.dimensions}
        self.kind.set_items((key, say(title)) for key, title in _KINDS.items() if key in present)
        if kind:
            self.kind.set_key(kind)
        self.kind.setVisible(len(present) > 1)
        self.place.setToolTip(tip(self.place.currentText()))
        values: dict[str, dict[str, None]] = {}
        # The largest table first, since its dimensions are the likeliest to be wanted.
        for shelf in sorted(self._shelves(), key=lambda shelf: -len(shelf.series)):
            for name, seen in shelf.dimensions.get(self.kind.key(), {}).items():
                values.setdefault(name, {}).update(seen)
        chosen = {name: box.key() for name, box in self.dimensions.items()}
        varying = [name for name, seen in values.items() if len(seen) > 1 and not _is_sheet(name)]
        self.dimensions = dict(zip(_most_useful(varying, values), self._boxes, strict=False))
        for box in self._boxes:
            box.setVisible(box in self.dimensions.values())
        for name, box in self.dimensions.items():
            box.set_items(
                [
                    (None, tr("{dimension}: all", dimension=name)),
                    *((value, say(value)) for value in values[name]),
                ]
            )
            box.set_key(chosen.get(name) if chosen.get(name) in values[name] else None)
            box.setAccessibleName(say(name))
            box.setToolTip(tip(say(name)))


def _is_sheet(dimension: str) -> bool:
    """Series may be named after their sheets, which have a box already."""
    return isinstance(dimension, Term) and dimension == "Sheet"


def _within(place: Place, scope: Scope | None) -> bool:
    return scope is None or place[: len(scope)] == scope


def _most_useful(names: list[str], values: dict[str, dict[str, None]]) -> list[str]:
    """In the table's order, but a column of free text gives way when there are too many."""
    kept = {*names[:2], *sorted(names[2:], key=lambda name: len(values[name]))[: _MOST - 2]}
    return [name for name in names if name in kept]


def _place_name(place: Place, shelf: Shelf, with_book: bool) -> str:
    book, sheet = place
    if not book:
        return tr("Results and examples")
    name = f"{book}: {sheet}" if with_book and sheet != book else sheet
    title = " ".join(say(shelf.series[0].title).split())
    return f"{name} — {title[:110]}" if title else name
