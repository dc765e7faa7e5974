"""The joints of steel members. Each is reported as an element of its own, so that the member keeps its own result."""

from dataclasses import dataclass
from typing import Literal

from seisworkbench.model.building import Body
from seisworkbench.model.text import tr

Place = Literal["start", "end", "splice", "base"]
PLACES = {"start": tr("Start"), "end": tr("End"), "splice": tr("Splice"), "base": tr("Column base")}


@dataclass(frozen=True)
class RequiredStrength:
    """The largest of each force over all combinations, so not concurrent. `moment` is about the strong axis."""

    tension: float
    compression: float
    shear: float
    moment: float
    weak_moment: float


@dataclass(frozen=True, kw_only=True)
class SteelJoint(Body):
    """At `centroid`, on the member whose id is `member`. It is in the results, but not in the building."""

    member: str
    place: Place
    required: RequiredStrength
