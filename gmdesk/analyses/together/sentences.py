"""What is said of series that are shown together."""

from gmdesk.core.messages import Term

WORDING = {
    "together.choose": Term(
        "Hold Ctrl or Shift and click two to {most} series in the list, to see them on one plot."
    ),
    "together.axes": Term("Series by age and series by year cannot share a plot."),
    "together.unlike": Term(
        "These series do not measure the same thing: “{first}” is {first_measure}, and “{other}” "
        "is {other_measure}."
    ),
    "together.refused": Term("{name} has no fit. {reason}"),
    "together.no_shares": Term("Only counts have shares, so the values are shown as they are."),
    "together.fitted": Term("{name}, fitted"),
}
