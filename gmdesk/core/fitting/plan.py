"""A recipe's law, estimator and settings, looked up and checked."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.fitting.recipe import Recipe, Setting
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.declarations import Option
from gmdesk.core.laws.model import Method, Model
from gmdesk.core.messages import Message, Refusal, note

_FLAGS = {"true": True, "yes": True, "on": True, "1": True}
_FLAGS |= {"false": False, "no": False, "off": False, "0": False}


@dataclass(frozen=True, eq=False)
class Plan:
    """`options` has every option of the law and the estimator; None is automatic."""

    recipe: Recipe
    law: Model
    estimator: Method
    given: dict[str, float]
    options: dict[str, Any]
    messages: tuple[Message, ...]

    @cached_property
    def keys(self) -> tuple[str, ...]:
        """Of all the law's parameters."""
        return tuple(parameter.key for parameter in self.law.parameters)

    @cached_property
    def free(self) -> tuple[str, ...]:
        """The parameters that the estimator has to find."""
        searched = {
            rule.key
            for rule in self.law.rules
            if rule.bounds
            and self.estimator.can_hold
            and (rule.freed_by is None or self.options[rule.freed_by])
        }
        return tuple(
            parameter.key
            for parameter in self.law.parameters
            if parameter.key not in self.given
            and (parameter.role == "estimated" or parameter.key in searched)
        )


def law_of(key: str) -> Model:
    if key not in LAWS:
        raise Refusal("fit.unknown_law", key=key, known=", ".join(LAWS))
    return LAWS[key]


def setting_keys(law: Model) -> list[str]:
    """Everything that can be set for a law, under one of its estimators or another."""
    options = [*law.options, *(o for key in law.estimators for o in ESTIMATORS[key].options)]
    return list(dict.fromkeys([p.key for p in law.parameters] + [o.key for o in options]))


def plan_of(recipe: Recipe) -> Plan:
    law = law_of(recipe.law)
    if recipe.estimator not in ESTIMATORS:
        raise Refusal("fit.unknown_estimator", key=recipe.estimator, known=", ".join(ESTIMATORS))
    estimator = ESTIMATORS[recipe.estimator]
    parameters = {parameter.key: parameter for parameter in law.parameters}
    offered = {option.key: option for option in (*law.options, *estimator.options)}
    options = {key: option.default for key, option in offered.items()}
    given, messages = {}, []
    for key, value in recipe.settings.items():
        if key in parameters:
            given[key] = _number(key, value)
            if parameters[key].positive and given[key] <= 0:
                raise Refusal("setting.not_positive", key=key, value=given[key])
        elif key in offered:
            options[key] = _option(offered[key], value)
        elif key in setting_keys(law):
            messages.append(note("setting.idle", key=key, estimator=estimator.title))
        else:
            known = ", ".join(setting_keys(law))
            raise Refusal("setting.unknown", key=key, law=law.title, known=known)
    return Plan(recipe, law, estimator, given, options, tuple(messages))


def _number(key: str, value: Setting) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not math.isfinite(number) or isinstance(value, bool):
        raise Refusal("setting.not_number", key=key, value=str(value))
    return number


def _option(option: Option, value: Setting) -> Setting:
    if option.kind in ("number", "integer"):
        number = _number(option.key, value)
        if option.kind == "integer" and not number.is_integer():
            raise Refusal("setting.not_whole", key=option.key, value=number)
        return int(number) if option.kind == "integer" else number
    word = f"{value:g}" if isinstance(value, float) else str(value).strip().lower()
    choices: dict[str, Setting] = {key: key for key, _ in option.choices} or dict(_FLAGS)
    if word not in choices:
        raise Refusal("setting.not_choice", key=option.key, value=word, known=", ".join(choices))
    return choices[word]
