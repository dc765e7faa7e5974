"""Wind on the floors, and earth against the walls."""

from dataclasses import replace
from typing import Literal

import numpy as np

from seisworkbench.analysis import cladding
from seisworkbench.analysis.load_cases import Named
from seisworkbench.analysis.subject import Block, Subject, plan_direction
from seisworkbench.codes.syria.loads import earth, wind
from seisworkbench.idealise.analytical import Case, FacePressure, Push, entered_pushes
from seisworkbench.idealise.tributary.plates import Plate
from seisworkbench.model.building import Building, Point2, Wall
from seisworkbench.model.checks import worst
from seisworkbench.model.exhibits import Chapter, Exhibit, Fact, Quantity, Table
from seisworkbench.model.forces import LoadCase
from seisworkbench.model.results import Findings
from seisworkbench.model.text import tr
from seisworkbench.model.units import Floats, M

#: How far from a wall's face its floor is looked for.
_PROBE = 400.0
#: Foundations no deeper than this leave no room for a basement.
_SHALLOW = 2 * M
_AXES: tuple[Literal["x", "y"], ...] = ("x", "y")


def wind_cases(subject: Subject, findings: Findings) -> Named:
    """WX and WY; WX2 and WY2, with the other wall to windward, where walls are clad; and WU, on the roofs."""
    entered = [
        [push for direction in directions for push in entered_pushes(subject.model, "wind", direction)]
        for directions in (("+x", "-x"), ("+y", "-y"), ("up", "down"))
    ]
    forces, lifting = np.zeros((2, len(subject.model.decks), 3)), entered[2]
    winds: dict[tuple[int, int], wind.Wind] = {}
    if subject.settings.loads.wind.given:
        winds = {(a, block.number): _blow(subject, a, block, forces[a]) for block in subject.blocks for a in (0, 1)}
        _review_wind(subject, winds, forces, findings)
    elif not any(entered):
        findings.not_covered.append(tr("Wind, which was not entered"))
        message = tr("Wind is not checked. Enter a gust speed in loads.wind, or in Syria a city or region.")
        findings.warnings.append(wind.METHODS[0].notice(message))
    cases: Named = {}
    for axis, direction in enumerate(_AXES):
        for way, mark in ((1, ""), (-1, "2")):
            on_decks, on_walls = _shared(subject, axis, way, winds, forces[axis])
            if on_walls or (way > 0 and (winds or entered[axis])):
                case = Case(forces=on_decks, pushes=(*on_walls, *entered[axis]))
                cases[LoadCase(f"W{direction.upper()}{mark}", "wind", direction)] = case
    for block in subject.blocks if winds else ():
        strongest = max((winds[axis, block.number] for axis in (0, 1)), key=lambda each: each.Wd)
        lifting += cladding.on_roofs(subject, block, strongest, _ground(subject))
    _review_light_roof(subject, bool(lifting or (winds and subject.settings.loads.wind.roof_suction == 0)), findings)
    return cases | ({LoadCase("WU", "wind"): Case(pushes=tuple(lifting))} if lifting else {})


def _shared(
    subject: Subject, axis: int, way: int, winds: dict[tuple[int, int], wind.Wind], forces: Floats
) -> tuple[Floats, list[Push]]:
    """The floors keep as much of their forces as the cladding leaves of the overturning moment."""
    on_decks, on_walls, ground = forces.copy(), [], _ground(subject)
    for block in subject.blocks if winds else ():
        pushes = list(cladding.on_walls(subject, axis, block, winds[axis, block.number], ground, way))
        whole = float(forces[block.decks, axis] @ (subject.levels[block.decks] - ground))
        on_decks[block.decks] *= max(1 - cladding.overturning(subject, pushes, axis, ground) / max(whole, 1.0), 0.0)
        on_walls += pushes
    return on_decks, on_walls


def _ground(subject: Subject) -> float:
    return subject.building.levels[0] + (subject.settings.loads.ground_above_base_m or 0.0) * M


def _review_light_roof(subject: Subject, lifted: bool, findings: Findings) -> None:
    top = len(subject.building.levels) - 1
    has_slab = any(slab.storey == top for slab in subject.building.slabs)
    if not any(m.storey == top and (not has_slab or m.loaded_width("roof")) for m in subject.steel):
        return
    if not lifted:
        reason = tr("The code gives no coefficients for roofs. Enter the wind with roof_suction, and the cladding.")
        findings.checks.append(wind.ROOF_UPLIFT.not_checked(reason))
    if not all(any(m.loaded_width(wall) for m in subject.building.members) for wall in ("wall-x", "wall-y")):
        message = tr("Where a wall has no cladding assigned, wind acts on the joints alone and bends no post or rail.")
        findings.warnings.append(wind.BARE_WALLS.notice(message))


def _review_wind(subject: Subject, winds: dict[tuple[int, int], wind.Wind], forces: Floats, findings: Findings) -> None:
    slenderness = worst(each.slenderness for each in winds.values())
    if slenderness.status == "fail":
        slenderness = replace(slenderness, ratio=None, reason=tr("So slender a building needs a dynamic wind study."))
    findings.checks.append(slenderness)
    findings.declarations.append(wind.DECLARATION)
    findings.chapters.append(_wind_chapter(subject, winds, forces))


