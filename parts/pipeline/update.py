"""Bring a pack's folder up to date where it stands, file by file. What is the user's never leaves it.

The new files are first laid ready in a hidden folder inside it. Then every old file goes out before any new one
comes in, so that two designs are never mixed. If a file will not move, the others are moved back. If the process
is killed, `resume` goes on from wherever it stopped.
"""

import os
import secrets
from dataclasses import dataclass, field
from pathlib import Path

from parts.pipeline.disk import discard, move, name_for_yours, remove_if_empty
from parts.pipeline.manifest import MANIFEST, Manifest, digests, holds

WORKING = ".tillwright-update-"  # starts the hidden folder's name
Kept = dict[str, str]  # what of the user's had to make way, and its new name; both from the pack's folder


def update(folder: Path, staged: Path | None) -> Kept:
    """Put the pack that is in `staged` in the place of the one in `folder`. With None, only take that one away."""
    work = folder / f"{WORKING}{secrets.token_hex(3)}"
    work.mkdir()
    try:
        manifest = Manifest.read(staged) if staged else Manifest()
        manifest.copy_files(staged or work, work / "new", as_links=True)
        manifest.write(work)
        move(work / MANIFEST, work / "new" / MANIFEST)  # which marks the new files as all there
    except OSError:
        discard(work)
        raise
    change = _Change(folder, work)
    try:
        return change.carry_out()
    except OSError:
        change.undo()
        _abandon(work)
        raise


def resume(folder: Path) -> Kept:
    """Finish an update that was cut short, if there is one."""
    kept: Kept = {}
    for work in sorted(folder.glob(f"{WORKING}*")):
        if (work / "new" / MANIFEST).exists():
            kept |= _Change(folder, work).carry_out()
        else:
            discard(work)
    return kept


def _abandon(work: Path) -> None:
    move(work / "new" / MANIFEST, work / MANIFEST)  # first, so that `resume` does not take it up
    discard(work)


@dataclass
class _Change:
    folder: Path
    work: Path
    moves: list[tuple[Path, Path]] = field(default_factory=list)
    made: list[Path] = field(default_factory=list)  # folders that were not there before
    kept: Kept = field(default_factory=dict)

    def carry_out(self) -> Kept:
        old, new = Manifest.read(self.folder), Manifest.read(self.work / "new")
        written, wanted = dict(old.files), dict(new.files)
        ready = [name for name in wanted if (self.work / "new" / name).exists()]
        going = [name for name in written if name not in wanted]
        there = digests(self.folder, [*going, *ready])
        unedited = {name: held for name, held in there.items() if held == written.get(name)}
        for name in going:
            self._take_out(name, unedited.get(name))
        for name in new.folders:
            if not (self.folder / name).is_dir():
                self._take_out(name, None)
        coming = [name for name in ready if there.get(name) != wanted[name]]
        for name in coming:
            self._take_out(name, unedited.get(name))
        self.made = [self.folder / name for name in new.folders if not (self.folder / name).exists()]
        for name in coming:
            self._move(self.work / "new" / name, self.folder / name)

        if os.path.lexists(self.folder / MANIFEST):
            self._move(self.folder / MANIFEST, self.work / "old" / MANIFEST)
        self._move(self.work / "new" / MANIFEST, (self.folder if wanted else self.work) / MANIFEST)
        discard(self.work)
        for name in reversed(old.folders):
            remove_if_empty(self.folder / name)
        return self.kept

    def undo(self) -> None:
        for source, target in reversed(self.moves):
            move(target, source)
            for folder in reversed(self.made):
                remove_if_empty(folder)

    def _take_out(self, name: str, written: str | None) -> None:
        """Free a name. `written` is the digest of a file that was just found as the tool left it: all else is kept."""
        path = now_at = self.folder / name
        if not os.path.lexists(path):
            return
        if written and not path.is_symlink():
            now_at = self.work / "old" / name
            self._move(path, now_at)
            if holds(now_at, written):  # it may have been saved since
                return
        yours = name_for_yours(path)
        self._move(now_at, yours)
        self.kept[name] = yours.relative_to(self.folder).as_posix()

    def _move(self, source: Path, target: Path) -> None:
        move(source, target)
        self.moves.append((source, target))
