from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from seisworkbench import pipeline
from seisworkbench.cad.examples.raft import EXAMPLE
from seisworkbench.calculations import calculate
from seisworkbench.calculations.raft import CALCULATION
from seisworkbench.codes.syria.foundations import rules
from seisworkbench.codes.syria.punching import PUNCHING
from seisworkbench.design.foundations.feet import feet_of
from seisworkbench.design.foundations.mats import inside, region_of
from seisworkbench.design.job import Job
from seisworkbench.model.building import Section
from seisworkbench.model.notices import no_progress
from seisworkbench.model.sketch import GridWall, beam, column, rectangle, slab
from seisworkbench.output.bars import bar_sets
from seisworkbench.output.drawings.foundations import foundation_sheets
from seisworkbench.output.drawings.subject import Subject
from seisworkbench.output.presenter import Presenter
from seisworkbench.output.stored import decode_results, encode_results
from tests.support.sketches import frame, settings

SOIL = {"allowable_pressure_kPa": 250, "subgrade_modulus_kN_per_m3": 30000}
CORNERS = [(0, 0), (5000, 0), (5000, 5000), (0, 5000)]


def footing(name, outline, thickness, holes=(), top=0):
    return replace(slab(name, outline, top, thickness, holes), role="footing")


def raft(thickness=700, edge=900, holes=()):
    return footing("Raft", rectangle(-edge, -edge, 5000 + edge, 5000 + edge), thickness, holes)


def pads(side=2200, thickness=600):
    half = side / 2
    return [
        footing(f"Pad{n}", rectangle(x - half, y - half, x + half, y + half), thickness)
        for n, (x, y) in enumerate(CORNERS)
    ]


def ties(b=300):
    return [beam(f"Tie{n}", CORNERS[n - 1], CORNERS[n], 0, Section.rectangle(b, 500)) for n in range(4)]


def checked(*prisms, storeys=2, sketch=None, other=None, **soil):
    sketch = (sketch or frame(1, 1, storeys)).plus(*prisms)
    results = pipeline.check(sketch.drawing(), settings(foundations=SOIL | soil, **(other or {})))
    assert not results.problems
    return results


def named(results, name):
    return next(result for result in results.elements if result.element.object == name)


def check_of(result, rule):
    return next(check for check in result.checks if check.rule == rule)


def failing(result):
    return {check.rule for check in result.checks if check.status == "fail"}


@cache
def example():
    return pipeline.check(EXAMPLE.sketch.drawing(), settings(EXAMPLE.settings))


def test_the_example_passes_and_is_stored_and_drawn():
    results = decode_results(encode_results(example()))
    assert results.verdict == "pass"
    titles = [len(series.views) for series in foundation_sheets(Subject(results, Presenter()))]
    assert titles == [2, 5]


def test_the_bars_of_walls_and_columns_end_inside_the_raft():
    assert min(bars.curves[..., 2].min() for bars in bar_sets(example())) >= -1400 + 50


@pytest.mark.parametrize("method", ["static", "spectrum"])
def test_an_earthquake_presses_the_side_towards_which_it_pushes(method):
    sketch = frame(1, 1, 2, walls=(GridWall((0, 0), (1, 0), 250),))
    results = checked(raft(), sketch=sketch, other={"analysis": {"method": method}})
    demands, storeys = results.analysis.demands, results.response.storeys
    feet = feet_of(Job(results.building, results.settings, demands, results.findings, no_progress))
    V, P = sum(foot.V for foot in feet), sum(foot.P for foot in feet)
    moment = sum(foot.spread(-700) @ foot.points for foot in feet)
    assert results.response.method == method
    for axis, way in enumerate((1, 1j)):
        n = next(n for n, case in enumerate(demands.cases) if case.name.startswith("Q" + "XY"[axis]))
        assert (V[n] / way).real >= 0.999 * storeys[0].shears[axis]
        assert P[n] == pytest.approx(0, abs=1)
        # The floor forces act between the two floors' levels, 3200 and 6400 above the raft.
        assert 4800 + 700 < (moment[n] / V[n]).real < 6400 + 700
        assert abs((moment[n] / V[n]).imag) < 100


