"""Recipes, readings, messages and series as JSON values, checked as they are read back.

What cannot be read raises ValueError, TypeError or LookupError; see `reading_errors`.
"""

import contextlib
import dataclasses
import functools
import json
import math
import numbers
import types
import typing
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from typing import Any, Literal, TypeVar

import numpy as np

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.messages import Level, Message, Refusal, Term
from gmdesk.core.series import Axis, AxisKind, Series
from gmdesk.core.series.cells import Cells
from gmdesk.core.series.measure import Correction
from gmdesk.files.grid import Block
from gmdesk.text.words import say

_T = TypeVar("_T")
_DAMAGE = (
    *(ValueError, TypeError, LookupError, AttributeError, OverflowError, RuntimeError),
    *(zipfile.BadZipFile, zlib.error, EOFError),
)
_hints = functools.cache(typing.get_type_hints)

FORMAT = 2
MOST_ROWS, MOST_COLUMNS = 50_000_000, 1_000_000


class Unknown(Exception):
    """A well-formed choice that this release does not have."""


@contextlib.contextmanager
def reading_errors(name: str) -> Iterator[None]:
    """Turn whatever goes wrong in reading the file `name` into a refusal."""
    try:
        yield
    except Unknown as error:
        raise Refusal("project.unknown_choice", name=name, choice=str(error)[:60]) from error
    except FileNotFoundError as error:
        raise Refusal("project.not_found", name=name) from error
    except OSError as error:
        raise Refusal("project.cannot_open", name=name, reason=error.strerror or "") from error
    except _DAMAGE as error:
        raise Refusal("project.damaged", name=name) from error


def check_format(data: Any, name: str) -> None:
    if decode(int, data["format"]) > FORMAT:
        raise Refusal("project.newer", name=name, version=str(data.get("gmdesk", "?"))[:20])
    require(data["format"] >= 1)


def require(condition: object) -> None:
    if not condition:
        raise ValueError("not what a project holds")


def dumps(data: Any, indent: int | None = None) -> bytes:
    marks = None if indent else (",", ":")
    return json.dumps(data, allow_nan=False, indent=indent, separators=marks).encode() + b"\n"


def encode(value: Any) -> Any:
    """JSON for numbers, text, sequences, mappings and dataclasses of those."""
    if isinstance(value, Term):
        return {"$term": str(value)}
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value) if math.isfinite(value) else {"$number": str(float(value))}
    if isinstance(value, Message):
        values = encode(value.values)
        return {"$message": value.code, "values": values, "level": value.level, "row": value.row}
    if dataclasses.is_dataclass(value):
        given = (field.name for field in dataclasses.fields(value) if field.init)
        return {name: encode(getattr(value, name)) for name in given}
    if isinstance(value, Mapping):
        return {str(key): encode(item) for key, item in value.items()}
    if isinstance(value, np.generic):
        return encode(value.item())
    return [encode(item) for item in value] if isinstance(value, Iterable) else str(value)


def loose(data: Any) -> Any:
    """The reverse of `encode` where no type is laid down, as in a tab's settings."""
    match data:
        case {"$term": str(text)}:
            return Term(text)
        case {"$number": "inf" | "-inf" | "nan" as text}:
            return float(text)
        case {"$message": str(code), "values": dict(values)}:
            level, row = decode(Level, data["level"]), decode(int | None, data["row"])
            return Message(code, {key: loose(item) for key, item in values.items()}, level, row)
        case dict():
            return {key: loose(item) for key, item in data.items()}
        case list():
            return [loose(item) for item in data]
    return data


