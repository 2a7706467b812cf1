"""Labels, flags and totals in the notations of many offices, with invented figures."""

import pytest

from gmdesk.core.series.labels import parse_age, parse_year
from gmdesk.files.finding import find_series
from gmdesk.files.finding.sheets import across_sheets
from gmdesk.text.words import say
from tests.files.finding.layouts import A, B, C, check_layout, found_in, named, sheet_of

# ruff: noqa: E501
STARTS = list(range(0, 90, 5))
COUNTS = [9000 - 371 * n for n in range(len(STARTS))]


def groups(form, oldest):
    return [form.format(a=age, b=age + 4, c=age + 5) for age in STARTS[:-1]] + [oldest]


def table(labels, counts, across, heading=""):
    rows = [(heading or "Zone", "North"), *zip(labels, map(str, counts), strict=True)]
    return "\n".join(map("|".join, zip(*rows, strict=True) if across else rows))


def said(found):
    messages = [*found.problems.values(), *(one.message for one in found.omissions)]
    return " ".join(map(say, [*messages, *(n for one in found.series for n in one.notes)]))


@pytest.mark.parametrize("across", [False, True])
@pytest.mark.parametrize(
    "labels",
    [
        groups("{a} tot {c} jaar", "85 jaar of ouder"),
        groups("{a}～{b}歳", "85歳以上"),
        groups("X{a}.{b}", "X85."),
        groups("AGE{a}{b}", "AGE85PLUS"),
        groups("P20_POP{a:02}{b:02}", "P20_POP85P"),
        groups("Women;{a}-{b};count", "Women;85 i więcej;count"),
        groups("Males {a} - {b} Population 31 Dec", "Males 85 - Population 31 Dec"),
        groups("MPOP{a}_{b}", "MPOP85_"),
        groups("- {a} a {b} años", "- 85 años y más"),
        groups("{a} to {b} years . . . .", "85 years or greater . ."),
        [f"{chr(97 + n)}_{label}" for n, label in enumerate(groups("{a}-{b}", "85+"))],
    ],
    ids=lambda labels: ascii(labels[3]),
)
def test_groups_are_read_in_any_notation(labels, across):
    found = found_in(table(labels, COUNTS, across))
    (series,) = found.series
    assert series.values.tolist() == COUNTS
    assert list(series.axis.starts) == STARTS
    assert list(series.axis.widths) == [5] * 17 + [float("inf")]
    assert not (found.problems or found.omissions)


def test_single_ages_in_an_unknown_language_are_read_and_the_guess_is_shown():
    labels = [*(f"{age} anni" for age in range(100)), "100 anni e più"]
    found = found_in(table(labels, range(5000, 5101), False, "Età"))
    assert named(found) == {"North": list(range(5000, 5101))}
    assert "“1 anni” was read as “1”" in say(found.assumptions[0].message)


@pytest.mark.parametrize(
    ("labels", "heading"),
    [
        (groups("{a} a {b} hectáreas", "85 hectáreas y más"), "Superficie"),
        (groups("K{a}B{c}", "K85"), "Code"),
        ([f"Distretto {n}" for n in range(1, 80)], "Nome"),
    ],
)
def test_other_things_that_are_numbered_in_turn_are_no_ages(labels, heading):
    assert not named(found_in(table(labels, range(500, 500 + len(labels)), False, heading)))


@pytest.mark.parametrize("label", ["2021†", "2021 1,2", "2021 (a,b)", "2021 (cifras preliminares)"])
def test_a_year_may_carry_notes(label):
    assert parse_year(label) == 2021


@pytest.mark.parametrize("label", ["04/2021", "4/2021", "2021/Abr", "2021 April", "Apr/2021", "2021. 04", "Q2 2021", "2T2021", "April 1 2021", "1° de abril de 2021"])  # fmt: skip
def test_the_first_of_april_however_it_is_written(label):
    assert parse_year(label) == pytest.approx(2021 + 90 / 365)


def test_words_and_signs_that_change_the_meaning_are_not_dropped():
    assert parse_year("2021 (Hombres)") is None and parse_year("2021 Males") is None
    assert parse_age("- 5 años")[:2] == (0, 5)


