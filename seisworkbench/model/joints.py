"""The joints of steel members. Each is reported as an element of its own, so that the member keeps its own result."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from seisworkbench.model.building import Body
from seisworkbench.model.schema import unparse
from seisworkbench.model.settings.joints import BaseJoint, EndJoint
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
    #: For one that is not entered, or fails.
    proposal: EndJoint | BaseJoint | None = None


def accepted(joints: Iterable[SteelJoint]) -> dict[str, dict[str, Any]]:
    """The proposals as each object's `joints`, by Name. A place at which an object needs several is left out."""
    found: dict[str, dict[str, set[EndJoint | BaseJoint]]] = {}
    for joint in joints:
        if joint.proposal:
            found.setdefault(joint.object, {}).setdefault(joint.place, set()).add(joint.proposal)
    entries = {
        name: {place: unparse(*each) for place, each in places.items() if len(each) == 1}
        for name, places in found.items()
    }
    return {name: entry for name, entry in entries.items() if entry}
