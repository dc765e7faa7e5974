"""A tank as one ordinary solid, with true curves."""

from itertools import pairwise
from typing import Any

from seisworkbench.model.building import Point2
from seisworkbench.model.tank_sketch import DrawnTank
from seisworkbench.model.tanks import Vessel


def add_tank(drawn: DrawnTank, doc: Any) -> Any:
    tank = doc.addObject("Part::Feature", drawn.name)
    tank.addProperty("App::PropertyString", "IfcType", "IFC")
    tank.IfcType = "Tank"
    reshape(tank, drawn)
    return tank


def reshape(tank: Any, drawn: DrawnTank) -> None:
    import FreeCAD

    vessel = drawn.placed
    tank.Shape = _filled(vessel, vessel.outside).cut(_filled(vessel, vessel.inside)).removeSplitter().Solids[0]
    turn = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), FreeCAD.Vector(*drawn.x_axis))
    tank.Placement = FreeCAD.Placement(FreeCAD.Vector(*vessel.origin), turn)


def _filled(vessel: Vessel, profile: list[Point2]) -> Any:
    import FreeCAD
    import Part

    def wire(points: list[tuple[float, float, float]]) -> Any:
        return Part.makePolygon([FreeCAD.Vector(*point) for point in (*points, points[0])])

    if vessel.circular:
        side = [(vessel.length / 2 + offset, 0.0, z) for offset, z in profile]
        section = Part.Face(wire([(0.0, 0.0, profile[0][1]), *side, (0.0, 0.0, profile[-1][1])]))
        return section.revolve(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), 360)
    rings = [[(x, y, z) for x, y in vessel.plan(offset)] for offset, z in profile]
    sides = [[low[n - 1], low[n], high[n], high[n - 1]] for low, high in pairwise(rings) for n in range(4)]
    shell = Part.makeShell([Part.Face(wire(face)) for face in (rings[0][::-1], *sides, rings[-1])])
    shell.sewShape()
    return Part.makeSolid(shell)
