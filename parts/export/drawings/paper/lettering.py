"""Fonts, the size of text, and how numbers are written."""

import importlib.util
import math
import re
from functools import cache
from itertools import groupby
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont

from parts.export.drawings.paper.shaping import as_printed

LARGE, NORMAL, SMALL, TINY = 5.0, 3.5, 3.0, 2.0  # font sizes in mm; capitals stand 0.73 of that
ASCENT, DESCENT = 0.8, 0.22  # shares of the font size
LEADING = 1.2  # from line to line in a box, likewise
ONE_LINE, SHRINK = 2.5, 0.95  # the least font size before a box takes a second line; the step by which it falls
HANGUL = range(0xAC00, 0xD7A4)
HAN_AND_KANA = range(0x2E80, 0xA000)


def figure(value: float, places: int = 1, halves_below: float = 6) -> str:
    """A size that has only the general tolerance, without trailing zeros.

    That tolerance can use no hundredths, but for the 0.05 of a small size that is exactly so, such as a groove's width.

    >>> figure(25.0), figure(100 / 3), figure(558.72), figure(87.25), figure(1.85), figure(-1.84), figure(-0.001)
    ('25', '33.3', '558.7', '87.3', '1.85', '-1.8', '0')
    """
    is_half = abs(20 * value - round(20 * value)) < 1e-6 and 0.1 < abs(value) < halves_below
    places += places == 1 and is_half
    nudged = value + math.copysign(1e-7, value)  # so that a half always rounds the same way
    text = f"{round(nudged, places) + 0.0:.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


def exact(value: float) -> str:
    """A size that has limits of its own, or that names a tool or a size of stock.

    >>> exact(34.925), exact(30.0)
    ('34.925', '30')
    """
    return figure(value, 3)


def typeset(words: str) -> str:
    """With one spelling of the unit of torque, whoever wrote them.

    >>> typeset("8 N*m, then 20 N m; 5 N more")
    '8 N·m, then 20 N·m; 5 N more'
    """
    return re.sub(r"\bN[* ](mm?)\b", r"N·\1", words)


def times(count: int) -> str:
    return f"{count} x " if count > 1 else ""


@cache
def _embedded(bold: bool) -> str:
    """Matplotlib's copy of DejaVu, found without the cost of importing Matplotlib."""
    name, package = "DejaVuSans-Bold" if bold else "DejaVuSans", importlib.util.find_spec("matplotlib")
    assert package and package.origin
    file = Path(package.origin).parent / "mpl-data/fonts/ttf" / f"{name}.ttf"
    pdfmetrics.registerFont(TTFont(name, str(file), asciiReadable=not bold))  # see `pdf.reworded`
    return name


@cache
def _standard(name: str) -> str:
    pdfmetrics.registerFont(UnicodeCIDFont(name))
    return name


def runs(words: str, bold: bool = False) -> list[tuple[str, str]]:
    """(font, text) pieces, from left to right.

    The East Asian scripts, which DejaVu lacks, go in fonts that PDF readers supply.
    """
    if words.isascii():
        return [(_embedded(bold), words)]

    def font(letter: str) -> str:
        if ord(letter) in HANGUL:
            return _standard("HYSMyeongJo-Medium")
        return _standard("STSong-Light") if ord(letter) in HAN_AND_KANA else _embedded(bold)

    return [(name, "".join(letters)) for name, letters in groupby(as_printed(words), font)]


@cache
def width(words: str, size: float = NORMAL, bold: bool = False) -> float:
    return sum(pdfmetrics.stringWidth(text, font, size) for font, text in runs(words, bold))


def wrapped(words: str, room: float, size: float) -> list[str]:
    """Lines no wider than `room`. A word that is wider by itself is broken."""
    if width(whole := " ".join(words.split()), size) <= room:
        return [whole]
    lines: list[str] = []
    for word in words.split():
        if lines and width(f"{lines[-1]} {word}", size) <= room:
            lines[-1] += f" {word}"
            continue
        while width(word, size) > room and len(word) > 1:
            fits = max(1, sum(width(word[:count], size) <= room for count in range(1, len(word))))
            lines.append(word[:fits])
            word = word[fits:]
        lines.append(word)
    return lines or [""]


def squeezed(words: str, room: float, size: float, bold: bool = False) -> tuple[str, float]:
    """One line, whole, and its font size: smaller if it must be."""
    words = " ".join(words.split())
    return words, min(size, size * room / (width(words, size, bold) or room))


def boxed(words: str, room: float, height: float, size: float, bold: bool = False) -> tuple[list[str], float]:
    """All the words in a box, as lines and their font size. They take more lines before they get hard to read."""
    line, fitting = squeezed(words, room, size, bold)
    if fitting >= ONE_LINE:
        return [line], fitting
    size = SMALL
    while True:
        lines = wrapped(line, room, size)
        if len(lines) * size * LEADING <= height and all(width(each, size, bold) <= room for each in lines):
            return lines, size
        if (size := size * SHRINK) <= fitting:
            return [line], fitting
