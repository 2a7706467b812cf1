"""A batch in the window: what was asked, as a project keeps it, and what came of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from gmdesk.analyses.batch.charts import Across, across
from gmdesk.analyses.batch.listing import Listing
from gmdesk.analyses.batch.subjects import Subjects
from gmdesk.app.catalog import Catalog
from gmdesk.app.remarks import remarks_in
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.progress import Progress, part
from gmdesk.core.series import Series
from gmdesk.files.project.model import Settings
from gmdesk.files.project.values import Unknown, decode_recipe, encode


@dataclass(frozen=True, eq=False)
class Run:
    request: Settings
    catalog: Catalog
    """The data that it was fitted to."""
    listing: Listing
    charts: dict[str, Across]
    """By parameter."""
    numbers: dict[str, int]
    """Each series' place in the batch, by id."""
    messages: tuple[Message, ...]

    def answers(self, request: Settings | None, catalog: Catalog) -> bool:
        return catalog is self.catalog and request == self.request

    def recipe_of(self, series_id: str) -> Recipe | None:
        """The recipe with this series' own divisor or exposure; None for another series."""
        index = self.numbers.get(series_id)
        return None if index is None else self.listing.fits.subjects[index].recipe


def request_for(recipe: Recipe, anchor: Series, series: Sequence[Series] | None) -> Settings:
    """As plain data. `anchor` is the series that the recipe was made on; None is every series."""
    ids = None if series is None else [one.id for one in series]
    return {"recipe": encode(recipe), "anchor": anchor.id, "series": ids}


def run_batch(request: Settings, catalog: Catalog, progress: Progress) -> Run:
    by_id = catalog.by_id
    try:
        recipe, anchor = decode_recipe(request["recipe"]), by_id.get(request["anchor"])
        ids = list(by_id if request["series"] is None else request["series"])
        series = [by_id[key] for key in ids if key in by_id]
    except (Unknown, AttributeError, LookupError, TypeError, ValueError):
        raise Refusal("batch.unreadable") from None
    how = recipe.preparation
    # Without its anchor, every series would be divided by the same partner.
    if not series or (anchor is None and (how.add or how.divide_by or recipe.exposure)):
        raise Refusal("batch.gone")
    subjects = Subjects(series, recipe, by_id, anchor=anchor, remarks=partial(remarks_in, catalog))
    fits = subjects.fits(part(progress, 0.0, 0.9))
    listing, charts = Listing(fits, part(progress, 0.9, 1.0)), {}
    for key in {key: None for batch in fits.batches for key in batch.free or batch.parameter_keys}:
        progress(1.0)
        charts[key] = across(fits, key)
    gone = len(ids) - len(series)
    messages = (warning("batch.some_gone", count=gone),) if gone else ()
    numbers = {one.id: index for index, one in enumerate(series)}
    for one in series[:2]:  # builds its index here, and not in the window's thread
        subjects.pairing.recipe_for(one, recipe)
    return Run(request, catalog, listing, charts, numbers, messages)
