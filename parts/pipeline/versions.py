"""What a result depends on, apart from its parameters: the code, the catalog and the libraries."""

import hashlib
import os
import platform
import tomllib
from collections.abc import Iterator
from functools import cache
from importlib import metadata
from pathlib import Path

from parts.inputs.machines import Machine, built_in
from parts.store import content_key

NAME = "tillwright"
DESIGNS = ("params", "shipped")  # the folders of parameter files, in a plug-in and in a wheel
LIBRARIES = (
    "cadquery",
    "cadquery-ocp",
    "numba",
    "numpy",
    "scipy",
    "shapely",
    "python-fcl",
    "ezdxf",
    "reportlab",
    "arabic-reshaper",
    "python-bidi",
    "matplotlib",
    "jinja2",
    "xlsxwriter",
)


def release() -> str:
    """The tool's version: that of the checkout which is being run, or else that of the installed package."""
    project = Path(__file__).parents[2] / "pyproject.toml"
    stated = tomllib.loads(project.read_text(encoding="utf-8")).get("project", {}) if project.is_file() else {}
    return str(stated["version"]) if stated.get("name") == NAME else metadata.version(NAME)


@cache
def code_version(machine: Machine) -> str:
    """Machines borrow from each other, so each depends on all the built-in ones as well as on itself."""
    folders = [Path(__file__).parents[1], next(iter(built_in().values())).folder.parent]
    if machine not in built_in().values():
        folders.append(machine.folder)
    return content_key(*map(_digest, folders), _libraries())


@cache
def _digest(folder: Path) -> str:
    digest = hashlib.sha256()
    for name in sorted(_sources(str(folder), DESIGNS)):
        digest.update(name.encode() + b"\0" + Path(folder, name).read_bytes())
    return digest.hexdigest()


def _sources(folder: str, left_out: tuple[str, ...] = ()) -> Iterator[str]:
    """Designs are not sources: a result is keyed by their values. Nor is what an editor or Excel leaves behind."""
    for entry in os.scandir(folder):
        name = entry.name
        if name in (*left_out, "__pycache__") or name.startswith((".", "~", "#")) or name.endswith("~"):
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from (f"{name}/{inner}" for inner in _sources(entry.path))
        elif "." in name and entry.is_file():
            yield name


@cache
def _libraries() -> list[str]:
    versions = [platform.python_version()]
    for name in LIBRARIES:
        try:
            versions.append(metadata.version(name))
        except metadata.PackageNotFoundError:
            versions.append("")
    return versions
