"""Files that are not ours to ship. They live in `shared/`, beside the checkout."""

import os
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


def shared_file(name):
    path = SHARED / name
    if not path.exists():
        if os.environ.get("GMDESK_NEEDS_SHARED"):
            pytest.fail(f"{name} is not in the shared/ folder beside the checkout")
        pytest.skip(f"{name} is third-party data, read from a shared/ folder beside the checkout")
    return path
