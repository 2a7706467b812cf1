"""The manual stays true to the program: its warnings, its tabs, its controls and its links."""

import ast
import functools
import re
from pathlib import Path

import pytest

from gmdesk.core.laws import LAWS
from gmdesk.text.catalogue import catalogue
from gmdesk.text.translation import LANGUAGES, phrasebook
from gmdesk.ui.manual.pages import LINK, guide, passages_of
from gmdesk.ui.pages.registry import TITLES

ROOT = Path(__file__).parents[1]

NEVER_WARNINGS = """
ages.carried_on ages.headline_curve ages.headline_points ages.headline_rates ages.headline_sums
ages.open_spread cli.in-standard cli.no-companion cli.no-exposure editor.header_shape
editor.keys_shape fits.high fits.low measure.corrected measure.heading measure.name quality.lacking
quality.no_zigzag quality.singles_elsewhere quality.zigzag scope.units uncertainty.unbounded
verdict.close verdict.close_but_for_chance window.cancelled fits.frame fits.frame-by-year
"""
"""Notes and refusals whose code is passed about, so that the source does not show their level."""
RAISED = {
    "analyses/life_table/calculation.py": "measure.assumed",
    "analyses/trends/section.py": "trends.not_comparable",
}
"""Where a note or a refusal is turned into a warning, and which."""


def nodes_of_files(having):
    for path in (ROOT / "gmdesk").rglob("*.py"):
        text = path.read_text(encoding="utf-8")
        if path.name != "sentences.py" and having(text):
            yield path.relative_to(ROOT / "gmdesk").as_posix(), list(ast.walk(ast.parse(text)))


def calls(nodes, *names):
    return [n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") in names]


@functools.cache
def possible_warnings():
    """Every code, but for those that are seen to be given to `note` or `Refusal` alone."""
    codes, calm, doubtful = set(catalogue()), set(), set()
    for _, nodes in nodes_of_files(lambda text: codes & set(text.split('"'))):
        given = [
            part for call in calls(nodes, "note", "Refusal") for part in ast.walk(call.args[0])
        ]
        compared = [part for n in nodes if isinstance(n, ast.Compare) for part in ast.walk(n)]
        others = set(nodes) - {*given, *compared}
        calm |= {node.value for node in given if isinstance(node, ast.Constant)}
        doubtful |= {node.value for node in others if isinstance(node, ast.Constant)}
    return codes - (calm - doubtful)


def topics(language):
    return [t for page in guide(language) for passage in page.passages for t in passage.topics]


def controls(page):
    """What a page has in bold. A path through menus is split at its > signs."""
    bold = (" ".join(words.split()) for words in re.findall(r"\*\*([^*]+)\*\*", page.source))
    return [name for path in bold for name in path.split(" > ")]


def as_named(text):
    """The manual writes N for a count, and X for any other blank."""
    return (
        re.sub(r"\{[^}]*\}", "X", re.sub(r"\{(count|n)\}", "N", text))
        .replace("&", "")
        .removeprefix("▸ ")
    )


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_warning_has_a_remedy(language):
    (page,) = (page for page in guide(language) if page.name.endswith("warnings.md"))
    remedied = {t for passage in page.passages if len(passage.text) > 30 for t in passage.topics}
    wanted = (possible_warnings() - set(NEVER_WARNINGS.split())) | set(RAISED.values())
    assert sorted(wanted - remedied) == [], f"add them to the topics of docs/{page.name}"
    assert sorted(remedied - set(catalogue())) == ["refusal"]


def test_the_exceptions_are_current():
    assert set(NEVER_WARNINGS.split()) <= possible_warnings()
    raising = {
        name
        for name, nodes in nodes_of_files(lambda text: '"warning"' in text)
        for node in calls(nodes, "replace", "Message")
        if "'warning'" in ast.unparse(node)
    }
    assert raising == {*RAISED, "core/messages.py"}


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_tab_has_one_passage_and_every_page_is_listed(language):
    found = topics(language)
    tabs = {topic.removeprefix("tab:") for topic in found if topic.startswith("tab:")}
    assert tabs == {*TITLES, "start", "older-ages"}
    assert len(found) == len(set(found)) and found == topics("en")
    files = (ROOT / "docs" / "guide" / language).glob("*.md")
    assert {file.name for file in files} == {Path(page.name).name for page in guide("en")}


def test_every_law_is_said_to_suit_some_data():
    (page,) = (page for page in guide("en") if page.name.endswith("laws.md"))
    assert {law.title for law in LAWS.values()} <= set(controls(page))


@pytest.mark.parametrize("language", [one for one in LANGUAGES if one != "en"])
def test_controls_are_named_as_the_window_names_them(language):
    """Each page names the same controls, in the same order, in every language."""
    names, wrong = {}, []
    for (_, english), forms in phrasebook(language).forms.items():
        names.setdefault(as_named(english), set()).update(map(as_named, forms))
    for original, page in zip(guide("en"), guide(language), strict=True):
        assert len(original.passages) == len(page.passages), page.name
        for english, written in zip(controls(original), controls(page), strict=True):
            if written not in names.get(english, ()):
                wrong.append(f"{page.name}: {english} is {names.get(english)}, not {written}")
    assert wrong == []


def test_every_relative_link_resolves():
    broken = []
    for page in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
        text = re.sub(r"`[^`\n]+`", "", page.read_text(encoding="utf-8"))
        for link in (link for _, _, link in LINK.findall(text) if "://" not in link):
            path, _, anchor = link.partition("#")
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.relative_to(ROOT)}: {link}")
    assert broken == []


def anchors(path):
    return {passage.anchor for passage in passages_of(path.read_text(encoding="utf-8"))}


def test_timings_stand_only_in_the_benchmarks():
    pages = (page for page in (ROOT / "docs").rglob("*.md") if page.name != "benchmarks.md")
    timing = re.compile(r"(?<!every )\b\d[\d.]* m?s\b|times as fast")
    assert [page.name for page in pages if timing.search(page.read_text(encoding="utf-8"))] == []
