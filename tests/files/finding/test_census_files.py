"""Files as offices published them, against series that were read from their cells."""

import functools
import json
import re

import numpy as np
import pytest

from gmdesk.core.series.cells import address
from gmdesk.files.finding import find_series
from gmdesk.files.reading import read_book
from tests.shared import shared_file

# For each series of the manifest, in its order, words that a person would look for.
NAMES = {
    "cpv2020_b_eum_08_caracteristicas_economicas.xlsx": [
        "Aguascalientes|Hombres|Población económicamente activa",
        "Estados Unidos Mexicanos|Mujeres|Tasa específica de participación económica",
    ],
    "cpv2020_b_eum_01_poblacion.xlsx": ["Estados Unidos|Hombres", "Oaxaca|Mujeres|Población total"],
    "inegi_Poblacion_01.xlsx": ["Aguascalientes|2020|Mujeres", "Estados Unidos|Total"],
    "conapo_RepublicaMexicana_2010_2050.xlsx": ["Mujeres|2010|media", "2010|fecundidad"],
    "indec_c2_proyecciones_prov_2010_2040.xls": ["PAÍS|2010|Varones", "PAÍS|2016|Mujeres"],
    "dane_area-sexo-edad_departamental_2005-2017.xlsx": [
        "Antioquia|2005|Total|Hombres",
        "Antioquia|Total",
    ],
    "inei_peru_cap00.xlsx": ["PERÚ T|1995|Single ages", "PERÚ T|1995|Age groups"],
    "uruguay_msp_redatam_defunciones.xlsx": ["Masculino|1997", "Masculino|Total"],
    "ibge_sidra_tabela1378.xlsx": ["Paraíba|Mulheres|2010", "Água Branca|Homens"],
    "ine_espana_PoblacionINE.csv": ["Albacete|Hombres|2020", "Madrid|Mujeres|2020"],
    "ons_nationallifetables3yearuk.xlsx": ["2017-2019|Males|mx", "2017-2019|Females|qx"],
    "un_world_fertility_data_2012.xls": ["Mexico|1970", "Afghanistan|1979"],
    "hmd_Mx_1x1_Denmark.txt": ["2019|Female", "1835|Male"],
}
# The manifest lists this subtotal among the single ages that make it up.
COUNTED_TWICE = "70 a 74 anos"


@functools.lru_cache(maxsize=1)
def book_of(name):
    return read_book(shared_file(f"census/{name}"))


@functools.lru_cache(maxsize=1)
def found_in(name, sheet):
    book = book_of(name)
    return find_series(book.sheet(sheet) if sheet else book.sheets[0], book=book.name)


@pytest.mark.parametrize(("name", "index"), [(name, n) for name in NAMES for n in (0, 1)])
def test_the_series_of_the_manifest(name, index):
    manifest = json.loads(shared_file("census/manifest.json").read_text(encoding="utf-8"))
    expected = next(entry for entry in manifest if entry["file"] == name)["expected"][index]
    pairs = zip(expected["x_labels"], expected["values"], strict=True)
    labels, values = zip(*(pair for pair in pairs if pair[0] != COUNTED_TWICE), strict=True)
    found = found_in(name, expected["sheet"])
    first = re.split("[:,]", expected["y_range"])[0]
    (series,) = (
        series
        for series in found.series
        if len(series.axis) == len(values) and series.cell(0) == first
    )
    np.testing.assert_allclose(series.values, np.array(values, dtype=float), rtol=1e-13, atol=5e-7)
    assert series.axis.labels == tuple(str(x).strip().removeprefix("Hombres_") for x in labels)
    assert address(*series.label_cells.at(0)) == re.split("[:,]", expected["x_range"])[0]
    assert all(word in series.name for word in NAMES[name][index].split("|")), series.name
    assert series.unknown == next((row["value"] for row in expected.get("rows_left_out", [])), None)
    if "check" in expected:
        cell, total = re.search(r"(\w+) = (\d+)", expected["check"]).groups()
        (agrees,) = (note for note in series.notes if note.code == "reading.total_agrees")
        assert (agrees.values["cell"], series.total) == (cell, int(total))
    assert len({series.id for series in found.series}) == len(found.series)
    assert not found.problems


def test_the_filters_of_a_census_table_are_state_sex_and_measure():
    series = found_in("cpv2020_b_eum_08_caracteristicas_economicas.xlsx", "02").series
    assert len(series) == 33 * 3 * 7
    assert {tuple(dict(one.keys)) for one in series} == {("Entidad federativa", "Sex", "Measure")}
    assert not [note for one in series for note in one.notes if note.level != "note"]


@pytest.mark.parametrize("sheet", ["Índice", "01", "04"])
def test_an_index_and_sizes_of_locality_give_no_series(sheet):
    assert not found_in("cpv2020_b_eum_01_poblacion.xlsx", sheet).series


def test_a_web_page_named_xls_opens():
    (sheet,) = book_of("inegi_Tabulado_html.xls").sheets
    assert (sheet.name, sheet.cell(8, 0), sheet.cell(8, 2)) == (
        "Tabulado",
        "Enero",
        "59.821448121264",
    )
