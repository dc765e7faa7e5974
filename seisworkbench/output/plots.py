"""Draws a `Plot` with matplotlib. It does not use pyplot, so it works in any thread and with no window."""

import io
import math
import threading
from itertools import cycle

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure

from seisworkbench.model.exhibits import Contours, Plot
from seisworkbench.output.contours import COLOURS, limits_of
from seisworkbench.output.lettering import letter
from seisworkbench.output.palette import RED, SERIES
from seisworkbench.output.presenter import Presenter

_FONT_SIZE = 8
#: Left, bottom, right and top, in screen pixels. Fitting them to the labels would take as long as the drawing.
_MARGINS = (66, 40, 14, 8)
_LETTER_WIDTH, _LINE_HEIGHT = 6, 16
#: matplotlib shares its fonts between figures.
_ONE_AT_A_TIME = threading.Lock()


def draw(plot: Plot, figure: Figure, presenter: Presenter) -> None:
    """The title is left to the caller's caption."""
    if plot.contours:
        _draw_contours(plot, plot.contours, figure, presenter)
        return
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
    axes.update_datalim([(0, 0)])
    for (low, high), zero_line in ((axes.get_xlim(), axes.axvline), (axes.get_ylim(), axes.axhline)):
        if low < 0 < high:
            zero_line(0, color="#555555", linewidth=0.6, zorder=1)
    letter(axes.set_xlabel("", fontsize=_FONT_SIZE), presenter.heading(plot.x))
    letter(axes.set_ylabel("", fontsize=_FONT_SIZE), presenter.heading(plot.y))
    axes.tick_params(labelsize=_FONT_SIZE)
    axes.grid(color="#e4e4e4", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)
    titles = [presenter.text(series.title) for series in plot.series] if len(lines) > 1 else []
    width, height = figure.get_size_inches() * 96
    left, bottom, right, top = _MARGINS
    if titles:
        # Above the axes, where it hides nothing.
        entry_width = _LETTER_WIDTH * (max(map(len, titles)) + 7)
        across = max(min(int(width // entry_width), len(titles)), 1)
        top += _LINE_HEIGHT * math.ceil(len(titles) / across)
        legend = figure.legend(
            lines, ["-"] * len(lines), loc="upper right", ncol=across, fontsize=_FONT_SIZE, frameon=False, borderpad=0
        )
        for label, title in zip(legend.get_texts(), titles, strict=True):
            letter(label, title)
    figure.subplots_adjust(left / width, bottom / height, 1 - right / width, 1 - min(top / height, 0.5))


def _draw_contours(plot: Plot, field: Contours, figure: Figure, presenter: Presenter) -> None:
    axes, (x, y, size) = figure.add_subplot(), (presenter.size(q.unit) for q in (plot.x, plot.y, field.quantity))
    limits = limits_of([field], size)
    colours = ListedColormap(list(COLOURS[: len(limits) - 1]))
    values = field.values.T / size
    cells = axes.pcolormesh(field.xs / x, field.ys / y, values, cmap=colours, vmin=limits[0], vmax=limits[-1])
    for series in plot.series:
        axes.plot(series.x / x, series.y / y, color="black", linewidth=0.8)
    axes.set_aspect("equal")
    bar = figure.colorbar(cells, ax=axes, ticks=limits.tolist()).ax
    letter(bar.set_ylabel("", fontsize=_FONT_SIZE), presenter.unit(field.quantity.unit))
    letter(axes.set_xlabel("", fontsize=_FONT_SIZE), presenter.heading(plot.x))
    letter(axes.set_ylabel("", fontsize=_FONT_SIZE), presenter.heading(plot.y))
    for each in (axes, bar):
        each.tick_params(labelsize=_FONT_SIZE)
    figure.subplots_adjust(bottom=_MARGINS[1] / (96 * figure.get_figheight()), top=0.97)


def png(plot: Plot, presenter: Presenter, width: int, height: int, scale: float = 1.0) -> bytes:
    """`width` and `height` are in screen pixels; `scale` multiplies the resolution."""
    with _ONE_AT_A_TIME:
        figure = Figure((width / 96, height / 96), dpi=96 * scale)
        draw(plot, figure, presenter)
        file = io.BytesIO()
        FigureCanvasAgg(figure).print_png(file, pil_kwargs={"compress_level": 2})  # type: ignore[no-untyped-call]
    return file.getvalue()
