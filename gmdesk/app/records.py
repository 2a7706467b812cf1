"""Series and their answers as plain data. These keys are the JSON format, and are never changed."""

import copy
import numbers
from collections.abc import Iterable, Iterator, Mapping

from gmdesk.analyses.batch.subjects import Subjects
from gmdesk.analyses.declaration import Analysis, Answer, Asked, Record, finite, listed
from gmdesk.analyses.registry import FIT
from gmdesk.analyses.subject import Subject
from gmdesk.core.light import light_dataclass
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.progress import Progress, paced, part, silent
from gmdesk.core.sections import Table, Value
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of
from gmdesk.core.verdict import Verdict
from gmdesk.text.words import say, series_name


def series_record(series: Series, remarks: Iterable[Message]) -> Record:
    measure = measure_of(series)
    return {
        "sheet": series.sheet,
        "name": series_name(series),
        "labels": list(series.axis.labels),
        "starts": list(series.axis.starts),
        "widths": [finite(width) for width in series.axis.widths],
        "values": listed(series.values),
        "measure": measure.kind,
        "per": measure.per,
        "warnings": worded([*remarks, *([measure.assumption] if measure.assumed else [])]),
    }


@light_dataclass(eq=False)
class Report:
    """One series with each answer that was asked for, or why there is none.

    The first is the command's own: if that is refused, so is the series.
    """

    subject: Subject
    answers: Mapping[Analysis, Answer | Message]
    refusal: Message | None
    first: bool
    """The tables of an analysis of several series go with the first of them."""

    @classmethod
    def of(
        cls, subject: Subject, answers: Mapping[Analysis, Answer | Message], first: bool = True
    ) -> "Report":
        own = next(iter(answers.values()))
        return cls(subject, answers, own if isinstance(own, Message) else None, first)

    @property
    def verdict(self) -> Verdict | None:
        """The fit's, unless what follows from the fit shows it to be poor."""
        if self.refusal or FIT not in self.answers:
            return None
        said = [m for one in self.answers.values() if isinstance(one, Answer) for m in one.messages]
        return self.subject.fit.verdict.given(said)

    def messages(self) -> list[Message]:
        """All that is said of the series and its answers, its refusal aside."""
        said = self.subject.data_doubts() if self.refusal and FIT in self.answers else []
        fitted = None if self.refusal else self.answers.get(FIT)
        if isinstance(fitted, Answer) and fitted.grade == "poor":
            assert isinstance(fitted.headline, Message)
            said.append(fitted.headline)
        for analysis, answer in self.answers.items():
            if isinstance(answer, Answer):
                said += answer.messages
            elif answer != self.refusal:
                said.append(warning("cli.unanswered", title=analysis.title, reason=answer))
        return [*said, *self.subject.remarks]

    def record(self) -> Record:
        subject, refusal = self.subject, self.refusal
        record: Record = {"sheet": subject.series.sheet, "name": series_name(subject.series)}
        record["status"] = "refused" if refusal else "ok"
        record["message"] = " ".join(worded(self._account()))
        own_refusal = [refusal] if refusal and FIT not in self.answers else []
        record["warnings"] = worded([*own_refusal, *self.messages()])
        for analysis, answer in self.answers.items():
            blank = analysis.blank | analysis.blank_intervals if subject.level else analysis.blank
            record = {**record, **blank, **record}
            if isinstance(answer, Answer):
                self._add(record, analysis, answer)
            for key, value in blank.items():
                if value is not None and record[key] is value:
                    record[key] = copy.copy(value)
        if verdict := self.verdict:
            record |= {"verdict": verdict.grade, "verdict_reason": say(verdict.reason)}
        if refusal and FIT in self.answers:
            record |= {"law": subject.recipe.law, "estimator": subject.recipe.estimator}
        return record

    def _add(self, record: Record, analysis: Analysis, answer: Answer) -> None:
        if answer.record:
            record |= answer.record()
        elif self.first or analysis.needs != "several":
            record.setdefault("tables", []).extend(map(_table_record, answer.section().tables))
        record |= answer.member_records.get(self.subject.series.id, {})

    def _account(self) -> list[Message]:
        """How the series was prepared, or why it was refused."""
        chosen = self.subject.choices if FIT in self.answers else ()
        if self.refusal:
            return [self.refusal, *chosen]
        return [*chosen, *(self.subject.fit.data.steps if FIT in self.answers else ())]


def reports(subjects: Subjects, asked: Asked, progress: Progress = silent) -> Iterator[Report]:
    """A recipe that could fit no series at all raises `Refusal`."""
    start = 0.5 if any(analysis.needs == "fit" for analysis, _ in asked) else 0.0
    if start:
        subjects.fits(part(progress, 0.0, start))
    shared: dict[Analysis, Answer | Message] = {}
    for index in paced(range(len(subjects)), part(progress, start, 1.0)):
        yield report_on(subjects, index, asked, shared)


def report_on(
    subjects: Subjects, index: int, asked: Asked, shared: dict[Analysis, Answer | Message]
) -> Report:
    """`shared` keeps the answers that are of all the series together."""
    subject, answers = subjects[index], {}
    for analysis, settings in asked:
        several = analysis.needs == "several"
        try:
            own = subjects.settings_for(index, analysis, settings)
            answer = shared.get(analysis) or analysis.run(
                subjects.together(analysis) if several else subject, own
            )
        except Refusal as refusal:
            answer = refusal.message
        answers[analysis] = answer
        if several:
            shared[analysis] = answer
    return Report.of(subject, answers, first=not index)


def _table_record(table: Table) -> Record:
    return {
        "title": say(table.title),
        "columns": [say(column.title) for column in table.columns],
        "rows": [[_cell(value) for value in row] for row in table.rows],
    }


def _cell(value: Value) -> float | str | None:
    if isinstance(value, str | Message):
        return say(value)
    return finite(float(value)) if isinstance(value, numbers.Real) else None


def worded(messages: Iterable[Message]) -> list[str]:
    return list(dict.fromkeys(map(say, messages)))
