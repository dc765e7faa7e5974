"""Guidance on single-storey halls, and the tolerances of erection (HL)."""

import math
from collections.abc import Sequence

from seisworkbench.codes.citations import syrian_steel_code
from seisworkbench.model.checks import Rule
from seisworkbench.model.exhibits import Exhibit, Quantity, Table
from seisworkbench.model.formulas import Formula
from seisworkbench.model.text import Text, tr


def _advice(rule: str, clause: str, title: Text) -> Rule:
    """Its title is the advice."""
    return Rule(rule, title, syrian_steel_code(clause), "source", "advice")


# fmt: off
ROOF_BRACING = _advice("HL-11", "13-4", tr("Brace the roof in both end bays and in every fifth bay."))
EXPANSION = _advice("HL-13", "13-5", tr("A hall longer than 95 m (120 m with ordinary bolts) needs expansion joints."))
TALL_POSTS = _advice("HL-14", "13-5", tr("Gable posts higher than 10 m need a horizontal wind girder."))
LONG_PORTAL = _advice("HL-15", "13-6", tr("A solid-web portal is uneconomic beyond a span of 30 m."))
FLAT_ROOF = _advice("HL-16", "13-8", tr("A sheeted roof needs a slope of at least 3°, and most claddings need more."))
SHARP_TRUSS = _advice("HL-18", "13-11-1", tr("The members of a truss should meet at more than 30°."))
HALL_DECLARATIONS = (
    Rule(
        "HL-12", tr("No crane acts on the hall, or its loads and its braking and surge bracing are in the model."),
        syrian_steel_code("13-4"), "source", "declaration",
    ),
    Rule(
        "HL-18", tr("The roof also carries snow on one half, and any hung services."),
        syrian_steel_code("13-11-1"), "source", "declaration",
    ),
)
FRAME_SPACING = Formula(
    "HL-19", "b", "280 * (L / 1000 + 1) * (a / 1000)**0.18 * (1000 * q)**0.28", "m",
    tr("Economic frame spacing, as a hint"), syrian_steel_code("13-11"),
)
SPECIFICATION = Rule(
    "HL-1", tr("The specification covers fabrication, erection, testing and the class of tolerances."),
    syrian_steel_code("11-7-1"), "source", "declaration",
)
#: By rule; they go on the drawings.
NOTES = {
    "HL-2": tr("Adjacent columns: ±5 mm. Portal columns with no crane lean at most h/100 each, and h/500 on average."),
    "HL-3": tr("Struts and compressed flanges are straight within L/1000 between restraints; tubes, L/500."),
    "HL-4": tr("Anchor bolts of a group: ±5 mm if cast in, ±10 mm if adjustable. Large holes take cover plates."),
    "HL-5": tr("Joined surfaces step at most 2 mm, or 1 mm with preloaded bolts. Packs: 2 mm indoors, 4 mm outdoors."),
    "HL-6": tr(
        "One thread stays clear under a nut, or four if preloaded. Use tapered washers beyond 3°, hardened ones with "
        "preloaded bolts, and lock other nuts."
    ),
    "HL-7": tr("No flame-cut or sheared edge, punched hole, stamp or temporary weld where steel is meant to yield."),
    "HL-8": tr("State the penetration of butt welds, the treatment of friction surfaces and the method of tightening."),
}
# fmt: on


def tolerances(heights: Sequence[float]) -> list[Exhibit]:
    """HL-2, for storeys of these heights, and the notes."""
    columns = (
        Quantity(tr("Storey")), Quantity(tr("Lean of a column"), "mm"), Quantity(tr("Offset from its base"), "mm"),
    )  # fmt: skip
    lean = 0.002 if len(heights) > 1 else 0.0035
    rows = tuple((str(n), lean * h, 0.0035 * sum(heights[:n]) / math.sqrt(n)) for n, h in enumerate(heights, 1))
    return [Table("steel-tolerances", tr("Tolerances of erection"), columns, rows), *NOTES.values()]
