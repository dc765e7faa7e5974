"""Tier 2 for concrete beams, columns, joints and walls, on their entered bars."""

from collections.abc import Iterator

import numpy as np

from seisworkbench.analysis.subject import runs_along
from seisworkbench.codes.jordan.existing import acceptance
from seisworkbench.codes.jordan.existing.acceptance import concrete_shear
from seisworkbench.codes.jordan.existing.quick import EXPECTED
from seisworkbench.codes.syria.beams.strength import balanced_steel, moment
from seisworkbench.codes.syria.columns.cage import Shape, cage_of
from seisworkbench.codes.syria.concrete.materials import design_yield, stress_law
from seisworkbench.evaluation.actions import NAMES, Trial
from seisworkbench.evaluation.detailed import UNKNOWN_BARS
from seisworkbench.model.bars.beam import BeamBars
from seisworkbench.model.bars.column import ColumnBars
from seisworkbench.model.bars.common import total_area
from seisworkbench.model.bars.wall import CouplingBars, PierBars, WallBars
from seisworkbench.model.building import Member, Wall
from seisworkbench.model.checks import Check
from seisworkbench.model.forces import MY, MZ, VY, VZ, N
from seisworkbench.model.materials import Concrete
from seisworkbench.model.text import tr
from seisworkbench.model.wall_parts import Pier, Spandrel
from seisworkbench.sections.layered import LayeredSection

#: From the cover to the centre of the main bars.
_TO_BARS = 20.0
_UNCOVERED = acceptance.BENDING.not_checked(tr("No rule of this program covers such an element."))


def checks(trial: Trial, element: Member | Wall) -> list[Check]:
    own, concrete = element.assigned, trial.subject.concrete(element)
    if isinstance(element, Wall):
        return list(_wall(trial, element, own.wall_bars, concrete)) if own.wall_bars else [UNKNOWN_BARS]
    if own.column_bars and element.section.shape != "polygon":
        return [*_column(trial, element, own.column_bars, concrete), *_joint(trial, element, concrete)]
    if own.beam_bars and element.kind == "beam" and element.section.shape == "rectangle":
        return _beam(trial, element, own.beam_bars, concrete)
    return [_UNCOVERED]


def _moment(As: float, concrete: Concrete, b: float, d: float) -> float:
    fy = design_yield(concrete.fy)
    return moment(min(As, balanced_steel(concrete.fc, fy, b, d)), fy, concrete.fc, b, d)


def _beam(trial: Trial, beam: Member, bars: BeamBars, concrete: Concrete) -> list[Check]:
    actions, b, h = trial.actions[beam.id], beam.section.b, beam.section.h
    d, along = h - concrete.cover - _TO_BARS, actions.stations - beam.faces[0]
    zone = np.digitize(along, (beam.clear_length / 4, 3 * beam.clear_length / 4))
    top, bottom = (
        np.array([_moment(total_area(at), concrete, b, d) for at in face.sections]) for face in (bars.top, bars.bottom)
    )
    end, mid = (
        concrete_shear(concrete.fc, b, d, stirrups.area_per_length * design_yield(concrete.fyt))
        for stirrups in (bars.stirrups_end, bars.stirrups_mid)
    )
    Vn = np.where(np.minimum(along, beam.clear_length - along) <= 2 * h, end, mid)
    at_hinges = EXPECTED * max(top[0] + bottom[2], top[2] + bottom[0]) / beam.clear_length
    hinging = at_hinges + abs(actions.gravity[0, :, VZ])
    v = min(actions.size(VZ).max(), hinging.max()) / (b * d)
    m = acceptance.beam_factor(trial.ductile, bool((hinging > Vn).any()), v, concrete.fc, trial.immediate)
    bending = actions.check(acceptance.BENDING, MY, m=m, Mn=np.where(actions.total(MY) > 0, bottom[zone], top[zone]))
    trial.note_yielding(beam, bending)
    return [bending, actions.check(acceptance.SHEAR, VZ, C=trial.C, J=trial.own_J(beam), Vn=Vn)]


