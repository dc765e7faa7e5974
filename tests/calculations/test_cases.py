"""Every case of every calculation that the product has, against its expected values."""

import json
from pathlib import Path

import pytest

from seisworkbench.calculations import all_calculations, calculate

OFFERED = {(calculation.name, calculation.code) for calculation in all_calculations()}
CASES = {
    path.stem: json.loads(path.read_text("utf-8")) for path in sorted(Path(__file__).parents[1].glob("cases/*.json"))
}


def is_offered(case):
    return bool({(case["calculation"], None), (case["calculation"], case["input"].get("code"))} & OFFERED)


def agrees(got, expected, tolerance):
    if isinstance(expected, list):
        return len(got) == len(expected) and all(agrees(g, e, tolerance) for g, e in zip(got, expected, strict=True))
    if isinstance(expected, dict):
        return all(agrees(got[key], value, tolerance) for key, value in expected.items())
    if isinstance(expected, bool) or expected is None:
        return got is expected
    if isinstance(expected, str):
        return got == expected
    return got == pytest.approx(expected, rel=tolerance, abs=1e-9)


@pytest.mark.parametrize("name", [name for name, case in CASES.items() if is_offered(case)])
def test_case(name):
    case = CASES[name]
    outcome = calculate(case["calculation"], case["input"])
    values = json.loads(json.dumps(outcome.values, allow_nan=False))
    wrong = {
        key: (values.get(key, "absent"), expected)
        for key, expected in case["expected"].items()
        if key not in values or not agrees(values[key], expected, case["tolerance"])
    }
    assert not wrong
    if "ok" in values:
        assert values["ok"] == all(check.status == "pass" for check in outcome.checks)


@pytest.mark.parametrize("calculation", all_calculations(), ids=lambda found: f"{found.name}-{found.code}")
def test_example_runs(calculation):
    data = {"code": calculation.code, **calculation.example} if calculation.code else calculation.example
    assert calculate(calculation.name, data).values
