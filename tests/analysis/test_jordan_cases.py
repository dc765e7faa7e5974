"""The buildings of the Jordanian cases, drawn, give the figures of the single calculations."""

from dataclasses import replace
from itertools import accumulate, pairwise

import numpy as np
import pytest

from seisworkbench.analysis.run import analyse
from seisworkbench.cad.build import build
from seisworkbench.cad.read import read_document
from seisworkbench.calculations import calculate
from seisworkbench.codes.jordan import parts, simplified
from seisworkbench.idealise.recognise import recognise
from seisworkbench.model.building import Opening, Section
from seisworkbench.model.results import Findings
from seisworkbench.model.sketch import Grid, GridWall, Prism, Sketch, column, rectangle, slab, wall
from seisworkbench.model.units import KN, KNM, M
from tests.support.analysed import Analysed, analysed
from tests.support.jordan import SETTINGS, case, governing, system
from tests.support.sketches import frame, settings

SIDE = 6.0
WALLS = tuple(GridWall(a, b, 250) for a, b in pairwise([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]))


def site_of(given):
    site = {name: given[name] for name in ("zone", "soil")}
    return {"site": site, "importance": given.get("importance", "ordinary")}


def drawn(given):
    """A weightless box or frame, whose floors weigh what the case says."""
    name = np.atleast_1d(given["system"])[0].item()
    heights = tuple(storey["height_m"] * M for storey in given["storeys"])
    walls = () if "moment" in name else WALLS
    sketch = Grid(x_spans=(SIDE * M,), y_spans=(SIDE * M,), heights=heights, walls=walls).sketch()
    objects = {"*": {"unit_weight_kN_per_m3": 0.001}}
    for n, storey in enumerate(given["storeys"], 1):
        stored = storey.get("storage_live_kN", 0) / SIDE**2
        loads = [{"area_kPa": storey["weight_kN"] / SIDE**2}]
        objects[f"Slab_{n}"] = {"finishes_kPa": 0, "loads": loads}
        objects[f"Slab_{n}"] |= {"use": "warehouse", "live_kPa": stored} if stored else {}
    if "stone" in name:
        objects["Wall*"] = {"material": "stone-concrete"}
    return sketch, {**site_of(given), "system": system(name), "objects": objects}


def assert_figures(run, expected):
    along_x, basis = run.response.directions[0], run.demands.basis
    got = {
        "W_kN": run.response.weight / KN,
        "T_s": along_x.T,
        "V_kN": along_x.base_shear / KN,
        "R": basis.R,
        "Ev_factor": basis.vertical_factor,
        "storey_shears_kN": [storey.shears[0] / KN for storey in run.response.storeys],
        "diaphragm_forces_kN": [floor.forces[0] / KN for floor in run.demands.floors],
    }
    for name, value in got.items():
        assert value == pytest.approx(expected[name], rel=0.002), name


@pytest.mark.parametrize("name", ["frame-drift-fails", "hospital-torsion", "ordinary-frame-not-permitted"])
def test_static_case(name):
    found = case(f"seismic-static--jordan-{name}")
    sketch, changes = drawn(found["input"])
    if name == "frame-drift-fails":
        # Its tall ground storey must not be soft.
        changes["objects"]["Column_*_1"] = {"stiffness": 1.0}
    run = analysed(sketch, SETTINGS, **changes)
    assert_figures(run, found["expected"])
    assert (governing(run, simplified.PERMITTED).status == "pass") == found["expected"]["system_permitted"]
    if name == "frame-drift-fails":
        assert governing(run, simplified.DRIFT).status == "fail"


def test_stone_house_through_a_real_document(document):
    found = case("seismic-static--jordan-stone-4-storey")
    sketch, changes = drawn(found["input"])
    build(sketch, document)
    given, findings = settings(SETTINGS, **changes), Findings()
    building = recognise(read_document(document), given)
    assert {each.material for each in building.walls} == {"stone-concrete"}
    assert_figures(Analysed(building, analyse(building, given, findings), findings), found["expected"])


def test_zone_3_case_takes_the_general_method():
    found = case("seismic-static--jordan-zone-3-out-of-scope")
    run = analysed((made := drawn(found["input"]))[0], SETTINGS, **made[1])
    # On the plateau, the two methods agree on V; Ev is the general method's.
    assert run.response.directions[0].base_shear / KN == pytest.approx(found["expected"]["V_kN"], rel=0.002)
    assert run.demands.basis.vertical_factor == pytest.approx(0.15)


