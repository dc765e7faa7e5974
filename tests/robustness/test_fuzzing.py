"""Whatever our readers are given, they answer with finite numbers or an InputError.

SEIS_FUZZ_SCALE=20 tries that many times as much.
"""

import base64
import contextlib
import json
import os
import zlib
from functools import cache

import pytest
from hypothesis import HealthCheck, Phase, given
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st

from seisworkbench.calculations import all_calculations
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import overridden, parse, unparse
from seisworkbench.model.settings import Settings
from seisworkbench.model.sketch import GridWall
from seisworkbench.model.spelling import decoded, parse_json
from seisworkbench.output.languages import presenter_for
from seisworkbench.output.report.calculation import calculation_report
from seisworkbench.output.results_json import json_text, outcome_data, results_data
from seisworkbench.output.stored import decode_results, encode_results, unwrapped, wrapped
from seisworkbench.pipeline import check
from tests.support.mutations import ABSENT, SLIPS, changed, extremes, places
from tests.support.sketches import frame, settings

SETTINGS = unparse(settings())
NO_NUMBERS = [slip for slip in SLIPS if isinstance(slip, float) and not abs(slip) < 1e100]


def fuzz(examples):
    return hypothesis_settings(
        max_examples=examples * int(os.environ.get("SEIS_FUZZ_SCALE", "1")),
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )


def value_at(data, path):
    return value_at(data[path[0]], path[1:]) if path else data


@pytest.mark.parametrize("calculation", all_calculations(), ids=lambda each: f"{each.name}-{each.code}")
def test_a_calculation_stands_a_slip_or_an_extreme_value(calculation):
    example = calculation.example
    changes = [(path, slip) for path in places(example) for slip in SLIPS]

    @fuzz(8)
    @given(st.sampled_from(changes), st.sampled_from(list(extremes(calculation.input_type, example))))
    def run(slip, extreme):
        for path, value in (slip, extreme):
            with contextlib.suppress(InputError):
                outcome = calculation.run(parse(calculation.input_type, changed(example, path, value), "input"))
                assert json.loads(json_text(outcome_data(outcome)))["values"]

    run()


@pytest.mark.parametrize(
    ("kind", "data"), [(Settings, SETTINGS), *((each.input_type, each.example) for each in all_calculations())]
)
def test_what_is_no_number_is_refused_by_its_key(kind, data):
    for path in (path for path in places(data) if type(value_at(data, path)) is float):
        for slip in (*NO_NUMBERS, "x", {}):
            with pytest.raises(InputError, match=[step for step in path if isinstance(step, str)][-1]):
                parse(kind, changed(data, path, slip))


@fuzz(100)
@given(st.sampled_from(list(places(SETTINGS))), st.sampled_from(SLIPS))
def test_spoilt_settings_are_read_or_refused_from_a_file_and_from_a_document(path, slip):
    spoilt = changed(SETTINGS, path, slip)
    for below, above in ((SETTINGS, spoilt), (unwrapped(wrapped(spoilt), dict), {"site": {"zone": "3"}})):
        with contextlib.suppress(InputError):
            assert json_text(unparse(parse(Settings, overridden(below, above, Settings))))


@fuzz(100)
@given(st.integers(0, 400), st.binary(max_size=4), st.booleans())
def test_a_damaged_settings_file_is_read_or_refused(at, noise, is_cut):
    whole = json.dumps(SETTINGS).encode()
    with contextlib.suppress(InputError):
        assert parse(Settings, parse_json(decoded(whole[:at] + noise + (b"" if is_cut else whole[at:])), "file"))


@fuzz(5)
@given(st.randoms(use_true_random=True))
def test_a_building_stands_settings_at_their_bounds(pick):
    data = SETTINGS
    for path, value in pick.sample(list(extremes(Settings, SETTINGS)), 8):
        with contextlib.suppress(InputError):
            parse(Settings, candidate := changed(data, path, value))
            data = candidate
    with contextlib.suppress(InputError):
        drawing = frame(1, 1, 1, walls=(GridWall((0, 0), (1, 0)),)).drawing()
        assert json.loads(json_text(results_data(check(drawing, parse(Settings, data)))))["verdict"]


@cache
def records():
    text = encode_results(check(frame(1, 1, 1).drawing(), settings()))
    return json.loads(zlib.decompress(base64.b64decode(unwrapped(text, str))))


def stored_with(number, field, value):
    spoilt = list(records())
    spoilt[number] = changed(spoilt[number], (1, field), value)
    return wrapped(base64.b64encode(zlib.compress(json.dumps(spoilt).encode(), 1)).decode())


@fuzz(20)
@given(st.randoms(use_true_random=True))
def test_stored_results_with_a_field_of_the_wrong_kind_are_refused_or_shown(pick):
    name = pick.choice(sorted({name for name, _ in records()}))
    number = pick.choice([n for n, record in enumerate(records()) if record[0] == name])
    field = pick.choice(list(records()[number][1]))
    with contextlib.suppress(InputError):
        results = decode_results(stored_with(number, field, pick.choice([ABSENT, None, "x", {"ref": 0}, {"a": 1}])))
        assert results_data(results)
        assert calculation_report(results, presenter_for("en", "kN"), False).blocks


def first(name, field):
    return next(n for n, (kind, fields) in enumerate(records()) if kind == name and fields[field])


@pytest.mark.parametrize(
    ("name", "field", "value"),
    [
        ("Check", "ratio", "0.5"),
        ("Check", "ratio", -1),
        ("Check", "rule", None),
        ("ElementResult", "covered", "no"),
        ("Rule", "demand", "1 +"),
        ("Rule", "basis", "rumour"),
        ("Quantity", "unit", "furlong"),
        ("Table", "rows", [[]]),
    ],
)
def test_stored_nonsense_is_refused(name, field, value):
    with pytest.raises(InputError, match="damaged"):
        decode_results(stored_with(first(name, field), field, value))


@pytest.mark.parametrize("pattern", ["{{{}.__class__}}", "{{{}!s:>5000}}"])
def test_a_stored_template_holds_only_plain_names(pattern):
    number = next(n for n, (kind, fields) in enumerate(records()) if kind == "Text" and fields["values"]["dict"])
    name = next(iter(records()[number][1]["values"]["dict"]))
    with pytest.raises(InputError, match="damaged"):
        decode_results(stored_with(number, "template", pattern.format(name)))


def test_a_stored_formula_is_printed_and_never_evaluated(monkeypatch):
    text = stored_with(first("Formula", "expression"), "expression", "stored_marker(1)")
    monkeypatch.setattr("seisworkbench.model.formulas._compiled", pytest.fail)
    results = decode_results(text)
    assert results_data(results)
    assert "stored" in repr(calculation_report(results, presenter_for("en", "kN"), True).blocks)
