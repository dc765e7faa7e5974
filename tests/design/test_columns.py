import re
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from matplotlib.path import Path

from seisworkbench.calculations import calculate
from seisworkbench.codes.syria.columns import bending, hoops, shear
from seisworkbench.codes.syria.joints import details, strength
from seisworkbench.model.bars.column import ColumnBars, ColumnHoops
from seisworkbench.model.bars.common import Bars
from seisworkbench.model.building import Opening, Section, Wall
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import parse, unparse
from tests.support.column_jobs import (
    BEAM,
    STOREY,
    SYSTEMS,
    combinations,
    designed,
    frame_job,
    with_bars,
    with_members,
    with_parts,
)

GROUND, TOP = "C1-0-0", "C2-0-0"
TIES = ColumnHoops(diameter_mm=8, spacing_mm=200, legs=3)
LIGHT = ColumnBars(bars=Bars(8, 18), hoops_end=TIES, hoops_mid=TIES)


def check_of(result, rule):
    return next((check for check in result.checks if check.rule == rule), None)


def design_shear(result):
    return check_of(result, shear.CRUSHING).terms["Ve"]


def fact(result, title):
    return next((one.value for one in result.exhibits if str(getattr(one, "title", "")) == title), None)


def random_job(seed):
    rng = np.random.default_rng(seed)
    x, y = (float(size) for size in rng.choice([250, 300, 350, 400, 500, 600, 800], 2))
    beam = replace(BEAM, top=rng.uniform(400, 1300), h=float(rng.choice([500, 600, 1500], p=[0.5, 0.4, 0.1])))
    job = frame_job(
        Section.circle(x + 100) if seed % 5 == 0 else Section.rectangle(y, x),
        storeys=3,
        level=list(SYSTEMS)[seed % 3],
        load=x * y * rng.uniform(0.1, 2.6),
        shear=x * y * rng.uniform(0, 0.2),
        torque=rng.choice([0, 0, 15e6]),
        beam=beam,
        frames={"family": str(rng.choice(["local", "z"])), "couplers": bool(rng.random() < 0.2)},
        concrete={
            "fc_MPa": int(rng.choice([20, 25, 35])),
            "fyt_MPa": int(rng.choice([240, 400])),
            "cover_mm": int(rng.choice([25, 40])),
        },
    )
    drift = combinations(rng.uniform(1, 6)) if rng.random() < 0.25 else None
    return with_parts(job, imposed_drift=drift, under_discontinuity=rng.random() < 0.1), beam


@pytest.mark.parametrize("seed", range(45))
def test_a_design_passes_when_entered_and_fits_or_fails_with_a_remedy(seed):
    job, beam = random_job(seed)
    first = designed(job, beam).elements
    layouts = {name: parse(ColumnBars, unparse(result.bars.layout)) for name, result in first.items()}
    again = designed(with_bars(job, layouts), beam).elements
    for name, result in first.items():
        assert again[name].bars_entered
        assert again[name].bars.layout == result.bars.layout
        assert again[name].status == result.status != "not-checked"
        assert len({check.rule for check in result.checks}) == len(result.checks)
        assert (result.remedy is None) == (result.status == "pass")
        if result.status == "pass":
            assert_fits(result, job.settings.concrete.cover_mm)
        else:
            size = result.element.section
            assert not str(result.remedy).startswith(f"{size.h:g} x {size.b:g} mm passes with {result.reinforcement},")


def assert_fits(result, cover):
    detail, section = result.bars, result.element.section
    points, radius = np.array(detail.positions), detail.layout.bars.diameter_mm / 2
    reach = np.hypot(*points.T)[:, None] if section.shape == "circle" else np.abs(points)
    assert (
        reach + radius + detail.layout.hoops_end.diameter_mm + cover <= np.array([section.b, section.h]) / 2 + 1e-6
    ).all()
    gaps = np.linalg.norm(points[:, None] - points, axis=-1)[np.triu_indices(len(points), 1)] - 2 * radius
    assert len(points) == detail.layout.bars.count
    assert gaps.min() >= 40 - 1e-6
    assert (detail.zones[0].start, detail.zones[-1].end) == (0, STOREY)
    assert all(one.end == other.start for one, other in pairwise(detail.zones))
    ties = detail.zones[0].shape.crossties
    assert len(ties) == sum(detail.layout.hoops_end.leg_counts) - 4
    assert all(np.linalg.norm(points - end, axis=1).min() < 1e-6 for tie in ties for end in tie)


