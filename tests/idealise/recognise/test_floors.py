from dataclasses import replace

import pytest

from seisworkbench.model.building import Section
from seisworkbench.model.sketch import Prism, bar, column, rectangle, slab
from tests.support.reading import COLUMN, CONCRETE, kinds, read, sound, weight
from tests.support.sketches import c_core, frame


def pad(name, x, y, top, role=""):
    return replace(slab(name, rectangle(x - 900, y - 900, x + 900, y + 900), top, 500), role=role)


def test_a_slab_keeps_its_opening_but_not_the_holes_that_columns_pass_through():
    holes = [rectangle(1000, 1000, 3000, 2000), rectangle(4750, 4750, 5250, 5250)]
    building = sound(frame(2, 2, 1, slab_thickness=0).plus(slab("S", rectangle(0, 0, 10000, 10000), 3200, 150, holes)))
    assert [set(hole) for hole in building["S"].holes] == [set(holes[0])]


@pytest.mark.parametrize("notch", [0, 100])
def test_panels_drawn_between_beams_make_one_floor(notch):
    def panel(x, y):
        x0, y0, x1, y1, n = x + 150, y + 150, x + 4850, y + 4850, notch
        half = [(x0, y0 + n), (x0 + n, y0 + n), (x0 + n, y0), (x1 - n, y0), (x1 - n, y0 + n), (x1, y0 + n)]
        return tuple(dict.fromkeys(half + [(x0 + x1 - a, y0 + y1 - b) for a, b in half]))

    panels = (slab(f"S{x}{y}", panel(x, y), 3200, 150) for x in (0, 5000) for y in (0, 5000))
    building = sound(frame(2, 2, 1, slab_thickness=0).plus(*panels))
    (floor,) = building.slabs
    assert (set(floor.outline), floor.holes, len(floor.also)) == (set(rectangle(-150, -150, 10150, 10150)), (), 3)
    assert weight(building) == pytest.approx(weight(sound(frame(2, 2, 1, overhang=150))))


def test_a_balcony_that_overlaps_the_floor_is_not_counted_twice():
    building = sound(frame(1, 1, 1).plus(slab("Balcony", rectangle(1000, -1500, 4000, 500), 3200, 120)))
    assert set(building["Balcony"].outline) == set(rectangle(1000, -1500, 4000, 0))


@pytest.mark.parametrize(("top", "thickness"), [(3050, 100), (3230, 30)], ids=["drop panel", "finish"])
def test_what_lies_on_or_under_a_slab_adds_only_its_weight(top, thickness):
    base = frame(1, 1, 1)
    building = sound(base.plus(slab("Extra", rectangle(1000, 1000, 3000, 3000), top, thickness)))
    assert (building.levels, building["Slab_1"].also) == ((0, 3200), ("Extra",))
    assert weight(building) - weight(sound(base)) == pytest.approx(2000**2 * thickness * CONCRETE)


def test_a_sunken_slab_is_analysed_with_its_floor():
    building = sound(frame(1, 1, 1).plus(slab("Low", rectangle(1000, -1500, 4000, 0), 3000, 150)))
    assert (building.levels, building["Low"].level) == ((0, 3200), 3200)


def test_landings_stairs_and_shapes_that_are_not_understood_are_reported():
    landing = slab("Landing", rectangle(0, 0, 2400, 1200), 1600, 150)
    flight = bar("Flight", (0, 2000, 0), (4000, 2000, 1600), Section.rectangle(2400, 150), role="")
    building = sound(frame(2, 2, 1).plus(landing, flight))
    assert building.levels == (0, 3200)
    assert {body.object: body.kind for body in building.bodies if body.reason} == {
        "Landing": "other",
        "Flight": "other",
    }
    assert building["Flight"].weight == pytest.approx(2400 * 150 * flight.length * CONCRETE, rel=1e-4)


@pytest.mark.parametrize("top", [0, 500], ids=["standing on it", "drawn down into it"])
def test_the_base_is_the_top_of_a_raft(top):
    building = sound(frame(2, 2, 1).plus(slab("Raft", rectangle(-500, -500, 10500, 10500), top, 500)))
    assert (building.levels, building["Column_A1_1"].start[2]) == ((top, 3200), top)
    assert (building["Raft"].kind, building["Raft"].storey) == ("raft", 0)


def test_a_column_on_a_higher_footing_is_supported_there():
    short = column("Short", (5000, 0), 1000, 3200, COLUMN)
    sketch = frame(1, 1, 1).without("Column_B1_1").plus(short, pad("Low", 0, 0, 0))
    assert read(sketch).problems[0].objects == ("Short",)
    building = sound(sketch.plus(pad("High", 5000, 0, 1000)))
    assert (building.levels, kinds(building)["footing"], building["Short"].assigned.support) == ((0, 3200), 2, "fixed")
    assert sound(sketch, objects={"Short": {"support": "pinned"}})["Short"].assigned.support == "pinned"


def test_what_lies_under_a_given_base_is_still_reported():
    building = sound(frame(1, 1, 2).moved((0, 0, -3200)), geometry={"base_level_m": 0})
    assert building.levels == (0, 3200)
    assert len(building.bodies) == 9
    assert "masonry" not in kinds(building)


def test_an_assigned_tank_is_a_body():
    tank = Prism(name="T", role="", outline=rectangle(0, 0, 2000, 2000), length=1500, origin=(1000, 1000, 3200))
    assert sound(frame(1, 1, 1).plus(tank), objects={"T": {"role": "tank"}})["T"].kind == "tank"


@pytest.mark.parametrize("fall", [0.01, 0.03])
def test_a_roof_laid_to_falls_is_a_level_slab(fall):
    roof = bar(
        "Roof", (0, 2500, 3125 - 2500 * fall), (5000, 2500, 3125 + 2500 * fall), Section.rectangle(5000, 150), ""
    )
    building = sound(frame(1, 1, 1, slab_thickness=0).plus(roof))
    assert (building["Roof"].level, building["Roof"].thickness) == pytest.approx((3200, 150), abs=0.2)


def test_a_slab_of_hollow_blocks_is_a_floor_and_not_mere_weight():
    ribbed = replace(slab("S", rectangle(0, 0, 5000, 5000), 3200, 300), role="", material="Hollow block")
    assert sound(frame(1, 1, 1, slab_thickness=0).plus(ribbed))["S"].kind == "slab"


def test_a_lift_pit_does_not_lower_the_base():
    core = c_core(1)
    deeper = (replace(p, origin=(*p.origin[:2], -1500), length=4700) for p in core.prisms if p.role == "wall")
    building = sound(core.without(*core.names("wall")).plus(*deeper))
    assert (building.levels, {leg.bottom for leg in building.walls}) == ((0, 3200), {0})
