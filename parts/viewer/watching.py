"""Notice when a parameter file is saved, by its content: editors save in many ways, and clocks are coarse."""

import gc
import time
from collections.abc import Iterable
from itertools import count
from pathlib import Path

from parts.inputs.files import LARGEST_FILE
from parts.pipeline.tuning import IDLE

GLANCE = 0.025  # seconds between looks


class Watcher:
    """Remembers what each file held when it was last seen, so that a save during a rebuild is not lost."""

    def __init__(self) -> None:
        self._seen: dict[Path, bytes | None] = {}

    def follow(self, files: Iterable[Path]) -> None:
        for file in files:
            self._seen.setdefault(file, _content(file))

    def wait(self) -> None:
        """Until some file has changed, and then stayed the same for one look."""
        before = self._seen
        for looks in count():
            if looks == round(IDLE / GLANCE):
                gc.collect()
            time.sleep(GLANCE)
            now = {file: _content(file) for file in self._seen}
            if now != self._seen and now == before:
                self._seen = now
                return
            before = now


def _content(file: Path) -> bytes | None:
    try:
        with file.open("rb") as stream:
            return stream.read(LARGEST_FILE + 1)
    except OSError:
        return None
