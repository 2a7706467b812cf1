"""Tables with their keys or ages in the header: each gives exactly these series."""

import pytest

from tests.files.finding.layouts import A, B, C, D, check_layout

# ruff: noqa: E501
LAYOUTS = {
    "unmerged header of four rows with footnotes": (
        """
        Edad|Área
        |Urbana||||Rural
        |2010||2020||2010
        |Hombres|Mujeres1|Hombres|Mujeres1|Hombres
        0-4|10|11|12|13|1
        5-9|20|21|22|23|2
        10+|30|31|32|33|3
        1 Estimación
        """,
        {
            "2010 · Hombres · Urbana": A,
            "2010 · Mujeres · Urbana": B,
            "2020 · Hombres · Urbana": C,
            "2020 · Mujeres · Urbana": D,
            "2010 · Hombres · Rural": [1, 2, 3],
        },
    ),
    "years centred over their columns": (
        """
        ||2010|||2020
        Age|Total|Male|Female|Total|Male|Female
        0-4|21|10|11|25|12|13
        5-9|41|20|21|45|22|23
        10+|61|30|31|65|32|33
        """,
        {
            "2010 · Total": [21, 41, 61],
            "2010 · Male": A,
            "2010 · Female": B,
            "2020 · Total": [25, 45, 65],
            "2020 · Male": C,
            "2020 · Female": D,
        },
    ),
    "a row that numbers the columns": (
        """
        Edad|Hombres|Mujeres
        (1)|(2)|(3)
        0|10|11
        1|20|21
        2|30|31
        """,
        {"Hombres": A, "Mujeres": B},
    ),
    "ages across, with a total column": (
        """
        Código|Provincia|Total|Grupos de edad
        |||0-4|5-9|10 y más
        01|Norte|60|10|20|30
        02|Sur|63|11|21|31
        """,
        {"Norte": A, "Sur": B},
    ),
    "bare ages across": (
        """
        Edad|0|1|2
        Hombres|10|20|30
        Mujeres|11|21|31
        """,
        {"Hombres": A, "Mujeres": B},
    ),
    "bare ages across under a spanning heading": (
        """
        Region|Age
        |0|1|2|3+
        North|10|20|30|40
        South|11|21|31|41
        """,
        {"North": [10, 20, 30, 40], "South": [11, 21, 31, 41]},
    ),
    "ages across under each sex": (
        """
        |Hombres|||Mujeres
        Año|0-4|5-9|10+|0-4|5-9|10+
        2010|10|20|30|11|21|31
        """,
        {"2010 · Hombres": A, "2010 · Mujeres": B},
    ),
    "a running number and notes before ages across": (
        """
        Index|Variant|Country|Notes|Location code|Year|0-4|5-9|10+
        1|Estimates|Peru|a|604|1950|10|20|30
        2|Estimates|Peru||604|1951|11|21|31
        3|Estimates|Chile||152|1950|12|22|32
        4|Estimates|Chile||152|1951|13|23|33
        """,
        {
            "Estimates · Peru · 1950": A,
            "Estimates · Peru · 1951": B,
            "Estimates · Chile · 1950": C,
            "Estimates · Chile · 1951": D,
        },
    ),
    "paths in the header, under a row of codes": (
        """
        GEO_ID|NAME|B01_002E|B01_003E|B01_004E|B01_005E
        Geography|Area Name|Estimate!!Male:|Estimate!!Male:!!Under 5 years|Estimate!!Male:!!5 to 9 years|Estimate!!Male:!!10 years and over
        04US39|Ohio|60|10|20|30
        04US49|Utah|63|11|21|31
        """,
        {"04US39 · Ohio · Estimate · Male": A, "04US49 · Utah · Estimate · Male": B},
    ),
    "sex fused with single ages in the header": (
        """
        Zona|Hombres_0|Hombres_1|Hombres_2|Mujeres_0|Mujeres_1|Mujeres_2|Total Hombres
        Norte|10|20|30|11|21|31|60
        """,
        {"Norte · Hombres": A, "Norte · Mujeres": B},
    ),
    "children ever born across": (
        """
        Edad de la madre|Número de hijos nacidos vivos
        |0|1|2|3 y más
        15-19|10|11|12|13
        20-24|20|21|22|23
        25-29|30|31|32|33
        """,
        {
            "Número de hijos nacidos vivos · 0": A,
            "Número de hijos nacidos vivos · 1": B,
            "Número de hijos nacidos vivos · 2": C,
            "Número de hijos nacidos vivos · 3 y más": D,
        },
    ),
    "children ever born down": (
        """
        Hijos nacidos vivos|15-19|20-24|25-29
        0|10|20|30
        1|11|21|31
        2|12|22|32
        3 y más|13|23|33
        """,
        {"0": A, "1": B, "2": C, "3 y más": D},
    ),
    "one column for each age, over rows that describe it": (
        """
        |Population ; Male ; 0 ;|Population ; Male ; 1 ;|Population ; Male ; 2 ;
        Unit|Persons|Persons|Persons
        Series Type|Original|Original|Original
        Frequency|Annual|Annual|Annual
        Collection Month|6|6|6
        Series Start|1971-06-01|1971-06-01|1971-06-01
        No. Obs|2|2|2
        Series ID|A21J|A22K|A23L
        1971-06-01|10|20|30
        1972-06-01|11|21|31
        """,
        {
            "1971-06-01 · Persons · Population Male · Original": A,
            "1972-06-01 · Persons · Population Male · Original": B,
        },
    ),
    "age against the age of another": (
        """
        Edad de la madre|Edad del padre
        |15-19|20-24|25+
        15-19|10|11|12
        20-24|20|21|22
        25+|30|31|32
        """,
        {"Edad del padre · 15-19": A, "Edad del padre · 20-24": B, "Edad del padre · 25+": C},
    ),
    "mothers and their children by age": (
        """
        Grupos de edad|Total de mujeres|Hijos nacidos vivos|Promedio de hijos
        15 a 19|10|11|0.5
        20 a 24|20|21|1.5
        25 a 29|30|31|2.5
        """,
        {"Total de mujeres": A, "Hijos nacidos vivos": B, "Promedio de hijos": [0.5, 1.5, 2.5]},
    ),
    "counts and shares under each sex": (
        """
        Edad|Hombres||Mujeres
        |Número|%|Número|%
        0-4|10|16.7|11|17.5
        5-9|20|33.3|21|33.3
        10+|30|50.0|31|49.2
        """,
        {
            "Hombres · Número": A,
            "Hombres · %": [16.7, 33.3, 50],
            "Mujeres · Número": B,
            "Mujeres · %": [17.5, 33.3, 49.2],
        },
    ),
    "sex and year fused in the header": (
        """
        Edad|Hombres 2010|Mujeres 2010|Hombres 2020|Mujeres 2020
        0-4|10|11|12|13
        5-9|20|21|22|23
        10+|30|31|32|33
        """,
        {"2010 · Hombres": A, "2010 · Mujeres": B, "2020 · Hombres": C, "2020 · Mujeres": D},
    ),
    "codes for age groups in the header": (
        """
        ENTIDAD|NOM_ENT|P_0A4_F|P_0A4_M|P_5A9_F|P_5A9_M|P_10YMAS_F|P_10YMAS_M
        1|Norte|10|11|20|21|30|31
        """,
        {"Norte · P F": A, "Norte · P M": B},
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout(layout):
    check_layout(*LAYOUTS[layout], kind="age")
