"""Every sentence has its wording and its Spanish."""

import argparse
import ast
import dataclasses
import re
import runpy
import string
from pathlib import Path

import pytest

import gmdesk
from gmdesk.cli import argparse_words, main
from gmdesk.core.messages import Term, note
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


def keywords(call):
    return {keyword.arg: getattr(keyword.value, "value", None) for keyword in call.keywords}


def blanks(text):
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("language", OTHERS)
def test_nothing_is_untranslated(language):
    tool = runpy.run_path(str(PACKAGE.parent / "packaging" / "translations.py"))
    assert len(tool["subjects"]()) > 500
    assert tool["untranslated"](language) == []


@pytest.mark.parametrize("language", OTHERS)
def test_translations_keep_their_blanks(language):
    """Each form has those of its English form, so a singular may leave out its count."""
    forms = phrasebook(language).forms
    for _, english, call in literals("tr", "Term"):
        named = keywords(call)
        originals = [english, named["plural"]] if "plural" in named else [english]
        translations = forms[named.get("context", ""), english]
        assert [blanks(form) for form in translations] == [blanks(one) for one in originals], (
            english
        )


def test_a_count_of_things_has_a_plural():
    """Or else it cannot be 1, and is listed here with the reason."""
    never_one = (
        "There are {count} series here",  # more than a limit
        "two to {most} series",
        "up to {most} values",
        "more than {most} years",
        "more than {limit} ",
        "tested up to {years} years",  # a constant
        "For all {count} listed",  # offered for two or more
        "total of these {count} places",
        "of the {count} fits",
        "Of the {weak} fits",  # more than a limit
        "needs {needed} points",  # at least two
        "where {needed} are needed",
        "The {pivots} pivots",
        "{groups} equal groups",
        "and {count} have that name",
        "{count} more.",  # no noun to agree
    )
    things = "series|[a-z]{2,}[^suy]s|have|are"
    counting = re.compile(rf"\{{(\w+)\}} (?:more |listed |equal |filled )?(?:{things})\b")
    names = "name law method key place label cell estimator column first last text keys title"
    names += " age b x0 version"  # none of these is a count
    lacking = [
        (path, english)
        for path, english, call in literals("tr", "Term")
        if "plural" not in keywords(call)
        and set(counting.findall(english)) - set(names.split())
        and not any(part in english for part in never_one)
    ]
    assert lacking == []


def test_a_plural_is_given_the_value_that_chooses_it():
    for path, english, call in literals("tr"):
        assert "plural" not in keywords(call) or "count" in keywords(call), (path, english)
    known = catalogue()
    for path, code, call in literals("note", "warning", "Refusal"):
        if known[code].plural:
            assert {known[code].counted, None} & keywords(call).keys(), (path, code)


@pytest.mark.parametrize(
    ("message", "english", "spanish"),
    [
        (note("step.left_out", labels=("5-9",)), "This row was", "Esta fila se excluyó"),
        (note("step.left_out", labels=("0-4", "5-9")), "These rows were", "Estas filas se"),
        (note("step.regrouped", width=1.0), "of 1 year.", "de 1 año."),
        (note("step.regrouped", width=1.5), " years.", " años."),
        (note("step.spread", count=float("nan")), "were spread", "prorratearon"),
    ],
)
def test_a_list_or_any_named_value_chooses_the_form(monkeypatch, message, english, spanish):
    for language, expected in (("en", english), ("es", spanish)):
        monkeypatch.setattr(translation, "_installed", phrasebook(language))
        assert expected in say(message)


def test_the_spanish_keeps_to_its_glossary():
    """docs/developers/translating.md gives the words to use."""
    avoided = re.compile(
        r"[“”]|[\d}] %|\bgráficos?\b|\westá\b|tablas? de vida|logito|\bconteos?\b|\bañad"
        r"|\bpuls[ea]\b|fichero|ordenador"
        r"|\bpegar una tabla|^estado$|\b(tú|tus?|puedes|elige una|haz)\b",
        re.IGNORECASE,
    )
    forms = phrasebook("es").forms.values()
    assert [form for some in forms for form in some if avoided.search(form)] == []


def test_argparse_speaks_spanish_only_while_we_parse(monkeypatch, capsys):
    monkeypatch.setattr(translation, "_installed", phrasebook("en"))
    source = Path(argparse.__file__).read_text(encoding="utf-8")
    assert [phrase for phrase in argparse_words.WORDS if phrase not in source] == []
    assert main(["fit", "--lang", "es", "--help"]) == 0
    shown = capsys.readouterr().out
    assert shown.startswith("uso: gmdesk fit") and "\nopciones:" in shown
    assert main(["fit", "--lang", "es"]) == 2
    assert "faltan estos argumentos: FILE" in capsys.readouterr().err
    assert argparse.ArgumentParser(prog="other").format_usage().startswith("usage: ")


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
