"""Tables that are easily read wrongly without a sign of it."""

import pytest

from gmdesk.files.finding import find_series
from gmdesk.files.reading import read_pasted
from tests.files.finding.layouts import A, B, C, D, check_layout, codes, found_in, named

BY_AGE = {
    "a key beside the middle of its block": (
        "Sexo|Edad|Casos\n|0-4|10\nHombres|5-9|20\n|10+|30\n|0-4|11\nMujeres|5-9|21\n|10+|31",
        {"Hombres": A, "Mujeres": B},
    ),
    "a key spelled otherwise on one row": (
        "Sexo|Edad|Casos\nHOMBRES.|0-4|10\nHombres|5-9|20\nHombres|10-14|30\nHombres|15+|40",
        {"Hombres": [*A, 40]},
    ),
    "sexes as headings in a row of ages": (
        "Lugar|Hombres|0-4|5-9|10+|Mujeres|0-4|5-9|10+\nNorte|60|10|20|30|63|11|21|31",
        {"Norte · Hombres": A, "Norte · Mujeres": B},
    ),
    "a date among the ages of a header": (
        "Lugar|0-4|05/09/2023|10-14|15+\nNorte|10|20|30|40",
        {"Norte": [*A, 40]},
    ),
    "ages across, with a code for unknown": (
        "Edad|" + "|".join(map(str, range(12))) + "|999\nCasos|" + "|".join(["777"] * 12) + "|5",
        {"Casos": [777] * 12},
    ),
    "a section written in every cell of its row": (
        "Edad|Norte|Sur\n|Men|Men\n0-4|10|11\n5-9|20|21\n10+|30|31\n"
        "|Women|Women\n0-4|12|13\n5-9|22|23\n10+|32|33",
        {"Men · Norte": A, "Men · Sur": B, "Women · Norte": C, "Women · Sur": D},
    ),
    "totals that look like years": (
        "Lugar|Edad|Sexo\n||Hombres|Mujeres\nNorte|Total|2060|2163\n"
        "|0-4|10|11\n|5-9|20|21\n|10+|2030|2131",
        {"Norte · Hombres": [10, 20, 2030], "Norte · Mujeres": [11, 21, 2131]},
    ),
    "a corner that names both children and ages": (
        "Hijos / Edad de la madre|15-19|20-24|25-29\n0|10|20|30\n"
        "1-2|11|21|31\n3-4|12|22|32\n5+|13|23|33",
        {"0": A, "1-2": B, "3-4": C, "5+": D},
    ),
    "totals that look like years, under years": (
        "Edad|2010|2020\nHombres|2060|2163\n0-4|10|11\n5-9|20|21\n10+|2030|2131\n"
        "Mujeres|1562|1566\n0-4|12|13\n5-9|22|23\n10+|1528|1530",
        {
            "Hombres · 2010": [10, 20, 2030],
            "Hombres · 2020": [11, 21, 2131],
            "Mujeres · 2010": [12, 22, 1528],
            "Mujeres · 2020": [13, 23, 1530],
        },
    ),
    "a note's number after a label": (
        "Age|Men\n0 to 4 years 2|10\n5 to 9 years|20\n10 to 14 years|30\n15 to 19 years|40",
        {"Men": [*A, 40]},
    ),
    "a key on the total that ends its block": (
        "Sexo|Edad|Casos\n|0-4|10\n|5-9|20\n|10+|30\nHombres|Total|60\n"
        "|0-4|11\n|5-9|21\n|10+|31\nMujeres|Total|63",
        {"Hombres": A, "Mujeres": B},
    ),
    "an older census with an earlier open group": (
        "Idade|1980|2000\n0-4|10|1\n5-9|20|2\n10+|30|-\n10-14|-|3\n15+|...|4",
        {"1980": A, "2000": [1, 2, 3, 4]},
    ),
    "single ages in a column beside their groups": (
        "Grupo|Edad|Hombres\n0-2||60\n|0|10\n|1|20\n|2|30\n3-5||63\n|3|11\n|4|21\n|5|31\n"
        "6-8||66\n|6|12\n|7|22\n|8|32",
        {"Hombres · Single ages": A + B + C, "Hombres · Age groups": [60, 63, 66]},
    ),
    "one group that is also given in parts": (
        "Age|Rate\n10-14|1\n15-19|2\n15-17|8\n18-19|9\n20-24|3\n25-29|4",
        {"Rate · Age groups": [1, 2, 3, 4], "Rate · Finest groups": [1, 8, 9, 3, 4]},
    ),
    "the limits of a group in two columns": (
        "Desde|Hasta|Hombres\n0|4|10\n5|9|20\n10|14|30\n15|19|40\n20||50",
        {"Hombres": [*A, 40, 50]},
    ),
    "the limits of a group in three columns": (
        "Edad|||Hombres\n0|a|4|10\n5|a|9|20\n10|a|14|30\n15|a|19|40\n20|y más||50",
        {"Hombres": [*A, 40, 50]},
    ),
    "numbered labels": (
        "Edad|Hombres\n01. De 0 a 4 años|10\n02. De 5 a 9 años|20\n03. 10 y más|30",
        {"Hombres": A},
    ),
    "an open group in unknown words": ("Edad|Men\n0-4|10\n5-9|20\n10 y sup.|30", {"Men": A}),
    "an open group in unknown words, fused": (
        "Lugar|pob_00_04|pob_05_09|pob_10_14|pob_15_mm\nNorte|10|20|30|40",
        {"Norte · pob": [*A, 40]},
    ),
    "the youngest age marked with a dash": (
        "Age|ASFR\n12-|10\n13|20\n14|30\n15+|40",
        {"ASFR": [*A, 40]},
    ),
    "ages in brackets, which are not footnotes": (
        "Place|" + "|".join(f"Men ({age})" for age in range(6)) + "\nNorth|10|20|30|11|21|31",
        {"North · Men": A + B},
    ),
    "ages amid the words of a heading": (
        "Place|"
        + "|".join(f"People - Age: {a}-{a + 4} - Variant: low" for a in range(0, 30, 5))
        + "\nNorth|10|20|30|11|21|31",
        {"North · People - Age: - Variant: low": A + B},
    ),
    "numbers of children among the characteristics": (
        "Característica|Mujeres\nEdad\n15-19|10\n20-24|20\n25-29|30\n"
        "Número de hijos\n0|5\n1-2|6\n3-4|7",
        {"Mujeres": A},
    ),
    "a category called not stated": (
        "Edad|Casos\nHombres|60\n0-4|10\n5-9|20\n10+|30\nMujeres|63\n0-4|11\n5-9|21\n10+|31\n"
        "No declarado|66\n0-4|12\n5-9|22\n10+|32",
        {"Hombres": A, "Mujeres": B, "No declarado": C},
    ),
    "three section rows right under a header of years": (
        "Lugar y edad|2010|2020\nNorte\nUrbana\nHombres\n0-4|10|11\n5-9|20|21\n10+|30|31",
        {"Norte · Urbana · Hombres · 2010": A, "Norte · Urbana · Hombres · 2020": B},
    ),
    "a percentage beside each count": (
        "Edad|Hombres|%|Mujeres|%\n0-4|10|11|12|13\n5-9|20|21|22|23\n10+|30|31|32|33",
        {"Hombres": A, "Hombres · %": B, "Mujeres": C, "Mujeres · %": D},
    ),
    "a mark that the table goes on": (
        "|(Continua)\nIdade|qx\n0|10\n1|20\n2|30\n\n|(Conclusão)\nIdade|qx\n3|11\n4|21\n5|31",
        {"qx": A + B},
    ),
    "numbered columns above single ages": (
        "Edad|Hombres|Mujeres\n1|2|3\n0|10|11\n1|20|21\n2|30|31",
        {"Hombres": A, "Mujeres": B},
    ),
    "a second column of years that only dates the source": (
        "Year|Age|Source Year|Value\n2010|0|2012|10\n2010|1|2012|20\n2010|2|2012|30\n"
        "2020|0|2021|11\n2020|1|2021|21\n2020|2|2021|31",
        {"2010 · Value": A, "2020 · Value": B},
    ),
    "years of birth before the ages": (
        "Año de nacimiento|Edad|Hombres\n2020|0|10\n2019|1|20\n2018|2|30",
        {"Hombres": A},
    ),
    "a date for a label, beside counts that look like years": (
        "Edad|Hombres\n0-4|1964\n2023-09-05|1952\n10-14|2013\n15+|2012",
        {"Hombres": [1964, 1952, 2013, 2012]},
    ),
    "settings in the titles": (
        "Ano - 2010\nSexo - Mulheres\n\nIdade|Pessoas\n0-4|10\n5-9|20\n10+|30",
        {"2010 · Mulheres · Pessoas": A},
    ),
}
MONTHS = "Jan Feb Mar Apr May June July Aug Sept Oct Nov Dec"
BY_YEAR = {
    "two censuses": ("Entidad|2010|2020\nColima|650|731", {"Colima": [650, 731]}),
    "two censuses, fused": (
        "Provincia|Población 2001|Población 2010\nSalta|107|121",
        {"Salta · Población": [107, 121]},
    ),
    "a row with no figures is no heading": (
        "Country|Code|2000|2001|2002\nAruba|ABW|10|20|30\nAtlantis|ATL\nChad|TCD|11|21|31",
        {"Aruba · ABW": A, "Chad · TCD": B},
    ),
    "years, then the periods between them": (
        "|Población|||Tasa\nProvincia|1980|1991|2001|1980-1991|1991-2001\nSalta|10|20|30|4|5",
        {"Salta · Población": A, "Salta · Tasa": [4, 5]},
    ),
    "a footnote digit on a year": ("Lugar|1990|2000|20101\nNorte|10|20|30", {"Norte": A}),
    "years with a mark of thousands": ("Año|Hombres\n1.990|10\n2.000|20\n2.010|30", {"Hombres": A}),
    "months, and not periods": ("Date|Men\n2001-01|10\n2001-07|20\n2002-04|30", {"Men": A}),
    "quarters": ("Periodo|Men\n2020T3|10\n2020T4|20\n2021T1|30", {"Men": A}),
    "months by name under their year": (
        "Year|Month|Births\n"
        + "".join(f"2020|{month}|{100 + n}\n" for n, month in enumerate(MONTHS.split()))
        + "2021|Jan|112",
        {"Births": list(range(100, 113))},
    ),
    "counts with thousands beside a rate": (
        "Year|Population|Percent change\n1910|7,251|2\n1920|10,045|3\n1930|70,398|4",
        {"Population": [7251, 10045, 70398], "Percent change": [2, 3, 4]},
    ),
}


