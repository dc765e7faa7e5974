"""Draws a `Plot` with matplotlib. It does not use pyplot, so it works in any thread and with no window."""

import io
import threading
from itertools import cycle

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from seisworkbench.model.exhibits import Plot
from seisworkbench.output.lettering import letter
from seisworkbench.output.palette import RED, SERIES
from seisworkbench.output.presenter import Presenter

_FONT_SIZE = 8
#: Left, bottom, right and top, in screen pixels. Fitting them to the labels would take as long as the drawing.
_MARGINS = (66, 40, 14, 8)
#: matplotlib shares its fonts between figures.
_ONE_AT_A_TIME = threading.Lock()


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
    letter(axes.set_xlabel("", fontsize=_FONT_SIZE), presenter.heading(plot.x))
    letter(axes.set_ylabel("", fontsize=_FONT_SIZE), presenter.heading(plot.y))
    axes.tick_params(labelsize=_FONT_SIZE)
    axes.grid(color="#e4e4e4", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)
    if len(lines) > 1:
        legend = axes.legend(lines, ["-"] * len(lines), fontsize=_FONT_SIZE, framealpha=0.85, edgecolor="none")
        for label, series in zip(legend.get_texts(), plot.series, strict=True):
            letter(label, presenter.text(series.title))


def png(plot: Plot, presenter: Presenter, width: int, height: int, scale: float = 1.0) -> bytes:
    """`width` and `height` are in screen pixels; `scale` multiplies the resolution."""
    left, bottom, right, top = _MARGINS
    with _ONE_AT_A_TIME:
        figure = Figure((width / 96, height / 96), dpi=96 * scale)
        figure.subplots_adjust(left / width, bottom / height, 1 - right / width, 1 - top / height)
        draw(plot, figure, presenter)
        file = io.BytesIO()
        FigureCanvasAgg(figure).print_png(file, pil_kwargs={"compress_level": 2})  # type: ignore[no-untyped-call]
    return file.getvalue()
