import math
from dataclasses import replace

import numpy as np
import pytest

from seisworkbench.model.building import Section
from seisworkbench.model.sketch import Sketch, bar, beam, column, rectangle, slab
from tests.support.reading import BEAM, COLUMN, CONCRETE, i_section, kinds, parts_of, read, sound, weight
from tests.support.sketches import frame

PORTAL = Sketch((column("A", (0, 0), 0, 3000, COLUMN), column("B", (6000, 0), 0, 3000, COLUMN)))


def test_shared_concrete_is_weighed_once():
    building = sound(frame(1, 1, 1, overhang=250))
    columns, plate = 4 * 500**2 * 3050, 5500**2 * 150
    assert weight(building) == pytest.approx((columns + plate + 4 * 4500 * 300 * 450) * CONCRETE)


def test_a_regular_frame_has_its_storeys_joints_and_faces():
    building = sound(frame(2, 2, 3))
    assert building.levels == (0, 3200, 6400, 9600)
    assert kinds(building) == {"column": 27, "beam": 36, "slab": 3}
    assert len(building.joints) == 36
    girder, post = building["Beam_A1_B1_2"], building["Column_B1_2"]
    assert (girder.storey, girder.faces, girder.shift, girder.slab_thickness) == (2, (250, 250), (0, 0, -300), 150)
    assert (post.storey, post.faces, post.joints[-1]) == (2, (0, 600), girder.joints[-1])


@pytest.mark.parametrize("short", [-200, 0, 200, 240])
def test_a_beam_reaches_the_axis_of_the_column_that_it_overlaps_touches_or_nearly_touches(short):
    girder = sound(PORTAL.plus(beam("G", (short, 0), (6000 - short, 0), 3000, BEAM)))["G"]
    assert (girder.start, girder.end, girder.faces) == ((0, 0, 3000), (6000, 0, 3000), (200, 200))


def test_a_wider_gap_is_a_problem_until_the_tolerance_is_raised():
    sketch = PORTAL.plus(beam("G", (280, 0), (5720, 0), 3000, BEAM))
    assert [problem.objects for problem in read(sketch).problems] == [("G",)]
    assert sound(sketch, geometry={"tolerance_mm": 100})["G"].length == 6000


@pytest.mark.parametrize(("top", "shift"), [(2850, -375), (3600, 225)], ids=["hanging", "upstand"])
def test_a_beam_takes_the_slab_into_its_depth(top, shift):
    plate = slab("S", rectangle(0, -500, 6000, 500), 3000, 150)
    building = sound(PORTAL.plus(beam("G", (0, 0), (6000, 0), top, BEAM), plate))
    assert building.levels == (0, 3000)
    assert (building["G"].section, building["G"].shift[2]) == (Section.rectangle(300, 750), shift)


def test_a_long_beam_is_cut_at_columns_and_keeps_its_cantilever():
    building = sound(PORTAL.plus(beam("G", (-200, 0), (7500, 0), 3000, BEAM)))
    assert [(m.id, m.length, m.faces) for m in parts_of(building, "G")] == [
        ("G.1", 6000, (200, 200)),
        ("G.2", 1500, (200, 0)),
    ]


def test_a_beam_drawn_in_pieces_or_twice_is_one_beam():
    whole = beam("G", (0, 0), (6000, 0), 3000, BEAM)
    pieces = beam("G", (0, 0), (4000, 0), 3000, BEAM), beam("H", (4000, 0), (6000, 0), 3000, BEAM)
    for drawn in (pieces, (whole, replace(whole, name="H"))):
        building = sound(PORTAL.plus(*drawn, replace(PORTAL.prisms[0], name="Twin")))
        assert (building["G"].also, building["A"].also) == (("H",), ("Twin",))
        assert weight(building) == pytest.approx(weight(sound(PORTAL.plus(whole))))


