"""Cells as JSON values."""

import datetime
import math
from typing import Any

from gmdesk.files.grid import Cell, CellError


def encode_cell(cell: Cell) -> Any:
    if isinstance(cell, CellError):
        return {"error": cell.text}
    if isinstance(cell, datetime.date):
        return {"date": cell.isoformat()}
    if isinstance(cell, float) and not math.isfinite(cell):
        return {"error": "#NUM!"}
    return cell


def decode_cell(data: Any) -> Cell:
    """Raises ValueError for what is not a cell."""
    match data:
        case str() | None:
            return data
        case int() | float() if abs(data) < 1.8e308 and math.isfinite(data):
            return data
        case {"error": str(text)}:
            return CellError(text)
        case {"date": str(text)}:
            return (datetime.datetime if "T" in text else datetime.date).fromisoformat(text)
    raise ValueError("not a cell")
