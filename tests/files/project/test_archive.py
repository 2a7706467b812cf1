import dataclasses
import datetime
import errno
import json
import math
import os
import random
import subprocess
import sys
import zipfile
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pytest

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.messages import Message, Refusal, Term, warning
from gmdesk.core.progress import Cancelled
from gmdesk.core.series.labels import make_series
from gmdesk.core.series.measure import Correction
from gmdesk.files.finding import find_series
from gmdesk.files.finding.result import Reading, Selection
from gmdesk.files.grid import Block, Book, CellError, Sheet
from gmdesk.files.project import links, recipes
from gmdesk.files.project.archive import Saved, is_project, read_project, write_project
from gmdesk.files.project.model import Document, Project, SavedFit, Shift
from gmdesk.files.reading import limits, read_pasted
from gmdesk.text.words import say

AGES = ["0-4", "5-9", "10-14", "15-19", "20 y más"]


def plain(value):
    """Anything in a project as nested lists that compare by content and by type."""
    if dataclasses.is_dataclass(value):
        return [plain(getattr(value, field.name)) for field in dataclasses.fields(value)]
    if isinstance(value, Mapping):
        return [(key, plain(item)) for key, item in value.items()]
    if isinstance(value, tuple | list | range | np.ndarray):
        return [plain(item) for item in np.asarray(value, dtype=object)]
    return type(value), repr(value)


def everything():
    rows = {
        0: {0: "Edad <b>\n\ud800", 1: 0.00042, 2: 10**20, 5: CellError("#DIV/0!")},
        7: {1: datetime.date(2020, 3, 15), 2: datetime.datetime(2020, 3, 15, 12), 3: "8.237"},
        8: dict.fromkeys(range(5000), 1),
        1_048_575: {16_383: 0.1 + 0.2},
    }
    sheets = Sheet("a/b", rows, (Block(1, 0, 3, 2),), separator=";"), Sheet("", hidden=True)
    document = Document(
        Book("censo.xlsx", sheets, "C:\\censo.xlsx", (warning("project.autosave_failed"),)),
        {"a/b": Reading(",", selections=(Selection(Block(0, 0, 4, 0), (Block(0, 1, 4, 1),)),))},
        {"a/b": {(0, 1): None, (9, 9): "was"}},
        {"a/b": (Shift("rows", 3, -2),)},
    )
    series = replace(
        make_series("kept-1", AGES, [1, None, 0.1, 4, 5]),
        keys=((Term("Measure"), "Men"),),
        total=3.0,
        correction=Correction("counts", subject="deaths"),
    )
    recipe = Recipe(
        "gompertz", "groups", Preparation(add=("x",), last=math.inf, left_out=(5.0,)), {"K": 2e-5}
    )
    return Project(
        documents=(document,),
        derived=(series,),
        names={"kept-1": "=1+1"},
        measures={"kept-1": Correction("death-rates", 1000.0, "female")},
        current="kept-1",
        recipes={"kept-1": recipe},
        suggested="kept-1",
        saved_fits=(SavedFit("fit", series, recipe, (series,)),),
        settings={"tab": {"list": [{"a": None, "b": True}, 2.5], "text": "ñ"}},
        notes="Línea\n2",
        unedited={"kept-1": series},
    )


@pytest.fixture
def path(tmp_path):
    write_project(tmp_path / "p.gmdesk", Saved(everything()))
    return tmp_path / "p.gmdesk"


def refusal(action, *arguments):
    with pytest.raises(Refusal) as caught:
        action(*arguments)
    assert say(caught.value.message)
    return caught.value.message.code


def rewrite(path, name, change):
    with zipfile.ZipFile(path) as archive:
        members = {one: archive.read(one) for one in archive.namelist()}
    members[name] = change(members[name])
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for one, content in members.items():
            archive.writestr(one, content)