@pytest.mark.parametrize(("inset", "top"), [(0, 3200), (150, 3200), (-150, 3600)], ids=["axis", "face", "on top"])
def test_a_secondary_beam_joins_the_beams_that_carry_it(inset, top):
    joist = beam("J", (2000, inset), (2000, 5000 - inset), top, Section.rectangle(200, 400))
    building = sound(frame(1, 1, 1, slab_thickness=0).plus(joist))
    assert building.levels == (0, 3200)
    assert building["J"].length == 5000
    assert building["Beam_A1_B1_1"].joints[1] == building["J"].joints[0]


def test_a_beam_that_crosses_a_girder_is_cut_there():
    building = sound(frame(1, 2, 1).plus(beam("J", (2500, 0), (2500, 10000), 3200, BEAM)))
    assert [member.length for member in parts_of(building, "J")] == [5000, 5000]
    assert len(building["Beam_A2_B2_1"].joints) == 3


def test_a_beam_flush_with_the_column_keeps_its_own_axis():
    building = sound(PORTAL.plus(beam("G", (0, 100), (6000, 100), 3000, Section.rectangle(200, 500))))
    assert building["G"].start == (0, 100, 3000)
    assert building.joints[building["G"].joints[0]] == (0, 0, 3000)


def test_a_smaller_column_flush_with_the_one_below_stands_on_its_joint():
    upper = column("Column_A1_2", (-100, -100), 3200, 6400, Section.rectangle(300, 300))
    building = sound(frame(1, 1, 2).without("Column_A1_2").plus(upper))
    assert building["Column_A1_2"].joints[0] == building["Column_A1_1"].joints[-1]


def test_a_column_stands_on_a_transfer_beam():
    building = sound(frame(2, 1, 2).without("Column_B1_1"))
    transfer = next(member for member in building.members if member.length == 10000)
    assert transfer.joints[1] == building["Column_B1_2"].joints[0]


def test_a_column_is_cut_only_where_a_floor_holds_it():
    tall = column("Tall", (9000, 0), 0, 6400, COLUMN), beam("Tie", (5000, 0), (9000, 0), 6400, BEAM)
    building = sound(frame(1, 1, 2).plus(*tall))
    assert (building["Tall"].length, building["Tall"].storey) == (6400, 2)


def test_a_landing_beam_makes_no_storey():
    building = sound(frame(2, 2, 2).plus(beam("Landing", (0, 0), (5000, 0), 1600, BEAM)))
    assert building.levels == (0, 3200, 6400)
    assert building["Column_A1_1"].joints[1] == building["Landing"].joints[0]


def test_split_levels_are_storeys():
    left, right = frame(1, 1, 1), frame(1, 1, 1, height=4700).moved((5000, 0, 0))
    building = sound(
        left.without("Column_B1_1", "Column_B2_1").plus(*(replace(p, name="R" + p.name) for p in right.prisms))
    )
    assert building.levels == (0, 3200, 4700)
    assert [member.length for member in parts_of(building, "RColumn_A1_1")] == [3200, 1500]
    assert building["RColumn_B1_1"].length == 4700


def test_two_blocks_with_a_joint_share_nothing():
    block = frame(1, 1, 2, overhang=250)
    building = sound(block.plus(*(replace(p, name="R" + p.name) for p in block.moved((5560, 0, 0)).prisms)))
    left, right = (
        {j for m in building.members if m.id.startswith("R") == side for j in m.joints} for side in (False, True)
    )
    assert not left & right
    assert kinds(building) == {"column": 16, "beam": 16, "slab": 4}


