"""Small buildings, each with one feature that an analysis can get wrong."""

from dataclasses import replace
from functools import cache

from seisworkbench.model.building import Section
from seisworkbench.model.sketch import Grid, GridWall, beam, slab
from seisworkbench.output.opensees import opensees_script
from tests.support import sketches
from tests.support.opensees import imported, results_of
from tests.verification.figures import gaps
from tests.verification.reference import SETTINGS, reference

HEIGHT = 3200.0


def _cut(sketch, gone, outlines):
    """Without the members whose centre `gone` picks, and with new slabs by storey."""
    kept = [prism for prism in sketch.prisms if prism.role == "slab" or not gone(*prism.solid().points.mean(0))]
    slabs = {f"Slab_{n}": slab(f"Slab_{n}", outline, n * HEIGHT, 150.0) for n, outline in outlines.items()}
    return replace(sketch, prisms=tuple(slabs.get(prism.name, prism) for prism in kept))


def regular_frame():
    return sketches.frame(3, 2, 4)


def soft_storey():
    """Unsymmetric too, and slender enough for P-delta to count."""
    column = Section.rectangle(350.0, 400.0)
    return Grid(x_spans=(6500, 4000), y_spans=(4000, 6000), heights=(6000, 3000, 3000, 3000), column=column).sketch()


def l_frame():
    grid = Grid(x_spans=(6000, 4000), y_spans=(4500, 5500), heights=(HEIGHT,) * 4, column=Section.rectangle(400, 600))
    outline = ((0, 0), (10000, 0), (10000, 4500), (6000, 4500), (6000, 10000), (0, 10000))
    return _cut(grid.sketch(), lambda x, y, z: x > 6001 and y > 4501, dict.fromkeys(range(1, 5), outline))


def setback():
    """The top two storeys lose a bay, and a column stands on the middle of a first-floor beam."""
    sketch = Grid(x_spans=(4000, 4000, 5000), y_spans=(5000, 5000), heights=(HEIGHT,) * 4).sketch()
    outline = ((0, 0), (8000, 0), (8000, 10000), (0, 10000))
    sketch = _cut(sketch, lambda x, y, z: x > 8001 and z > 2 * HEIGHT, {3: outline, 4: outline})
    transfer = beam("Transfer", (0, 0), (8000, 0), HEIGHT, Section.rectangle(400, 900))
    return sketch.without("Column_B1_1", "Beam_A1_B1_1", "Beam_B1_C1_1").plus(transfer)


def l_plan_with_core():
    legs = (GridWall((0, 1), (0, 0), 250), GridWall((0, 0), (1, 0), 250), GridWall((1, 0), (1, 1), 250))
    grid = Grid(x_spans=(3000, 4500, 4500), y_spans=(2500, 4000, 4500), heights=(HEIGHT,) * 3, walls=legs)
    outline = ((0, 0), (12000, 0), (12000, 6500), (7500, 6500), (7500, 11000), (0, 11000))
    return _cut(grid.sketch(), lambda x, y, z: x > 7501 and y > 6501, dict.fromkeys(range(1, 4), outline))


def coupled_walls():
    """A wall with a door in each storey, and three short solid ones."""
    legs = [GridWall((0, 0), (3, 0), 250, door=(1500, 2300)), GridWall((1, 3), (2, 3), 250)]
    legs += [GridWall((i, 1), (i, 2), 250) for i in (0, 3)]
    return Grid(
        x_spans=(2000, 3000, 2000), y_spans=(4000, 2500, 4000), heights=(HEIGHT,) * 3, walls=tuple(legs)
    ).sketch()


def parallel_walls():
    """One has doors. Across them only the walls' own bending resists, which is the hardest test of a coarse mesh."""
    return sketches.wall_with_doors(3)


def c_core():
    return sketches.c_core(3)


#: The sketch, its system, and the share of V to which its spectrum is scaled: 0.9 if it is regular.
BUILDINGS = {
    "regular frame": (regular_frame, "local-smrf", 0.9),
    "soft storey": (soft_storey, "local-smrf", 1.0),
    "L frame": (l_frame, "local-smrf", 1.0),
    "setback": (setback, "local-smrf", 1.0),
    "L with core": (l_plan_with_core, "dual-walls-smrf", 1.0),
    "coupled walls": (coupled_walls, "dual-walls-smrf", 1.0),
    "C core": (c_core, "dual-walls-smrf", 1.0),
    "parallel walls": (parallel_walls, "dual-walls-smrf", 1.0),
}


@cache
def results(name):
    sketch, system, _ = BUILDINGS[name]
    return results_of(sketch(), **SETTINGS, system={"x": system, "y": system})


def against_export(name):
    """The gap in each figure. A plain sum on the coarse mesh cannot give the forces in one leg of a core."""
    found = gaps(results(name).analysis, imported(opensees_script(results(name))), BUILDINGS[name][2])
    return {figure: value for figure, value in found.items() if not figure.startswith("Core leg")}


def against_reference(name, size=0.4):
    analysis, (sketch, _, share) = results(name).analysis, BUILDINGS[name]
    return gaps(analysis, reference(sketch(), size, len(analysis.modes.periods)), share)