def _column(trial: Trial, column: Member, bars: ColumnBars, concrete: Concrete) -> Iterator[Check]:
    actions, section, J = trial.actions[column.id], column.section, trial.axial_J(column)
    shape = Shape((section.h, section.b), section.shape == "circle", concrete)
    cage = cage_of(shape, bars.bars, bars.bars_along_x, bars.hoops_end.diameter_mm)
    axial, fy = actions.total(N, trial.C * J), design_yield(concrete.fy)
    yield actions.check(
        acceptance.COMPRESSION, N, C=trial.C, J=J, Nn=np.where(axial > 0, 0.8 * cage.N0, fy * bars.bars.area)
    )
    # The earthquake has no signs, so each pair of combinations takes the worse of its two axial forces.
    ranges = [(float(pair.min()), float(pair.max())) for pair in axial.reshape(len(NAMES) // 2, -1)]
    Mny, Mnz = (
        np.repeat([max(cage.moments_between(r, way, fy)[0], 1.0) for r in ranges], 2)[:, None] for way in (0, 1)
    )
    m = acceptance.column_factor(trial.ductile, axial.max() / (shape.Ag * concrete.fc), trial.immediate)
    bending = acceptance.BIAXIAL.check(NAMES, None, My=actions.size(MY), Mz=actions.size(MZ), Mny=Mny, Mnz=Mnz, m=m)
    yield bending
    for way, (shear, moments, Mn) in enumerate(((VZ, MY, Mny), (VY, MZ, Mnz))):
        steel = min(cage.leg_area(hoops, way) / hoops.spacing_mm for hoops in (bars.hoops_end, bars.hoops_mid))
        Vn = concrete_shear(concrete.fc, *cage.web(way), steel * shape.fyt, bool(axial.min() < 0))
        strongest = EXPECTED * max(cage.moments_between((axial.min(), axial.max()), way, fy)[1], float(Mn.max()))
        own_J = acceptance.delivery_factor(trial.subject.site, actions.size(moments).max() / strongest)
        yield actions.check(acceptance.SHEAR, shear, C=trial.C, J=own_J, Vn=Vn)


def _joint(trial: Trial, column: Member, concrete: Concrete) -> Iterator[Check]:
    """At its top, when the beams hinge."""
    joint, section = column.joints[-1], column.section
    for axis in (0, 1):
        beams = [m for m in trial.subject.building.members_at[joint] if m.kind == "beam" and runs_along(m, axis)]
        ends = [(bars, 0 if m.joints[0] == joint else 2) for m in beams if (bars := m.assigned.beam_bars)]
        if len(ends) < len(beams):
            yield acceptance.JOINT_SHEAR.not_checked(tr("The bars of an element that it meets are not entered."))
        elif ends:
            top = max(total_area(bars.top.sections[end]) for bars, end in ends)
            bottom = max(total_area(bars.bottom.sections[end]) for bars, end in ends)
            both_sides = len(ends) > 1 or joint in beams[0].joints[1:-1]
            depth = section.h if abs(column.z_axis[axis]) > 0.7 else section.b
            Aj = (
                depth
                * min(section.b * section.h / depth, beams[0].section.b + depth)
                * (0.785 if section.shape == "circle" else 1)
            )
            As, fy = top + bottom if both_sides else max(top, bottom), trial.subject.concrete(beams[0]).fy
            yield acceptance.JOINT_SHEAR.check(fy=fy, As=As, fc=concrete.fc, Aj=Aj)


def _wall(trial: Trial, wall: Wall, bars: WallBars, concrete: Concrete) -> Iterator[Check]:
    model, layouts = trial.subject.model, (bars, *bars.further_piers)
    for n, pier in enumerate(pier for pier in model.piers if pier.wall == wall.id):
        yield from _pier(trial, wall, pier, layouts[min(n, len(layouts) - 1)], concrete)
    for n, spandrel in enumerate(spandrel for spandrel in model.spandrels if spandrel.wall == wall.id):
        if own := bars.coupling_beams:
            yield from _spandrel(trial, wall, spandrel, own[min(n, len(own) - 1)], concrete)
        else:
            yield UNKNOWN_BARS


def _pier(trial: Trial, wall: Wall, pier: Pier, bars: PierBars, concrete: Concrete) -> Iterator[Check]:
    """As a rectangle on its own, with the whole of its axial force."""
    actions, lw, t, fy = trial.actions[pier.id], pier.s1 - pier.s0, wall.thickness, design_yield(concrete.fy)
    end = min(bars.end_length_mm or 2 * t, lw / 2)
    in_end, web = total_area(bars.end) / (2 if end == lw / 2 else 1), bars.web_vertical.area_per_length * (lw - 2 * end)
    depths = np.array([end / 2, *(end + (np.arange(10) + 0.5) / 10 * (lw - 2 * end)), lw - end / 2])
    section = LayeredSection(t, lw, depths, np.array([in_end, *[web / 10] * 10, in_end]), stress_law(concrete.fc, fy))
    axial = actions.total(N, trial.C)
    yield actions.check(
        acceptance.COMPRESSION, N, C=trial.C, J=1.0, Nn=np.where(axial > 0, 0.8 * section.N0, -section.Nt)
    )
    strengths = section.capacity(axial).M.reshape(len(NAMES) // 2, 2, -1).min(1).repeat(2, 0)
    confined = trial.subject.settings.evaluation.confined_walls
    m = acceptance.wall_factor(confined, axial.max() / (t * lw * concrete.fc), trial.immediate)
    yield actions.check(acceptance.BENDING, MY, m=m, Mn=np.maximum(strengths, 0.0))
    Vn = concrete_shear(concrete.fc, t, 0.8 * lw, bars.web_horizontal.area_per_length * design_yield(concrete.fyt))
    yield actions.check(acceptance.WALL_SHEAR, VZ, m=acceptance.M_WALL_SHEAR[trial.immediate], Vn=Vn)


def _spandrel(trial: Trial, wall: Wall, spandrel: Spandrel, bars: CouplingBars, concrete: Concrete) -> Iterator[Check]:
    actions, m = trial.actions[spandrel.id], acceptance.M_WALL_SHEAR[trial.immediate]
    d = spandrel.z1 - spandrel.z0 - concrete.cover - _TO_BARS
    yield actions.check(acceptance.BENDING, MY, m=m, Mn=_moment(bars.main.area, concrete, wall.thickness, d))
    Vn = concrete_shear(concrete.fc, wall.thickness, d, bars.stirrups.area_per_length * design_yield(concrete.fyt))
    yield actions.check(acceptance.WALL_SHEAR, VZ, m=m, Vn=Vn)
