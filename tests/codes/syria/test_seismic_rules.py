import numpy as np
import pytest

from seisworkbench.calculations import calculate
from seisworkbench.codes.parents import ubc97
from seisworkbench.codes.registry import CODES, code_of
from seisworkbench.codes.syria.loads import combinations, earth, gravity
from seisworkbench.codes.syria.seismic import irregularities, joints, method, systems, torsion
from seisworkbench.model.notices import InputError
from seisworkbench.model.settings.analysis import Site
from seisworkbench.model.settings.loads import EarthSettings
from tests.support.sketches import settings

SYRIA = CODES["syria"]


def test_keys_may_be_in_any_case():
    given = settings(code="Syria", site={"zone": "2C", "soil": "SC"}, system={"x": "WALLS"}, loads={"use": "Shop"})
    assert code_of(given).site_factors(given.site).Cv == 0.38


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"code": "siria"}, "syria"),
        ({"site": {"zone": "5"}}, "site.zone"),
        ({"site": {"soil": "sf"}}, "Ca and Cv"),
        ({"site": {"zone": "4"}}, "source_type"),
        ({"site": {"Z": 0.1}}, "site.Z"),
        ({"site": {"spectrum": [{"T_s": 1, "Sa_g": 0.3}, {"T_s": 0.5, "Sa_g": 0.6}]}}, "rising period"),
        ({"system": {"y": "local-smfr"}}, "Use one of: local-smrf"),
        ({"importance": "high"}, "importance"),
        ({"objects": {"Slab": {"use": "garrage"}}}, "Use one of: garage"),
        ({"loads": {"wind": {"city": "homs", "region": 2}}}, "only one"),
    ],
)
def test_wrong_settings_are_refused_by_name(changes, named):
    with pytest.raises(InputError, match=named):
        code_of(settings(**changes))


def test_an_intermediate_zone_factor_interpolates_and_keeps_the_higher_zone():
    site = SYRIA.site_factors(Site(zone="3", soil="sc", Z=0.275))
    assert (site.zone, site.Ca, site.Cv) == ("3", pytest.approx(0.31), pytest.approx(0.415))


@pytest.mark.parametrize(
    ("system", "zone", "hn_m", "status"),
    [
        ("rc-omrf", "1", 30, "pass"), ("rc-omrf", "2a", 3, "fail"), ("local-imrf", "3", 73, "pass"),
        ("local-imrf", "3", 74, "fail"), ("local-dual-imrf-25", "4", 3, "fail"),
        ("dual-walls-rc-imrf", "3", 50, "fail"),
        ("local-smrf", "4", 200, "pass"), ("steel-ocbf", "2c", 60, "pass"), ("dual-rc-braced-smrf", "3", 3, "fail"),
    ],
)  # fmt: skip
def test_where_a_system_is_permitted(system, zone, hn_m, status):
    assert systems.permission(systems.SYSTEMS[system], zone, hn_m * 1e3).status == status


def test_what_the_parent_code_forbids_is_a_warning():
    assert systems.cautions(systems.SYSTEMS["walls"], "3", 50e3)
    assert systems.cautions(systems.SYSTEMS["local-imrf"], "3", 10e3)
    assert not systems.cautions(systems.SYSTEMS["walls"], "2c", 50e3)


@pytest.mark.parametrize(
    ("zone", "soil", "regularity", "storeys", "hn_m", "dwelling", "permitted"),
    [
        ("1", "sf", "regular", 9, 27, True, False), ("1", "sc", "vertical-irregular", 30, 90, True, True),
        ("2c", "sc", "vertical-irregular", 9, 27, False, True), ("2c", "sc", "vertical-irregular", 2, 6, True, False),
        ("3", "sc", "regular", 24, 73, True, True), ("3", "sc", "regular", 24, 74, True, False),
        ("3", "sc", "irregular", 5, 20, True, True), ("3", "sc", "irregular", 6, 18, True, False),
        ("3", "sc", "irregular", 5, 21, True, False),
    ],
)  # fmt: skip
def test_when_the_static_method_is_permitted(zone, soil, regularity, storeys, hn_m, dwelling, permitted):
    site = SYRIA.site_factors(Site(zone=zone, soil=soil, Ca=0.2, Cv=0.3))
    assert method.static_method(site, regularity, storeys, hn_m * 1e3, 0.8, True, dwelling)[0] is permitted


