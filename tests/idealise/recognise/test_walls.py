import math
from dataclasses import replace

import numpy as np
import pytest

from seisworkbench.model.building import Opening, Section
from seisworkbench.model.sketch import Prism, Sketch, beam, column, wall
from seisworkbench.model.solids import Drawing, Solid
from tests.support.reading import BEAM, COLUMN, CONCRETE, kinds, parts_of, read, sound, weight
from tests.support.sketches import BOOK, book, c_core, frame, wall_with_doors


def plan(outline, holes=(), role="wall"):
    return Sketch((Prism(name="W", role=role, outline=outline, holes=holes, length=3000, origin=(0, 0, 0)),))


def lines(building):
    return {(leg.start, leg.end, leg.thickness) for leg in building.walls}


def arc(radius, degrees):
    return tuple((radius * math.cos(a), radius * math.sin(a)) for a in np.radians(degrees))


def test_the_book_example_weighs_what_the_book_says():
    building = sound(book())
    area = 14.7 * 17.2
    assert sum(leg.weight for leg in building.walls) == pytest.approx((3 * 712.8 + 910.8) * 1e3)
    others = weight(building) - sum(leg.weight for leg in building.walls)
    assert others / 4e3 / area + BOOK.settings["loads"]["finishes_kPa"] == pytest.approx(14.45, abs=0.01)


def test_the_legs_of_a_core_meet_on_their_centre_lines():
    building = sound(c_core(1))
    assert lines(building) == {
        ((4000, 4000), (8000, 4000), 250),
        ((4000, 4000), (4000, 8125), 250),
        ((8000, 4000), (8000, 8125), 250),
    }
    assert building["Wall2_1"].extensions == (125, 125)
    assert sum(leg.weight for leg in building.walls) == pytest.approx(12250 * 250 * 3200 * CONCRETE)


@pytest.mark.parametrize("role", ["wall", ""])
def test_one_solid_may_hold_legs_of_different_thickness(role):
    tee = ((0, 0), (5000, 0), (5000, 200), (2650, 200), (2650, 3000), (2350, 3000), (2350, 200), (0, 200))
    building = sound(plan(tee, role=role))
    assert lines(building) == {((0, 100), (5000, 100), 200), ((2500, 100), (2500, 3000), 300)}
    assert weight(building) == pytest.approx((5000 * 200 + 2800 * 300) * 3000 * CONCRETE)


def test_a_closed_lift_shaft_is_four_walls_and_not_a_column():
    outer, inner = ((0, 0), (1900, 0), (1900, 1900), (0, 1900)), ((200, 200), (1700, 200), (1700, 1700), (200, 1700))
    assert [leg.length for leg in sound(plan(outer, (inner,), role="")).walls] == [1700] * 4


@pytest.mark.parametrize("closed", [False, True])
def test_a_curved_wall_is_a_chain_of_legs(closed):
    outer, inner = (
        arc(r, np.linspace(0, 360 if closed else 90, n, endpoint=not closed)) for r, n in ((4100, 70), (3900, 61))
    )
    building = sound(plan(outer, (inner,)) if closed else plan(outer + inner[::-1]))
    ends = [end for leg in building.walls for end in (leg.start, leg.end)]
    assert len(set(ends)) == len(building.walls) + (not closed)
    assert [math.hypot(*end) for end in ends] == pytest.approx([4000] * len(ends), abs=10)
    assert weight(building) == pytest.approx(math.pi * (8000 if closed else 2000) * 200 * 3000 * CONCRETE, rel=0.01)


def test_doors_become_openings():
    leg = sound(wall_with_doors(2))["Wall1_2"]
    assert leg.openings == (Opening(3525, 4725, 3200, 5400),)
    assert leg.weight == pytest.approx((8250 * 3200 - 1200 * 2200) * 250 * CONCRETE)


def test_piers_and_a_lintel_drawn_apart_are_one_wall():
    pieces = (("P1", 0, 2000, 0), ("P2", 3000, 4500, 0), ("Lintel", 2000, 3000, 2100))
    building = sound(Sketch(tuple(wall(name, (a, 0), (b, 0), z, 3000, 200) for name, a, b, z in pieces)))
    (leg,) = building.walls
    assert (leg.object, set(leg.also), leg.openings) == ("P1", {"P2", "Lintel"}, (Opening(2000, 3000, 0, 2100),))


def test_a_wall_between_columns_reaches_their_axes_and_takes_in_the_beam_over_it():
    building = sound(frame(1, 1, 1).plus(wall("W", (250, 0), (4750, 0), 0, 2600, 200)))
    leg = building["W"]
    assert (leg.start, leg.end, leg.top, leg.also) == ((0, 0), (5000, 0), 3200, ("Beam_A1_B1_1",))
    assert weight(building) - weight(sound(frame(1, 1, 1))) == pytest.approx(4500 * 2600 * 200 * CONCRETE)


