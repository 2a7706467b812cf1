"""What the window itself has to say."""

from gmdesk.core.messages import Term

WORDING = {
    "window.suggested-again": Term("The law suggested for these values is now “{law}”."),
    "window.calculating": Term("Calculating…"),
    "window.cancelled": Term("Cancelled."),
    "window.failed": Term("This could not be calculated, through a fault in gmdesk: {reason}"),
    "window.no-memory": Term(
        "There is not enough memory for this. Close other programs or workbooks, or list fewer "
        "series with the filters."
    ),
    "window.no-series": Term("Choose a series from the list on the left."),
    "window.no-series-yet": Term(
        "There is no series yet. Once the sheet below has one, it is fitted here."
    ),
    "window.no-fit": Term("This needs a fit, and there is none. The Fit tab says why."),
    "window.unavailable": Term("Not available here: {estimators}. {reason}"),
    "window.not-exported": Term("The export leaves out “{tab}”. {reason}"),
    "window.nothing-to-export": Term(
        "There is nothing to export, as there is no fit. The Fit tab says why."
    ),
}
