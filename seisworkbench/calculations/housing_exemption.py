"""Whether a Jordanian house needs no seismic analysis."""

from dataclasses import dataclass
from typing import Any

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.jordan_site import JordanSite
from seisworkbench.codes.jordan import housing
from seisworkbench.codes.jordan.site import cautions
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.settings.analysis import AXES, CoreBars, Dowels, Housing
from seisworkbench.model.text import tr
from seisworkbench.model.units import M2, M


@dataclass(frozen=True, kw_only=True)
class Storey:
    height_m: float = key(tr("Storey height"), low=0.5, high=100)
    area_m2: float = key(tr("Floor area"), low=1, high=1e6)


@dataclass(frozen=True, kw_only=True)
class Opening:
    width_m: float = key(tr("Width"), low=0.01, high=100)
    height_m: float = key(tr("Height"), low=0.01, high=100)


@dataclass(frozen=True, kw_only=True)
class Wall:
    direction: str = key(tr("Direction"), choices=AXES)
    length_m: float = key(tr("Length"), low=0.2, high=500)
    openings: tuple[Opening, ...] = key(tr("Openings"), ())


@dataclass(frozen=True, kw_only=True)
class Input(JordanSite):
    residential: bool = key(housing.RESIDENTIAL.title)
    regular: bool = key(housing.REGULAR.title)
    wall_construction_ok: bool = key(housing.CONSTRUCTION.title)
    storeys: tuple[Storey, ...] = key(tr("Storeys, from the bottom"))
    walls: tuple[Wall, ...] = key(tr("Walls of the lowest storey"))
    dowels: Dowels = key(housing.DOWELS.title)
    core_bars: CoreBars | None = key(housing.CORE.title, None)

    def __post_init__(self) -> None:
        if not self.storeys:
            raise InputError(tr("storeys is empty. Enter at least one."))


def run(given: Input) -> Outcome:
    site, heights = given.factors, [storey.height_m * M for storey in given.storeys]
    panels = [
        housing.Panel(
            "xy".index(wall.direction), wall.length_m * M, tuple((o.width_m * M, o.height_m * M) for o in wall.openings)
        )
        for wall in given.walls
    ]
    area = sum(storey.area_m2 for storey in given.storeys) * M2
    declared = Housing(
        residential=given.residential, wall_construction_ok=given.wall_construction_ok, dowels=given.dowels,
        core_bars=given.core_bars,
    )  # fmt: skip
    lengths = housing.wall_lengths(site, given.category.I, area, heights[0], panels)
    conditions = {check.rule: check for check in housing.conditions(site, heights, given.regular, declared)}
    values: dict[str, Any] = {"required_length_m": (lengths[0].demand or 0.0) / M}
    for axis, check in zip(AXES, lengths, strict=True):
        values[f"solid_length_{axis}_m"] = (check.capacity or 0.0) / M
        values[f"wall_{axis}_ratio"] = check.ratio if check.capacity else None
    ratios = {"height": housing.HEIGHT, "storey_count": housing.STOREYS, "storey_height": housing.STOREY_HEIGHT}
    values |= {f"{name}_ratio": conditions[rule].ratio for name, rule in ratios.items()}
    truths = {"site": housing.SITE, "dowels": housing.DOWELS, "core": housing.CORE}
    values |= {f"{name}_ok": conditions[rule].status == "pass" for name, rule in truths.items()}
    checks = [*conditions.values(), *lengths]
    values["exempt"] = all(check.status == "pass" for check in checks)
    warnings = cautions(site) + housing.cautions(heights[0], panels)
    return Outcome(values, checks, warnings, (housing.verdict(checks), housing.READING))


CALCULATION = Calculation(
    "housing-exemption",
    tr("Housing exemption (Jordan)"),
    Input,
    run,
    {
        "zone": "2a",
        "soil": "sc",
        "residential": True,
        "regular": True,
        "wall_construction_ok": True,
        "storeys": [{"height_m": 3.2, "area_m2": 180}] * 3,
        "walls": [{"direction": axis, "length_m": 4.5} for axis in "xxxyyy"],
        "dowels": {"diameter_mm": 12, "spacing_mm": 250, "embedment_mm": 500},
    },
)
