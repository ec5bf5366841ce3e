"""ISO 286 limits and ISO 2768-1 general tolerances."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from parts.catalog.table import read_table
from parts.model.formula import OutOfRange, require

M6_EXCEPTION = {280.0: -9, 315.0: -9}  # by band: the standard's own upper deviation, where its rule would give -11


@dataclass(frozen=True)
class _Band:
    """Tolerance grades and the shafts' fundamental deviations, in micrometres."""

    up_to: float
    it5: int
    it6: int
    it7: int
    it8: int
    it9: int
    it10: int
    it11: int
    a: int
    c: int
    d: int
    e: int
    f: int
    g: int
    k: int
    m: int
    n: int
    p: int


@dataclass(frozen=True)
class _General:
    up_to: float
    fine: float
    medium: float
    coarse: float


@lru_cache(maxsize=1024)
def deviations(size: float, tolerance_class: str) -> tuple[float, float]:
    """Lower and upper deviation in mm. Capitals are holes, small letters shafts.

    >>> deviations(30, "H7"), deviations(30, "f7")
    ((0.0, 0.021), (-0.041, -0.02))
    """
    found = re.fullmatch(r"(js|[ac-hkmnp]|JS|[C-HKMNP])([5-9]|10|11)", tolerance_class)
    if not found:
        raise OutOfRange(f"the catalog has no tolerance class {tolerance_class}")
    bands = [band for band in read_table("iso286", _Band) if 0 < size <= band.up_to]
    require(bool(bands), f"ISO 286 limits are held up to 500 mm, not for {size:g} mm")
    letter, grade, band = found[1], int(found[2]), bands[0]
    width = getattr(band, f"it{grade}")
    base = getattr(band, letter.lower(), 0)
    if letter.lower() == "js":
        lower = -width / 2
    elif letter in "acdefgh":
        lower = base - width
    elif letter in "CDEFGH":
        lower = -base
    elif letter in "kmnp":
        lower = 0 if letter == "k" and grade > 7 else base
    else:
        lower = _tight_hole_upper(band, letter, grade) - width
    return lower / 1000 + 0.0, (lower + width) / 1000 + 0.0


def grade_of(tolerance_class: str) -> int:
    return int(re.sub(r"\D", "", tolerance_class))


def standard_tolerance(size: float, grade: int) -> float:
    """The width in mm of an IT grade. Past the table's end it is that of the last row.

    >>> standard_tolerance(30, 7)
    0.021
    """
    return -deviations(min(size, read_table("iso286", _Band)[-1].up_to), f"h{grade}")[0]


def _tight_hole_upper(band: _Band, letter: str, grade: int) -> float:
    """K to P mirror their shafts, shifted in the fine grades by the step from the grade below."""
    base = getattr(band, letter.lower())
    if grade > (7 if letter == "P" else 8):
        return 0 if letter in "KN" else -base
    require(grade > 5, f"the catalog has no tolerance class {letter}{grade}")
    if (letter, grade) == ("M", 6) and band.up_to in M6_EXCEPTION:
        return M6_EXCEPTION[band.up_to]
    step = getattr(band, f"it{grade}") - getattr(band, f"it{grade - 1}") if band.up_to > 3 else 0
    return step - base


def general_tolerance(length: float, grade: Literal["fine", "medium", "coarse"]) -> float:
    """Plus or minus, in mm, on a length that carries no tolerance of its own."""
    rows = read_table("iso2768", _General)
    return float(getattr(next((row for row in rows if length <= row.up_to), rows[-1]), grade))
