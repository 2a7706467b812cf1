import errno
import gc
import os
import tempfile
import time
from pathlib import Path

import openpyxl
import pytest

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Cancelled
from gmdesk.core.sections import Column, Section, Table
from gmdesk.files.export import Export, write_workbook
from gmdesk.files.export.saving import same_file
from gmdesk.text.words import say

SECTIONS = (Section("S", (Table("T", (Column("n"),), [(n,) for n in range(300)]),)),)
EXPORT = Export(None, SECTIONS)


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "out" / "old.xlsx"
    path.parent.mkdir()
    path.write_bytes(b"last year's work")
    return path


def refusal(path, export=EXPORT):
    with pytest.raises(Refusal) as raised:
        write_workbook(path, export)
    assert path.name in say(raised.value.message)
    return raised.value.message.code


def untouched(old):
    return old.read_bytes() == b"last year's work" and list(old.parent.iterdir()) == [old]


def test_an_existing_file_is_replaced_and_progress_only_rises(old):
    seen = []
    write_workbook(old, EXPORT, seen.append)
    assert openpyxl.load_workbook(old).sheetnames == ["T", "Summary"]
    assert seen == pytest.approx(sorted(seen)) and seen[-1] == 1
    assert list(old.parent.iterdir()) == [old]


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize("moment", [0, 0.3, 0.85, 1])
def test_a_cancel_at_any_stage_leaves_the_old_file_and_no_litter(old, monkeypatch, moment):
    scratch = old.parent.with_name("scratch")
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))

    def progress(done):
        if done >= moment:
            raise Cancelled

    with pytest.raises(Cancelled):
        write_workbook(old, EXPORT, progress)
    gc.collect()
    assert untouched(old) and not list(scratch.iterdir())


@pytest.mark.parametrize(
    ("call", "number", "code"),
    [("replace", errno.EACCES, "export.locked"), ("fsync", errno.ENOSPC, "export.disk-full")],
)
def test_a_lock_or_a_full_disk_leaves_the_old_file(old, monkeypatch, call, number, code):
    def fail(*arguments):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr(os, call, fail)
    monkeypatch.setattr(time, "sleep", id)
    assert refusal(old) == code
    assert untouched(old)


def test_a_read_only_file_is_refused_until_it_is_freed(old):
    old.chmod(0o444)
    assert refusal(old) == "export.locked" and untouched(old)
    old.chmod(0o644)
    write_workbook(old, EXPORT)
    assert not untouched(old)


def test_a_file_that_is_open_in_libreoffice_is_refused(old):
    old.with_name(".~lock.old.xlsx#").touch()
    assert refusal(old) == "export.locked"


def test_a_folder_and_a_missing_folder_are_refused(old):
    assert refusal(old.parent) == refusal(old.parent / "gone" / "new.xlsx") == "export.locked"


@pytest.mark.parametrize("link", [None, os.symlink, os.link])
def test_a_source_is_never_overwritten_under_any_name(old, link):
    alias = old.parent / ".." / "out" / "old.xlsx"
    if link:
        alias = old.parent.with_name("alias.xlsx")
        try:
            link(old, alias)
        except OSError:
            pytest.skip("this account may not make links")
    assert refusal(alias, Export(None, SECTIONS, sources=(str(old),))) == "export.source"
    assert untouched(old)


@pytest.mark.parametrize(("owner", "call"), [(os, "replace"), (Path, "open")])
def test_a_brief_lock_is_waited_out(old, monkeypatch, owner, call):
    real, scans = getattr(owner, call), [PermissionError(errno.EACCES, "in use")] * 3

    def scanned(*arguments, **options):
        if scans:
            raise scans.pop()
        return real(*arguments, **options)

    monkeypatch.setattr(owner, call, scanned)
    write_workbook(old, EXPORT)
    assert not scans and openpyxl.load_workbook(old).sheetnames == ["T", "Summary"]


@pytest.mark.parametrize("number", [0, 2**32 - 1])
def test_a_drive_that_numbers_all_files_alike(old, monkeypatch, number):
    source, real = old.with_name("census.xlsx"), os.stat
    source.write_bytes(b"as published")

    def webdav(*arguments, **options):
        found = real(*arguments, **options)
        return os.stat_result((found[0], number, *found[2:]), {"st_mtime_ns": found.st_mtime_ns})

    monkeypatch.setattr(os, "stat", webdav)
    assert os.path.samefile(old, source) and not same_file(old, source)
    export = Export(None, SECTIONS, sources=(str(source),))
    write_workbook(old, export)
    assert refusal(old.parent / ".." / "out" / "census.xlsx", export) == "export.source"
