"""On Windows the offscreen platform has no fonts, and draws each letter as a wide box."""

import os
from pathlib import Path

from PySide6.QtGui import QFont, QFontDatabase, QFontMetrics
from PySide6.QtWidgets import QApplication


def provide_fonts():
    """Load the font that a real window would have there, and do nothing elsewhere."""
    width = QFontMetrics(QApplication.font()).horizontalAdvance
    if width("i") < width("W") or "WINDIR" not in os.environ:
        return
    files = sorted(Path(os.environ["WINDIR"], "Fonts").glob("segoeui*.ttf"))
    regular, *_ = [QFontDatabase.addApplicationFont(str(file)) for file in files]
    QApplication.setFont(QFont(QFontDatabase.applicationFontFamilies(regular)[0], 9))
