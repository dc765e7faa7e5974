"""A foundation whose shape is known."""

from dataclasses import dataclass

from seisworkbench.model.building import Body, Ring


@dataclass(frozen=True, kw_only=True)
class Foundation(Body):
    """A raft, footing or ground beam with a level underside. Above the `sole` it may have pedestals."""

    #: The outline anticlockwise, then any holes clockwise.
    sole: tuple[Ring, ...]
    sole_thickness: float
