"""Bytes as text."""

import codecs
import re

from gmdesk.core.messages import Message, Refusal, note

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")


def decode(data: bytes, notes: list[Message]) -> str:
    """Decode by the byte-order mark, else as UTF-16, UTF-8 or Windows-1252, whichever fits."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding := marked or _unmarked_utf16(data[:2000]):
        text = data.decode(encoding, errors="replace")
    else:
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            text = data.decode("cp1252", errors="replace")
            notes.append(note("reading.windows_text"))
    text = text.rstrip("\x00\x1a").lstrip("\ufeff")
    if len(_CONTROL.findall(text[:4000])) > len(text[:4000]) // 200:
        raise Refusal("reading.not_a_table")
    return text


def _unmarked_utf16(start: bytes) -> str | None:
    for offset, name in enumerate(("utf-16-be", "utf-16-le")):
        if start[offset::2].count(0) > 0.4 * len(start) > 0:
            return name
    return None
