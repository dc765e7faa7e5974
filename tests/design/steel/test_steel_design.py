"""Steel members in a whole building."""

from dataclasses import replace

import pytest

from seisworkbench import pipeline
from seisworkbench.calculations import calculate
from seisworkbench.codes.syria.steel import buckling, halls, resistance, webs
from seisworkbench.codes.syria.steel.service import DEFLECTION
from seisworkbench.design import suggestions
from seisworkbench.model import sketch
from seisworkbench.model.building import Section
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings
from seisworkbench.output.drawings.makers import make_sheets
from seisworkbench.output.drawings.shapes import Label
from seisworkbench.output.presenter import Presenter
from seisworkbench.sections.steel.catalogue import entries, named
from seisworkbench.sections.steel.drawn import Pose, section_of
from seisworkbench.sections.steel.profile import E
from tests.support.steel_frames import SETTINGS, bar, check_of, checked, column, frame, of_steel, results_of

LIVE = {"case": "live", "line_kN_per_m": 10}


def span(steel=None, loads=(LIVE,), beam=None, releases="both", **settings):
    """A beam of 6 m on two posts."""
    posts = [column(f"C{x}", (x, 0), 0, 3000, "HEB300") for x in (0, 6000)]
    own = {"releases": releases, "loads": list(loads), "steel": steel}
    return checked(of_steel([*posts, beam or bar("B", (0, 0, 2850), (6000, 0, 2850))]), objects={"B": own}, **settings)


def own_rules(result):
    return [check for check in result.checks if check.rule.id.startswith("ST") and check.ratio is not None]


def test_a_simple_beam_agrees_with_closed_forms_and_with_the_calculator():
    results, ipe = span(), named("IPE300")
    tipping = check_of(results, "B", buckling.LATERAL_TORSIONAL)
    assert tipping.demand == pytest.approx((1.5 * 10 + 1.35 * 0.41) * 6000**2 / 8, rel=0.005)
    assert check_of(results, "B", DEFLECTION).demand == pytest.approx(5 * 10 * 6000**4 / (384 * E * ipe.Iy), rel=0.005)
    forces = [{"M_diagram_kNm": [0, tipping.demand / 1e6, 0]}]
    alone = calculate("steel-member", {"section": {"name": "IPE300"}, "length_m": 6, "forces": forces})
    assert tipping.ratio == pytest.approx(alone.values["ltb_ratio"], rel=1e-6)
    assert tipping.status == "fail"


def test_deflection_can_fail():
    assert check_of(span({"deflection_limit": 800}), "B", DEFLECTION).status == "fail"


def test_a_held_top_flange_helps_against_sagging_only():
    held = {"top_flange_held": True}
    assert check_of(span(held), "B", buckling.LATERAL_TORSIONAL).terms["chiLT"] == 1
    assert check_of(span(held, releases="none"), "B", buckling.LATERAL_TORSIONAL).terms["chiLT"] < 0.6


def test_a_beam_on_its_side_is_checked_about_its_weak_axis():
    flat = sketch.bar("B", (0, 0, 2925), (6000, 0, 2925), section_of(named("IPE300"), Pose(turned=True)), "beam")
    found = check_of(span(beam=flat), "B", resistance.PLASTIC_SECTION)
    assert found.terms["Mz"] > 60e6
    assert found.terms["My"] < 1e6
    assert found.status == "fail"


def test_the_web_is_checked_under_a_point_load_and_stiffeners_mend_it():
    held, load = {"ltb_length_m": 0}, [{"case": "dead", "point_kN": 150, "position": 0.06}]
    results = span(held, load)
    assert check_of(results, "B", webs.CRUSHING).status == "fail"
    assert "stiffeners" in str(results_of(results, "B")[0].remedy)
    mended = span(held | {"stiffener": {"width_mm": 70, "thickness_mm": 10}}, load)
    assert check_of(mended, "B", webs.STIFFENER_STRUT).demand == pytest.approx(1.35 * 0.94 * 150e3, rel=0.01)
    assert all(check.status == "pass" for check in own_rules(results_of(mended, "B")[0]))


def test_the_suggestion_passes_on_a_new_analysis_and_the_next_lighter_does_not():
    results = span()
    (found,) = suggestions.suggest(results, results_of(results, "B"))
    assert found.found.name in str(results_of(results, "B")[0].remedy)
    family = [entry.name for entry in entries() if entry.family == "IPE"]
    for name, passes in ((found.found.name, True), (family[family.index(found.found.name) - 1], False)):
        result = results_of(span({"section": name}), "B")[0]
        assert result.reinforcement == name
        assert all(check.status == "pass" for check in own_rules(result)) == passes
    assert suggestions.suggest(results, results_of(results, "B"), "HEA")[0].found.name.startswith("HEA")
    assert suggestions.assignments_of(results, [found], {"B": {"releases": "both"}}) == {
        "B": {"releases": "both", "steel": {"section": found.found.name}}
    }


