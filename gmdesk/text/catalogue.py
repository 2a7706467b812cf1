"""The English for each message code. It stands beside its subject, in a module `sentences`."""

import importlib
import importlib.util
import pkgutil
import sys
from collections.abc import Iterable

from gmdesk.core.messages import Term

_known: dict[str, Term] = {}


def sentence(code: str) -> Term:
    """Packages in use are asked first. Only a code from a saved project can be another's."""
    if code in _known:
        return _known[code]
    loaded = list(sys.modules.items())
    _gather(n for n, module in loaded if n.startswith("gmdesk.") and hasattr(module, "__path__"))
    return _known[code] if code in _known else catalogue()[code]


def catalogue() -> dict[str, Term]:
    """Every sentence. This imports every package."""
    _gather(
        one.name
        for one in pkgutil.walk_packages(sys.modules["gmdesk"].__path__, "gmdesk.")
        if one.ispkg
    )
    return _known


def _gather(packages: Iterable[str]) -> None:
    for package in packages:
        if importlib.util.find_spec(f"{package}.sentences"):
            _known.update(importlib.import_module(f"{package}.sentences").WORDING)
