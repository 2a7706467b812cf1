"""The commands and their flags."""

import argparse
import re
from collections.abc import Sequence
from functools import partial
from typing import Any, NoReturn

from gmdesk.analyses.declaration import Analysis, AnalysisOption
from gmdesk.analyses.registry import ANALYSES, FIT
from gmdesk.cli import argparse_words, console
from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.laws import LAWS
from gmdesk.core.series.measure_kinds import COUNTS_OF, KINDS
from gmdesk.files.numbers import parse_typed
from gmdesk.text import translation
from gmdesk.text.words import say, tr
from gmdesk.version import VERSION

_OF_FIT = ("recipe", "estimator", "cumulation", "first", "last", "standard", "exposure")
"""Flags that the other commands lack."""


class _Parser(argparse.ArgumentParser):
    """Abbreviations are off: a new flag would break the scripts that used them."""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, add_help=False, **options)

    def _print_message(self, message: str, file: object = None) -> None:
        console.show(message.splitlines())

    def error(self, message: str) -> NoReturn:
        console.tell(f"{message}\n" + tr("See {command} --help.", command=self.prog))
        raise SystemExit(2)


def parse(argv: Sequence[str]) -> argparse.Namespace:
    """Also installs the language, which the help needs before the rest is read."""
    first = _Parser(prog="gmdesk")
    first.add_argument("--lang", choices=list(translation.LANGUAGES), default="en")
    translation.install(first.parse_known_args(argv)[0].lang)
    with argparse_words.translated():
        return _parser().parse_args(argv)


def _parser() -> argparse.ArgumentParser:
    indent = " " * len(tr("usage: "))
    parser = _Parser(
        prog="gmdesk",
        usage=f"gmdesk [FILE]\n{indent}gmdesk COMMAND FILE [...]",
        description=tr("Fit demographic laws to census tables. With no command, open the window."),
    )
    _add_general(parser)
    parser.add_argument(
        "--version", action="version", version=f"gmdesk {VERSION}", help=tr("Show the version.")
    )
    commands = parser.add_subparsers(dest="command", required=True, prog="gmdesk")
    series = _add_command(commands, "series", tr("List the series that a file holds."))
    series.add_argument("--json", action="store_true", help=tr("Write one JSON list."))
    for analysis in ANALYSES.values():
        if analysis is FIT or analysis.command != "fit":
            _add_analysis(commands, analysis)
    return parser


def destination(analysis: Analysis, option: AnalysisOption) -> str:
    """The attribute that holds an option's flag."""
    return f"{analysis.key}:{option.key}"


def _add_analysis(commands: Any, own: Analysis) -> None:
    parser = _add_command(commands, own.command, say(own.purpose))
    parser.set_defaults(own=own.key, analysis=[], set=[], **dict.fromkeys(_OF_FIT))
    add = parser.add_argument
    add(
        "--law",
        metavar="KEY",
        help=tr("One of: {keys}. By default one is suggested.", keys=", ".join(LAWS)),
    )
    if own is FIT:
        _add_recipe(parser)
        others = [key for key, one in ANALYSES.items() if one is not FIT]
        purpose = tr("Add the answer of this tab, with a project's settings if FILE is one.")
        add("--analysis", action="append", choices=others, help=purpose)
    for analysis in ANALYSES.values():
        for option in analysis.options if analysis.command == own.command else ():
            if option.flag:
                add(option.flag, dest=destination(analysis, option), **_flag(option))
    add("--interval", type=_level, metavar="0.95", help=tr("Give intervals at this level."))
    either = parser.add_mutually_exclusive_group().add_argument
    either("--json", action="store_true", help=tr("Write one JSON list."))
    either("--out", type=_workbook, metavar="FILE.xlsx", help=tr("Write an Excel workbook."))
    purpose = tr("In the workbook of several series, a row for each series and age or year.")
    add("--long-form", action="store_true", help=purpose)


def _flag(option: AnalysisOption) -> dict[str, Any]:
    how: dict[str, Any] = {"help": say(option.help or option.title).replace("%", "%%")}
    if option.kind == "flag":
        return how | {"action": "store_const", "const": True}
    if option.kind == "choice":
        optional = {"nargs": "?", "const": option.default} if option.asks else {}
        return how | {"choices": list(option.choices)} | optional
    if option.kind in ("series", "text"):
        return how | {"metavar": option.metavar or "NAME"}
    return how | {"metavar": option.metavar or "N", "type": partial(_bounded, option)}


