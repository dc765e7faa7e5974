"""Tanks in real documents."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from seisworkbench.cad import store
from seisworkbench.cad.examples import build_example
from seisworkbench.cad.read import read_document
from seisworkbench.cad.tanks import draw_tank, layout_of
from seisworkbench.calculations import calculate
from seisworkbench.codes.syria.tanks.sections import DEPTH, SHEAR
from seisworkbench.idealise.recognise import recognise
from seisworkbench.model.tank_sketch import TankLayout
from seisworkbench.model.tanks import tanks_of
from seisworkbench.pipeline import check
from tests.support.sketches import settings


def read(document):
    building = recognise(read_document(document), settings())
    assert not building.problems
    return building


@pytest.mark.parametrize("base", ["fixed", "hinged", "sliding"])
def test_example_6_1_from_a_document_gives_the_calculator_s_results(document, base):
    case = Path(__file__).parents[1] / "cases" / f"circular-tank--example-6-1-{base}.json"
    given = json.loads(case.read_text("utf-8"))["input"]
    build_example("ground-tank", document)
    own = {key: value for key, value in given.items() if key.endswith("_bars") or key.startswith(("cover", "base"))}
    data = store.settings_with(document, {"objects": {"Tank": {"tank": own}}})
    (tank,) = check(read_document(document), settings(data)).elements
    expected = {}
    for each in calculate("circular-tank", given).checks:
        expected[each.rule] = max(expected.get(each.rule, 0), each.ratio)
    found = {each.rule: each.ratio for each in tank.checks}
    if shear := expected.pop(SHEAR, None):
        # The whole check takes the depth to the deeper of the two faces' bars.
        assert shear * 0.999 < found[SHEAR] < 1.04 * shear
    if depth := expected.pop(DEPTH, None):
        # It also searches every height, where the calculation takes that of the largest moment.
        assert depth * 0.999 < found[DEPTH] < 1.02 * depth
    for rule, ratio in expected.items():
        # The whole check also chooses bars that were not given, and puts the floor's mesh under the same rules.
        assert found[rule] == pytest.approx(ratio, rel=0.002) or ("As" in rule.capacity and ratio < found[rule] <= 1)
    (hoop,) = (plot for plot in tank.exhibits if getattr(plot, "key", "") == "tank-T")
    assert hoop.series[0].x.max() == pytest.approx(calculate("circular-tank", given).values["hoop_max_kN_per_m"])


def test_a_drawn_tank_is_read_back_and_can_be_changed(document):
    layout = TankLayout(shape="rectangular", thickness_top_mm=150, roof_mm=120, x_m=3, support="frame")
    tank = draw_tank(document, layout)
    assert tank.Shape.isValid()
    assert layout_of(tank) == layout
    assert tanks_of(read(document))[0].vessel == replace(layout.vessel, origin=(3000, 0, 12300))
    smaller = replace(layout, shape="circular", support="shaft", support_height_m=4)
    assert draw_tank(document, smaller, tank) is tank
    building = read(document)
    assert (len(building.members), len(building.walls)) == (0, 4)
    assert tanks_of(building)[0].vessel == replace(smaller.vessel, origin=(3000, 0, 4300))


def test_a_fused_floor_and_tube_are_a_tank(document, freecad):
    import Part

    floor, wall = (document.addObject("Part::Feature", name) for name in ("Floor", "Tube"))
    floor.Shape = Part.makeCylinder(4500, 300)
    wall.Shape = Part.makeCylinder(4250, 3000).cut(Part.makeCylinder(4000, 3000))
    wall.Placement.Base = freecad.Vector(0, 0, 300)
    document.addObject("Part::MultiFuse", "Fusion").Shapes = [floor, wall]
    document.recompute()
    (tank,) = tanks_of(read(document))
    assert (tank.vessel.length, tank.vessel.t_base, tank.vessel.toe, tank.vessel.H) == (8000, 250, 250, 3000)
