"""Draws a `Plot` with matplotlib. It uses neither pyplot nor Qt, so it works in any thread and with no window."""

import io
from itertools import cycle

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from seisworkbench.model.exhibits import Plot
from seisworkbench.output.palette import RED, SERIES
from seisworkbench.output.presenter import Presenter

_FONT_SIZE = 8


def draw(plot: Plot, figure: Figure, presenter: Presenter) -> None:
    """The title is left to the caller's caption."""
    axes = figure.add_subplot()
    colours = cycle(SERIES)
    lines = []
    for series in plot.series:
        x = np.asarray(series.x) / presenter.size(plot.x.unit)
        y = np.asarray(series.y) / presenter.size(plot.y.unit)
        if series.style == "limit":
            lines += axes.plot(x, y, "--", color=RED, linewidth=1.2)
        elif series.style == "points":
            lines += axes.plot(x, y, "o", color=next(colours), markersize=4, markeredgewidth=0, zorder=3)
        else:
            # The first is the widest, so that it shows where another lies exactly on it.
            lines += axes.plot(x, y, color=next(colours), linewidth=1.3 if lines else 2.6)
    for (low, high), zero_line in ((axes.get_xlim(), axes.axvline), (axes.get_ylim(), axes.axhline)):
        if low < 0 < high:
            zero_line(0, color="#555555", linewidth=0.6, zorder=1)
    # Users' labels may hold dollar signs, which matplotlib would take for mathematics.
    axes.set_xlabel(presenter.heading(plot.x), fontsize=_FONT_SIZE, parse_math=False)
    axes.set_ylabel(presenter.heading(plot.y), fontsize=_FONT_SIZE, parse_math=False)
    axes.tick_params(labelsize=_FONT_SIZE)
    axes.grid(color="#e4e4e4", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)
    if len(lines) > 1:
        legend = axes.legend(lines, ["-"] * len(lines), fontsize=_FONT_SIZE, framealpha=0.85, edgecolor="none")
        for label, series in zip(legend.get_texts(), plot.series, strict=True):
            label.set(text=presenter.text(series.title), parse_math=False)


def png(plot: Plot, presenter: Presenter, width: int, height: int, scale: float = 1.0) -> bytes:
    """`width` and `height` are in screen pixels; `scale` multiplies the resolution."""
    figure = Figure((width / 96, height / 96), dpi=96 * scale, layout="constrained")
    draw(plot, figure, presenter)
    file = io.BytesIO()
    FigureCanvasAgg(figure).print_png(file)  # type: ignore[no-untyped-call]
    return file.getvalue()
