"""Bytes as text."""

import codecs
import io
import itertools
import re
import unicodedata
from collections import Counter
from typing import IO

from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.progress import Progress, silent

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PIECE = 2**18
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_DECLARED = re.compile(
    rb"""(?:<\?xml[^>]*encoding|<meta[^>]*charset|CODEPAGE)\s*=\s*["']?([\w-]+)""", re.IGNORECASE
)
_ACCENTED = re.compile(rb"[a-zA-Z]?[\x80-\xff]+[a-zA-Z]?")
_CODE_PAGES = {"cp1252": "", "cp850": "DOS (850)", "mac-roman": "Mac OS Roman"}
_COMMON = "áéíóúñãõçâêôàèüäöß"
_RARER = "åøæëïîûùœìòºª°¿¡«»–—’“”…€‰±·§²³¹\xa0─│┌┐└┘├┤┬┴┼═║"
_STRAY_BYTES = "gmdesk.windows"


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """Lines typed on Windows into a file that is otherwise UTF-8."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_STRAY_BYTES, _as_windows)


def decode(data: bytes, notes: list[Message]) -> str:
    return open_text(io.BytesIO(data), notes, silent).read()


def open_text(stream: IO[bytes], notes: list[Message], progress: Progress) -> io.TextIOWrapper:
    """A stream as text, with any kind of line end turned into a line feed."""
    encoding = _encoding(stream, notes, progress)
    stream.seek(0)
    errors = _STRAY_BYTES if encoding.startswith("utf-8") else "replace"
    text = io.TextIOWrapper(stream, encoding, errors)
    opening = text.read(4000).rstrip("\x00\x1a")
    if len(_CONTROL.findall(opening)) > len(opening) // 200:
        raise Refusal("reading.not_a_table")
    text.seek(0)
    return text


def _encoding(stream: IO[bytes], notes: list[Message], progress: Progress) -> str:
    """By the byte-order mark; else UTF-16 or UTF-8 if it fits; else as declared; else a guess."""
    start = stream.read(4000)
    marked = next((name for mark, name in _MARKS if start.startswith(mark)), None)
    if encoding := marked or _unmarked_utf16(start[:2000]):
        return encoding
    stream.seek(0)
    sample = _not_utf8(stream, progress)
    if not sample:
        return "utf-8"
    if declared := _declared(start):
        return declared
    words = Counter(_ACCENTED.findall(sample)).most_common(500)
    best = max(_CODE_PAGES, key=lambda page: sum(_likeness(word, page) for word, _ in words))
    if best == "cp1252":
        notes.append(note("reading.windows_text"))
    else:
        notes.append(note("reading.code_page", name=_CODE_PAGES[best]))
    return best


def _unmarked_utf16(start: bytes) -> str | None:
    for offset, name in enumerate(("utf-16-be", "utf-16-le")):
        if start[offset::2].count(0) > 0.4 * len(start) > 0:
            return name
    return None


def _not_utf8(stream: IO[bytes], progress: Progress) -> bytes:
    """The first piece in which few of the accents are UTF-8, unless many came before it."""
    valid = 0
    while piece := stream.read(_PIECE) + stream.readline(_PIECE):
        progress(0)
        if not piece.isascii():
            text = piece.decode("utf-8", "replace")
            wrong = text.count("\ufffd") - piece.count("\ufffd".encode())
            valid += len(text) - len(text.encode("ascii", "ignore")) - wrong
            if wrong > valid:
                return piece
            if valid > 1000:
                break
    return b""


def _declared(start: bytes) -> str | None:
    """The code page that a web page, XML or PC-Axis names, if it is one of single bytes."""
    if not (found := _DECLARED.search(start)):
        return None
    try:
        name = codecs.lookup(found[1].decode()).name
        readable = b"<a1".decode(name) == "<a1"
    except (LookupError, ValueError):
        return None
    if not readable or name.startswith("utf"):
        return None
    return "cp1252" if name in ("iso8859-1", "ascii") else name


def _likeness(word: bytes, page: str) -> int:
    """How much an accent and the letters beside it look like a Western European word."""
    text = word.decode(page, "replace")
    score = sum(
        2 if letter in _COMMON else 1 if letter in _RARER else -2
        for letter in text.lower()
        if not letter.isascii()
    )
    kinds = [unicodedata.category(letter) for letter in text]
    capital_inside = ("Ll", "Lu") in itertools.pairwise(kinds)
    sign_inside = len(text) > 2 and text[0].isalpha() and text[-1].isalpha() and not text.isalpha()
    return score - 3 * capital_inside - 2 * (sign_inside and "’" not in text and "\xa0" not in text)
