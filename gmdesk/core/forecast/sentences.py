"""What is said of recent growth."""

from gmdesk.core.messages import Term

WORDING = {
    "recent.needs-totals": Term(
        "Recent growth is for totals by year that are not cumulated. Choose another law."
    ),
    "recent.no-count": Term(
        "Recent growth needs the last two values to be above zero, and that of {place} is not. "
        "Correct it, or end the base period before it."
    ),
    "recent.break": Term(
        "Growth up to {place} is {latest:+.1f}% a year, against a trend of {trend:+.1f}%. Check "
        "that value, and whether boundaries or methods changed; if so, start the base period after "
        "the change, or end it before."
    ),
    "recent.boom": Term(
        "The trend is {trend:+.1f}% a year, which few places keep up. Check the values, and "
        "whether boundaries changed."
    ),
    "recent.frame": Term("h = Year − {year}"),
    "recent.sound": Term("It starts from the count of {label}, and lets recent growth slow."),
    "recent.unsteady": Term("Recent growth is unusual, so it is a weak guide to what comes next."),
    "recent.leap": Term(
        "Everything rests on the value of {label}, which differs from the one before by "
        "a factor of over three."
    ),
    "recent.short": Term("The values from {first} to {last} span too few years to show a trend."),
    "recent.not-people": Term(
        "It carries on the recent trend in a way that was tested on populations, which this is not."
    ),
    "recent.no-intervals": Term(
        "These parameters are read from the counts, and have no intervals."
    ),
    "recent.not-ranked": Term(
        "It passes through every value, so it is not ranked. Projection sets it beside a law."
    ),
}
