"""The list of the files that the tool wrote in a pack. Anything else there, or changed since, is the user's."""

import hashlib
import json
import os
import shutil
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath, PureWindowsPath

from parts.pipeline.disk import patiently

MANIFEST = ".tillwright.json"
READERS = 2


def digest(file: Path) -> str:
    with patiently(lambda: file.open("rb")) as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def digests(folder: Path, names: Sequence[str]) -> dict[str, str]:
    """Of those of these files that are there. Hashing leaves Python free, so it is shared out among threads."""

    def of_some(some: Sequence[str]) -> dict[str, str]:
        files = ((name, folder / name) for name in some)
        return {name: digest(file) for name, file in files if file.is_file()}

    with ThreadPoolExecutor(READERS) as pool:
        shares = list(pool.map(of_some, (names[first::READERS] for first in range(READERS))))
    return dict(sorted(entry for share in shares for entry in share.items()))


def files_in(folder: Path) -> list[str]:
    """Every file and link below a folder, by its relative path."""

    def below(path: str | Path, prefix: str) -> Iterator[str]:
        with suppress(FileNotFoundError, NotADirectoryError, PermissionError), os.scandir(path) as entries:
            for entry in entries:
                if entry.is_dir(follow_symlinks=False):
                    yield from below(entry.path, f"{prefix}{entry.name}/")
                else:
                    yield prefix + entry.name

    return sorted(below(folder, ""))


def holds(file: Path, content: str | None) -> bool:
    """Whether there is a file, and it has this digest."""
    return content is not None and file.is_file() and digest(file) == content


@dataclass(frozen=True)
class Manifest:
    key: str = ""  # of everything that the pack was made from
    files: tuple[tuple[str, str], ...] = ()  # path and digest
    source: str = ""  # which parameter file that was, as `source_of` gives it

    @classmethod
    def read(cls, folder: Path) -> "Manifest":
        """Empty if it is missing or damaged, so that every file there counts as somebody's own."""
        try:
            data = json.loads(patiently((folder / MANIFEST).read_bytes))
            files = tuple((name, held) for name, held in data["files"].items() if _stays_inside(name))
            return cls(data["key"], files, str(data.get("source", "")))
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            return cls()

    def write(self, folder: Path) -> None:
        data = {"key": self.key, "source": self.source, "files": dict(self.files)}
        (folder / MANIFEST).write_text(json.dumps(data, indent=1), encoding="utf-8")

    def intact(self, folder: Path) -> bool:
        written = dict(self.files)
        try:
            return "report.json" in written and digests(folder, list(written)) == written
        except OSError:
            return False

    @property
    def folders(self) -> list[str]:
        """Those that its files lie in, each after the one that holds it."""
        one_in_each = {name.rpartition("/")[0]: name for name, _ in self.files}.values()
        return sorted({str(parent) for name in one_in_each for parent in PurePosixPath(name).parents[:-1]})

    def copy_files(self, folder: Path, to: Path, *, as_links: bool = False) -> None:
        """Those of its files that are there. `as_links` is for files that nobody else has, on a disk that can."""
        to.mkdir(exist_ok=True)
        there = Manifest(files=tuple(entry for entry in self.files if (folder / entry[0]).is_file()))
        for name in there.folders:
            (to / name).mkdir(exist_ok=True)
        for name, _ in there.files:
            if not (as_links and _linked(folder / name, to / name)):
                patiently(partial(shutil.copyfile, folder / name, to / name))


def _linked(file: Path, to: Path) -> bool:
    try:
        os.link(file, to)
    except OSError:
        return False
    return True


def _stays_inside(name: str) -> bool:
    path = PureWindowsPath(name)  # which knows both kinds of slash
    return bool(path.parts) and not path.anchor and ".." not in path.parts
