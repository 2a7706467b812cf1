import csv
import json
from typing import NamedTuple

import pytest

from gmdesk.cli import main
from gmdesk.text import translation


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out, parse_constant=pytest.fail)


@pytest.fixture
def gmdesk(capsys):
    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        result = Run(code, *capsys.readouterr())
        assert "unexpected fault" not in result.err
        return result

    yield run
    translation.install("en")


@pytest.fixture
def table(tmp_path):
    """Writes a plain CSV file."""

    def write(labels, file="table.csv", head="label", **columns):
        with (tmp_path / file).open("w", encoding="utf-8", newline="") as stream:
            rows = zip(labels, *columns.values(), strict=True)
            csv.writer(stream).writerows([[head, *columns], *rows])
        return tmp_path / file

    return write
