from collections.abc import Sequence

from seisworkbench.fem.loads import Loads
from seisworkbench.idealise.analytical.cases import Case
from seisworkbench.idealise.analytical.masses import Masses
from seisworkbench.idealise.analytical.model import Model
from seisworkbench.model.units import Floats


def build_loads(model: Model, masses: Masses, cases: Sequence[Case]) -> Loads:
    raise NotImplementedError


def direct_bearings(model: Model, cases: Sequence[Case]) -> dict[str, dict[str, Floats]]:
    """By slab, the columns and walls on which it bears directly, with the (case,) load on each."""
    raise NotImplementedError