def test_round_and_turned_and_l_shaped_columns_keep_their_sections():
    ell = ((0, 0), (700, 0), (700, 250), (250, 250), (250, 700), (0, 700))
    turned = Sketch((column("T", (0, 0), 0, 3000, Section.rectangle(700, 300)),)).moved((0, 4000, 0), 0.3)
    others = (
        column("O", (6000, 4000), 0, 3000, Section.circle(450)),
        column("L", (3000, 0), 0, 3000, Section("polygon", 0, 0, ell)),
    )
    building = read(PORTAL.plus(*turned.prisms, *others), geometry={"x_axis_deg": 0})
    assert building["O"].section == Section.circle(450)
    assert building["T"].section == Section.rectangle(300, 700)
    assert building["T"].z_axis == pytest.approx((math.cos(0.3), math.sin(0.3), 0), abs=1e-5)
    y, z = building["L"].local_axes[1:]
    corners = {tuple(np.round(building["L"].start + a * y + b * z)[:2]) for a, b in building["L"].section.outline}
    assert corners == {(3000 + a, b) for a, b in ell}


def test_steel_is_known_by_its_section_and_braces_go_to_the_joints():
    tube = Section("polygon", 100, 100, rectangle(-50, -50, 50, 50), (rectangle(-45, -45, 45, 45),))
    prisms = (
        column("A", (0, 0), 0, 3000, i_section(200, 200, 9, 15)),
        column("B", (6000, 0), 0, 3000, i_section(200, 200, 9, 15)),
        beam("G", (100, 0), (5900, 0), 3000, i_section(300, 150, 7.1, 10.7)),
        bar("X1", (300, 0, 150), (5600, 0, 2700), tube),
        bar("X2", (6000, 0, 0), (0, 0, 2850), tube),
    )
    building = sound(Sketch(tuple(replace(prism, material="", role="") for prism in prisms)))
    assert {member.material for member in building.members} == {"steel"}
    assert kinds(building) == {"column": 2, "beam": 1, "brace": 2}
    assert (building["G"].section.b, building["G"].section.h, len(building["X1"].section.holes)) == (150, 300, 1)
    assert building["G"].weight == pytest.approx(5188 * 6000 * 78.5e-6, rel=1e-3)
    assert building["X1"].joints == (building["A"].joints[0], building["B"].joints[-1])
    assert building["X2"].joints == (building["B"].joints[0], building["A"].joints[-1])


def test_chevron_braces_meet_in_one_joint_of_the_beam():
    size = Section.rectangle(200, 200)
    braces = bar("V1", (0, 0, 0), (2700, 0, 2430), size), bar("V2", (6000, 0, 0), (3300, 0, 2430), size)
    building = sound(PORTAL.plus(beam("G", (0, 0), (6000, 0), 3000, BEAM), *braces))
    assert building["V1"].joints[-1] == building["V2"].joints[-1] == building["G"].joints[1]
    assert building["V1"].end == pytest.approx((3000, 0, 3000), abs=0.1)


def test_rafters_meet_each_other_and_the_columns():
    rafters = (bar(name, (x, 0, 3000), (3000, 0, 4000), BEAM, "beam") for name, x in (("R1", 0), ("R2", 6000)))
    building = sound(PORTAL.plus(*rafters))
    assert kinds(building) == {"column": 2, "beam": 2}
    assert building["R1"].joints == (building["A"].joints[-1], building["R2"].joints[-1])
    assert building.levels == (0, 3000)


def test_of_unlike_beams_that_overlap_the_deeper_is_analysed_and_both_are_weighed():
    deep = PORTAL.plus(beam("G", (0, 0), (6000, 0), 3000, BEAM))
    building = sound(deep.plus(beam("Wide", (0, 0), (8000, 0), 3000, Section.rectangle(400, 250))))
    assert (building["G"].length, building["G"].also, building["Wide"].length) == (6000, ("Wide",), 2000)
    added = (5600 * 100 + 1800 * 400) * 250 * CONCRETE
    assert weight(building) - weight(sound(deep)) == pytest.approx(added)


def test_a_floor_with_no_slab_is_warned_of():
    assert "6.40" in str(sound(frame(1, 1, 2).without("Slab_2")).warnings[0].message)
