"""What the sheets say, against the results that they were drawn from."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest
from matplotlib.path import Path

from seisworkbench import pipeline
from seisworkbench.model.bars.beam import BeamLayout
from seisworkbench.model.bars.column import ColumnDetail
from seisworkbench.model.building import Section
from seisworkbench.model.direction import unmarked
from seisworkbench.model.sketch import Sketch, column
from seisworkbench.model.text import tr
from seisworkbench.output.bars import bar_sets
from seisworkbench.output.drawings.beams import beam_sheets
from seisworkbench.output.drawings.bending import bending_sheets
from seisworkbench.output.drawings.columns import column_sheets
from seisworkbench.output.drawings.flow import BINDING, MARGIN, PAPERS, pages_of
from seisworkbench.output.drawings.makers import make_sheets
from seisworkbench.output.drawings.plans import plan_sheets
from seisworkbench.output.drawings.shapes import CUT, GRID, Label, Line
from seisworkbench.output.drawings.subject import Subject
from seisworkbench.output.drawings.tables import Row, table_views
from seisworkbench.output.drawings.view import SCALES, View
from seisworkbench.output.drawings.walls import wall_sheets
from seisworkbench.output.presenter import Presenter
from tests.support.sheets import AWKWARD, skew_results
from tests.support.sketches import c_core, frame, settings

ENGLISH = Presenter()
# Longer than real Arabic, and with every value kept.
ARABIC = Presenter(
    lambda text: re.sub(r"\{[^}]*\}|([A-Za-z]{3,})", lambda m: "الخرسانة" if m[1] else m[0], text), "t", True
)


@cache
def checked(name):
    if name == "skew":
        return skew_results()
    if name == "floating":
        return pipeline.check(
            frame(1, 1, 1).plus(column("Lost", (2e4, 0), 900, 2000, Section.circle(400))).drawing(), settings()
        )
    sketch = {"core": c_core(2), "long": frame(6, 1, 5, column=Section.rectangle(700, 700)), "nothing": Sketch(())}[
        name
    ]
    return pipeline.check(sketch.drawing(), settings())


@cache
def sheets(name, presenter=ENGLISH):
    return make_sheets(checked(name), presenter)


def views(maker, name):
    return next(maker(Subject(checked(name), ENGLISH))).views


def labels(drawn):
    return [shape for shape in drawn.shapes if isinstance(shape, Label)]


def texts(drawn):
    return [unmarked(label.text) for label in labels(drawn)]


def overlapping(drawn):
    """By matplotlib's geometry, not by that which placed them."""
    found = labels(drawn)
    corners = np.array([label.extremes for label in found])
    corners += 0.01 * (corners.mean(1, keepdims=True) - corners)
    low, high = corners.min(1), corners.max(1)
    near = np.argwhere(np.triu(((low[:, None] < high) & (low < high[:, None])).all(2), 1))
    rings = corners[:, [0, 1, 2, 3, 0]]
    return [(found[a].text, found[b].text) for a, b in near if Path(rings[a]).intersects_path(Path(rings[b]))]


@pytest.mark.parametrize(
    ("name", "presenter"),
    [
        ("skew", ENGLISH),
        ("skew", ARABIC),
        ("core", ENGLISH),
        ("long", ENGLISH),
        ("floating", ENGLISH),
        ("nothing", ENGLISH),
    ],
)
def test_no_labels_overlap_and_nothing_leaves_the_frame(name, presenter):
    for sheet in sheets(name, presenter):
        assert overlapping(sheet) == []
        points = np.array([point for shape in sheet.shapes for point in shape.extremes])
        assert (points.min(0) >= (BINDING, MARGIN)).all()
        assert (points.max(0) <= (sheet.width - MARGIN, sheet.height - MARGIN)).all()
        assert sheet.scale in (1, *SCALES)
        assert (sheet.width, sheet.height) == PAPERS["A2"]
        assert checked(name).fingerprint[:12] in texts(sheet)


def test_crowded_labels_all_find_a_place():
    view, random = View(ENGLISH, scale=50), np.random.default_rng(1)
    for number in range(80):
        view.text(f"label {number}", tuple(random.uniform(0, 1500, 2)), angle=float(random.uniform(-90, 90)))
    assert len(labels(view)) == 80
    assert overlapping(view) == []
    view.shapes.append(labels(view)[0].moved(1, 1))
    assert overlapping(view)


def test_a_grid_line_is_broken_behind_a_text():
    view = View(ENGLISH)
    view.line([(0, -10), (0, 10)], GRID)
    view.line([(50, -10), (50, 10)], GRID)
    view.text("through", (0, 0), size=5)
    view.clear_behind_text()
    ends = [y for shape in view.shapes if isinstance(shape, Line) for _, y in shape.points]
    assert ends == pytest.approx([-10, -3, 3, 10, -10, 10])


def test_what_does_not_pass_is_named_on_every_sheet_and_marked_where_it_is_drawn():
    results = checked("skew")
    weak, brace = (next(one for one in results.elements if one.element.label == name) for name in AWKWARD[0:3:2])
    assert (weak.status, brace.status) == ("fail", "not-checked")
    by_title = {}
    for sheet in sheets("skew"):
        assert {"Verdict: FAIL", f"Fails: {AWKWARD[0]}", f"Not checked: {AWKWARD[2]}"} <= set(texts(sheet))
        by_title[sheet.title] = by_title.get(sheet.title, "") + " ".join(texts(sheet)) + " "
    for title in ("Framing plans", "Column schedule", "Bar bending schedule"):
        assert f"{weak.mark} (Fails)" in by_title[title]
    assert f"{weak.utilisation:.2f} (Fails)" in by_title["Utilisation"]
    assert f"{brace.mark} 300×300 ∠37° (Not checked)" in by_title["Beams"]
    assert weak.governing.rule.id in by_title["General notes"]