def test_an_assigned_section_is_analysed_and_weighed():
    drawn, heavier = span(), span({"section": "hem 300"})
    assert results_of(heavier, "B")[0].element.weight > 5 * results_of(drawn, "B")[0].element.weight
    with pytest.raises(InputError, match=r"B: .*IPE300"):
        span({"section": "IPE301"})


def test_steel_of_no_known_shape_is_not_checked():
    zed = ((-60, -100), (4, -100), (4, 92), (60, 92), (60, 100), (-4, 100), (-4, -92), (-60, -92))
    beam = sketch.bar("B", (0, 0, 2900), (6000, 0, 2900), Section("polygon", 120, 200, zed), "beam")
    result = results_of(span(beam=beam, loads=()), "B")[0]
    assert result.status == "not-checked"
    assert "no known shape" in str(result.reason)


def test_an_angle_is_checked_as_a_brace_and_not_as_a_loaded_beam():
    braces = [bar(f"D{y}", (0, y, 0), (5000, y, 3500), "L100x100x10", "brace") for y in (0, 5000)]
    braced = checked(frame(1).plus(*of_steel(braces).prisms))
    assert check_of(braced, "D0", buckling.ANGLE_STRUT).ratio > 0
    assert check_of(braced, "D0", resistance.BENDING) is None
    bent = span(beam=bar("B", (0, 0, 2950), (6000, 0, 2950), "L100x100x10"))
    assert check_of(bent, "B", resistance.BENDING).status == "not-checked"


def test_steel_beams_on_concrete_columns_under_a_slab():
    concrete = Section.rectangle(450, 450)
    posts = [sketch.column(f"C{x}{y}", (x, y), 0, 3500, concrete) for x in (0, 5000) for y in (0, 5000)]
    building = sketch.Sketch((*posts, *(prism for prism in frame(1).prisms if prism.role != "column")))
    results = checked(building, system={"x": "local-smrf", "y": "local-smrf"}, steel={"top_flange_held": True})
    assert results_of(results, "C00")[0].bars
    assert results_of(results, "Slab_1")[0].status == "pass"
    assert check_of(results, "Beam_A1_B1_1", webs.CRUSHING).status == "pass"


def test_a_hall_gets_advice():
    posts = [column(f"C{x}_{y}", (x, y), 0, 11000, "HEM600") for x in (0, 32000) for y in (0, 96000)]
    posts = [replace(post, x_axis=(0.0, 1.0, 0.0)) for post in posts]
    beams = [bar(f"R{y}", (0, y, 11000), (32000, y, 11000), "HEB900") for y in (0, 96000)]
    knee = bar("Knee", (0, 0, 9000), (6000, 0, 11000), "SHS100x100x5", "brace")
    given = {notice.rule for notice in checked(of_steel([*posts, *beams, knee])).findings.warnings}
    rules = (
        halls.ROOF_BRACING,
        halls.EXPANSION,
        halls.TALL_POSTS,
        halls.LONG_PORTAL,
        halls.FLAT_ROOF,
        halls.SHARP_TRUSS,
    )
    assert given >= {rule.id for rule in rules}


def test_the_sheets_have_the_frames_and_the_weight_list():
    results = checked(frame(1))
    words = {
        shape.text for sheet in make_sheets(results, Presenter()) for shape in sheet.shapes if isinstance(shape, Label)
    }
    assert any(text.split()[:2] == ["SB1", "IPE330"] for text in words)
    (chapter,) = (chapter for chapter in results.findings.chapters if chapter.key == "steel")
    assert chapter.exhibits[0].rows[-1][-1] == pytest.approx(4 * (5 * 49.1 + 3.5 * 93.0) / 1000, rel=0.005)
    assert "Frame on 1, 2" in words
    assert "Steel weight list, without joints" in words


def test_a_tapered_member_is_not_checked():
    posts = [column(f"C{x}", (x, 0), 0, 3000) for x in (0, 6000)]
    drawing = of_steel([*posts, bar("B", (0, 0, 2850), (6000, 0, 2850))]).drawing()
    points = drawing.solids[-1].points
    points[(points[:, 0] > 3000) & (points[:, 2] < 2850), 2] += 100
    result = results_of(pipeline.check(drawing, parse(Settings, SETTINGS)), "B")[0]
    assert result.status == "not-checked"
    assert "changes along" in str(result.reason)


def test_in_jordan_no_partial_factor_enters_and_a_section_is_still_suggested():
    results = span(code="jordan", site={"zone": "2a", "soil": "sb"})
    result = results_of(results, "B")[0]
    assert result.status == "fail"
    assert not own_rules(result)
    name = suggestions.suggest(results, [result])[0].found.name
    assert name in str(result.remedy)
    assert results_of(span({"section": name}, code="jordan", site={"zone": "2a", "soil": "sb"}), "B")[0].utilisation < 1
