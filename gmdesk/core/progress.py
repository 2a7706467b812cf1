"""How a long calculation reports progress and learns that it was cancelled."""

from collections.abc import Callable, Iterator
from typing import Protocol, TypeVar

Progress = Callable[[float], None]
"""Called with the fraction done, at least ten times a second. It raises `Cancelled` to stop."""

_BETWEEN_REPORTS = 200
_Item_co = TypeVar("_Item_co", covariant=True)


class _Many(Protocol[_Item_co]):
    def __len__(self) -> int: ...
    def __iter__(self) -> Iterator[_Item_co]: ...


class Cancelled(Exception):
    """The job is no longer wanted."""


def silent(fraction: float) -> None:
    """The progress of a job that nobody watches."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """The progress of one stage, which fills `start` to `end` of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)


def paced(items: _Many[_Item_co], progress: Progress) -> Iterator[_Item_co]:
    """The items, with progress reported on the way, for a loop whose turns are short."""
    for number, item in enumerate(items):
        if not number % _BETWEEN_REPORTS:
            progress(number / len(items))
        yield item
