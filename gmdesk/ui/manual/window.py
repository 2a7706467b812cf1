"""The manual's window: its contents or what a search found, beside the page."""

from PySide6.QtCore import QSignalBlocker, QSize, Qt, QUrl
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QDialog,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QSplitter,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from gmdesk.text.words import tr
from gmdesk.ui.manual.pages import manual, read_page, target_of
from gmdesk.ui.manual.search import Hit, search
from gmdesk.ui.manual.text import ManualText
from gmdesk.ui.widgets.labels import hint, row
from gmdesk.ui.widgets.links import Link

_SIZE = QSize(1020, 660)
_NAME = Qt.ItemDataRole.UserRole


class ManualWindow(QDialog):
    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("gmdesk manual"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.resize(_SIZE.boundedTo(self.screen().availableSize() * 0.9))
        self.pages = manual()
        self._hits: list[Hit] = []
        self._trail: list[tuple[str, int]] = []
        self._items: dict[str, QTreeWidgetItem] = {}
        self._law = ""
        self.search = QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True)
        self.search.setAccessibleName(self.search.placeholderText())
        self.contents = self._contents()
        self.found = QListWidget()
        self.found.setWordWrap(True)
        self.found.setAlternatingRowColors(True)
        self.found.setAccessibleName(tr("Passages found"))
        self.found.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.found.setStyleSheet("QListView::item { padding: 3px }")
        self.count = hint()
        self.back = QToolButton()
        self.back.setText(f"◂ {tr('Back')}")
        self.back.setShortcut(QKeySequence.StandardKey.Back)
        self.law = Link()
        self.law.setAutoDefault(False)
        self.text = ManualText()
        self._lay_out()
        self.search.textChanged.connect(self._search)
        self.search.returnPressed.connect(self._next_hit)
        self.found.currentRowChanged.connect(self._show_hit)
        self.contents.currentItemChanged.connect(self._show_item)
        self.text.anchorClicked.connect(self._follow)
        self.back.clicked.connect(self._go_back)
        self.law.clicked.connect(lambda: self.show_topic(self._law))
        QShortcut(QKeySequence.StandardKey.Find, self, self._start_search)
        self._search()

    def offer_law(self, key: str) -> None:
        """Keep the page of the law in use one click away."""
        self._law = f"law:{key}"
        if key:
            self.law.set_words(tr("The law in use: {law}", law=self.pages[self._law].title))
        self.law.setVisible(bool(key))

    def show_topic(self, *topics: str) -> None:
        """At the first of the topics that has a passage, or else at the first page."""
        places = {
            topic: (name, passage.anchor)
            for name, page in self.pages.items()
            for passage in page.passages
            for topic in passage.topics
        }
        first = next(iter(self.pages)), ""
        self.search.clear()
        self.show()
        self.raise_()
        self.activateWindow()
        self._open(*next((places[topic] for topic in topics if topic in places), first))
        self.search.setFocus()

    def _lay_out(self) -> None:
        splitter = QSplitter(childrenCollapsible=False)
        left = (self.search, self.count, self.contents, self.found)
        for widgets in (left, (row(self.back, None, self.law), self.text)):
            side = QWidget()
            column = QVBoxLayout(side)
            column.setContentsMargins(0, 0, 0, 0)
            for widget in widgets:
                column.addWidget(widget)
            splitter.addWidget(side)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([280, 720])
        QVBoxLayout(self).addWidget(splitter)

    def _contents(self) -> QTreeWidget:
        tree = QTreeWidget()
        tree.setHeaderHidden(True)
        tree.setAccessibleName(tr("Contents"))
        tree.setStyleSheet("QTreeView::item { padding: 3px 0 }")
        tree.setIndentation(14)
        laws = QTreeWidgetItem([tr("The laws, one by one")])
        for name, page in self.pages.items():
            item = self._items[name] = QTreeWidgetItem([page.title])
            item.setData(0, _NAME, name)
            item.setToolTip(0, page.title)
            (laws if page.of_law else tree.invisibleRootItem()).addChild(item)
        tree.addTopLevelItem(laws)
        return tree

    def _open(self, name: str, anchor: str = "") -> None:
        if (shown := self.text.page) and (shown.name != name or not self.search.text()):
            self._trail.append((shown.name, self.text.verticalScrollBar().value()))
        self._draw(name)
        self.text.go_to(anchor, self.search.text())

    def _draw(self, name: str) -> None:
        if not self.text.page or self.text.page.name != name:
            self.text.show_page(self.pages.get(name) or read_page(name))
        self.back.setEnabled(bool(self._trail))
        with QSignalBlocker(self.contents):
            self.contents.setCurrentItem(self._items.get(name, self.contents.invisibleRootItem()))

    def _go_back(self) -> None:
        name, scrolled = self._trail.pop()
        self._draw(name)
        self.text.document().documentLayout().documentSize()
        self.text.verticalScrollBar().setValue(scrolled)

    def _follow(self, link: QUrl) -> None:
        written = QUrl.fromPercentEncoding(link.toEncoded())
        if self.text.page and (target := target_of(written, self.text.page.name)):
            self._open(*target)

    def _show_item(self, item: QTreeWidgetItem | None) -> None:
        if item and item.childCount():
            item.setExpanded(True)
        elif item:
            self._open(item.data(0, _NAME))

    def _start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _search(self) -> None:
        query = self.search.text().strip()
        self._hits = search(self.pages.values(), query)
        self.found.clear()
        for hit in self._hits:
            names = dict.fromkeys((hit.page.title, hit.passage.heading))
            QListWidgetItem(" › ".join(names), self.found)
        count = len(self._hits)
        said = tr("{count} passage", plural="{count} passages", count=count)
        self.count.setText(said if count else tr("Nothing has all these words. Try fewer."))
        self.contents.setVisible(not query)
        for widget in (self.count, self.found):
            widget.setVisible(bool(query))
        self.found.setCurrentRow(0)
        if not query:
            self.text.setExtraSelections([])

    def _next_hit(self) -> None:
        if self._hits:
            self.found.setCurrentRow((self.found.currentRow() + 1) % len(self._hits))

    def _show_hit(self, index: int) -> None:
        if 0 <= index < len(self._hits):
            self._open(self._hits[index].page.name, self._hits[index].passage.anchor)
