"""Where the icons, translations, standards, examples, vocabulary and manual are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent

FOLDER = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent / "resources"
"""Inside the package once it is built, and beside it in a checkout."""

DOCS = FOLDER / "docs" if FOLDER.parent == _PACKAGE else _PACKAGE.parent / "docs"
"""The manual's Markdown, likewise."""