def _blow(subject: Subject, axis: int, block: Block, forces: Floats) -> wind.Wind:
    """Fills in the (deck, 3) `forces` of the block. They act at the middle of each facade."""
    loads, widths = subject.settings.loads, subject.widths[axis]
    ground = _ground(subject)
    given = replace(loads.wind, parapet_m=max(loads.wind.parapet_m, cladding.roof_rise_m(subject, block)))
    floors = np.array([subject.levels[decks].max() - ground for decks in block.storeys])
    facades = np.array([max(widths[decks].sum(), 1.0) for decks in block.storeys])
    found = wind.wind_on(given, floors, facades, subject.place(axis, block.number))
    for decks, force in zip(block.storeys, found.forces / facades, strict=True):
        for deck in decks:
            arm = (subject.model.decks[deck].extents.mean(0) - subject.masses.centres[deck])[1 - axis]
            forces[deck, [axis, 2]] = force * widths[deck] * np.array([1.0, arm if axis else -arm])
    return found


def _wind_chapter(subject: Subject, winds: dict[tuple[int, int], wind.Wind], forces: Floats) -> Chapter:
    first = winds[0, 0]
    exhibits: list[Exhibit] = [Fact(tr("Surface factor"), first.alpha0), Fact(tr("Site factor"), first.Ks)]
    for (axis, block), each in winds.items():
        heading = tr("Along {place}", place=subject.place(axis, block))
        exhibits += [heading, *(each.steps or [Fact(tr("Dynamic pressure"), each.Wd, "kPa")])]
    columns = (Quantity(tr("Floor")), Quantity(tr("Force along X"), "kN"), Quantity(tr("Force along Y"), "kN"))
    rows = [
        (subject.deck_place(None, n), float(forces[0, n, 0]), float(forces[1, n, 1])) for n in range(forces.shape[1])
    ]
    return Chapter("wind", tr("Wind"), (*exhibits, Table("wind", tr("Wind"), columns, tuple(rows[::-1]))), wind.METHODS)


def retaining_walls(building: Building) -> list[Wall]:
    return [wall for wall in building.walls if wall.assigned.wall_use in ("basement", "retaining")]


def earth_cases(subject: Subject, findings: Findings) -> Named:
    """H at rest, and HE, which the earthquake adds. The ground is at the top of the walls unless it is given."""
    building, loads = subject.building, subject.settings.loads
    walls = retaining_walls(building)
    if not walls:
        findings.not_covered.append(tr("Earth pressure: no wall has the use basement or retaining"))
        if loads.ground_above_base_m is None or loads.ground_above_base_m * M > _SHALLOW:
            message = tr("Earth pressure is not checked. Give any walls against the ground the use basement.")
            findings.warnings.append(earth.METHODS[0].notice(message))
        return {}
    ground = max(wall.top for wall in walls)
    if loads.ground_above_base_m is not None:
        ground = building.levels[0] + loads.ground_above_base_m * M
    retained, resting, shaken = ground - min(wall.bottom for wall in walls), [], []
    for wall in walls:
        if wall.bottom < ground and (towards := _inwards(subject, wall)):
            top = min(wall.top, ground)
            z = np.unique(
                np.clip([wall.bottom, ground - (loads.earth.water_depth_m or 0.0) * M, top], wall.bottom, top)
            )
            increment = earth.seismic_increment(loads.earth, subject.site.Ca, retained, ground - z)
            resting.append(FacePressure(wall.id, towards, tuple(z), tuple(earth.at_rest(loads.earth, ground - z))))
            shaken.append(FacePressure(wall.id, towards, tuple(z), tuple(increment)))
    facts = (
        Fact(tr("Height of the ground above the base"), ground - building.levels[0], "m"),
        Fact(tr("Coefficient of lateral pressure"), loads.earth.coefficient),
        Fact(tr("Greatest pressure at rest"), max((max(face.pressures) for face in resting), default=0.0), "kPa"),
    )
    findings.chapters.append(Chapter("earth", tr("Earth pressure"), facts, earth.METHODS))
    return {LoadCase("H", "earth"): Case(faces=tuple(resting)), LoadCase("HE", "earth"): Case(faces=tuple(shaken))}


def mean_pressure(wall: Wall, case: Case) -> float:
    thrust = sum(
        float(np.diff(face.z) @ np.add(face.pressures[:-1], face.pressures[1:])) / 2
        for face in case.faces
        if face.wall == wall.id
    )
    return thrust / (wall.top - wall.bottom)


def _inwards(subject: Subject, wall: Wall) -> Point2 | None:
    """To the side where its floor is. A basement wall with floor on both sides holds no earth."""
    dx, dy = plan_direction(wall)
    middle, left = np.add(wall.start, wall.end) / 2, np.array([-dy, dx])
    probes = middle + np.outer([1, -1], left) * (wall.thickness / 2 + _PROBE)
    floored = np.zeros(2, bool)
    for slab in subject.building.slabs:
        if slab.storey == wall.storey:
            floored |= Plate.of(slab.outline).contains(probes)
    if floored.all() and wall.assigned.wall_use == "basement":
        return None
    centre = np.mean([point[:2] for part in subject.elements for point in (part.start, part.end)], 0)
    side = 1 if (floored[0] if floored[0] != floored[1] else (centre - middle) @ left >= 0) else -1
    return (-side * dy, side * dx)
