"""The Python API: plain values over the same path that the command line takes."""

import contextlib
import os
from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any

from gmdesk.analyses.batch.subjects import Subjects
from gmdesk.analyses.declaration import Asked, listed
from gmdesk.analyses.registry import FIT
from gmdesk.app import selection
from gmdesk.app.records import reports
from gmdesk.app.requests import RecipeRequest, checked
from gmdesk.core import messages
from gmdesk.core.series import Series as Inner
from gmdesk.core.series.labels import make_series as labelled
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
    _remarks: Sequence[messages.Message] = field(repr=False)
    _beside: Mapping[str, Inner] = field(repr=False)
    """The series of its file."""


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
    verdict: str
    verdict_reason: str
    error_percent: float | None


def read_series(
    path: str | os.PathLike[str], *, sheet: str | None = None, by: str | None = None
) -> list[Series]:
    """The series of a file, as `gmdesk series` lists them."""
    with _worded():
        source = selection.Source(os.fspath(path), sheet)
        return [_public(one, source.remarks(one), source.by_id) for one in source.select(by)]


def make_series(name: str, labels: Iterable[object], values: Iterable[float | None]) -> Series:
    """A series from labels such as "15-19", 7 or 1990, in rising order."""
    with _worded():
        return _public(labelled(name, [str(label) for label in labels], list(values)), [], {})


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
    subjects = _subjects([series], law, estimator, cumulate, settings, standard, exposure)
    (record,) = _records(subjects, [(FIT, {})])
    return Result(**{one.name: record[one.name] for one in fields(Result)})


def analyse(
    series: Series | Sequence[Series],
    analysis: str,
    *,
    law: str | None = None,
    interval: float | None = None,
    options: Mapping[str, object] | None = None,
) -> list[dict[str, Any]]:
    """For each series, what the command line's JSON has. `options` are the analysis's, by key."""
    chosen = [series] if isinstance(series, Series) else list(series)
    given = dict(options or {})
    named = {one._inner.id: one for one in given.values() if isinstance(one, Series)}
    given |= {key: one._inner.id for key, one in given.items() if isinstance(one, Series)}
    with _worded():
        asked = checked(analysis, given)
    subjects = _subjects(chosen, law, level=interval, named=named)
    beside_fit = asked[0].command == "fit" and asked[0] is not FIT
    return _records(subjects, [(FIT, {}), asked] if beside_fit else [asked])


def _subjects(
    chosen: Sequence[Series],
    law: str | None,
    estimator: str | None = None,
    cumulate: bool = False,
    settings: Mapping[str, float | str | bool] | None = None,
    standard: Series | str | None = None,
    exposure: Series | None = None,
    *,
    level: float | None = None,
    named: Mapping[str, Series] | None = None,
) -> Subjects:
    request = RecipeRequest(
        law,
        estimator,
        "cumulate" if cumulate else None,
        dict(settings or {}),
        "#standard" if isinstance(standard, Series) else standard,
        "#exposure" if exposure else None,
    )
    given = {"#standard": standard, "#exposure": exposure, **(named or {})}
    others = {key: one._inner for key, one in given.items() if isinstance(one, Series)}
    remarks = {one._inner: one._remarks for one in chosen}
    beside = ChainMap(others, *{id(s._beside): s._beside for s in chosen}.values())  # type: ignore[arg-type]
    return request.subjects([s._inner for s in chosen], beside, remarks.__getitem__, level)


def _records(subjects: Subjects, asked: Asked) -> list[dict[str, Any]]:
    """A single series that is refused raises."""
    with _worded():
        found = list(reports(subjects, asked))
    if len(found) == 1 and found[0].refusal:
        raise Refusal(say(found[0].refusal))
    return [report.record() for report in found]


def _public(
    series: Inner, remarks: Sequence[messages.Message], beside: Mapping[str, Inner]
) -> Series:
    name, values, warnings = series_name(series), listed(series.values), map(say, remarks)
    labels = series.axis.labels
    return Series(
        name, series.sheet, labels, tuple(values), tuple(warnings), series, remarks, beside
    )


@contextlib.contextmanager
def _worded() -> Iterator[None]:
    try:
        yield
    except messages.Refusal as refusal:
        raise Refusal(say(refusal.message)) from None
