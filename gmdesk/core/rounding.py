"""Figures cut to the digits that they deserve."""


def to_digits(value: float, digits: int) -> float:
    """Rounded to so many significant digits."""
    return float(f"{value:.{digits}g}")


def roughly(value: float) -> float:
    """For a sentence: whole from 100 up, and two significant digits below."""
    return float(round(value)) if abs(value) >= 100 else to_digits(value, 2)
