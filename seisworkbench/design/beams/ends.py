"""What a designed beam brings to a joint."""

from seisworkbench.codes.syria.beams.span import LEFT, MID, RIGHT
from seisworkbench.codes.syria.beams.strength import BeamEnd
from seisworkbench.design.job import Job
from seisworkbench.model.bars.beam import BeamLayout
from seisworkbench.model.bars.common import total_area
from seisworkbench.model.building import Member


def beam_end(job: Job, beam: Member, joint: int) -> BeamEnd | None:
    """None if the beam has no bars of a beam: it is not concrete, or is outside the rules for beams."""
    layout = job.result(beam).bars
    if not isinstance(layout, BeamLayout):
        return None
    section = LEFT if joint == beam.joints[0] else RIGHT if joint == beam.joints[-1] else MID
    top, bottom = layout.bars.top.sections[section], layout.bars.bottom.sections[section]
    concrete = job.concrete(beam)
    return BeamEnd(
        b=layout.b,
        h=layout.h,
        d=layout.depths[section],
        clear_span=layout.clear_span,
        fc=concrete.fc,
        fy=concrete.fy,
        top=total_area(top),
        bottom=total_area(bottom),
        slab=layout.slab_steel,
        largest_bar=max(group.diameter_mm for group in (*top, *bottom)),
    )
