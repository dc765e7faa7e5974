"""The zone, the soil, the building's importance, and the live load that acts with the earthquake."""

from dataclasses import replace

from seisworkbench.codes.citations import jordanian_code, ubc_97
from seisworkbench.codes.code import FloorUse, Importance, SiteFactors
from seisworkbench.codes.syria.seismic import site as parent
from seisworkbench.model.checks import Rule
from seisworkbench.model.notices import InputError, Notice
from seisworkbench.model.schema import choice
from seisworkbench.model.settings.analysis import Site
from seisworkbench.model.text import tr

ZONES = {zone: parent.ZONES[zone] for zone in ("1", "2a", "2b", "3")}
SOILS = {**parent.SOILS, "se": tr("SE: soft soil"), "unknown": tr("Unknown, taken as SD")}
IMPORTANCES = {
    name: row if name == "ordinary" else Importance(row.title, 1.5, 1.5) for name, row in parent.IMPORTANCES.items()
}
#: Of the live load in stores, in the seismic weight (JO-6).
STORED_SHARE = 0.25

UNKNOWN_SOIL = Rule("JO-2", tr("Soil profile type"), ubc_97("1629.3"), "unconfirmed", "advice")
METHODS = (
    Rule("JO-2", tr("Zone factor"), ubc_97("Table 16-I"), "parent", "method"),
    Rule("JO-3", tr("Seismic coefficients"), ubc_97("Tables 16-Q, 16-R"), "parent", "method"),
    Rule("JO-4", tr("Importance factor"), jordanian_code("6/8"), "source", "method"),
)
DECLARATIONS = (
    Rule(
        "JO-1", tr("This edition is in force for the project: a new code and hazard map were issued in 2022"),
        jordanian_code("6/1"), "adopted", "declaration",
    ),
    Rule(
        "JO-3", tr("The zone, the soil, Ca and Cv agree with the official map and tables"), METHODS[1].clause, "parent",
        "declaration",
    ),
    Rule(
        "JO-4", tr("The importance category is right for the occupancy"), jordanian_code("6/8"), "source", "declaration"
    ),
)  # fmt: skip


def site_factors(site: Site) -> SiteFactors:
    """The tables are those of UBC-97, which the Syrian code also has."""
    zone, soil = choice(site.zone, ZONES, "site.zone"), choice(site.soil, SOILS, "site.soil")
    if site.Z is not None:
        raise InputError(tr("This code has no zone factors between its zones. Remove site.Z."))
    found = parent.site_factors(replace(site, zone=zone, soil="sd" if soil == "unknown" else soil))
    return replace(found, soil=soil)


def cautions(site: SiteFactors) -> list[Notice]:
    message = tr("The soil is unknown, so it is taken as SD. Softer soil would raise the forces.")
    return [UNKNOWN_SOIL.notice(message)] if site.soil == "unknown" else []


def seismic_live_share(use: FloorUse, live: float) -> float:
    return STORED_SHARE if use.kind == "store" else 0.0
