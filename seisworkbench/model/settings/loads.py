"""Loads other than self weight and earthquake."""

from dataclasses import dataclass

from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class LoadSettings:
    finishes_kPa: float = key(tr("Floor finishes"), 2.0, low=0, high=50)
    partitions_kPa: float | None = key(tr("Partitions"), None, low=0, high=50)
    live_kPa: float | None = key(tr("Floor live load"), None, low=0, high=100)
    roof_finishes_kPa: float = key(tr("Roof finishes"), 3.0, low=0, high=50)
    roof_live_kPa: float | None = key(tr("Roof live load"), None, low=0, high=100)
