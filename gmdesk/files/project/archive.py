"""The .gmdesk file: a zip archive of JSON, which docs/developers/file-formats.md describes."""

import contextlib
import errno
import io
import json
import threading
import zipfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO, Any

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress, part, silent
from gmdesk.core.series import Series
from gmdesk.files.coded import CodedRows
from gmdesk.files.finding.result import Reading
from gmdesk.files.grid import Book, Sheet
from gmdesk.files.project import sheets, values
from gmdesk.files.project.model import Document, Project, SavedFit, Shift
from gmdesk.files.project.seen import Seen, fingerprint_of
from gmdesk.files.project.values import decode, decode_recipe, decode_series, encode, require
from gmdesk.files.reading import limits
from gmdesk.version import VERSION

MEDIA_TYPE = b"application/x-gmdesk-project"
_INDEX, _SERIES = "project.json", "series.jsonl"
_MOST_JSON = 32 * limits.MEGABYTE  # parsed in one piece: the index, or a line
_STRIDE = 16_384  # bytes between reports of progress
WRITING = threading.RLock()  # a save that was given up must not land after a later one


@dataclass(frozen=True, eq=False)
class Saved:
    """What a project file holds."""

    project: Project
    copies: tuple[Series, ...] = ()
    """The workbooks' series that the project names, as they were read when it was saved."""
    origin: str = ""
    """In an automatic copy, the file that the project belongs in."""
    origin_fingerprint: str = ""
    """In an automatic copy, what that file held when it was last read or written."""


def is_project(path: Path) -> bool:
    """Told by content; the name only decides whose complaint an unreadable file gets."""
    with contextlib.suppress(OSError, ValueError, zipfile.BadZipFile, NotImplementedError):
        with path.open("rb") as stream:
            if stream.read(80)[30:].startswith(b"mimetype" + MEDIA_TYPE):
                return True
        with zipfile.ZipFile(path) as archive:
            return _INDEX in archive.namelist()
    return path.suffix.lower() == ".gmdesk"


@contextlib.contextmanager
def writing(
    path: Path, progress: Progress = silent, last_look: Callable[[], None] = lambda: None
) -> Iterator[IO[bytes]]:
    """A file that takes the place of `path` only once it is whole and on the disk."""
    from gmdesk.files.export.saving import check_target, replacing

    with WRITING, contextlib.ExitStack() as stack:
        stack.enter_context(_write_errors(path.name))
        progress(0.0)
        check_target(path, ())
        yield stack.enter_context(replacing(path, silent, last_look))


@contextlib.contextmanager
def _write_errors(name: str) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        if not isinstance(cause := refusal.__cause__, OSError):
            raise
        if cause.errno in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT):
            raise Refusal("project.disk_full", name=name) from cause
        raise Refusal("project.cannot_write", name=name) from cause


def write_project(
    path: Path, saved: Saved, progress: Progress = silent, seen: Seen | None = None
) -> None:
    """Save, unless `read_project` would refuse the file or it is no longer as it was `seen`."""
    seen = seen or Seen()
    with WRITING:
        seen.fingerprint = _write(path, saved, progress, seen)


def _write(path: Path, saved: Saved, progress: Progress, seen: Seen) -> str:
    index = _index(saved)
    counts = [sheet["count"] for book in index["books"] for sheet in book["sheets"]]
    parts = [(d, sheet) for d in saved.project.documents for sheet in d.book.sheets]
    with writing(path, progress, lambda: seen.check(path)) as output:
        with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
            archive.writestr("mimetype", MEDIA_TYPE, zipfile.ZIP_STORED)
            archive.writestr(_INDEX, values.dumps(index))
            copies = map(values.encode_series, saved.copies)
            _write_lines(archive, _SERIES, copies, len(saved.copies), part(progress, 0, 0))
            for number, (document, sheet) in enumerate(parts):
                lines = sheets.lines_of(sheet, document.originals.get(sheet.name, {}))
                stage = _stage(progress, counts, number)
                _write_lines(
                    archive, f"sheets/{number}.jsonl", lines, sheets.line_count(sheet), stage
                )
        if _too_large(archive, output.tell()) or _too_many_cells(index):
            raise Refusal("project.too_large_to_save")
        progress(1.0)
    return fingerprint_of(archive)


def _stage(progress: Progress, counts: list[int], number: int) -> Progress:
    total, done = sum(counts) or 1, sum(counts[:number])
    return part(progress, done / total, (done + counts[number]) / total)


def _too_large(archive: zipfile.ZipFile, size: int) -> bool:
    return (
        size > limits.FILE_BYTES
        or sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES
        or archive.getinfo(_INDEX).file_size > _MOST_JSON
    )


def _too_many_cells(index: Any) -> bool:
    entries = (sheet for book in index["books"] for sheet in book["sheets"])
    weights = (one["count"] / (limits.CODED if one.get("by_columns") else 1) for one in entries)
    return bool(sum(weights) > limits.CELLS)


def _write_lines(
    archive: zipfile.ZipFile, name: str, lines: Iterable[Any], about: int, progress: Progress
) -> None:
    with archive.open(name, "w") as member:
        waiting = bytearray()
        for number, line in enumerate(lines):
            waiting += values.dumps(line)
            if len(waiting) > _STRIDE:
                member.write(waiting)
                waiting.clear()
                progress(min(number / (about or 1), 1.0))
        member.write(waiting)


