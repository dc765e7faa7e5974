"""Wind on a building, in one direction."""

from dataclasses import dataclass

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.codes.syria.loads.wind import wind_on
from seisworkbench.codes.syria.seismic.static import from_the_top
from seisworkbench.model.exhibits import Quantity, Table
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.settings.loads import WindSettings
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KNM, KPA, M


@dataclass(frozen=True, kw_only=True)
class Storey:
    height_m: float = key(tr("Storey height"), low=0.5, high=100)


@dataclass(frozen=True, kw_only=True)
class Input(WindSettings):
    width_m: float = key(tr("Width of the facade across the wind"), low=0.5, high=1000)
    storeys: tuple[Storey, ...] = key(tr("Storeys, from the bottom"))

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.given:
            raise InputError(tr("Enter one of city, gust_speed_m_per_s and region."))
        if not self.storeys:
            raise InputError(tr("storeys is empty. Enter at least one."))


def run(given: Input) -> Outcome:
    floors = np.cumsum([storey.height_m * M for storey in given.storeys])
    wind = wind_on(given, floors, np.full(len(floors), given.width_m * M))
    shears = from_the_top(wind.forces)
    values = {
        **({"design_speed_m_per_s": wind.speed / M} if wind.speed else {}),
        "Wd_kPa": wind.Wd / KPA,
        "alpha0": wind.alpha0,
        "Ks": wind.Ks,
        "storey_Kh": wind.Kh.tolist(),
        "storey_pressures_kPa": (wind.pressures / KPA).tolist(),
        "storey_forces_kN": (wind.forces / KN).tolist(),
        "storey_shears_kN": (shears / KN).tolist(),
        "V_kN": float(shears[0]) / KN,
        "base_overturning_kNm": float(wind.forces @ floors) / KNM,
        "slenderness_ratio": wind.slenderness.ratio,
        "static_method_permitted": wind.slenderness.status == "pass",
    }
    columns = (
        Quantity(tr("Height"), "m"), Quantity(tr("Pressure"), "kPa"), Quantity(tr("Force"), "kN"),
        Quantity(tr("Storey shear"), "kN"),
    )  # fmt: skip
    rows = np.column_stack([floors, wind.pressures, wind.forces, shears])[::-1]
    table = Table("wind", tr("Wind"), columns, tuple(tuple(map(float, row)) for row in rows))
    return Outcome(values, [wind.slenderness], (), [*wind.steps, table])


CALCULATION = Calculation(
    "wind", tr("Wind"), Input, run, {"city": "damascus", "width_m": 22, "storeys": [{"height_m": 3.2}] * 5}
)
