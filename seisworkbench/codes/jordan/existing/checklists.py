"""The statements of tier 1 (JE-20 to JE-26), and what the engineer declares (JE-1 to JE-3)."""

from dataclasses import dataclass

from seisworkbench.codes.citations import OWN_CHOICE, jordanian_code
from seisworkbench.codes.jordan.existing.quick import FEMA
from seisworkbench.model.checks import Rule
from seisworkbench.model.text import Text, tr

LISTS = {
    "structural": tr("Structural checklist"),
    "foundation": tr("Site and foundation checklist"),
    "non-structural": tr("Non-structural checklist"),
}


@dataclass(frozen=True)
class Item:
    """It applies to a building that `has` that feature, and concerns elements of those `kinds`.

    The model `decides` it wherever it has evidence. Of any other item, evidence can only show that it fails.
    A `lasting` item is one that the analysis of a later tier does not settle.
    """

    rule: Rule
    has: str
    kinds: tuple[str, ...]
    decides: bool
    immediate_only: bool
    lasting: bool

    @property
    def checklist(self) -> str:
        return {"JE-25": "foundation", "JE-26": "non-structural"}.get(self.rule.id, "structural")


def _item(
    number: int, title: Text, test: str = "", unit: str = "", *, has: str = "", on: str = "", decides: bool = False,
    io: bool = False, lasting: bool = False,
) -> Item:  # fmt: skip
    demand, _, capacity = test.partition(" <= ")
    rule = Rule(f"JE-{number}", title, FEMA, "unconfirmed", "detailing", "system", demand, capacity, unit)
    return Item(rule, has, tuple(on.split()), decides, io, lasting or number >= 25)


def _secured(parts: Text) -> Item:
    return _item(26, tr("Anchored or braced against falling: {parts}", parts=parts))


