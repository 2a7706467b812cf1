"""Tables with columns of keys: each gives exactly these series."""

import pytest

from tests.files.finding.layouts import A, B, C, D, check_layout

# ruff: noqa: E501
LAYOUTS = {
    "places with numbers in their names": (
        "Zona|Edad|n\n"
        + "".join(
            f"Z{z}|{age}|{n}\n"
            for z in range(20)
            for age, n in zip(("0-4", "5-9", "10+"), A, strict=True)
        ),
        {f"Z{z}": A for z in range(20)},
    ),
    "long, in any order": (
        """
        value|sex|age|year
        21|F|1|2020
        10|M|0|2020
        31|F|2|2020
        30|M|2|2020
        11|F|0|2020
        20|M|1|2020
        """,
        {"M · 2020": A, "F · 2020": B},
    ),
    "long, with numbers for keys": (
        """
        comuna|sexo|edad|casos
        1101|1|0|10
        1101|1|1|20
        1101|1|2|30
        1101|2|0|11
        1101|2|1|21
        1101|2|2|31
        1107|1|0|12
        1107|1|1|22
        1107|1|2|32
        """,
        {"1101 · sexo 1": A, "1101 · sexo 2": B, "1107 · sexo 1": C},
    ),
    "long, with codes, flags and units": (
        """
        REF_DATE|GEO|DGUID|Sex|Age group|UOM|UOM_ID|VECTOR|COORDINATE|VALUE|STATUS|DECIMALS
        2021|Canada|2016A1|Males|All ages|Persons|249|v1|1.2.1|60||0
        2021|Canada|2016A1|Males|0 to 4 years|Persons|249|v2|1.2.2|10||0
        2021|Canada|2016A1|Males|5 to 9 years|Persons|249|v3|1.2.3|20|E|0
        2021|Canada|2016A1|Males|10 years and over|Persons|249|v4|1.2.4|30||0
        2021|Canada|2016A1|Males|Median age|Years|308|v5|1.2.5|9.5||1
        2021|Canada|2016A1|Females|All ages|Persons|249|v6|1.3.1|63||0
        2021|Canada|2016A1|Females|0 to 4 years|Persons|249|v7|1.3.2|11||0
        2021|Canada|2016A1|Females|5 to 9 years|Persons|249|v8|1.3.3|21||0
        2021|Canada|2016A1|Females|10 years and over|Persons|249|v9|1.3.4|31||0
        2021|Canada|2016A1|Females|Median age|Years|308|v10|1.3.5|9.7||1
        """,
        {"2021 · Canada · 2016A1 · Males": A, "2021 · Canada · 2016A1 · Females": B},
    ),
    "long, with the age given three times": (
        """
        LocID|Location|Time|MidPeriod|AgeGrp|AgeGrpStart|AgeGrpSpan|PopMale|PopFemale
        4|Peru|1950|1950.5|0-4|0|5|10|11
        4|Peru|1950|1950.5|5-9|5|5|20|21
        4|Peru|1950|1950.5|10+|10|-1|30|31
        """,
        {"Peru · 1950 · PopMale": A, "Peru · 1950 · PopFemale": B},
    ),
    "keys written once": (
        """
        Estado|Sexo|Edad|Población
        Norte|Hombres|0-4|10
        ||5-9|20
        ||10+|30
        |Mujeres|0-4|11
        ||5-9|21
        ||10+|31
        Sur|Hombres|0-4|12
        ||5-9|22
        ||10+|32
        """,
        {
            "Norte · Hombres · Población": A,
            "Norte · Mujeres · Población": B,
            "Sur · Hombres · Población": C,
        },
    ),
    "keys packed into one cell, with flags": (
        r"""
        freq,sex,age,geo\TIME_PERIOD|2019|2020
        A,F,TOTAL,ES|60|63
        A,F,UNK,ES|0|:
        A,F,Y10-14,ES|30 b|31
        A,F,Y5-9,ES|20|21 ep
        A,F,Y_LT15,ES|60|63
        A,F,Y_LT5,ES|10|11
        A,M,Y10-14,ES|32|: c
        A,M,Y5-9,ES|22|23
        A,M,Y_LT5,ES|12|13
        """,
        {
            "A · F · ES · 2019": A,
            "A · F · ES · 2020": B,
            "A · M · ES · 2019": C,
            "A · M · ES · 2020": [13, 23, None],
        },
    ),
    "sex fused with age in the rows": (
        """
        Grupo|Censo
        Hombres 0-4|10
        Hombres 5-9|20
        Hombres 10 y más|30
        Mujeres 0-4|11
        Mujeres 5-9|21
        Mujeres 10 y más|31
        """,
        {"Hombres · Censo": A, "Mujeres · Censo": B},
    ),
    "names with codes, and a total for each place": (
        """
        ORDEN|NOMBRE REGIÓN|Código Región|Comuna|Sexo 1=Hombre 2=Mujer|Edad|Poblacion 2002|Poblacion 2003|Poblacion 2004
        1|Arica|15|15101|1|0|10|11|1
        1|Arica|15|15101|1|1|20|21|2
        1|Arica|15|15101|1|2|30|31|3
        1|Arica|15|15101|2|0|12|13|4
        1|Arica|15|15101|2|1|22|23|5
        1|Arica|15|15101|2|2|32|33|6
        """,
        {
            "Arica · Hombre · 2002 · Poblacion": A,
            "Arica · Hombre · 2003 · Poblacion": B,
            "Arica · Hombre · 2004 · Poblacion": [1, 2, 3],
            "Arica · Mujer · 2002 · Poblacion": C,
            "Arica · Mujer · 2003 · Poblacion": D,
            "Arica · Mujer · 2004 · Poblacion": [4, 5, 6],
        },
    ),
    "a row of units, and columns of flags": (
        """
        Local|Sexo|Grupo etário|Período
        |||2021||2011
        |||N.º||N.º
        Portugal|H|0 - 4 anos|10|*|11
        ||5 - 9 anos|20|*|21
        ||10 e mais anos|30|*|31
        """,
        {"Portugal · H · 2021 · N.º": A, "Portugal · H · 2011 · N.º": B},
    ),
    "a life table with the ages in its last column": (
        """
        lx|qx|age
        100|0.5|0
        50|0.4|1
        30|0.3|5
        21|0.2|10
        17|0.1|15
        """,
        {"lx": [100, 50, 30, 21, 17], "qx": [0.5, 0.4, 0.3, 0.2, 0.1]},
    ),
    "an index column": (
        """
        |sex|age|n
        0|f|0|10
        1|f|1|20
        2|f|2|30
        3|m|0|11
        4|m|1|21
        5|m|2|31
        """,
        {"f": A, "m": B},
    ),
    "single ages beside their groups": (
        """
        Grupo|Edad|Censo
        0-2|0|10
        0-2|1|20
        0-2|2|30
        3-5|3|11
        3-5|4|21
        3-5|5|31
        """,
        {"Censo": [10, 20, 30, 11, 21, 31]},
    ),
    "an open class without an age, and 999 for unknown": (
        """
        age|n
        Y_OPEN|30
        Y1|20
        Y_LT1|10
        999|4
        """,
        {"n": A},
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout(layout):
    check_layout(*LAYOUTS[layout], kind="age")