def test_a_building_that_was_not_analysed_says_so():
    assert checked("floating").problems
    assert all("Verdict: INCOMPLETE" in texts(sheet) for sheet in sheets("floating"))
    assert any("Lost" in text for text in texts(sheets("floating")[0]))


def test_a_plan_has_the_grid_its_dimensions_and_every_mark():
    plan = views(plan_sheets, "skew")[0]
    found = texts(plan)
    assert {*"ABCDE123", "5000", "4500", "11000", "9000", "2500"} <= set(found)
    marks = Counter(one.mark for one in checked("skew").elements if one.element.storey == 1 and one.mark)
    assert Counter(text.split()[0] for text in found if re.match(r"[BCW]\d", text)) == marks
    assert any(text.endswith("(+100, +0)") for text in found)


@pytest.mark.parametrize(
    ("maker", "kinds"), [(plan_sheets, "beam column slab"), (beam_sheets, "beam"), (column_sheets, "column")]
)
def test_alike_things_are_drawn_once_and_none_is_left_out(maker, kinds):
    wanted = Counter(one.element.id for one in checked("long").elements if one.element.kind in kinds.split())
    drawn = views(maker, "long")
    assert Counter(one.element.id for view in drawn for one in view.shows) == wanted
    assert len(drawn) < {plan_sheets: 5, beam_sheets: 20, column_sheets: 7}[maker]


def test_a_storey_that_fails_is_never_drawn_as_one_that_passes():
    results = checked("long")
    elements = dict(results.findings.elements)
    name = next(name for name, one in elements.items() if one.element.kind == "beam" and one.element.storey == 3)
    elements[name] = replace(elements[name], covered=False)
    subject = Subject(replace(results, findings=replace(results.findings, elements=elements)), ENGLISH)
    for maker in (plan_sheets, beam_sheets):
        (view,) = (view for view in next(maker(subject)).views if any(one is elements[name] for one in view.shows))
        assert {one.element.storey for one in view.shows} == {3}
        assert any("(Not checked)" in text for text in texts(view))


def test_details_carry_the_bars_that_were_designed():
    for view in views(column_sheets, "skew")[1:]:
        for detail in (one.bars for one in view.shows):
            assert isinstance(detail, ColumnDetail)
            assert str(detail.layout.bars) in texts(view)
            assert any(f"@{detail.layout.hoops_end.spacing_mm:g} " in text for text in texts(view))
            laps = [int(text[4:]) - np.ptp(detail.splice) for text in texts(view) if text.startswith("lap ")]
            assert any(-1 < more < 5 for more in laps)
    for view in views(beam_sheets, "skew"):
        for layout in (one.bars for one in view.shows):
            assert isinstance(layout, BeamLayout)
            assert f"{layout.clear_span:.0f}" in texts(view)
            assert all(any(f"{zone.stirrups}" in text for text in texts(view)) for zone in layout.zones[1:-1])
    sections = [view for view in views(wall_sheets, "core") if "section" in str(view.title)]
    assert {one.element.id for view in sections for one in view.shows} == {w.id for w in checked("core").building.walls}
    for view in sections:
        for pier in (pier for one in view.shows for pier in one.bars.piers):
            assert "+".join(map(str, pier.bars.end)) in texts(view)
            assert any(str(pier.bars.hoops) in text for text in texts(view))


def test_the_bars_drawn_out_under_the_beams_are_all_of_their_bars():
    drawn = 0
    for view in views(beam_sheets, "skew"):
        copies = len(view.shows) // len(str(view.title).split("–"))
        found = (re.fullmatch(r"(\d+)T(\d+) \[\d+\] L=(\d+)", text) for text in texts(view))
        drawn += copies * sum(int(m[1]) * int(m[2]) ** 2 * int(m[3]) for m in found if m)
    own = [bars for bars in bar_sets(checked("skew")) if isinstance(bars.result.bars, BeamLayout) and not bars.spacing]
    assert drawn == sum(bars.count * bars.shape.diameter**2 * bars.shape.length for bars in own)


def test_the_printed_schedule_weighs_what_the_bars_do():
    total = 0.0
    for view in views(bending_sheets, "skew")[:-2]:
        last = max(label.x for label in labels(view))
        total += sum(float(label.text) for label in labels(view) if label.x == last and not label.bold)
    assert total == pytest.approx(1000 * sum(bars.mass for bars in bar_sets(checked("skew"))), rel=0.002)


def test_a_long_table_flows_in_order_and_turns_round_in_arabic():
    rows = [Row((f"row {n}", "x" * 70)) for n in range(900)]
    pages = pages_of(table_views(ENGLISH, "Long", (tr("Mark"), tr("Reason")), rows))
    assert len(pages) > 1
    assert [text for page in pages for text in texts(page) if text.startswith("row")] == [row.cells[0] for row in rows]
    (turned,) = table_views(ARABIC, "", ("first", "second"), rows[:1])
    assert labels(turned)[0].x > labels(turned)[1].x


def test_a_large_view_gets_larger_paper_and_views_keep_apart():
    def blank(width):
        view = View(ENGLISH, "Plan", 100)
        view.rectangle((0, 0, width, 15000), CUT)
        return view

    (page,) = pages_of([blank(60000), blank(30000), blank(30000)])
    assert (page.width, page.height) == PAPERS["A1"]
    outlines = [Path(shape.rings[0]) for shape in page.shapes if shape.layer == CUT]
    assert not any(one.intersects_path(other) for one, other in combinations(outlines, 2))
