"""The fit as an analysis. The settings `by_group` and `log_y` choose how it is drawn."""

from dataclasses import replace
from functools import partial

from gmdesk.analyses.age_quality.heaping import heaping_warning
from gmdesk.analyses.declaration import (
    Analysis,
    Answer,
    Record,
    Settings,
    finite,
    listed,
)
from gmdesk.analyses.fit.section import fit_section, opens_on_logs
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Message, Term
from gmdesk.core.progress import Progress
from gmdesk.core.sections import Section
from gmdesk.core.verdict import Verdict


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    fit, uncertainty = subject.fit, subject.uncertainty
    headline, advice = fit.verdict.message, subject.advice
    said = [advice.message] if advice else []
    said += [*subject.fit_remarks(), *subject.remarks]
    said += heaping_warning(subject.series)
    if uncertainty:
        said += [uncertainty.reason] if uncertainty.reason else uncertainty.messages

    def lay_out() -> Section:
        by_group, log_y = settings.get("by_group", True), settings.get("log_y", opens_on_logs(fit))
        return fit_section(fit, by_group, log_y, uncertainty)

    return Answer(
        messages=tuple([_toned_down(message, fit.verdict) for message in said]),
        headline=headline,
        grade=fit.verdict.grade,
        lay_out=lay_out,
        record=partial(_record, subject),
        rests_on_fit=False,
    )


def _toned_down(message: Message, verdict: Verdict) -> Message:
    """What only qualifies the intervals, or repeats the verdict, casts no doubt on the curve."""
    repeats = (message.code, verdict.reason.code) == ("quality.heaped", "verdict.heaped")
    mild = repeats or message.code == "uncertainty.drift"
    return replace(message, level="note") if mild else message


def _record(subject: Subject) -> Record:
    fit = subject.fit
    record: Record = {
        "law": fit.law.key,
        "estimator": fit.estimator.key,
        "parameters": {key: finite(value) for key, value in fit.parameters.items()},
        "origin": fit.origin,
        "step": fit.step,
        "labels": list(fit.data.axis.labels),
        "observed": listed(fit.data.observed),
        "fitted": listed(fit.fitted),
        "error_percent": fit.verdict.error,
        "sse": finite(fit.goodness.sse),
        "r2": finite(fit.goodness.r2),
    }
    if found := subject.uncertainty:
        record["intervals"] = {key: list(ends) for key, ends in found.intervals.items()}
        record["standard_errors"] = found.errors
        record["textbook_errors"] = found.textbook_errors
    return record


ANALYSIS = Analysis(
    key="fit",
    title=Term("Fit"),
    purpose=Term("Fit a law to each chosen series."),
    needs="fit",
    answer=_answer,
    uses_intervals=lambda settings: True,
    blank={
        "law": None,
        "estimator": None,
        "parameters": {},
        "origin": None,
        "step": None,
        "labels": [],
        "observed": [],
        "fitted": [],
        "verdict": None,
        "verdict_reason": None,
        "error_percent": None,
        "sse": None,
        "r2": None,
    },
    blank_intervals={"intervals": {}, "standard_errors": {}, "textbook_errors": {}},
)