def test_a_beam_along_a_wall_starts_at_its_end():
    prisms = wall("W", (0, 0), (3000, 0), 0, 3000, 300), column("C", (7000, 0), 0, 3000, COLUMN)
    girder = sound(Sketch((*prisms, beam("G", (0, 0), (7000, 0), 3000, BEAM))))["G"]
    assert (girder.start, girder.faces) == ((3000, 0, 3000), (0, 200))


def test_a_wall_may_stand_on_a_beam_but_not_on_a_slab_alone():
    on_beam, on_slab = (frame(1, 1, 2).plus(wall("W", (1000, y), (4000, y), 3200, 6400, 200)) for y in (0, 2500))
    assert sound(on_beam)["W"].storey == 2
    (problem,) = read(on_slab).problems
    assert problem.objects == ("W",)
    assert "Only a slab" in str(problem.message)


@pytest.mark.parametrize("material", ["Bricks", "Concrete block", "بلوك إسمنتي", "Natural_stone"])
def test_masonry_is_weight_on_each_floor(material):
    infill = replace(wall("M", (250, 0), (4750, 0), 0, 6400, 200), material=material)
    building = sound(frame(1, 1, 2).plus(infill))
    assert [(body.kind, body.storey) for body in parts_of(building, "M")] == [("masonry", 1), ("masonry", 2)]
    assert building["M.S1"].weight == pytest.approx(4500 * 2600 * 200 * 18e-6)
    assert not building.walls


def test_a_wall_of_no_known_material_is_never_a_shear_wall_silently():
    sketch = frame(1, 1, 1).plus(replace(wall("W", (250, 0), (4750, 0), 0, 2600, 200), material=""))
    (warning,) = sound(sketch).warnings
    assert warning.objects == ("W",)
    assert "masonry" in str(warning.message)
    for role in ("wall", "masonry"):
        building = sound(sketch, objects={"W": {"role": role}})
        assert (building["W"].kind, building.warnings) == (role, ())


def test_a_thin_wall_of_no_known_material_is_masonry_and_says_so():
    building = sound(frame(1, 1, 1).plus(replace(wall("W", (500, 900), (4000, 900), 0, 3050, 100), material="")))
    assert (building["W"].kind, building.warnings[0].objects) == ("masonry", ("W",))


def test_a_concrete_parapet_is_reported_and_the_top_of_a_wall_is_weighed_with_it():
    base = frame(1, 1, 1)
    building = sound(
        base.plus(
            wall("P", (0, 5000), (5000, 5000), 3200, 4200, 150), wall("W", (1000, 2000), (4000, 2000), 0, 4200, 200)
        )
    )
    assert (building.levels, building["P"].kind) == ((0, 3200), "other")
    assert building["W"].weight == pytest.approx(3000 * 4200 * 200 * CONCRETE)


def test_a_blade_is_a_column_up_to_four_times_its_thickness():
    blades = (
        column(name, (x, 0), 0, 3000, Section.rectangle(b, 300)) for name, x, b in (("A", 0, 1200), ("B", 5000, 1300))
    )
    building = sound(Sketch(tuple(replace(blade, role="") for blade in blades)))
    assert (building["A"].kind, building["B"].kind) == ("column", "wall")


def test_faces_become_a_wall_and_a_floor_once_they_have_a_thickness():
    def face(name, *points):
        return Solid(object=name, label=name, points=np.array(points, float), faces=(((0, 1, 2, 3),),), closed=False)

    cells = [(x, z) for x in (0, 2500) for z in (0, 1600)]
    faces = [face(f"W{x}{z}", (x, 0, z), (x + 2500, 0, z), (x + 2500, 0, z + 1600), (x, 0, z + 1600)) for x, z in cells]
    faces += [
        face(f"F{x}", (x, 0, 3200), (x, 5000, 3200), (x + 2500, 5000, 3200), (x + 2500, 0, 3200)) for x in (0, 2500)
    ]
    drawing = Drawing((*frame(1, 1, 1, slab_thickness=0).drawing().solids, *faces))
    assert len(read(drawing).problems[0].objects) == 6
    building = sound(drawing, objects={"W*": {"thickness_mm": 200, "role": "wall"}, "F*": {"thickness_mm": 150}})
    assert kinds(building) == {"wall": 1, "column": 4, "beam": 3, "slab": 1}
    assert weight(building) == pytest.approx(
        weight(sound(frame(1, 1, 1).plus(wall("W", (0, 0), (5000, 0), 0, 3200, 200))))
    )


def test_a_timber_wall_is_neither_a_shear_wall_nor_passed_over():
    building = sound(frame(1, 1, 1).plus(replace(wall("W", (250, 0), (4750, 0), 0, 2600, 200), material="Timber")))
    assert (building["W"].kind, building.walls) == ("other", ())
