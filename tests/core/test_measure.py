from dataclasses import replace

import numpy as np
import pytest

from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import note
from gmdesk.core.series.labels import make_series
from gmdesk.core.series.measure import Correction, measure_of, measures_of
from gmdesk.text.words import say
from tests.core.life import ABRIDGED, FIVES, column, labels, life_series
from tests.core.published import codes

ADULT = labels(list(range(15, 55, 5)), open_end=False)
MOTHERS = ADULT[:7]
WORKING = labels(list(range(15, 70, 5)))
YEARS = [str(year) for year in range(1970, 2021, 10)]
ALL = labels(FIVES)
RISING = [120, 160, 210, 290, 400, 570, 820, 1190]
BIRTHS = np.array([13, 75, 149, 136, 81, 25, 3])
ACTIVE = np.array([41.2, 78.5, 92.1, 95.3, 96.0, 95.1, 93.4, 89.9, 81.2, 64.3, 33.0])
PEOPLE = np.round(9000 * np.exp(-((np.arange(18) / 9) ** 2)))


def measured(name, rows, values, title="", **fields):
    series = make_series(name, rows, list(values), "year" if rows is YEARS else "age")
    return measure_of(replace(series, title=title, **fields))


@pytest.mark.parametrize(
    ("heading", "name", "kind"),
    [
        *[(h, "mx", "death-rates") for h in ("nMx", "m(x,n)", "5mx", "Tasa central de mortalidad")],
        *[(h, "qx", "probabilities") for h in ("nqx", "q(x)", "ₙqₓ", "Probabilidad de morir")],
        *[(h, "px", "probabilities") for h in ("npx", "Probabilidade de sobrevivência")],
        *[(h, "lx", "survivors") for h in ("lx", "l(x)", "Sobrevivientes", "Survivants")],
        *[(h, "Lx", "counts") for h in ("Lx", "nLx", "L(x,n)")],
        *[(h, "Tx", "exact-ages") for h in ("Tx", "T(x)")],
        *[(h, "ex", "exact-ages") for h in ("ex", "e(x)", "Esperanza de vida", "e°x")],
    ],
)
@pytest.mark.parametrize("bare", [False, True])
def test_the_columns_of_a_life_table(heading, name, kind, bare):
    measure = measure_of(life_series(name, title=heading, bare=bare))
    assert (measure.kind, measure.assumed) == (kind, False)
    assert measure.per == (1e5 if name == "lx" else 1)
    assert measure.column == name or " " in heading


@pytest.mark.parametrize(
    ("name", "title", "per", "assumed"),
    [
        ("Hombres", "Tasas de mortalidad (por mil)", 1e3, False),
        ("Mortalidad ‰", "", 1e3, False),
        ("Deaths per 100,000 population", "", 1e5, False),
        ("Taux de mortalité pour 10 000", "", 1e4, False),
        ("Tasa", "Mortalidad por cada 100 mil habitantes", 1e5, False),
        ("1000 mx", "", 1e3, False),
        ("mx", "", 1e3, True),
        ("Death rate", "", 1e5, True),
        ("Hombres", "", 1e3, True),
        ("Hombres", "", 1, True),
        ("mx", "Tabla de mortalidad, qx por mil", 1, False),
    ],
)
def test_death_rates_per_so_many(name, title, per, assumed):
    measure = measured(name, labels(ABRIDGED), per * column("mx", ABRIDGED), title)
    assert (measure.kind, measure.per, measure.assumed) == ("death-rates", per, assumed)


