"""The English sentence for each message code. Each module here has a `WORDING` for one area."""

import functools
import importlib
import pkgutil

from gmdesk.core.messages import Term


@functools.cache
def catalogue() -> dict[str, Term]:
    found: dict[str, Term] = {}
    for module in pkgutil.iter_modules(__path__):
        found.update(importlib.import_module(f"{__name__}.{module.name}").WORDING)
    return found
