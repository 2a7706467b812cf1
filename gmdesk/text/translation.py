"""Translations for front ends that do not load Qt, read from Qt Linguist's own source files."""

from pathlib import Path
from xml.etree import ElementTree

from gmdesk.resources import FOLDER
from gmdesk.text.words import set_translator

LANGUAGES = {"en": "English", "es": "Español"}


def source_file(language: str) -> Path:
    return FOLDER / "translations" / f"gmdesk_{language}.ts"


def phrases(language: str) -> dict[str, str]:
    """The finished translations, by their English."""
    if language == "en":
        return {}
    return {
        message.findtext("source", ""): translation.text
        for message in ElementTree.parse(source_file(language)).iter("message")
        for translation in message.iter("translation")
        if translation.text and not translation.get("type")
    }


def install(language: str) -> None:
    """Word everything in this language from now on."""
    known = phrases(language)
    set_translator(lambda english: known.get(english, str(english)))
