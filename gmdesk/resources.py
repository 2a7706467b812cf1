"""Where the icons, translations, standards, examples and vocabulary are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent

FOLDER = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent / "resources"
"""Inside the package once it is built, and beside it in a checkout."""