def test_the_building_and_the_calculator_agree():
    job = frame_job(load=500e3, shear=50e3)
    result, part = designed(job).elements[GROUND], job.demands.parts[GROUND]
    forces = [
        {
            "name": name,
            "N_kN": N / 1e3,
            "Vy_kN": Vy / 1e3,
            "Vx_kN": Vx / 1e3,
            "My_kNm": My / 1e6,
            "Mx_kNm": Mx / 1e6,
            "seismic": name != "U0",
        }
        for name, (N, Vy, Vx, _, My, Mx) in zip(part.strength.names, part.combined()[:, 0], strict=True)
    ]
    beams = {"beam_moments_kNm": BEAM.moments(1.25)[0] / 1e6, "height_m": 3.2}
    given = {
        **{key: value for key, value in unparse(result.bars.layout).items() if key != "hoops_joint"},
        "frame_class": "special_local",
        "fc_MPa": 25,
        "fy_MPa": 400,
        "size_x_mm": 450,
        "size_y_mm": 450,
        "Ca": 0.29,
        "clear_height_m": 2.7,
        "on_foundation": True,
        "forces": forces,
        "shear_x": {**beams, "V_dead_kN": 4},
        "shear_y": beams,
    }
    values = calculate("rc-column", given).values
    assert check_of(result, bending.BIAXIAL_BENDING).ratio == pytest.approx(values["axial_flexure_ratio"])
    assert design_shear(result) == pytest.approx(values["Ve_x_kN"] * 1e3)


def test_an_interior_joint_sums_the_beams_on_both_sides():
    found = designed(frame_job(bays=2)).elements
    interior, corner = (check_of(found[name], strength.STRONG_COLUMN) for name in ("C1-1-1", GROUND))
    assert interior.terms["M_beams"] == pytest.approx(sum(BEAM.moments(1.25)))
    assert corner.terms["M_beams"] == pytest.approx(BEAM.moments(1.25)[0])
    assert check_of(found["C1-1-1"], strength.JOINT_SHEAR).terms["T"] == pytest.approx(500 * (700 + 200 + 450))
    assert check_of(found["C1-1-1"], details.THROUGH_BARS)
    assert check_of(found[GROUND], details.HOOKED_BARS)
    assert "joint at the top" in str(interior.where)


def test_the_depth_of_the_section_lies_along_its_z_axis():
    job = frame_job(Section.rectangle(300, 700))
    turned = with_members(job, lambda one: one.kind == "column" and {"z_axis": (0, 1, 0)})
    for case in (job, turned):
        joint = check_of(designed(case).elements[GROUND], strength.JOINT_SHEAR)
        assert (joint.terms["hj"], str(joint.where)) == (300, "joint at the top, along y")


def test_stronger_beams_raise_the_bars_and_the_shear():
    job = frame_job(Section.rectangle(400, 400))
    weak, strong = (designed(job, replace(BEAM, top=top)).elements for top in (500, 1400))
    assert strong[GROUND].steel_ratio > weak[GROUND].steel_ratio
    assert design_shear(strong[GROUND]) > design_shear(weak[GROUND])
    assert check_of(strong[GROUND], strength.STRONG_COLUMN).status == "pass"


def test_a_joint_with_unknown_beams_is_not_a_pass():
    result = designed(frame_job(), None).elements[GROUND]
    assert result.status == "not-checked"
    assert design_shear(result) > 2 * fact(result, "Probable moment along x") / 2700


def test_a_tall_frame_has_a_handful_of_marks_and_no_less_steel_below():
    found = designed(frame_job(Section.rectangle(550, 550), storeys=10, bays=3, load=240e3, shear=24e3)).elements
    assert {result.status for result in found.values()} == {"pass"}
    assert 2 <= len({result.mark for result in found.values()}) <= 8
    assert re.fullmatch(r"\d+T\d+ \+ T\d+@\d+(/\d+)?", found[GROUND].reinforcement)
    stack = [found[f"C{storey}-1-1"].steel_ratio for storey in range(1, 11)]
    assert stack == sorted(stack, reverse=True)


