"""The fit as an analysis. The settings `by_group` and `log_y` choose how it is drawn."""

from functools import partial

from gmdesk.analyses.declaration import (
    Analysis,
    Answer,
    Record,
    Settings,
    finite,
    listed,
)
from gmdesk.analyses.fit.section import fit_section
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    fit, uncertainty = subject.fit, subject.uncertainty
    said = [*subject.fit_messages(), *subject.remarks]
    if uncertainty:
        said += [uncertainty.reason] if uncertainty.reason else uncertainty.messages
    by_group, log_y = settings.get("by_group", False), settings.get("log_y", False)
    return Answer(
        messages=tuple(said),
        lay_out=partial(fit_section, fit, by_group, log_y, uncertainty),
        record=partial(_record, subject),
        rests_on_fit=False,
    )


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
        "sse": finite(fit.goodness.sse),
        "r2": finite(fit.goodness.r2),
    }
    if found := subject.uncertainty:
        record["intervals"] = {key: list(ends) for key, ends in found.intervals.items()}
        record["standard_errors"] = found.errors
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
        "sse": None,
        "r2": None,
    },
    blank_intervals={"intervals": {}, "standard_errors": {}},
)
