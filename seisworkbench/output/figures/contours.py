"""Soil pressures and moments on the foundations."""

from collections.abc import Sequence

from seisworkbench.model.building import Building
from seisworkbench.model.exhibits import Contours
from seisworkbench.output.contours import COLOURS, bands, peak_of
from seisworkbench.output.figures.figure import Figure, Note, Stroke, skeleton
from seisworkbench.output.presenter import Presenter


def contour_figure(building: Building, fields: Sequence[Contours], words: Presenter) -> Figure:
    """Under the lowest storey, with the largest value of each foundation."""
    quantity = fields[0].quantity
    strokes = [Stroke("faces", swatch, rectangles, 0.0) for swatch, rectangles in bands(fields, words)]
    peaks = sorted(((*peak_of(field), field.z) for field in fields), key=lambda peak: -peak[1])
    notes = [Note((at.real, at.imag, z), words.value(value, quantity.unit), COLOURS[-1]) for at, value, z in peaks]
    lowest = {element.id for element in building if element.storey == 1}
    return Figure(quantity.title, [*strokes, *skeleton(building, lowest)], notes)
