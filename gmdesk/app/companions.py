"""The series that go with those being fitted: a standard, or the population behind deaths."""

import os
import re
from collections.abc import Sequence

from gmdesk.app.selection import Source, matching, some_names
from gmdesk.core.folding import fold
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Series
from gmdesk.files.export.saving import same_file
from gmdesk.text.words import say

_DEATHS = re.compile(r"\b(deaths?|defunciones|muertes|fallecid[oa]s|obitos|mortes|dx)\b")
_POPULATION = re.compile(
    r"\b(pop|pob|population|poblacion|populacao|exposures?|exposicion|exposicao|expuestos|"
    r"person[- ]years)\b"
)
_RATES = re.compile(r"\b(rates?|tasas?|taxas?|per|por (1\d*|mil))\b")


def named(series: Sequence[Series], text: str) -> list[Series]:
    """Those that have the text as a whole part of their name, or failing that anywhere in it."""
    found = matching(series, [text])
    exact = [one for one in found if any(fold(say(part)) == fold(text) for _, part in one.keys)]
    return exact or found


def nearest(anchor: Series, candidates: Sequence[Series], text: str) -> Series:
    """The one candidate that has the most in common with `anchor`."""
    parts = {part for _, part in anchor.keys}
    scores = [
        (sum(part in parts for _, part in one.keys), one.sheet == anchor.sheet)
        for one in candidates
    ]
    top = max(scores)
    best = [one for one, score in zip(candidates, scores, strict=True) if score == top]
    if len(best) > 1:
        raise Refusal("cli.ambiguous", text=text, names=some_names(best))
    return best[0]


def without(chosen: Sequence[Series], others: Sequence[Series], text: str) -> list[Series]:
    """A standard or a population is not itself fitted."""
    gone = {(one.book, one.id) for one in others}
    rest = [one for one in chosen if (one.book, one.id) not in gone]
    if not rest:
        raise Refusal("cli.only-companion", text=text)
    return rest


def find_standard(
    source: Source, chosen: Sequence[Series], text: str, decimal: str | None
) -> tuple[Source, Series, list[Series]]:
    """The standard, the file that it is in, and the series that are left to fit."""
    if not os.path.isfile(text):
        candidates = named(on_same_axis(source, chosen), text)
        if not candidates:
            raise Refusal("cli.no-standard", text=text)
        rest = without(chosen, candidates, text)
        return source, nearest(rest[0], candidates, text), rest
    if same_file(text, source.path):
        candidates = without(on_same_axis(source, chosen), chosen, text)
    else:
        source = Source(text, decimal=decimal)
        candidates = on_same_axis(source, chosen) or list(source.series)
        fitted = {one.values.tobytes() for one in chosen}
        candidates = [one for one in candidates if one.values.tobytes() not in fitted] or candidates
    if len(candidates) > 1:
        raise Refusal("cli.many-standards", text=text, names=some_names(candidates))
    return source, candidates[0], list(chosen)


def on_same_axis(source: Source, chosen: Sequence[Series]) -> list[Series]:
    return [one for one in source.series if one.axis.kind == chosen[0].axis.kind]


def obvious_population(series: Sequence[Series], chosen: Sequence[Series]) -> str | None:
    """The heading of the one population column, if deaths are all else that was chosen."""
    sheets = {one.sheet for one in chosen}
    parts = {part for one in series if one.sheet in sheets for _, part in one.keys}
    words = {part: fold(part).replace("_", " ") for part in parts}
    counts = {part: text for part, text in words.items() if not _RATES.search(text)}
    deaths = {part for part, text in counts.items() if _DEATHS.search(text)}
    people = {part for part, text in counts.items() if _POPULATION.search(text)} - deaths
    rest = [{part for _, part in one.keys} for one in chosen]
    rest = [own for own in rest if not own & people]
    if len(people) == 1 and rest and all(own & deaths for own in rest):
        return say(people.pop())
    return None
