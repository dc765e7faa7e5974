"""What a steel member needs besides its own rules."""

from seisworkbench.codes.citations import OWN_CHOICE
from seisworkbench.model.checks import Rule
from seisworkbench.model.text import tr

_NOT_YET = tr("No rule of this program covers such an element.")
PENDING = [
    Rule("ST-84", tr("Seismic system"), OWN_CHOICE, "adopted", "detailing").not_checked(_NOT_YET),
]
