"""How often the 95% interval of life expectancy holds the truth, by seeded simulation.

python -m tests.benchmarks.bench_life_expectancy [RUNS]
"""

import sys

from tests.life_tables import ABRIDGED, coverage

LAYOUTS = {"0, 1-4, …, 85+": ABRIDGED, "0, 1, …, 100+": list(range(101))}


def main(runs):
    print("| Ages | People | Some age has no deaths | e0 held | e65 held | Mean error of e0 |")
    print("|---|---|---|---|---|---|")
    for name, starts in LAYOUTS.items():
        for people in (2000, 5000, 20_000, 100_000, 1_000_000):
            held, old, empty, error = coverage(starts, people, runs)
            print(f"| {name} | {people:,} | {empty:.0%} | {held:.1%} | {old:.1%} | {error:+.2f} |")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 500)
