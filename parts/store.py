"""A cache on disk, addressed by content.

An entry is plain bytes behind their own checksum: nothing in it is ever run, and a damaged one is a miss.
Code that has something slow to keep calls `remember`. It is the pipeline that opens a store, or does not.
"""

import dataclasses
import hashlib
import json
import os
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, BinaryIO, TypeVar

T = TypeVar("T")
LARGEST = 500_000_000  # bytes; past this, the entries that were used longest ago are dropped
CHECKSUM = 32  # bytes
GLANCE = 0.004  # seconds between looks for an entry that is on its way


def content_key(*things: object) -> str:
    """The same for equal data in any process. `things` are dataclasses, tuples, mappings, arrays, numbers and text."""
    return hashlib.sha256(_spelled(things).encode(errors="backslashreplace")).hexdigest()


def _spelled(thing: object) -> str:
    kind: type = type(thing)
    return repr(thing + 0.0) if kind is float else _speller(kind)(thing)  # type: ignore[operator]


@cache
def _speller(kind: type) -> Callable[[Any], str]:
    """Found once for each type, since a key may hold many thousands of things."""
    if issubclass(kind, tuple | list):
        return lambda things: f"({','.join(map(_spelled, things))})"
    if issubclass(kind, Mapping):
        return lambda mapping: f"{{{_spelled(list(mapping.items()))}}}"
    if dataclasses.is_dataclass(kind):
        title, names = f"{kind.__module__}.{kind.__qualname__}", [field.name for field in dataclasses.fields(kind)]
        return lambda record: f"{title}({','.join([_spelled(getattr(record, name)) for name in names])})"
    if issubclass(kind, int | float):
        return lambda number: repr(float(number) + 0.0)
    if issubclass(kind, str | None):
        return repr
    if hasattr(kind, "__array_interface__"):
        return lambda array: f"{array.shape}{array.dtype}{hashlib.sha256(array.tobytes()).hexdigest()}"
    raise TypeError(f"a {kind.__name__} has no stable content to key a cache by")


@dataclass(frozen=True)
class Store:
    folder: Path
    version: str  # of the code and the libraries; part of every key

    def get(self, key: str) -> bytes | None:
        file = self._file(key)
        with suppress(OSError), file.open("rb", buffering=0) as stream:
            checksum, data = stream.read(CHECKSUM), stream.read()
            if checksum == _checksum(file, data):
                os.utime(file)
                return data
        return None

    def has(self, key: str) -> bool:
        return self.get(key) is not None

    def put(self, key: str, data: bytes) -> None:
        """A cache that cannot be written is only slower, so this never fails. Half an entry reads as a damaged one."""
        file = self._file(key)
        with suppress(OSError), _created(file) as stream:
            stream.write(_checksum(file, data) + data)

    def trim(self) -> None:
        with suppress(OSError):
            entries = [(file.stat(), file.name) for file in os.scandir(self.folder) if file.name.endswith(".entry")]
            total = 0
            for status, name in sorted(entries, key=lambda entry: -entry[0].st_mtime):
                total += status.st_size
                if total > LARGEST:
                    (self.folder / name).unlink()

    def _file(self, key: str) -> Path:
        name = hashlib.sha256(f"{self.version} {key}".encode(errors="backslashreplace")).hexdigest()
        return self.folder / f"{name[:32]}.entry"


def _created(file: Path) -> BinaryIO:
    """Always a new file, so that nothing is written through a link."""
    with suppress(FileNotFoundError, FileExistsError):
        return file.open("xb")
    file.parent.mkdir(parents=True, exist_ok=True)
    file.unlink(missing_ok=True)
    return file.open("xb")


def _checksum(file: Path, data: bytes) -> bytes:
    """Covers the name too, so that a sound entry under the wrong name is also a miss."""
    return hashlib.sha256(file.name.encode() + data).digest()


_open: list[Store] = []


@contextmanager
def using(store: Store | None) -> Iterator[None]:
    before = _open[:]
    _open[:] = [store] if store else []
    try:
        yield
    finally:
        _open[:] = before


@contextmanager
def temporary() -> Iterator[Store]:
    """Use a store that is thrown away afterwards."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        passing = Store(Path(folder), version="")
        with using(passing):
            yield passing


_producers: list[Callable[[], bool]] = []


@contextmanager
def expecting(is_at_work: Callable[[], bool]) -> Iterator[None]:
    """Within this block another process fills the open store, for as long as it `is_at_work`."""
    _producers.append(is_at_work)
    try:
        yield
    finally:
        _producers.pop()


def wait_for(key: str, seconds: float) -> None:
    """Give a process that is `expecting` so long to leave this entry. With none at work, there is no wait."""
    deadline = time.monotonic() + seconds
    while _open and _producers and not _open[0].has(key) and _producers[-1]() and time.monotonic() < deadline:
        time.sleep(GLANCE)


def remember(key: str, make: Callable[[], T], encode: Callable[[T], bytes], decode: Callable[[bytes], T]) -> T:
    """`make()`, or what it gave when last called with this key.

    It always goes through its bytes, store or no store, so that a cached build equals a cold one to the last digit.
    """
    store = _open[0] if _open else None
    data = store.get(key) if store else None
    if data is None:
        data = encode(make())
        if store:
            store.put(key, data)
    return decode(data)


def remember_json(key: str, make: Callable[[], Any]) -> Any:
    return remember(key, make, lambda found: json.dumps(found).encode(), json.loads)


def remember_text(key: str, make: Callable[[], str]) -> str:
    return remember(key, make, str.encode, bytes.decode)
