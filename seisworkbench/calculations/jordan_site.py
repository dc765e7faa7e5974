"""The input that the Jordanian calculations share."""

from dataclasses import dataclass

from seisworkbench.codes.code import Importance, SiteFactors
from seisworkbench.codes.jordan.code import JORDAN
from seisworkbench.model.schema import key
from seisworkbench.model.settings.analysis import Site
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class JordanSite:
    zone: str = key(tr("Seismic zone"), choices=JORDAN.zones)
    soil: str = key(tr("Soil profile type"), "unknown", choices=JORDAN.soils)
    Ca: float | None = key(tr("Ca from a site study"), None, low=0.01, high=2)
    Cv: float | None = key(tr("Cv from a site study"), None, low=0.01, high=4)
    importance: str = key(tr("Importance"), "ordinary", choices=JORDAN.importances)

    @property
    def factors(self) -> SiteFactors:
        return JORDAN.site_factors(Site(zone=self.zone, soil=self.soil, Ca=self.Ca, Cv=self.Cv))

    @property
    def category(self) -> Importance:
        return JORDAN.importance_table[self.importance]
