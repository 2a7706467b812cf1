"""What is said of labels and series."""

from gmdesk.core.messages import Term

WORDING = {
    "reading.label_order": Term(
        "“{label}” does not follow “{before}”. Labels must rise, without repeats or overlaps."
    ),
    "reading.label_unreadable": Term(
        "“{label}” is not an age, a year or a date. Write it like 15-19, 85+, 1990 or 1990-03-12."
    ),
    "reading.unequal_lengths": Term(
        "There are {labels} labels and {values} values. Each label needs one value."
    ),
}
