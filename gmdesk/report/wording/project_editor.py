"""What the sheet editor has to say."""

from gmdesk.core.messages import Term

WORDING = {
    "editor.too_many_cells": Term("That is more than {limit} cells at once. Take a smaller range."),
    "editor.ranges_apart": Term(
        "These ranges cannot be copied together. Select ranges in the same rows or columns."
    ),
    "editor.nothing_to_paste": Term("There are no cells on the clipboard. Copy some first."),
    "editor.pasted_mark": Term(
        "Nothing in the pasted block shows its decimal mark, so “{text}” was read as {value:.10g}."
        " If that is wrong, undo, and paste it with Data > Paste a table, which lets you choose."
    ),
    "editor.labels_shape": Term(
        "Select the ages or years first: two cells or more, in one column or one row."
    ),
    "editor.values_apart": Term(
        "Select values in the same rows as a column of labels, or in the same columns as a row of"
        " labels."
    ),
    "editor.no_series_here": Term(
        "This cell is not a value of any series. To make it one, use Edit > Make series from cells."
    ),
    "editor.kept_empty": Term(
        "A series needs at least one row. To be rid of it, remove it from the list of series."
    ),
    "editor.kept_columns": Term(
        "A kept series has only two columns. For more, use Data > Paste a table."
    ),
    "editor.kept_label": Term(
        "Row {number} would have a value but no age or year. Type that first, or delete the row."
    ),
    "editor.kept_value": Term("“{text}” is not a number, so nothing was changed."),
}
