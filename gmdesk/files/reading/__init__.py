"""Files and pasted text as books of cells. A format is told by its content, never by its name."""

import gzip
import io
import os
import re
import zipfile
import zlib
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import IO
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import Progress, part, silent
from gmdesk.files.grid import Book, Sheet
from gmdesk.files.reading import limits, markup
from gmdesk.files.reading.encoding import open_text
from gmdesk.files.reading.html import read_html
from gmdesk.files.reading.ods import read_flat_ods, read_ods
from gmdesk.files.reading.px import is_px, read_px
from gmdesk.files.reading.text import read_text
from gmdesk.files.reading.xls import read_xls
from gmdesk.files.reading.xlsx import read_xlsx
from gmdesk.files.reading.xml2003 import read_xml2003

_ZIP, _GZIP = b"PK", b"\x1f\x8b"
_TABLES = (".csv", ".tsv", ".txt", ".px", ".xls", ".xlsx", ".ods")
_PIECE = 2**18
_OLD_EXCEL = (b"\xd0\xcf\x11\xe0", b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00")
_DAMAGE = (
    zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, ExpatError, ParseError, EOFError,
    NotImplementedError, LookupError, ValueError, OverflowError,
)  # fmt: skip


def read_book(path: str | os.PathLike[str], progress: Progress = silent) -> Book:
    """Every sheet of a file, which is only ever opened for reading."""
    file = Path(path)
    notes: list[Message] = []
    try:
        if not file.exists():
            raise Refusal("reading.not_found", path=str(file))
        if not file.is_file():
            raise Refusal("reading.not_a_table")
        limits.check_file(file.stat().st_size)
        with file.open("rb") as stream:
            sheets = _unpacked(stream, file.name, notes, progress)
    except MemoryError:
        raise Refusal("reading.no_memory", name=file.name) from None
    except _DAMAGE as error:
        raise Refusal("reading.damaged") from error
    except OSError as error:
        raise Refusal("reading.cannot_open", reason=error.strerror or str(error)) from error
    if not any(sheet.rows for sheet in sheets):
        raise Refusal("reading.empty")
    return Book(
        file.name, tuple(sheets), str(file.resolve()), tuple({n.code: n for n in notes}.values())
    )


def read_pasted(text: str, name: str) -> Book:
    """A block copied from a spreadsheet, a web page or a PDF."""
    notes: list[Message] = []
    sheet = read_text(io.StringIO(text, newline=None), name, notes, silent)
    if not sheet.rows:
        raise Refusal("reading.nothing_pasted")
    return Book(name, (sheet,), notes=tuple(notes))


def _unpacked(
    stream: IO[bytes], name: str, notes: list[Message], progress: Progress
) -> list[Sheet]:
    """The sheets of a file or, if it is compressed, of the tables in it."""
    start, stem = _start(stream), PurePosixPath(name).stem
    if start.startswith(_GZIP):
        with gzip.GzipFile(fileobj=stream) as packed:
            return _sheets(_inflated(packed, progress), PurePosixPath(stem).stem, notes, progress)
    if not _is_zip(start):
        return _sheets(stream, stem, notes, progress)
    with _archive(stream) as archive:
        if _is_workbook(archive):
            return _workbook(archive, progress)
        paths = [PurePosixPath(name) for name in archive.namelist() if "__MACOSX" not in name]
        tables = [path for path in paths if path.suffix.lower() in _TABLES]
        tables = [path for path in tables if path.suffix.lower() != ".txt"] or tables
        sheets: dict[str, Sheet] = {}
        for number, path in enumerate(tables):
            stage = part(progress, number / len(tables), (number + 1) / len(tables))
            with archive.open(str(path)) as member:
                for sheet in _sheets(_inflated(member, stage), path.stem, notes, stage):
                    own = f"{path} {sheet.name}" if sheet.name in sheets else sheet.name
                    sheets[own] = replace(sheet, name=own)
    if not any(len(sheet.rows) > 1 for sheet in sheets.values()):
        raise Refusal("reading.not_a_table")
    return list(sheets.values())


def _start(stream: IO[bytes]) -> bytes:
    start = stream.read(4)
    stream.seek(0)
    return start


def _is_zip(start: bytes) -> bool:
    return start.startswith(_ZIP) and start[2:3] < b" "


def _inflated(packed: io.BufferedIOBase | IO[bytes], progress: Progress) -> IO[bytes]:
    whole = io.BytesIO()
    while whole.write(packed.read(_PIECE)):
        progress(0)
        limits.check_file(whole.tell())
    whole.seek(0)
    return whole


def _sheets(stream: IO[bytes], name: str, notes: list[Message], progress: Progress) -> list[Sheet]:
    start = _start(stream)
    if _is_zip(start):
        with _archive(stream) as archive:
            return _workbook(archive, progress)
    if start in _OLD_EXCEL:
        return read_xls(stream.read(), progress)
    if start == b"%PDF":
        raise Refusal("reading.pdf")
    size = stream.seek(0, os.SEEK_END) or 1
    stream.seek(0)
    text = open_text(stream, notes, progress)
    opening = text.read(4000).lstrip("\ufeff \t\n")
    text.seek(0)
    if re.match(r'[\[{\s]*\{\s*["\\]', opening):
        raise Refusal("reading.not_a_table")
    if is_px(opening):
        return [read_px(_whole(text, progress), name, progress)]
    if re.match(r"<[a-z!?]|mime-version", opening, re.IGNORECASE):
        return _marked_up(_whole(text, progress), name, progress)
    return [read_text(text, name, notes, lambda _: progress(stream.tell() / size))]


def _whole(text: IO[str], progress: Progress) -> str:
    pieces = []
    while piece := text.read(_PIECE):
        progress(0)
        pieces.append(piece)
    return "".join(pieces).strip("\ufeff\0\x1a \t\n")


def _marked_up(text: str, name: str, progress: Progress) -> list[Sheet]:
    opening = text[:4000].lower()
    if re.search(r"<office:document\b", opening):
        return read_flat_ods(markup.slices(text, progress), progress)
    if "<html" not in opening and re.search(r"<(\w+:)?workbook\b", opening):
        return read_xml2003(text, progress)
    limits.check_cells(text.count("<td") + text.count("<TD"))
    return read_html(text, name, progress)


def _archive(stream: IO[bytes]) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(stream)
    parts = archive.infolist()
    limits.check_unpacked(sum(one.file_size for one in parts))
    if any(one.flag_bits & 1 for one in parts):
        raise Refusal("reading.password")
    return archive


def _is_workbook(archive: zipfile.ZipFile) -> bool:
    return not {"content.xml", "[Content_Types].xml"}.isdisjoint(archive.namelist())


def _workbook(archive: zipfile.ZipFile, progress: Progress) -> list[Sheet]:
    if not _is_workbook(archive):
        raise Refusal("reading.not_a_table")
    is_ods = "content.xml" in archive.namelist()
    return read_ods(archive, progress) if is_ods else read_xlsx(archive, progress)
