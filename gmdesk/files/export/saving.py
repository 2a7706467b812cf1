"""Writing a file so that it is replaced whole or not at all, and never over a source."""

import contextlib
import errno
import io
import os
import secrets
import shutil
import stat
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress


def check_target(path: Path, sources: Iterable[str]) -> None:
    """Refuse a path that is a source, or that could not be replaced."""
    if any(_same_file(path, source) for source in sources if source):
        raise Refusal("export.source", name=path.name)
    try:
        if path.exists():
            # Excel on macOS and LibreOffice do not lock a file; they leave a marker beside it.
            markers = [f".~lock.{path.name}#"] + ([] if os.name == "nt" else [f"~${path.name}"])
            marked = any(os.path.lexists(path.with_name(marker)) for marker in markers)
            if marked or not path.is_file() or not path.stat().st_mode & stat.S_IWUSR:
                raise PermissionError
            path.open("r+b").close()
    except OSError as error:
        raise Refusal("export.locked", name=path.name) from error


def _same_file(path: Path, source: str) -> bool:
    try:
        return path.samefile(source)
    except OSError:
        return os.path.normcase(os.path.realpath(path)) == os.path.normcase(
            os.path.realpath(source)
        )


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
def replacing(path: Path, progress: Progress) -> Iterator[Output]:
    """A temporary file that takes the place of `path` when the block ends well."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".gmdesk-{secrets.token_hex(6)}.tmp")
    try:
        with Output(temporary, progress) as output:
            yield output
            os.fsync(output.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(target, temporary)
        os.replace(temporary, target)
    except OSError as error:
        if error.errno == errno.ENOSPC:
            raise Refusal("export.disk-full", name=path.name) from error
        raise Refusal("export.locked", name=path.name) from error
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()
