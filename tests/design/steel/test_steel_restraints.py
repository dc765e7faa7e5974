"""Buckling lengths from the model."""

import pytest

from tests.support.steel_frames import bar, checked, column, frame, lengths_of, of_steel


def shed(*more, purlin_z=4000.0, purlin="IPE100"):
    """Two flat portals of 8 m, 5 m apart, tied at the eaves, with a purlin at mid-span."""
    prisms = [column(f"C{x}_{y}", (x, y), 0, 4000) for x in (0, 8000) for y in (0, 5000)]
    prisms += [bar(f"R{y}", (0, y, 4000), (8000, y, 4000), "IPE360") for y in (0, 5000)]
    prisms += [bar(f"E{x}", (x, 0, 4000), (x, 5000, 4000), "IPE200") for x in (0, 8000)]
    return of_steel([*prisms, bar("P", (4000, 0, purlin_z), (4000, 5000, purlin_z), purlin), *more])


ROOF_BRACING = [bar(f"D{x}", (x, 0, 4000), (4000, 5000, 4000), "CHS76.1x4", "brace") for x in (0, 8000)]


def test_a_purlin_that_is_tied_to_nothing_does_not_hold_a_rafter():
    found = lengths_of(checked(shed()), "R0")
    assert (found.y, found.z, found.ltb) == pytest.approx((8000, 8000, 8000))


@pytest.mark.parametrize(("purlin", "twist"), [("IPE100", 8000), ("IPE240", 4000)])
def test_roof_bracing_holds_it_but_only_a_deep_member_stops_it_twisting(purlin, twist):
    found = lengths_of(checked(shed(*ROOF_BRACING, purlin=purlin)), "R0")
    assert (found.y, found.z, found.ltb) == pytest.approx((8000, 4000, twist))


def test_stays_make_a_purlin_stop_twist():
    results = checked(shed(*ROOF_BRACING), objects={"R0": {"steel": {"flange_stays": True}}})
    assert (lengths_of(results, "R0").ltb, lengths_of(results, "R5000").ltb) == pytest.approx((4000, 8000))


def test_a_column_is_not_held_where_it_is_merely_cut():
    prisms = [column(f"C{x}", (x, 0), 0, 6000) for x in (0, 5000)]
    prisms += [bar(f"B{z}", (0, 0, z), (5000, 0, z)) for z in (3000, 6000)]
    found = lengths_of(checked(of_steel(prisms)), "C0")
    # Its flanges face Y, so the frame holds its weak axis; across the frame it is a flagpole.
    assert (found.y, found.z) == pytest.approx((12000, 3000))
    assert found.sway_y
    assert found.sway_z


def test_bracing_stops_sway_in_its_own_direction_only():
    braces = [bar(f"D{y}", (0, y, 0), (5000, y, 3500), "SHS100x100x5", "brace") for y in (0, 5000)]
    found = lengths_of(checked(frame(1).plus(*of_steel(braces).prisms)), "Column_A1_1")
    assert (found.y, found.z, found.sway_y, found.sway_z) == (3500, 3500, True, False)


def test_a_cantilever_is_free_even_under_an_edge_beam():
    arms = [bar(f"K{y}", (5000, y, 3335), (7000, y, 3335), "IPE330") for y in (0, 5000)]
    edge = bar("Edge", (7000, 0, 3400), (7000, 5000, 3400), "IPE200")
    results = checked(frame(1).plus(*of_steel([*arms, edge]).prisms))
    assert (lengths_of(results, "K0").y, lengths_of(results, "K0").ltb) == pytest.approx((4000, 5000))
    assert lengths_of(results, "Edge").y == pytest.approx(5000)


def test_the_ridge_of_a_portal_is_no_support():
    prisms = [column(f"C{x}", (x, 0), 0, 4000) for x in (0, 12000)]
    prisms += [bar("L", (0, 0, 4000), (6000, 0, 5000)), bar("R", (6000, 0, 5000), (12000, 0, 4000))]
    found = lengths_of(checked(of_steel(prisms)), "L")
    assert (found.y, found.z) == pytest.approx((12166, 12166), rel=0.01)


def test_lengths_that_the_engineer_enters_prevail():
    own = {"steel": {"buckling_length_y_m": 7, "buckling_length_z_m": 1, "torsional_length_m": 2, "ltb_length_m": 0}}
    found = lengths_of(checked(frame(1), objects={"Column_A1_1": own}), "Column_A1_1")
    assert (found.y, found.z, found.torsion, found.ltb) == (7000, 1000, 2000, 0)


def test_a_continuous_purlin_spans_between_rafters_and_does_not_hold_them_up():
    frames = (0, 5000, 10000)
    prisms = [column(f"C{x}_{y}", (x, y), 0, 4000) for x in (0, 8000) for y in frames]
    prisms += [bar(f"R{y}", (0, y, 4000), (8000, y, 4000), "IPE360") for y in frames]
    prisms += [bar(f"E{x}", (x, 0, 4000), (x, 10000, 4000), "IPE200") for x in (0, 8000)]
    prisms += [column(f"Post{y}", (4000, y), 0, 4000) for y in (0, 10000)]
    results = checked(of_steel([*prisms, bar("P", (4000, 0, 4250), (4000, 10000, 4250), "IPE140")]))
    purlin = lengths_of(results, "P")
    assert (purlin.y, purlin.z, purlin.ltb) == pytest.approx((5000, 5000, 5000))
    assert lengths_of(results, "R5000").y == pytest.approx(8000)
