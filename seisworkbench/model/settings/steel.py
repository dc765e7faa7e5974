"""Structural steel: what is set for the project, and for one member. Its y is the strong axis, and z the weak one."""

from dataclasses import dataclass

from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import Text, tr

GRADES = {
    name: Text("{name}", {"name": name.upper()})
    for name in ("s235", "s275", "s355", "s275nh", "s355nh", "s420nh", "s460nh")
}
LTB_METHODS = {"general": tr("General"), "rolled": tr("For rolled and like welded I sections")}
LEGS = {"long": tr("Long leg"), "short": tr("Short leg")}


@dataclass(frozen=True, kw_only=True)
class GradeInput:
    grade: str = key(tr("Steel grade"), "s235", choices=GRADES)
    fy_MPa: float | None = key(tr("Yield strength, if not the grade's"), None, low=150, high=700)
    fu_MPa: float | None = key(tr("Ultimate strength, if not the grade's"), None, low=250, high=900)


@dataclass(frozen=True, kw_only=True)
class SteelSettings(GradeInput):
    cold_formed: bool = key(tr("Hollow sections are cold-formed"), True)
    top_flange_held: bool = key(tr("Slabs hold the top flanges of their beams"), False)
    ltb_method: str = key(tr("Method for lateral-torsional buckling"), "general", choices=LTB_METHODS)
    deflection_limit: float = key(tr("Least span over deflection"), 200.0, low=50, high=2000)


@dataclass(frozen=True, kw_only=True)
class Holes:
    """In the worst cross-section."""

    diameter_mm: float = key(tr("Hole diameter"), low=1, high=100)
    flange_count: int = key(tr("Holes in the flanges, together"), 0, low=0, high=40)
    web_count: int = key(tr("Holes in the web"), 0, low=0, high=40)
    count: int = key(tr("Holes in a flat or a tube"), 0, low=0, high=40)
    stagger_mm: float | None = key(tr("Stagger of the holes along the force"), None, low=0, high=1000)
    gauge_mm: float | None = key(tr("Spacing of staggered holes across the force"), None, low=10, high=1000)

    def __post_init__(self) -> None:
        if not self.flange_count + self.web_count + self.count:
            raise InputError(tr("holes needs flange_count, web_count or count."))


@dataclass(frozen=True, kw_only=True)
class EndBolts:
    """One row in one leg of an angle."""

    count: int = key(tr("Number of bolts"), low=1, high=40)
    hole_diameter_mm: float = key(tr("Hole diameter"), low=1, high=100)
    pitch_mm: float | None = key(tr("Pitch of the bolts"), None, low=1, high=1000)
    edge_mm: float | None = key(tr("Edge distance across the force"), None, low=1, high=500)

    def __post_init__(self) -> None:
        if self.count == 1 and self.edge_mm is None:
            raise InputError(tr("A single bolt needs edge_mm."))


@dataclass(frozen=True, kw_only=True)
class Stiffener:
    """A pair of plates, one on each side of the web."""

    width_mm: float = key(tr("Width of each plate"), low=10, high=1000)
    thickness_mm: float = key(tr("Thickness"), low=2, high=100)
    snipe_mm: float = key(tr("Corner cut away"), 0.0, low=0, high=200)


@dataclass(frozen=True, kw_only=True)
class SteelAssignment:
    section: str | None = key(tr("Section, if not as drawn (such as IPE300)"), None)
    grade: str | None = key(tr("Steel grade"), None, choices=GRADES)
    fy_MPa: float | None = key(tr("Yield strength, if not the grade's"), None, low=150, high=700)
    fu_MPa: float | None = key(tr("Ultimate strength, if not the grade's"), None, low=250, high=900)
    cold_formed: bool | None = key(tr("Cold-formed"), None)
    tension_only: bool | None = key(tr("Takes tension only"), None)
    buckling_length_y_m: float | None = key(tr("Buckling length about the strong axis"), None, low=0.01, high=200)
    buckling_length_z_m: float | None = key(tr("Buckling length about the weak axis"), None, low=0.01, high=200)
    torsional_length_m: float | None = key(tr("Length between restraints against twist"), None, low=0.01, high=200)
    ltb_length_m: float | None = key(tr("Free length of the compressed flange (0 if held)"), None, low=0, high=200)
    top_flange_held: bool | None = key(tr("The top flange is held all along"), None)
    flange_stays: bool | None = key(tr("Stays hold both flanges wherever it is held sideways"), None)
    deflection_limit: float | None = key(tr("Least span over deflection"), None, low=50, high=2000)
    holes: Holes | None = key(tr("Holes"), None)
    end_bolts: EndBolts | None = key(tr("End bolts of an angle"), None)
    connected_leg: str | None = key(tr("Connected leg of an angle"), None, choices=LEGS)
    bearing_length_mm: float | None = key(tr("Length of stiff bearing"), None, low=0, high=2000)
    stiffener: Stiffener | None = key(tr("Bearing stiffeners"), None)
    stiffener_spacing_mm: float | None = key(tr("Spacing of web stiffeners"), None, low=50, high=50000)
