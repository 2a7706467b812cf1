"""Every sentence has its wording and its Spanish."""

import ast
import dataclasses
import re
import runpy
import string
from pathlib import Path

import pytest

import gmdesk
from gmdesk.core.messages import Term
from gmdesk.text import translation
from gmdesk.text.catalogue import catalogue
from gmdesk.text.translation import LANGUAGES, phrasebook
from gmdesk.text.words import say, tr

PACKAGE = Path(gmdesk.__file__).parent
OTHERS = sorted(LANGUAGES.keys() - {"en"})
CALLS = [
    (path.relative_to(PACKAGE).as_posix(), getattr(node.func, "id", "") or node.func.attr, node)
    for path in sorted(PACKAGE.rglob("*.py"))
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name | ast.Attribute)
]


def literals(*functions):
    for path, name, call in CALLS:
        first = call.args[0] if call.args else None
        if name in functions and isinstance(first, ast.Constant) and first.value:
            yield path, first.value, call


def blanks(text):
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("language", OTHERS)
def test_nothing_is_untranslated(language):
    tool = runpy.run_path(str(PACKAGE.parent / "packaging" / "translations.py"))
    assert len(tool["subjects"]()) > 500
    assert tool["untranslated"](language) == []


@pytest.mark.parametrize("language", OTHERS)
def test_translations_keep_their_blanks(language):
    """A singular may leave out its count."""
    for (_, english), forms in phrasebook(language).forms.items():
        optional = {blank for blank in blanks(forms[-1]) if blank[0] == "count" and forms[1:]}
        assert all(blanks(form) | optional == blanks(english) | optional for form in forms), english


def test_a_count_chooses_the_form_and_a_context_the_word(monkeypatch):
    forms = {("", "{count} row"): ("{count} fila", "{count} filas")}
    forms |= {("", "State"): ("Estado",), ("of a fit", "State"): ("Resultado",)}
    spanish = dataclasses.replace(phrasebook("es"), forms=forms)
    for book, rows, states in (
        (phrasebook("en"), ["0 rows", "1 row", "2 rows"], ["State", "State"]),
        (spanish, ["0 filas", "1 fila", "2 filas"], ["Estado", "Resultado"]),
    ):
        monkeypatch.setattr(translation, "_installed", book)
        assert [tr("{count} row", plural="{count} rows", count=n) for n in range(3)] == rows
        assert [say(Term("State")), say(Term("State", context="of a fit"))] == states


def test_every_message_has_a_wording_with_the_values_that_it_is_given():
    wrong, known = [], catalogue()
    for path, code, call in literals("note", "warning", "Refusal"):
        given = {keyword.arg for keyword in call.keywords}
        needed = {name for name, _ in blanks(known.get(code, "{no wording}"))}
        if code not in known or not (None in given or needed <= given):
            wrong.append((path, code))
    assert wrong == []


def test_no_text_reaches_a_widget_without_being_translated():
    showing = "setText setToolTip setWindowTitle setPlaceholderText setAccessibleName addAction"
    showing += " addMenu QPushButton QCheckBox QRadioButton QLabel QAction label hint heading"
    bare = [
        (path, text)
        for path, text, _ in literals(*showing.split())
        if path.startswith("ui/") and re.search("[a-z]{3}", text) and text != "gmdesk"
    ]
    assert bare == []
