"""Text as it is compared: in labels, headings, searches and `--where`."""

import unicodedata

_MARKS = str.maketrans(
    {**dict.fromkeys("‐‑‒–—−", "-"), "≥": ">=", "≤": "<=", "’": "'"}
    | dict.fromkeys("¹²³⁴⁵⁶⁷⁸⁹⁰\u00ad\u200b\u200e\u200f\u2060\ufeff")
)


def fold(text: str) -> str:
    """Text in lower case, with plain dashes, and no accents, raised digits or spare spaces."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.translate(_MARKS))
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(text.lower().split())
