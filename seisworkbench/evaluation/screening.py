"""The six quick checks, for every storey and both directions."""

from collections.abc import Iterator
from statistics import fmean, median

from seisworkbench.analysis.static_method import net_length
from seisworkbench.codes.jordan.existing import quick
from seisworkbench.codes.jordan.existing.quick import Screen
from seisworkbench.evaluation.layout import Storey
from seisworkbench.evaluation.survey import Evidence, Stack, Survey
from seisworkbench.model.building import Member
from seisworkbench.model.checks import Check, worst
from seisworkbench.model.forces import N
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import KNM
from seisworkbench.sections.properties import properties_of
from seisworkbench.sections.steel.member import Steel, steel_of

_NO_FRAME = tr("No frame of columns and beams resists in this direction.")


def quick_checks(survey: Survey) -> Iterator[Evidence]:
    for stack in survey.stacks:
        for storey, shear in zip(stack.storeys, stack.force.shears, strict=True):
            screen = Screen(float(shear), storey.height, survey.given.immediate, storey.where)
            if storey.walls:
                yield _walls(storey, screen, stack.type)
            elif storey.braces:
                yield _braces(storey, screen)
            elif stack.type == "infilled-frame" and storey.infill:
                area = sum(panel.area(storey.axis) for panel in storey.infill)
                framing = [column for panel in storey.infill for column in panel.columns]
                yield screen.wall_shear(survey.given.masonry, area, 0.0), framing
            if storey in survey.framed:
                yield from _frames(survey, storey, screen, stack.type)
            if storey.index == 0 and (storey in survey.framed or storey.acts_by == "brace"):
                yield from _overturning(survey, stack, screen)


def _walls(storey: Storey, screen: Screen, kind: str) -> Evidence:
    """Walls of both materials together count as the weaker; the concrete ones may also be enough alone."""

    def check(material: str, walls: list[int]) -> Check:
        own = [storey.walls[n] for n in walls]
        area = sum(net_length(wall) * wall.thickness * storey.cosine(wall) ** 2 for wall in own)
        return screen.wall_shear(material, area, min(storey.subject.concrete(wall).fc for wall in own))

    every = list(range(len(storey.walls)))
    if kind == "unreinforced-masonry":
        return check(storey.subject.settings.evaluation.masonry, every), storey.walls
    reinforced = [n for n in every if storey.walls[n].material == "concrete"]
    if kind == "stone-concrete" and reinforced == every:
        reinforced = []
    found = [check("reinforced-concrete", reinforced)] if reinforced else []
    found += [check("plain-concrete", every)] if reinforced != every else []
    return quick.lesser(found), storey.walls


def _braces(storey: Storey, screen: Screen) -> Evidence:
    braces = storey.braces
    count = sum(0.5 if brace.takes_tension_only else 1.0 for brace in braces)
    span, length = fmean(storey.extent([brace]) for brace in braces), fmean(brace.length for brace in braces)
    checks = [
        screen.braces(steel.profile, steel.grade.fy, count, span, length, brace.takes_tension_only)
        if isinstance(steel := steel_or_reason(storey, brace), Steel)
        else quick.BRACE_STRESS.not_checked(steel, storey.where)
        for brace in braces
    ]
    return worst(checks), braces


def steel_or_reason(storey: Storey, member: Member) -> Steel | Text:
    if member.material != "steel":
        return tr("No rule of this program covers such an element.")
    return steel_of(member, storey.subject.settings)


def _frames(survey: Survey, storey: Storey, screen: Screen, kind: str) -> Iterator[Evidence]:
    columns = [column for frame in storey.frames for column in frame]
    nc, nf = len(columns), len(storey.frames)
    beams = list({beam.id: beam for column in columns for beam in storey.beams_at(column)}.values())
    if not columns:
        yield quick.DRIFT.not_checked(_NO_FRAME, storey.where), storey.columns
        return
    fc = None if storey.is_steel else min(storey.subject.concrete(column).fc for column in columns)
    if beams:
        typical = sorted(beams, key=lambda beam: properties_of(beam.section).Iy / beam.length)[(len(beams) - 1) // 2]
        pinned = storey.index == 0 and any(column.assigned.support == "pinned" for column in columns)
        Ic, Ib = median(map(storey.inertia, columns)), properties_of(typical.section).Iy
        yield screen.drift(nc, nf, Ic, Ib, typical.length, fc, pinned), [*columns, *beams]
    else:
        yield quick.DRIFT.not_checked(_NO_FRAME, storey.where), columns
    if fc:
        yield screen.column_shear(nc, nf, sum(properties_of(column.section).A for column in columns), fc), columns
    if Mn := survey.given.connection_capacity_kNm:
        yield screen.connection(nc, nf, Mn * KNM), beams
    elif kind == "precast-moment-frame":
        yield quick.CONNECTION.not_checked(tr("Enter {key}.", key="evaluation.connection_capacity_kNm")), beams


def _overturning(survey: Survey, stack: Stack, screen: Screen) -> Iterator[Evidence]:
    storey = stack.storeys[0]
    frames = storey.frames
    if storey.acts_by == "brace":
        frames = [own for line in storey.lines(storey.braces) if len(own := _posts(storey, line)) > 1]
    gravity, rows = survey.gravity(1.0, 1.0, 1.0), survey.subject.model.rows
    for frame in frames:
        for column in (frame[0], frame[-1]):
            steel = steel_of(column, storey.subject.settings) if column.material == "steel" else None
            if isinstance(steel, Text):
                yield quick.OVERTURNING.not_checked(steel, storey.where), [column]
                continue
            f = steel.grade.fy if steel else storey.subject.concrete(column).fc
            A, load = properties_of(column.section).A, float(gravity[rows[column.id], N].max())
            yield quick.lesser(screen.overturning(stack.force, len(frames), storey.extent(frame), A, f, load)), [column]


def _posts(storey: Storey, braces: list[Member]) -> list[Member]:
    """The columns of a braced line that its braces meet."""
    joints = {joint for brace in braces for joint in brace.joints}
    return sorted((c for c in storey.columns if joints & set(c.joints)), key=lambda c: c.start[storey.axis])
