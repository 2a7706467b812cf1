"""What argparse itself says, in the user's language."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from gmdesk.core.messages import Term
from gmdesk.text.words import say

WORDS = (
    Term("usage: "),
    Term("positional arguments"),
    Term("options"),
    Term("argument %(argument_name)s: %(message)s"),
    Term("unrecognized arguments: %s"),
    Term("not allowed with argument %s"),
    Term("ignored explicit argument %r"),
    Term("the following arguments are required: %s"),
    Term("expected one argument"),
    Term("invalid choice: %(value)r (choose from %(choices)s)"),
)
"""Those of its phrases that our flags can lead to, exactly as it spells them."""


@contextmanager
def translated() -> Iterator[None]:
    """argparse asks gettext for each phrase, but Python ships no catalogue: ours stands in."""
    known, names = {str(term): say(term) for term in WORDS}, vars(argparse)
    gettext = names["_"]
    names["_"] = lambda phrase: known.get(phrase, phrase)
    try:
        yield
    finally:
        names["_"] = gettext
