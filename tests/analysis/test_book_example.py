"""Example 3-1 of the textbook, against an independent analysis of eight cantilevers on rigid floors."""

import pytest

from seisworkbench.model.forces import MY, VZ
from seisworkbench.model.units import KN, KNM
from tests.support.analysed import analysed, factors
from tests.support.sketches import BOOK


@pytest.fixture(scope="module")
def book():
    return analysed(BOOK.sketch, BOOK.settings)


def test_weight_periods_and_base_shear(book):
    response = book.response
    assert response.weight == pytest.approx(18_928 * KN, rel=0.03)
    assert response.periods[:3] == pytest.approx([0.4665, 0.4120, 0.3063], rel=0.05)
    assert [each.base_shear / response.weight for each in response.directions] == pytest.approx([0.1, 0.1])
    assert (response.method, book.irregular, book.unmet) == ("static", {"P1"}, set())


@pytest.mark.parametrize(
    ("case", "wall", "V", "M"),
    [
        ("QXN", "Wx1", 439.8, 5027), ("QXN", "Wx3", 526.7, 6260), ("QXN", "Wx4", 486.6, 5615),
        ("QXP", "Wx1", 363.4, 4126), ("QXP", "Wx4", 588.4, 6836), ("QYP", "Wy1", 346.5, 3746),
        ("QYP", "Wy3", 591.6, 7145), ("QYP", "Wy4", 387.9, 4189),
    ],
)  # fmt: skip
def test_forces_at_the_foot_of_the_walls(book, case, wall, V, M):
    foot = abs(book.part(f"{wall}_1").by_case[book.case(case), 0])
    assert (foot[VZ] / KN, foot[MY] / KNM) == pytest.approx((V, M), rel=0.05)


def test_the_33_combinations(book):
    strength = book.part("Wx1_1").strength
    assert (len(strength.names), strength.seismic.sum()) == (33, 32)
    assert factors(book, strength, "U1") == pytest.approx({"D": 1.4, "L": 1.7})
    assert factors(book, strength, "U2-1(XPN)") == pytest.approx({"D": 1.419, "L": 0.55, "QXP": -1.1})
    assert factors(book, strength, "U3-2(YNP)") == pytest.approx({"D": 0.891, "QYN": 1.1})


def test_drift_is_taken_at_the_worst_edge(book):
    worst = [max(storey.drift_ratios[axis] for storey in book.response.storeys) for axis in (0, 1)]
    assert worst == pytest.approx([0.0023, 0.0026], rel=0.06)


def test_the_hand_method_stands_beside_the_analysis(book):
    name, _, K, direct, _, by_hand, analysed_shear = book.exhibit("hand-method").rows[0]
    share = book.response.weight / (18_928 * KN)
    assert (name, K, direct, by_hand) == (
        "Wx1_1", *(pytest.approx(each, rel=0.01) for each in (33_955, 346.35 * KN * share, 432.6 * KN * share))
    )  # fmt: skip
    assert analysed_shear == pytest.approx(440 * KN, rel=0.05)


def test_diaphragm_forces_keep_within_their_bounds(book):
    first, *_, roof = book.demands.floors
    assert first.forces[0] / first.weight == pytest.approx(0.1)
    assert roof.forces[0] / roof.weight == pytest.approx(725.2 / 4682.4, rel=0.05)