@pytest.mark.parametrize(
    "change",
    [{"zone": "2a"}, {"plain": False}, {"spacing": 6100}, {"eccentricity": 0.11}, {"width": 4e3}, {"second_wall": 2e3}],
)
def test_each_condition_bars_the_exemption(change):
    exempt = {"zone": "1", "plain": True, "spacing": 6e3, "eccentricity": 0.1, "hn": 12e3, "width": 9e3}
    assert not method.exemption_bars(**exempt, second_wall=2200)
    assert len(method.exemption_bars(**{"second_wall": 2200, **exempt, **change})) == 1


def test_the_spectrum_at_its_corners():
    assert ubc97.spectrum(0.4, 0.6, np.array([0, 0.06, 0.12, 0.6, 2])) == pytest.approx([0.4, 0.7, 1, 1, 0.3])


def test_p_delta_is_waived_by_a_small_drift_in_zones_3_and_4_alone():
    theta, drift = np.array([0.1, 0.11, 0.11]), np.array([0.01, 0.002, 0.003])
    assert ubc97.p_delta_matters(theta, drift, "3", 8).tolist() == [False, False, True]
    assert ubc97.p_delta_matters(theta, drift, "2c", 8).tolist() == [False, True, True]


def test_a_storey_is_soft_against_the_one_above_or_the_mean_of_three():
    assert irregularities.softness(np.array([69.0, 100]))[0] > 1 > irregularities.softness(np.array([71.0, 100]))[0]
    assert irregularities.softness(np.array([79.0, 100, 100, 100]))[0] > 1


def test_ax_is_three_when_the_mean_movement_is_nil_or_backwards():
    ratios = torsion.edge_ratio(np.array([1.0, 1.5, 1, 1]), np.array([1.0, 0.5, -1, -2]))
    assert torsion.amplifier(ratios) == pytest.approx([1, 1.5625, 3, 3])


def test_a_floor_that_nothing_stops_from_twisting_is_refused():
    frame = {"type": "frame", "x_m": 5, "y_m": 5, "stiffness_kN_per_m": 1e4}
    plan = {"x_min_m": 0, "x_max_m": 10, "y_min_m": 0, "y_max_m": 10}
    given = {"direction": "x", "V_kN": 100, "height_m": 9, "plan": plan}
    elements = [{"name": axis, "direction": axis, **frame} for axis in "xy"]
    with pytest.raises(InputError, match="twisting"):
        calculate("storey-distribution", {**given, "elements": elements})
    with pytest.raises(InputError, match="along X and along Y"):
        calculate("storey-distribution", {**given, "elements": elements[:1]})


def test_block_sizes_and_joint_factor():
    assert [len(joints.block_advice(36e3, width, "moderate")) for width in (10e3, 11e3)] == [2, 1]
    assert not joints.block_advice(36e3, 11e3, "wet")
    assert (joints.joint_factor(4.5, 1, True), joints.joint_factor(4.5, 1, False)) == (5, pytest.approx(3.15))


def test_snow_by_altitude():
    assert [gravity.snow_load(h) * 1e3 for h in (200, 400, 1000, 2000)] == pytest.approx([0, 0.15, 1.5, 4.75])
    with pytest.raises(InputError, match="snow_kPa"):
        gravity.snow_load(2600)


def test_earth_pressure_with_water_and_its_seismic_thrust():
    soil = EarthSettings(surcharge_kPa=10, water_depth_m=2)
    assert earth.at_rest(soil, np.array([0.0, 2e3, 3e3])) * 1e3 == pytest.approx([5, 23, 37])
    top, foot = earth.seismic_increment(soil, 0.3, 3e3, np.array([0.0, 3e3]))
    assert (top + foot) / 2 * 3e3 == pytest.approx(3 / 8 * 0.3 * 18 * 3**2)
    assert (2 * top + foot) / (3 * (top + foot)) == pytest.approx(0.6)


def test_steel_takes_the_seismic_combinations_without_the_factor_for_concrete():
    loads = combinations.Actions(dead={"D": 1}, live={"L": 1}, companion={"L": 0.5}, drift_companion={})
    rows = combinations.with_earthquake(loads, {"XP": {"Q": 1}}, 0.1, 1.2, 1.0)
    assert rows["U2-1(XP)"] == pytest.approx({"D": 1.3, "L": 0.5, "Q": 1.2})
    assert rows["U3-2(XP)"] == pytest.approx({"D": 0.8, "L": 0, "Q": 1.2})
