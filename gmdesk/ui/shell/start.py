"""What the window offers when nothing is open."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QHeaderView,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QSizePolicy,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from gmdesk.core.fitting.examples import StarterTask, examples, tasks
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.declarations import QUESTIONS
from gmdesk.files.grid import Book, Sheet
from gmdesk.text.words import say, tr
from gmdesk.ui.project.files import Files
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import heading, hint, tip
from gmdesk.ui.widgets.links import Link
from gmdesk.ui.widgets.theme import colours

_ITEM = Qt.ItemDataRole.UserRole
_ACROSS = 3


def task_book(task: StarterTask) -> Book:
    """Its table as an office would publish it, in the user's language."""
    title, credit = say(task.table), tr("Source: {source}", source=task.source)
    lines = [(title,), (), tuple(map(say, task.headings)), *task.rows, (), (credit,)]
    rows = {number: dict(enumerate(line)) for number, line in enumerate(lines) if line}
    return Book(title, (Sheet(tr("Table"), rows),))


class StartScreen(QWidget):
    taskChosen = Signal(object)
    exampleChosen = Signal(object)

    def __init__(self, files: Files, session: Session) -> None:
        super().__init__()
        self._files, self._session = files, session
        self.open = QPushButton(tr("Open a workbook or project…"))
        self.open.clicked.connect(files.ask_open)
        self.paste = QPushButton(tr("Paste a table"))
        self.paste.clicked.connect(files.paste_table)
        self.blank = QPushButton(tr("New blank table"))
        self.blank.clicked.connect(files.new_table)
        self.back = QPushButton(tr("Back to my work"))
        self.recent = QListWidget()
        self.recent.setAccessibleName(tr("Recent files"))
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.itemClicked.connect(self._open_recent)
        self._recent_title = heading(tr("Recent files"))
        self.manual = Link(tr("Read the manual (F1)"))
        self.tasks = {task.tab: self._task_button(task) for task in tasks()}
        self.examples = self._example_tree()

        actions = QWidget()
        actions.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 42))
        left = QVBoxLayout(actions)
        left.setContentsMargins(0, 0, 24, 0)
        left.addWidget(heading("gmdesk", scale=2.2))
        left.addWidget(hint(tr("Fit demographic laws to census tables, as they were published.")))
        left.addSpacing(14)
        for button in (self.open, self.paste, self.blank, self.back):
            button.setMinimumHeight(36)
            left.addWidget(button)
        left.addWidget(hint(tr("You can also drop a file on this window.")))
        left.addWidget(self.manual)
        left.addSpacing(14)
        left.addWidget(self._recent_title)
        left.addWidget(self.recent, 100)
        left.addStretch(1)
        right, cards = QVBoxLayout(), QGridLayout()
        for number, button in enumerate(self.tasks.values()):
            cards.addWidget(button, *divmod(number, _ACROSS))
            cards.setColumnStretch(number % _ACROSS, 1)
        right.addWidget(heading(tr("Try a task on an example"), scale=1.25))
        right.addLayout(cards)
        right.addSpacing(14)
        right.addWidget(heading(tr("Worked examples"), scale=1.25))
        right.addWidget(hint(tr("Published tables and their fits. Click one to open it.")))
        right.addWidget(self.examples, 1)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(36, 28, 36, 12)
        layout.addWidget(actions)
        layout.addLayout(right, 1)

    def refresh(self) -> None:
        project = self._session.project
        self.back.setVisible(bool(project.documents or project.derived))
        self.recent.clear()
        for path in self._files.recent():
            item = QListWidgetItem(Path(path).name, self.recent)
            item.setData(_ITEM, path)
            item.setToolTip(tip(path))
        for widget in (self.recent, self._recent_title):
            widget.setVisible(self.recent.count() > 0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        entered = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if event.matches(QKeySequence.StandardKey.Paste):
            self._files.paste_table()
        elif entered and self.examples.hasFocus() and (example := self.examples.currentItem()):
            self._open_example(example)
        elif entered and self.recent.hasFocus() and self.recent.currentItem():
            self._open_recent(self.recent.currentItem())
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """On a small screen the examples' names come before their sources and laws."""
        digits = self.examples.width() / self.fontMetrics().horizontalAdvance("0")
        self.examples.setColumnHidden(1, digits < 70)
        self.examples.setColumnHidden(2, digits < 105)

    def _task_button(self, task: StarterTask) -> QPushButton:
        """With labels in place of a button's own text, which cannot wrap."""
        button = QPushButton()
        button.setAccessibleName(say(task.title))
        button.setAccessibleDescription(say(task.table))
        button.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        lines = QVBoxLayout(button)
        lines.setSpacing(2)
        lines.addWidget(heading(say(task.title)))
        lines.addWidget(hint(say(task.table)))
        lines.addStretch()
        button.setToolTip(tip(tr("Source: {source}", source=task.source)))
        button.setCursor(Qt.CursorShape.PointingHandCursor)
        button.setStyleSheet(
            f"QPushButton {{ background: {colours().base}; border: 1px solid {colours().line};"
            f" border-radius: 4px }} QPushButton:hover, QPushButton:focus"
            f" {{ border-color: {colours().accent}; background: {colours().highlight} }}"
        )
        button.clicked.connect(lambda: self.taskChosen.emit(task))
        return button

    def _example_tree(self) -> QTreeWidget:
        tree = QTreeWidget()
        tree.setAccessibleName(tr("Worked examples"))
        tree.setHeaderLabels([tr("Example"), tr("Law"), tr("Source")])
        tree.setRootIsDecorated(False)
        tree.setItemsExpandable(False)
        tree.setUniformRowHeights(True)
        tree.setStyleSheet("QTreeView::item { padding: 2px 8px 2px 0 }")
        tree.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        bold = tree.font()
        bold.setBold(True)
        for question, title in QUESTIONS.items():
            group = QTreeWidgetItem(tree, [say(title)])
            group.setFlags(Qt.ItemFlag.ItemIsEnabled)
            group.setFont(0, bold)
            for index, example in enumerate(examples()):
                if example.question == question:
                    texts = [
                        say(example.title),
                        say(LAWS[example.recipe.law].title),
                        example.source,
                    ]
                    item = QTreeWidgetItem(group, texts)
                    item.setData(0, _ITEM, index)
                    for column, text in enumerate(texts):
                        item.setToolTip(column, tip(text))
        tree.expandAll()
        tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        tree.header().setStretchLastSection(False)
        tree.setColumnWidth(1, 170)
        tree.setColumnWidth(2, 250)
        tree.itemClicked.connect(self._open_example)
        return tree

    def _open_recent(self, item: QListWidgetItem) -> None:
        self._files.open_path(item.data(_ITEM))

    def _open_example(self, item: QTreeWidgetItem) -> None:
        if (index := item.data(0, _ITEM)) is not None:
            self.exampleChosen.emit(examples()[index])
