"""One building, drawn in FreeCAD in many ways, gives one answer."""

from dataclasses import replace

import pytest

from seisworkbench.cad.build import build
from seisworkbench.cad.read import read_document
from tests.support.ways import GRID, assert_alike, face_to_face, far_and_turned, outcome

STOREY = replace(GRID, heights=GRID.heights[:1]).sketch()


def boxes(sketch, doc):
    import FreeCAD

    made = []
    for solid in sketch.drawing().solids:
        low, high = solid.points.min(axis=0), solid.points.max(axis=0)
        made.append(box := doc.addObject("Part::Box", "Box"))
        box.Length, box.Width, box.Height = (high - low).tolist()
        box.Placement.Base = FreeCAD.Vector(*low.tolist())
    doc.recompute()
    return made


def centre_to_centre(doc):
    build(GRID.sketch(), doc)


def between_faces(doc):
    build(face_to_face(GRID), doc)


def untyped_boxes(doc):
    boxes(GRID.sketch(), doc)


def turned_and_far(doc):
    build(far_and_turned(GRID.sketch()), doc)


def link_array(doc):
    import FreeCAD

    storey = doc.addObject("App::Part", "Storey")
    storey.addObjects(boxes(STOREY, doc))
    storey.Placement.Base.x, storey.Visibility = -40000, False
    link = doc.addObject("App::Link", "Storeys")
    link.LinkedObject, link.ElementCount = storey, 3
    for n, element in enumerate(link.ElementList):
        element.Placement = FreeCAD.Placement(FreeCAD.Vector(0, 0, 3200 * n), FreeCAD.Rotation())
    doc.recompute()


def array_of_a_fusion(doc):
    import Draft
    import FreeCAD

    fusion = doc.addObject("Part::MultiFuse", "Fusion")
    fusion.Shapes = boxes(STOREY, doc)
    doc.recompute()
    Draft.make_ortho_array(fusion, v_z=FreeCAD.Vector(0, 0, 3200), n_x=1, n_y=1, n_z=3)
    doc.recompute()


def polyline_core(doc):
    import Arch
    import Draft
    import FreeCAD

    build(GRID.sketch().without(*GRID.sketch().names("wall")), doc)
    path = [FreeCAD.Vector(x, y, 0) for x, y in ((5000, 8625), (5000, 4500), (9000, 4500), (9000, 8625))]
    Arch.makeWall(Draft.make_wire(path), width=250, height=9600, align="Center")
    doc.recompute()


@pytest.fixture(scope="module")
def expected():
    return outcome(GRID.sketch().drawing())


@pytest.mark.parametrize(
    "draw",
    [centre_to_centre, between_faces, untyped_boxes, turned_and_far, link_array, array_of_a_fusion, polyline_core],
)
def test_weight_periods_and_verdict_do_not_depend_on_the_way_of_drawing(document, draw, expected):
    draw(document)
    assert_alike(outcome(read_document(document)), expected)
