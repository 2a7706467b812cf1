"""A page of the manual for each law, made from its declaration."""

from html import escape

from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.laws.declarations import Option
from gmdesk.core.laws.model import Model
from gmdesk.core.laws.observation import DYING
from gmdesk.core.series.measure import KINDS
from gmdesk.text.words import say, tr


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


def law_page(law: Model) -> str:
    """As HTML, which the typeset formula needs."""
    estimators = [ESTIMATORS[key] for key in law.estimators]
    options: dict[str, Option] = {
        option.key: option
        for owner in (law, *estimators)
        for option in owner.options  # type: ignore[attr-defined]
        if option.help
    }
    return "".join(
        (
            f"<h1>{escape(say(law.title))}</h1><p style='font-size: x-large'>{law.typeset}</p>",
            f"<p>{escape(_use(law))}</p><p>{escape(_axis(law))}</p>",
            _entries(tr("Parameters"), [(p.key, say(p.meaning)) for p in law.parameters]),
            _entries(tr("Estimators"), [(say(e.title), say(e.purpose)) for e in estimators]),
            _entries(tr("Options"), [(say(o.title), say(o.help)) for o in options.values()]),
            f"<h3>{escape(tr('Source'))}</h3><p>{escape(law.source)}</p>",
        )
    )
