"""What goes into an exported workbook."""

from dataclasses import dataclass

from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message
from gmdesk.core.sections import Section
from gmdesk.core.series import Series
from gmdesk.core.uncertainty import Uncertainty
from gmdesk.files.grid import Cell


@dataclass(frozen=True, slots=True)
class Edit:
    """A cell that the user changed after reading; `cell` is an address such as E79, or a label."""

    book: str
    sheet: str
    cell: str
    original: Cell
    value: Cell


@dataclass(frozen=True, eq=False)
class Export:
    """`assumptions` are the reader's, `notes` the user's; `sources` are paths never to replace."""

    fit: Fit | None
    sections: tuple[Section, ...] = ()
    uncertainty: Uncertainty | None = None
    edits: tuple[Edit, ...] = ()
    assumptions: tuple[Message, ...] = ()
    notes: str = ""
    sources: tuple[str, ...] = ()
    series: Series | None = None
    """What the sections are about, when there is no fit to tell."""
