"""Dataclasses of which a batch makes one or more for every series."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

_Class = TypeVar("_Class")


@dataclass_transform(field_specifiers=(field,), frozen_default=True)
def light_dataclass(
    *, eq: bool = True, kw_only: bool = False, slots: bool = False
) -> Callable[[type[_Class]], type[_Class]]:
    """Frozen for mypy alone: one that is frozen at run time takes four times as long to make."""
    return dataclass(eq=eq, unsafe_hash=eq, kw_only=kw_only, slots=slots)
