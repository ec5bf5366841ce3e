"""The folders that a design is delivered in. A pack is written aside, and delivered whole or not at all.

Only a file that is as the tool wrote it is ever deleted. Anything else in a pack is the user's, and stays there.
"""

import errno
import os
import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass, field
from pathlib import Path

from filelock import FileLock, Timeout

from parts.pipeline import interrupts, stand_in
from parts.pipeline.disk import discard, move, remove_if_empty
from parts.pipeline.manifest import MANIFEST, Manifest, digests, files_in
from parts.pipeline.manifest import digest as digest
from parts.pipeline.namesakes import keep_namesake, same_source
from parts.pipeline.seal import Seal
from parts.pipeline.update import Kept, resume, update

REJECTED = "rejected"
CACHE = ".cache"
WAITING = (".waiting", ".waiting-2", ".waiting-3")  # end the name of a finished pack that could not be put in place
MEND = "Close any program that has the file open, such as Excel, or check its permissions."
MOST_NAMED = 8  # of the user's files, in one sentence


class NotDelivered(Exception):
    """A finished pack could not take the place of the last. The message says why, and where it waits."""


@dataclass(frozen=True)
class Shelf:
    """Where one design's packs go, under the output folder `out`."""

    out: Path
    name: str
    source: str = ""  # its parameter file, as `source_of` gives it
    notes: list[str] = field(default_factory=list, compare=False)  # for the user: what has been kept, and where

    def folder(self, passed: bool) -> Path:
        return self.out / self.name if passed else self.out / REJECTED / self.name

    def waiting(self, passed: bool) -> list[Path]:
        """Where a finished pack may wait while its own folder cannot be changed."""
        folders = (self.folder(passed).with_name(self.name + ending) for ending in WAITING)
        return [folder for folder in folders if self._is_ours(folder)]

    @property
    def _work(self) -> Path:
        return self.out / CACHE / "work" / self.name

    @property
    def scratch(self) -> Path:
        """A folder that lasts as long as the lock."""
        return self._work / "scratch"

    @property
    def seal(self) -> Seal:
        """Of whichever of its packs was last found whole."""
        return Seal(self._work / "seal")

    @contextmanager
    def locked(self, say: Callable[[str], None]) -> Iterator[None]:
        """Keep other builds of this design out, and finish whatever a killed one left half done."""
        self._work.mkdir(parents=True, exist_ok=True)
        lock = FileLock(self._work / "lock")
        while not lock.is_locked:
            try:
                lock.acquire(timeout=2)
            except Timeout:
                say(f"{self.name}: waiting for another build into {self.out}")
        try:
            self._settle()
            yield
        finally:
            discard(self.scratch)
            lock.release()

    @contextmanager
    def staging(self, passed: bool, key: str) -> Iterator[Path]:
        """An empty folder to write in, which becomes the pack if the block ends well."""
        new, folder = self._work / f"new-{secrets.token_hex(3)}", self.folder(passed)
        new.mkdir()
        try:
            yield new
            Manifest(key, tuple(digests(new, files_in(new)).items()), self.source).write(new)
            with interrupts.postponed():
                try:
                    if note := keep_namesake(folder, new, self.out):
                        self.notes.append(note)
                    self._deliver(new, folder)
                except OSError as error:
                    raise NotDelivered(self._leave_waiting(new, passed, error)) from error
        finally:
            discard(new)

    def withdraw_rejected(self) -> None:
        """Once a design passes, its last rejected pack would only mislead."""
        for folder in (self.folder(False), *self.waiting(False)):
            if folder.resolve() != self.folder(True).resolve() and self._withdraw(folder):
                remove_if_empty(folder.parent)

    def withdraw_waiting(self, passed: bool) -> None:
        for folder in self.waiting(passed):
            self._withdraw(folder)

    def _is_ours(self, folder: Path) -> bool:
        """Unless it is known to be from another file of the same name."""
        return same_source(Manifest.read(folder).source, self.source)

    def _deliver(self, new: Path | None, folder: Path) -> None:
        if new and not os.path.lexists(folder):
            with suppress(OSError):
                return move(new, folder)
            folder.mkdir()
        if not folder.is_dir():
            raise NotADirectoryError(errno.ENOTDIR, "It is a file, or a link that leads nowhere", str(folder))
        before, real = Manifest.read(folder), folder.resolve()
        swappable = before.files and not any((folder / name).is_symlink() for name in before.folders)
        with stand_in.out_of_sight(real) if swappable else nullcontext(real) as place:
            kept = update(place, new)
        self._note_kept(folder, kept)

    def _withdraw(self, folder: Path) -> bool:
        if not (Manifest.read(folder).files and self._is_ours(folder)):
            return False
        try:
            self._deliver(None, folder)
        except OSError as error:
            self.notes.append(f"{folder} is out of date, but could not be taken away: {_reason(error)}.")
        remove_if_empty(folder)
        return True

    def _leave_waiting(self, new: Path, passed: bool, error: OSError) -> str:
        """Put a finished pack beside its place. Gives the words for the user."""
        for folder in self.waiting(passed):
            with suppress(OSError):
                self._deliver(new, folder)
                return (
                    f"{self.folder(passed)} could not be replaced: {_reason(error)}. The finished "
                    f"{'' if passed else 'but rejected '}pack is in {folder}. {MEND} "
                    "Then build again, which only moves the pack in."
                )
        raise error

    def _note_kept(self, folder: Path, kept: Kept) -> None:
        self.notes.extend(f"{folder / name} was yours, and is kept as {folder / now}." for name, now in kept.items())
        manifest = Manifest.read(folder)
        known = {MANIFEST, *dict(manifest.files), *manifest.folders, *kept.values()}
        inside = (path for name in ("", *manifest.folders) for path in (folder / name).glob("*"))
        if yours := sorted({path.relative_to(folder).as_posix() for path in inside} - known):
            more = f" and {len(yours) - MOST_NAMED} more" if len(yours) > MOST_NAMED else ""
            self.notes.append(f"Kept in {folder}, as yours: {', '.join(yours[:MOST_NAMED])}{more}.")

    def _settle(self) -> None:
        for passed in (True, False):
            stranded = self._work / f"old-{passed}"  # where an earlier release left a pack, if killed in its swap
            if stranded.exists() and not os.path.lexists(self.folder(passed)):
                move(stranded, self.folder(passed))
            for folder in filter(Path.is_dir, (self.folder(passed), *self.waiting(passed))):
                stand_in.clear_away(folder.resolve())
                try:
                    if kept := resume(folder):
                        self._note_kept(folder, kept)
                except OSError as error:
                    half = f"{folder} was left half replaced by a build that was stopped, and cannot be finished"
                    raise NotDelivered(f"{half}: {_reason(error)}. {MEND} Then build again.") from error
        for leftover in (*self._work.glob("new-*"), *self._work.glob("old-*"), self.scratch):
            discard(leftover)


def _reason(error: OSError) -> str:
    return f"{Path(error.filename).name}: {error.strerror}" if error.filename else str(error)
