"""Settings for a process that is the tool's own. A program that imports `parts` is left as it is."""

import atexit
import gc
import importlib
import sys
from types import ModuleType

IDLE = 0.7  # seconds without work, after which a process sweeps up


def tune() -> None:
    collect_rarely()
    _spare_vtk()
    atexit.register(gc.freeze)  # nothing is gained by sweeping up at the end


def collect_rarely() -> None:
    """The CAD libraries hold very many objects for good, which Python would otherwise sweep again and again."""
    gc.set_threshold(400_000)  # more than an edit makes, so that a watch sweeps up only while it is `IDLE`


def _spare_vtk() -> None:
    """CadQuery imports all of VTK, which is a quarter of its loading, and uses a few modules that it names as well.

    So a stand-in takes the place of the whole, until someone asks it for something.
    """

    def on_demand(name: str) -> object:
        if name.startswith("__"):
            raise AttributeError(name)
        if sys.modules.get("vtk") is stand_in:
            del sys.modules["vtk"]
        return getattr(importlib.import_module("vtk"), name)

    stand_in = ModuleType("vtk")
    vars(stand_in)["__getattr__"] = on_demand
    sys.modules.setdefault("vtk", stand_in)
