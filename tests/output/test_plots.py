import numpy as np
from matplotlib.figure import Figure

from seisworkbench.model.exhibits import Plot, Quantity, Series
from seisworkbench.model.text import tr
from seisworkbench.output.plots import draw, png
from seisworkbench.output.presenter import Presenter

LABEL = r"_$\nonsense$"
PLOT = Plot(
    "shear",
    tr("Shear"),
    Quantity(tr("Shear"), "kN"),
    Quantity(tr("Height"), "m"),
    tuple(
        Series(tr("{name}", name=LABEL), np.array([0, 9810.0]), np.array([0, 3000.0]), style)
        for style in ("line", "points", "limit")
    ),
)


def test_numbers_are_drawn_in_the_units_on_the_axes():
    figure = Figure()
    draw(PLOT, figure, Presenter(units="t"))
    (axes,) = figure.axes
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("Shear (t)", "Height (m)")
    assert axes.lines[0].get_xydata().tolist() == [[0, 0], [1, 3]]
    assert [text.get_text() for text in figure.legends[0].get_texts()] == [LABEL] * 3


def test_a_label_is_never_taken_for_mathematics():
    assert png(PLOT, Presenter(), 300, 200).startswith(b"\x89PNG")
