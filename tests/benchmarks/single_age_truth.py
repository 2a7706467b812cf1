"""Published single-age series, read by cell position so that no reader of ours is trusted."""

import numpy as np
import openpyxl

from tests.shared import SHARED

CONAPO = "conapo_RepublicaMexicana_2010_2050.xlsx"


def _rows(file, sheet):
    book = openpyxl.load_workbook(SHARED / "census" / file, read_only=True, data_only=True)
    try:
        return list(book[sheet].iter_rows(values_only=True))
    finally:
        book.close()


def _down(rows, ages):
    """One series for each column of each block of rows that are labelled with a bare age."""
    cells = [row[1:] for row in rows if isinstance(row[0], int)]
    cells = np.array([[v for v in row if v is not None] for row in cells], dtype=float)
    return np.concatenate([block.T for block in cells.reshape(-1, ages, cells.shape[1])])


def conapo(sheet="Población media"):
    return _down(_rows(CONAPO, sheet), 110)


def inei():
    return np.concatenate(
        [_down(_rows("inei_peru_cap00.xlsx", sheet), 80) for sheet in ("PERU M", "PERÚ F")]
    )


def dane():
    """Men and women aged 0 to 99 in each department and area, in 2005, 2011 and 2017."""
    rows = _rows("dane_area-sexo-edad_departamental_2005-2017.xlsx", "Departamental_2005_2017")
    rows = [row for row in rows if row[2] in (2005, 2011, 2017) and row[3] != "Total"]
    found = np.array([row[first : first + 100] for row in rows for first in (4, 105)], dtype=float)
    return found[found.sum(axis=1) > 0]
