"""Every example in the manual runs."""

import re
import shlex
from pathlib import Path

import pytest

MANUAL = (Path(__file__).parents[2] / "docs" / "command-line.md").read_text(encoding="utf-8")


def block(language):
    return "".join(re.findall(rf"```{language}\n(.*?)```", MANUAL, re.DOTALL))


@pytest.fixture(autouse=True)
def beside_the_example(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("active.csv").write_text(block("csv"), encoding="utf-8")


@pytest.mark.parametrize("line", block("sh").splitlines())
def test_command(gmdesk, line):
    run = gmdesk(*shlex.split(line)[1:])
    assert run.code == 0 and run.out


def test_python(capsys):
    exec(block("python"), {})
    assert "Logistic" in capsys.readouterr().out


def test_every_flag_is_in_the_manual(gmdesk):
    flags = set(re.findall(r"--[a-z-]+[a-z]", gmdesk("fit", "--help").out))
    assert "--json" in flags and not [flag for flag in flags if flag not in MANUAL]
