"""The reasons for a verdict."""

from gmdesk.core.messages import Term

WORDING = {
    "verdict.line": Term("{grade} fit. {reason}"),
    "verdict.exact": Term("The curve passes through every value."),
    "verdict.close": Term("The curve is off by {error}% on average."),
    "verdict.close_but_for_chance": Term(
        "The curve is off by {error}% on average, much of it chance in counts this small."
    ),
    "verdict.too_few": Term(
        "The counts are too small to show a shape: the curve is off by {error}% on average, as "
        "chance alone would have it."
    ),
    "verdict.unchecked": Term(
        "The curve has as many parameters as there are values, so nothing is left to check it by."
    ),
    "verdict.all_zero": Term("Every value is zero, so there is no shape to follow."),
    "verdict.wild": Term(
        "The curve is off by {error}% on average, but at {label} it gives {fitted} for {observed}."
    ),
    "verdict.rising": Term(
        "The curve is off by {error}% on average, but it rises at {label}, which survivors cannot."
    ),
    "verdict.heaped": Term(
        "The curve is off by {error}% at single ages, which heap on those ending in 0 and 5, and "
        "by {groups}% in five-year groups."
    ),
    "verdict.jumpy": Term(
        "The curve is off by {error}% at single ages, which jump up and down, and by {groups}% in "
        "five-year groups."
    ),
    "verdict.off": Term(
        "The curve is off by {error}% on average, and most at {label}, where it gives {fitted} "
        "for {observed}."
    ),
    "verdict.negative": Term(
        "The curve gives {fitted} at {label}, where no value can be negative, and is off by "
        "{error}% on average."
    ),
    "verdict.over": Term(
        "The curve gives {fitted} at {label}, where no value can pass {ceiling}, and is off by "
        "{error}% on average."
    ),
}
