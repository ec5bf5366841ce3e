"""Numba compiles the few loops that run over every pixel or every place, when each is first needed."""

from collections.abc import Callable
from functools import cache
from typing import Any

LEAN = {"error_model": "numpy", "no_cfunc_wrapper": True, "_nrt": False}  # quicker to compile; a loop makes no array


@cache
def compiled(loop: Callable[..., Any], types: str, *helpers: Callable[..., Any]) -> Callable[..., Any]:
    """`helpers` are the functions that it calls, which must be in its own file.

    Numba keeps the machine code on disk. If it has nowhere to, or what it kept is damaged, it compiles afresh.
    """
    from numba import njit
    from numba.extending import register_jitable

    for helper in helpers:
        register_jitable(**LEAN)(helper)
    try:
        ready: Callable[..., Any] = njit(types, cache=True, **LEAN)(loop)
    except Exception:  # a fault in the loop itself is raised again here
        ready = njit(types, **LEAN)(loop)
    return ready
