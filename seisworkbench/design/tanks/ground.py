"""A tank on the soil: bearing, uplift, overturning, sliding and flotation, full and empty (RF-19 to RF-24)."""

from collections.abc import Sequence

from seisworkbench.codes.syria.foundations import rules
from seisworkbench.codes.syria.foundations.rigid import contact
from seisworkbench.codes.syria.tanks.shaking import Motion
from seisworkbench.model.checks import Check
from seisworkbench.model.settings.foundations import FoundationSettings
from seisworkbench.model.tanks import Tank
from seisworkbench.model.text import tr
from seisworkbench.model.units import KPA, M

_SERVICE = 1.4
_NO_SOIL = tr("Enter foundations.allowable_pressure_kPa.")
_HEAVED = tr("Groundwater presses on the floor of the empty tank, and that bending is not checked.")


def ground_checks(tank: Tank, motions: Sequence[Motion], soil: FoundationSettings) -> list[Check]:
    vessel, edge = tank.vessel, tank.vessel.t_base + tank.vessel.toe
    area, empty = vessel.area(edge), tank.weight - tank.liquid_weight
    plan = [[complex(x, y) for x, y in vessel.plan(edge)]]
    level = soil.groundwater_level_m
    u = 0.0 if level is None else rules.WATER * max(level * M - tank.bottom, 0.0)

    def bearing(name: str, sigma: float, k: float) -> Check:
        if soil.allowable_pressure_kPa is None:
            return rules.BEARING.not_checked(_NO_SOIL)
        return rules.BEARING.check((name,), sigma=sigma, k=k, q_all=soil.allowable_pressure_kPa * KPA)

    checks = [bearing("D+F", tank.weight / area, 1.0)]
    if u:
        checks.append(rules.FLOTATION.check(u=u, A=area, D=empty))
    if u > 0.9 * tank.unit_weight * vessel.floor:
        checks.append(rules.BENDING.not_checked(_HEAVED))
    for axis, motion in enumerate(motions):
        half = (vessel.length, vessel.width)[axis] / 2 + edge
        for loads, W, shear, moment in (
            ("(D+F)", tank.weight, motion.V, motion.Mo),
            ("D", empty, motion.empty_V, motion.empty_Mo),
        ):
            V = (shear + motion.ai * tank.floor_weight) / _SERVICE
            Mo = moment / _SERVICE + V * vessel.floor
            for factor in (1.0, 0.9):
                name, N = f"{factor:g}{loads}+E{'xy'[axis]}/1.4", factor * W - u * area
                pressed = contact(plan, N, Mo * (1 - axis), Mo * axis)
                checks += [
                    rules.EQUILIBRIUM.require(pressed.stands),
                    *([bearing(name, pressed.peak + u, soil.seismic_bearing_factor)] if pressed.stands else []),
                    rules.UPLIFT.check((name,), contact=pressed.share),
                    rules.OVERTURNING.check((name,), e=Mo / max(N, 1.0), a=half),
                    rules.SLIDING.check((name,), V=V, mu=soil.friction_coefficient, N=N),
                ]
    return checks
