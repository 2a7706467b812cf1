"""Message boxes that show text as it is."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

Button = QMessageBox.StandardButton


def complain(
    parent: QWidget, text: str, buttons: Button = Button.Ok, names: dict[Button, str] | None = None
) -> Button:
    box = QMessageBox(QMessageBox.Icon.Warning, "gmdesk", text, buttons, parent)
    for button, name in (names or {}).items():
        box.button(button).setText(name)
    return _show(box)


def inform(parent: QWidget, text: str) -> None:
    _show(QMessageBox(QMessageBox.Icon.Information, "gmdesk", text, Button.Ok, parent))


def _show(box: QMessageBox) -> Button:
    box.setTextFormat(Qt.TextFormat.PlainText)
    answer = Button(box.exec())
    box.deleteLater()
    return answer
