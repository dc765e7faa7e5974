"""Bars entered for single elements, through the whole check."""

import json
from collections import defaultdict
from dataclasses import replace

import pytest

from seisworkbench import pipeline
from seisworkbench.gui.bars.editing import Editing
from seisworkbench.idealise.recognise import recognise
from seisworkbench.model.bars.beam import BeamBars
from seisworkbench.model.bars.column import ColumnBars
from seisworkbench.model.bars.places import entry_for
from seisworkbench.model.building import Section
from seisworkbench.model.notices import no_progress
from seisworkbench.model.schema import parse, unparse
from seisworkbench.model.sketch import Grid
from seisworkbench.output.results_json import json_text, results_data
from tests.support.sketches import frame, settings, wall_with_doors

HOOPS = {"diameter_mm": 10, "spacing_mm": 100, "legs": 2}
COLUMN = {"bars": {"count": 4, "diameter_mm": 12}, "hoops_end": HOOPS, "hoops_mid": HOOPS}
FACE = {name: [{"count": count, "diameter_mm": 16}] for name, count in (("left", 5), ("mid", 2), ("right", 3))}
BEAM = {"top": FACE, "bottom": FACE, "stirrups_end": HOOPS, "stirrups_mid": HOOPS}


def as_one_object(sketch):
    """As an array is: every solid belongs to the same object."""
    drawing = sketch.drawing()
    solids = tuple(replace(solid, object="Array", label="Array") for solid in drawing.solids)
    return replace(drawing, solids=solids, labels={"Array": "Array"})


def printed(drawing, **changes):
    return json.loads(json_text(results_data(pipeline.check(drawing, settings(**changes)))))


@pytest.mark.parametrize(
    ("drawing", "changes"),
    [
        (as_one_object(frame(2, 1, 2)), {}),
        (wall_with_doors(2).drawing(), {"site": {"zone": "3"}, "system": {"x": "walls", "y": "rc-smrf"}}),
    ],
    ids=["array", "walls"],
)
def test_the_bars_of_the_results_fed_back_give_the_same_statuses(drawing, changes):
    designed, objects = printed(drawing, **changes)["elements"], defaultdict(lambda: {"elements": []})
    for element in designed:
        assert bool(element["bars"]) == (element["kind"] != "slab")
        if element["bars"]:
            objects[element["object"]]["elements"].append(element["bars"])
    entered = printed(drawing, objects=dict(objects), **changes)["elements"]
    assert [one["bars_entered"] for one in entered] == [bool(one["bars"]) for one in designed]
    for name in ("id", "status", "bars", "reinforcement"):
        assert [one[name] for one in entered] == [one[name] for one in designed]


def entered_on(drawing, *entries, **assignment):
    return recognise(drawing, settings(objects={"Array": {"elements": list(entries), **assignment}}))


def place_of(building, kind, **bars):
    member = [member for member in building.members if member.kind == kind][-1]
    return member, unparse(entry_for(member, building.axes)) | bars


def test_bars_stay_with_their_place_when_the_elements_are_numbered_anew():
    before = recognise(as_one_object(frame(1, 1, 2)), settings())
    member, entry = place_of(before, "column", column_bars=COLUMN)
    after = entered_on(as_one_object(frame(2, 1, 2, column=Section.rectangle(600, 600))), entry)
    (holder,) = (one for one in after.members if one.assigned.column_bars)
    assert holder.id != member.id
    assert unparse(entry_for(holder, after.axes, holder.assigned.column_bars)) == entry
    assert not after.problems


@pytest.mark.parametrize("fault", ["moved", "twice", "kind"])
def test_bars_that_have_no_element_of_their_own_stop_the_check(fault):
    drawing = as_one_object(frame(1, 1, 1))
    bars = {"beam_bars": BEAM} if fault == "kind" else {"column_bars": COLUMN}
    _, entry = place_of(recognise(drawing, settings()), "column", **bars)
    if fault == "moved":
        drawing = as_one_object(Grid(x_spans=(5600,), y_spans=(5000,), heights=(3200,)).sketch())
    (problem,) = entered_on(drawing, *[entry] * (1 + (fault == "twice"))).problems
    assert "Bars entered for Array match none" in str(problem.message)


def test_a_span_given_from_its_other_end_is_mirrored():
    drawing = as_one_object(frame(1, 1, 1))
    member, entry = place_of(recognise(drawing, settings()), "beam", beam_bars=BEAM)
    turned = entered_on(drawing, entry | {"from_m": entry["to_m"], "to_m": entry["from_m"]})
    assert turned[member.id].assigned.beam_bars.top.left[0].count == 3


def test_an_entry_with_no_bars_is_designed_and_weak_bars_are_never_replaced():
    drawing = as_one_object(frame(1, 1, 1))
    member, entry = place_of(recognise(drawing, settings()), "column")
    elements = printed(drawing, objects={"Array": {"column_bars": COLUMN, "elements": [entry]}})["elements"]
    columns = [one for one in elements if one["kind"] == "column"]
    assert [one["id"] for one in columns if not one["bars_entered"]] == [member.id]
    kept = [(one["status"], one["reinforcement"]) for one in columns if one["bars_entered"]]
    assert kept == [("fail", "4T12 + T10@100")] * 3


def test_designing_again_with_the_same_analysis_changes_nothing():
    results = pipeline.check(frame(1, 1, 1, beam=None).drawing(), settings())
    again = pipeline.redesign(results, results.building).elements.values()
    assert [one.utilisation for one in again] == [one.utilisation for one in results.elements]


def test_one_storey_of_an_object_is_edited_and_another_released():
    drawing, stored = as_one_object(frame(1, 1, 2)), {"Array": {"column_bars": COLUMN, "cover_mm": 30}}
    thicker = parse(ColumnBars, COLUMN | {"bars": "8T25"})
    results = pipeline.check(drawing, settings(objects=stored))
    lower, *_, upper = (member for member in results.building.members if member.kind == "column")
    stored = Editing(results).assignments(stored, [(lower, thicker), (upper, None)])
    after = recognise(drawing, settings(objects=stored))
    bars = [one.assigned.column_bars for one in after.members if one.kind == "column"]
    assert bars == [thicker, *[parse(ColumnBars, COLUMN)] * 6, None]
    assert stored["Array"]["cover_mm"] == 30


def test_a_trial_names_the_columns_that_stronger_beams_would_spoil():
    results = pipeline.check(frame(1, 1, 2).drawing(), settings())
    beam = next(member for member in results.building.members if member.kind == "beam")
    face = dict.fromkeys(("left", "mid", "right"), "8T32")
    own, *others = Editing(results).tried([(beam, parse(BeamBars, BEAM | {"top": face, "bottom": face}))], no_progress)
    assert (own.element.id, own.bars_entered) == (beam.id, True)
    assert others
    assert all(other.status == "fail" and other.element.kind == "column" for other in others)