_LINES, _FRAME = "2 <= lines", "column beam"
# fmt: off
ITEMS = {
    "load-path": _item(20, tr("Load path: every floor is tied to the foundation, both ways"), lasting=True),
    "adjacent-buildings": _item(
        20, tr("Adjacent buildings: the gap is at least 4 % of the height"), "0.04 * H <= gap", "mm", lasting=True),
    "mezzanines": _item(20, tr("Mezzanines are braced, or tied to the main system"), lasting=True),
    "weak-storey": _item(20, tr("Weak storey"), "0.8 * V_next <= V_storey", "kN", decides=True),
    "soft-storey": _item(20, tr("Soft storey"), "max(0.7 * K_next, 0.8 * K_three) <= K", "kN/m", decides=True),
    "stiffness-below": _item(
        20, tr("No storey is much softer than those below"), "max(0.7 * K_next, 0.8 * K_three) <= K", "kN/m",
        decides=True),
    "geometry": _item(
        20, tr("Geometry: the system's width changes by at most 30 %"), "B_max <= 1.3 * B_min", "m", decides=True),
    "vertical-discontinuity": _item(20, tr("All columns, walls and braces run down to the foundation"), decides=True),
    "mass": _item(20, tr("Mass changes by at most 50 % between floors"), "W_max <= 1.5 * W_min", "kN", decides=True),
    "torsion": _item(
        20, tr("Torsion: the eccentricity is at most 20 % of the width"), "abs(e) <= 0.2 * B", "m", decides=True),
    "condition": _item(
        20, tr("No deterioration; diagonal cracks are under 3 mm (1.5 for Immediate Occupancy), and form no X"),
        on="column beam wall brace slab", lasting=True),
    "frame-lines": _item(21, tr("Redundancy: at least two frames each way"), _LINES, has="frame", decides=True),
    "frame-bays": _item(21, tr("Redundancy: enough bays in each frame"), "least <= bays", has="frame", decides=True),
    "interfering-walls": _item(21, tr("Infill is isolated from the frames"), has="concrete-frame", lasting=True),
    "flat-slabs": _item(21, tr("The frames have beams, not only a flat slab"), has="concrete-frame", decides=True),
    "captive-columns": _item(
        21, tr("Short or captive columns"), "share * typical <= lu / h", has="concrete-column", decides=True,
        lasting=True),
    "no-shear-failure": _item(
        21, tr("Members yield in bending before they fail in shear"), has="concrete-frame", on=_FRAME),
    "strong-column": _item(
        21, tr("Columns are 20 % stronger than the beams at each joint"), has="concrete-frame", on="column"),
    "beam-bars": _item(
        21, tr("Two top and two bottom bars, and 25 % of the joint's steel, run through each beam"),
        has="concrete-frame", on="beam"),
    "laps": _item(
        21, tr("Column laps exceed 35 diameters (50 for Immediate Occupancy) and are tied; beam laps avoid the joints"),
        has="concrete-frame", on=_FRAME, lasting=True),
    "ties": _item(
        21, tr("Ties are within d/4 in columns, d/2 in beams, and 8 bar diameters at hinges and joints"),
        "s <= s_max", "mm", has="concrete-frame", on=_FRAME),
    "hooks": _item(21, tr("Ties have hooks of 135°"), has="concrete-frame", on=_FRAME, io=True),
    "beam-offsets": _item(
        21, tr("Beams are offset by at most 20 % of the column's least side"), "e <= 0.2 * b", "mm",
        has="concrete-frame", decides=True, io=True),
    "wall-lines": _item(22, tr("Redundancy: at least two lines of walls each way"), _LINES, has="wall", decides=True),
    "wall-reinforcement": _item(
        22, tr("Wall steel is at least 0.15 % vertically and 0.25 % horizontally, within 450 mm"),
        has="wall", on="wall"),
    "coupling-beams": _item(22, tr("Beams over exits have stirrups within d/2, with hooks of 135°"), has="wall"),
    "dowels": _item(22, tr("Wall bars are anchored in the foundation"), has="wall", on="wall", lasting=True),
    "gravity-frame": _item(
        22, tr("Columns outside the system yield before they fail in shear"), has="wall", on="column"),
    "wall-aspect": _item(
        22, tr("Walls are at most four times as high as long"), "hw <= 4 * lw", "m", has="wall", decides=True, io=True),
    "wall-thickness": _item(
        22, tr("Walls are thick enough"), "max(100, min(hu, lw) / 25) <= t", "mm", has="wall", decides=True, io=True),
    "wall-openings": _item(22, tr("Openings in walls have trim bars"), has="wall", on="wall", io=True),
    "infill-ties": _item(
        22, tr("Infill is tied to the frame, reaches the beam, and has no cavity"), has="infill", lasting=True),
    "infill-slenderness": _item(
        22, tr("Infill is at most nine times as high as thick"), "h <= 9 * t", "mm", has="infill", lasting=True),
    "brace-lines": _item(23, tr("Redundancy: at least two braced lines each way"), _LINES, has="brace", decides=True),
    "brace-bays": _item(
        23, tr("Redundancy: enough braced bays in each line"), "least <= bays", has="brace", decides=True),
    "moment-connections": _item(
        23, tr("Connections and panel zones develop the members, which are compact; most joints have strong columns"),
        has="steel-frame", on=_FRAME),
    "brace-slenderness": _item(
        23, tr("Braces in compression are stocky enough"), "L / r <= 120", has="brace", decides=True),
    "brace-connections": _item(23, tr("Connections develop the yield force of the braces"), has="brace", on="brace"),
    "brace-layout": _item(
        23, tr("No K bracing; over two storeys, at most 70 % of the braces take tension only"),
        has="brace", on="brace"),
    "chevrons": _item(23, tr("No chevron bracing"), has="brace", on="brace", io=True),
    "steel-columns": _item(
        23, tr("Steel columns are anchored, and spliced in flanges and web"), has="steel", on="column"),
    "diaphragm-continuity": _item(24, tr("Floors have no split levels or joints"), decides=True),
    "openings-at-walls": _item(
        24, tr("Floor openings beside a wall are short"), "opening <= share * lw", "m", has="wall", decides=True),
    "shear-transfer": _item(24, tr("Floors can pass their shear to the walls and frames"), on="slab"),
    "plan-irregularities": _item(
        24, tr("The floors are tied round their recesses and large openings"), on="slab", io=True),
    "liquefaction": _item(25, tr("No liquefiable soil within 15 m")),
    "slope-failure": _item(25, tr("No risk of slope failure")),
    "surface-fault": _item(25, tr("No surface fault at the site")),
    "foundation-condition": _item(25, tr("Foundations show no settlement, heave or deterioration"), on="footing raft"),
    "overturning": _item(25, tr("The system is wide enough for its height"), "0.6 * Sa <= B / H", decides=True),
    "footing-ties": _item(25, tr("Footings are tied, or stand on rock or very dense soil"), on="footing"),
    "piles": _item(25, tr("Piles can transfer the lateral force"), io=True),
    "sloping-site": _item(25, tr("The ground level differs by at most half a storey"), "rise <= h / 2", "m", io=True),
    "partitions": _secured(tr("Partitions")),
    "ceilings": _secured(tr("Ceilings")),
    "light-fixtures": _secured(tr("Light fixtures")),
    "cladding": _secured(tr("Cladding")),
    "glazing": _secured(tr("Glazing")),
    "parapets": _secured(tr("Parapets")),
    "ornaments": _secured(tr("Ornaments and appendages")),
    "chimneys": _secured(tr("Chimneys")),
    "stairs": _secured(tr("Stairs")),
    "contents": _secured(tr("Contents and furniture")),
    "services": _secured(tr("Building services")),
    "lifts": _secured(tr("Lifts")),
    "hazardous-materials": _secured(tr("Hazardous materials")),
}
PARAPET = Rule(
    "JE-26", tr("Height of an unreinforced parapet"), FEMA, "unconfirmed", "detailing", "system", "h", "limit * t",
    "mm")
#: The analysis of a later tier has no infill, and so does not settle these where there is any.
UPSET_BY_INFILL = ("soft-storey", "weak-storey", "stiffness-below", "torsion")
SCREENED = Rule("JE-4", tr("Checklists"), jordanian_code("5/3/2"), "source", "detailing", "system")
TESTS = Rule(
    "JE-3", tr("The strengths were measured by destructive tests"), jordanian_code("5/3/1"), "source", "detailing",
    "system")
METHODS = (
    Rule("JE-20", tr("A storey's strength is judged by its concrete sections"), OWN_CHOICE, "adopted", "method"),
    Rule(
        "JE-20", tr("Storeys are compared with and without their infill, as struts 0.15 of their length wide"),
        OWN_CHOICE, "adopted", "method"),
)
DECLARATIONS = (
    Rule(
        "JE-1", tr("The engineer or the authority chose the performance level"), jordanian_code("5/1"), "source",
        "declaration"),
    Rule(
        "JE-2", tr("The site was visited, and the model and the building type match what stands"),
        jordanian_code("5/2"), "source", "declaration"),
    Rule(
        "JE-3", tr("The strengths come from drawings or tests, and allow for deterioration"), TESTS.clause, "source",
        "declaration"),
)
# fmt: on