@pytest.mark.parametrize(("text", "expected"), BY_AGE.values(), ids=BY_AGE)
def test_by_age(text, expected):
    check_layout(text, expected, "age")


@pytest.mark.parametrize(("text", "expected"), BY_YEAR.values(), ids=BY_YEAR)
def test_by_year(text, expected):
    check_layout(text, expected, "year")


def test_a_total_takes_the_heading_of_the_parts_on_its_right():
    found = found_in(
        "Edad|Total|Urbana||Total|Rural\n||Hombres|Mujeres||Hombres|Mujeres\n"
        "0-4|10|4|6|11|5|6\n5-9|20|9|11|21|9|12\n10+|30|9|21|31|9|22"
    )
    assert named(found)["Total · Urbana"] == A
    assert named(found)["Total · Rural"] == B


def test_a_label_that_comes_back_warns_only_where_its_value_differs():
    same, other = found_in("Age|A|B\n0-4|10|11\n5-9|20|21\n10+|30|31\n0-4|10|99").series
    assert "label_twice" not in codes(same)
    assert "label_twice" in codes(other)


def test_codes_for_age_groups_are_doubted_and_one_choice_reads_them():
    text = "AGEGRP|Men\n0|1055\n" + "".join(f"{code}|{100 + code}\n" for code in range(1, 11))
    found = found_in(text)
    (doubt,) = found.assumptions
    assert doubt.message.level == "warning"
    assert found.series[0].total == 1055
    (series,) = found_in(text, axis=doubt.alternatives[0][1].axis).series
    assert series.axis.starts == tuple(range(0, 50, 5))
    assert series.axis.labels[-1] == "45+"
    assert series.values.tolist() == list(range(101, 111))


