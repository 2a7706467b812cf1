"""Tables whose keys are rows among the labels: each gives exactly these series."""

import pytest

from tests.files.finding.layouts import A, B, C, D, check_layout

LAYOUTS = {
    "ages across, with the sex as section rows": (
        """
        Provincia|0-4|5-9|10+
        Hombres
        Norte|10|20|30
        Sur|11|21|31
        Mujeres
        Norte|12|22|32
        Sur|13|23|33
        """,
        {"Hombres · Norte": A, "Hombres · Sur": B, "Mujeres · Norte": C, "Mujeres · Sur": D},
    ),
    "sections of two levels": (
        """
        Edad|2020
        Norte
        Hombres
        0-4|10
        5-9|20
        10+|30
        Mujeres
        0-4|11
        5-9|21
        10+|31
        Sur
        Hombres
        0-4|12
        5-9|22
        10+|32
        """,
        {"Norte · Hombres · 2020": A, "Norte · Mujeres · 2020": B, "Sur · Hombres · 2020": C},
    ),
    "sections centred over the figures": (
        """
        Age|2019|2020
        |Males
        0|10|11
        1|20|21
        2|30|31
        |Females
        0|12|13
        1|22|23
        2|32|33
        """,
        {"Males · 2019": A, "Males · 2020": B, "Females · 2019": C, "Females · 2020": D},
    ),
    "years as section rows": (
        """
        Edad|Hombres|Mujeres
        2010
        0-4|10|11
        5-9|20|21
        10+|30|31
        2020
        0-4|12|13
        5-9|22|23
        10+|32|33
        """,
        {"2010 · Hombres": A, "2010 · Mujeres": B, "2020 · Hombres": C, "2020 · Mujeres": D},
    ),
    "section rows that carry their totals": (
        """
        Departamento, sexo y edad|Censo
        La Paz|123
        0-4|21
        5-9|41
        10+|61
        Hombres|60
        0-4|10
        5-9|20
        10+|30
        Mujeres|63
        0-4|11
        5-9|21
        10+|31
        Oruro|66
        0-4|12
        5-9|22
        10+|32
        Hombres|69
        0-4|13
        5-9|23
        10+|33
        """,
        {
            "La Paz · Total · Censo": [21, 41, 61],
            "La Paz · Hombres · Censo": A,
            "La Paz · Mujeres · Censo": B,
            "Oruro · Total · Censo": C,
            "Oruro · Hombres · Censo": D,
        },
    ),
    "a total block, then each sex, each closed by a median": (
        """
        Edad|Censo
        Total|123
        0-4|21
        5-9|41
        10+|61
        Edad mediana|9
        Hombres|60
        0-4|10
        5-9|20
        10+|30
        Edad mediana|9
        Mujeres|63
        0-4|11
        5-9|21
        10+|31
        Edad mediana|9
        """,
        {"Total · Censo": [21, 41, 61], "Hombres · Censo": A, "Mujeres · Censo": B},
    ),
    "each sex under each age": (
        """
        Edad y sexo|Censo
        Total|123
        Hombres|60
        Mujeres|63
        Menores de 1 año|21
        Hombres|10
        Mujeres|11
        De 1 a 4 años|41
        Hombres|20
        Mujeres|21
        De 5 y más años|61
        Hombres|30
        Mujeres|31
        """,
        {"Total · Censo": [21, 41, 61], "Hombres · Censo": A, "Mujeres · Censo": B},
    ),
    "ages as section rows": (
        """
        |Censo
        0 a 4 años
        Urbana|10
        Rural|11
        5 a 9 años
        Urbana|20
        Rural|21
        10 y más
        Urbana|30
        Rural|31
        """,
        {"Urbana · Censo": A, "Rural · Censo": B},
    ),
    "estimates and margins in columns": (
        """
        |Ohio
        Label|Estimate|Margin of Error
        Total:|123|*****
        Male:|60|±5
        .Under 5 years|10|±1
        .5 to 9 years|20|±2
        .10 years and over|30|±3
        Female:|63|±5
        .Under 5 years|11|±4
        .5 to 9 years|21|±5
        .10 years and over|31|±6
        """,
        {
            "Male · Ohio · Estimate": A,
            "Male · Ohio · Margin of Error": [1, 2, 3],
            "Female · Ohio · Estimate": B,
            "Female · Ohio · Margin of Error": [4, 5, 6],
        },
    ),
    "selected ages and summaries after the groups": (
        """
        Label|Estimate
        Total population|100
        AGE
        Under 5 years|10
        5 to 9 years|20
        10 to 14 years|30
        15 years and over|40
        SELECTED AGE CATEGORIES
        5 to 14 years|50
        Under 18 years|70
        16 years and over|35
        SUMMARY INDICATORS
        Median age (years)|12.5
        """,
        {"Estimate": [10, 20, 30, 40]},
    ),
    "estimates and standard errors in turn": (
        """
        Edad|Estimador|Total
        0-4|Valor|10
        |Error estándar|1
        5-9|Valor|20
        |Error estándar|2
        10+|Valor|30
        |Error estándar|3
        """,
        {"Valor": A, "Error estándar": [1, 2, 3]},
    ),
    "standard errors on unlabelled rows": (
        """
        Age|Rate
        0-4|10
        |(1)
        5-9|20
        |(2)
        10+|30
        |(3)
        """,
        {"Rate · (1)": A, "Rate · (2)": [1, 2, 3]},
    ),
    "each sex under each place, with ages across": (
        """
        Departamento|0-4|5-9|10+
        La Paz|21|41|61
        Hombres|10|20|30
        Mujeres|11|21|31
        Oruro|25|45|65
        Hombres|12|22|32
        Mujeres|13|23|33
        """,
        {
            "La Paz · Total": [21, 41, 61],
            "La Paz · Hombres": A,
            "La Paz · Mujeres": B,
            "Oruro · Total": [25, 45, 65],
            "Oruro · Hombres": C,
            "Oruro · Mujeres": D,
        },
    ),
    "levels set off by columns": (
        """
        Área, sexo y edad|||Censo
        Urbana|||123
        |Hombres||60
        ||0-4|10
        ||5-9|20
        ||10+|30
        |Mujeres||63
        ||0-4|11
        ||5-9|21
        ||10+|31
        """,
        {"Urbana · Hombres · Censo": A, "Urbana · Mujeres · Censo": B},
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout(layout):
    check_layout(*LAYOUTS[layout], kind="age")
