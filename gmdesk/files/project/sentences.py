"""What is said of projects, recipes and edits."""

from gmdesk.core.messages import Term

WORDING = {
    "project.not_opened": Term("“{name}” was not opened. {reason}"),
    "project.not_found": Term("“{name}” is not there. It may have been moved, renamed or deleted."),
    "project.cannot_open": Term(
        "“{name}” could not be opened. Check that you may read it, and try again. {reason}"
    ),
    "project.damaged": Term(
        "“{name}” is damaged or incomplete, so it was not opened. Try another copy of it."
    ),
    "project.newer": Term(
        "“{name}” was saved by a newer gmdesk (version {version}). Install that version or a later"
        " one to open it."
    ),
    "project.unknown_choice": Term(
        "“{name}” uses something that this version of gmdesk does not have ({choice}). Install a"
        " newer version to open it."
    ),
    "project.too_large": Term("“{name}” is larger than any project that gmdesk saves or opens."),
    "project.too_large_to_save": Term(
        "The project is too large to save. Close a workbook that you do not need, and save again."
    ),
    "project.disk_full": Term(
        "There is no room on the disk for “{name}”, so it was not saved. Any earlier version is"
        " intact. Free some space, or save it elsewhere."
    ),
    "project.changed_elsewhere": Term(
        "“{name}” has been changed by another window or person since you opened or saved it."
        " Replacing it would lose their work. Save yours under another name to keep both."
    ),
    "project.cannot_write": Term(
        "“{name}” was not saved: the file or its folder is read-only, in use or no longer there."
        " Any earlier version is intact. Save it under another name or elsewhere."
    ),
    "project.save_cancelled": Term("Saving was cancelled, so your changes are still unsaved."),
    "project.autosave_failed": Term(
        "No automatic copy of your work could be made, so save it yourself. The disk may be full."
    ),
    "project.recovered": Term("Your work was recovered. Save the project to keep it."),
    "project.kept_whole": Term(
        "This version of gmdesk reads {count} of the project’s series differently: {names}. It is "
        "now a kept series with the numbers that were saved, so its fits are unchanged.",
        plural="This version of gmdesk reads {count} of the project’s series differently, such as "
        "{names}. They are now kept series with the numbers that were saved, so their fits are "
        "unchanged.",
    ),
    "project.not_a_recipe": Term(
        "“{name}” is neither a recipe nor a project. Choose a file that gmdesk saved."
    ),
    "project.no_recipes": Term("The project “{name}” has no fits, so it has no recipe to apply."),
    "project.recipe_incomplete": Term(
        "The recipe uses a series that was already gone when it was saved, so it was not applied."
    ),
    "project.recipe_needs": Term(
        "The recipe was not applied: it also uses the series “{name}”, which was not found for"
        " this table. Open the workbook that has it, or make the fit in the Fit tab."
    ),
    "project.recipe_ambiguous": Term(
        "The recipe was not applied: it also uses the series “{name}”, and {count} have that name."
        " Close the workbooks that you do not mean, or make the fit in the Fit tab."
    ),
    "project.recipe_applied": Term("The recipe of “{name}” was applied."),
    "project.recipe_uses": Term("It uses “{name}”, from {book}."),
    "project.recipe_leaves_out": Term(
        "It leaves out the row that starts at {rows}. Check that it should be left out here too.",
        plural="It leaves out the rows that start at {rows}. Check that they should be left out "
        "here too.",
        counted="rows",
    ),
    "project.recipe_saved": Term("The recipe was saved as “{name}”."),
    "editor.too_many_cells": Term("That is more than {limit} cells at once. Take a smaller range."),
    "editor.ranges_apart": Term(
        "These ranges cannot be copied together. Select ranges in the same rows or columns."
    ),
    "editor.nothing_to_paste": Term("There are no cells on the clipboard. Copy some first."),
    "editor.changed_meanwhile": Term(
        "The workbook changed meanwhile, so that was not done. Try again."
    ),
    "editor.pasted_mark": Term(
        "Nothing in the pasted block shows its decimal mark, so “{text}” was read as {value:.10g}."
        " If that is wrong, undo, and paste it with Data > Paste a table, which lets you choose."
    ),
    "editor.labels_shape": Term(
        "Select the ages or years first: two cells or more, in one column or one row."
    ),
    "editor.header_shape": Term("Select only the rows of headings, above the table's figures."),
    "editor.keys_shape": Term("Select only the columns that name the rows, such as place or sex."),
    "editor.table_shape": Term("Select the whole table first, from its header to its last figure."),
    "editor.no_problems": Term("No cell of this sheet is marked as a problem."),
    "editor.values_apart": Term(
        "Select values in the same rows as a column of labels, or in the same columns as a row of"
        " labels."
    ),
    "editor.no_series_here": Term(
        "This cell is not a value of any series. To make it one, use Edit > Make series from cells."
    ),
    "editor.kept_empty": Term(
        "A series needs at least one row. To delete it, remove it from the list of series."
    ),
    "editor.kept_columns": Term(
        "A kept series has only two columns. For more, use Data > Paste a table."
    ),
    "editor.kept_label": Term(
        "Row {number} would have a value but no age or year. Type that first, or delete the row."
    ),
    "editor.kept_value": Term("“{text}” is not a number, so nothing was changed."),
}
