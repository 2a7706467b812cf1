"""Why a workbook could not be written, and remarks for its summary."""

from gmdesk.core.messages import Term

WORDING = {
    "export.locked": Term(
        "{name} cannot be written. It may be open in Excel or read-only, or its folder may be "
        "protected or gone. Close it and try again, or choose another name."
    ),
    "export.source": Term(
        "{name} is where the data came from, and is never overwritten. Choose another name."
    ),
    "export.shifted": Term(
        "Rows or columns were inserted or deleted in the sheet {sheet} of {book}, so the cell "
        "addresses given here may differ from those of the source file."
    ),
    "export.disk-full": Term(
        "There is no room on the disk for {name}. Free some space or choose another folder."
    ),
}
