"""Light and dark colours. Traces differ in dash and marker too, so they survive greyscale print."""

import contextlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication


@dataclass(frozen=True)
class Colours:
    window: str
    base: str
    alternate: str
    text: str
    muted: str
    line: str
    accent: str
    on_accent: str
    note: str
    """Backgrounds, like the next four."""
    warning: str
    error: str
    highlight: str
    edited: str
    grades: Mapping[str, str]
    """The colour of each verdict."""
    traces: tuple[str, ...]
    """Okabe and Ito's palette, which colour-blind readers can tell apart."""


LIGHT = Colours(
    window="#f3f4f6",
    base="#ffffff",
    alternate="#f7f8fa",
    text="#1c2128",
    muted="#5b6470",
    line="#d3d8df",
    accent="#0069a5",
    on_accent="#ffffff",
    note="#e7eef5",
    warning="#fff1cc",
    error="#fde0dc",
    highlight="#d8ebf9",
    edited="#fff1cc",
    grades={"good": "#009e73", "fair": "#e69f00", "poor": "#c0392b"},
    traces=("#222222", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#777777"),
)
DARK = Colours(
    window="#25282d",
    base="#1a1c20",
    alternate="#202328",
    text="#e6e8eb",
    muted="#a3abb5",
    line="#434952",
    accent="#56b4e9",
    on_accent="#10151a",
    note="#2d3640",
    warning="#4a3d17",
    error="#562a27",
    highlight="#1f3c52",
    edited="#4a3d17",
    grades={"good": "#19c08f", "fair": "#f0c242", "poor": "#ff6b5b"},
    traces=("#eeeeee", "#56b4e9", "#f07f28", "#19c08f", "#e093be", "#f0e442", "#3d8fd1", "#aaaaaa"),
)

_current = LIGHT


def colours() -> Colours:
    return _current


@contextlib.contextmanager
def on_white() -> Iterator[None]:
    """The light colours for a while, whatever the theme."""
    global _current
    before, _current = _current, LIGHT
    try:
        yield
    finally:
        _current = before


def apply_theme(choice: str) -> None:
    """`choice` is system, light or dark."""
    global _current
    hints = QGuiApplication.styleHints()
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints.setColorScheme(schemes.get(choice, Qt.ColorScheme.Unknown))
    dark = schemes.get(choice, hints.colorScheme()) == Qt.ColorScheme.Dark
    c = _current = DARK if dark else LIGHT
    palette = QPalette(QColor(c.window), QColor(c.window))
    role = QPalette.ColorRole
    text_roles = (role.Text, role.WindowText, role.ButtonText, role.ToolTipText)
    for roles, colour in (
        (text_roles, c.text),
        ((role.Base, role.ToolTipBase), c.base),
        ((role.AlternateBase,), c.alternate),
        ((role.Highlight, role.Link, role.LinkVisited, role.Accent), c.accent),
        ((role.HighlightedText,), c.on_accent),
        ((role.PlaceholderText,), c.muted),
        ((role.Mid,), c.line),
    ):
        for one in roles:
            palette.setColor(one, QColor(colour))
    for one in text_roles:
        palette.setColor(QPalette.ColorGroup.Disabled, one, QColor("#8b929b"))
    if QApplication.style().name() != "fusion":
        QApplication.setStyle("Fusion")
    QApplication.setPalette(palette)
    # Fusion outlines a tick box in a darker shade of the window, which on dark cannot be seen.
    palette.setColor(role.Window, QColor(c.muted if dark else c.window))
    QApplication.setPalette(palette, "QCheckBox")  # type: ignore[arg-type]
