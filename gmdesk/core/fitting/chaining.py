"""A fit's own results as series, to be fitted in their turn."""

from gmdesk.core.fitting.recipe import Preparation
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Term
from gmdesk.core.series import Floats, Series


def fitted_series(fit: Fit) -> tuple[Series, ...]:
    """The fitted values by group; and the prepared data, when they are more than a copy."""
    source, steps = fit.series, fit.recipe.preparation
    names = ((Term("Name"), source.renamed),) if source.renamed else source.keys

    def made(what: str, values: Floats) -> Series:
        keys = (*names, (Term("Result"), what))
        return Series(f"{source.id}|{what}", keys, fit.data.axis, values, title=source.title)

    results = [made(Term("Fitted"), fit.by_group())]
    plain = Preparation(ages=steps.ages, cumulation=steps.cumulation, left_out=steps.left_out)
    if steps != plain or steps.cumulation == "decumulate" or fit.data.exposures is not None:
        results.append(made(Term("Prepared"), fit.data.by_group))
    return tuple(results)
