# ruff: noqa: E501
import math
from math import inf

import numpy as np
import pytest

from gmdesk.core.messages import Refusal
from gmdesk.core.series.labels import make_axis, make_series, parse_age, parse_year

AGES = {
    (
        0,
        5,
    ): "00-04 años|De 0 a 4 años|Under 5 years|Y_LT5|0 – 4|Menores de 5|<5|Hasta 4 años|[0,5)|Aged 0 to 4|0 a menos de 5|Y0T4",
    (
        5,
        5,
    ): ".5 to 9 years|5_9|Entre 5 y 9 años|From 5 to 9 years|5 a 9 a¤os|5-9 1/|Age 5 - 9|5 a 9 años (a)",
    (12, 3): "12 A 14 AÑOS|12-14años",
    (18, 2): "18 ou 19 anos|18 and 19 years|18 y 19 años",
    (15, 5): "Y15-19|15-19*|15-19¹|De 15 a 19 años de edad",
    (0, 1): "Menos de 1 año|Menor de un año|Y_LT1|Under 1|- 1 año|0 años|Menos de 1 ano|< 1",
    (7, 1): "7 años|07 años|Y7|Age 7|7 years old|7 anos",
    (7, 0): "7|07|7.0",
    (15.5, 0): "15.5|15,5",
    (
        85,
        inf,
    ): "85 y más|85 y +|85+|Y_GE85|85 años y más|85 anos ou mais|85 years and over|85 o más|≥85|85 e mais|De 85 y más años|85 and older|85 y más años1|85 ó más|85 y mÃ¡s|85 años en adelante",
    (0.25, 1 / 12): "3 meses|3 months",
    (7 / 365, 21 / 365): "7 a 27 días|7-27 days",
}


@pytest.mark.parametrize(
    ("label", "span"), [(label, span) for span in AGES for label in AGES[span].split("|")]
)
def test_age_labels(label, span):
    assert parse_age(label)[:2] == pytest.approx(span)


@pytest.mark.parametrize(
    "label",
    ["Total", "1-249 habitantes", "1-249", "2 hijos", "9-5", "1990", "01 Aguascalientes", "", "-3"],
)
def test_what_is_no_age(label):
    assert parse_age(label) is None


@pytest.mark.parametrize(
    ("label", "year"),
    [
        ("1990", 1990),
        ("2010 p/", 2010),
        ("2010 [YR2010]", 2010),
        ("1950-1955", 1952.5),
        ("1999/00", 1999.5),
        ("1990-03-12", 1990 + 70 / 365),
        ("12/03/1990", 1990 + 70 / 365),
        ("1 de julio de 2020", 2020 + 182 / 366),
        ("July 1, 2020", 2020 + 182 / 366),
        ("1990-02-30", None),
        ("85", None),
    ],
)
def test_years_and_dates(label, year):
    assert parse_year(label) == pytest.approx(year)


@pytest.mark.parametrize(
    ("labels", "starts", "widths"),
    [
        (["0", "1-4", "5-9", "10+"], (0, 1, 5, 10), (1, 4, 5, inf)),
        (["0-1", "1-4", "5-9"], (0, 1, 5), (1, 4, 5)),
        (["0-5", "5-10", "10-15"], (0, 5, 10), (5, 5, 5)),
        (["75-79", "80-84", "Más de 84"], (75, 80, 85), (5, 5, inf)),
        (["0", "5", "10"], (0, 5, 10), (0, 0, 0)),
    ],
)
def test_a_label_is_read_in_the_light_of_its_neighbours(labels, starts, widths):
    axis = make_axis(labels)
    assert (axis.kind, axis.starts, axis.widths) == ("age", starts, widths)


def test_one_date_that_must_be_month_first_settles_the_others():
    assert make_axis(["02/01/1990", "12/31/1990"]).starts[0] == pytest.approx(1990 + 31 / 365)


@pytest.mark.parametrize("labels", [["0-4", "Total"], ["0-9", "5-14"], ["5", "5"], ["10", "5"]])
def test_labels_that_make_no_axis(labels):
    with pytest.raises(Refusal) as caught:
        make_axis(labels)
    assert caught.value.message.row == 1


def test_a_series_from_plain_lists():
    series = make_series("Peru", ["1981", "1993"], [17.8, None])
    assert (series.id, series.name, series.axis.kind) == ("Peru", "Peru", "year")
    np.testing.assert_array_equal(series.values, [17.8, np.nan])


@pytest.mark.parametrize(
    ("label", "edges"),
    [
        ("&lt;1 year", (0, 1)),
        ("AGELT1", (0, 1)),
        ("Menos de 1 año / Under 1 year", (0, 1)),
        ("[5,9]", (5, 5)),
        ("\u200b5 - 9\ufeff", (5, 5)),
        ("85 anos e acima", (85, math.inf)),
        ("85_yr_over", (85, math.inf)),
    ],
)
def test_labels_with_codes_marks_or_a_second_language(label, edges):
    assert parse_age(label)[:2] == edges


@pytest.mark.parametrize(
    ("label", "edges"),
    [
        ("Moins d'un an", (0, 1)),
        ("De 5 à 9 ans révolus", (5, 5)),
        ("10 à moins de 15 ans", (10, 5)),
        ("75 ans et plus", (75, inf)),
        ("unter 1 Jahr", (0, 1)),
        ("7-Jährige", (7, 1)),
        ("5 bis unter 10 Jahre", (5, 5)),
        ("15- bis 19-Jährige", (15, 5)),
        ("85 Jahre und älter", (85, inf)),
        ("ab 85", (85, inf)),
    ],
)
def test_french_and_german_ages(label, edges):
    assert parse_age(label)[:2] == edges


@pytest.mark.parametrize(
    ("labels", "days"),
    [
        (["1er juin 2021", "1er juillet 2021", "1er août 2021"], [151, 181, 212]),
        (["Jahr 2021", "1. März 2021", "am 31.12.2021"], [0, 59, 364]),
        (["2021.09", "2021.1", "2021.11"], [243, 273, 304]),
        (["2021.25", "2021.5"], [91.25, 182.5]),
    ],
)
def test_dates_in_french_in_german_and_with_dotted_months(labels, days):
    assert make_axis(labels).starts == pytest.approx([2021 + day / 365 for day in days])


@pytest.mark.parametrize(
    ("last", "widths"), [("20 y más", (1, 4, 5, 5, 5, inf)), ("20 años", (0,) * 6)]
)
def test_worded_ages_five_years_apart_are_no_single_years(last, widths):
    assert make_axis(["0 años", "1 año", "5 años", "10 años", "15 años", last]).widths == widths
