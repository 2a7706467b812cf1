"""Tab goes through controls as they are read, whenever and in whatever order they were made."""

import functools
import itertools
from collections.abc import Iterator, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QWidget


def follow_layout(window: QWidget) -> None:
    for first, second in itertools.pairwise(_stops(window)):
        QWidget.setTabOrder(first, second)


def next_pane(panes: Sequence[QWidget]) -> None:
    """Give the focus to the pane after the one that has it. Tab cannot leave a grid."""
    focus = QApplication.focusWidget()
    inside = (i for i, pane in enumerate(panes) if focus and pane.isAncestorOf(focus))
    start = next(inside, -1) + 1
    for pane in (*panes[start:], *panes[:start]):
        if stop := pane.focusProxy() or next(_stops(pane), None):
            stop.setFocus(Qt.FocusReason.TabFocusReason)
            return


def _stops(parent: QWidget) -> Iterator[QWidget]:
    children = [
        child
        for child in parent.children()
        if isinstance(child, QWidget) and child.isVisible() and not child.isWindow()
    ]
    for child in sorted(children, key=functools.cmp_to_key(_reading_order)):
        takes_tab = child.focusPolicy() & Qt.FocusPolicy.TabFocus
        if takes_tab and not child.focusProxy():
            yield child
        else:
            yield from _stops(child)


def _reading_order(first: QWidget, second: QWidget) -> int:
    one, other = first.geometry(), second.geometry()
    side_by_side = one.top() < other.bottom() and other.top() < one.bottom()
    return one.left() - other.left() if side_by_side else one.top() - other.top()
