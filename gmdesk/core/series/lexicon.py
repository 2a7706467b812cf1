"""The words of published tables, from a file for each language under resources/vocabulary."""

import functools
import tomllib
from typing import Any

from gmdesk.resources import FOLDER


@functools.cache
def _languages() -> list[dict[str, Any]]:
    files = sorted((FOLDER / "vocabulary").glob("*.toml"))
    return [tomllib.loads(file.read_text(encoding="utf-8")) for file in files]


def lists(concept: str) -> list[list[str]]:
    """Each language's patterns for a concept such as "keys.men"."""
    table, name = concept.split(".")
    found = [own for language in _languages() if (own := language.get(table, {}).get(name))]
    if not found:
        raise KeyError(concept)
    return found


def words(*concepts: str) -> str:
    """A regular expression for these concepts in any language, to be matched on folded text."""
    patterns = (pattern for concept in concepts for own in lists(concept) for pattern in own)
    return f"(?:{'|'.join(dict.fromkeys(patterns))})"
