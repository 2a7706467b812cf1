"""Every sentence has its wording and its Spanish."""

import ast
import re
import string
from pathlib import Path

import pytest
from PySide6.QtCore import QTranslator

import gmdesk
from gmdesk.text.catalogue import catalogue
from gmdesk.text.translation import LANGUAGES, phrases, source_file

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


ENGLISH = {text for _, text, _ in literals("tr", "Term")}


@pytest.mark.parametrize("language", OTHERS)
def test_nothing_is_untranslated(language):
    assert len(ENGLISH) > 500
    assert sorted(ENGLISH - phrases(language).keys()) == []


@pytest.mark.parametrize("language", OTHERS)
def test_translations_keep_their_blanks(language):
    assert [text for text, new in phrases(language).items() if blanks(text) != blanks(new)] == []


@pytest.mark.parametrize("language", OTHERS)
def test_the_compiled_file_is_up_to_date(qapp, language):
    compiled = QTranslator()
    assert compiled.load(str(source_file(language).with_suffix(".qm")))
    assert [t for t, new in phrases(language).items() if compiled.translate("", t) != new] == []


def test_every_message_has_a_wording_with_the_values_that_it_is_given():
    wrong = []
    for path, code, call in literals("note", "warning", "Refusal"):
        given = {keyword.arg for keyword in call.keywords}
        needed = {name for name, _ in blanks(catalogue().get(code, "{no wording}"))}
        if code not in catalogue() or not (None in given or needed <= given):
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
