"""A made-up national projection by municipality, year, sex and age group, as a CSV file."""

import itertools

import numpy as np

from tests.core.simulated import active_population, groups_axis

AGES = (*(f"{age}-{age + 4}" for age in range(0, 85, 5)), "85 y más")
SEXES = ("Hombres", "Mujeres")
_SYLLABLES = ("ca", "te", "mi", "lo", "pu", "za", "ne", "ri", "to", "hua", "xo", "ya", "che", "co")


def municipality(number):
    word = "".join(_SYLLABLES[number // 14**place % 14] for place in range(4))
    return f"{('San José', 'Villa de', 'Santa Cruz')[number % 3]} {word.title()}"


def write_projection(path, places, years):
    """36 rows for each place and year."""
    chance = np.random.default_rng(0)
    shape = np.exp(-0.015 * np.arange(len(AGES)) ** 1.8)
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write("Clave,Municipio,Año,Sexo,Edad,Población\r\n")
        for place in range(places):
            means = chance.lognormal(8, 1) * np.tile(shape, 2 * years)
            keys = itertools.product(range(2020, 2020 + years), SEXES, AGES)
            start = f"{1001 + place:05},{municipality(place)}"
            file.writelines(
                f"{start},{year},{sex},{age},{count}\r\n"
                for (year, sex, age), count in zip(keys, chance.poisson(means), strict=True)
            )
    return path


def write_wide(path, count):
    """A row for each of `count` series of 16 values."""
    means = np.random.default_rng(0).lognormal(8, 1, (count, 1)) * np.linspace(1, 0.1, 16)
    with path.open("w", encoding="utf-8") as file:
        file.write(",".join(["Municipio", "Sexo", *AGES[:15], "75 y más"]) + "\n")
        for number, values in enumerate(means.round(2).tolist()):
            keys = municipality(number // 2), SEXES[number % 2]
            file.write(",".join([*keys, *map(str, values)]) + "\n")
    return path


def write_active(path, count):
    """A row for each of `count` series of active people in 16 age groups, as noisy as a census."""
    counts = active_population(np.random.default_rng(1), count).astype(int).tolist()
    with path.open("w", encoding="utf-8") as file:
        file.write(",".join(["Municipio", "Sexo", *groups_axis(16).labels]) + "\n")
        for number, values in enumerate(counts):
            keys = municipality(number // 2), SEXES[number % 2]
            file.write(",".join([*keys, *map(str, values)]) + "\n")
    return path
