"""What is said of the members of an analysis of several series."""

from gmdesk.core.messages import Term

WORDING = {
    "members.doubt": Term("{name}: {doubt}"),
    "members.more": Term(
        "There is {count} more warning on the data of these series.",
        plural="There are {count} more warnings on the data of these series.",
    ),
}
