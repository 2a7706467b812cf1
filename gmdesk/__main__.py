"""The program: a command if one is named, and otherwise the window."""

import sys

_COMMANDS = ("series", "fit")


def main() -> int:
    # macOS may add a process number to the arguments of an application that it starts.
    arguments = [argument for argument in sys.argv[1:] if not argument.startswith("-psn_")]
    if arguments and (arguments[0] in _COMMANDS or any(a.startswith("-") for a in arguments)):
        from gmdesk import cli

        return cli.main(arguments)

    from gmdesk.system import obstacle

    if reason := obstacle():
        print(reason, file=sys.stderr)
        return 2

    from gmdesk.ui.shell.app import run

    return run(arguments)


if __name__ == "__main__":
    sys.exit(main())
