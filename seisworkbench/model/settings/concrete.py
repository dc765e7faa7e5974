"""Concrete and its reinforcing steel."""

from dataclasses import dataclass

from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class ConcreteSettings:
    fc_MPa: float = key(tr("Cylinder strength f'c"), 25.0, low=5, high=100)
    fy_MPa: float = key(tr("Yield strength of the bars"), 400.0, low=200, high=700)
    fyt_MPa: float | None = key(tr("Yield strength of hoops, if different"), None, low=200, high=700)
    Ec_MPa: float | None = key(tr("Modulus of elasticity, if not the code's"), None, low=5000, high=60000)
    cover_mm: float = key(tr("Cover to the outermost bar"), 25.0, low=10, high=100)
    unit_weight_kN_per_m3: float = key(tr("Unit weight"), 25.0, low=15, high=40)
    bar_diameters_mm: tuple[float, ...] = key(
        tr("Bar sizes available"), (8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0), low=6, high=40
    )

    def __post_init__(self) -> None:
        if not self.bar_diameters_mm:
            raise InputError(tr("bar_diameters_mm needs at least one size."))
