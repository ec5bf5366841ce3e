"""The designs that ship with the tool, and how a TARGET names a file."""

import os
from collections.abc import Collection, Iterable
from contextlib import suppress
from pathlib import Path, PurePosixPath

from parts.inputs.machines import ELEMENTS, PluginError, plugged_in
from parts.inputs.problems import suggest
from parts.inputs.shop_file import is_shop_file

_PACKAGE = Path(__file__).resolve().parents[1]
FOLDER = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent / "params"
PUBLISHED = "published"
OPTIMUM = "optimum"  # the stem of the file that `optimize` writes, in studies/<design>


def _designs_in(folder: Path) -> dict[str, Path]:
    prefixes = "", f"{PUBLISHED}/", f"{ELEMENTS}/"
    return {prefix + file.stem: file for prefix in prefixes for file in sorted((folder / prefix).glob("*.toml"))}


def shipped() -> dict[str, Path]:
    """Every shipped design by name. Another package ships its own in a `params` folder."""
    designs = _designs_in(FOLDER)
    for machine in plugged_in().values():
        with suppress(PluginError):  # which is reported when that machine is asked for
            own = _designs_in(machine.folder / "params")
            designs |= {name: file for name, file in own.items() if name not in designs}
    return designs


def is_shipped(file: str | Path) -> bool:
    real = Path(file).resolve()
    return any(design.name == real.name and design.resolve() == real for design in shipped().values())


def schema_file(machine: str) -> Path:
    return FOLDER / "schema" / f"{machine}.json"


def locate(target: str, beside: Path) -> Path:
    """The file that `target` names: a shipped design, or a path that starts from the folder `beside`."""
    spelled = _spelled(target)
    if file := _designs_in(FOLDER).get(spelled.casefold()) or shipped().get(spelled.casefold()):
        return file
    for candidate in (target, spelled, f"{spelled}.toml"):
        if os.path.isfile(beside / candidate):  # noqa: PTH113 (Path.is_file raises on some bad names)
            return beside / candidate
    if machine := plugged_in().get(spelled.casefold()):
        raise LookupError(f"this machine ships no design in {machine.folder / 'params'}. Name a file of your own.")
    raise LookupError(f"there is no such file or shipped design. Check the path. {suggest(spelled, shipped())}")


def own_files(name: str, beside: Path) -> list[Path]:
    """The TOML files that a bare name could mean, in any letter case. One that is spelled just so comes first."""
    spelled = PurePosixPath(_spelled(name))
    found = [beside]
    for part in (*spelled.parent.parts, f"{spelled.name}.toml"):
        found = [path for folder in found for path in _called(part, folder)]
    return [file for file in found if file.is_file()]


def passed_over(name: str, taken: Path, folders: Iterable[Path], in_use: Collection[Path] = ()) -> list[str]:
    """A sentence for each other design that the name could have meant, if it is a shipped one or in these folders.

    The files `in_use` are no rivals: a file may well extend the shipped design that it is named after.
    """
    by_name = shipped().get(_spelled(name).casefold())
    own = [file for folder in folders for file in own_files(name, folder)]
    settled = {taken.resolve(), *in_use}
    chosen = "the shipped design" if by_name and by_name.resolve() == taken.resolve() else f"your file {taken}"
    said = [
        f'"{name}" is taken as {chosen}, not as your file {file}. To use that, give its path, with .toml.'
        for file in own
        if file.resolve() not in settled
    ]
    if by_name and by_name.resolve() not in settled:
        mend = f'To use that, write {{ extends = "{name}" }}.'
        said.append(f'"{name}" is taken as {chosen}, not as the shipped design of that name. {mend}')
    return said


def _spelled(target: str) -> str:
    return target.strip().replace("\\", "/")


def _called(name: str, folder: Path) -> list[Path]:
    with suppress(OSError, ValueError):
        alike = (path for path in folder.iterdir() if path.name.casefold() == name.casefold())
        return sorted(alike, key=lambda path: (path.name != name, path.name))
    return []


def design_name(file: Path) -> str:
    """The name of a design's folder and files."""
    stem = file.stem.strip(". ") or "design"
    folder = file.resolve().parent
    if stem == OPTIMUM and folder.parent.name == "studies":
        return f"{folder.name}-{OPTIMUM}"
    return f"{stem}-{PUBLISHED}" if folder.name == PUBLISHED else stem


def default_targets() -> list[str]:
    """Every file directly in `./params`, or else the shipped designs that are meant to be built."""
    shown = Path("params").glob("[!.~]*")  # not what an editor or macOS leaves beside a file
    own = sorted(file for file in shown if file.suffix.lower() == ".toml" and not is_shop_file(file))
    return [str(file) for file in own] or [name for name in shipped() if "/" not in name]
