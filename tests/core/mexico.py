"""National totals of INEGI's Censo de Población y Vivienda 2020, in hundreds of people."""

WORKING_AGES = ("12-14", *(f"{age}-{age + 4}" for age in range(15, 85, 5)), "85+")
ACTIVE_PEOPLE = (
    8138, 37698, 67445, 77719, 75322, 72889, 68264, 62890, 53142,
    39105, 26594, 16356, 9129, 4941, 2116, 1070,
)  # fmt: skip
INACTIVE_PEOPLE = (
    57222, 70172, 36441, 21859, 18564, 17013, 16506, 16296, 17016,
    17659, 21416, 19900, 17146, 13029, 9494, 9181,
)  # fmt: skip
ACTIVITY_RATES = (
    12.4, 34.9, 64.7, 77.8, 80.0, 80.8, 80.3, 79.2, 75.5, 68.7, 55.2, 44.9, 34.5, 27.2, 18.0, 10.3,
)  # fmt: skip