def test_only_the_engineers_sizes_are_used():
    layout = designed(frame_job(concrete={"bar_diameters_mm": [12, 20]})).elements[GROUND].bars.layout
    assert (layout.bars.diameter_mm, layout.hoops_end.diameter_mm) == (20, 12)
    with pytest.raises(InputError, match="bar_diameters_mm"):
        designed(frame_job(concrete={"bar_diameters_mm": [8, 10]}))


def test_entered_bars_are_kept_when_they_fail():
    result = designed(with_bars(frame_job(), {GROUND: LIGHT})).elements[GROUND]
    assert (result.status, result.bars.layout, result.reinforcement) == ("fail", LIGHT, "8T18 + T8@200")
    assert str(result.remedy).startswith("The same section passes")
    with pytest.raises(InputError, match=GROUND):
        designed(with_bars(frame_job(), {GROUND: replace(LIGHT, bars=Bars(7, 18))}))


def test_the_size_in_a_remedy_passes():
    job = frame_job(Section.rectangle(300, 300), level="intermediate", load=700e3)
    result = designed(job).elements[GROUND]
    x, y = map(float, re.match(r"(\d+) x (\d+) mm passes", str(result.remedy)).groups())
    for less, status in ((0, "pass"), (50, "fail")):
        larger = {"section": Section.rectangle(y - less, x - less)}
        assert (
            designed(with_members(job, lambda one, larger=larger: one.id == GROUND and larger)).elements[GROUND].status
            == status
        )


def test_weak_concrete_is_mended_by_stronger():
    assert "f'c = 20" in str(designed(frame_job(concrete={"fc_MPa": 16})).elements[GROUND].remedy)


@pytest.mark.parametrize(("load", "sway"), [(300e3, 30e3), (300e3, 150e3), (1500e3, 5e3), (-500e3, 5e3)])
def test_the_diagram_agrees_with_the_check(load, sway):
    job = with_bars(frame_job(Section.rectangle(400, 500), load=load, shear=sway), {GROUND: LIGHT})
    result = designed(job).elements[GROUND]
    curve, points = result.exhibits[0].series
    ratio = max(check_of(result, rule).ratio for rule in bending.RULES)
    outline, loads = Path(np.column_stack((curve.x, curve.y))), np.column_stack((points.x, points.y))
    assert result.exhibits[0].key == "interaction"
    assert outline.contains_points(loads / ratio * 0.999).all()
    assert not outline.contains_points(loads / ratio * 1.001).all()


def test_a_slender_column_has_its_moments_magnified():
    job = frame_job(Section.rectangle(220, 500), level="ordinary", load=250e3, shear=0)
    result = designed(job).elements[GROUND]
    bent = check_of(result, bending.BIAXIAL_BENDING)
    assert fact(result, "Slenderness along y") > 40
    assert bent.demand > check_of(result, bending.MAGNIFIER).demand * bent.terms["Nu"] * (15 + 0.03 * 220) * 0.99


@pytest.mark.parametrize(("drift", "yields"), [(1, False), (20, True)])
def test_a_gravity_column_that_cannot_follow_the_drift_is_confined_and_passes(drift, yields):
    found = designed(with_parts(frame_job(), imposed_drift=combinations(drift)))
    result = found.elements[GROUND]
    assert result.status == "pass"
    assert any(notice.rule == "FR-48" for notice in found.warnings) == yields
    assert bool(check_of(result, hoops.CONFINEMENT)) == bool(check_of(result, details.CONFINEMENT)) == yields
    assert not check_of(result, strength.JOINT_SHEAR)


def test_close_hoops_run_the_whole_height_under_a_wall_that_stops():
    plain = designed(frame_job()).elements[GROUND].bars.layout
    job = with_parts(frame_job(), under_discontinuity=True)
    layout = designed(job).elements[GROUND].bars.layout
    assert layout.hoops_mid == layout.hoops_end
    failed = [
        check.rule.id
        for check in designed(with_bars(job, {GROUND: plain})).elements[GROUND].checks
        if check.status == "fail"
    ]
    assert "FR-27" in failed


