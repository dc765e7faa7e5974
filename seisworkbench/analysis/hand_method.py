"""What a checking office recomputes by hand: the walls' base shears, and whether the building is exempt."""

import numpy as np

from seisworkbench.analysis.demands import Outcome
from seisworkbench.analysis.static_method import net_length
from seisworkbench.analysis.structures import walls_alone
from seisworkbench.analysis.subject import Block, Subject, plan_direction
from seisworkbench.codes.syria.seismic import irregularities, method, torsion
from seisworkbench.model.building import Wall
from seisworkbench.model.exhibits import Cell, Chapter, Quantity, Table
from seisworkbench.model.notices import InputError
from seisworkbench.model.text import Text, tr


def hand_chapters(subject: Subject, outcome: Outcome) -> list[Chapter]:
    """For wall buildings, where the walls lie along the axes and can hold the floor."""
    if not all(map(walls_alone, subject.systems)) or any(each["P5"].found for each in outcome.quake.irregularities):
        return []
    try:
        rows = [row for block in subject.blocks for axis in (0, 1) for row in _rows(subject, outcome, block, axis)]
    except InputError:
        return []
    forces = (tr("Direct shear"), tr("Torsional shear"), tr("By hand"), tr("By the 3D analysis"))
    columns = (
        Quantity(tr("Wall")), Quantity(tr("Direction")), Quantity(tr("Stiffness"), "kN/m"),
        *(Quantity(title, "kN") for title in forces),
    )  # fmt: skip
    note = tr(
        "The hand method takes each wall as a separate gross cantilever. Both columns are Eh under the static method. "
        "The design uses the 3D analysis."
    )
    table = Table("hand-method", tr("Base shear of each wall"), columns, tuple(rows))
    return [Chapter("hand-method", tr("The hand method beside the 3D analysis"), (note, table), torsion.HAND_METHODS)]


def _rows(subject: Subject, outcome: Outcome, block: Block, axis: int) -> list[tuple[Cell, ...]]:
    walls, static = _lowest_walls(subject, block), outcome.quake.static
    along = np.array([plan_direction(wall) for wall in walls]).reshape(-1, 2) ** 2
    K = [
        torsion.wall_stiffness(subject.concrete(w).Ec, w.length + sum(w.extensions), w.thickness, block.height)
        for w in walls
    ]
    places = np.array([np.add(wall.start, wall.end) / 2 for wall in walls]).reshape(-1, 2)
    forces, edges = static.forces[axis, block.decks], subject.model.decks[block.decks[0]].extents[:, 1 - axis]
    centre = float(np.average(subject.masses.centres[block.decks, 1 - axis], weights=forces))
    found = torsion.distribute(float(forces.sum()), axis, along * np.array(K)[:, None], places, centre, edges)
    return [
        (
            wall.label, subject.place(axis, block.number), K[n], float(found.direct[n]), float(found.torsional[n]),
            float(found.direct[n] + found.torsional[n]),
            float(abs(outcome.results.shears.uprights[wall.id][:, axis]).sum()),
        )
        for n, wall in enumerate(walls)
        if along[n, axis] > 0.01
    ]  # fmt: skip


def exemption(subject: Subject, outcome: Outcome) -> Text:
    quake = outcome.quake
    concrete = all(member.material == "concrete" for member in subject.building.members)
    bars: list[Text] = []
    for block in subject.blocks:
        ends = np.array([end[:2] for each in subject.uprights(block.storeys[0]) for end in (each.start, each.end)])
        walls = _lowest_walls(subject, block)
        lengths = [sorted(net_length(w) for w in walls if abs(plan_direction(w)[axis]) > 0.98) for axis in (0, 1)]
        regular = irregularities.regularity(quake.irregularities[block.number].values()) == "regular"
        bars += method.exemption_bars(
            zone=subject.basis.zone,
            plain=concrete and regular and subject.basis.I == 1,
            spacing=float(np.diff(np.sort(ends, 0), axis=0).max()),
            eccentricity=float(abs(quake.static.eccentricities[:, block.decks]).max()),
            hn=block.height,
            width=float(subject.widths[:, block.storeys[0]].min()),
            second_wall=min(each[-2] if len(each) > 1 else 0.0 for each in lengths),
        )
    if bars:
        return tr(
            "The building is not exempt from seismic calculation, because of {bars}.", bars=tuple(dict.fromkeys(bars))
        )
    return tr("The code exempts this building from seismic calculation. It is analysed all the same.")


def _lowest_walls(subject: Subject, block: Block) -> list[Wall]:
    return [wall for wall in subject.uprights(block.storeys[0]) if isinstance(wall, Wall)]
