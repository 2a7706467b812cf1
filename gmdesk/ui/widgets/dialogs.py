"""Message boxes, which show text as it is, and questions about files."""

import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from gmdesk.text.words import tr

Icon = QMessageBox.Icon
Role = QMessageBox.ButtonRole


def data_folder(name: str) -> Path:
    """A folder of the application's own, on this machine and not in a roaming profile."""
    place = QStandardPaths.StandardLocation.AppLocalDataLocation
    return Path(QStandardPaths.writableLocation(place)) / name


def documents_folder() -> Path:
    folder = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(folder) if os.path.isdir(folder) else Path.home()


def work_in(window: QWidget, folder: Path) -> None:
    """Where this window offers to save a file that has no folder of its own."""
    window.setProperty("folder", str(folder))


def file_stem(text: str) -> str:
    """A name that every system allows for a file."""
    words = re.sub(r'[\\/:*?"<>|·\x00-\x1f]', " ", text).split()
    return " ".join(words)[:80].strip(". ") or "gmdesk"


def tell(parent: QWidget, text: str, icon: Icon = Icon.Warning) -> None:
    box = _box(parent, text, icon)
    box.addButton(QMessageBox.StandardButton.Ok)
    box.exec()
    box.deleteLater()


def ask(parent: QWidget, text: str, yes: str, no: str, neither: str) -> bool | None:
    """Enter is `yes` and Escape is `neither`, which gives None. An empty `no` is not offered."""
    box = _box(parent, text, Icon.Question)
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


def file_to_save(parent: QWidget, title: str, stem: Path, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` names each suffix. The path always ends in one, so it is never a file of another."""
    # Never the working directory: from the Start menu it may be the program's own hidden folder.
    stem = Path(parent.window().property("folder") or documents_folder()) / stem
    filters = {f"{name} (*{suffix})": suffix for suffix, name in kinds.items()}
    usual = next(iter(kinds))
    suggested = str(stem) + usual * (len(kinds) == 1)
    chosen, kind = QFileDialog.getSaveFileName(parent, title, suggested, ";;".join(filters))
    if not chosen or chosen.lower().endswith(tuple(kinds)):
        return Path(chosen) if chosen else None
    path = Path(chosen + filters.get(kind, usual))  # which the dialog did not ask about
    question = tr("“{name}” already exists. Replace it?", name=path.name)
    if path.exists() and not ask(parent, question, tr("Replace"), "", tr("Cancel")):
        return None
    return path


def _box(parent: QWidget, text: str, icon: Icon) -> QMessageBox:
    box = QMessageBox(icon, "gmdesk", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box
