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


def denmark():
    """Death rates at 0-89 of each sex in every tenth year, from the Human Mortality Database."""
    text = (SHARED / "census" / "hmd_Mx_1x1_Denmark.txt").read_text().splitlines()
    rows = [row for row in map(str.split, text) if len(row) == 5 and row[0].isdigit()]
    cells = [row[2:4] for row in rows if int(row[0]) % 10 == 0 and int(row[1].strip("+")) < 90]
    return np.array(cells, dtype=float).reshape(-1, 90, 2).transpose(0, 2, 1).reshape(-1, 90)


def britain():
    """Life-table deaths at 0-99 of each sex, in every third of the ONS's national life tables."""
    file = "ons_nationallifetables3yearuk.xlsx"
    book = openpyxl.load_workbook(SHARED / "census" / file, read_only=True, data_only=True)
    try:
        sheets = [list(book[name].values) for name in book.sheetnames if name[:4].isdigit()][::3]
    finally:
        book.close()
    found = []
    for rows in sheets:
        columns = [at for row in rows[:10] for at, cell in enumerate(row) if cell == "dx"]
        ages = [row for row in rows if isinstance(row[0], int) and row[0] < 100]
        found += [[row[at] for row in ages] for at in columns]
    return np.array(found, dtype=float)


def mexico_2020():
    """Men and women of each state at 0-99 and 100+, as counted in the census."""
    rows = _rows("cpv2020_b_eum_01_poblacion.xlsx", "03")
    cells = [row[3:5] for row in rows if isinstance(row[1], str) and row[1][:2].isdigit()]
    return np.array(cells, dtype=float).reshape(-1, 101, 2).transpose(0, 2, 1).reshape(-1, 101)
