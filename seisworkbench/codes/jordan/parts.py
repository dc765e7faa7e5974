"""The forces on diaphragms, and on parts that are not structure."""

import numpy as np

from seisworkbench.codes.citations import jordanian_code, ubc_97
from seisworkbench.model.checks import Rule
from seisworkbench.model.formulas import Formula
from seisworkbench.model.text import tr
from seisworkbench.model.units import Floats

_PARTS = jordanian_code("6/16")
# fmt: off
DIAPHRAGM = Formula("JO-17", "Fpx / wpx", "Ca * Ip", "", tr("Design force of a diaphragm"), jordanian_code("6/14"))
FORCE = Formula("JO-19", "Fp / Wp", "2.5 * Ca * Ip", "", tr("Force on a part, over its weight"), _PARTS)
#: For flexible parts that are not ductile, and for every part outside the scope of chapter 6.
FULL_FORCE = Formula("JO-19", "Fp / Wp", "4 * Ca * Ip", "", FORCE.title, ubc_97("eq. 32-1"))
METHODS = {
    FORCE: Rule("JO-19", FORCE.title, _PARTS, "source", "method"),
    FULL_FORCE: Rule("JO-19", FORCE.title, FULL_FORCE.clause, "unconfirmed", "method"),
}
ANCHORAGE = Rule("JO-19", tr("Fixings of a part in shear"), _PARTS, "source", "strength", "shear", "Fp", "Vr", "kN")
CANTILEVER = Rule("JO-19", tr("Parapet"), ubc_97("1632.2"), "unconfirmed", "advice")
DECLARATION = Rule(
    "JO-19", tr("Each part and its supports resist its force and overturning; any that is not ductile is marked"),
    _PARTS, "source", "declaration")
# fmt: on


def diaphragm_force(weight: Floats, shear_over_weight_above: Floats, Ca: float, I: float) -> Floats:
    return weight * np.full_like(shear_over_weight_above, DIAPHRAGM.step(Ca=Ca, Ip=I).value)
