"""The window's language, and the marks of its numbers."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from gmdesk.text.numbers import marks
from gmdesk.text.translation import LANGUAGES, install

_installed: list[QTranslator] = []


def system_language() -> str:
    spoken = (tag.split("-")[0] for tag in QLocale.system().uiLanguages())
    return next((language for language in spoken if language in LANGUAGES), "en")


def apply_language(choice: str, decimal: str = "system") -> None:
    """`choice` is a language or `system`; `decimal` is `point`, `comma` or `system`.

    Numbers follow the region and not the language: Mexico writes 0.5 and Chile 0,5.
    """
    language = choice if choice in LANGUAGES else system_language()
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    install(language)
    qts = QTranslator()
    if qts.load(f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        QCoreApplication.installTranslator(qts)
        _installed.append(qts)

    locale = QLocale()
    marks.decimal = {"point": ".", "comma": ","}.get(decimal, locale.decimalPoint())
    regional = marks.decimal == locale.decimalPoint() and locale.language() != QLocale.Language.C
    marks.thousands = locale.groupSeparator() if regional else "\N{NO-BREAK SPACE}"
