"""From a command's flags to the series that it works on, their companions and what is asked."""

import argparse
from collections import ChainMap
from collections.abc import Iterable
from pathlib import Path

from gmdesk.analyses.declaration import Analysis, Settings
from gmdesk.analyses.registry import ANALYSES
from gmdesk.analyses.subject import PICKED_FOR
from gmdesk.app import companions
from gmdesk.app.requests import RecipeRequest, bound
from gmdesk.app.saved_recipes import SavedRecipes, from_file
from gmdesk.app.selection import Source, corrected
from gmdesk.cli.arguments import destination
from gmdesk.core.fitting.as_rate import wants_population
from gmdesk.core.fitting.plan import law_of
from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.neighbours import Neighbours
from gmdesk.core.series.standards import STANDARDS

_STANDARD = "#standard"
"""Not its own id, which a series of another file with the same name could have too."""


class Invocation:
    def __init__(self, arguments: argparse.Namespace) -> None:
        law = None if arguments.law is None else law_of(arguments.law)
        self.source = Source(arguments.file, arguments.sheet, arguments.decimal)
        chosen = self.source.select(arguments.by, arguments.where)
        self.series = corrected(chosen, arguments.measure, arguments.per)
        if (own := ANALYSES[arguments.own]).command != "fit":
            self.series = [one for one in self.series if own.applies(one)] or self.series
        self.paths = [self.source.path]
        self.remarks: list[Message] = []
        """What was assumed about the companions."""
        self._outside: dict[str, Series] = {}
        self._neighbours = Neighbours(lambda: self.source.series)
        standard = self._standard(arguments.standard, arguments.decimal)
        counts_deaths = law.takes_exposure if law else arguments.estimator == "poisson"
        exposure = self._exposure(arguments.exposure, counts_deaths and not arguments.recipe)
        self._offers = own.command == "fit" and not (exposure or arguments.recipe)
        self.asked = [
            (one, self._settings(one, arguments)) for one in _asked(arguments, ANALYSES.values())
        ]
        request = RecipeRequest(
            arguments.law,
            arguments.estimator,
            arguments.cumulation,
            dict(arguments.set),
            standard,
            exposure,
            bound(arguments.first, self.series, last=False),
            bound(arguments.last, self.series, last=True),
            self._saved(arguments),
        )
        alone = len(self.series) == 1 and arguments.out
        known = self.source.by_id
        self.subjects = request.subjects(
            self.series,
            ChainMap(self._outside, known) if self._outside else known,  # type: ignore[arg-type]
            lambda series: self.source.remarks(series) + self.remarks + self._offer(series),
            arguments.interval or (0.95 if alone else None),
        )

    def _offer(self, series: Series) -> list[Message]:
        """That deaths could be fitted as rates, unless they are so already."""
        saved = self.source.project.recipes.get(series.id)
        if self._offers and wants_population(series, saved):
            heading = companions.population_heading(self._neighbours, series)
            deaths = measure_of(series).subject == "deaths"
            return [note("cli.rate-offered", name=heading)] if heading and deaths else []
        return []

    def _saved(self, arguments: argparse.Namespace) -> SavedRecipes:
        """To name a law, an exposure or a measure is to start afresh."""
        if arguments.law or arguments.exposure:
            if arguments.recipe:
                raise Refusal("cli.recipe-and-law")
            return SavedRecipes()
        if not arguments.recipe:
            afresh = arguments.measure or arguments.per
            return SavedRecipes({} if afresh else self.source.project.recipes)
        self.paths.append(arguments.recipe)
        saved, self.series = from_file(Path(arguments.recipe), self.series, self.source.series)
        return saved

    def _settings(self, analysis: Analysis, arguments: argparse.Namespace) -> Settings:
        """A project's own, under those of the flags."""
        settings = dict(self.source.project.settings.get(analysis.key, {}))
        if arguments.law:
            settings |= analysis.with_law
        for option in analysis.options:
            value = getattr(arguments, destination(analysis, option), None)
            if value is not None:
                named = option.kind == "series"
                settings.pop(option.key + PICKED_FOR, None)
                settings[option.key] = (
                    self._companion(value, "cli.no-companion") if named else value
                )
        return settings

    def _standard(self, text: str | None, decimal: str | None) -> str | None:
        if text is None or text.lower() in STANDARDS:
            return text and text.lower()
        source, standard, self.series = companions.find_standard(
            self.source, self.series, text, decimal
        )
        self._outside[_STANDARD] = standard
        self.paths.append(source.path)
        known = self.source.assumptions(standard) if source is self.source else []
        doubts = (remark for remark in source.remarks(standard) if remark not in known)
        self.remarks += [Message("cli.in-standard", {"remark": d}, d.level) for d in doubts]
        return _STANDARD

    def _exposure(self, text: str | None, wanted: bool) -> str | None:
        if text is None and wanted:
            text = companions.obvious_population(self._neighbours, self.series)
            self.remarks += [note("cli.exposure-taken", name=text)] if text else []
        return None if text is None else self._companion(text, "cli.no-exposure")

    def _companion(self, text: str, missing: str) -> str:
        """The id of the first series' companion. Those with this name are not themselves chosen."""
        candidates = companions.named(companions.on_same_axis(self.source, self.series), text)
        if not candidates:
            raise Refusal(missing, text=text)
        self.series = companions.without(self.series, candidates, text)
        return companions.nearest(self.series[0], candidates, text).id


def _asked(arguments: argparse.Namespace, analyses: Iterable[Analysis]) -> list[Analysis]:
    """The command's own analysis, and then those that its flags ask for."""

    def flagged(analysis: Analysis) -> bool:
        asking = (destination(analysis, option) for option in analysis.options if option.asks)
        given = any(getattr(arguments, name, None) is not None for name in asking)
        return given or analysis.key in arguments.analysis

    own = ANALYSES[arguments.own]
    return [own, *(one for one in analyses if one is not own and flagged(one))]
