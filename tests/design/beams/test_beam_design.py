"""Designs of beams: what they choose, and that whatever they choose holds when it is checked."""

import random
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from seisworkbench.design import beams
from seisworkbench.design.beams.ends import beam_end
from seisworkbench.model.bars.common import bar_area, total_area
from seisworkbench.model.building import Section
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import parse, unparse
from seisworkbench.model.settings.objects import Assignment
from tests.support.beam_jobs import Bay, check_of, designed, entered, failed, line_job

SYSTEMS = [
    {"zone": zone, "system": system, "settings": {"frames": {"family": family}}}
    for zone, system in (("1", "rc-omrf"), ("2b", "local-imrf"), ("3", "local-smrf"))
    for family in ("local", "z")
]


def random_line(seed):
    pick = random.Random(seed)
    hidden, drifts = pick.random() < 0.25, pick.random() < 0.2
    b, h = (pick.choice([600, 800]), 300) if hidden else (pick.choice([250, 300, 400]), pick.choice([450, 600, 750]))
    scale = b * h**2 / (300 * 600**2)
    bays = [
        Bay(
            length=pick.uniform(3000, 7500),
            b=b,
            h=h + (0 if hidden else pick.choice([0, 0, 0, 100])),
            dead=pick.uniform(5, 45) * scale**0.7,
            live=pick.uniform(0, 15) * scale**0.7,
            sway=pick.uniform(0, 200e6) * scale,
            drift=pick.uniform(0, 300e6) * scale if drifts else None,
            axial=pick.choice([0, 0, 0, -80e3, 80e3]),
            torque=pick.choice([0, 0, 0, 9e6]),
            sideways=pick.choice([0, 0, 0, 4e6]),
            slab=300 if hidden else 150,
            backwards=pick.random() < 0.3,
        )
        for _ in range(pick.randint(1, 4))
    ]
    if pick.random() < 0.3:
        bays.append(replace(bays[-1], length=pick.uniform(1000, 2200), cantilever=True))
    options = pick.choice(SYSTEMS)
    concrete = {"fc_MPa": pick.choice([20, 25, 35]), "fy_MPa": pick.choice([300, 400, 420])}
    return bays, options | {
        "column": pick.choice([400, 500, 600]),
        "settings": options["settings"] | {"concrete": concrete},
    }


def assert_buildable(layout):
    hoop = layout.bars.stirrups_end.diameter_mm
    for x, section in ((40, 0), (layout.clear_span / 2, 1), (layout.clear_span - 40, 2)):
        here = [run for run in layout.runs if run.start < x < run.end]
        for face, bars in (("top", layout.bars.top), ("bottom", layout.bars.bottom)):
            drawn = sum(len(run.y) * bar_area(run.diameter) for run in here if run.face == face)
            assert drawn >= total_area(bars.sections[section]) - 1e-6
        if section != 1:
            placed = [(y, run.z, run.diameter) for run in here for y in run.y if run.start < 40 < run.end and x == 40]
            for (y0, z0, d0), (y1, z1, d1) in combinations(placed, 2):
                assert np.hypot(y0 - y1, z0 - z1) - (d0 + d1) / 2 >= 24.5
    for run in layout.runs:
        assert run.start < run.end
        assert max(map(abs, run.y)) + run.diameter / 2 <= layout.b / 2 - layout.cover - hoop + 0.1
        assert abs(run.z) + run.diameter / 2 <= layout.h / 2 - layout.cover - hoop + 0.1
    inside = [zone for zone in layout.zones if zone.kind != "joint"]
    assert [zone.start for zone in inside] == [50, *(zone.end for zone in inside[:-1])]
    assert inside[-1].end == layout.clear_span - 50


def test_random_designs_pass_when_entered_or_fail_with_a_remedy():
    statuses = []
    for seed in range(120):
        bays, options = random_line(seed)
        results = designed(*bays, **options)
        bars = [parse(type(result.bars.bars), unparse(result.bars.bars)) for result in results]
        again = designed(*map(entered, bays, bars), **options)
        for result, repeat, own in zip(results, again, bars, strict=True):
            assert (repeat.status, failed(repeat)) == (result.status, failed(result)), seed
            assert repeat.bars_entered
            assert repeat.bars.bars == own
            assert (result.remedy is not None) == (result.status == "fail"), seed
            if result.status == "pass":
                assert_buildable(result.bars)
            statuses.append(result.status)
    assert statuses.count("pass") > 0.75 * len(statuses)
    assert "fail" in statuses


