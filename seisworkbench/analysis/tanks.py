"""Tanks in the analysis: the support of an elevated one (TK-46), and a drawing that has nothing but tanks."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from seisworkbench.analysis.subject import Subject
from seisworkbench.codes.code import BaseShear
from seisworkbench.codes.registry import code_of
from seisworkbench.codes.syria.loads.combinations import Rows
from seisworkbench.codes.syria.tanks.shaking import Motion, Shaken, motion
from seisworkbench.fem.solver import Solver
from seisworkbench.idealise.analytical import Case, build_loads
from seisworkbench.model.building import Building
from seisworkbench.model.forces import Demands, LoadCase, SeismicBasis
from seisworkbench.model.materials import concrete_of
from seisworkbench.model.results import DirectionResult, Findings, Response
from seisworkbench.model.schema import choice
from seisworkbench.model.settings import Settings
from seisworkbench.model.tanks import Staging, Tank, tanks_of
from seisworkbench.model.units import Floats


@dataclass(frozen=True)
class Tower:
    """An elevated tank along one axis. `lever` is from the deck under it up to its base shear."""

    tank: Tank
    deck: int
    axis: int
    staging: Staging
    motion: Motion
    lever: float

    @property
    def shear(self) -> BaseShear:
        return BaseShear(self.motion.Ti, self.motion.V, 0.0, {"period": self.motion.V}, self.motion.steps)

    @property
    def empty_share(self) -> float:
        """Of the full tank's effects: an upper bound on those of the empty tank."""
        return max(self.motion.empty_V / self.motion.V, self.motion.empty_Mo / self.motion.Mo)

    def couple(self, forces: Floats) -> Floats:
        """On the deck, under these forces on the decks."""
        return np.asarray(np.eye(2)[self.axis] * forces[self.deck] * self.lever)


#: Each along x and along y.
Towers = tuple[tuple[Tower, Tower], ...]
_EMPTIED = LoadCase("T0", "emptied")


def emptying(subject: Subject) -> dict[LoadCase, Case]:
    """The dead load holds the liquid; this case takes it away again."""
    weights = {tank.id: -tank.liquid_weight for tank in subject.towers.values()}
    return {_EMPTIED: Case(weights=weights)} if weights else {}


def with_empty_tanks(rows: Rows, cases: Sequence[LoadCase], share: float) -> Rows:
    """Each row that counts on the dead load to help is repeated without the liquid, under the lesser earthquake."""
    scales = {case.name: share for case in cases if case.kind == "seismic"}
    return rows | {
        f"{name}+T0": {case: f * scales.get(case, 1.0) for case, f in row.items()} | {_EMPTIED.name: row["D"]}
        for name, row in rows.items()
        if 0 < row.get("D", 0.0) < 1
    }


def tower(subject: Subject, solver: Solver, deck: int, axis: int) -> Tower:
    tank, weights = subject.towers[deck], subject.masses.weights
    block, z = subject.blocks[subject.deck_blocks[deck]], tank.vessel.origin[2]
    forces, way = np.zeros((len(weights), 3)), np.eye(2)[axis]
    forces[deck, axis] = 1.0
    unit = Case(forces=forces, tilts={tank.id: way * (tank.centroid[2] - subject.levels[deck])})
    moved = solver.solve(build_loads(subject.model, subject.masses, [unit]))
    pairs = ((moved.loads.nodal, moved.displacements), (moved.loads.diaphragms, moved.diaphragms))
    flexibility = sum(float((loads * movements).sum()) for loads, movements in pairs if loads is not None)
    share = block.weight / weights.sum()
    staging = Staging(
        height=z - block.base,
        stiffness=1 / flexibility,
        weight=block.weight - float(weights[deck]) + float(subject.masses.grounded * share),
        floor_weight=float(weights[deck]) - tank.weight + tank.floor_weight,
    )
    shaken = Shaken.of(tank, subject.concrete(tank).Ec, subject.site, subject.basis.I).elevated(staging, tank.given.Ri)
    # A box that is turned in plan moves along both of its sides.
    own = (0, 1) if abs(tank.vessel.angle) > 0.01 else (axis,)
    found = max((motion(shaken, each) for each in own), key=lambda each: each.Mo)
    return Tower(tank, deck, axis, staging, found, found.Mo / found.V - (float(subject.levels[deck]) - block.base))


def has_only_tanks(building: Building) -> bool:
    return not (building.members or building.walls)


def tanks_alone(building: Building, settings: Settings, findings: Findings) -> tuple[Demands, Response | None]:
    """There is no frame to solve. The periods are those of the heaviest tank."""
    code = code_of(settings)
    site = code.site_factors(settings.site)
    importance = code.importance_table[choice(settings.importance, code.importance_table, "importance")]
    basis = SeismicBasis(
        zone=site.zone, Z=site.Z, Ca=site.Ca, Cv=site.Cv, I=importance.I, Ip=importance.Ip, R=1.0, Omega0=1.0, rho=1.0,
        vertical_factor=0.0, systems=(settings.system.x, settings.system.y), modulus_factor=code.modulus_factor,
    )  # fmt: skip
    demands = Demands(basis=basis, cases=(), parts={})
    findings.declarations += [rule for rule in code.declarations if rule.id in {each.id for each in code.methods}]
    if not (tanks := sorted(tanks_of(building), key=lambda tank: -tank.weight)):
        return demands, None
    shaken = [Shaken.of(tank, concrete_of(tank, settings, code.modulus_factor).Ec, site, basis.I) for tank in tanks]
    ways = [[motion(tank, axis) for tank in shaken] for axis in (0, 1)]
    x, y = (DirectionResult(way[0].Ti, sum(each.V for each in way)) for way in ways)
    periods = sorted((T for way in ways for T in (way[0].Tc, way[0].Ti)), reverse=True)
    return demands, Response("static", sum(tank.weight for tank in tanks), tuple(periods), (x, y), ())
