"""The series that go with those being fitted: a standard, or the population behind deaths."""

import os
from collections.abc import Sequence

from gmdesk.app.selection import Source, matching, some_names
from gmdesk.core.fitting.as_rate import wants_population
from gmdesk.core.folding import fold
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.neighbours import Neighbours
from gmdesk.text.words import say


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
    from gmdesk.files.export.saving import same_file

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


def population_heading(neighbours: Neighbours, deaths: Series) -> str | None:
    """What names the population beside these deaths, as --exposure would take it."""
    population = neighbours.population_of(deaths) if wants_population(deaths) else None
    own = {part for _, part in deaths.keys}
    parts = [part for _, part in population.keys if part not in own] if population else []
    return say(parts[-1]) if parts else None


def obvious_population(neighbours: Neighbours, chosen: Sequence[Series]) -> str | None:
    """The heading of the population, if deaths are all else that was chosen."""
    deaths = next((one for one in chosen if measure_of(one).subject == "deaths"), None)
    heading = deaths and population_heading(neighbours, deaths)
    if not heading:
        return None
    people = {one.id for one in named(chosen, heading)}
    rest = (one for one in chosen if one.id not in people)
    return heading if all(measure_of(one).subject == "deaths" for one in rest) else None