def test_every_field_comes_back(path):
    project = everything()
    for value in (project, project.documents[0]):
        assert all(getattr(value, field.name) for field in dataclasses.fields(value))
    assert plain(read_project(path).project) == plain(project)


def test_a_project_is_told_by_content(path, tmp_path):
    assert is_project(path.rename(tmp_path / "renamed.xlsx"))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/workbook.xml", "")
    assert not is_project(path)


@pytest.mark.parametrize(
    ("member", "old", "new", "code"),
    [
        ("project.json", b'"format":2', b'"format":3', "project.newer"),
        ("project.json", b'"gompertz"', b'"weibull-2"', "project.unknown_choice"),
        ("project.json", b'"shares"', b'"smoothed"', "project.unknown_choice"),
        ("project.json", b'"shares":false', b'"shares":"no"', "project.damaged"),
        ("project.json", b"[1.0,null,", b"[", "project.damaged"),
        ("project.json", b'"count":0', b'"count":30000000', "project.too_large"),
        ("project.json", b"{", b"[" * 100_000, "project.damaged"),
        ("sheets/0.jsonl", b"0.00042", b"NaN", "project.damaged"),
        ("sheets/0.jsonl", b"0.00042,", b"", "project.damaged"),
        ("sheets/0.jsonl", b"1048575", b"99999999999", "project.damaged"),
        ("sheets/0.jsonl", b'"merged",1', b'"merged",-1', "project.damaged"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_wrong_is_refused(path, member, old, new, code):
    rewrite(path, member, lambda text: text.replace(old, new, 1))
    assert refusal(read_project, path) == code


def test_a_damaged_file_opens_whole_or_not_at_all(path):
    whole, expected, chance = path.read_bytes(), plain(everything()), random.Random(1)
    for _ in range(150):
        at = chance.randrange(len(whole))
        flipped = whole[:at] + bytes([whole[at] ^ 1 << chance.randrange(8)]) + whole[at + 1 :]
        path.write_bytes(chance.choice([whole[:at], flipped, flipped]))
        try:
            assert plain(read_project(path).project) == expected
        except Refusal as error:
            assert error.message.code in ("project.damaged", "project.cannot_open")


def test_what_could_not_be_opened_is_not_saved(path, monkeypatch):
    before = path.read_bytes()
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    assert refusal(read_project, path) == "project.too_large"
    assert refusal(write_project, path, Saved(everything())) == "project.too_large_to_save"
    assert path.read_bytes() == before


def test_a_note_from_another_release_is_dropped(path):
    series = replace(make_series("k", AGES, [1] * 5), notes=(Message("no.such-code"),))
    write_project(path, Saved(Project(derived=(series,))))
    assert read_project(path).project.derived[0].notes == ()


def test_a_failed_save_leaves_the_old_file(path, monkeypatch):
    def cancel(fraction):
        if fraction:
            raise Cancelled

    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    before, other = path.read_bytes(), Saved(Project(notes="new"))
    with pytest.raises(Cancelled):
        write_project(path, other, cancel)
    assert (
        refusal(write_project, path.parent / "gone" / "p.gmdesk", other) == "project.cannot_write"
    )
    monkeypatch.setattr(os, "fsync", full)
    assert refusal(write_project, path, other) == "project.disk_full"
    path.chmod(0o444)
    assert refusal(write_project, path, other) == "project.cannot_write"
    assert path.read_bytes() == before and list(path.parent.iterdir()) == [path]


SAVER = """
import pathlib, sys, time
from gmdesk.core.messages import Refusal
from gmdesk.files.grid import Book, Sheet
from gmdesk.files.project.archive import Saved, write_project
from gmdesk.files.project.model import Document, Project

def halt(fraction):
    if fraction > 0.7:
        print("halfway", flush=True)
        time.sleep(60)

if sys.argv[2] == "full":
    import resource
    resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))
sheet = Sheet("s", {row: {0: row / 7} for row in range(20_000)})
try:
    write_project(pathlib.Path(sys.argv[1]), Saved(Project((Document(Book("b", (sheet,))),))), halt)
except Refusal as refusal:
    print(refusal.message.code, flush=True)
"""


@pytest.mark.parametrize(("fate", "said"), [("kill", "halfway"), ("full", "project.disk_full")])
def test_a_save_that_stops_halfway_leaves_the_old_file(path, fate, said):
    if fate == "full":
        pytest.importorskip("resource")
    before = path.read_bytes()
    command = [sys.executable, "-c", SAVER, str(path), fate]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as child:
        line = child.stdout.readline()
        child.kill()
    assert line.strip() == said and path.read_bytes() == before


def census(name, scale=1, measures=("Active", "All")):
    lines = ["\t".join(["State", "Age", *measures])]
    for state, size in (("North", 100), ("South", 300)):
        for row, age in enumerate(AGES):
            numbers = (str(scale * (size + row) * n) for n in range(1, len(measures) + 1))
            lines.append("\t".join([state, age, *numbers]))
    found = find_series(read_pasted("\n".join(lines), name).sheets[0], book=name).series
    return {" ".join(value for _, value in series.keys): series for series in found}


def test_series_are_matched_again_or_kept_whole(path):
    now = census("c")
    active, everyone = (replace(now[k], id=f"old {k}") for k in ("North Active", "North All"))
    everyone = replace(everyone, values=everyone.values + 1)
    project = Project(
        names={active.id: "Mine"},
        current=active.id,
        recipes={active.id: Recipe(preparation=Preparation(divide_by=everyone.id))},
        settings={"tab": {"series": [active.id], json.dumps([active.id, 5.0]): 1}},
    )
    old = {series.id: series for series in (active, everyone, now["South All"])}
    write_project(path, Saved(project, links.in_use(project, old)))
    saved = read_project(path)
    assert len(saved.copies) == 2
    project, notes = links.relinked(
        saved.project, saved.copies, {s.id: s for s in now.values()}, lambda _: now.values()
    )
    key, (whole,) = now["North Active"].id, project.derived
    assert (project.current, project.names) == (key, {key: "Mine"})
    assert project.settings == {
        "tab": {"series": [key], json.dumps([key, 5.0], ensure_ascii=False): 1}
    }
    assert project.recipes[key].preparation.divide_by == whole.id
    assert list(whole.values) == [201, 203, 205, 207, 209]
    assert "North · All" in say(notes[0])


def test_a_recipe_finds_its_other_series_in_the_next_census(tmp_path):
    old, new, file = census("2010"), census("2020", 2), tmp_path / "r.gmrecipe"
    recipe = Recipe("gompertz", preparation=Preparation(divide_by=old["North All"].id, first=5.0))
    by_id = {series.id: series for series in old.values()}
    recipes.write_recipe(file, recipes.portable(old["North Active"], recipe, by_id, "rates"))
    (source,) = recipes.read_recipes(file)
    applied = recipes.applied(source, new["South Active"], [*old.values(), *new.values()])
    assert applied == Recipe(
        "gompertz", preparation=Preparation(divide_by=new["South All"].id, first=5.0)
    )
    lacking = census("2030", measures=("Active", "Idle"))
    for pool in (lacking.values(), [*lacking.values(), *old.values()]):
        with pytest.raises(Refusal) as caught:
            recipes.applied(source, lacking["South Active"], pool)
        assert "“South · All”" in say(caught.value.message)


def test_files_that_give_no_recipe(tmp_path):
    file = tmp_path / "r.gmrecipe"
    for text, code in (
        ("Age,Men", "project.not_a_recipe"),
        ('{"kind": "gmdesk recipe", "for', "project.damaged"),
        (json.dumps({"kind": "gmdesk recipe", "format": 7}), "project.newer"),
    ):
        file.write_text(text)
        assert refusal(recipes.read_recipes, file) == code
    write_project(file, Saved(Project()))
    assert refusal(recipes.read_recipes, file) == "project.no_recipes"
