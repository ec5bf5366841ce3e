"""Draw a `Plot`, as a Matplotlib figure or as SVG to set in a page."""

import io
import re
from dataclasses import replace
from itertools import cycle
from typing import TYPE_CHECKING

from markupsafe import Markup

from parts.model.about import Plot
from parts.store import content_key, remember_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from matplotlib.lines import Line2D

INK, GRID = "#1d2429", "#dfe3e6"
COLOURS = ("#0b6aa2", "#d1600a", "#12855f", "#a5458c", "#8a6d00", "#56a9d8", "#66717a")  # apart to colour-blind eyes
MARKERS = "osD^vP"
MANY_POINTS = 12  # beyond this, a series of points is a pattern and not a highlight
STYLE = {
    "font.size": 9,
    "font.family": "DejaVu Sans",
    "text.parse_math": False,
    "svg.fonttype": "none",  # words stay words, to search and to copy
    "svg.hashsalt": "tillwright",  # the same plot gives the same bytes
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": GRID,
    "legend.frameon": False,
}


def figure(plot: Plot) -> "Figure":
    """A series with no label carries on the one before it: the same colour, and no entry in the legend."""
    from matplotlib import style  # slow, and a design may have no plots
    from matplotlib.figure import Figure
    from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

    with style.context(["default", STYLE]):
        drawn = Figure(figsize=(6.6, 3.5), layout="constrained")
        axes = drawn.subplots()
        colours, markers, colour = cycle(COLOURS), cycle(MARKERS), COLOURS[0]
        lines: list[Line2D] = []
        for series in plot.series:
            colour = next(colours) if series.label or not lines else colour
            if series.style != "points":
                lines += axes.plot(series.x, series.y, "--" if series.style == "dashed" else "-", color=colour)
            elif len(series.x) > MANY_POINTS:
                lines += axes.plot(series.x, series.y, next(markers), color=colour, markersize=3.5)
            else:
                lines += axes.plot(series.x, series.y, next(markers), color=colour, markeredgecolor=INK, zorder=3)
        axes.set(xlabel=plot.x_label, ylabel=plot.y_label)
        if plot.log_y:
            axes.set_yscale("log")
            low, high = axes.get_ylim()
            axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 1000 * low else (1,)))
            axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:.10g}"))
            axes.yaxis.set_minor_formatter(NullFormatter())
        if plot.equal_axes:
            axes.set_aspect("equal", adjustable="datalim")
        if named := {line: series.label for line, series in zip(lines, plot.series, strict=True) if series.label}:
            axes.legend(list(named), list(named.values()), loc="upper left", bbox_to_anchor=(1.01, 1))
    return drawn


def svg(plot: Plot) -> Markup:
    """Without its title and caption, which the page sets in its own type."""
    plain = replace(plot, series=[replace(each, x=list(each.x), y=list(each.y)) for each in plot.series])
    return Markup(remember_text(f"plot {content_key(plain)}", lambda: _drawn(plot)))


def _drawn(plot: Plot) -> str:
    from matplotlib import style

    stream = io.StringIO()
    with style.context(["default", STYLE]):
        figure(plot).savefig(stream, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    element = stream.getvalue()[stream.getvalue().index("<svg") :]
    return re.sub(r'<g id="[^"]*"', "<g", element)  # the same names would recur in every plot of a page
