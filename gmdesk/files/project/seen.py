"""Noticing that another window or person has saved over a project's file."""

import hashlib
import json
import zipfile
from dataclasses import dataclass
from pathlib import Path

from gmdesk.core.messages import Refusal


@dataclass(eq=False)
class Seen:
    """What a project's file held when it was last read or written from here.

    Reading and writing keep it up to date themselves, since a save that was given up may have
    landed all the same. Contents are compared and not dates, which syncing changes and which some
    drives keep only to two seconds.
    """

    fingerprint: str | None = None
    """None lets a save replace whatever is there."""

    def check(self, path: Path) -> None:
        """Refuse if a save would destroy something that was put there since."""
        if self.fingerprint is None:
            return
        try:
            with zipfile.ZipFile(path) as archive:
                if fingerprint_of(archive) == self.fingerprint:
                    return
        except FileNotFoundError:
            return
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            pass
        raise Refusal("project.changed_elsewhere", name=path.name)


def fingerprint_of(archive: zipfile.ZipFile) -> str:
    members = [(one.filename, one.file_size, one.CRC) for one in archive.infolist()]
    return hashlib.sha256(json.dumps(members).encode()).hexdigest()
