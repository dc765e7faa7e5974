"""Columns under a real analysis, with the bars that the beams were really given."""

import re

from seisworkbench.codes.syria.joints.strength import JOINT_SHEAR
from seisworkbench.model.building import Section
from seisworkbench.model.sketch import column
from seisworkbench.output.stored import decode_results, encode_results
from seisworkbench.pipeline import check
from tests.support.sketches import c_core, frame, settings


def columns_of(results):
    return {result.element.id: result for result in results.elements if result.element.kind == "column"}


def test_every_column_and_joint_of_a_special_frame_is_checked_and_stored():
    results = check(frame().drawing(), settings())
    found = columns_of(results)
    assert {result.status for result in found.values()} == {"pass"}
    assert all(any(one.rule == JOINT_SHEAR for one in result.checks) for result in found.values())
    stored = columns_of(decode_results(encode_results(results)))
    assert [result.bars for result in stored.values()] == [result.bars for result in found.values()]


def test_columns_that_are_too_small_fail_with_a_larger_size():
    for result in columns_of(check(frame(column=Section.rectangle(300, 300)).drawing(), settings())).values():
        assert result.status == "fail"
        assert re.match(r"[45]\d0 x [45]\d0 mm passes", str(result.remedy))


def test_a_column_at_the_corner_of_a_core_is_held_both_ways():
    posts = [column(f"E{n}", (4000, 4000), n * 3200, (n + 1) * 3200, Section.rectangle(500, 500)) for n in range(2)]
    result = columns_of(check(c_core(2).plus(*posts).drawing(), settings()))["E0"]
    assert result.status == "pass"
    assert all(one.rule != JOINT_SHEAR for one in result.checks)
