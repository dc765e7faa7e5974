"""The bar bending schedule with a sketch of each shape, and the quantities."""

import math
from collections.abc import Iterator

import numpy as np

from seisworkbench.model.building import Point2
from seisworkbench.model.exhibits import Quantity
from seisworkbench.model.text import tr
from seisworkbench.output.bars.schedule import NOTES, diameters_table, quantities_table, schedule
from seisworkbench.output.bars.shapes import Shape
from seisworkbench.output.drawings.shapes import BARS
from seisworkbench.output.drawings.subject import Series, Subject, flagged
from seisworkbench.output.drawings.tables import Row, exhibit_views, table_views
from seisworkbench.output.drawings.view import View

_FIGURES = 2.0


def bending_sheets(subject: Subject) -> Iterator[Series]:
    results, words, sets = subject.results, subject.presenter, subject.bars
    if not any(result.element.material == "concrete" for result in results.elements):
        return
    sketches: dict[int, View] = {}
    rows = []
    for row in schedule(sets, by_storey=False):
        subject.breathe()
        shape = row.shape
        if row.number not in sketches:
            sketches[row.number] = _sketch(subject.view(), shape)
        count = (
            tr("{count}, {coupled} with couplers", count=row.count, coupled=row.couplers)
            if row.couplers
            else str(row.count)
        )
        figures = f"{shape.length:.0f}", count, f"{row.mass / words.size('kg'):.1f}"
        cells = flagged(row.mark, row.status), str(row.number), f"T{shape.diameter:g}", sketches[row.number], *figures
        rows.append(Row(cells, row.status))
    headings = (
        *(tr("Mark"), tr("Bar number"), tr("Diameter"), tr("Shape")),
        *(words.heading(Quantity(tr("Cut length"), "mm")), tr("Number of bars")),
        words.heading(Quantity(tr("Steel"), "kg")),
    )
    views = table_views(words, tr("Bar bending schedule"), headings, rows, widest=17)
    for table in (diameters_table(sets), quantities_table(results, sets)):
        views += exhibit_views(words, table)
    yield Series(tr("Bar bending schedule"), views, (tr("Shapes are not to scale."), *NOTES))


def _sketch(view: View, shape: Shape) -> View:
    legs = [f"{leg:.0f}" for leg in shape.dimensions]
    if shape.form in ("hoop", "ring"):
        _closed(view, shape, legs)
        return view
    if shape.form == "arc":
        view.line([(x, -((x / 8) ** 2)) for x in range(-12, 13, 2)], BARS)
        view.text(f"{legs[0]}, R{shape.radii[0]:.0f}", (0, 0), (0, 1.6), size=_FIGURES)
        return view
    points = _unfolded(shape)
    view.line(points, BARS)
    longest, middle = int(np.argmax(shape.dimensions)), sum(x for x, _ in points) / len(points)
    for index in sorted(range(len(legs)), key=lambda index: index != longest):
        (x0, y0), (x1, y1) = points[index : index + 2]
        at = (x0 + x1) / 2, (y0 + y1) / 2
        if abs(x1 - x0) > 2 * abs(y1 - y0) + 3.5:
            view.text(legs[index], at, (0, 1.6), (0, -1.6), size=_FIGURES)
        elif index not in (0, len(legs) - 1):
            view.text(legs[index], (at[0], min(y0, y1)), (0, -1.6), (0, 3.6), size=_FIGURES)
        elif at[0] < middle:
            view.text(legs[index], (min(x0, x1), at[1]), (-0.8, 0), align="right", size=_FIGURES)
        else:
            view.text(legs[index], (max(x0, x1), at[1]), (0.8, 0), align="left", size=_FIGURES)
    return view


def _unfolded(shape: Shape) -> list[Point2]:
    """In one plane, with the longest leg level, short legs lengthened and slight bends sharpened."""
    legs = np.diff(shape.corners, axis=0)
    turns = np.where(np.cross(legs[:-1], legs[1:])[:, 2] < -1e-6, -1, 1) * np.maximum(shape.angles, math.radians(20))
    headings, longest = np.cumsum([0.0, *turns]), int(np.argmax(shape.dimensions))
    points = [(0.0, 0.0)]
    for index, heading in enumerate((headings - headings[longest]).tolist()):
        level = abs(math.sin(heading)) < 0.1
        length = (24 if len(legs) < 4 else 13) if index == longest else 8 if level else 3.5
        points.append((points[-1][0] + length * math.cos(heading), points[-1][1] + length * math.sin(heading)))
    return points


def _closed(view: View, shape: Shape, legs: list[str]) -> None:
    if shape.form == "ring":
        view.circle((0, 0), 3, BARS)
        view.line([(-0.4, 1), (-2.1, 2.1), (-1, 0.4)], BARS)
        sides, width = f"Ø{legs[1]}", 3.0
    else:
        view.line([(-4, 1.4), (-5.2, 2.5), (6, 2.5), (6, -2.5), (-6, -2.5), (-6, 1.8), (-4.8, 0.6)], BARS)
        view.line([(-6, 1.8), (-6, 2.5), (-5.2, 2.5)], BARS)
        sides, width = (
            " × ".join(sorted(legs[1:3], key=float, reverse=True)) if len(legs) == 6 else " + ".join(legs[1:-1]),
            6.0,
        )
    view.text(sides, (width, 0), (1, 0), align="left", size=_FIGURES)
    view.text(legs[0], (-width, 1), (-0.8, 0), align="right", size=_FIGURES)
