"""Loads other than self weight and earthquake."""

from dataclasses import dataclass

from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr

CITIES = {
    "damascus": tr("Damascus"),
    "aleppo": tr("Aleppo"),
    "homs": tr("Homs"),
    "slunfeh": tr("Slunfeh"),
    "hasakah": tr("Hasakah"),
    "deir-ez-zor": tr("Deir ez-Zor"),
    "raqqa": tr("Raqqa"),
}
EXPOSURES = {"exposed": tr("Coast, hilltop or island"), "normal": tr("Normal"), "sheltered": tr("Sheltered")}


@dataclass(frozen=True, kw_only=True)
class WindSettings:
    """Wind is applied once a city, a gust speed or a region is given."""

    city: str | None = key(tr("City"), None, choices=CITIES)
    gust_speed_m_per_s: float | None = key(tr("Gust speed"), None, low=10, high=100)
    region: int | None = key(tr("Wind region"), None, low=1, high=4)
    site: str = key(tr("Exposure"), "normal", choices=EXPOSURES)
    plan_sides: int = key(tr("Number of sides of the plan"), 4, low=3, high=1000)
    parapet_m: float = key(tr("Height of the parapet"), 0.0, low=0, high=20)
    roof_suction: float | None = key(tr("Net suction coefficient of light roofs"), None, low=0, high=5)

    def __post_init__(self) -> None:
        if sum(value is not None for value in (self.city, self.gust_speed_m_per_s, self.region)) > 1:
            raise InputError(tr("Give the wind by only one of city, gust_speed_m_per_s and region."))

    @property
    def given(self) -> bool:
        return bool(self.city or self.gust_speed_m_per_s or self.region)


@dataclass(frozen=True, kw_only=True)
class EarthSettings:
    """It presses on the walls whose use is basement or retaining."""

    unit_weight_kN_per_m3: float = key(tr("Unit weight"), 18.0, low=10, high=25)
    coefficient: float = key(tr("Coefficient of lateral pressure"), 0.5, low=0.1, high=1.5)
    surcharge_kPa: float = key(tr("Surcharge"), 0.0, low=0, high=200)
    water_depth_m: float | None = key(tr("Depth of groundwater below the ground"), None, low=0, high=200)


@dataclass(frozen=True, kw_only=True)
class LoadSettings:
    """A live load that is not given is that of the use."""

    use: str | None = key(tr("Use of the floors"), None)
    finishes_kPa: float = key(tr("Floor finishes"), 2.0, low=0, high=50)
    partitions_kPa: float | None = key(tr("Partitions"), None, low=0, high=50)
    live_kPa: float | None = key(tr("Floor live load"), None, low=0, high=100)
    roof_use: str | None = key(tr("Use of the roof"), None)
    roof_finishes_kPa: float = key(tr("Roof finishes"), 3.0, low=0, high=50)
    roof_live_kPa: float | None = key(tr("Roof live load"), None, low=0, high=100)
    altitude_m: float | None = key(tr("Altitude of the site, for snow"), None, low=-500, high=5000)
    snow_kPa: float | None = key(tr("Snow load, if not from the altitude"), None, low=0, high=50)
    roof_sheds_snow: bool = key(tr("The roof can shed snow"), True)
    ground_above_base_m: float | None = key(tr("Height of the ground above the base"), None, low=-50, high=100)
    wind: WindSettings = key(tr("Wind"), WindSettings())
    earth: EarthSettings = key(tr("Earth pressure"), EarthSettings())
