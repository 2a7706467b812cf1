"""What the lower layers say: codes with values, put into words by `gmdesk.text.words`."""

from collections.abc import Mapping
from dataclasses import field
from typing import Literal, Self

from gmdesk.core.light import light_dataclass

Level = Literal["note", "warning", "error"]


class Term(str):
    """English text of ours that is translated when shown. A plain `str` is the user's own text.

    Always write it around a literal, `Term("Fitted")`, so that the translation tools find it.
    With a `plural`, the value named by `counted` chooses the form: a number, or a tuple by its
    length. A `context` tells apart two uses of the same English that another language words
    differently.
    """

    __slots__ = ("context", "counted", "plural")
    plural: str
    counted: str
    context: str

    def __new__(
        cls, english: str, *, plural: str = "", counted: str = "count", context: str = ""
    ) -> Self:
        term = super().__new__(cls, english)
        term.plural, term.counted, term.context = plural, counted, context
        return term


@light_dataclass(slots=True)
class Message:
    """A sentence to be: `code` picks the wording and `values` fill its blanks.

    A value is a number, the user's text, a `Term`, another `Message` or a tuple of those.
    `row` is the row of the prepared table that the message is about, if there is one.
    """

    code: str
    values: Mapping[str, object] = field(default_factory=dict)
    level: Level = "note"
    row: int | None = None


Text = str | Message


def note(code: str, /, *, row: int | None = None, **values: object) -> Message:
    """Something the user should know, or a phrase with values such as a column title."""
    return Message(code, values, "note", row)


def warning(code: str, /, *, row: int | None = None, **values: object) -> Message:
    """A reason to doubt a result."""
    return Message(code, values, "warning", row)


class Refusal(Exception):
    """There is no result, for a reason that the user can act on."""

    def __init__(self, code: str, /, *, row: int | None = None, **values: object) -> None:
        super().__init__(code, values)
        self.message = Message(code, values, "error", row)
