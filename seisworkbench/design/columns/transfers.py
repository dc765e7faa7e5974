"""Columns whose bars end in a transfer beam: those that stand on one, and those that carry one."""

from seisworkbench.codes.syria.columns.limits import ANCHORED_IN_BEAM
from seisworkbench.design.columns.assessment import Assessment
from seisworkbench.design.columns.posts import Post
from seisworkbench.design.job import Job
from seisworkbench.design.walls.plan import located
from seisworkbench.model.building import Member
from seisworkbench.model.checks import worst
from seisworkbench.model.text import tr


def check_anchorages(job: Job, found: dict[Post, Assessment]) -> None:
    for post, assessment in found.items():
        if post.member.kind != "column" or not (beams := _anchoring(job, post)):
            continue
        terms = {"phi": assessment.cage.bars.diameter_mm, "fy": post.shape.concrete.fy}
        k = min(float(assessment.review.flexure.ratio.max()), 1.0)
        check = worst(
            ANCHORED_IN_BEAM.check(h=beam.section.h, fc=own.fc, cover=own.cover, k=k, **terms)
            for beam in beams
            for own in [job.concrete(beam)]
        )
        result = job.result(post.member)
        result.checks.append(check)
        if check.status == "fail" and not result.remedy:
            result.remedy = tr("Deepen the transfer beam, or enter thinner bars.")


def _anchoring(job: Job, post: Post) -> list[Member]:
    """The deepest beam at each end where the bars can go no further."""
    building, column, joints = job.building, post.member, []
    if column.start[2] > building.levels[0] + 1 and not column.assigned.support and not _on_wall(job, column):
        joints.append(column.joints[0])
    if job.demands.parts[column.id].under_discontinuity:
        joints.append(column.joints[-1])
    found = []
    for joint in joints:
        others = [member for member in building.members_at[joint] if member is not column]
        beams = [member for member in others if member.kind == "beam" and member.material == "concrete"]
        if beams and not any(member.kind == "column" for member in others):
            found.append(max(beams, key=lambda beam: beam.section.h))
    return found


def _on_wall(job: Job, column: Member) -> bool:
    return any(
        aside <= wall.thickness and -wall.thickness <= s <= wall.length + wall.thickness
        for wall in job.building.walls
        if wall.storey == column.storey - 1
        for s, aside in [located(wall, column.start[:2])]
    )