LAYOUTS = {
    "bare ages that go on to the right, under a title that speaks of age": (
        "Población por edad\nEdad|Hombres|Edad|Hombres\n0|10|3|11\n1|20|4|21\n2|30|5|31",
        {"Hombres": A + B},
    ),
    "a total row, which takes no key from the row above": (
        "Region|Town|Sex|0-4|5-9|10+\nNorth|Alba|Male|10|20|30\nNorth|Alba|Female|11|21|31\nNorth|Total||21|41|61",
        {"North · Alba · Male": A, "North · Alba · Female": B, "North · Total": [21, 41, 61]},
    ),
    "totals marked only among the notes": (
        "Notes|Age|Cause|n\n|0-4|Falls|10\n|0-4|Fire|11\nTotal|0-4||21\n|5-9|Falls|20\n|5-9|Fire|21\nTotal|5-9||41\n|10+|Falls|30\n|10+|Fire|31\nTotal|10+||61",
        {"Falls": A, "Fire": B, "Total": [21, 41, 61]},
    ),
    "values first and a code last": (
        "Valor|Zona|Edad|DP\n10|Sur|0-4|05\n20|Sur|5-9|05\n30|Sur|10+|05\n11|Este|0-4|08\n21|Este|5-9|08\n31|Este|10+|08",
        {"Sur": A, "Este": B},
    ),
    "flags": ("Age|Men\n0-4|10 (e,p)\n5-9|20r\n10+|30 Po", {"Men": A}),
    "a dash among men per hundred women": (
        "Edad|Hombres por 100 mujeres\n0-4|104\n5-9|-\n10+|97",
        {"Hombres por 100 mujeres": [104, None, 97]},
    ),
    "numbered weeks under their heading": ("|Kalenderwoche\nJahr|1|2|3|4|5|6|7\n2020|5|8|6|9|7|5|8\n2021|9|6|8|5|9|7|6", {}),
}  # fmt: skip


@pytest.mark.parametrize("name", LAYOUTS)
def test_layout(name):
    check_layout(*LAYOUTS[name], "age")


def test_a_total_named_in_the_column_of_places_is_no_stray_figure():
    found = found_in("Zona|Edad|n\nSur|0-4|10\nSur|5-9|20\nSur|10+|30\nTotal Sur||60\nEste|0-4|11\nEste|5-9|21\nEste|10+|31\nTotal Este||63")  # fmt: skip
    assert named(found) == {"Sur": A, "Este": B} and not found.omissions


@pytest.mark.parametrize("label", ["Don't know/missing", "N/D", "Em branco", "Age not given"])
def test_unknown_age_counts_towards_the_total(label):
    (series,) = found_in(f"Age|n\n0-4|10\n5-9|20\n10+|30\n{label}|4\nTotal|64").series
    assert series.unknown == 4 and all(note.level == "note" for note in series.notes)


def test_titles_that_differ_in_several_places_still_tell_sheets_apart():
    sheets = [
        sheet_of(f"Table {n}. Resident {sex} by age\nReleased on 2{n} May at noon in the capital\nAge|North\n0-4|{a}\n5-9|{b}\n10+|{c}", f"Table {n}")
        for n, (sex, (a, b, c)) in enumerate([("males", A), ("females", B), ("persons", C)], 1)
    ]  # fmt: skip
    names = [named(found) for found in across_sheets(list(map(find_series, sheets)))]
    assert names == [{"North · males": A}, {"North · females": B}, {"North · persons": C}]


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("Zona|0-4|5-9|10-14|Resto\nSur|10|20|30|40\nEste|11|21|31|41", "E1"),
        ("Zona|Párvulos|5-9|10-14|15+\nSur|10|20|30|40\nEste|11|21|31|41", "B1"),
        ("Edad|Norte|Sur|Este\n|2071|1967|1895\n5-9|1916|2171|2157\n10-14|1816|2071|2057\n15+|1716|1971|1957", "A2"),
        ("Edad|Hombres|Mujeres\naños|22|29\n1 años|61|32\n2 años|62|33\n3 años|63|34", "A2"),
        ("Edad|n\n0-4|1611\n5-9|1822\n10-14|2277\n|2084\nNo especificado|7", "A5"),
        ("Edad|n\nTotal|9471\n|1974\n5-9|822\n10-14|3277\n15+|3398", "A3"),
    ],
)  # fmt: skip
def test_a_line_at_either_end_of_the_ages_is_not_left_out_in_silence(text, cell):
    assert cell in said(found_in(text))


def test_nothing_is_said_of_a_column_beside_a_run_that_is_whole():
    assert not said(found_in("Zona|Viviendas|0-4|5-9|10+|Hogares\nSur|7|10|20|30|9\nEste|8|11|21|31|6"))  # fmt: skip


def test_years_of_birth_beside_the_ages_are_no_series():
    rows = [f"{age} - {age + 1}|{2021 - age}|{500 - age}" for age in range(12)]
    found = found_in("\n".join(["Alter|Geburtsjahr|männlich", *rows, "12+|2009 und früher|488"]))
    assert named(found) == {"männlich": list(range(500, 487, -1))}
    assert not (found.problems or found.omissions)


def test_months_run_together_with_their_year():
    (series,) = found_in("Period|North\n202211|10\n202212|20\n202301|30").series
    assert series.axis.starts == pytest.approx([2022 + 304 / 365, 2022 + 334 / 365, 2023])
