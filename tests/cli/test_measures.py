import pytest

from tests.core.life import FIVES, column, labels

MOTHERS = labels(FIVES[3:10], open_end=False)
BIRTHS = [13, 75, 149, 136, 81, 25, 3]


def test_series_gives_the_measure_and_the_flags_correct_it(gmdesk, table):
    path = table(MOTHERS, head="Edad", Sonora=BIRTHS)
    (one,) = gmdesk("series", path, "--json").json
    assert (one["measure"], one["per"]) == ("counts", 1) and "taken to be" in one["warnings"][0]
    (one,) = gmdesk("series", path, "--json", "--measure", "fertility-rates", "--per", "1.000").json
    assert (one["measure"], one["per"], one["warnings"]) == ("fertility-rates", 1000, [])
    assert "Counts of births" in gmdesk("series", path, "--measure", "births").out


def test_the_measure_decides_the_single_ages(gmdesk, table):
    asked = ("fit", table(MOTHERS, head="Edad", y=BIRTHS), "--law", "makeham", "--single-ages")
    for flags, times in (((), 1), (("--measure", "fertility-rates"), 5)):
        ages = gmdesk(*asked, "--json", *flags).json[0]["single_ages"]
        assert sum(ages.values()) == pytest.approx(times * sum(BIRTHS))


@pytest.mark.parametrize("flags", [("--measure", "weight"), ("--per", "0"), ("--open-age", "9.5")])
def test_bad_flags(gmdesk, table, flags):
    assert gmdesk("fit", table(MOTHERS, y=BIRTHS), *flags).code == 2


def test_the_open_age_is_the_last_key(gmdesk, table):
    people = column("Lx", FIVES).round()
    path = table(labels(FIVES), head="Edad", Población=people)
    ages = gmdesk("fit", path, "--single-ages", "--open-age", 100, "--json").json[0]["single_ages"]
    assert list(ages) == [*map(str, range(100)), "100+"]
    assert sum(ages.values()) == pytest.approx(people.sum())


def test_deaths_beside_their_population_are_offered_as_rates(gmdesk, table):
    deaths, people = column("dx", FIVES).round(), column("Lx", FIVES).round()
    path = table(labels(FIVES), head="Edad", Defunciones=deaths, Población=people)
    counted, _ = gmdesk("fit", path, "--json").json
    assert any('--exposure "Población"' in said for said in counted["warnings"])
    (rated,) = gmdesk("fit", path, "--exposure", "Población", "--json").json
    assert rated["observed"] == pytest.approx(deaths / people)
    assert rated["fitted"][:-1] == pytest.approx((deaths / people)[:-1], rel=0.25)
