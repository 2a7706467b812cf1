"""Census dates."""

from gmdesk.core.messages import Term

WORDING = {
    "dates.needs-years": Term(
        "Census dates need population totals by year, and this series is not by year. Choose one "
        "from the list, or copy a column of years and a column of totals and paste them here."
    ),
    "dates.needs-counts": Term(
        "Census dates need population totals by year, and these values look like rates. Choose a "
        "series of totals from the list."
    ),
    "dates.too-few": Term("A growth rate needs at least two censuses with a count above zero."),
    "dates.no-count": Term("{label} has no count above zero, so it is left out."),
    "dates.unreadable": Term(
        "“{text}” is not a date. Type it like 1990-03-12, or with the day first, like 12/3."
    ),
    "dates.unreadable-year": Term("“{text}” is not a year. Type it like 1920."),
    "dates.too-many": Term(
        "Nothing was pasted: there are {pasted} dates, and only {rows} census from this row down.",
        plural="Nothing was pasted: there are {pasted} dates, and only {rows} censuses from this "
        "row down.",
        counted="rows",
    ),
    "dates.headline": Term(
        "{count} date, at the growth rate between the censuses on either side.",
        plural="{count} dates, each at the growth rate between the censuses on either side.",
    ),
    "dates.outside": Term(
        "{text} is not between the censuses of {first} and {last}. For a later year, use the "
        "projection."
    ),
    "dates.order": Term(
        "The census of {label} is dated no later than that of {before}. Correct one of the dates."
    ),
    "dates.target-order": Term(
        "The census of {label} would move to a year no later than that of {before}. Change one of "
        "them under “Move to”."
    ),
    "dates.far": Term(
        "The count of {label} is moved by {years:.1f} years, so the result depends "
        "heavily on the growth rate assumed. Check its date and the year it moves to."
    ),
    "dates.none": Term(
        "No dates are entered, so each count is taken to be at the common day of its year. Type "
        "or paste the dates of the censuses."
    ),
    "dates.keep": Term(
        "Fits and projections still use the original counts. To use the moved ones, keep them as "
        "a series."
    ),
    "dates.some": Term(
        "This census has no date, and is taken to be at the common day of its year: {labels}.",
        plural="These censuses have no date, and are taken to be at the common day of their year: "
        "{labels}.",
        counted="labels",
    ),
}
