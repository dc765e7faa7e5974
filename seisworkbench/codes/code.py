"""What a design code supplies to the analysis. The procedure is shared; these are the data that differ."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from seisworkbench.model.checks import Rule
from seisworkbench.model.settings.analysis import Site
from seisworkbench.model.text import Text


@dataclass(frozen=True)
class SiteFactors:
    """Ca and Cv include the near-source factors."""

    zone: str
    soil: str
    Z: float
    Na: float
    Nv: float
    Ca: float
    Cv: float


@dataclass(frozen=True)
class Importance:
    title: Text
    I: float
    Ip: float


@dataclass(frozen=True)
class System:
    """`frames` is the material of its moment frames, and `bracing` the kind of element that acts beside or for them."""

    title: Text
    R: float
    Ct: float
    frames: Literal["concrete", "steel"] | None
    bracing: Literal["wall", "brace"] | None
    #: The table that it comes from.
    source: Rule
    #: The greatest height, by the zone's number; 0 where it is not permitted.
    limits: Mapping[int, float] = field(default_factory=dict)
    Omega0: float = 2.8
    #: The least share of the shear that the analysis must find in the frames.
    frame_share: float = 0.0
    #: (share, R), where R may be interpolated on that share.
    R_by_share: tuple[tuple[float, float], ...] = ()
    #: The share of the base shear that the frames must resist on their own.
    backup_share: float = 0.0
    special_frames_alone: bool = False
    cantilevered: bool = False

    def limit(self, zone: str) -> float:
        return self.limits.get(zone_number(zone), math.inf)


@dataclass(frozen=True)
class FloorUse:
    title: Text
    live_kPa: float
    kind: Literal["ordinary", "store", "assembly", "garage"] = "ordinary"
    dynamic_factor: float = 1.0


@dataclass(frozen=True, kw_only=True)
class Code:
    """`zones`, `soils`, `importances`, `systems` and `uses` give the title of each key that the settings may hold."""

    title: Text
    edition: Text
    zones: Mapping[str, Text]
    soils: Mapping[str, Text]
    importance_table: Mapping[str, Importance]
    system_table: Mapping[str, System]
    use_table: Mapping[str, FloorUse]
    site_factors: Callable[[Site], SiteFactors]
    #: Given a floor's use and live load: the share of that load in the seismic weight, and its factor f1.
    seismic_live_share: Callable[[FloorUse, float], float]
    companion_factor: Callable[[FloorUse, float], float]
    #: Ec over √f'c.
    modulus_factor: float
    #: The least class of a concrete frame, given its system, the zone's number and the building's height.
    frame_level: Callable[[str, int, float], Literal["ordinary", "intermediate", "special"]]
    #: The rules of detailing, if the engineer has no choice of them.
    frame_family: str | None = None
    #: Frames outside the seismic system take the whole of the zone's class.
    gravity_frames_in_full: bool = False
    #: Steel members are checked by allowable stresses, not limit states.
    steel_by_stresses: bool = False
    #: The rules behind the site and importance tables.
    methods: tuple[Rule, ...]
    declarations: tuple[Rule, ...]

    @property
    def importances(self) -> dict[str, Text]:
        return {name: row.title for name, row in self.importance_table.items()}

    @property
    def systems(self) -> dict[str, Text]:
        return {name: row.title for name, row in self.system_table.items()}

    @property
    def uses(self) -> dict[str, Text]:
        return {name: row.title for name, row in self.use_table.items()}

    @property
    def choices(self) -> dict[str, Mapping[str, Text]]:
        """The choices that depend on the code, by the key's path in the settings or in an assignment."""
        return {
            "site.zone": self.zones,
            "site.soil": self.soils,
            "importance": self.importances,
            **dict.fromkeys(("system.x", "system.y"), self.systems),
            **dict.fromkeys(("loads.use", "loads.roof_use", "use"), self.uses),
        }


def zone_number(zone: str) -> int:
    """Zones 2A, 2B and 2C are all zone 2."""
    return int(zone[0])