def test_the_joint_of_an_intermediate_frame_needs_its_least_hoops():
    job = frame_job(level="intermediate", frames={"family": "z"})
    layout = replace(LIGHT, hoops_joint=ColumnHoops(diameter_mm=6, spacing_mm=200))
    assert check_of(designed(with_bars(job, {GROUND: layout})).elements[GROUND], details.LEAST_HOOPS).status == "fail"


def test_a_landing_makes_a_short_column_and_a_joint():
    job = frame_job()
    column, beam, joints = job.building[GROUND], job.building["X1-0-0"], job.building.joints
    start, end = (0, 0, 1600.0), (3000, 0, 1600.0)
    landing = replace(beam, id="landing", start=start, end=end, joints=(len(joints), len(joints) + 1))
    building = replace(job.building, joints=(*joints, start, end), members=(*job.building.members, landing))
    through = {"joints": (column.joints[0], len(joints), column.joints[1])}
    result = designed(with_members(replace(job, building=building), lambda one: one.id == GROUND and through)).elements[
        GROUND
    ]
    assert design_shear(result) > 2 * fact(result, "Probable moment along x") / 1100
    assert [(zone.start, zone.end) for zone in result.bars.zones if zone.kind == "joint"] == [
        (1100, 1600),
        (2700, 3200),
    ]


def test_a_wall_holds_the_column_in_its_plane_unless_an_opening_lies_beside_it():
    def in_wall(*openings):
        job, names = frame_job(), {"id": "W", "kind": "wall", "object": "W", "label": "W", "storey": 1, "weight": 0}
        wall = Wall(**names, start=(0, 0), end=(5000, 0), bottom=0, top=STOREY, thickness=200, openings=openings)
        return designed(replace(job, building=replace(job.building, walls=(wall,)))).elements[GROUND]

    held, beside_window = in_wall(), in_wall(Opening(225, 1500, 1000, 2000))
    assert held.status == "pass"
    assert fact(held, "Probable moment along x") is None
    assert fact(held, "Probable moment along y")
    assert "along y" in str(check_of(held, strength.JOINT_SHEAR).where)
    assert design_shear(beside_window) > 2 * fact(beside_window, "Probable moment along x") / 1000


def test_laps_lie_in_the_middle_half_or_become_couplers():
    low, high = designed(frame_job()).elements[GROUND].bars.splice
    assert 2700 / 4 <= low < high <= 2700 * 3 / 4
    found = designed(with_bars(frame_job(), {GROUND: replace(LIGHT, bars=Bars(8, 25))}))
    assert found.elements[GROUND].bars.splice == (1350, 1350)
    assert [notice.objects for notice in found.warnings if notice.rule == "FR-7"] == [(GROUND,)]


@pytest.mark.parametrize(("load", "status"), [(150e3, "not-checked"), (2500e3, "fail")])
def test_an_l_column_is_checked_in_bending_but_never_passes(load, status):
    outline = np.array([(0, 0), (600, 0), (600, 250), (250, 250), (250, 600), (0, 600)]) - 235.5
    section = Section("polygon", 600, 600, tuple(map(tuple, outline.tolist())))
    result = designed(frame_job(section, load=load)).elements[GROUND]
    assert result.status == status
    assert 0.01 <= result.steel_ratio <= 0.025


def test_a_compressed_beam_takes_the_column_rules_and_steel_is_left_alone():
    job = with_members(frame_job(load=125e3), lambda one: one.id == TOP and {"material": "steel"})
    parts = {
        **job.demands.parts,
        "X1-0-0": job.demands.parts[GROUND],
        "Y1-0-0": frame_job(load=1e3).demands.parts[GROUND],
    }
    found = designed(replace(job, demands=replace(job.demands, parts=parts))).elements
    assert found["X1-0-0"].status == "pass"
    assert not found["Y1-0-0"].checks
    assert not found[TOP].checks
