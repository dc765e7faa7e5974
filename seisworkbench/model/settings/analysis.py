"""The site, the structural system, and how the building is analysed."""

from dataclasses import dataclass

from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class Site:
    zone: str = key(tr("Seismic zone"))
    soil: str = key(tr("Soil profile type"))


@dataclass(frozen=True, kw_only=True)
class Systems:
    x: str = key(tr("System along X"))
    y: str = key(tr("System along Y"))


@dataclass(frozen=True, kw_only=True)
class StiffnessFactors:
    """On the gross inertia. One that is given is used as given; the code supplies the others."""

    beam: float | None = key(tr("Beams"), None, low=0.01, high=2)
    column: float | None = key(tr("Columns"), None, low=0.01, high=1)
    wall: float | None = key(tr("Walls"), None, low=0.01, high=1)


@dataclass(frozen=True, kw_only=True)
class AnalysisSettings:
    method: str = key(
        tr("Method"),
        "auto",
        choices={
            "auto": tr("As the code requires"),
            "static": tr("Equivalent static"),
            "spectrum": tr("Response spectrum"),
        },
    )
    rigid_zone_factor: float = key(tr("Rigid share of the end zones"), 0.5, low=0, high=1)
    stiffness: StiffnessFactors = key(tr("Stiffness factors"), StiffnessFactors())