@pytest.mark.parametrize(
    "text",
    [
        "Age\nMen\nWomen\n0-4\n10\n11\n5-9\n20\n21\n10+\n30\n31\nTotal\n60\n63\n",
        "Age Men Women\n0-4 . . . . . . 10 11\n5-9 . . . . . . 20 21\n10+ . . . . . 30 31\n",
        "People by sex, 2010\nAge Men Women\n0-4 10 11\n5-9 20 21\n10+ 30 31\n",
    ],
    ids=["one cell to a line", "leader dots", "a title as wide as the table"],
)
def test_blocks_copied_from_a_pdf(text):
    (sheet,) = read_pasted(text, "Pasted").sheets
    assert named(find_series(sheet, book="Pasted")) == {"Men": A, "Women": B}


@pytest.mark.parametrize(("stem", "first"), [("s", 0), ("Municipio ", 0), ("Y", 1), ("m", 0)])
def test_numbered_series_are_not_ages(stem, first):
    names = [f"{stem}{n}" for n in range(first, 30)]
    rows = [["Year", *names], *([str(year)] + ["500"] * len(names) for year in (1990, 2000, 2010))]
    found = found_in("\n".join(map("|".join, rows)))
    assert [series.name for series in found.series] == names


def test_commas_of_thousands_in_a_pdf_do_not_part_cells():
    text = "Edad Men Women\n" + "".join(
        f"{a} a {a + 4} años 1,551,725 750,165\n" for a in (0, 5, 10)
    )
    (sheet,) = read_pasted(text, "Pasted").sheets
    assert named(find_series(sheet, book="Pasted")) == {"Men": [1551725] * 3, "Women": [750165] * 3}
