"""Beams and slabs of drawn buildings, under the forces of the real analysis."""

import math
from dataclasses import replace

import pytest

from seisworkbench.design import beams, slabs
from seisworkbench.model import sketch
from seisworkbench.model.bars.common import total_area
from seisworkbench.model.building import Section
from seisworkbench.model.forces import MY, VZ
from seisworkbench.model.sketch import GridWall
from tests.support import sketches
from tests.support.beam_jobs import analysed_job, check_of, failed

SMALL = Section.rectangle(250, 450)
WALLS = {"x": "walls", "y": "walls"}


def results_of(drawn, **changes):
    job = analysed_job(drawn, **changes)
    beams.design(job)
    slabs.design(job)
    return {name: at for name, at in job.findings.elements.items() if at.element.kind in ("beam", "brace", "slab")}


def not_passing(results):
    return {name: str(result.reason) for name, result in results.items() if result.status != "pass"}


def class_clause(result):
    return check_of(result, "Spacing of stirrups").rule.clause.values["place"]


def test_the_book_example_passes_with_a_few_marks():
    results = results_of(sketches.book(), base=sketches.BOOK.settings)
    assert not not_passing(results)
    assert len({result.mark for result in results.values()}) <= 12


def test_a_turned_building_gets_the_same_bars():
    plain = results_of(sketches.c_core(2), system=WALLS)
    turned = results_of(sketches.c_core(2).moved((5e6, 1e6, 0), math.radians(30)), system=WALLS)
    assert not not_passing(plain)
    for name, result in plain.items():
        assert turned[name].reinforcement == result.reinforcement
        assert turned[name].utilisation == pytest.approx(result.utilisation, rel=1e-3)


def test_secondary_beams_and_cantilevers_are_no_part_of_the_frame():
    results = results_of(
        sketches.frame(2, 1, 1).plus(
            sketch.beam("Secondary", (2500, 0), (2500, 5000), 3200, SMALL),
            sketch.beam("Arm1", (10000, 0), (11800, 0), 3200, Section.rectangle(300, 600)),
            sketch.beam("Arm2", (10000, 5000), (11800, 5000), 3200, Section.rectangle(300, 600)),
            sketch.beam("Edge", (11800, 0), (11800, 5000), 3200, SMALL),
            sketch.slab("Balcony", sketch.rectangle(10000, 0, 11800, 5000), 3200, 150),
        )
    )
    assert not not_passing(results)
    assert {class_clause(results[name]) for name in ("Secondary", "Arm1", "Arm2", "Edge")} == {"5-5-1"}
    assert class_clause(results["Beam_A1_B1_1"]) == "5-5-3"
    assert results["Arm1"].bars.bars.top.left == results["Beam_B1_C1_1"].bars.bars.top.right


def test_a_transfer_beam_carries_its_column():
    drawn = sketches.frame(2, 1, 3, span=3500.0).without("Column_B1_1", "Beam_A1_B1_1", "Beam_B1_C1_1")
    job = analysed_job(drawn.plus(sketch.beam("Transfer", (0, 0), (7000, 0), 3200, Section.rectangle(450, 1100))))
    beams.design(job)
    result, forces = job.findings.elements["Transfer"], job.demands.parts["Transfer"].combined()
    assert result.status == "pass"
    assert check_of(result, "Shear in the end zones").demand >= abs(forces[..., VZ]).max()
    assert 0.9 * 400 * total_area(result.bars.bars.bottom.mid) * 1060 > forces[..., MY].max() > 200e6


def test_a_span_drawn_in_pieces_keeps_its_class():
    drawn = sketches.frame(1, 1, 1, span=9000.0).without("Beam_A1_B1_1")
    pieces = [
        sketch.beam(
            f"Piece{n}", (3000 * n, 0), (3000 * n + 3000, 0), 3200, Section.rectangle(300, 600 + 100 * (n != 1))
        )
        for n in range(3)
    ]
    results = results_of(drawn.plus(*pieces))
    assert {class_clause(result) for name, result in results.items() if "Piece" in name} == {"5-5-3"}


