"""What a designed beam brings to a joint."""

from seisworkbench.codes.syria.beams.strength import BeamEnd
from seisworkbench.design.job import Job
from seisworkbench.model.building import Member


def beam_end(job: Job, beam: Member, joint: int) -> BeamEnd | None:
    """None if the beam has no bars, because it is not concrete or could not be designed."""
    ends: dict[int, BeamEnd] = getattr(job.result(beam).bars, "ends", {})
    return ends.get(joint)
