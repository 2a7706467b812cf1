"""How often 95% intervals hold the truth, by seeded simulation.

python -m tests.benchmarks.bench_coverage [RUNS] [PART OF A NAME]
"""

import sys
import time

from tests.simulations import (
    BENDS,
    HUMP,
    additive,
    binomial,
    coverage,
    cumulated,
    deaths,
    fertility,
    growth_rates,
    independent,
    overdispersed,
    pliant,
    poisson,
    proportional,
    rates_alone,
    survivors,
    undeclared,
)

STATE = {"K": 400_000, "a": 1.005, "b": 0.036, "d": 0.716}
TOWN = {**STATE, "K": 3000}
SLOW = {"K": 50_000, "a": 1.02, "b": 0.1, "d": 0.85}
LEVELLING = {"K": 20_000, "b": 0.02, "d": 0.65}
SURVIVORS = {"K": 100_000, "a": 0.99, "b": 0.99, "d": 1.45}
NEAR_ONE = {"K": 1e6, "a": 0.95, "b": 0.001, "d": 0.95}
LOGISTIC = {"k1": 72.0, "a": 2.6, "b": -0.55}
CEILING = {"K": 8.0, "a": 0.85, "b": 0.9, "d": 1.2, "k1": 100.0}
GOMPERTZ = {"B": 2e-5, "C": 1.1}
MAKEHAM = {"A": 5e-4, "B": 3.5e-6, "C": 1.126}
ACTIVE = {"K": 40.0, "a": 0.9, "b": 0.02, "d": 0.45, "c": 0.9, "e": 1.35, "N": 1.0}
WOMEN = {"K": 4.0, "b": 0.1, "d": 0.4, "c": 0.85, "e": 1.3, "h": 0.4, "m": 4.0, "s": 1.2, "N": 1.0}
WHOLE_LIFE = (
    ("siler", {"A": 0.02, "B": 0.4, "C": 8e-4, "D": 4e-5, "E": 0.093}, 18, 0),
    (
        "heligman-pollard",
        {"A": 2e-3, "B": 0.02, "C": 0.12, "D": 1e-3, "E": 9.0, "F": 22.0, "G": 5e-5, "H": 1.095},
        18,
        0,
    ),
    ("beard", {"A": 0.01, "B": 0.11, "K": 1.2}, 11, 50),
)
CLASSICAL = ("groups", "iterative", "pivots", "overlapping-groups")