def test_a_pad_is_a_cantilever_from_the_face_of_its_column():
    results = checked(*pads(), *ties())
    pad, demands = named(results, "Pad0"), results.analysis.demands
    assert {result.status for result in results.elements if result.element.storey == 0} == {"pass"}
    reactions = demands.reactions
    n = min(range(4), key=lambda n: np.hypot(*reactions.points[n][:2]))
    Fx, Fy, Fz, Mx, My, _ = (reactions.for_foundations.factors @ reactions.balanced[:, n]).T
    M, L, c, d = np.maximum(abs(My + 600 * Fx), abs(Mx - 600 * Fy)), 2200, 850, check_of(pad, PUNCHING).terms["d"]
    mean, slope = -Fz / L**2, 12 * M / L**4
    moments = (mean + slope * 250) * c**2 / 2 + slope * c**3 / 3
    shears = (mean + slope * (L - c + d) / 2) * (c - d)
    assert check_of(pad, rules.BENDING).demand == pytest.approx(moments.max(), rel=0.05)
    assert check_of(pad, rules.ONE_WAY_SHEAR).demand == pytest.approx(shears.max(), rel=0.05)
    assert {bars.role for bars in bar_sets(results) if bars.result.element.object == "Tie0"} == {
        "top",
        "bottom",
        "hoop",
    }


def test_a_turned_building_gives_the_same_ratios():
    plain, turned = (checked(sketch=frame(1, 1, 2).plus(raft()).moved((900, 70, 0), angle)) for angle in (0, 0.4))
    assert named(plain, "Raft").status == "pass"
    for rule in (rules.BEARING, PUNCHING, rules.ONE_WAY_SHEAR, rules.OVERTURNING):
        ratios = [check_of(named(results, "Raft"), rule).ratio for results in (plain, turned)]
        assert ratios[0] == pytest.approx(ratios[1], rel=0.01)


def test_a_hole_raises_the_pressure_and_has_no_bars():
    whole, holed = checked(raft()), checked(raft(holes=[rectangle(1000, 1000, 4000, 4000)]))
    assert (
        check_of(named(holed, "Raft"), rules.BEARING).ratio > 1.08 * check_of(named(whole, "Raft"), rules.BEARING).ratio
    )
    region = region_of(named(holed, "Raft").element)
    for bars in (bars for bars in bar_sets(holed) if bars.result.element.kind == "raft"):
        plan = bars.curves[..., 0] + 1j * bars.curves[..., 1]
        assert inside(region, plan).all()
        assert inside(region, (plan[:, 1:] + plan[:, :-1]) / 2).all()


def test_strips_that_cross_are_one_foundation():
    strips = [
        footing(f"Strip{n}", rectangle(min(a, c) - 700, min(b, d) - 700, max(a, c) + 700, max(b, d) + 700), 700)
        for n, ((a, b), (c, d)) in enumerate(zip(CORNERS, np.roll(CORNERS, 1, 0).tolist(), strict=True))
    ]
    results = checked(*strips, sketch=frame(1, 1, 2, walls=(GridWall((0, 0), (1, 0), 250),)))
    assert {named(results, strip.name).mark for strip in strips} == {"F1"}
    assert check_of(named(results, "Strip2"), rules.BEARING).status == "pass"


def test_a_thin_raft_fails_and_says_how_thick_to_be():
    thin = named(checked(raft(260), storeys=8, cover_mm=40, allowable_pressure_kPa=60), "Raft")
    sizes = {rules.CANTILEVER, rules.SPAN, rules.THICKNESS, rules.COVER, rules.ANCHORAGE, rules.MAXIMUM_STEEL}
    assert sizes | {PUNCHING, rules.ONE_WAY_SHEAR, rules.BEARING} <= failing(thin)
    assert "mm thick" in str(thin.remedy)
    assert "m²" in str(thin.remedy)


def test_bending_fails_when_the_bars_in_stock_are_too_thin():
    results = checked(raft(260, 2000), storeys=18, other={"concrete": {"bar_diameters_mm": [8, 14]}})
    assert rules.BENDING in failing(named(results, "Raft"))


def test_a_tower_lifts_overturns_and_slides():
    other = {"site": {"zone": "3", "soil": "sd"}, "system": {"x": "walls", "y": "walls"}}
    walls = GridWall((0, 0), (1, 0), 250), GridWall((0, 1), (1, 1), 250)
    tower = named(
        checked(raft(edge=300), sketch=frame(1, 1, 10, walls=walls), other=other, friction_coefficient=0.05), "Raft"
    )
    assert {rules.UPLIFT, rules.OVERTURNING, rules.SLIDING_WITH_TWIST, rules.EQUILIBRIUM} <= failing(tower)


