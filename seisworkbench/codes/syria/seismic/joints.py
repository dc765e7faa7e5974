"""Joints between blocks, and the size of a block."""

from seisworkbench.codes.citations import syrian_textbook
from seisworkbench.model.checks import Rule
from seisworkbench.model.notices import Notice
from seisworkbench.model.text import tr
from seisworkbench.model.units import M

_JOINTS, _BLOCKS = syrian_textbook("3-2-6"), syrian_textbook("2")
LONGEST_M = {"coastal": 45, "wet": 40, "moderate": 35, "dry": 30}

INELASTIC = Rule("SY-30", tr("Inelastic displacement"), _JOINTS, "source", "method")
WIDTH = Rule(
    "SY-31", tr("Width of a seismic joint"), _JOINTS, "source", "drift", "drift",
    "max(sqrt(delta_M1**2 + delta_M2**2), 30)", "gap", "mm",
)  # fmt: skip
BLOCK_SIZE = Rule("SY-32", tr("Size of a block"), _BLOCKS, "source", "advice")
DECLARATIONS = (
    Rule(
        "SY-31", tr("Every neighbour is entered, or stands clear of the displacement"), _JOINTS, "source", "declaration"
    ),
    Rule("SY-32", tr("Settlement joints are provided where heights or soils differ"), _BLOCKS, "source", "declaration"),
)


def joint_factor(R: float, I: float, has_walls: bool, Cd: float = 5.0) -> float:
    """δM over δs at a joint. For walls the code also gives Cd / I, with Cd = 5."""
    return max(0.7 * R, Cd / I * has_walls)


def block_advice(length: float, width: float, climate: str | None) -> list[Notice]:
    """With no climate given, the driest is assumed."""
    longest, messages = LONGEST_M[climate or "dry"], []
    if length > 3.5 * width:
        messages.append(tr("A block is more than 3.5 times as long as it is wide. Divide it with a joint."))
    if length > longest * M:
        template = tr(
            "A block is {length:.1f} m long; the code asks for joints every {longest} m in this climate, or a third "
            "more if temperature is analysed.",
            length=length / M,
            longest=longest,
        )
        messages.append(template)
    return [BLOCK_SIZE.notice(message) for message in messages]
