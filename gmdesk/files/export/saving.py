"""Writing a file so that it is replaced whole or not at all, and never over a source."""

import contextlib
import errno
import io
import os
import secrets
import shutil
import stat
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress

_PAUSES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5)  # seconds
_MAPPED = 1224  # Windows' ERROR_USER_MAPPED_FILE, which Python does not call a PermissionError


def patiently(action: Callable[[], object]) -> None:
    """Try for a moment: on Windows an antivirus, the indexer or OneDrive briefly holds a file."""
    for pause in _PAUSES:
        try:
            action()
            return
        except OSError as error:
            held = error.errno in (errno.EACCES, errno.EBUSY)
            if not held and getattr(error, "winerror", None) != _MAPPED:
                raise
        time.sleep(pause)
    action()


def check_target(path: Path, sources: Iterable[str]) -> None:
    """Refuse a path that is a source, or that could not be replaced."""
    if any(same_file(path, source) for source in sources if source):
        raise Refusal("export.source", name=path.name)
    try:
        if path.exists():
            # Excel on macOS and LibreOffice do not lock a file; they leave a marker beside it.
            markers = [f".~lock.{path.name}#"] + ([] if os.name == "nt" else [f"~${path.name}"])
            marked = any(os.path.lexists(path.with_name(marker)) for marker in markers)
            if marked or not path.is_file() or not path.stat().st_mode & stat.S_IWUSR:
                raise PermissionError
            patiently(lambda: path.open("r+b").close())
    except OSError as error:
        raise Refusal("export.locked", name=path.name) from error


def same_file(one: str | Path, other: str | Path) -> bool:
    """Unlike `os.path.samefile`, right on drives that number all files alike, as WebDAV does."""
    if one == other:
        return True
    paths = [os.path.normcase(os.path.realpath(path)) for path in (one, other)]
    if paths[0] == paths[1]:
        return True
    try:
        first, second = map(os.stat, paths)
    except OSError:
        return False
    if (first.st_size, first.st_mtime_ns) != (second.st_size, second.st_mtime_ns):
        return False
    if first.st_ino and second.st_ino:
        return os.path.samestat(first, second)
    return Path(paths[0]).name.casefold() == Path(paths[1]).name.casefold()


class Output(io.FileIO):
    """A new file that calls `progress` as it grows, since zipping a large workbook takes seconds.

    Once closed it swallows what it is given: an abandoned zip archive writes its index when it
    is collected.
    """

    def __init__(self, path: Path, progress: Progress) -> None:
        super().__init__(path, "xb")
        self._progress = progress

    def write(self, data: Any, /) -> int:
        rest = memoryview(data)
        if not self.closed:
            self._progress(0.0)
            while rest:
                rest = rest[super().write(rest) :]
        return len(data)

    def seek(self, offset: int, whence: int = 0, /) -> int:
        return 0 if self.closed else super().seek(offset, whence)

    def tell(self) -> int:
        return 1 << 30 if self.closed else super().tell()

    def flush(self) -> None:
        """Nothing is buffered."""


@contextlib.contextmanager
def replacing(
    path: Path, progress: Progress, last_look: Callable[[], None] = lambda: None
) -> Iterator[Output]:
    """A temporary file that takes the place of `path` when the block ends well.

    `last_look` is called just before each try at that, and may refuse.
    """
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".gmdesk-{secrets.token_hex(6)}.tmp")

    def put_in_place() -> None:
        last_look()
        os.replace(temporary, target)

    try:
        with Output(temporary, progress) as output:
            yield output
            os.fsync(output.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(target, temporary)
        patiently(put_in_place)
    except OSError as error:
        if error.errno == errno.ENOSPC:
            raise Refusal("export.disk-full", name=path.name) from error
        raise Refusal("export.locked", name=path.name) from error
    finally:
        with contextlib.suppress(OSError):
            patiently(temporary.unlink)