def test_groundwater_floats_a_light_building_and_lowers_the_steel_stress():
    wet = named(checked(raft(), groundwater_level_m=2.3), "Raft")
    assert rules.FLOTATION in failing(wet)
    assert check_of(wet, rules.FLOTATION).demand == pytest.approx(1.25 * 10e-6 * 3000 * 6800**2)
    assert check_of(wet, rules.BENDING).terms["fy"] == 320


def test_pads_need_ties_and_a_centred_load():
    off = footing("Pad0", rectangle(-300, -300, 1900, 1900), 600)
    results = checked(off, *pads()[1:], *ties(90)[:2])
    assert rules.FULL_CONTACT in failing(named(results, "Pad0"))
    assert rules.TIED in failing(named(results, "Pad2"))
    assert rules.TIE_SIZE in failing(named(results, "Tie0"))


@pytest.mark.parametrize(
    ("rule", "terms"),
    [(rules.TIE_FORCE, {"Vu": 2e5, "As": 452, "fy": 400}), (rules.BEAM_DEPTH, {"L": 5100, "h": 1000})],
)
def test_beams_can_fail(rule, terms):
    assert rule.check(**terms).status == "fail"


def test_the_calculation_fails_outside_the_kern():
    forces = [{"name": "D", "kind": "service", "N_kN": [100, 3000, 100, 3000]}]
    outcome = calculate("raft", CALCULATION.example | {"forces": forces})
    assert rules.KERN in failing(outcome)


def test_what_cannot_be_checked_says_why():
    results = checked(*pads()[:3], *ties()[1:3], allowable_pressure_kPa=None)
    assert "foundations.allowable_pressure_kPa" in str(named(results, "Pad1").reason)
    assert check_of(named(results, "Column_A2_1"), rules.FOUNDED).status == "not-checked"
    assert "subgrade_modulus" in str(named(checked(raft(), subgrade_modulus_kN_per_m3=None), "Raft").reason)


def test_a_raft_on_piles_is_not_checked():
    pile = column("Pile", (2500, 2500), -9000, -700, Section.circle(600))
    results = checked(raft(), pile, other={"geometry": {"base_level_m": 0}})
    assert "Piles" in str(named(results, "Raft").reason)


def test_a_raft_that_shares_a_column_with_a_pad_is_not_checked():
    results = checked(raft(), footing("Pad", rectangle(-900, -900, 1200, 1200), 1000))
    assert check_of(named(results, "Raft"), rules.FOUNDED).status == "not-checked"


def test_a_raft_may_have_any_outline():
    outline = ((-900, -900), (5900, -900), (5900, 5900), (3500, 5900), (2500, 4000), (1500, 5900), (-900, 5900))
    notched, whole = (named(checked(each), "Raft") for each in (footing("Raft", outline, 700), raft()))
    assert notched.status == "pass"
    for rule in (rules.BEARING, rules.ONE_WAY_SHEAR):
        assert 1 < check_of(notched, rule).ratio / check_of(whole, rule).ratio < 1.6


def test_a_strip_under_a_wall_is_a_cantilever_across_it():
    walls = GridWall((0, 0), (1, 0), 250), GridWall((0, 1), (1, 1), 250)
    strips = [footing(f"Strip{n}", rectangle(-300, y - 1100, 5300, y + 1100), 500) for n, y in enumerate((0, 5000))]
    strip = named(checked(*strips, sketch=frame(1, 1, 2, walls=walls), subgrade_modulus_kN_per_m3=None), "Strip0")
    assert strip.status == "pass", strip.reason
    across = next(plot for plot in strip.exhibits if getattr(plot, "key", "") == "moment-01").contours
    service = (check_of(strip, rules.BEARING).demand - 25e-6 * 500) * 975**2 / 2
    assert service < np.nanmax(across.values) < 2 * service


def test_a_twist_uses_up_friction():
    """One wall, on the raft's edge, takes nearly all the shear along it, but the mass is at the centre."""
    sketch = frame(1, 1, 2, walls=(GridWall((0, 0), (1, 0), 250),))
    for at, angle in (((0, 0, 0), 0.0), ((9000, 700, 0), 0.0)):
        results = checked(sketch=sketch.plus(raft()).moved(at, angle))
        terms = check_of(named(results, "Raft"), rules.SLIDING_WITH_TWIST).terms
        assert terms["r"] <= 6800 / 3 + 1
        assert 0.02 * 5000 < terms["T"] / terms["V"] < 0.2 * 5000
