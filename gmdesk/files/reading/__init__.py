"""Files and pasted text as books of cells. A format is told by its content, never by its name."""

import os
import re
import zipfile
import zlib
from pathlib import Path
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import Progress, silent
from gmdesk.files.grid import Book, Sheet
from gmdesk.files.reading import limits
from gmdesk.files.reading.encoding import decode
from gmdesk.files.reading.html import read_html
from gmdesk.files.reading.ods import read_ods
from gmdesk.files.reading.text import count_cells, read_text
from gmdesk.files.reading.xls import read_xls
from gmdesk.files.reading.xlsx import read_xlsx
from gmdesk.files.reading.xml2003 import read_xml2003

_ZIP = b"PK"
_OLD_EXCEL = (b"\xd0\xcf\x11\xe0", b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00")
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, ExpatError, ParseError, EOFError, NotImplementedError,
    LookupError, ValueError, OverflowError,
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
        sheets = _sheets(file, notes, progress)
    except OSError as error:
        raise Refusal("reading.cannot_open", reason=error.strerror or str(error)) from error
    except _DAMAGE as error:
        raise Refusal("reading.damaged") from error
    if not any(sheet.rows for sheet in sheets):
        raise Refusal("reading.empty")
    return Book(file.name, tuple(sheets), str(file.resolve()), tuple(notes))


def read_pasted(text: str, name: str) -> Book:
    """A block copied from a spreadsheet, a web page or a PDF."""
    notes: list[Message] = []
    sheet = read_text(text, name, notes, silent)
    if not sheet.rows:
        raise Refusal("reading.nothing_pasted")
    return Book(name, (sheet,), notes=tuple(notes))


def _sheets(file: Path, notes: list[Message], progress: Progress) -> list[Sheet]:
    with file.open("rb") as stream:
        start = stream.read(4)
    if start.startswith(_ZIP) and start[2:3] < b" ":
        return _unzipped(file, progress)
    if start in _OLD_EXCEL:
        return read_xls(file.read_bytes(), progress)
    if start == b"%PDF":
        raise Refusal("reading.pdf")
    if file.stat().st_size > 2 * limits.CELLS:
        count_cells(file, progress)
    text = decode(file.read_bytes(), notes)
    opening = text[:4000].lstrip().lower()
    if opening.startswith("<?xml") and re.search(r"<(\w+:)?workbook\b", opening):
        return read_xml2003(text, progress)
    if re.match(r'[\[{\s]*\{\s*["\\]', opening):
        raise Refusal("reading.not_a_table")
    if re.match(r"<[a-z!?]|mime-version", opening):
        return read_html(text, file.stem, progress)
    return [read_text(text, file.stem, notes, progress)]


def _unzipped(file: Path, progress: Progress) -> list[Sheet]:
    with zipfile.ZipFile(file) as archive:
        parts = archive.infolist()
        limits.check_unpacked(sum(part.file_size for part in parts))
        if any(part.flag_bits & 1 for part in parts):
            raise Refusal("reading.password")
        if "content.xml" in archive.namelist():
            return read_ods(archive, progress)
        return read_xlsx(archive, progress)
