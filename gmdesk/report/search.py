"""Finding series by words in their names."""

import unicodedata


def fold(text: str) -> str:
    """Text without case, accents or runs of spaces."""
    plain = unicodedata.normalize("NFKD", text.casefold())
    return " ".join("".join(c for c in plain if not unicodedata.combining(c)).split())
