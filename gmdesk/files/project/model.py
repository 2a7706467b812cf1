"""A project as one immutable value. An undo step is the value before and the value after."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.series import Series
from gmdesk.core.series.measure import Correction
from gmdesk.files.finding.result import Reading
from gmdesk.files.grid import Book, Cell

Settings = Mapping[str, Any]
"""One tab's choices: numbers, text, flags, None, and lists and mappings of those."""


@dataclass(frozen=True, slots=True)
class Shift:
    """`count` rows or columns inserted before `at`; when it is negative, deleted from `at` on."""

    lines: Literal["rows", "columns"]
    at: int
    count: int


@dataclass(frozen=True, eq=False)
class Document:
    """An opened workbook with the user's edits applied. Its book's name is unique in a project."""

    book: Book
    readings: Mapping[str, Reading] = field(default_factory=dict)
    """By sheet name."""
    originals: Mapping[str, Mapping[tuple[int, int], Cell]] = field(default_factory=dict)
    """By sheet name: what each edited cell held when the workbook was opened."""
    shifts: Mapping[str, tuple[Shift, ...]] = field(default_factory=dict)
    """By sheet name, in the order made: why addresses may differ from the source workbook's."""


@dataclass(frozen=True, eq=False)
class SavedFit:
    """A named fit, with its own copy of the series and of the others that its recipe names."""

    name: str
    series: Series
    recipe: Recipe
    others: tuple[Series, ...] = ()


@dataclass(frozen=True, eq=False)
class Project:
    documents: tuple[Document, ...] = ()
    derived: tuple[Series, ...] = ()
    """Results that the user kept as series."""
    names: Mapping[str, str] = field(default_factory=dict)
    """The user's names for series, by id."""
    current: str | None = None
    """The id of the series on show."""
    recipes: Mapping[str, Recipe] = field(default_factory=dict)
    """By series id."""
    suggested: str | None = None
    """The id of the series whose recipe is still the suggestion, which follows its values."""
    saved_fits: tuple[SavedFit, ...] = ()
    settings: Mapping[str, Settings] = field(default_factory=dict)
    """By tab key; named scenarios are here."""
    notes: str = ""
    unedited: Mapping[str, Series] = field(default_factory=dict)
    """By id: each kept series that was edited, as it was kept."""
    measures: Mapping[str, Correction] = field(default_factory=dict)
    """What the user says that series measure, by id."""
