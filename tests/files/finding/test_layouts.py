"""Each layout gives exactly these series, under these names."""

import pytest

from tests.files.finding.layouts import found_in, named

A, B, C, D = ([10 + n, 20 + n, 30 + n] for n in range(4))

# ruff: noqa: E501
BY_AGE = {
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
    "ages across under each sex": (
        """
        |Hombres|||Mujeres
        Año|0-4|5-9|10+|0-4|5-9|10+
        2010|10|20|30|11|21|31
        """,
        {"2010 · Hombres": A, "2010 · Mujeres": B},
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
        {"1101 · 1": A, "1101 · 2": B, "1107 · 1": C},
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
    "paths in the header, under a row of codes": (
        """
        GEO_ID|NAME|B01_002E|B01_003E|B01_004E|B01_005E
        Geography|Area Name|Estimate!!Male:|Estimate!!Male:!!Under 5 years|Estimate!!Male:!!5 to 9 years|Estimate!!Male:!!10 years and over
        04US39|Ohio|60|10|20|30
        04US49|Utah|63|11|21|31
        """,
        {"04US39 · Ohio · Estimate · Male": A, "04US49 · Utah · Estimate · Male": B},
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
    "sex fused with single ages in the header": (
        """
        Zona|Hombres_0|Hombres_1|Hombres_2|Mujeres_0|Mujeres_1|Mujeres_2|Total Hombres
        Norte|10|20|30|11|21|31|60
        """,
        {"Norte · Hombres": A, "Norte · Mujeres": B},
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
            "Arica · 1 · 2002 · Poblacion": A,
            "Arica · 1 · 2003 · Poblacion": B,
            "Arica · 1 · 2004 · Poblacion": [1, 2, 3],
            "Arica · 2 · 2002 · Poblacion": C,
            "Arica · 2 · 2003 · Poblacion": D,
            "Arica · 2 · 2004 · Poblacion": [4, 5, 6],
        },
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
        {"Hombres 2010": A, "Mujeres 2010": B, "Hombres 2020": C, "Mujeres 2020": D},
    ),
    "codes for age groups in the header": (
        """
        ENTIDAD|NOM_ENT|P_0A4_F|P_0A4_M|P_5A9_F|P_5A9_M|P_10YMAS_F|P_10YMAS_M
        1|Norte|10|11|20|21|30|31
        """,
        {"Norte · P F": A, "Norte · P M": B},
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
BY_YEAR = {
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


@pytest.mark.parametrize("layout", [*BY_AGE, *BY_YEAR])
def test_layout(layout):
    text, expected = (BY_AGE | BY_YEAR)[layout]
    found = found_in(text)
    assert named(found, "age" if layout in BY_AGE else "year") == expected
    assert not named(found, "duration")
    assert not found.problems
