"""Captions of a fit's tables and charts."""

from gmdesk.core.messages import Term

WORDING = {
    "fits.band": Term("{level}% band"),
    "fits.low": Term("{level}% from"),
    "fits.high": Term("{level}% to"),
    "fits.plain-frame": Term("x = {axis}"),
    "fits.frame": Term("x = ({axis} − {origin}) / {step}"),
}
