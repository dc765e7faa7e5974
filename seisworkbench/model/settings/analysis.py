"""The site, the structural system, and how the building is analysed."""

from dataclasses import dataclass
from itertools import pairwise

from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr

AXES = {"x": tr("Along X"), "y": tr("Along Y")}
SOURCE_TYPES = {
    "a": tr("A: magnitude 7 or more, slip 5 mm a year or more"),
    "b": tr("B: neither A nor C"),
    "c": tr("C: magnitude under 6.5, slip 2 mm a year or less"),
}
CLIMATES = {
    "coastal": tr("Very humid (coastal)"),
    "wet": tr("Rain over 600 mm a year"),
    "moderate": tr("Rain of 200 to 600 mm a year"),
    "dry": tr("Rain under 200 mm a year"),
}
IRREGULARITIES = {
    "V1": tr("Soft storey"),
    "V2": tr("Mass irregularity"),
    "V3": tr("Vertical geometry"),
    "V4": tr("In-plane offset"),
    "V5": tr("Weak storey"),
    "P1": tr("Torsional irregularity"),
    "P2": tr("Re-entrant corner"),
    "P3": tr("Diaphragm discontinuity"),
    "P4": tr("Out-of-plane offset"),
    "P5": tr("Non-parallel system"),
}


@dataclass(frozen=True, kw_only=True)
class SpectrumPoint:
    T_s: float = key(tr("Period"), low=0, high=50)
    Sa_g: float = key(tr("Elastic spectral acceleration"), low=0.001, high=10)


@dataclass(frozen=True, kw_only=True)
class Neighbour:
    direction: str = key(tr("Direction across the joint"), choices=AXES)
    gap_mm: float = key(tr("Width of the joint"), low=0, high=1e5)
    height_m: float = key(tr("Height of its roof above this building's base"), low=1, high=1000)
    displacement_mm: float = key(tr("Its inelastic displacement at the lower roof"), low=0, high=1e4)


@dataclass(frozen=True, kw_only=True)
class Site:
    zone: str = key(tr("Seismic zone"))
    soil: str = key(tr("Soil profile type"))
    Z: float | None = key(tr("Zone factor, if between this zone's and the next lower"), None, low=0.01, high=1)
    source_type: str | None = key(tr("Type of the nearest fault (zone 4)"), None, choices=SOURCE_TYPES)
    source_distance_km: float | None = key(tr("Distance to that fault"), None, low=0, high=1000)
    Ca: float | None = key(tr("Ca from a site study"), None, low=0.01, high=2)
    Cv: float | None = key(tr("Cv from a site study"), None, low=0.01, high=4)
    spectrum: tuple[SpectrumPoint, ...] = key(tr("Spectrum from a site study, 5 % damping"), ())
    climate: str | None = key(tr("Climate, for the length between joints"), None, choices=CLIMATES)
    neighbours: tuple[Neighbour, ...] = key(tr("Neighbouring buildings"), ())
    set_back_x_mm: float | None = key(tr("Set-back along X from a boundary open to building"), None, low=0, high=1e6)
    set_back_y_mm: float | None = key(tr("Set-back along Y from a boundary open to building"), None, low=0, high=1e6)

    def __post_init__(self) -> None:
        if len(self.spectrum) == 1 or any(a.T_s >= b.T_s for a, b in pairwise(self.spectrum)):
            raise InputError(tr("site.spectrum needs at least two points, in order of rising period."))


@dataclass(frozen=True, kw_only=True)
class Systems:
    """A design check needs both; an evaluation infers them."""

    x: str = key(tr("System along X"), "")
    y: str = key(tr("System along Y"), "")
    R: float | None = key(tr("R, if not the table's"), None, low=1, high=8.5)


@dataclass(frozen=True, kw_only=True)
class StiffnessFactors:
    """On the gross inertia. One that is given is used as given; the code supplies the others."""

    beam: float | None = key(tr("Beams"), None, low=0.01, high=2)
    column: float | None = key(tr("Columns"), None, low=0.01, high=1)
    wall: float | None = key(tr("Walls"), None, low=0.01, high=1)


@dataclass(frozen=True, kw_only=True)
class Dowels:
    diameter_mm: float = key(tr("Diameter"), low=4, high=50)
    spacing_mm: float = key(tr("Spacing"), low=20, high=5000)
    embedment_mm: float = key(tr("Length into the wall"), low=0, high=10000)


@dataclass(frozen=True, kw_only=True)
class CoreBars:
    diameter_mm: float = key(tr("Diameter"), low=4, high=50)
    spacing_mm: float = key(tr("Spacing"), low=20, high=5000)
    layers: int = key(tr("Layers"), low=1, high=4)


@dataclass(frozen=True, kw_only=True)
class Housing:
    """What the engineer declares for the Jordanian exemption."""

    residential: bool = key(tr("The building is residential"), False)
    wall_construction_ok: bool = key(tr("The exterior bearing walls, both ways, are built as the code requires"), False)
    dowels: Dowels | None = key(tr("Dowels from the foundation"), None)
    core_bars: CoreBars | None = key(tr("Bars of stair and lift walls, if any"), None)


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
    simplified: bool = key(tr("Use the code's simplified method where it applies"), True)
    housing: Housing = key(tr("Housing exemption (Jordan)"), Housing())
    rigid_zone_factor: float = key(tr("Rigid share of the end zones"), 0.5, low=0, high=1)
    stiffness: StiffnessFactors = key(tr("Stiffness factors"), StiffnessFactors())
    residential_or_industrial: bool = key(tr("The building is residential or industrial"), True)
    wall_area_period: bool = key(tr("Approximate period from the area of the walls"), False)
    steel_sway_limit: float = key(tr("Least storey height over the sway of steel in service"), 300.0, low=50, high=2000)
    drift_relief: bool = key(tr("Drift without the cap on the period and the least base shear"), False)
    irregular: tuple[str, ...] = key(tr("Irregularities declared present"), (), choices=IRREGULARITIES)
    regular: tuple[str, ...] = key(
        tr("Irregularities declared absent, where the model cannot tell"), (), choices=IRREGULARITIES
    )
