from seisworkbench.idealise.analytical.model import Model
from seisworkbench.model.building import Building
from seisworkbench.model.notices import Progress, no_progress


def idealise(building: Building, rigid_zone_factor: float, progress: Progress = no_progress) -> Model:
    """Raises ModelError for what floats, has no load path or is too large."""
    raise NotImplementedError
