"""Sheets with several tables, or none by age: each gives exactly these series."""

import pytest

from tests.files.finding.layouts import A, B, C, D, check_layout

LAYOUTS = {
    "starts anywhere, with spacers, notes and an unnamed age column": (
        """
        ||Cuadro 3. Población por sexo
        ||Fecha:|2020

        |||Hombres||Mujeres

        ||0|10||11
        ||1|20||21

        ||2|30||31
        ||Fuente: censo de 2020
        ||1|Incluye a quienes viven en viviendas colectivas
        """,
        {"Hombres": A, "Mujeres": B},
    ),
    "stacked tables with titles": (
        """
        Censo nacional
        Cuadro 1. Nacimientos
        Edad|2019|2020
        15-19|10|11
        20-24|20|21
        25-29|30|31
        Fuente: registro civil

        Cuadro 2. Defunciones
        Edad|2019|2020
        15-19|12|13
        20-24|22|23
        25-29|32|33
        """,
        {
            "Cuadro 1. Nacimientos · 2019": A,
            "Cuadro 1. Nacimientos · 2020": B,
            "Cuadro 2. Defunciones · 2019": C,
            "Cuadro 2. Defunciones · 2020": D,
        },
    ),
    "stacked tables, one for each area": (
        """
        AREA # 01|Norte

        Edad|Sexo
        |Hombre|Mujer
        0 - 4|10|11
        5 - 9|20|21
        10 +|30|31
        Total|60|63

        NSA :|7

        AREA # 02|Sur

        Edad|Sexo
        |Hombre|Mujer
        0 - 4|12|13
        5 - 9|22|23
        10 +|32|33
        Total|66|69
        """,
        {"Norte · Hombre": A, "Norte · Mujer": B, "Sur · Hombre": C, "Sur · Mujer": D},
    ),
    "a table that goes on under a repeated header": (
        """
        Cuadro 1. Población
        Edad|Hombres|Mujeres
        0-4|10|11
        5-9|20|21
        (continúa)
        Cuadro 1. Población (conclusión)
        Edad|Hombres|Mujeres
        10+|30|31
        """,
        {"Hombres": A, "Mujeres": B},
    ),
    "side by side": (
        """
        Hombres|||Mujeres
        Edad|Censo||Edad|Censo
        0-4|10||0-4|11
        5-9|20||5-9|21
        10+|30||10+|31
        """,
        {"Hombres · Censo": A, "Mujeres · Censo": B},
    ),
    "side by side, at different heights": (
        """
        Edad|Hombres
        0-4|10
        5-9|20||Edad|Mujeres
        10+|30||0-4|11
        |||5-9|21
        |||10+|31
        """,
        {"Hombres": A, "Mujeres": B},
    ),
    "ages that go on in a second pair of columns": (
        """
        Edad|Hombres|Mujeres|Edad|Hombres|Mujeres
        0|10|11|3|12|13
        1|20|21|4|22|23
        2|30|31|5|32|33
        """,
        {"Hombres": [10, 20, 30, 12, 22, 32], "Mujeres": [11, 21, 31, 13, 23, 33]},
    ),
    "a pyramid with the ages in the middle": (
        """
        Hombres|Edad|Mujeres
        10|0-4|11
        20|5-9|21
        30|10+|31
        """,
        {"Hombres": A, "Mujeres": B},
    ),
    "ages from the oldest down": (
        """
        Edad|Hombres|Mujeres
        10+|30|31
        5-9|20|21
        0-4|10|11
        """,
        {"Hombres": A, "Mujeres": B},
    ),
    "settings above the table": (
        """
        Last update|12.03.2024
        Sex|Females
        TIME|2019||2020
        AGE (Labels)
        Less than 5 years|10|b|11
        From 5 to 9 years|20||21
        10 years or over|30|p|31
        Special value
        :|not available
        """,
        {"Females · 2019": A, "Females · 2020": B},
    ),
    "number of children alone": (
        """
        Número de hijos|Mujeres
        0|10
        1|20
        2|30
        3 y más|40
        """,
        {},
    ),
    "years of schooling": (
        """
        Años de estudio|Total
        1 a 3 años|10
        4 a 6 años|20
        7 a 9 años|30
        """,
        {},
    ),
    "size of locality": (
        """
        |Población
        1-49|10
        50-99|20
        100-149|30
        150-499|40
        """,
        {},
    ),
    "places with running numbers": (
        """
        N°|Provincia|Hombres|Mujeres
        1|Norte|10|11
        2|Sur|20|21
        3|Este|30|31
        """,
        {},
    ),
    "an index": (
        """
        Índice
        1|Población por edad y sexo
        2|Población por lugar de nacimiento
        3|Hogares
        """,
        {},
    ),
    "a table by age over one by year": (
        """
        Edad|Hombres|Mujeres
        0-4|10|11
        5-9|20|21
        10+|30|31

        Año|Nacimientos
        1990|5
        2000|6
        2010|7
        """,
        {"Hombres": A, "Mujeres": B},
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout(layout):
    check_layout(*LAYOUTS[layout], kind="age")