CASES = [
    independent("independent, Makeham, 16, 1%", "makeham", STATE, 16, additive(0.01)),
    independent("independent, Makeham, 8, 0.5%", "makeham", STATE, 8, additive(0.005)),
    independent("independent, Makeham, 40, 3%", "makeham", SLOW, 40, additive(0.03)),
    independent("independent, Makeham, d near 1", "makeham", NEAR_ONE, 16, additive(0.01)),
    independent("independent, survivors, 14", "makeham", SURVIVORS, 14, additive(0.005)),
    independent("independent, Gompertz, 12, 3%", "gompertz", LEVELLING, 12, additive(0.03)),
    independent(
        "independent, exponential, 6", "exponential", {"K": 9, "a": 1.2}, 6, additive(0.03)
    ),
    independent("independent, logistic, 10, 3%", "logistic", LOGISTIC, 10, additive(0.03)),
    independent("independent, logistic, early", "logistic", LOGISTIC, 7, additive(0.04)),
    independent("independent, groups", "makeham", SLOW, 16, additive(0.003), "groups"),
    independent("proportional, Makeham, 16, 2%", "makeham", STATE, 16, proportional(0.02)),
    independent("proportional, Makeham, 12, 1%", "makeham", SLOW, 12, proportional(0.01)),
    independent("proportional, logistic, 12", "logistic", LOGISTIC, 12, proportional(0.03)),
    independent(
        "proportional, weighted", "makeham", STATE, 16, proportional(0.02), weights="relative"
    ),
    cumulated("cumulated, Poisson, state, 16", STATE, 16, poisson),
    cumulated("cumulated, Poisson, town, 16", TOWN, 16, poisson),
    cumulated("cumulated, Poisson, village, 16", {**STATE, "K": 400}, 16, poisson),
    cumulated("cumulated, Poisson, 8", STATE, 8, poisson),
    cumulated("cumulated, Poisson, 40", SLOW, 40, poisson),
    cumulated("cumulated, Poisson, Gompertz, 12", LEVELLING, 12, poisson),
    cumulated("cumulated, Poisson, d near 1", NEAR_ONE, 16, poisson),
    cumulated("cumulated, proportional 3%, 16", STATE, 16, proportional(0.03)),
    cumulated("cumulated, proportional 10%, 16", STATE, 16, proportional(0.1)),
    cumulated("cumulated, proportional 5%, 12", SLOW, 12, proportional(0.05)),
    cumulated("cumulated, proportional, Gompertz", LEVELLING, 16, proportional(0.05)),
    cumulated("cumulated, additive, 16", STATE, 16, additive(0.02)),
    cumulated("cumulated, overdispersed, 16", TOWN, 16, overdispersed(0.08)),
    undeclared("cumulated, not declared", cumulated("", STATE, 16, poisson)),
    *(
        cumulated(f"cumulated, Poisson, {e}", {**STATE, "K": 20_000}, 16, poisson, e)
        for e in CLASSICAL
    ),
    *(cumulated(f"cumulated, 5%, {e}", STATE, 12, proportional(0.05), e) for e in CLASSICAL),
    deaths("deaths, Gompertz, country", "gompertz-hazard", GOMPERTZ, 60_000),
    deaths("deaths, Gompertz, town", "gompertz-hazard", GOMPERTZ, 300),
    deaths("deaths, Makeham, country", "makeham-hazard", MAKEHAM, 60_000),
    deaths("deaths, Makeham, groups", "makeham-hazard", MAKEHAM, 20_000, ages=(30, 90, 5)),
    deaths("deaths, Kannisto", "kannisto", GOMPERTZ, 5000, ages=(80, 105, 1)),
    deaths("deaths, overdispersed", "gompertz-hazard", GOMPERTZ, 60_000, overdispersed(0.08)),
    deaths(
        "deaths, least squares", "gompertz-hazard", GOMPERTZ, 300_000, estimator="least-squares"
    ),
    rates_alone("deaths, rates alone", deaths("", "gompertz-hazard", GOMPERTZ, 300_000)),
    fertility("births, least squares", "least-squares", 5000),
    fertility("births, regression", "regression", 5000),
    independent("free ceiling, 0.2%", "makeham-asymptote", CEILING, 16, additive(0.002)),
    independent("free ceiling, 2%", "makeham-asymptote", CEILING, 16, additive(0.02)),
    growth_rates("growth rates, regression", "regression"),
    survivors("Brass, regression", "regression", 20_000),
    survivors("Brass, least squares", "least-squares", 20_000),
    *(
        pliant(f"pliant, {law}, {name}", law, {**truth, "K": level}, 18, noise, kind="counts")
        for law, truth in (("makeham-two-bends", BENDS), ("makeham-hump", HUMP))
        for name, level, noise in (
            ("village", 8.0, poisson),
            ("town", 200.0, poisson),
            ("3%", 2e4, proportional(0.03)),
        )
    ),
    *(
        pliant(f"pliant, {law}", law, truth, 14, binomial(500), 15, kind="proportions")
        for law, truth in (("makeham-proportion", ACTIVE), ("makeham-proportion-hump", WOMEN))
    ),
    *(
        pliant(f"pliant, {law}", law, truth, rows, proportional(0.06), start, kind="death-rates")
        for law, truth, rows, start in WHOLE_LIFE
    ),
]


def main(runs="1000", part=""):
    print(f"Per cent covered in {runs} runs; * is outside 92 to 98. `given` had intervals at all.")
    for seed, case in enumerate(CASES):
        if part in case.name:
            start = time.process_time()
            shares = coverage(case, int(runs), seed)
            each = 1000 * (time.process_time() - start) / int(runs)
            figures = (
                f"{name} {100 * share:.1f}{'' if name == 'given' or 0.92 <= share <= 0.98 else '*'}"
                for name, share in shares.items()
            )
            print(f"{case.name:40}", *figures, f"({each:.0f} ms a run)", sep="  ", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
