"""The bar under the grid: what is wrong in the sheet, how it was read, and the remedies."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import QApplication, QFrame, QHBoxLayout, QToolButton

from gmdesk.core.messages import Level, Message, note
from gmdesk.core.series.cells import address
from gmdesk.files.finding.layout import Layout
from gmdesk.files.finding.result import Reading, Repair, Selection
from gmdesk.files.grid import Block
from gmdesk.files.project import editing
from gmdesk.files.project.entry import spelled
from gmdesk.files.project.navigation import Spot
from gmdesk.text.words import say, tr
from gmdesk.ui.editor.commands import EditCommands
from gmdesk.ui.editor.flaws import Flaw
from gmdesk.ui.editor.grid import Grid
from gmdesk.ui.editor.layout_bar import LayoutBar
from gmdesk.ui.widgets.labels import label, literal, tip
from gmdesk.ui.widgets.messages import HelpButton
from gmdesk.ui.widgets.theme import colours

_BEGUN = 3  # rows up to which a table that is being typed is too short to have series


@dataclass(frozen=True)
class Notice:
    text: str
    choices: tuple[tuple[str, Callable[[], None]], ...] = ()
    level: Level = "note"
    about: Message | None = None
    """The message whose remedy the manual has."""


def repair_text(repair: Repair) -> str:
    text = spelled(repair.content)
    return tr("Change to “{text}”", text=text if len(text) < 33 else f"{text[:30]}…")


class RepairButton(QToolButton):
    """Stands beside the cell under the cursor, if that has a likely repair."""

    def __init__(self, grid: Grid, commands: EditCommands) -> None:
        super().__init__(grid.viewport())
        self._grid, self._commands = grid, commands
        self.repair: Repair | None = None
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        theme = colours()
        self.setStyleSheet(
            f"QToolButton {{ background: {theme.accent}; color: {theme.on_accent};"
            " border: none; border-radius: 3px; padding: 0 3px }"
        )
        self.clicked.connect(self._apply)
        grid.moved.connect(self._follow)
        self.hide()

    def _follow(self) -> None:
        grid = self._grid
        flaw = grid.cells.flaws.at(grid.framed)
        self.repair = flaw.repair if flaw and len(grid.blocks()) == 1 else None
        if self.repair:
            cell = grid.visualRect(grid.cells.index(*grid.framed))
            self.setText(literal(repair_text(self.repair)))
            self.setToolTip(tip(say(self.repair.reason)))
            width, height = self.sizeHint().width(), grid.rowHeight(grid.framed[0])
            fits = cell.right() + width < grid.viewport().width()
            left = cell.right() + 2 if fits else cell.left() - width - 1
            self.setGeometry(left, cell.top(), width, height)
        self.setVisible(self.repair is not None)

    def _apply(self) -> None:
        if self.repair:
            self._commands.repair(self.repair)


class NoticeBar(QFrame):
    """One notice at a time, as the grid has little height to spare.

    It is under the grid so that no cell moves from under the pointer when it grows.
    """

    selected = Signal(object)
    """A `Selection` that is about to become series."""

    def __init__(self, grid: Grid, commands: EditCommands, layouts: LayoutBar) -> None:
        super().__init__()
        self._grid, self._commands, self._layouts = grid, commands, layouts
        self._flawed: Spot | None = None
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
        self.help = HelpButton()
        self._layout.addWidget(self.help)
        self._layout.addWidget(self.more)
        grid.selectionModel().currentChanged.connect(self._follow_cursor)
        self.hide()

    def restart(self) -> None:
        """Another sheet is on show."""
        self._page, self._asking, self._flawed = 0, None, None

    def _follow_cursor(self) -> None:
        if flaw := self._grid.cells.flaws.at(self._grid.spot):
            self._page, self._flawed = 0, flaw.spot
        if self._grid.cells.flaws.spots:
            self.follow()

    def _flaw(self) -> Flaw | None:
        """The one last visited or, once that is mended, the next."""
        flaws = self._grid.cells.flaws
        if not flaws.spots:
            return None
        return flaws.at(
            flaws.spots[bisect_left(flaws.spots, self._flawed or ()) % len(flaws.spots)]
        )

    def next_flaw(self) -> None:
        """Go to the one on show, or if the cursor is there, to the next."""
        flaws = self._grid.cells.flaws
        if flaw := self._flaw():
            there = flaws.at(self._grid.spot) == flaw
            self._flawed, self._page = flaws.after(flaw) if there else flaw.spot, 0
            self._grid.go(*self._flawed)
            self.follow()
            self._settle()
        else:
            self._commands.source.session.told.emit(note("editor.no_problems"))

    def _settle(self) -> None:
        """Keep the cursor in sight, now that the bar may have taken a row."""
        QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        self._grid.scrollTo(self._grid.currentIndex())
        self._grid.setFocus()

    def follow(self) -> None:
        self.notices = [self._asking] if self._asking else self._gather()
        self._page = min(self._page, max(len(self.notices) - 1, 0))
        self.setVisible(bool(self.notices))
        if not self.notices:
            return
        notice = self.notices[self._page]
        self.text.setText(notice.text)
        self.help.explain(notice.about)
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
        found, reading, flaw = index.found, source.reading, self._flaw()
        notices = [self._flawed_notice(flaw)] if flaw else []
        for assumption in found.assumptions:
            choices = tuple(
                (say(text), partial(self._read_as, other))
                for text, other in assumption.alternatives
            )
            said = assumption.message
            notices.append(Notice(say(said), choices, said.level, said))
        plain = Reading(selections=reading.selections)
        if reading != (replace(plain, layouts=reading.layouts) if self._layouts.active else plain):
            back = tr("Read it automatically"), partial(self._read_as, plain)
            notices.append(Notice(tr("This sheet is read as you chose."), (back,)))
        if not found.series:
            filled = len(index.sheet.rows) > (0 if source.document.book.path else _BEGUN)
            notices.append(self._none_found(filled))
        return notices + [self._selection(selection) for selection in reading.selections]

    def _none_found(self, filled: bool) -> Notice:
        if not filled:
            return Notice(tr("Type or paste ages or years in one column, and values beside them."))
        if self._layouts.active:
            return Notice(
                tr(
                    "No series yet. Select the ages or years and mark them as such. If they are "
                    "missing or cannot be read, tick Number them."
                )
            )
        choices = (
            (tr("Show how it is read"), self._layouts.toggle),
            (
                tr("Select cells…"),
                self.ask_labels,
            ),
        )
        return Notice(tr("No series was found in this sheet. You can point at one."), choices)

    def _flawed_notice(self, flaw: Flaw) -> Notice:
        flaws, text = self._grid.cells.flaws, say(flaw.message)
        choices: list[tuple[str, Callable[[], None]]] = []
        if flaw.repair:
            text = say(flaws.found.problems[flaw.spot])
            choices.append((repair_text(flaw.repair), partial(self._repair, flaw.repair)))
        if flaw.figures and not self._layouts.active:
            choices.append((tr("Correct…"), partial(self._correct, flaw.spot)))
        if flaw.figures and (ignored := self._ignored(flaw.figures)):
            choices.append((tr("Not a table"), partial(self._ignore, ignored)))
        if flaws.at(self._grid.spot) != flaw:
            choices.append((tr("Go to {cell}", cell=address(*flaw.spot)), self.next_flaw))
        elif len(flaws.spots) > 1:
            choices.append((tr("Next", context="problem"), self.next_flaw))
        if len(flaws.spots) > 1:
            place = tr("{number} of {total}", number=flaws.number(flaw), total=len(flaws.spots))
            text = f"{place}: {text}"
        return Notice(text, tuple(choices), "warning", flaw.message)

    def _repair(self, repair: Repair) -> None:
        self._commands.repair(repair)
        self._settle()

    def _correct(self, spot: Spot) -> None:
        self._grid.go(*spot)
        self._layouts.set_active(True)
        self._settle()

    def _ignored(self, figures: Block) -> Layout | None:
        """The layout that sets these figures aside, unless they are in a table that was read."""
        tables = self._grid.cells.tables.within(figures)
        if any(table.axis for table in tables):
            return None
        return tables[0] if tables else Layout(figures, axis=None)

    def _ignore(self, layout: Layout) -> None:
        if self._commands.source.searched:
            self._commands.read_as(self._commands.source.reading.with_layout(layout))

    def _selection(self, selection: Selection) -> Notice:
        text = tr(
            "Your own series: labels in {labels}, values in {values}.",
            labels=selection.labels.name,
            values=tuple(block.name for block in selection.values),
        )
        return Notice(text, ((tr("Remove"), partial(self._remove, selection)),))

    def _read_as(self, reading: Reading) -> None:
        source = self._commands.source
        if not source.searched:
            # The choice was offered before the latest edit, which may have moved the selections.
            reading = replace(reading, selections=source.reading.selections)
        self._commands.read_as(reading)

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
                    labels=labels.name,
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
