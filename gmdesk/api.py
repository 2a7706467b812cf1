"""The Python API: plain values over the same path that the command line takes."""

import contextlib
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from gmdesk.app import records, selection
from gmdesk.app import requests as recipes
from gmdesk.core import messages
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.series import Series as Inner
from gmdesk.core.series import labels as ages
from gmdesk.text.words import say, series_name


class Refusal(ValueError):
    """There is no result. Its text says why and what to do."""


@dataclass(frozen=True, eq=False)
class Series:
    """Numbers by age, year or duration. None is a missing value."""

    name: str
    sheet: str
    labels: tuple[str, ...]
    values: tuple[float | None, ...]
    warnings: tuple[str, ...]
    _inner: Inner = field(repr=False)


@dataclass(frozen=True)
class Result:
    """A fit. The attributes mean what the keys of `gmdesk fit --json` mean."""

    law: str
    estimator: str
    parameters: dict[str, float]
    origin: float
    step: float
    labels: list[str]
    observed: list[float | None]
    fitted: list[float | None]
    sse: float | None
    r2: float | None
    message: str
    warnings: list[str]


def read_series(
    path: str | os.PathLike[str], *, sheet: str | None = None, by: str | None = None
) -> list[Series]:
    """The series of a file, as `gmdesk series` lists them."""
    with _worded():
        source = selection.Source(os.fspath(path), sheet)
        return [_public(one, source.remarks(one)) for one in source.select(by)]


def make_series(name: str, labels: Iterable[object], values: Iterable[float | None]) -> Series:
    """A series from labels such as "15-19", 7 or 1990, in rising order."""
    with _worded():
        return _public(ages.make_series(name, [str(label) for label in labels], list(values)), [])


def fit(
    series: Series,
    law: str | None = None,
    estimator: str | None = None,
    *,
    cumulate: bool = False,
    settings: Mapping[str, float | str | bool] | None = None,
    standard: Series | str | None = None,
    exposure: Series | None = None,
) -> Result:
    """Fit one series, as `gmdesk fit` does with the flags of the same names."""
    named = {"#standard": standard, "#exposure": exposure}
    others = {key: one._inner for key, one in named.items() if isinstance(one, Series)}
    request = recipes.RecipeRequest(
        law,
        estimator,
        "cumulate" if cumulate else None,
        dict(settings or {}),
        "#standard" if isinstance(standard, Series) else standard,
        "#exposure" if exposure else None,
    )
    with _worded():
        found = fit_series(series._inner, request.recipes_for([series._inner])[0], others)
    told = [*series.warnings, *(say(message) for message in found.messages)]
    return Result(
        **records.numbers_of(found),
        message=records.account(found, request.remarks(found.recipe)),
        warnings=list(dict.fromkeys(told)),
    )


def _public(series: Inner, remarks: Iterable[messages.Message]) -> Series:
    values, warnings = tuple(records.listed(series.values)), tuple(map(say, remarks))
    return Series(series_name(series), series.sheet, series.axis.labels, values, warnings, series)


@contextlib.contextmanager
def _worded() -> Iterator[None]:
    try:
        yield
    except messages.Refusal as refusal:
        raise Refusal(say(refusal.message)) from None
