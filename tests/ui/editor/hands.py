"""Drives the Data tab as a user does."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

Key, Modifier = Qt.Key, Qt.KeyboardModifier
CONTROL, SHIFT = Modifier.ControlModifier, Modifier.ShiftModifier
AGES = [f"{age}-{age + 4}" for age in range(0, 40, 5)]
MEN = [900, 880, 850, 800, 720, 650, 560, 470]
WOMEN = [890, 870, 845, 810, 750, 690, 610, 530]


class Hands:
    """Keys go to whichever widget has the focus, as they do for a user."""

    def __init__(self, desk):
        self.desk, self.pane = desk, desk.workspace.editor
        self.grid, self.cells = self.pane.grid, self.pane.grid.cells
        self.steps = desk.session.history.stack

    def press(self, key, modifier=Modifier.NoModifier):
        self.desk.qtbot.keyClick(QApplication.focusWidget(), key, modifier)

    def type(self, text):
        for letter in text:
            self.press({"\t": Key.Key_Tab, "\n": Key.Key_Return}.get(letter, letter))
        self.desk.settle()

    def click(self, row, column, modifier=Modifier.NoModifier):
        index = self.cells.index(row, column)
        self.grid.scrollTo(index)
        self.grid.setFocus()
        at = self.grid.visualRect(index).center()
        self.desk.qtbot.mouseClick(self.grid.viewport(), Qt.MouseButton.LeftButton, modifier, at)

    def select(self, top, left, bottom, right):
        self.click(top, left)
        self.click(bottom, right, SHIFT)

    def choose(self, text):
        bar = self.pane.notices
        for _ in bar.notices:
            if button := next((b for b in bar.buttons if b.isVisible() and b.text() == text), None):
                return self.desk.click(button)
            self.desk.click(bar.more)
        pytest.fail(f"no notice offers {text}")

    def cell(self, row, column):
        return self.cells.sheet.cell(row, column)

    def hover(self, row, column):
        return self.cells.index(row, column).data(Qt.ItemDataRole.ToolTipRole)

    @property
    def values(self):
        self.desk.settle()
        return list(self.desk.session.series.values)

    def mark(self, part, *block):
        """Select cells, and say in the layout bar what they are."""
        self.select(*block)
        self.desk.click(self.pane.layouts.parts[part])

    @property
    def series(self):
        return {one.name: list(one.values) for one in self.desk.session.others.values()}


def open_lines(desk, lines):
    path = desk.folder / "table.csv"
    path.write_text("".join(",".join(map(str, line)) + "\n" for line in lines), encoding="utf-8")
    desk.open(path)
    return Hands(desk)
