"""Fit demographic laws to census tables.

The names in `__all__` are the whole Python API. Every submodule is internal and may change.
"""

from typing import TYPE_CHECKING

from gmdesk.version import VERSION as __version__

if TYPE_CHECKING:
    from gmdesk.api import Refusal, analyse, fit, make_series, read_series

__all__ = ["Refusal", "__version__", "analyse", "fit", "make_series", "read_series"]


def __getattr__(name: str) -> object:
    """Load the mathematics on first use, so that the window starts fast."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from gmdesk import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return sorted(__all__)
