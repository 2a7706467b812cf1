"""Streaming XML in small pieces, so that other threads run and entities are never expanded."""

import datetime
import functools
from collections.abc import Iterable, Iterator
from xml.parsers import expat
from zipfile import ZipFile

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress, silent
from gmdesk.files.grid import Cell, CellError

CHUNK = 2**14
Attributes = dict[str, str]


class Handler:
    """Receives the tags of a document. `text` collects characters until a subclass clears it."""

    def __init__(self) -> None:
        self.text: list[str] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        """An element opens."""

    def end(self, tag: str) -> None:
        """An element closes."""


@functools.lru_cache(maxsize=512)
def local(name: str) -> str:
    """A tag or attribute without its prefix."""
    return name.rpartition(":")[2]


def unprefixed(attributes: Attributes) -> Attributes:
    return {local(name): value for name, value in attributes.items()}


def pieces(archive: ZipFile, name: str, progress: Progress = silent) -> Iterator[bytes]:
    size = archive.getinfo(name).file_size or 1
    with archive.open(name) as stream:
        while piece := stream.read(CHUNK):
            progress(stream.tell() / size)
            yield piece


def slices(text: str, progress: Progress) -> Iterator[str]:
    for start in range(0, len(text), CHUNK):
        progress(start / len(text))
        yield text[start : start + CHUNK]


def parse(chunks: Iterable[bytes | str], handler: Handler) -> None:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.EntityDeclHandler = _refuse_entity
    parser.StartElementHandler = handler.start
    parser.EndElementHandler = handler.end
    parser.CharacterDataHandler = handler.text.append
    for chunk in chunks:
        parser.Parse(chunk, False)
    parser.Parse(b"", True)


def refuse_entities(chunks: Iterable[bytes]) -> None:
    """Read as far as the root element, before which any entity must be declared."""
    parser = expat.ParserCreate()
    opened: list[str] = []
    parser.EntityDeclHandler = _refuse_entity
    parser.StartElementHandler = lambda tag, attributes: opened.append(tag)
    for chunk in chunks:
        for start in range(0, len(chunk), 512):
            try:
                parser.Parse(chunk[start : start + 512], False)
            except expat.ExpatError:  # A damaged part matters only if it is used.
                return
            if opened:
                return


def _refuse_entity(*declaration: object) -> None:
    raise Refusal("reading.entities")


class _Elements(Handler):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[tuple[str, Attributes]] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        self.found.append((local(tag), unprefixed(attributes)))


def elements(archive: ZipFile, name: str) -> list[tuple[str, Attributes]]:
    """The tags and attributes of a small part, in order."""
    handler = _Elements()
    parse(pieces(archive, name), handler)
    return handler.found


def stored_number(text: str) -> Cell:
    """A number as XML writes it. Anything else stays text, to be reported by its cell."""
    try:
        value = float(text)
    except ValueError:
        return text
    if not abs(value) < 1e300:
        return CellError("#NUM!")
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def stored_date(text: str) -> Cell:
    try:
        return datetime.date.fromisoformat(text[:10])
    except ValueError:
        return text


def serial_date(days: float, since_1904: bool = False) -> Cell:
    """The date that a spreadsheet stores as a count of days; a time of day stays a number."""
    if not 1 <= days < 2_900_000:
        return days
    epoch = datetime.date(1904, 1, 1) if since_1904 else datetime.date(1899, 12, 30 + (days < 60))
    return epoch + datetime.timedelta(int(days))
