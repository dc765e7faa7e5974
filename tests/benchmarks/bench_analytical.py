"""CPU seconds to idealise tall buildings, and the mesh's error: `./seis bench analytical`."""

import time

from seisworkbench.idealise.analytical import Stiffness, build_loads, idealise, lump_masses, stiffen
from seisworkbench.idealise.recognise import recognise
from seisworkbench.model.sketch import GridWall
from tests.support.analytical import DEAD, E
from tests.support.sketches import frame, settings
from tests.support.wall_models import PIERCED, mesh_errors


def core(i, j):
    corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]
    doors = [(1200, 2200), None, None, None]
    return tuple(GridWall(corners[n - 1], corners[n], 250, door) for n, door in enumerate(doors))


def measure(name, sketch):
    building = recognise(sketch.drawing(), settings())
    started = time.process_time()
    model = idealise(building, 0.5)
    idealised = time.process_time()
    masses = lump_masses(model, [(DEAD, 1.0)])
    build_loads(model, masses, [DEAD])
    loaded = time.process_time()
    ids = [element.id for element in building]
    pinned = frozenset(member.id for member in building.members)
    stiffen(model, Stiffness(E=dict.fromkeys(ids, E), factors=dict.fromkeys(ids, 1.0), no_lateral=pinned), masses)
    print(
        f"{name}: {len(model.lines)} frames, {len(model.quads)} shells; idealise {idealised - started:.2f}, "
        f"masses and loads {loaded - idealised:.2f}, a variant {time.process_time() - loaded:.2f}"
    )


if __name__ == "__main__":
    measure("20 storeys, 6 x 6", frame(6, 6, 20))
    measure("20 storeys, 6 x 6, two cores", frame(6, 6, 20, walls=core(1, 1) + core(4, 4)))
    measure("40 storeys, 12 x 12, two cores", frame(12, 12, 40, walls=core(2, 2) + core(9, 9)))
    for name, draft in PIERCED.items():
        print(name, {what: f"{error:.1%}" for what, error in mesh_errors(draft, fine_size=120.0).items()})
