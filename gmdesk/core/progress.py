"""How a long calculation reports progress and learns that it was cancelled."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Called with the fraction done, at least ten times a second. It raises `Cancelled` to stop."""


class Cancelled(Exception):
    """The job is no longer wanted."""


def silent(fraction: float) -> None:
    """The progress of a job that nobody watches."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """The progress of one stage, which fills `start` to `end` of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)
