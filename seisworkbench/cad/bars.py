"""The bars as objects of the document, in a group of their own."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import FreeCAD
import numpy as np
import Part as _Part

from seisworkbench.cad import store
from seisworkbench.model.building import Axes
from seisworkbench.model.checks import Status
from seisworkbench.model.notices import Progress, no_progress
from seisworkbench.model.results import ElementResult
from seisworkbench.model.text import Text, some, tr
from seisworkbench.model.units import Floats
from seisworkbench.output.bars import PLACING
from seisworkbench.output.bars.schedule import ROLES, statuses
from seisworkbench.output.bars.sets import BarSet
from seisworkbench.output.bars.shapes import Shape
from seisworkbench.output.palette import GREY, RED, rgb
from seisworkbench.output.presenter import STATUSES, Presenter

Part: Any = _Part
#: With more bars than this as solids, FreeCAD's 3D view is slow to turn.
MOST_SOLIDS = 15_000
NO_BARS = tr("None of these elements has designed bars.")
_BARS = tr("Bars")
_LONG_BARS, _LINKS = "#1f4e9c", "#e69f00"


@dataclass(frozen=True)
class Bundle:
    """What becomes one object: the long bars, or the hoops and ties, of one mark in one storey."""

    storey: int
    mark: str
    is_links: bool
    status: Status


def bundles(
    sets: Sequence[BarSet], axes: Axes, as_solids: bool | None = None, progress: Progress = no_progress
) -> dict[Bundle, Any]:
    """Their shapes, which touch no document yet. Unless told which, they are solids if few, and else centre lines."""
    if as_solids is None:
        as_solids = sum(bars.count for bars in sets) <= MOST_SOLIDS
    make, status_of = cache(_solid if as_solids else _line), statuses(sets)
    parts: dict[Bundle, list[Any]] = defaultdict(list)
    for done, bars in enumerate(sets):
        progress(done / len(sets), PLACING)
        mark, is_links = bars.result.mark or bars.result.element.label, bars.role in ("hoop", "tie")
        bundle = Bundle(bars.result.element.storey, mark, is_links, status_of[bars])
        parts[bundle] += _copies(make(bars.shape), bars, axes)
    return {bundle: Part.Compound(shapes) for bundle, shapes in parts.items()}


def draw_bars(doc: Any, shapes: dict[Bundle, Any], words: Presenter, progress: Progress = no_progress) -> None:
    """In place of any drawn before. It belongs inside an undo step."""
    store.remove_bars(doc)
    group = store.own_object(doc, "App::DocumentObjectGroup", store.BAR_GROUP)
    group.Label = words.text(tr("Reinforcement"))
    by_storey = defaultdict(list)
    for done, bundle in enumerate(sorted(shapes, key=lambda one: (one.storey, one.mark[0], len(one.mark), one.mark))):
        progress(done / len(shapes), PLACING)
        by_storey[bundle.storey].append(_feature(doc, bundle, shapes[bundle], words))
    storeys = [store.own_object(doc, "App::DocumentObjectGroup", store.BAR_GROUP) for _ in by_storey]
    for storey, (number, features) in zip(storeys, by_storey.items(), strict=True):
        storey.Label, storey.Group = words.text(tr("Storey {number}", number=number)), features
    group.Group = storeys
    for made in (*storeys, group):
        made.purgeTouched()


def left_out(results: Iterable[ElementResult]) -> Text | None:
    """Names the concrete elements that get no bars. Slabs never do."""
    bare = [one.element for one in results if one.bars is None and one.element.material == "concrete"]
    names = [element.label for element in bare if element.kind != "slab"]
    return tr("These elements have no designed bars: {names}.", names=some(names)) if names else None


def _feature(doc: Any, bundle: Bundle, shape: Any, words: Presenter) -> Any:
    made = store.own_object(doc, "Part::Feature", store.BARS)
    label = f"{bundle.mark}/{bundle.storey} {words.text(ROLES['hoop'] if bundle.is_links else _BARS)}"
    made.Label = label if bundle.status == "pass" else f"{words.text(STATUSES[bundle.status])}: {label}"
    colour = rgb({"fail": RED, "not-checked": GREY}.get(bundle.status, _LINKS if bundle.is_links else _LONG_BARS))
    store.add_hidden(made, "App::PropertyColor", store.COLOUR, colour)
    if view := made.ViewObject:
        view.ShapeColor = view.LineColor = view.PointColor = colour
        view.LineWidth, view.PointSize = 1 if bundle.is_links else 2, 1
        view.AngularDeflection = 90
        view.DisplayMode = "Shaded" if shape.Solids else "Wireframe"
    made.Shape = shape
    made.purgeTouched()
    return made


def _copies(shape: Any, bars: BarSet, axes: Axes) -> list[Any]:
    """They share its geometry, which keeps the file small."""
    matrix = np.eye(4)
    matrix[:3, :3] = Axes(angle=axes.angle).to_document(bars.axes).T
    turn, copies = FreeCAD.Placement(FreeCAD.Matrix(*matrix.flat)).Rotation, []
    for origin in axes.to_document(bars.origins):
        shape.Placement = FreeCAD.Placement(FreeCAD.Vector(*origin), turn)
        copies.append(Part.Shape(shape))
    return copies


def _vectors(points: Floats) -> list[Any]:
    return [FreeCAD.Vector(*point) for point in points]


def _line(shape: Shape) -> Any:
    """One edge, since the 3D view pays for each."""
    curve = Part.BSplineCurve()
    curve.buildFromPoles(_vectors(shape.curve), False, 1)
    return curve.toShape()


def _solid(shape: Shape) -> Any:
    edges = []
    for n, (start, end) in enumerate(shape.straights):
        if np.linalg.norm(end - start) > 1e-5:
            edges.append(Part.makeLine(*_vectors(np.array([start, end]))))
        if n < len(shape.angles):
            edges.append(Part.Arc(*_vectors(shape.on_bend(n, np.array([0.0, 0.5, 1.0])))).toShape())
    circle = Part.makeCircle(shape.diameter / 2, FreeCAD.Vector(), FreeCAD.Vector(1, 0, 0))
    return Part.Wire(edges).makePipe(Part.Face(Part.Wire(circle)))
