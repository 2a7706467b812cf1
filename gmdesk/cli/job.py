"""One run of `gmdesk fit`: the chosen series, their companions and their fits."""

import argparse
from collections.abc import Iterator

from gmdesk.app import companions
from gmdesk.app.requests import RecipeRequest, bound
from gmdesk.app.selection import Source
from gmdesk.core.fitting.batch import Batch, by_recipe, fit_batch
from gmdesk.core.fitting.plan import law_of
from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.series import Series
from gmdesk.core.series.standards import STANDARDS

_STANDARD = "#standard"
"""Not its own id, which a series of another file with the same name could have too."""


class Job:
    def __init__(self, arguments: argparse.Namespace) -> None:
        law = None if arguments.law is None else law_of(arguments.law)
        self.source = Source(arguments.file, arguments.sheet, arguments.decimal)
        self.series = self.source.select(arguments.by, arguments.where)
        self.paths = [self.source.book.path]
        self.others: dict[str, Series] = {}
        self.remarks: list[Message] = []
        """What was assumed about the companions."""
        standard = self._standard(arguments.standard, arguments.decimal)
        counts_deaths = law.takes_exposure if law else arguments.estimator == "poisson"
        exposure = self._exposure(arguments.exposure, counts_deaths)
        self.request = RecipeRequest(
            arguments.law,
            arguments.estimator,
            arguments.cumulation,
            dict(arguments.set),
            standard,
            exposure,
            bound(arguments.first, self.series, last=False),
            bound(arguments.last, self.series, last=True),
        )
        self.batches = list(self._fit())

    def places(self) -> list[tuple[Batch, int]]:
        """Each series' batch and its number there, in the order of the file."""
        found = {id(s): (batch, i) for batch in self.batches for i, s in enumerate(batch.series)}
        return [found[id(series)] for series in self.series]

    def _fit(self) -> Iterator[Batch]:
        """One batch for each recipe."""
        recipes = self.request.recipes_for(self.series)
        for recipe, members in by_recipe(zip(self.series, recipes, strict=True)):
            yield fit_batch(members, recipe, self.others, self.series[0])

    def _standard(self, text: str | None, decimal: str | None) -> str | None:
        if text is None or text.lower() in STANDARDS:
            return text and text.lower()
        source, standard, self.series = companions.find_standard(
            self.source, self.series, text, decimal
        )
        self.others[_STANDARD] = standard
        self.paths.append(source.book.path)
        known = self.source.assumptions(standard.sheet) if source is self.source else []
        doubts = (remark for remark in source.remarks(standard) if remark not in known)
        self.remarks += [Message("cli.in-standard", {"remark": d}, d.level) for d in doubts]
        return _STANDARD

    def _exposure(self, text: str | None, wanted: bool) -> str | None:
        pool = companions.on_same_axis(self.source, self.series)
        if text is None and wanted and (text := companions.obvious_population(pool, self.series)):
            self.remarks.append(note("cli.exposure-taken", name=text))
        if text is None:
            return None
        candidates = companions.named(pool, text)
        if not candidates:
            raise Refusal("cli.no-exposure", text=text)
        self.series = companions.without(self.series, candidates, text)
        self.others.update({one.id: one for one in candidates})
        return companions.nearest(self.series[0], candidates, text).id