def test_rafters_and_a_brace_are_designed_with_their_axial_force():
    rafters = [
        sketch.bar(f"Rafter{x}-{y}", (x, y, 3000), (3000, y, 4200), SMALL, "beam") for x in (0, 6000) for y in (0, 6000)
    ]
    brace = sketch.bar("Brace", (0, 0, 0), (0, 6000, 3000), Section.rectangle(300, 400))
    drawn = sketches.frame(1, 1, 1, span=6000.0, slab_thickness=0).without("Beam_A1_B1_1", "Beam_A2_B2_1")
    results = results_of(drawn.plus(*rafters, brace))
    assert not not_passing(results)
    assert class_clause(results["Rafter0-0"]) == "5-5-3"
    assert check_of(results["Brace"], "Bending with tension").terms["Nt"] > 5e3


def test_a_flat_slab_passes_or_is_told_its_thickness():
    walls = tuple(GridWall(*ends) for ends in (((0, 1), (0, 2)), ((3, 1), (3, 2)), ((1, 0), (2, 0)), ((1, 3), (2, 3))))

    def slab_of(thickness):
        drawn = sketches.frame(3, 3, 1, beam=None, slab_thickness=thickness, overhang=250, walls=walls)
        return results_of(drawn, system=WALLS)["Slab_1"]

    thin = slab_of(140)
    assert "Punching shear" in failed(thin)
    assert slab_of(thin.remedy.values["changes"].values["size"]).status == "pass"


def test_a_flat_slab_bends_its_edge_columns():
    job = analysed_job(sketches.frame(2, 2, 2, beam=None, slab_thickness=220, overhang=250))
    before = dict(job.demands.parts)
    slabs.bend_columns(job)
    beneath, above, inner = (
        job.demands.parts[name].by_case[0] - before[name].by_case[0]
        for name in ("Column_A2_1", "Column_A2_2", "Column_B2_1")
    )
    P, side, d = job.demands.slab_bearings["Slab_1"]["Column_A2_1"][0], 681, 181
    reach = 500 + d / 2
    centroid = reach * (reach + side) / (2 * reach + side) - 250
    half = P * (0.075 * 4500 + centroid) / 2
    stations = before["Column_A2_1"].stations
    assert beneath[:, MY] == pytest.approx(half * (1.5 * stations / 3200 - 0.5))
    assert beneath[:, VZ] == pytest.approx(1.5 * half / 3200)
    assert above[0, MY] == pytest.approx(-half)
    assert abs(inner).max() < 1e-3 * half


def test_a_floor_drawn_as_panels_between_its_beams_is_one_diaphragm():
    whole = sketches.frame(2, 2, 1)
    panels = [
        sketch.slab(f"Panel{x}-{y}", sketch.rectangle(x + 150, y + 150, x + 4850, y + 4850), 3200, 150)
        for x in (0, 5000)
        for y in (0, 5000)
    ]
    results = results_of(whole.without("Slab_1").plus(*panels))
    assert not not_passing(results)
    expected = check_of(results_of(whole)["Slab_1"], "Shear across a diaphragm").ratio
    assert check_of(results["Panel0-0"], "Shear across a diaphragm").ratio == pytest.approx(expected, rel=0.15)


def test_a_wall_that_an_opening_cuts_off_from_the_floor_fails_the_slab():
    drawn = sketches.frame(3, 1, 1, beam=None, slab_thickness=300, overhang=1500, walls=(GridWall((1, 0), (1, 1)),))
    (floor,) = (prism for prism in drawn.prisms if prism.name == "Slab_1")
    opened = replace(floor, holes=(sketch.rectangle(3500, -50, 4900, 5050), sketch.rectangle(5100, -50, 6500, 5050)))
    result = results_of(drawn.without("Slab_1").plus(opened))["Slab_1"]
    assert "Shear from a diaphragm into a wall and its collectors" in failed(result)