@typing.overload
def decode(kind: type[_T], data: Any) -> _T: ...
@typing.overload
def decode(kind: Any, data: Any) -> Any: ...
def decode(kind: Any, data: Any) -> Any:
    """The reverse of `encode` for a value of this type. A field left out takes its default."""
    origin, parts = typing.get_origin(kind), typing.get_args(kind)
    if origin is Literal:
        if decode(str, data) not in parts:
            raise Unknown(data)
        return data
    if origin in (types.UnionType, typing.Union):
        for part in parts[:-1]:
            with contextlib.suppress(ValueError):
                return decode(part, data)
        return decode(parts[-1], data)
    if origin is tuple:
        require(isinstance(data, list))
        kinds = [parts[0]] * len(data) if parts[-1] is ... else parts
        return tuple(decode(*pair) for pair in zip(kinds, data, strict=True))
    if origin is Mapping:
        return {key: decode(parts[1], item) for key, item in data.items()}
    if dataclasses.is_dataclass(kind) and isinstance(kind, type):
        hints = _hints(kind)
        if unknown := data.keys() - hints.keys():
            raise Unknown(min(unknown))
        value = kind(**{key: decode(hints[key], item) for key, item in data.items()})
        return checked_block(value) if isinstance(value, Block) else value
    plain = loose(data)
    require(type(plain) in {float: (float, int), str: (str, Term)}.get(kind, (kind,)))
    return plain


def checked_block(block: Block) -> Block:
    require(0 <= block.top <= block.bottom < MOST_ROWS)
    require(0 <= block.left <= block.right < MOST_COLUMNS)
    return block


def decode_recipe(data: Any) -> Recipe:
    from gmdesk.core.estimators import ESTIMATORS
    from gmdesk.core.laws import LAWS

    recipe = decode(Recipe, data)
    for key, known in ((recipe.law, LAWS), (recipe.estimator, ESTIMATORS)):
        if key not in known:
            raise Unknown(key)
    return recipe


def decode_correction(data: Any) -> Correction:
    correction = decode(Correction, data)
    require(correction.per is None or 0 < correction.per < math.inf)
    return correction


def decode_notes(data: Any) -> tuple[Message, ...]:
    """Notes for which this release has no sentence are left out; they decide nothing."""
    notes = []
    for item in data:
        message = loose(item)
        require(isinstance(message, Message))
        with contextlib.suppress(LookupError, ValueError):
            say(message)
            notes.append(message)
    return tuple(notes)


def encode_series(series: Series) -> Any:
    data = encode(series)
    data["values"] = [None if item == {"$number": "nan"} else item for item in data["values"]]
    return data


def decode_series(data: Any) -> Series:
    values = [math.nan if item is None else decode(float, item) for item in data["values"]]
    spans = (decode(tuple[float, ...], data["axis"][key]) for key in ("starts", "widths"))
    labels = decode(tuple[str, ...], data["axis"]["labels"])
    axis = Axis(decode(AxisKind, data["axis"]["kind"]), labels, *spans)
    require(len(values) == len(labels) == len(axis.starts) == len(axis.widths))
    require(all(map(math.isfinite, axis.starts)) and all(width >= 0 for width in axis.widths))
    require(all(first < second for first, second in pairwise(axis.starts)))
    texts = {key: decode(str, data[key]) for key in ("id", "book", "sheet", "title", "renamed")}
    return Series(
        keys=decode(tuple[tuple[str, str], ...], data["keys"]),
        axis=axis,
        values=np.array(values, dtype=float),
        label_cells=_cells(data["label_cells"], len(values)),
        value_cells=_cells(data["value_cells"], len(values)),
        unknown=decode(float | None, data["unknown"]),
        total=decode(float | None, data["total"]),
        notes=decode_notes(data["notes"]),
        captions=decode(tuple[str, ...], data.get("captions", [])),
        correction=decode_correction(data["correction"]) if data.get("correction") else None,
        **texts,
    )


def _cells(data: Any, count: int) -> Cells | None:
    if data is None:
        return None
    rows, columns = (decode(tuple[int, ...], data[key]) for key in ("rows", "columns"))
    require({len(rows), len(columns)} <= {1, count} and min(rows + columns) >= 0)
    return Cells(rows, columns)
