"""Lets the innermost loops of a fit notice a cancel without carrying a callback through."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_listener: ContextVar[Callable[[], None] | None] = ContextVar("listener", default=None)


@contextmanager
def listening(listener: Callable[[], None]) -> Iterator[None]:
    """Call `listener` at each iteration of any search in this thread. It may raise to stop."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def check_in() -> None:
    if listener := _listener.get():
        listener()
