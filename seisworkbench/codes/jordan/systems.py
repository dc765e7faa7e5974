"""The structural systems, and the class of detailing that their frames take."""

from dataclasses import replace

from seisworkbench.codes.citations import jordanian_code, ubc_97
from seisworkbench.codes.code import System
from seisworkbench.codes.syria.frames.classes import Level
from seisworkbench.codes.syria.seismic import systems as parent
from seisworkbench.model.checks import Rule
from seisworkbench.model.text import tr

TABLE = Rule("JO-5", tr("Ductility factor R"), jordanian_code("6/7"), "source", "method")
STEEL_TABLE = Rule("JS-2", tr("R for steel systems"), ubc_97("Table 16-N"), "unconfirmed", "method")
DECLARATIONS = (
    Rule("JO-5", tr("The system is built and detailed as its R demands"), TABLE.clause, "source", "declaration"),
)

_NOT_IN_3 = {3: 0.0}
#: Ct is that of the general method.
# fmt: off
CONCRETE = {
    "special-shear-wall": System(tr("Special shear walls"), 4.5, 0.0488, None, "wall", TABLE),
    "ordinary-shear-wall": System(tr("Ordinary shear walls"), 3.0, 0.0488, None, "wall", TABLE, _NOT_IN_3),
    "stone-bearing-wall": System(
        tr("Stone-concrete bearing walls"), 3.0, 0.04, None, "wall", TABLE, _NOT_IN_3, stone=True),
    "stone-infilled-frame": System(
        tr("Frames filled with stone-concrete"), 3.5, 0.04, None, "wall", TABLE, _NOT_IN_3, stone=True),
    "special-moment-frame": System(
        tr("Concrete special frames"), 8.5, 0.0731, "concrete", None, TABLE, special_frames_alone=True),
    "intermediate-moment-frame": System(
        tr("Concrete intermediate frames"), 5.5, 0.0731, "concrete", None, TABLE, _NOT_IN_3),
    "ordinary-moment-frame": System(
        tr("Concrete ordinary frames"), 3.5, 0.0731, "concrete", None, TABLE, {2: 0.0, 3: 0.0}),
}
# fmt: on
SYSTEMS = CONCRETE | {
    name: replace(system, source=STEEL_TABLE)
    for name, system in parent.SYSTEMS.items()
    if system.frames == "steel" or (system.frames is None and system.bracing != "wall")
}


def frame_level(system: str, zone: int, height: float) -> Level:
    """JO-24."""
    if system == "special-moment-frame" or zone == 3:
        return "special"
    return "intermediate" if system == "intermediate-moment-frame" or zone == 2 else "ordinary"
