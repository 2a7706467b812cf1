"""The first fit on real tables of counts: how near it comes, and how long it takes.

The error is that of the closed groups, as a percentage of their total, for series of 10 000 people
or more. The peer is Makeham's law on the cumulated groups. Times are CPU seconds, without reading.
"""

import time

import numpy as np

from gmdesk.app.selection import Source
from gmdesk.core.fitting.batch import fit_batch
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.fitting.suggest import first_fits, suggest
from gmdesk.core.series.measure import measure_of
from tests.shared import shared_file

PEER = Recipe(preparation=Preparation(cumulation="cumulate"))
INEGI = "cpv2020_b_eum_01_poblacion.xlsx"
DESIGNED_ON = [
    (INEGI, "02"),
    (INEGI, "03"),
    ("cpv2020_b_eum_08_caracteristicas_economicas.xlsx", "02"),
    ("inei_peru_cap00.xlsx", None),
    ("indec_c2_proyecciones_prov_2010_2040.xls", None),
    ("offices/india_c14.xls", None),
    ("offices/psa_age_sex.xlsx", None),
]
SET_ASIDE = [
    ("ine_espana_PoblacionINE.csv", None),
    ("ibge_sidra_tabela1378.xlsx", None),
    ("offices/chile_D1_censo2024.xlsx", None),
    ("offices/costarica_repoblacev2011-2050-05.xlsx", None),
    ("offices/insee_pyramide.xls", None),
    ("offices/kenya_2019.csv", None),
    ("offices/statssa_projection.xlsx", None),
    ("offices/c2022_tp_migraciones_c4.xlsx", None),
    ("offices/c2022_tp_educacion_c3.xlsx", None),
]


def read(name, sheet):
    return list(Source(str(shared_file(f"census/{name}")), sheet).select("age"))


def error(fit):
    seen, fitted = fit.data.by_group[:-1], fit.by_group()[:-1]
    return 100 * np.abs(fitted - seen).sum() / seen.sum()


def accuracy(name, sheet):
    series = [s for s in read(name, sheet) if measure_of(s).adds_up and s.values.sum() >= 10_000]
    fits = [first.batch.fit(first.index) for first in first_fits(series) if first.batch]
    peer = fit_batch(series, PEER)
    ours = np.array([error(fit) for fit in fits])
    theirs = [error(peer.fit(i)) for i in np.flatnonzero(~peer.refused).tolist()]
    grades = np.array([fit.verdict.grade for fit in fits])
    shares = "/".join(f"{(grades == grade).mean():.0%}" for grade in ("good", "fair", "poor"))
    print(
        f"  {name} {sheet or ''}: {len(fits)} of {len(series)} series,"
        f" median {np.median(ours):.1f}% against {np.median(theirs):.1f}%;"
        f" good/fair/poor {shares}; good and over 10%: {((ours > 10) & (grades == 'good')).sum()}"
    )


def timed(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def speed():
    series = read(INEGI, None)
    ours, peer = timed(lambda: first_fits(series)), timed(lambda: fit_batch(series, PEER))
    print(f"{len(series)} series: {ours:.2f} s (aim 3), {ours / peer:.0f} times the peer")
    some = [one for one in series[::15] if one.values.any()]
    times = [timed(lambda one=one: fit_series(one, suggest(one))) for one in some]
    peer = np.median([timed(lambda one=one: fit_series(one, PEER)) for one in some])
    print(
        f"One series: median {1000 * np.median(times):.0f} ms, slowest {1000 * max(times):.0f} ms"
        f" (aim 100), {np.median(times) / peer:.0f} times the peer"
    )


if __name__ == "__main__":
    speed()
    for title, tables in (("Designed on", DESIGNED_ON), ("Set aside", SET_ASIDE)):
        print(title)
        for table in tables:
            accuracy(*table)
