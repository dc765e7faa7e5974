import math

import numpy as np
import pytest

from seisworkbench.model.checks import LARGEST_RATIO, Rule, overall, worst
from seisworkbench.model.text import tr

STRESS = Rule("X-1", tr("Stress"), tr("Clause"), "source", "strength", "shear", "abs(V) / A", "min(sqrt(fc), 5)", "MPa")
PLAIN = Rule("X-2", tr("Plain"), tr("Clause"), "source", "strength", "shear", "a", "b")


def test_the_worst_combination_governs_with_its_own_terms():
    check = STRESS.check(["U1", "U2", "U3"], V=np.array([[1.0, 2], [3, -12], [5, 6]]), A=np.array([1.0, 2]), fc=16)
    assert (check.combination, check.demand, check.capacity, check.ratio) == ("U2", 6, 4, 1.5)
    assert check.terms == {"V": -12, "A": 2, "fc": 16}
    assert check.status == "fail"


@pytest.mark.parametrize("wrap", [float, lambda value: np.array([value], float)])
@pytest.mark.parametrize(
    ("a", "b", "status", "ratio"),
    [
        (0.1 + 0.2, 0.3, "pass", pytest.approx(1)),
        (1.001, 1, "fail", 1.001),
        (-3, 1, "pass", 0),
        (0, 0, "pass", 0),
        (1, 0, "fail", LARGEST_RATIO),
        (1, -2, "fail", LARGEST_RATIO),
        (0, -2, "fail", LARGEST_RATIO),
        (math.inf, 1, "fail", LARGEST_RATIO),
        (math.nan, 1, "not-checked", None),
        (0, math.nan, "not-checked", None),
    ],
)
def test_edge_values(wrap, a, b, status, ratio):
    check = PLAIN.check(a=wrap(a), b=wrap(b))
    assert (check.status, check.ratio) == (status, ratio)


def test_bad_arithmetic_never_passes():
    assert PLAIN.check(["U1", "U2"], a=np.array([0.5, math.nan]), b=1).status == "not-checked"
    assert PLAIN.check([], a=np.array([]), b=1).status == "not-checked"
    assert STRESS.check(V=1, A=0, fc=16).status == "fail"
    assert STRESS.check(V=1, A=1, fc=-1).status != "pass"
    assert PLAIN.ratios(a=np.array([math.nan, 1]), b=2).tolist() == [LARGEST_RATIO, 0.5]


def test_a_failure_outranks_a_gap_which_outranks_a_pass():
    passed, failed, unknown = PLAIN.check(a=1, b=1), PLAIN.require(False), PLAIN.not_checked(tr("Unknown"))
    assert worst([passed, unknown]) is unknown
    assert worst([unknown, failed, passed]) is failed
    assert overall([]) == overall(["pass", "not-checked"]) == "not-checked"
    assert overall(["not-checked", "fail"]) == "fail"
