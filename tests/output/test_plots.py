import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from scipy import ndimage

from seisworkbench.model.exhibits import Plot, Quantity, Series
from seisworkbench.model.text import tr
from seisworkbench.output.lettering import letter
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


def test_arabic_is_drawn_joined_and_from_the_right():
    """Three alefs and then four joined behs: the tall strokes must be on the right, and the behs one blot."""
    figure = Figure((4, 1.5), dpi=100)
    letter(figure.text(0.1, 0.4, "", fontsize=40), "ااا بببب")
    canvas = FigureCanvasAgg(figure)
    canvas.draw()
    blots, _ = ndimage.label(np.asarray(canvas.buffer_rgba())[..., 0] < 128)
    boxes = sorted(ndimage.find_objects(blots), key=lambda box: box[1].start)
    shapes = [(rows.stop - rows.start, columns.stop - columns.start) for rows, columns in boxes]
    assert ["tall" if high > wide else "wide" for high, wide in shapes if max(high, wide) > 15] == [
        "wide",
        *["tall"] * 3,
    ]
