"""Captions of a fit's tables and charts."""

from gmdesk.core.messages import Term

WORDING = {
    "fits.cumulated": Term("{what} (running sum)"),
    "cli.looks-cumulated": Term(
        "The values rise as if they were cumulated, but were fitted as they are, each at the "
        "middle of its group. If they are cumulated, say so in the preparation, or add "
        "--already-cumulated."
    ),
    "advice.better": Term("{name} does better: it is off by {error}% on average."),
    "advice.through": Term("{name} does better: it passes through every value."),
    "advice.law": Term("The law “{law}”"),
    "advice.same_law": Term("The suggested way of fitting this law"),
    "advice.from_age": Term("{name}, from age {age},"),
    "fits.band": Term("{percent:g}% band"),
    "fits.low": Term("Low ({percent:g}%)"),
    "fits.high": Term("High ({percent:g}%)"),
    "fits.plain-frame": Term("x = {axis}"),
    "fits.frame-by-year": Term("x = ({axis} − {origin}) / {step}; y is per year of age"),
    "fits.frame": Term("x = ({axis} − {origin}) / {step}"),
}
