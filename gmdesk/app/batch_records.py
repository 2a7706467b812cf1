"""The records of a plain batch of fits, read off its arrays.

They are those of `Report.record`, to which tests/test_batch_records.py holds them. A series' `Fit`,
`Answer` and `Report` would take five times as long to make as it took to fit.
"""

from collections.abc import Iterator

from gmdesk.analyses.age_quality.heaping import heaping_warning
from gmdesk.analyses.batch.subjects import MixedBatch, Subjects
from gmdesk.analyses.declaration import Asked, Record, finite, listed
from gmdesk.analyses.registry import FIT
from gmdesk.analyses.subject import recipe_doubts
from gmdesk.app.records import report_on, reports, worded
from gmdesk.core.messages import Message
from gmdesk.core.progress import Progress, paced, part, silent
from gmdesk.text.words import say, series_name


def records(subjects: Subjects, asked: Asked, progress: Progress = silent) -> Iterator[Record]:
    """A recipe that could fit no series at all raises `Refusal`."""
    if subjects.level or [analysis for analysis, _ in asked] != [FIT]:
        yield from (report.record() for report in reports(subjects, asked, progress))
        return
    fits = subjects.fits(part(progress, 0.0, 0.5))
    plain = _PlainRecords(fits)
    for index, special in enumerate(paced(fits.refused | fits.advised, part(progress, 0.5, 1.0))):
        yield report_on(subjects, index, asked, {}).record() if special else plain.of(index)


class _PlainRecords:
    """For series that were fitted, and are told no better law."""

    def __init__(self, fits: MixedBatch) -> None:
        self._fits = fits
        self._account: tuple[list[Message], str] = [], ""
        """The latest, with its words: neighbours are mostly prepared alike."""

    def of(self, index: int) -> Record:
        fits, subjects = self._fits, self._fits.subjects
        series, recipe, (batch, member) = fits.series[index], fits.recipes[index], fits.place(index)
        prepared, estimates, line = batch.stack(member)
        data, verdict = estimates.data, estimates.verdicts[line]
        choices, reason = subjects.choices(series, recipe), say(verdict.reason)
        account = [*choices, *prepared.steps.messages(line)]
        if account != self._account[0]:
            self._account = account, " ".join(worded(account))
        said = [
            *([verdict.line(reason)] if verdict.grade == "poor" else ()),
            *prepared.findings.messages(line),
            *[message for message in choices if message.level != "note"],
            *recipe_doubts(series, recipe),
            *subjects.remarks(series),
            *heaping_warning(series),
        ]
        parameters = listed(batch.parameters[member])
        return {
            "sheet": series.sheet,
            "name": series_name(series),
            "status": "ok",
            "message": self._account[1],
            "warnings": worded(said),
            "law": batch.law.key,
            "estimator": batch.estimator.key,
            "parameters": dict(zip(batch.parameter_keys, parameters, strict=True)),
            "origin": data.origin,
            "step": data.step,
            "labels": list(data.axis.labels),
            "observed": listed(data.observed[line]),
            "fitted": listed(estimates.fitted[line]),
            "verdict": verdict.grade,
            "verdict_reason": reason,
            "error_percent": verdict.error,
            "sse": finite(batch.sse.item(member)),
            "r2": finite(batch.r2.item(member)),
        }
