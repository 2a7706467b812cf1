"""A batch of a project's series: what was asked, as the project keeps it, and what came of it."""

from dataclasses import dataclass, replace
from functools import partial

from gmdesk.analyses.batch.charts import Across, across
from gmdesk.analyses.batch.listing import Listing
from gmdesk.analyses.batch.subjects import Subjects
from gmdesk.app.catalog import Catalog
from gmdesk.app.remarks import remarks_in
from gmdesk.app.requests import RecipeRequest
from gmdesk.app.series_index import Listed
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.progress import Progress, part
from gmdesk.core.series import Series
from gmdesk.files.project.links import named_by
from gmdesk.files.project.model import Settings
from gmdesk.files.project.values import Unknown, decode_recipe, encode


@dataclass(frozen=True, eq=False)
class BatchRun:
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


def request_for(recipe: Recipe | None, anchor: Series, series: Listed | None) -> Settings:
    """As plain data. `anchor` is the series that the recipe was made on.

    With no recipe each series gets its own suggestion, and with no `series` all are meant.
    """
    return {
        "recipe": encode(recipe),
        "anchor": anchor.id,
        "series": None if series is None else series.ids(),
    }


def subjects_of(
    request: Settings, catalog: Catalog, progress: Progress, earlier: BatchRun | None = None
) -> tuple[Subjects, int]:
    """The series that were asked for, and how many of them are no longer in the project.

    A series that has not changed since an `earlier` run keeps the suggestion that it got there.
    """
    by_id, series = catalog.by_id, []
    try:
        recipe = None if request["recipe"] is None else decode_recipe(request["recipe"])
        anchor = by_id.get(request["anchor"])
        ids = list(by_id if request["series"] is None else request["series"])
        for number, key in enumerate(ids):
            if not number % 200:
                progress(number / len(ids))
            if key in by_id:
                series.append(by_id[key])
    except (Unknown, AttributeError, LookupError, TypeError, ValueError):
        raise Refusal("batch.unreadable") from None
    # Without its anchor, every series would be divided by the same partner.
    if not series or (anchor is None and recipe and named_by(replace(recipe, standard=None))):
        raise Refusal("batch.gone")
    remarks = partial(remarks_in, catalog)
    if recipe is None:
        known = earlier.listing.fits.suggestions(part(progress, 1.0, 1.0)) if earlier else {}
        unchanged = {one: known[one] for one in series if one in known}
        asked = RecipeRequest(suggested=unchanged)
        return asked.subjects(series, by_id, remarks), len(ids) - len(series)
    return Subjects(series, recipe, by_id, anchor=anchor, remarks=remarks), len(ids) - len(series)


def run_batch(
    request: Settings, catalog: Catalog, progress: Progress, earlier: BatchRun | None = None
) -> BatchRun:
    subjects, gone = subjects_of(request, catalog, part(progress, 0.0, 0.05), earlier)
    series = subjects.series
    fits = subjects.fits(part(progress, 0.05, 0.9))
    listing, charts = Listing(fits, part(progress, 0.9, 1.0)), {}
    for key in {key: None for batch in fits.batches for key in batch.free or batch.parameter_keys}:
        progress(1.0)
        charts[key] = across(fits, key)
    messages = (warning("batch.some_gone", count=gone),) if gone else ()
    numbers = {one.id: index for index, one in enumerate(series)}
    for one in series[:2]:  # builds its index here, and not in the window's thread
        subjects.pairing.recipe_for(one, fits.recipes[0])
    return BatchRun(request, catalog, listing, charts, numbers, messages)
