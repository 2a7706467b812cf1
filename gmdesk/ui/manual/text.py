"""One page of the manual, drawn by Qt's own Markdown reader."""

import re
from collections.abc import Iterator
from itertools import product

from PySide6.QtCore import Qt, QTimer, QUrl
from PySide6.QtGui import (
    QColor,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextBlockFormat,
    QTextCursor,
    QTextDocument,
    QTextLength,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser, QTextEdit

from gmdesk.core.laws import LAWS
from gmdesk.resources import DOCS
from gmdesk.text.words import say, tr
from gmdesk.ui.manual.pages import LINK, ManualPage, target_of
from gmdesk.ui.manual.search import spans
from gmdesk.ui.widgets.theme import colours

_MARGIN = 18


class ManualText(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.page: ManualPage | None = None
        self._pictures_room = 0
        self.setAccessibleName(tr("Manual"))
        self.setOpenLinks(False)

    def show_page(self, page: ManualPage) -> None:
        self.page = page
        self.setExtraSelections([])
        if page.of_law:
            self.setHtml(page.source)
        else:
            self.setMarkdown(_linked(page))
        self.document().setDocumentMargin(_MARGIN)
        self._space_out()
        self._shade_tables()
        self._fit_pictures()

    def go_to(self, anchor: str, query: str = "") -> None:
        """Bring a passage to the top, and mark its heading and the words that were sought."""
        assert self.page is not None
        headings = (block for block in self._blocks() if block.blockFormat().headingLevel())
        places = zip(self.page.passages, headings, strict=False)
        block = next((block for passage, block in places if passage.anchor == anchor), None)
        marked = [(*span, colours().warning) for span in spans(self.toPlainText(), query)]
        top = 0
        if block and block.position():
            end = block.position() + block.length() - 1
            marked.insert(0, (block.position(), end, colours().highlight))
            layout = self.document().documentLayout()
            layout.documentSize()  # lays all of it out, so that the scroll bar has its range
            top = round(layout.blockBoundingRect(block).top()) - _MARGIN // 2
        self.setExtraSelections([self._mark(*one) for one in marked])
        self.verticalScrollBar().setValue(top)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Not at once: a new picture can itself bring a scroll bar, and so this event."""
        super().resizeEvent(event)
        if self._room() != self._pictures_room:
            QTimer.singleShot(0, self, self._fit_pictures)

    def _room(self) -> int:
        return max(self.width() - self.verticalScrollBar().sizeHint().width() - 2 * _MARGIN - 6, 99)

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _cursor(self, start: int, end: int) -> QTextCursor:
        cursor = QTextCursor(self.document())
        cursor.setPosition(start)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _mark(self, start: int, end: int, colour: str) -> QTextEdit.ExtraSelection:
        mark = QTextEdit.ExtraSelection()
        mark.cursor = self._cursor(start, end)
        mark.format.setBackground(QColor(colour))
        return mark

    def _space_out(self) -> None:
        for block in self._blocks():
            if block.blockFormat().headingLevel() and block.position():
                spaced = QTextBlockFormat()
                spaced.setTopMargin(_MARGIN)
                spaced.setBottomMargin(4)
                QTextCursor(block).mergeBlockFormat(spaced)

    def _shade_tables(self) -> None:
        for table in self.document().rootFrame().childFrames():
            if not isinstance(table, QTextTable):
                continue
            whole = table.format()
            whole.setBorder(0)
            whole.setCellSpacing(0)
            whole.setCellPadding(5)
            whole.setTopMargin(6)
            whole.setBottomMargin(6)
            whole.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
            table.setFormat(whole)
            for row, column in product(range(0, table.rows(), 2), range(table.columns())):
                cell = table.cellAt(row, column)
                shaded = cell.format()
                shaded.setBackground(QColor(colours().window if row else colours().note))
                cell.setFormat(shaded)

    def _fit_pictures(self) -> None:
        """They stand beside their page. Qt would scale them coarsely."""
        self._pictures_room = self._room()
        for found in re.finditer("\ufffc", self.toPlainText()):
            cursor = self._cursor(*found.span())
            if self.page and (shown := cursor.charFormat().toImageFormat()).isValid():
                picture = QImage(str((DOCS / self.page.name).parent / shown.name()))
                width = min(self._room(), picture.width())
                pixels = round(width * self.devicePixelRatioF())
                picture = picture.scaledToWidth(pixels, Qt.TransformationMode.SmoothTransformation)
                kind = QTextDocument.ResourceType.ImageResource
                self.document().addResource(kind, QUrl(shown.name()), picture)
                shown.setWidth(width)
                cursor.setCharFormat(shown)


def _linked(page: ManualPage) -> str:
    """A law's name in bold leads to its page; a link that would need the network is plain text."""
    source = LINK.sub(
        lambda link: link[0] if link[1] or target_of(link[3], page.name) else link[2], page.source
    )
    laws = {say(law.title): key for key, law in LAWS.items()}

    def link(bold: re.Match[str]) -> str:
        key = laws.get(" ".join(bold[1].split()))
        return f"[{bold[0]}](law:{key})" if key else bold[0]

    return re.sub(r"\*\*([^*]+)\*\*", link, source)
