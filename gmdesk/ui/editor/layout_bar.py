"""The bar that shows how a table was read, and corrects it from the selected cells."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPixmap
from PySide6.QtWidgets import QCheckBox, QFrame, QToolButton, QVBoxLayout

from gmdesk.core.series import AxisKind
from gmdesk.core.series.cells import column_name
from gmdesk.files.finding.layout import Direction, Layout, Steps
from gmdesk.text.words import tr
from gmdesk.ui.editor import pointing
from gmdesk.ui.editor.commands import EditCommands
from gmdesk.ui.editor.grid import Grid
from gmdesk.ui.editor.model import part_colour
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import hint, label, row, tip
from gmdesk.ui.widgets.spin import NumberSpin

_UNREAD = "unread"
_PREVIEWED = 4  # labels


def _spans(lines: Iterable[int], *, columns: bool) -> str:
    """Rows or columns as they are named in the margins, such as 3–5, 8."""
    name = column_name if columns else lambda line: str(line + 1)
    runs = [[n for _, n in run] for _, run in groupby(enumerate(lines), lambda n: n[1] - n[0])]
    texts = ["–".join(dict.fromkeys((name(run[0]), name(run[-1])))) for run in runs]
    return ", ".join(texts if len(texts) < 4 else [texts[0], "…", texts[-1]])


def _button(text: str, purpose: str) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    button.setToolTip(tip(purpose))
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


class StepsRow(QFrame):
    """Labels by a rule: where they start, and how far apart they are."""

    edited = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.start = NumberSpin(minimum=0, maximum=9999, step=1, name=tr("First label"))
        self.size_of = NumberSpin(minimum=0.01, maximum=100, step=1, name=tr("Years in each"))
        self.open_end = QCheckBox(tr("Last one open"))
        self.infants = QCheckBox(tr("Age 0 apart"))
        self.preview = hint()
        for spin in (self.start, self.size_of):
            spin.setFixedWidth(spin.minimumSizeHint().width())
            spin.edited.connect(self._edit)
        for box in (self.open_end, self.infants):
            box.clicked.connect(self._edit)
        self.preview.setWordWrap(False)
        line = row(
            *(label(tr("Start at"), wrap=False), self.start),
            *(label(tr("in steps of"), wrap=False), self.size_of),
            *(self.open_end, self.infants),
        )
        line.layout().addWidget(self.preview, 1)  # type: ignore[union-attr, call-arg]
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(line)

    def show_steps(self, steps: Steps, axis: AxisKind) -> None:
        self.start.set_value(steps.start)
        self.size_of.set_value(steps.width)
        self.open_end.setChecked(steps.open_end)
        self.infants.setChecked(steps.infants_apart)
        self.open_end.setVisible(axis != "year")
        self.infants.setVisible(axis == "age" and steps.start == 0 and steps.width > 1)
        first = replace(steps, open_end=False).labels(_PREVIEWED, axis)
        self.preview.setText(", ".join([*first, "…"]))

    def _edit(self) -> None:
        start, width = self.start.value() or 0, self.size_of.value() or 1
        self.edited.emit(Steps(start, width, self.open_end.isChecked(), self.infants.isChecked()))


class LayoutBar(QFrame):
    """It keeps to its table while the cursor is in no other, so that the table can be enlarged."""

    toggled = Signal(bool)

    def __init__(self, grid: Grid, commands: EditCommands) -> None:
        super().__init__()
        self._grid, self._commands = grid, commands
        self.active = False
        self.table: Layout | None = None
        self.title = label(wrap=False)
        self.axis = Choice(name=tr("What the labels are"))
        self.direction = Choice(
            [("down", tr("down the rows")), ("across", tr("across the columns"))],
            tr("Direction of the series"),
        )
        self.by_rule = QCheckBox(tr("Number them"))
        self.by_rule.setToolTip(
            tip(tr("For labels that are missing or cannot be read: give the first, and the step."))
        )
        self.automatic = _button(tr("Automatic"), tr("Take back your choices for this table."))
        self.finish = _button(tr("Done"), "")
        self.steps = StepsRow()
        self.parts = {key: _button("", purpose) for key, purpose in self._purposes().items()}
        for key in ("labels", "header", "keys"):
            swatch = QPixmap(10, 10)
            swatch.fill(QColor(part_colour(key)))
            self.parts[key].setIcon(QIcon(swatch))
        self._lay_out()
        for button in self.parts.values():
            button.clicked.connect(self._point)
        self.axis.chosen.connect(self._set_axis)
        self.direction.chosen.connect(self._set_direction)
        self.by_rule.clicked.connect(self._set_rule)
        self.steps.edited.connect(self._set_steps)
        self.automatic.clicked.connect(self._take_back)
        self.finish.clicked.connect(self.toggle)
        grid.selectionModel().selectionChanged.connect(self.follow)
        self.hide()

    @staticmethod
    def _purposes() -> dict[str, str]:
        return {
            "labels": tr("The selected column, or row, holds the ages or years."),
            "header": tr("The selected rows are the headings of the columns."),
            "keys": tr("The selected columns say whose figures each row has: place, sex…"),
            "values": tr("The selected cells are figures of the table."),
            "table": tr("The selection is the whole table, with its header."),
        }

    def _lay_out(self) -> None:
        for box in (self.axis, self.direction):
            box.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        first = row(
            *(self.title, self.axis, self.direction, self.by_rule),
            *(None, self.automatic, self.finish),
        )
        second = row(label(tr("Mark the selection as:"), wrap=False), *self.parts.values(), None)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 1, 2, 1)
        column.setSpacing(2)
        for line in (first, self.steps, second):
            line.setMinimumWidth(1)  # the bar must not push the panes apart
            column.addWidget(line)

    def toggle(self) -> None:
        self.set_active(not self.active)

    def set_active(self, active: bool) -> None:
        self.active, self.table = active, None
        self.setVisible(active)
        self.follow()
        self._grid.setFocus()
        self.toggled.emit(active)

    def restart(self) -> None:
        """Another sheet is on show."""
        self.table = None
        if self.active and self._commands.source.document is None:
            self.set_active(False)

    def follow(self) -> None:
        cells = self._grid.cells
        if self.active:
            self.table = self._current()
            self._show(self.table)
        if (cells.showing_layouts, cells.outlined) != (self.active, self.table):
            cells.showing_layouts, cells.outlined = self.active, self.table
            self._grid.refresh()

    def _current(self) -> Layout | None:
        tables = self._grid.cells.tables
        selected = tables.within(self._grid.blocks()[0])
        same = tables.within(self.table.block) if self.table else tables.layouts[:1]
        both = [layout for layout in selected if layout in same]
        return next(iter(both or selected or same), None)

    def _show(self, table: Layout | None) -> None:
        own = table in self._commands.source.reading.layouts
        shown = table or Layout(self._grid.blocks()[0], axis=None)
        self.title.setText(
            tr("Table {cells}:", cells=table.block.name)
            if table
            else tr("Select a table, with its header, and click Whole table.")
        )
        unread = [] if own or shown.axis else [(_UNREAD, tr("Not read"))]
        axes = [("age", tr("Ages")), ("year", tr("Years")), ("duration", tr("Durations"))]
        self.axis.set_items([*unread, *axes, (None, tr("Not a table"))])
        self.axis.set_key(_UNREAD if unread else shown.axis)
        self.axis.setVisible(table is not None)
        self.direction.set_key(shown.direction)
        self.by_rule.setChecked(shown.steps is not None)
        self.direction.setVisible(shown.axis is not None)
        self.by_rule.setVisible(bool(table and (unread or shown.axis)))
        self.automatic.setVisible(own)
        self.steps.setVisible(bool(shown.steps and shown.axis))
        if shown.steps and shown.axis:
            self.steps.show_steps(shown.steps, shown.axis)
        for key, (name, lines) in self._captions(shown).items():
            self.parts[key].setText(f"{name} ({lines})" if lines else name)
            self.parts[key].setEnabled(table is not None or key == "table")

    @staticmethod
    def _captions(table: Layout) -> dict[str, tuple[str, str]]:
        down = table.direction == "down"
        labels = [] if table.labels is None else [table.labels]
        keys = [column for column in table.key_columns if not (down and column in labels)]
        return {
            "labels": (tr("Ages or years"), _spans(labels, columns=down)),
            "header": (tr("Header"), _spans(table.all_header_rows(), columns=False)),
            "keys": (tr("Keys"), _spans(keys, columns=True)),
            "values": (tr("Values"), ""),
            "table": (tr("Whole table"), ""),
        }

    def _point(self) -> None:
        part = next(key for key, button in self.parts.items() if button is self.sender())
        table, blocks, sheet = self.table, self._commands.chosen(), self._grid.cells.sheet
        with self._commands.telling():
            if part == "table" or table is None:
                self._use(pointing.with_extent(table, blocks, sheet))
            elif part == "labels":
                self._use(pointing.with_labels(table, blocks, sheet))
            else:
                change = {
                    "header": pointing.with_header,
                    "keys": pointing.with_keys,
                    "values": pointing.with_values,
                }[part]
                changed = change(table, blocks)
                if changed.axis is None:  # which would now mean that it is no table
                    changed = pointing.with_direction(changed, changed.direction, sheet)
                self._use(changed)

    def _set_axis(self, axis: AxisKind | None) -> None:
        if self.table and self.axis.key() != _UNREAD:
            self._use(pointing.with_axis(self.table, axis, self._grid.cells.sheet))

    def _set_direction(self, direction: Direction) -> None:
        if self.table and direction != self.table.direction:
            self._use(pointing.with_direction(self.table, direction, self._grid.cells.sheet))

    def _set_rule(self) -> None:
        if table := self.table:
            table = pointing.with_axis(table, table.axis or "age", self._grid.cells.sheet)
            usual = Steps(2000, 1) if table.axis == "year" else Steps(0, 5)
            self._use(replace(table, steps=usual if self.by_rule.isChecked() else None))

    def _set_steps(self, steps: Steps) -> None:
        if self.table:
            self._use(replace(self.table, steps=steps))

    def _use(self, layout: Layout) -> None:
        if layout != self.table or layout.axis is None:
            self.table = layout
            self._commands.read_as(self._commands.source.reading.with_layout(layout))

    def _take_back(self) -> None:
        reading = self._commands.source.reading
        others = tuple(layout for layout in reading.layouts if layout != self.table)
        self._commands.read_as(replace(reading, layouts=others))
