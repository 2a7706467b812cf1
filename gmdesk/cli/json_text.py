"""A list of records as strict JSON in ASCII, a record to a line."""

import codecs
import functools
import json
from collections.abc import Sequence
from itertools import chain

import orjson

from gmdesk.analyses.declaration import Record
from gmdesk.cli import console

_AT_ONCE = 500  # lines
_ESCAPING = "gmdesk-json"


@functools.lru_cache(maxsize=1024)
def _escaped(characters: str) -> str:
    return json.dumps(characters)[1:-1]


def _escape(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return _escaped(error.object[error.start : error.end]), error.end


codecs.register_error(_ESCAPING, _escape)


def line(record: Record) -> str:
    try:
        text = orjson.dumps(record, default=float).decode()
    except orjson.JSONEncodeError:  # a file's name need not be valid Unicode
        return json.dumps(record, allow_nan=False)
    return text.encode("ascii", _ESCAPING).decode()


def show(lines: Sequence[str]) -> None:
    """All are made before any is written, so that a failure leaves no half of a list."""
    blocks = (
        ",\n".join(lines[first : first + _AT_ONCE]) + "," * (first + _AT_ONCE < len(lines))
        for first in range(0, len(lines), _AT_ONCE)
    )
    console.show(chain("[", blocks, "]"), as_they_are=True)
