"""What stands in for the Jordanian rules on concrete members and loads, and the stone-concrete wall, which has none."""

from seisworkbench.codes.citations import OWN_CHOICE, aci_318, jordanian_code
from seisworkbench.model.checks import Rule
from seisworkbench.model.text import tr

# fmt: off
SUBSTITUTES = (
    Rule("JO-24", tr("Syrian appendix Z (ACI 318M-08), in place of the Jordanian concrete rules"), aci_318("21"),
         "adopted", "method"),
    Rule("JO-24", tr("Syrian rules on loads, in place of the Jordanian loads code"), OWN_CHOICE, "adopted", "method"),
)
CYLINDER = Rule(
    "JO-24", tr("f'c is the cylinder strength, about 0.8 of the cube strength"), OWN_CHOICE, "adopted", "declaration")
STONE_STRENGTH = Rule("JO-24", tr("Strength of a stone-concrete wall"), OWN_CHOICE, "adopted", "strength", "shear")
STONE_SYSTEM = Rule(
    "JO-5", tr("Stone-concrete walls have a stone-concrete system"), jordanian_code("6/7"), "source", "detailing",
    "system")
STONE_STIFFNESS = Rule(
    "JO-9", tr("The stone facing acts with its concrete, over the thickness drawn"), OWN_CHOICE, "adopted",
    "declaration")
# fmt: on
