"""The bar above the grid: how the sheet was read, and the ways to read it otherwise."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QToolButton

from gmdesk.core.messages import Level
from gmdesk.core.series.cells import address
from gmdesk.files.finding.result import Reading, Selection
from gmdesk.files.grid import Block
from gmdesk.files.project import editing
from gmdesk.files.project.navigation import range_name
from gmdesk.text.words import say, tr
from gmdesk.ui.editor.commands import Commands
from gmdesk.ui.editor.grid import Grid
from gmdesk.ui.widgets.labels import label, literal
from gmdesk.ui.widgets.theme import colours

_BEGUN = 3  # rows up to which a table that is being typed is too short to have series


@dataclass(frozen=True)
class Notice:
    text: str
    choices: tuple[tuple[str, Callable[[], None]], ...] = ()
    level: Level = "note"


class NoticeBar(QFrame):
    """One notice at a time, as the grid has little height to spare."""

    selected = Signal(object)
    """A `Selection` that is about to become series."""

    def __init__(self, grid: Grid, commands: Commands) -> None:
        super().__init__()
        self._grid, self._commands = grid, commands
        self.notices: list[Notice] = []
        self._page = 0
        self._asking: Notice | None = None
        self.setObjectName("notices")
        self.text = label()
        self.buttons: list[QToolButton] = []
        self.more = QToolButton()
        self.more.setAutoRaise(True)
        self.more.setToolTip(tr("Next notice about this sheet"))
        self.more.setAccessibleName(self.more.toolTip())
        self.more.clicked.connect(self._turn)
        self._layout = QHBoxLayout(self)
        self._layout.setContentsMargins(6, 1, 2, 1)
        self._layout.setSpacing(4)
        self._layout.addWidget(self.text, 1)
        self._layout.addWidget(self.more)
        self.hide()

    def restart(self) -> None:
        """Another sheet is on show."""
        self._page, self._asking = 0, None

    def follow(self) -> None:
        self.notices = [self._asking] if self._asking else self._gather()
        self._page = min(self._page, max(len(self.notices) - 1, 0))
        self.setVisible(bool(self.notices))
        if not self.notices:
            return
        notice = self.notices[self._page]
        self.text.setText(notice.text)
        fill = getattr(colours(), notice.level)
        if (style := f"#notices {{ background: {fill} }}") != self.styleSheet():
            self.setStyleSheet(style)
        self.more.setText(f"{self._page + 1}/{len(self.notices)} ›")
        self.more.setVisible(len(self.notices) > 1)
        while len(self.buttons) < len(notice.choices):
            button = QToolButton()
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            button.clicked.connect(self._choose)
            self.buttons.append(button)
            self._layout.insertWidget(len(self.buttons), button)
        for index, button in enumerate(self.buttons):
            button.setVisible(index < len(notice.choices))
            if index < len(notice.choices):
                button.setText(literal(notice.choices[index][0]))

    def _turn(self) -> None:
        self._page = (self._page + 1) % len(self.notices)
        self.follow()

    def _choose(self) -> None:
        index = next(i for i, button in enumerate(self.buttons) if button is self.sender())
        self.notices[self._page].choices[index][1]()

    def _gather(self) -> list[Notice]:
        source = self._commands.source
        index = source.session.catalog.indexes.get(source.place)
        if not (source.document and index and index.sheet):
            return []
        found, reading, notices = index.found, source.reading, []
        for assumption in found.assumptions:
            choices = tuple(
                (say(text), partial(self._read_as, other))
                for text, other in assumption.alternatives
            )
            notices.append(Notice(say(assumption.message), choices, assumption.message.level))
        if reading != (plain := Reading(selections=reading.selections)):
            back = tr("Read it automatically"), partial(self._read_as, plain)
            notices.append(Notice(tr("This sheet is read as you chose."), (back,)))
        if found.problems:
            text = tr(
                "Cells that could not be read: {count}. The first is {cell}.",
                count=len(found.problems),
                cell=address(*min(found.problems)),
            )
            notices.append(Notice(text, ((tr("Go to the next"), self._next_problem),), "warning"))
        if not found.series:
            filled = len(index.sheet.rows) > (0 if source.document.book.path else _BEGUN)
            notices.append(self._none_found(filled))
        return notices + [self._selection(selection) for selection in reading.selections]

    def _none_found(self, filled: bool) -> Notice:
        if not filled:
            return Notice(tr("Type or paste ages or years in one column, and values beside them."))
        choice = tr("Select cells…"), self.ask_labels
        return Notice(tr("No series was found in this sheet. You can point at one."), (choice,))

    def _selection(self, selection: Selection) -> Notice:
        text = tr(
            "Your own series: labels in {labels}, values in {values}.",
            labels=range_name(selection.labels),
            values=tuple(map(range_name, selection.values)),
        )
        return Notice(text, ((tr("Remove"), partial(self._remove, selection)),))

    def _read_as(self, reading: Reading) -> None:
        source = self._commands.source
        if not source.session.catalog.covers(source.session.project):
            # The choice was offered before the latest edit, which may have moved the selections.
            reading = replace(reading, selections=source.reading.selections)
        source.set_reading(tr("Change how the sheet is read"), reading)

    def _next_problem(self) -> None:
        spots = sorted(self._commands.source.found.problems)
        self._grid.go(*next((spot for spot in spots if spot > self._grid.spot), spots[0]))
        self._grid.setFocus()

    def _remove(self, selection: Selection) -> None:
        source = self._commands.source
        others = tuple(one for one in source.reading.selections if one != selection)
        source.set_reading(tr("Remove series"), replace(source.reading, selections=others))

    def ask_labels(self) -> None:
        self._ask(
            tr("Step 1 of 2: select the ages or years, in one column or one row."),
            (tr("Next"), self._take_labels),
        )

    def _take_labels(self) -> None:
        with self._commands.telling():
            labels = editing.label_range(self._commands.chosen())
            self._ask(
                tr(
                    "Step 2 of 2: select the values for {labels}. Hold Ctrl to add more ranges.",
                    labels=range_name(labels),
                ),
                (tr("Make series"), partial(self._take_values, labels)),
            )

    def _take_values(self, labels: Block) -> None:
        source = self._commands.source
        with self._commands.telling():
            selection = editing.selection_of(labels, self._commands.chosen())
            selections = tuple(dict.fromkeys((*source.reading.selections, selection)))
            self.selected.emit(selection)
            source.set_reading(tr("Make series"), replace(source.reading, selections=selections))
            self._stop_asking()

    def _ask(self, text: str, choice: tuple[str, Callable[[], None]]) -> None:
        self._asking = Notice(text, (choice, (tr("Cancel"), self._stop_asking)), "warning")
        self.follow()
        self._grid.setFocus()

    def _stop_asking(self) -> None:
        self.restart()
        self.follow()
