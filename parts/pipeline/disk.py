"""File operations that bear with Windows, where a file that is open cannot be moved, nor a read-only one deleted."""

import errno
import itertools
import os
import shutil
import stat
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")
PAUSES = (0.05, 0.1, 0.2, 0.4, 0.75, 1.0, 1.0, 1.5)  # seconds between tries: enough for a virus scanner to let go


def patiently(action: Callable[[], T]) -> T:
    """Try again for a few seconds while some other program holds the file."""
    for pause in PAUSES:
        try:
            return action()
        except OSError as error:
            if not isinstance(error, PermissionError) and error.errno != errno.EBUSY:
                raise
        time.sleep(pause)
    return action()


def move(source: Path, target: Path) -> None:
    """Rename something to a name that is free. A file may go to another disk."""
    if not target.parent.is_dir():
        target.parent.mkdir(parents=True, exist_ok=True)
    try:
        patiently(lambda: source.rename(target))
    except OSError as error:
        if error.errno != errno.EXDEV or source.is_dir():
            raise
        try:
            shutil.copyfile(source, target, follow_symlinks=False)
            delete(source)
        except OSError:
            target.unlink(missing_ok=True)
            raise


def delete(file: Path) -> None:
    """Delete a file, read-only or not."""
    try:
        file.unlink()
    except PermissionError:
        _make_writable(file)
        patiently(file.unlink)


def discard(folder: Path) -> None:
    """Delete a working folder of the tool's own. What will not go is left for another time."""
    shutil.rmtree(folder, ignore_errors=True)
    if folder.exists() and not folder.is_symlink():
        with suppress(OSError):
            for path in (folder, *folder.rglob("*")):
                if path.is_dir() or path.lstat().st_nlink == 1:  # a hard link shares its mode with the user's file
                    _make_writable(path)
            patiently(lambda: shutil.rmtree(folder))


def remove_if_empty(folder: Path) -> None:
    if folder.resolve() == folder.parent.resolve() / folder.name:  # Windows would remove a link to a full folder
        with suppress(OSError):
            folder.rmdir()


def name_for_yours(path: Path) -> Path:
    """A free name beside it, such as `bom.yours.csv`, for something of the user's that must make way."""
    marks = itertools.chain(["yours", "yours.yours"], (f"yours.{count}" for count in itertools.count(3)))
    names = (path.with_name(f"{path.stem}.{mark}{path.suffix}") for mark in marks)
    return next(name for name in names if not os.path.lexists(name))


def _make_writable(path: Path) -> None:
    if not path.is_symlink():
        path.chmod(path.stat().st_mode | stat.S_IWUSR)