@pytest.mark.parametrize("options", SYSTEMS, ids=lambda options: str(options["system"]))
def test_top_bars_are_shared_over_supports_however_the_spans_are_drawn(options):
    bays = [Bay(length=6500), Bay(length=4500), Bay(length=1800, cantilever=True)]
    first, second, tip = designed(*bays, **options)
    assert {first.status, second.status, tip.status} == {"pass"}
    assert first.bars.bars.top.right == second.bars.bars.top.left
    assert second.bars.bars.top.right == tip.bars.bars.top.left == tip.bars.bars.top.right
    turned = designed(bays[0], replace(bays[1], backwards=True), bays[2], **options)
    assert turned[1].bars.bars == second.bars.bars.mirrored()
    assert turned[1].bars.line == (("b0-0", False), ("b0-1", True), ("b0-2", False))


def test_steel_is_close_to_a_hand_calculation():
    (result,) = designed(Bay())
    Mu = (1.48 * 25 + 0.55 * 8) * 4950**2 / 12 + 1.1 * 80e6
    As = 0.85 * 25 * 300 * 557 / 400 * (1 - np.sqrt(1 - Mu / (0.3825 * 25 * 300 * 557**2)))
    assert check_of(result, "Bending").demand == pytest.approx(Mu)
    assert As <= total_area(result.bars.bars.top.left) <= 1.15 * As
    simple = (1.4 * 25 + 1.7 * 8) * 5400**2 / 8
    assert check_of(result, "Half the simply supported moment").demand == pytest.approx(simple / 2, rel=0.01)


def test_design_shear_comes_from_the_bars_provided():
    job = line_job([Bay()])
    beams.design(job)
    beam = job.building["b0-0"]
    hogging, sagging = beam_end(job, beam, beam.joints[0]).moments(1.25)
    gravity = 1.1 * ((1.2 + 0.5 * 0.29) * 25 + 0.5 * 8)
    for title, x in (("Shear in the end zones", 240), ("Shear in the middle zone", 1200)):
        expected = (hogging + sagging) / 4950 + gravity * (2475 - x)
        assert check_of(job.result(beam), title).demand == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    "bay", [Bay(assigned=Assignment(releases="both")), Bay(length=2000, cantilever=True)], ids=["pinned", "cantilever"]
)
def test_a_beam_that_cannot_hinge_takes_the_shear_of_the_analysis(bay):
    (result,) = designed(bay)
    assert result.status == "pass"
    reach = 1775 if bay.cantilever else 2475
    assert check_of(result, "Shear in the end zones").demand == pytest.approx((1.4 * 25 + 1.7 * 8) * (reach - 240))


def test_more_load_never_helps_given_bars():
    bars = designed(Bay())[0].bars.bars
    ratios = [designed(entered(Bay(dead=dead), bars))[0].utilisation for dead in (10, 20, 25, 40, 80)]
    assert ratios == sorted(ratios)
    assert ratios[-1] > 1


@pytest.mark.parametrize(
    "bay", [Bay(h=400, dead=70), Bay(length=2400, sway=20e6), Bay(b=150)], ids=["heavy", "short", "narrow"]
)
def test_the_size_that_a_remedy_names_passes(bay):
    (result,) = designed(bay)
    assert result.status == "fail"
    sizes = {text.template.split()[0]: text.values["size"] for text in result.remedy.values["changes"]}
    assert designed(replace(bay, b=sizes.get("width", bay.b), h=sizes.get("depth", bay.h)))[0].status == "pass"


def test_a_small_column_is_named_as_the_fault():
    (result,) = designed(Bay(b=250), column=220)
    assert "Depth of the joint for the bars that end in it" in failed(result)
    assert "supports of" in str(result.remedy)


def test_entered_bars_that_fail_are_kept_and_the_remedy_is_other_bars():
    weak = designed(Bay(dead=5, sway=10e6))[0].bars.bars
    first, second = designed(entered(Bay(), weak), Bay())
    assert (first.status, first.bars.bars, second.status) == ("fail", weak, "pass")
    assert str(first.remedy).startswith("The same size passes with")


