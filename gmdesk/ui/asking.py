"""Questions to the user about files."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from gmdesk.report.words import tr

Role = QMessageBox.ButtonRole


def data_folder(name: str) -> Path:
    """A folder of the application's own, on this machine and not in a roaming profile."""
    place = QStandardPaths.StandardLocation.AppLocalDataLocation
    return Path(QStandardPaths.writableLocation(place)) / name


def ask(parent: QWidget, text: str, yes: str, no: str, neither: str) -> bool | None:
    """Enter is `yes` and Escape is `neither`, which gives None. An empty `no` is not offered."""
    box = QMessageBox(QMessageBox.Icon.Question, "gmdesk", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    agree = box.addButton(yes, Role.AcceptRole)
    refuse = box.addButton(no, Role.DestructiveRole) if no else None
    box.setEscapeButton(box.addButton(neither, Role.RejectRole))
    box.setDefaultButton(agree)
    box.exec()
    clicked = box.clickedButton()
    box.deleteLater()
    return True if clicked is agree else False if refuse and clicked is refuse else None


def file_to_open(parent: QWidget, title: str, folder: Path, kinds: Sequence[str]) -> Path | None:
    filters = ";;".join([*kinds, tr("All files") + " (*)"])
    chosen, _ = QFileDialog.getOpenFileName(parent, title, str(folder), filters)
    return Path(chosen) if chosen else None


def file_to_save(parent: QWidget, title: str, suggested: Path, kind: str) -> Path | None:
    """The path always ends as `suggested` does, so that it is never that of a workbook."""
    suffix = suggested.suffix
    chosen, _ = QFileDialog.getSaveFileName(parent, title, str(suggested), f"{kind} (*{suffix})")
    if not chosen or chosen.lower().endswith(suffix):
        return Path(chosen) if chosen else None
    path = Path(chosen + suffix)
    question = tr("“{name}” already exists. Replace it?", name=path.name)
    if path.exists() and not ask(parent, question, tr("Replace"), "", tr("Cancel")):
        return None
    return path
