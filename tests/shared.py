"""Files that are not ours to ship. They live in `shared/`, beside the checkout."""

from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


def shared_file(name):
    path = SHARED / name
    if not path.exists():
        pytest.skip(f"{name} is third-party data, read from a shared/ folder beside the checkout")
    return path
