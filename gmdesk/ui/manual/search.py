"""Searching the manual, whatever the accents and capitals."""

import functools
import re
from collections.abc import Iterable
from dataclasses import dataclass

from gmdesk.core.folding import fold
from gmdesk.text.catalogue import catalogue
from gmdesk.text.translation import language, translate
from gmdesk.ui.manual.pages import ManualPage, Passage

_IN_HEADING, _IN_TITLE, _AS_TYPED, _MOST_IN_TEXT = 6, 2, 5, 3
"""What a word adds to a passage's rank, by where it stands."""
_SHORTEST_STEM = 4


@dataclass(frozen=True)
class Hit:
    page: ManualPage
    passage: Passage


def search(pages: Iterable[ManualPage], query: str) -> list[Hit]:
    """The passages that have every word, the best first.

    A remedy is also found by the words of the warnings that it answers.
    """
    words, ranked = _patterns(query), []
    for page in pages if words else ():
        for passage in page.passages:
            heading, title = fold(passage.heading), fold(page.title)
            text = _searched(passage, language())
            ranks = [
                _IN_HEADING * bool(word.search(heading))
                + _IN_TITLE * bool(word.search(title))
                + min(len(word.findall(text)), _MOST_IN_TEXT)
                for word in words
            ]
            if all(ranks):
                whole = _AS_TYPED * (fold(query) in f"{heading} {text}")
                ranked.append((sum(ranks) + whole, Hit(page, passage)))
    return [hit for _, hit in sorted(ranked, key=lambda pair: -pair[0])]


def spans(text: str, query: str) -> list[tuple[int, int]]:
    """Where each word of `text` that matches starts and ends. Particles are passed over."""
    words = _patterns(" ".join(word for word in query.split() if len(word) > 2) or query)
    found = re.finditer(r"\w+", text)
    return [one.span() for one in found if any(word.match(fold(one[0])) for word in words)]


def _patterns(query: str) -> list[re.Pattern[str]]:
    """A word matches those that begin with it, and a plural matches its singular."""
    words = re.findall(r"[^\W\d_]+\d*|\d+", fold(query))
    if any(not word.isdigit() for word in words):  # a warning is quoted with its own figures
        words = [word for word in words if not word.isdigit()]
    stems = (re.sub(rf"(?<=\w{{{_SHORTEST_STEM}}})e?s$", "", word) for word in words)
    return [re.compile(rf"\b{re.escape(stem)}") for stem in stems]


@functools.cache
def _searched(passage: Passage, tongue: str) -> str:
    known = _wordings(tongue)
    return fold(" ".join([passage.text, *(known.get(topic, "") for topic in passage.topics)]))


@functools.cache
def _wordings(tongue: str) -> dict[str, str]:
    """By code, without their blanks. `tongue` is the installed language, as the cache's key."""
    return {
        code: re.sub(r"\{[^}]*\}", " ", translate(term, term.plural, term.context))
        for code, term in catalogue().items()
    }
