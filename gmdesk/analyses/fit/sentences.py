"""Captions of a fit's tables and charts."""

from gmdesk.core.messages import Term

WORDING = {
    "fits.band": Term("{percent:g}% band"),
    "fits.low": Term("Low ({percent:g}%)"),
    "fits.high": Term("High ({percent:g}%)"),
    "fits.plain-frame": Term("x = {axis}"),
    "fits.frame": Term("x = ({axis} − {origin}) / {step}"),
}
