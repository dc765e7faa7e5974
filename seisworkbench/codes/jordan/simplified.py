"""Chapter 6: the simplified method for common concrete buildings."""

from collections.abc import Collection, Sequence

from seisworkbench.codes.citations import jordanian_code, ubc_97
from seisworkbench.codes.code import BaseShear, SiteFactors
from seisworkbench.model.checks import Rule
from seisworkbench.model.formulas import Formula, Step
from seisworkbench.model.text import Text, tr

CT = {
    "special-shear-wall": 1 / 20,
    "ordinary-shear-wall": 1 / 20,
    "stone-bearing-wall": 1 / 25,
    "stone-infilled-frame": 1 / 25,
    "special-moment-frame": 1 / 14,
    "intermediate-moment-frame": 1 / 14,
    "ordinary-moment-frame": 1 / 14,
}
#: On the gross inertia of every concrete member.
STIFFNESS = 0.5
DRIFT_LIMIT = 0.01

_SHEAR, _VERTICAL, _GAPS = jordanian_code("6/4"), jordanian_code("6/13/2"), jordanian_code("6/15")
# fmt: off
SCOPE = Rule("JO-1", tr("Method of analysis permitted"), jordanian_code("6/1"), "source", "detailing", "system")
PERMITTED = Rule("JO-5", tr("System permitted in the zone"), jordanian_code("6/7"), "source", "detailing", "system")
ECCENTRICITY = Rule(
    "JO-12", tr("Eccentricity"), jordanian_code("6/11"), "source", "detailing", "torsion", "abs(e)", "B / 6", "m")
DRIFT = Rule(
    "JO-13", tr("Storey drift"), jordanian_code("6/12"), "source", "drift", "drift", "0.7 * R * Delta_s", "limit * h",
    "mm")
SEPARATION = Rule(
    "JO-18", tr("Width of a seismic joint"), _GAPS, "source", "drift", "drift", "sqrt(delta_M1**2 + delta_M2**2)",
    "gap", "mm")
SET_BACK = Rule("JO-18", tr("Set-back from the boundary"), _GAPS, "source", "drift", "drift", "delta_M", "gap", "mm")
GAP = Formula("JO-18", "gap", SEPARATION.demand, "mm", SEPARATION.title, _GAPS)
PERIOD = Formula("JO-7", "Ta", "Ct * (hn / 1000)**0.75", "s", tr("Approximate period"), jordanian_code("6/6"))
_BY_PERIOD = Formula("JO-8", "V_period", "Cv * I * W / (R * Ta)", "kN", tr("Base shear from the period"), _SHEAR)
_MOST = Formula("JO-8", "V_max", "2.5 * Ca * I * W / R", "kN", tr("Greatest base shear"), _SHEAR)
_BASE_SHEAR = Formula("JO-8", "V", "min(V_period, V_max)", "kN", tr("Base shear"), _SHEAR)
_EV = Formula("JO-15", "Ev / D", "0.5 * Ca * I", "", tr("Vertical component, over the dead load"), _VERTICAL)
_NO_EV = Formula("JO-15", "Ev / D", "0", "", _EV.title, _VERTICAL)
MODULUS = Rule("JO-9", tr("Modulus of elasticity of concrete"), ubc_97("1908.5"), "unconfirmed", "method")
MODEL = Rule("JO-9", tr("Half the gross inertia for all concrete"), jordanian_code("6/3"), "source", "method")
METHODS = (
    Rule("JO-7", PERIOD.title, PERIOD.clause, "source", "method"),
    Rule("JO-8", _BASE_SHEAR.title, _SHEAR, "source", "method"),
    Rule("JO-10", tr("Distribution up the height"), jordanian_code("6/9"), "source", "method"),
    Rule("JO-11", tr("Storey shear"), jordanian_code("6/10"), "source", "method"),
)
# fmt: on


def outside_scope(
    site: SiteFactors, systems: Collection[str], steel: bool, storeys: int, irregular: bool, T: float
) -> Text | None:
    """Why the chapter does not apply, if it does not. `storeys` leaves out basements; `irregular` is in elevation."""
    bars: Sequence[tuple[bool, Text]] = (
        (site.zone == "3", tr("the zone")),
        (steel or not set(systems) <= CT.keys(), tr("its material or system")),
        (storeys > 7, tr("its more than 7 storeys")),
        (irregular, tr("its irregularity in elevation")),
        (site.soil == "sf" and T > 0.7, tr("a period over 0.7 s on soil SF")),
    )
    found = tuple(bar for holds, bar in bars if holds)
    return tr("The simplified method does not cover this building, because of {bars}.", bars=found) if found else None


def base_shear(site: SiteFactors, I: float, R: float, W: float, T: float) -> BaseShear:
    """It has no least value and no force at the top."""
    by_period, most = _BY_PERIOD.step(Cv=site.Cv, I=I, W=W, R=R, Ta=T), _MOST.step(Ca=site.Ca, I=I, W=W, R=R)
    V = _BASE_SHEAR.step(V_period=by_period.value, V_max=most.value)
    return BaseShear(T, V.value, 0.0, {"period": by_period.value, "max": most.value}, (by_period, most, V))


def vertical(Ca: float, I: float) -> Step:
    """Only essential and hazardous buildings have it."""
    return _EV.step(Ca=Ca, I=I) if I > 1 else _NO_EV.step()
