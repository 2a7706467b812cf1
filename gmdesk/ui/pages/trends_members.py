"""Which fits the Over time tab can gather, and the table in which they are ticked and dated."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QToolTip

from gmdesk.analyses.subject import Member, Subject
from gmdesk.analyses.trends.section import year_of
from gmdesk.core.series.labels import parse_year
from gmdesk.core.series.siblings import Family, families, guess_year, year_in
from gmdesk.text.numbers import significant
from gmdesk.text.words import say, series_name, tr
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import tip

SAVED, LISTED = "saved", "listed"


class Offer(NamedTuple):
    title: str
    size: int
    members: Callable[[], list[Member]]


def offers(session: Session) -> dict[str, Offer]:
    """The likeliest first: other years, then saved fits, then other areas, then the list."""
    found: list[tuple[int, str, Offer]] = []
    series, saved, listed = session.series, session.project.saved_fits, session.listed
    for family in _families(session):
        key, title = _family_name(family)
        offer = Offer(title, len(family.members), partial(_of_family, session, family))
        found.append((0 if family.dated else 2, key, offer))
    offer = Offer(
        tr("Saved fits ({count})", count=len(saved)), len(saved), partial(_saved, session)
    )
    found.append((1 if len(saved) > 1 else 4, SAVED, offer))
    if series:
        title = tr("The listed series ({count})", count=len(listed))
        offer = Offer(title, len(listed), session.listed_members)
        found.append((3 if len(listed) > 1 else 5, LISTED, offer))
    return {key: offer for _, key, offer in sorted(found, key=lambda item: item[0])}


def _families(session: Session) -> list[Family]:
    series = session.series
    if series is None:
        return []
    near = (one for index in session.catalog.indexes.values() for one in index.like(series))
    return families(series, near)


def _family_name(family: Family) -> tuple[str, str]:
    count = len(family.members)
    if family.place is None:
        return "sheets", tr("Other sheets and files ({count})", count=count)
    dimension = family.members[0].keys[family.place][0]
    key = f"by:{family.place}:{dimension}"
    if family.dated:
        return key, tr("Every year ({count})", count=count)
    if dimension:
        return key, tr("By {dimension} ({count})", dimension=dimension, count=count)
    first, second = (say(family.name_of(series)) for series in family.members[:2])
    return key, tr("{first}, {second}… ({count})", first=first, second=second, count=count)


def _of_family(session: Session, family: Family) -> list[Member]:
    named = [(series, say(family.name_of(series))) for series in family.members]
    return [session.member(one, name, year_in(name) or guess_year(one)) for one, name in named]


def _saved(session: Session) -> list[Member]:
    members: dict[str, Member] = {}
    for saved in session.project.saved_fits:
        key = f"saved:{saved.series.id}:{saved.name}"
        while key in members:
            key += "+"
        year, others = guess_year(saved.series, saved.name), {one.id: one for one in saved.others}
        members[key] = Member(key, saved.name, year, Subject(saved.series, saved.recipe, others))
    return list(members.values())


class MemberTable(QTableWidget):
    ticked = Signal(str, bool)
    dated = Signal(str, object)
    """A member's id and its year; None goes back to the guess."""

    def __init__(self) -> None:
        super().__init__(0, 2)
        self._members: Sequence[Member] = ()
        self._settings: Mapping[str, Any] = {}
        self.setAccessibleName(tr("Fits to compare"))
        self.setToolTip(tr("Untick a fit to leave it out. Double-click a year to change it."))
        self.setHorizontalHeaderLabels([tr("Fit"), tr("Year")])
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setColumnWidth(1, self.fontMetrics().horizontalAdvance("0" * 9))
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.cellChanged.connect(self._read)

    def show_members(self, members: Sequence[Member], settings: Mapping[str, Any]) -> None:
        self._members, self._settings = members, settings
        left_out, flag = set(settings.get("left_out", ())), Qt.ItemFlag
        with QSignalBlocker(self):
            self.setRowCount(len(members))
            for line, member in enumerate(members):
                name, year = self._cell(line, 0), year_of(member, settings)
                name.setFlags(flag.ItemIsEnabled | flag.ItemIsUserCheckable | flag.ItemIsSelectable)
                name.setText(member.name)
                name.setToolTip(tip(series_name(member.subject.series)))
                name.setCheckState(Qt.CheckState(2 * (member.id not in left_out)))
                self._cell(line, 1).setText(significant(year, grouped=False) if year else "")
        rows = min(max(len(members), 2), 6) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(rows + self.horizontalHeader().sizeHint().height() + 4)
        self.setVisible(bool(members))

    def _cell(self, line: int, column: int) -> QTableWidgetItem:
        if (item := self.item(line, column)) is None:
            self.setItem(line, column, item := QTableWidgetItem())
        return item

    def _read(self, line: int, column: int) -> None:
        item, member = self._cell(line, column), self._members[line]
        text = item.text().strip()
        if column == 0:
            self.ticked.emit(member.id, item.checkState() == Qt.CheckState.Checked)
        elif text and parse_year(text) is None:
            reason = tr("“{text}” is not a year. Type it like 1990 or 12/03/1990.", text=text)
            corner = self.viewport().mapToGlobal(self.visualItemRect(item).bottomLeft())
            QToolTip.showText(corner, tip(reason), self)
        else:
            self.dated.emit(member.id, parse_year(text))
        self.show_members(self._members, self._settings)
