"""PC-Axis files, as a long table: a column for each variable, and one for the figures."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress
from gmdesk.files.coded import CodedColumn, CodedRows, ColumnBuilder, objects
from gmdesk.files.grid import Cell, Sheet
from gmdesk.files.reading import limits
from gmdesk.files.reading.markup import stored_number

_KEYWORD = r"([A-Z][A-Z0-9_-]*)\s*(?:\[([\w-]+)\])?\s*(?:\(((?:\"[^\"]*\"|[\s,])*+)\))?\s*="
_ENTRY = re.compile(r"[\s;]*" + _KEYWORD)
_NEXT_ENTRY = re.compile(r"^[ \t]*" + _KEYWORD, re.MULTILINE)
_VALUE = re.compile(r'(?:"[^"]*"|[^";])*+;')
_ITEM = re.compile(r'((?:"[^"]*"\s*)+)|([^\s,"][^,"]*)')
_DATUM = re.compile(r'"[^"]*"|[^\s,;"]+')
_OPENING = re.compile(r"(?:CHARSET|AXIS-VERSION|MATRIX|DECIMALS|STUB|CODEPAGE|TITLE)\s*=", re.M)
_UNDERSTOOD = {"es": "Valor", "en": "Value", "pt": "Valor", "fr": "Valeur", "de": "Wert"}
_PIECE = 2**16
_TOP = 2
"""The rows above the figures: the title and the header."""


def is_px(opening: str) -> bool:
    return bool(_ENTRY.match(opening) and _OPENING.search(opening))


@dataclass
class _Metadata:
    """The items of each keyword, by its language ("" for the main one) and its variable."""

    entries: dict[tuple[str, str, str], list[str]]
    data_start: int

    def items(self, keyword: str, language: str = "", variable: str = "") -> list[str]:
        return self.entries.get((keyword, language, variable), [])

    def text(self, keyword: str, language: str) -> str:
        found = self.items(keyword, language) or self.items(keyword)
        return " ".join(re.sub(r"</?\w+>|#", " ", " ".join(found)).split())

    def variables(self, language: str) -> list[str]:
        return self.items("STUB", language) + self.items("HEADING", language)

    def labels(self, variable: str, language: str) -> list[str]:
        found = self.items("VALUES", language, variable) or self.items("CODES", language, variable)
        return found or [t for t in self.items("TIMEVAL", language, variable) if t[:1].isdigit()]

    def unique_labels(self, variable: str, language: str) -> list[str]:
        """Two places may have one name, and then each gets its code."""
        labels, codes = self.labels(variable, language), self.items("CODES", language, variable)
        if len(codes) != len(labels):
            return labels
        counts, pairs = Counter(labels), zip(labels, codes, strict=True)
        return [label if counts[label] == 1 else f"{label} [{code}]" for label, code in pairs]

    def language(self) -> str:
        """The main language, unless only another is one whose words for ages are known."""
        if self.text("LANGUAGE", "")[:2].lower() in _UNDERSTOOD:
            return ""
        sizes = [len(self.labels(variable, "")) for variable in self.variables("")]
        whole = (
            other
            for other in self.items("LANGUAGES")
            if other[:2].lower() in _UNDERSTOOD
            and [len(self.labels(variable, other)) for variable in self.variables(other)] == sizes
        )
        return next(whole, "")


def read_px(text: str, name: str, progress: Progress) -> Sheet:
    metadata = _metadata(text, progress)
    language = metadata.language()
    variables = metadata.variables(language)
    labels = [metadata.unique_labels(variable, language) for variable in variables]
    if not labels or not all(labels):
        raise Refusal("reading.damaged")
    size = math.prod(map(len, labels))
    limits.check_cells(size * (len(labels) + 1), by_columns=True)
    builder = ColumnBuilder(_datum)
    for data in _data(text, metadata.data_start, progress):
        builder.add(data)
    figures = builder.finish(progress)
    if any(key[0] == "KEYS" for key in metadata.entries):
        figures = _spread(figures, metadata, size)
    if len(figures.codes) != size:
        raise Refusal("reading.px_count", found=len(figures.codes), wanted=size)
    contents, units = metadata.text("CONTENTS", language), metadata.text("UNITS", language)
    title = metadata.text("TITLE", language) or metadata.text("DESCRIPTION", language) or contents
    title += f" ({units})" if units and units.lower() not in title.lower() else ""
    columns: list[CodedColumn] = []
    run = size
    for variable, texts in zip(variables, labels, strict=True):
        run //= len(texts)
        numbers = np.arange(len(texts), dtype=np.min_scalar_type(len(texts)))
        codes = np.tile(np.repeat(numbers, run), size // (run * len(texts)))
        above = [None if columns else title.strip() or None, variable]
        columns.append(_headed(above, codes, [text.strip() or None for text in texts]))
    heading = _UNDERSTOOD.get((language or metadata.text("LANGUAGE", ""))[:2].lower(), "Value")
    columns.append(_headed([None, heading], figures.codes, figures.cells.tolist()))
    return Sheet(name, CodedRows(columns))


def _headed(above: list[str | None], codes: NDArray[np.integer], cells: list[Cell]) -> CodedColumn:
    numbers: dict[Cell, int] = {None: 0}
    recoded = [numbers.setdefault(cell, len(numbers)) for cell in [*above, *cells]]
    new = np.array(recoded, np.min_scalar_type(len(numbers)))
    return CodedColumn(np.concatenate([new[:_TOP], new[_TOP:][codes]]), objects(numbers))


def _metadata(text: str, progress: Progress) -> _Metadata:
    entries: dict[tuple[str, str, str], list[str]] = {}
    position = 0
    while entry := _ENTRY.match(text, position) or _NEXT_ENTRY.search(text, position):
        progress(0)
        keyword, language, variable = entry.groups("")
        if keyword == "DATA":
            return _Metadata(entries, entry.end())
        if not (value := _VALUE.match(text, entry.end())):
            break
        entries[keyword, language, "|".join(_items(variable))] = _items(value[0][:-1])
        position = value.end()
    raise Refusal("reading.damaged")


def _items(value: str) -> list[str]:
    """The items between commas. A long one is written as several quoted pieces."""
    return [
        "".join(re.findall(r'"([^"]*)"', quoted)) if quoted else bare.strip()
        for quoted, bare in _ITEM.findall(value)
    ]


def _data(text: str, start: int, progress: Progress) -> Iterator[list[str]]:
    yield []
    while start < len(text):
        progress(start / len(text))
        end = text.find("\n", start + _PIECE) + 1 or len(text)
        yield _DATUM.findall(text[start:end].rstrip("\x1a\0"))
        start = end


def _datum(token: str) -> Cell:
    """A figure; or what is quoted, which is a key, dots for a missing value or a dash for zero."""
    return token.strip('"').strip() or None if token[0] == '"' else stored_number(token)


def _spread(data: CodedColumn, metadata: _Metadata, size: int) -> CodedColumn:
    """With KEYS, each line starts with its keys, and lines of zeros are left out."""
    stub = metadata.items("STUB")
    width = math.prod(len(metadata.labels(v, "")) for v in metadata.items("HEADING"))
    if len(data.codes) % (len(stub) + width):
        raise Refusal("reading.damaged")
    lines = data.codes.reshape(-1, len(stub) + width)
    places = np.zeros(len(lines), dtype=np.intp)
    for index, variable in enumerate(stub):
        by_code = metadata.items("KEYS", "", variable) == ["CODES"]
        keys = metadata.items("CODES" if by_code else "VALUES", "", variable)
        numbers = {key.strip(): number for number, key in enumerate(keys)}
        used, where = np.unique(lines[:, index], return_inverse=True)
        found = np.array([numbers[str(key)] for key in data.cells[used]], dtype=np.intp)
        places = places * len(keys) + found[where]
    codes = np.full((size // width, width), len(data.cells), dtype=np.uint32)
    codes[places] = lines[:, len(stub) :]
    return CodedColumn(codes.ravel(), objects([*data.cells, 0]))
