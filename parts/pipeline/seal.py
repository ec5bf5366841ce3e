"""Tell that a pack is as it was left, without reading it: by each file's size, times and identity, as git does.

A seal only ever spares a build. A file is never replaced or deleted on its word.
"""

import hashlib
import os
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from parts.pipeline.manifest import Manifest


@dataclass(frozen=True)
class Seal:
    file: Path  # where it is kept

    def vouches_for(self, folder: Path, manifest: Manifest) -> bool:
        """Whether the folder holds every file of its manifest, unedited. They are read if the seal is broken."""
        began = time.time_ns()
        with suppress(OSError):
            if self.file.read_bytes() == _imprint(folder, manifest)[0]:
                return True
        if not manifest.intact(folder):
            return False
        self.set_on(folder, manifest, began)
        return True

    def set_on(self, folder: Path, manifest: Manifest, since: int) -> None:
        """Each file was read, and found right, after the time `since`. One that is newer may have been edited."""
        with suppress(OSError):
            imprint, newest = _imprint(folder, manifest)
            self.file.unlink(missing_ok=True)  # so that nothing is written through a link
            if newest < since:
                self.file.write_bytes(imprint)


def _imprint(folder: Path, manifest: Manifest) -> tuple[bytes, int]:
    """A digest of all that changes when a file is saved, and the time of the last save."""
    statuses = [os.stat(f"{folder}/{name}") for name, _ in manifest.files]  # noqa: PTH116 (a Path is slower to make)
    marks = [(status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino) for status in statuses]
    newest = max((status.st_mtime_ns for status in statuses), default=0)
    return hashlib.sha256(ascii((manifest.files, marks)).encode()).digest(), newest
