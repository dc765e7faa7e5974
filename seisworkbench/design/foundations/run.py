"""Checks every foundation, and says what stands on none."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations

from seisworkbench.codes.code import zone_number
from seisworkbench.codes.syria.foundations import rules
from seisworkbench.codes.syria.punching import PUNCHING
from seisworkbench.design.foundations import beams, loading, showing
from seisworkbench.design.foundations.checking import Checked, check_mat, stock_of
from seisworkbench.design.foundations.feet import Foot, feet_of
from seisworkbench.design.foundations.mats import Mat, inside, is_beam, linked, masonry_on, mats_of, region_of, touch
from seisworkbench.design.job import Job
from seisworkbench.design.marks import assign_marks
from seisworkbench.idealise.recognise import plane
from seisworkbench.idealise.recognise.foundations import STEP
from seisworkbench.model.checks import Check, worst_of_each_rule
from seisworkbench.model.exhibits import Chapter, Quantity, Table
from seisworkbench.model.foundations import Foundation
from seisworkbench.model.text import tr
from seisworkbench.model.units import M

_ADRIFT = tr("It does not stand wholly on one raft or footing.")


def design(job: Job) -> None:
    drawn = [body for body in job.building.bodies if body.kind in ("raft", "footing")]
    if not drawn or not job.demands.reactions:
        return
    bodies = [body for body in drawn if isinstance(body, Foundation) and body.material == "concrete"]
    for body in drawn:
        idle = tr("No column or wall stands wholly on it.")
        job.result(body).excuse = (
            idle if body in bodies else tr("Only concrete foundations with level faces are checked.")
        )
    feet = feet_of(job)
    mats, adrift = mats_of(bodies, feet)
    for foot in adrift:
        job.result(foot.element).checks.append(rules.FOUNDED.not_checked(_ADRIFT))
    carrying = {body.id for mat in mats for body in mat.bodies}
    met = {
        body.id: [mat for mat in mats if any(touch(own, body) for own in mat.bodies)]
        for body in bodies
        if body.id not in carrying and is_beam(body)
    }
    ties = {body.id: body for body in bodies if len(met.get(body.id, ())) > 1 and not _loaded([body], adrift)}
    weights = {name: tie.weight + masonry_on(tie, job.building) for name, tie in ties.items()}
    for mat in mats:
        mat.carried = sum(masonry_on(body, job.building) for body in mat.bodies)
        mat.carried += sum(weight / len(met[name]) for name, weight in weights.items() if mat in met[name])
    wet = any(loading.water_pressure(job, mat) for mat in mats)
    loads = {mat: loading.loads_of(job, mat, wet) for mat in mats}
    for group in linked(mats, lambda a, b: any(a in met[name] and b in met[name] for name in ties)):
        sliding = loading.sliding(job, [loads[mat] for mat in group])
        for mat in group:
            breathe = partial(job.progress, mats.index(mat) / len(mats), tr("Checking the foundations"))
            found = check_mat(job, mat, loads[mat], breathe)
            found.checks += [sliding, *_beyond_scope(job, mat, feet)]
            if mat.is_pad and len(mats) > 1 and zone_number(job.demands.basis.zone) >= 2:
                found.checks.append(_tied([tie for name, tie in ties.items() if mat in met[name]]))
            _record(job, mat, found)
    for body in bodies:
        if body.id in ties:
            Vu = max(float(abs(loads[mat].V[loads[mat].ultimate]).max()) for mat in met[body.id])
            beams.design_tie(job.result(body), body, met[body.id], Vu, weights[body.id], stock_of(job, body))
        elif rafts := [mat for mat in met.get(body.id, ()) if mat.is_raft]:
            beams.check_raft_beam(job.result(body), body, rafts[0])
    _mark(job, mats, list(ties.values()))
    if mats:
        _report(job, mats)


def _loaded(bodies: Sequence[Foundation], adrift: Sequence[Foot]) -> bool:
    return any(inside(region_of(body), foot.points).any() for body in bodies for foot in adrift)


def _beyond_scope(job: Job, mat: Mat, feet: Sequence[Foot]) -> Iterator[Check]:
    own, top = {foot.element.id for foot in mat.feet}, mat.bottom + mat.thickness
    if _loaded(mat.bodies, [foot for foot in feet if foot.element.id not in own and foot.z > mat.bottom]):
        yield rules.FOUNDED.not_checked(tr("A column or wall stands partly on it."))
    if any(foot.z > top + STEP for foot in mat.feet):
        yield rules.FOUNDED.not_checked(tr("Pedestals are not checked: draw them as columns."))
    for other in job.building.bodies:
        if plane.contains(mat.region, complex(*other.centroid[:2]) / mat.turn):
            if other.bottom < mat.bottom - M and other.top > mat.bottom - 200:
                yield rules.FOUNDED.not_checked(tr("Piles are not checked."))
            elif other.kind == "tank" and abs(other.bottom - mat.bodies[0].top) < M:
                yield rules.FOUNDED.not_checked(tr("The load of the tank on it is not counted."))


def _tied(ties: Sequence[Foundation]) -> Check:
    both_ways = any(a.sine(b) > 0.7 for a, b in combinations(map(beams.axis_of, ties), 2))
    return rules.TIED.require(both_ways, tr("Draw tie beams to it along both axes."))


def _record(job: Job, mat: Mat, found: Checked) -> None:
    checks = worst_of_each_rule(found.checks)
    for body in mat.bodies:
        result = job.result(body)
        result.checks, result.covered = worst_of_each_rule([*result.checks, *checks]), True
        result.remedy = showing.remedy(mat, checks)
        result.reinforcement = showing.label_of(found.layout.layers) if found.layout else ""
    first = job.result(mat.bodies[0])
    first.bars, first.exhibits = found.layout, found.exhibits


def _mark(job: Job, mats: Sequence[Mat], ties: Sequence[Foundation]) -> None:
    def size(body: Foundation) -> tuple[int, ...]:
        x0, y0, x1, y1 = plane.bounds(region_of(body)[0])
        return round(x1 - x0), round(y1 - y0), round(body.sole_thickness)

    for prefix, rafts in (("R", True), ("F", False)):
        own = [(job.result(body), mat) for mat in mats if mat.is_raft == rafts for body in mat.bodies]
        keys = [(size(mat.bodies[0]), r.reinforcement) if mat.is_pad else mat for r, mat in own]
        assign_marks(prefix, zip((result for result, _ in own), keys, strict=True))
    assign_marks("TB", ((job.result(tie), (*sorted(size(tie))[:2], job.result(tie).reinforcement)) for tie in ties))


def _report(job: Job, mats: Sequence[Mat]) -> None:
    findings, given = job.findings, job.settings.foundations
    findings.declarations += [rule for rule in rules.DECLARATIONS if rule not in findings.declarations]
    plan = plane.hull(point * mat.turn for mat in mats for point in mat.region[0])
    if len(mats) > 3 and sum(mat.area for mat in mats) > 2 / 3 * plane.area(plan):
        findings.warnings.append(
            rules.PREFER_RAFT.notice(tr("Footings cover over two thirds of the plan: consider a raft."))
        )
    if wide := [mat.bodies[0].object for mat in mats if mat.is_raft and mat.projection > M + 1]:
        findings.warnings.append(
            rules.PROJECTION.notice(tr("The raft projects more than 1 m beyond its supports."), wide)
        )
    shown = rules.BEARING, rules.OVERTURNING, rules.SLIDING_WITH_TWIST, PUNCHING, rules.ONE_WAY_SHEAR, rules.BENDING
    rows = []
    for result in (job.result(mat.bodies[0]) for mat in mats):
        ratios = {check.rule: check.ratio for check in result.checks}
        rows.append((result.mark, result.element.label, *map(ratios.get, shown)))
    columns = tuple(map(Quantity, (tr("Mark"), tr("Element"), *(rule.title for rule in shown))))
    methods = (*rules.METHODS, *[rules.DAMP_STEEL] * (given.damp or given.groundwater_level_m is not None))
    table = Table("foundations", tr("Utilisation"), columns, tuple(rows))
    findings.chapters.append(Chapter("foundations", tr("Foundations"), (table,), methods))
