"""Offline help: a short guide, and a page for each law made from its declaration."""

from html import escape

from PySide6.QtWidgets import QDialog, QTextBrowser, QVBoxLayout, QWidget

from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.declarations import Option
from gmdesk.core.laws.model import Model
from gmdesk.core.laws.observation import DYING
from gmdesk.core.series.measure import KINDS
from gmdesk.text.words import say, tr
from gmdesk.ui.widgets import dialogs
from gmdesk.ui.widgets.choice import Choice
from gmdesk.version import VERSION


class HelpWindow(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Help"))
        self.resize(640, 600)
        topics = [(None, tr("Getting started")), *((k, say(law.title)) for k, law in LAWS.items())]
        self.topic = Choice(topics, tr("Topic"))
        self.topic.chosen.connect(self.show_law)
        self.text = QTextBrowser()
        self.text.setAccessibleName(tr("Help"))
        self.text.document().setDocumentMargin(14)
        layout = QVBoxLayout(self)
        layout.addWidget(self.topic)
        layout.addWidget(self.text)

    def show_law(self, key: str | None) -> None:
        """With no law, the guide."""
        self.topic.set_key(key)
        self.text.setHtml(_law_page(LAWS[key]) if key else _guide())
        self.show()
        self.raise_()


def show_about(parent: QWidget) -> None:
    text = tr(
        "gmdesk {version} fits demographic laws to census tables. It is free software under the "
        "MIT licence, and uses Qt and PySide6 under the LGPL version 3. It never uses the network.",
        version=VERSION,
    )
    dialogs.tell(parent, text, dialogs.Icon.Information)


def _entries(title: str, entries: list[tuple[str, str]]) -> str:
    body = "".join(f"<p><b>{escape(name)}</b>: {escape(text)}</p>" for name, text in entries)
    return f"<h3>{escape(title)}</h3>{body}" if entries else ""


def _use(law: Model) -> str:
    """What the law is for."""
    said = [say(law.purpose)]
    if law.measures:
        kinds = ", ".join(say(KINDS[kind]).lower() for kind in law.measures)
        said.append(tr("It is for: {measures}.", measures=kinds))
    if law.age_range:
        first, last = law.age_range
        said.append(tr("It is meant for ages {first} to {last}.", first=first, last=last))
    return " ".join(said)


def _axis(law: Model) -> str:
    """What x is, and what a row shows of the curve."""
    x = {
        "steps": tr(
            "x counts steps from the first point fitted: x = (age or year − origin) / step."
        ),
        "years": tr("x is the time in years since the first date fitted."),
        "age": tr("x is the age in years."),
    }[law.frame]
    if law.interpolates:
        return tr("Up to the last count, the curve passes through every count.")
    if law.frame == "age" and law.needs_standard:
        x = tr("The formula has no x: age enters through the standard.")
    seen = [law.observation, law.observation.cumulated if law.cumulates else None]
    seen.append(DYING if "probabilities" in law.measures else None)
    return " ".join([x, *(say(observation.says) for observation in seen if observation)])


def _law_page(law: Model) -> str:
    estimators = [ESTIMATORS[key] for key in law.estimators]
    options: dict[str, Option] = {
        option.key: option
        for owner in (law, *estimators)
        for option in owner.options  # type: ignore[attr-defined]
        if option.help
    }
    return "".join(
        (
            f"<h2>{escape(say(law.title))}</h2><p style='font-size: x-large'>{law.typeset}</p>",
            f"<p>{escape(_use(law))}</p><p>{escape(_axis(law))}</p>",
            _entries(tr("Parameters"), [(p.key, say(p.meaning)) for p in law.parameters]),
            _entries(tr("Estimators"), [(say(e.title), say(e.purpose)) for e in estimators]),
            _entries(tr("Options"), [(say(o.title), say(o.help)) for o in options.values()]),
            f"<h3>{escape(tr('Source'))}</h3><p>{escape(law.source)}</p>",
        )
    )


def _guide() -> str:
    steps = [
        (
            tr("Open"),
            tr("Open a workbook as it was published, drop it on the window, or paste a table."),
        ),
        (
            tr("Series"),
            tr(
                "Pick a series on the left. Its cells light up in the Data tab, and it is fitted "
                "at once with a law suggested from its shape."
            ),
        ),
        (
            tr("Fit"),
            tr(
                "Change the preparation, the law or the estimator on the right. Click a point to "
                "leave it out. Every change refits, and Ctrl+Z undoes it."
            ),
        ),
        (
            tr("Results"),
            tr(
                "The tabs along the top give single ages, projections and scenarios. Below, "
                "Working shows the calculation, Compare ranks the laws and Batch fits every "
                "listed series."
            ),
        ),
        (
            tr("Export"),
            tr(
                "Export to Excel writes the fit and every tab that you opened. Save the project "
                "to carry on another day, or on another computer."
            ),
        ),
    ]
    return _entries(tr("Getting started"), steps)