def test_alike_lines_share_a_few_marks():
    job = line_job(*([Bay(sway=sway)] * 4 for sway in np.linspace(60e6, 140e6, 20)))
    beams.design(job)
    results = [result for result in job.findings.elements.values() if result.element.kind == "beam"]
    assert {result.status for result in results} == {"pass"}
    assert 1 < len({result.mark for result in results}) <= 5


def test_laps_keep_bars_within_stock_and_out_of_hinges():
    results = designed(*[Bay(length=6000)] * 5)
    for face in ("top", "bottom"):
        laps = [
            (6000 * n + 225 + lap.start, 6000 * n + 225 + lap.end, lap)
            for n, result in enumerate(results)
            for lap in result.bars.splices
            if lap.face == face
        ]
        starts, ends = [-500, *(lap[0] for lap in laps)], [*(lap[1] for lap in laps), 30500]
        assert max(np.subtract(ends, starts)) <= 12000
        assert all(1200 <= lap.start < lap.end <= 5550 - 1200 for *_, lap in laps)
    zones = [zone for result in results for zone in result.bars.zones if zone.kind == "lap"]
    assert zones
    assert max(zone.stirrups.spacing_mm for zone in zones) <= 100


def test_only_the_listed_sizes_are_used():
    (result,) = designed(Bay(h=700), settings={"concrete": {"bar_diameters_mm": [10, 20]}})
    assert result.status == "pass"
    assert {run.diameter for run in result.bars.runs} | {result.bars.bars.stirrups_mid.diameter_mm} == {10, 20}


@pytest.mark.parametrize(
    ("zone", "drift", "alpha"), [("1", 5e6, None), ("1", 400e6, 1), ("3", 5e6, 1), ("3", 400e6, 1.25)]
)
def test_a_gravity_frame_is_detailed_for_yielding_only_if_the_drift_yields_it(zone, drift, alpha):
    job = line_job([Bay(drift=drift)], zone=zone, system="walls")
    beams.design(job)
    beam = job.building["b0-0"]
    result = job.result(beam)
    assert result.status == "pass"
    assert any(notice.rule == "FR-48" for notice in job.findings.warnings) == (drift > 100e6)
    expected = (1.4 * 25 + 1.7 * 8) * 2235
    if alpha:
        expected = sum(beam_end(job, beam, 0).moments(alpha)) / 4950 + 1.1 * (1.345 * 25 + 4) * 2235
    assert check_of(result, "Shear in the end zones").demand == pytest.approx(expected, rel=1e-3)


def test_a_tee_is_designed_as_its_web():
    outline = ((-150, -350), (150, -350), (150, 100), (500, 100), (500, 250), (-500, 250), (-500, 100), (-150, 100))
    (tee,), (web,) = designed(Bay(section=Section("polygon", 1000, 600, outline))), designed(Bay())
    assert (tee.status, tee.bars.bars) == ("pass", web.bars.bars)


@pytest.mark.parametrize("bay", [Bay(section=Section.circle(500)), Bay(axial=400e3)], ids=["round", "compressed"])
def test_what_is_no_beam_is_left_for_the_columns(bay):
    (result,) = designed(bay)
    assert (result.status, result.checks, result.bars) == ("not-checked", [], None)
    assert result.excuse


def test_a_loaded_deep_beam_is_not_checked():
    options = {"zone": "1", "system": "rc-omrf"}
    assert designed(Bay(length=1500, sway=10e6), **options)[0].status == "pass"
    assert designed(Bay(length=1500, sway=80e6), **options)[0].status == "not-checked"


def test_a_slender_strut_is_not_checked():
    strut = Bay(length=8000, b=200, h=300, dead=1.5, live=0, sway=0, axial=60e3)
    assert designed(strut)[0].status == "not-checked"
    assert designed(replace(strut, axial=5e3))[0].status == "pass"


def test_a_class_below_the_system_is_refused():
    with pytest.raises(InputError, match=r"frames\.level"):
        designed(Bay(), settings={"frames": {"level": "intermediate"}})