@pytest.mark.parametrize(
    ("name", "title", "rows", "values", "kind", "per"),
    [
        ("Defunciones", "", ADULT, RISING, "counts", 1),
        ("y", "", ADULT, RISING, "counts", 1),
        ("Pensionados", "Población", ADULT, RISING, "counts", 1),
        ("Viudas", "", ADULT, [300, 520, 800, 1100, 1450, 1800, 2050, 2200], "counts", 1),
        ("y", "", ALL[8:17], [310, 420, 590, 800, 1050, 1300, 1500, 1620, 1660], "counts", 1),
        ("y", "", ["0", "5", "10", "15", "20"], [9200, 8900, 8700, 8100, 7600], "counts", 1),
        ("y", "", list(map(str, FIVES)), PEOPLE, "counts", 1),
        ("y", "", list(map(str, FIVES[3:])), column("lx", FIVES)[3:], "survivors", 1e5),
        ("y", "", MOTHERS, 5 * BIRTHS.cumsum() / 1000, "cumulated", 1),
        ("y", "", ALL, PEOPLE.cumsum(), "cumulated", 1),
        ("Defunciones acumuladas", "", ADULT, np.cumsum(RISING), "cumulated", 1),
        ("fx", "", MOTHERS, BIRTHS, "fertility-rates", 1000),
        ("y", "", MOTHERS, BIRTHS / 1000, "fertility-rates", 1),
        ("Fecundidad por 100 mujeres", "", MOTHERS, BIRTHS / 10, "fertility-rates", 100),
        ("TEF", "", MOTHERS, BIRTHS / 10, "fertility-rates", 100),
        ("2020", "Live births per 1,000 women", MOTHERS, BIRTHS, "fertility-rates", 1000),
        ("Nacimientos", "Tasas de fecundidad y nacimientos", MOTHERS, BIRTHS, "counts", 1),
        ("Tasa de actividad", "", WORKING, ACTIVE, "proportions", 100),
        ("Men", "Labour force participation rate", WORKING, ACTIVE / 100, "proportions", 1),
        ("Alfabetas (%)", "", WORKING, ACTIVE.round(), "proportions", 100),
        ("y", "", WORKING, ACTIVE, "proportions", 100),
        ("Sin dato", "Población y tasa de actividad", WORKING, ACTIVE.round(), "counts", 1),
        ("%", "", ALL, 100 * PEOPLE / PEOPLE.sum(), "counts", 1),
        ("Hombres (%)", "", ALL, 49 * PEOPLE / PEOPLE.sum(), "counts", 1),
        ("Índice de masculinidad", "", WORKING, ACTIVE + 20, "rates", 1),
        ("Promedio de hijos", "", MOTHERS, [0.2, 0.9, 1.6, 2.2, 2.6, 2.8, 2.9], "rates", 1),
        ("La Esperanza", "", ALL, PEOPLE / 100, "counts", 1),
        ("Media Luna", "", WORKING, ACTIVE.round(), "counts", 1),
        ("Reserva de Crecimiento", "", ADULT[:4], [1, 3, 4, 0], "counts", 1),
        ("Población", "", YEARS, [48, 67, 81, 97, 112, 126], "totals", 1),
        ("Tasa de crecimiento", "", YEARS, [3.2, 2.6, 2, 1.6, 1.3, 0.9], "growth-rates", 100),
        ("r", "", YEARS, [0.032, 0.026, 0.02, 0.016, 0.013, 0.009], "growth-rates", 1),
        ("TGF", "", YEARS, [6.7, 4.8, 3.5, 2.7, 2.3, 1.9], "rates", 1),
        ("Population, constant fertility", "", YEARS, np.arange(6) + 20.5, "totals", 1),
    ],
)
def test_kinds(name, title, rows, values, kind, per):
    measure = measured(name, rows, values, title)
    assert (measure.kind, measure.per) == (kind, per)


def test_subject_sex_and_unit():
    people = measured("Mujeres", ALL, PEOPLE / 7, "Población", captions=("Población", "(miles)"))
    assert (people.subject, people.sex, people.unit) == ("people", "female", 1000)
    assert say(people.title) == "Counts of people, in thousands"
    deaths = measured("2020", ALL, column("dx", FIVES).round(), "Óbitos de homens")
    assert (deaths.subject, deaths.sex) == ("deaths", "male")
    assert measured("y", ALL, column("dx", FIVES).round()).subject == "deaths"
    assert measured("y", ALL, PEOPLE).subject is None
    assert measured("Matrimonios", YEARS, RISING[:6]).subject == "events"


def test_cells_shown_in_per_cent_are_fractions():
    shown = (note("reading.shown_per_cent"),)
    assert measured("Activos (%)", WORKING, ACTIVE / 100, notes=shown).per == 1


def test_a_correction_prevails_and_the_rest_is_still_inferred():
    series = make_series("Hombres", MOTHERS, BIRTHS.tolist())
    assert measure_of(series).kind == "counts"
    told = measure_of(replace(series, correction=Correction("fertility-rates")))
    assert (told.kind, told.per, told.sex, told.corrected) == ("fertility-rates", 1e3, "male", True)
    assert [message.code for message in told.evidence] == ["measure.corrected", "measure.size"]
    assert measure_of(replace(series, correction=Correction(per=1e3))).kind == "fertility-rates"


def test_a_fit_says_what_it_assumed():
    guessed = fit_series(life_series("mx", times=1000, title="y"), Recipe("gompertz"))
    (said,) = [say(m) for m in guessed.messages if m.code == "measure.assumed"]
    assert "Death rates, per 1" in said
    assert "measure.assumed" not in codes(fit_series(life_series("mx"), Recipe("gompertz")))


def test_a_closing_probability_is_not_fitted():
    fit = fit_series(life_series("qx", times=1000), Recipe("gompertz"))
    assert fit.data.used.tolist() == [True] * 18 + [False] and "data.closing" in codes(fit)


def test_the_measure_follows_the_preparation():
    deaths = make_series("Deaths", ADULT, RISING)
    assert prepared_measure(deaths, Recipe(exposure="people")).kind == "death-rates"
    rates = make_series("fx", MOTHERS, BIRTHS.tolist())
    assert prepared_measure(rates, Recipe(preparation=Preparation(divisor=1000))).per == 1


def test_any_values_have_a_measure_and_many_at_once_the_same():
    rng, series = np.random.default_rng(0), []
    names = ["y", "qx", "lx", "Tx", "px", "%", "Tasa", "Deaths", "Fertility rate", "growth", "ex"]
    for _ in range(1500):
        rows = [ALL, YEARS, MOTHERS, ["0"], ADULT[:2]][rng.integers(5)]
        values = rng.choice([-1, 1, 1, 1]) * rng.random(len(rows)) * 10.0 ** rng.integers(-3, 7)
        values = [np.sort, np.round, lambda v: -np.sort(-v), np.zeros_like][rng.integers(4)](values)
        values[rng.random(len(rows)) < rng.choice([0, 0.3, 1])] = np.nan
        series.append(make_series(str(rng.choice(names)), rows, values.tolist()))
    together = measures_of(series)
    assert together == [measure_of(replace(one)) for one in series]
    assert all(measure.per > 0 for measure in together)
