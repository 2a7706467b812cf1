"""Series and fits as plain data. These keys are the JSON format, and are never changed."""

import argparse
import math
from collections.abc import Iterable
from typing import Any

from gmdesk.analyses.projection.extrapolation import project
from gmdesk.analyses.single_ages.splitting import AS_RATES, single_ages
from gmdesk.core.fitting.batch import Batch
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.series import Floats, Series
from gmdesk.core.uncertainty import estimate
from gmdesk.text.digits import printed
from gmdesk.text.words import say, series_name

Record = dict[str, Any]


def listed(values: Floats) -> list[float | None]:
    return [value if math.isfinite(value) else None for value in values.tolist()]


def series_record(series: Series, remarks: Iterable[Message]) -> Record:
    return {
        "sheet": series.sheet,
        "name": series_name(series),
        "labels": list(series.axis.labels),
        "values": listed(series.values),
        "warnings": _worded(remarks),
    }


def numbers_of(fit: Fit) -> Record:
    return {
        "law": fit.law.key,
        "estimator": fit.estimator.key,
        "parameters": {key: _finite(value) for key, value in fit.parameters.items()},
        "origin": fit.origin,
        "step": fit.step,
        "labels": list(fit.data.axis.labels),
        "observed": listed(fit.data.observed),
        "fitted": listed(fit.fitted),
        "sse": _finite(fit.goodness.sse),
        "r2": _finite(fit.goodness.r2),
    }


def account(fit: Fit, before: Iterable[Message]) -> str:
    """What was done to the series, in sentences."""
    return " ".join(_worded([*before, *fit.data.steps]))


def fit_record(
    batch: Batch,
    index: int,
    asked: argparse.Namespace,
    remarks: list[Message],
    choices: list[Message],
) -> Record:
    """`remarks` are the reader's, and `choices` say what was chosen for the user."""
    series = batch.series[index]
    record: Record = {"sheet": series.sheet, "name": series_name(series)}
    try:
        fit = batch.fit(index)
    except Refusal as refusal:
        reason = " ".join(_worded([refusal.message, *choices]))
        doubts = _worded([*batch.doubts_of_data(index), *remarks])
        record |= {"status": "refused", "message": reason, "warnings": doubts}
        record |= {"law": batch.law.key, "estimator": batch.estimator.key, "parameters": {}}
        record |= {"origin": None, "step": None, "labels": [], "observed": [], "fitted": []}
        return record | {"sse": None, "r2": None} | _empty(_wanted(asked))
    said = [*fit.messages, *remarks, *(m for m in choices if m.level != "note")]
    answers = _empty(wanted := _wanted(asked))
    for key in wanted:
        try:
            answers |= _ANSWERS[key](fit, asked, said)
        except Refusal as refusal:
            said.append(unanswered(key, refusal.message))
    record |= {"status": "ok", "message": account(fit, choices), "warnings": _worded(said)}
    record |= numbers_of(fit) | answers
    record["parameters"] |= {k: value for k, value in printed(fit).items() if math.isfinite(value)}
    return record


def unanswered(key: str, reason: Message) -> Message:
    if key == "single_ages":
        return warning("cli.no-single-ages", reason=reason)
    return warning("cli.no-projection", reason=reason)


def _wanted(asked: argparse.Namespace) -> list[str]:
    flags = asked.single_ages, asked.project_to, asked.interval
    return [key for key, flag in zip(_ANSWERS, flags, strict=True) if flag is not None]


def _empty(wanted: list[str]) -> Record:
    return {key: {} for key in wanted + ["standard_errors"] * ("intervals" in wanted)}


def _single_ages(fit: Fit, asked: argparse.Namespace, said: list[Message]) -> Record:
    found = single_ages(fit, asked.single_ages, rates=AS_RATES[asked.values])
    said += found.messages
    return {"single_ages": _by_position(found.ages.tolist(), found.values)}


def _projection(fit: Fit, asked: argparse.Namespace, said: list[Message]) -> Record:
    found = project(fit, asked.project_to)
    said += found.messages
    return {"projection": _by_position(found.years.tolist(), found.values)}


def _intervals(fit: Fit, asked: argparse.Namespace, said: list[Message]) -> Record:
    found = estimate(fit, asked.interval)
    said += [found.reason] if found.reason else found.messages
    intervals = {key: list(ends) for key, ends in found.intervals.items()}
    return {"intervals": intervals, "standard_errors": found.errors}


_ANSWERS: dict[str, Any] = {
    "single_ages": _single_ages,
    "projection": _projection,
    "intervals": _intervals,
}


def _by_position(positions: list[float], values: Floats) -> Record:
    return {f"{at:.8g}": value for at, value in zip(positions, listed(values), strict=True)}


def _finite(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def _worded(messages: Iterable[Message]) -> list[str]:
    return list(dict.fromkeys(say(message) for message in messages))
