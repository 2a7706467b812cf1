"""Translations, from gettext's .po files: a folder for each language, a file for each subject."""

import functools
import gettext
import numbers
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from gmdesk.resources import FOLDER

LANGUAGES = {"en": "English", "es": "Español"}
PLURAL_FORMS = {"en": "n != 1", "es": "n != 1"}
"""Which form a count takes, in gettext's notation."""


@dataclass(frozen=True)
class Phrasebook:
    """`forms` maps (context, English) to the translation, or to its singular and plurals."""

    language: str
    forms: Mapping[tuple[str, str], tuple[str, ...]]
    form_of: Callable[[int], int]


def folder_of(language: str) -> Path:
    return FOLDER / "translations" / language


@functools.cache
def phrasebook(language: str) -> Phrasebook:
    forms: dict[tuple[str, str], tuple[str, ...]] = {}
    for path in sorted(folder_of(language).glob("*.po")):
        import polib

        for entry in polib.pofile(str(path), encoding="utf-8").translated_entries():
            plurals = tuple(text for _, text in sorted(entry.msgstr_plural.items()))
            forms[entry.msgctxt or "", entry.msgid] = plurals or (entry.msgstr,)
    for (_, english), found in list(forms.items()):
        forms.setdefault(("", english), found)  # a project saves a term without its context
    return Phrasebook(language, forms, gettext.c2py(PLURAL_FORMS[language]))


_installed = phrasebook("en")


def install(language: str) -> None:
    """Word everything in this language from now on."""
    global _installed
    _installed = phrasebook(language)


def language() -> str:
    return _installed.language


def translate(english: str, plural: str = "", context: str = "", count: object = None) -> str:
    forms = _installed.forms.get((context, english)) or (str(english), plural)
    if not plural or count is None:
        return forms[0]
    if isinstance(count, tuple | list):
        count = len(count)
    if not isinstance(count, numbers.Real) or not float(count).is_integer():
        return forms[-1]  # 1.5 years, or a range of cells
    return forms[min(_installed.form_of(int(float(count))), len(forms) - 1)]
