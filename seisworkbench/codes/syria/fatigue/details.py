"""Help in choosing a detail category, which is the engineer's to do (FT-14, FT-15), and what is then declared."""

from seisworkbench.codes.citations import syrian_steel_code
from seisworkbench.model.checks import Rule
from seisworkbench.model.exhibits import Quantity, Table
from seisworkbench.model.text import tr

NOT_COVERED = tr(
    "Fatigue (FT-2): check members under cranes, vibrating machines or wind oscillation in the Element Calculator."
)
DECLARATION = Rule(
    "FT-15",
    tr(
        "The detail meets the conditions of its category; the ranges are elastic, from service loads with their "
        "dynamic effects and stress concentrations; pitting is under 1 mm and the temperature under 150 °C."
    ),
    syrian_steel_code("12-1-3, 12-2, 12-8"),
    "source",
    "declaration",
)

DETAILS = Table(
    "fatigue-details",
    tr("Detail categories (* may take the modified curve; τ is for shear)"),
    (Quantity(tr("Table")), Quantity(tr("Detail")), Quantity(tr("Category"))),
    (
        ("12-8-1", tr("Rolled product / dressed machine-cut edge / gas-cut edge"), "160 / 140 / 125"),
        ("12-8-1", tr("Plate of a bolted joint / bolt in tension / bolt in shear"), "112 / 36* / 100 τ"),
        ("12-8-2", tr("Longitudinal weld: automatic / with stops / manual or one-sided"), "125 / 112 / 100"),
        ("12-8-2", tr("Intermittent fillets / weld ends at cope holes"), "80 / 71"),
        ("12-8-3", tr("Transverse butt weld: ground flush / cap up to 10 % / up to 20 %"), "112 / 90 / 80"),
        ("12-8-3", tr("Butt weld from one side: on backing / fit not assured / no backing"), "71 / 50 / 36*"),
        ("12-8-4", tr("Longitudinal attachment: up to 50 mm / up to 100 mm / longer"), "80 / 71 / 50*"),
        ("12-8-4", tr("Gusset on an edge: r/w from 1/3 with r over 150 mm / from 1/6 / less"), "90 / 71 / 45*"),
        ("12-8-4", tr("Stud, or transverse attachment up to 12 mm / thicker"), "80 / 71"),
        ("12-8-5", tr("Cruciform joint: toe / root of a fillet / fillet in shear"), "71 / 36* / 80 τ"),
        ("12-8-5", tr("Welded lap: main plate / cover plates"), "63 / 45*"),
        ("12-8-5", tr("End of a flange cover plate: up to 20 mm / thicker"), "50* / 36"),
        ("12-8-6", tr("Tube: unwelded / with a seam / with a small attachment"), "160 / 140 / 71"),
        ("12-8-6", tr("Round tube: butt weld / butt weld to a plate / fillet to a plate"), "71 / 50 / 40"),
        ("12-8-6", tr("Rectangular tube: butt weld / butt weld to a plate / fillet to a plate"), "56 / 45 / 36"),
        ("12-8-7", tr("Gap joint, chord wall twice the brace's or not: round / rectangular"), "90, 45 / 71, 36"),
        ("12-8-7", tr("Overlap joint, chord wall 1.4 times the brace's or not: K / N"), "71, 56 / 71, 50"),
        ("12-6-3", tr("Hot-spot stress: butt weld with accepted profile / without / fillet"), "90 / 71 / 36"),
    ),
)
