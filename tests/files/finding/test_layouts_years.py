"""Tables by year: each gives exactly these series."""

import pytest

from tests.files.finding.layouts import A, B, check_layout

LAYOUTS = {
    "each sex under each year": (
        """
        Año y sexo|Población
        1990|21
        Hombres|10
        Mujeres|11
        2000|41
        Hombres|20
        Mujeres|21
        2010|61
        Hombres|30
        Mujeres|31
        """,
        {"Total · Población": [21, 41, 61], "Hombres · Población": A, "Mujeres · Población": B},
    ),
    "years with their codes": (
        """
        Country Name|Country Code|Series Name|1990 [YR1990]|2000 [YR2000]|2010 [YR2010]
        Peru|PER|Population, total|10|20|30
        Chile|CHL|Population, total|11|21|31
        """,
        {"Peru · PER · Population, total": A, "Chile · CHL · Population, total": B},
    ),
    "dates that lost their format": (
        """
        Fecha|Población
        22075|10
        25596|20
        29376|30
        """,
        {"Población": A},
    ),
    "years with a day of the census beside them": (
        """
        Año|Fecha|Población
        1960|8 de junio|10
        1970|28 de enero|20
        1980|4 de junio|30
        """,
        {"Población": A},
    ),
    "years down": (
        """
        Censo|Población|Tasa
        1950 1/|10|11
        1960*|20|21
        1970 (p)|30|31
        """,
        {"Población": A, "Tasa": B},
    ),
    "years across, with counts that look like years": (
        """
        Municipio|1990|2000|2010
        Norte|10|20|30
        Centro|1980|1995|2010
        Sur|11|21|31
        """,
        {"Norte": A, "Centro": [1980, 1995, 2010], "Sur": B},
    ),
    "years fused with a measure": (
        """
        Name|POP2010|POP2011|POP2012|BIRTHS2010|BIRTHS2011|BIRTHS2012
        Ohio|10|20|30|11|21|31
        """,
        {"Ohio · POP": A, "Ohio · BIRTHS": B},
    ),
    "years wrapped into panels": (
        """
        Sexo|2000|2005
        Hombres|10|20
        Mujeres|11|21

        Sexo|2010
        Hombres|30
        Mujeres|31
        """,
        {"Hombres": A, "Mujeres": B},
    ),
    "places with different years": (
        """
        Country|Year|Population
        Peru|1981|10
        Peru|1993|20
        Peru|2007|30
        Chile|1982|11
        Chile|1992|21
        Chile|2002|31
        """,
        {"Peru · Population": A, "Chile · Population": B},
    ),
    "periods": (
        """
        Period|Rate
        1950-1955|10
        1955-1960|20
        1960-1965|30
        """,
        {"Rate": A},
    ),
    "dates across": (
        """
        Sexo|1 de enero de 2022|1 de enero de 2021|1 de enero de 2020
        Hombres|30|20|10
        Mujeres|31|21|11
        """,
        {"Hombres": A, "Mujeres": B},
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout(layout):
    check_layout(*LAYOUTS[layout], kind="year")