def _index(saved: Saved) -> dict[str, Any]:
    project, series = saved.project, values.encode_series
    return {
        "format": values.FORMAT,
        "gmdesk": VERSION,
        "origin": saved.origin,
        **({"origin_fingerprint": saved.origin_fingerprint} if saved.origin else {}),
        "books": [_book_entry(document) for document in project.documents],
        "kept": [series(one) for one in project.derived],
        "unedited": [series(one) for one in project.unedited.values()],
        "names": dict(project.names),
        "measures": encode(project.measures),
        "current": project.current,
        "recipes": encode(project.recipes),
        **({"suggested": project.suggested} if project.suggested else {}),
        "fits": [
            {
                "name": fit.name,
                "series": series(fit.series),
                "recipe": encode(fit.recipe),
                "others": [series(one) for one in fit.others],
            }
            for fit in project.saved_fits
        ],
        "settings": encode(project.settings),
        "notes": project.notes,
    }


def _book_entry(document: Document) -> dict[str, Any]:
    book = document.book
    entries = [
        {
            "name": sheet.name,
            "hidden": sheet.hidden,
            "separator": sheet.separator,
            "by_columns": isinstance(sheet.rows, CodedRows),
            "count": sheets.count_of(sheet, document.originals.get(sheet.name, {})),
            "reading": encode(document.readings.get(sheet.name)),
            "shifts": encode(document.shifts.get(sheet.name, ())),
        }
        for sheet in book.sheets
    ]
    return {"name": book.name, "path": book.path, "notes": encode(book.notes), "sheets": entries}


def read_project(
    path: Path, progress: Progress = silent, *, cells: bool = True, seen: Seen | None = None
) -> Saved:
    """Without `cells`, the workbooks are left out, as when only a recipe is wanted."""
    with values.reading_errors(path.name), zipfile.ZipFile(path) as archive:
        if _too_large(archive, path.stat().st_size):
            raise Refusal("project.too_large", name=path.name)
        with _member(archive, _INDEX) as member:
            index = json.loads(member.read(_MOST_JSON))
        values.check_format(index, path.name)
        counts = [decode(int, s["count"]) for book in index["books"] for s in book["sheets"]]
        require(min(counts, default=0) >= 0)
        if _too_many_cells(index):
            raise Refusal("project.too_large", name=path.name)
        project = _project(index)
        copies = tuple(map(decode_series, _lines(archive, _SERIES, part(progress, 0, 0))))
        if cells:
            lines = (
                _lines(archive, f"sheets/{number}.jsonl", _stage(progress, counts, number))
                for number in range(len(counts))
            )
            documents = tuple(_document(book, lines) for book in index["books"])
            require(len({one.book.name for one in documents}) == len(documents))
            project = replace(project, documents=documents)
        if seen:
            seen.fingerprint = fingerprint_of(archive)
        origin = decode(str, index["origin"]), decode(str, index.get("origin_fingerprint", ""))
        return Saved(project, copies, *origin)


def _member(archive: zipfile.ZipFile, name: str) -> IO[bytes]:
    # Other methods unpack without bound before a size can be checked.
    require(archive.getinfo(name).compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED))
    require(archive.getinfo(name).header_offset >= 0)
    return archive.open(name)


def _lines(archive: zipfile.ZipFile, name: str, progress: Progress) -> Iterator[Any]:
    size, done, told = archive.getinfo(name).file_size, 0, 0
    with io.BufferedReader(_member(archive, name)) as member:  # type: ignore[type-var]
        while line := member.readline(_MOST_JSON):
            yield json.loads(line.decode())
            done += len(line)
            if done - told > _STRIDE:
                told = done
                progress(done / size)


def _project(index: Any) -> Project:
    derived = tuple(map(decode_series, index["kept"]))
    require(len({one.id for one in derived}) == len(derived))
    settings = {key: values.loose(tab) for key, tab in index["settings"].items()}
    require(all(isinstance(tab, dict) for tab in settings.values()))
    return Project(
        derived=derived,
        unedited={one.id: one for one in map(decode_series, index["unedited"])},
        names=decode(Mapping[str, str], index["names"]),
        measures={k: values.decode_correction(v) for k, v in index.get("measures", {}).items()},
        current=decode(str | None, index["current"]),
        recipes={key: decode_recipe(recipe) for key, recipe in index["recipes"].items()},
        suggested=decode(str | None, index.get("suggested")),
        saved_fits=tuple(
            SavedFit(
                decode(str, fit["name"]),
                decode_series(fit["series"]),
                decode_recipe(fit["recipe"]),
                tuple(map(decode_series, fit["others"])),
            )
            for fit in index["fits"]
        ),
        settings=settings,
        notes=decode(str, index["notes"]),
    )


def _document(book: Any, lines: Iterator[Iterator[Any]]) -> Document:
    filled, readings, originals, shifts = {}, {}, {}, {}
    for entry in book["sheets"]:
        name = decode(str, entry["name"])
        require(name not in filled)
        hidden, separator = decode(bool, entry["hidden"]), decode(str, entry["separator"])
        empty = Sheet(name, hidden=hidden, separator=separator)
        filled[name], was = sheets.sheet_from(empty, next(lines), entry["count"])
        if was:
            originals[name] = was
        if entry["reading"] is not None:
            readings[name] = decode(Reading, entry["reading"])
        if entry["shifts"]:
            shifts[name] = decode(tuple[Shift, ...], entry["shifts"])
    name, path = decode(str, book["name"]), decode(str, book["path"])
    require(name and filled)
    notes = values.decode_notes(book["notes"])
    return Document(Book(name, tuple(filled.values()), path, notes), readings, originals, shifts)
