"""The command line: a thin second front end over the same core as the window."""

from collections.abc import Sequence

from gmdesk.cli import console
from gmdesk.cli.arguments import parse
from gmdesk.core.messages import Refusal
from gmdesk.text.words import say, tr

UNUSABLE = 2
_INTERRUPTED = 130


def main(argv: Sequence[str]) -> int:
    """Returns 0 when all went well, 1 when some series were refused and 2 for unusable input."""
    try:
        arguments = parse(argv)
        from gmdesk.cli import commands

        run = commands.list_series if arguments.command == "series" else commands.analyse
        return run(arguments)
    except SystemExit as stop:
        return int(stop.code or 0)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Refusal as refusal:
        console.tell(say(refusal.message))
    except MemoryError:
        console.tell(tr("There is not enough memory. Choose fewer series with --sheet or --where."))
    except Exception as error:
        console.tell(tr("An unexpected fault stopped the work: {fault}", fault=repr(error)))
    return UNUSABLE