def _bounded(option: AnalysisOption, text: str) -> float:
    number, (low, high) = _number(text), option.bounds
    if not low <= number <= high:
        raise argparse.ArgumentTypeError(
            tr("It must lie between {low} and {high}.", low=low, high=high)
        )
    if option.kind == "integer" and number % 1:
        raise argparse.ArgumentTypeError(tr("“{text}” is not a whole number.", text=text))
    return int(number) if option.kind == "integer" else number


def _add_general(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-h", "--help", action="help", help=tr("Show this help."))
    languages = list(translation.LANGUAGES)
    parser.add_argument("--lang", choices=languages, help=tr("The language of the output."))


def _add_command(commands: Any, name: str, purpose: str) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(name, help=purpose, description=purpose)
    _add_general(parser)
    add = parser.add_argument
    add("file", metavar="FILE", help=tr("A workbook, a text table or a project."))
    add("--sheet", metavar="NAME", help=tr("Read only this sheet."))
    add(
        "--by",
        choices=["age", "year", "duration"],
        help=tr("The axis, for a table that has more than one. By default, age."),
    )
    add(
        "--where",
        action="append",
        default=[],
        metavar="TEXT",
        help=tr("Keep the series whose name contains this text, whatever its case and accents."),
    )
    add(
        "--decimal",
        choices=["point", "comma"],
        help=tr("The file's decimal mark, if it is guessed wrongly."),
    )
    kinds = [*KINDS, *COUNTS_OF]
    purpose = tr("What the values are, if that is inferred wrongly: {keys}.", keys=", ".join(kinds))
    add("--measure", choices=kinds, metavar="KEY", help=purpose)
    purpose = tr("Per how many the rates are given, such as 1000.")
    add("--per", type=_per, metavar="N", help=purpose)
    return parser


def _add_recipe(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--recipe", metavar="FILE", help=tr("Apply a saved recipe to each series."))
    add(
        "--estimator",
        metavar="KEY",
        help=tr("One of: {keys}. Each law has its default.", keys=", ".join(ESTIMATORS)),
    )
    either = parser.add_mutually_exclusive_group().add_argument
    for flag, cumulation, purpose in (
        ("--cumulate", "cumulate", tr("Cumulate the values before fitting.")),
        ("--already-cumulated", "already", tr("The file's values are cumulated already.")),
    ):
        either(flag, dest="cumulation", action="store_const", const=cumulation, help=purpose)
    add("--from", dest="first", metavar="LABEL", help=tr("The first row to fit."))
    add("--to", dest="last", metavar="LABEL", help=tr("The last row to fit."))
    add(
        "--set",
        action="append",
        type=_setting,
        metavar="NAME=VALUE",
        help=tr("A law's constant, an estimator's option or a parameter to hold fixed."),
    )
    add(
        "--standard",
        metavar="booth|brass|FILE|NAME",
        help=tr("A bundled standard, a file that holds one, or a series of the same file."),
    )
    add("--exposure", metavar="NAME", help=tr("The population that the deaths came from."))


def _setting(text: str) -> tuple[str, float | str]:
    """A value has no thousands mark: 1.025 and 1,025 are both a little over one."""
    name, _, value = (part.strip() for part in text.partition("="))
    if not name or not value:
        raise argparse.ArgumentTypeError(tr("Write a name, = and a value, such as k1=411."))
    number = parse_typed(value, "," if re.fullmatch(r"[^.,]*,[^.,]*", value) else ".")
    return name, value if number is None else number


def _number(text: str) -> float:
    number = parse_typed(text)
    if number is None:
        raise argparse.ArgumentTypeError(tr("“{text}” is not a number.", text=text))
    return number


def _per(text: str) -> float:
    """1.000 and 1,000 are both a thousand here."""
    per = _number(re.sub(r"[ .,](?=000)", "", text))
    if not 1 <= per <= 1e9:
        raise argparse.ArgumentTypeError(tr("It must be 1 or more, such as 100 or 1000."))
    return per


def _level(text: str) -> float:
    level = _number(text)
    if not 0 < level < 1:
        raise argparse.ArgumentTypeError(tr("The level must lie between 0 and 1, such as 0.95."))
    return level


def _workbook(text: str) -> str:
    if not text.lower().endswith(".xlsx"):
        raise argparse.ArgumentTypeError(tr("The name of the workbook must end in .xlsx."))
    return text
