"""The Jordanian calculations beyond their cases: each condition failing alone, and input that is refused."""

import pytest

from seisworkbench.calculations import calculate
from seisworkbench.codes.jordan import housing, simplified
from seisworkbench.model.notices import InputError
from tests.support.jordan import case

HOUSE = case("housing-exemption--three-storey-exempt")["input"]
STATIC = case("seismic-static--jordan-stone-4-storey")["input"]
STOREY = {"height_m": 3, "weight_kN": 1000}


def failing(name, given):
    return {check.rule for check in calculate(name, given).checks if check.status != "pass"}


def storeys(*heights):
    return {"storeys": [{"height_m": height, "area_m2": 80} for height in heights]}


@pytest.mark.parametrize(
    ("changes", "rules"),
    [
        ({"residential": False}, {housing.RESIDENTIAL}),
        ({"regular": False}, {housing.REGULAR}),
        ({"wall_construction_ok": False}, {housing.CONSTRUCTION}),
        ({"soil": "sf", "Ca": 0.18, "Cv": 0.3}, {housing.SITE}),
        (storeys(3.5, 3.5, 3.5, 3.5), set()),
        (storeys(3.5, 3.5, 3.5, 3.6), {housing.HEIGHT, housing.STOREY_HEIGHT}),
        (storeys(*[2.7] * 5), {housing.STOREYS}),
        ({"importance": "essential"}, {housing.WALL_LENGTH}),
        *(
            ({"dowels": HOUSE["dowels"] | less}, {housing.DOWELS})
            for less in ({"diameter_mm": 10}, {"spacing_mm": 260}, {"embedment_mm": 490})
        ),
        *(
            ({"core_bars": HOUSE["core_bars"] | less}, {housing.CORE})
            for less in ({"diameter_mm": 10}, {"spacing_mm": 260}, {"layers": 1})
        ),
    ],
)
def test_each_housing_condition(changes, rules):
    assert failing("housing-exemption", HOUSE | changes) == rules


def test_no_solid_wall_has_no_ratio_and_many_small_openings_warn():
    wall = {"direction": "x", "length_m": 20, "openings": [{"width_m": 3, "height_m": 0.5}] * 2}
    outcome = calculate("housing-exemption", HOUSE | {"walls": [wall]})
    assert (outcome.values["solid_length_x_m"], outcome.values["wall_y_ratio"], outcome.values["exempt"]) == (
        20,
        None,
        False,
    )
    assert [notice.rule for notice in outcome.warnings] == ["JO-21"]


@pytest.mark.parametrize(
    ("changes", "rules"),
    [
        ({"regularity": "irregular"}, set()),
        ({"regularity": "vertical-irregular"}, {simplified.SCOPE}),
        ({"storeys": [STOREY] * 8}, {simplified.SCOPE}),
        ({"storeys": [STOREY | {"eccentricity_m": -2.1, "width_m": 12}]}, {simplified.ECCENTRICITY}),
    ],
)
def test_scope_and_torsion(changes, rules):
    assert failing("seismic-static", STATIC | changes) == rules


@pytest.mark.parametrize("changes", [{"non_ductile": True}, {"zone": "3"}])
def test_the_full_force_on_parts(changes):
    values = calculate("component-force", {"zone": "1", "weight_kN": 1} | changes).values
    assert values["coefficient"] == pytest.approx(4 * values["Ca"])


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("seismic-static", STATIC | {"system": []}),
        ("seismic-static", STATIC | {"storeys": [STOREY, STOREY | {"drift_elastic_mm": 2}]}),
        ("seismic-static", STATIC | {"storeys": [STOREY | {"eccentricity_m": 2}]}),
        ("seismic-static", STATIC | {"neighbour_displacement_mm": 20}),
        ("seismic-static", STATIC | {"soil": "sf"}),
        ("component-force", {"zone": "1"}),
        ("component-force", {"zone": "1", "weight_kPa": 1, "capacity_kN": 5}),
    ],
)
def test_refused(name, given):
    with pytest.raises(InputError):
        calculate(name, given)