def house(given):
    """Each wall of the case stands alone between two columns, whose widths are in its length."""
    area, prisms = given["storeys"][0]["area_m2"] * M**2, []
    side, levels = area**0.5, list(accumulate((storey["height_m"] * M for storey in given["storeys"]), initial=0.0))
    for n, (z0, z1) in enumerate(pairwise(levels), 1):
        prisms.append(slab(f"Slab_{n}", rectangle(0, 0, side, side), z1, 150))
        for k, each in enumerate(given["walls"]):
            own, L = [w for w in given["walls"][:k] if w["direction"] == each["direction"]], each["length_m"] * M
            across = 200 + len(own) * 900
            ends = [(side - 200 - s, across) for s in (L, 0)]
            if each["direction"] == "y":
                ends = [(y, x) for x, y in ends]
            holes = [
                Opening(L / 2 - o["width_m"] * 500, L / 2 + o["width_m"] * 500, 1000, 1000 + o["height_m"] * M)
                for o in each.get("openings", ())
            ]
            prisms.append(wall(f"Wall{k}_{n}", *ends, z0, z1, 200, holes))
    return Sketch(tuple(prisms))


@pytest.mark.parametrize("name", ["three-storey-exempt", "dowels-and-height-fail", "windows-fail"])
def test_solid_walls_are_measured(name):
    found = case(f"housing-exemption--{name}")
    given, expected = found["input"], found["expected"]
    declared = {
        key: given[key] for key in ("residential", "wall_construction_ok", "dowels", "core_bars") if key in given
    }
    changes = {**site_of(given), "system": system("ordinary-shear-wall"), "analysis": {"housing": declared}}
    run = analysed(house(given), SETTINGS, **changes)
    lengths = [value / M for row in run.exhibit("housing-lengths").rows for value in row[1:3]]
    required = expected["required_length_m"]
    assert lengths == pytest.approx(
        [required, expected["solid_length_x_m"], required, expected["solid_length_y_m"]], 0.002
    )
    met = {str(row[0]): str(row[1]) == "Yes" for row in run.exhibit("housing-conditions").rows}
    assert [each for text, each in met.items() if "Dowels" in text] == [expected["dowels_ok"]]


def test_a_window_spoils_only_its_own_bay():
    sides = (GridWall((0, 1), (2, 1)), GridWall((0, 0), (0, 1)), GridWall((2, 0), (2, 1)))
    front = wall("Front", (0, 0), (8000, 0), 0, 3200, 200, [Opening(1000, 2200, 1000, 2200)])
    sketch = frame(2, 1, 1, span=4000.0, walls=sides).without("Column_B1_1", "Beam_A1_B1_1", "Beam_B1_C1_1").plus(front)
    post = column("Post", (4000, 0), 0, 3200, Section.rectangle(300, 300))
    solid = [
        analysed(each, SETTINGS, system=system("ordinary-shear-wall")).exhibit("housing-lengths").rows[0][2]
        for each in (sketch, sketch.plus(post))
    ]
    assert solid == pytest.approx([8200, 8200 + 4100], abs=1)


@pytest.mark.parametrize("name", ["roof-tank", "generator-anchors-fail"])
def test_part_on_the_roof(name):
    found = case(f"component-force--{name}")
    given, expected = found["input"], found["expected"]
    box = Prism(name="Box", role="", outline=rectangle(1000, 1000, 2000, 2000), length=1000, origin=(0, 0, 3200))
    part = {"kind": "equipment", **{key: given[key] for key in ("weight_kN", "centroid_height_m", "capacity_kN")}}
    bare, run = (
        analysed(frame(1, 1, 1).plus(*more), SETTINGS, **site_of(given), objects={p.name: {"part": part} for p in more})
        for more in ((), (box,))
    )
    (*_, Fp, overturning), check = run.exhibit("parts").rows[0], governing(run, parts.ANCHORAGE)
    assert (Fp / KN, overturning / KNM) == pytest.approx((expected["Fp_kN"], expected["overturning_kNm"]))
    assert (check.ratio, check.status == "pass") == (pytest.approx(expected["anchorage_ratio"]), expected["ok"])
    assert (run.response.weight - bare.response.weight) / KN == pytest.approx(given["weight_kN"])


def test_cladding_is_weighed_as_drawn_and_needs_its_fixings():
    found = case("component-force--hospital-cladding")
    panel = replace(wall("Facade", (500, 0), (4500, 0), 3200, 4200, 40), material="")
    objects = {"Facade": {"part": {"kind": "cladding"}, "unit_weight_kN_per_m3": 20}}
    run = analysed(frame(1, 1, 1).plus(panel), SETTINGS, **site_of(found["input"]), objects=objects)
    pressure = calculate("component-force", found["input"]).values["pressure_kPa"]
    assert run.exhibit("parts").rows[0][3] / KN == pytest.approx(4 * pressure, rel=0.002)
    assert governing(run, parts.ANCHORAGE).status == "not-checked"
