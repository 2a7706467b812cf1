"""The parts of a place."""

from gmdesk.core.messages import Term

WORDING = {
    "parts.headline": Term(
        "{count} part adds up to {size} in {label} ({name}).",
        plural="{count} parts add up to {size} in {label} ({name}).",
    ),
    "parts.headline-many": Term(
        "{count} place is the sum of its parts.",
        plural="Each of {count} places is the sum of its parts.",
    ),
    "parts.working": Term("Sharing out {label}"),
    "parts.too-few": Term(
        "This needs the totals by year of two places or more. List the parts of one place, with or "
        "without their total."
    ),
    "parts.too-many": Term(
        "There are {count} series here, and up to {most} can be added up. Filter the list down to "
        "one place and its parts."
    ),
    "parts.empty-whole": Term("“{name}” has no value in the base period. Choose another whole."),
    "parts.not-totals": Term(
        "{count} series is left out, as it has no totals by year: {names}",
        plural="{count} series are left out, as they have no totals by year: {names}",
    ),
    "parts.uncounted": Term(
        "{count} place is left out, as it has no count for {year:.0f}: {names}",
        plural="{count} places are left out, as they have no count for {year:.0f}: {names}",
    ),
    "parts.recommended": Term(
        "The law fails or runs away for {count} place, which takes the recommended projection: "
        "{names}",
        plural="The law fails or runs away for {count} places, which take the recommended "
        "projection: {names}",
    ),
    "parts.held": Term(
        "{count} place lacks two counts above zero, and is held at its last before scaling: "
        "{names}",
        plural="{count} places lack two counts above zero, and are held at their last before "
        "scaling: {names}",
    ),
    "parts.doubted": Term(
        "{count} place has a warning of its own, shown with its projection: {names}",
        plural="{count} places have warnings of their own, shown with their projections: {names}",
    ),
    "parts.summed": Term(
        "No listed series is the total of these {count} places, so they are scaled as parts of "
        "their own sum. Check that none of them includes another."
    ),
    "parts.maybe-whole": Term(
        "“{name}” is about as large as all the rest, or larger, but is not their sum, and is taken "
        "as one more part. If it is their total, list all its parts or choose it as the whole."
    ),
    "parts.given": Term("Up to {label}, the totals are those that “{name}” itself gives."),
    "parts.far": Term(
        "The parts had to be multiplied by {factor} to meet “{name}”. Check that they are all its "
        "parts, and that the total is in the same unit."
    ),
}
