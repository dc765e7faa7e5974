"""Examples 15-1 and 15-2 of Structural Steel Design 2, drawn in FreeCAD and read back."""

import pytest

from seisworkbench.cad.build import build
from seisworkbench.cad.read import read_document
from seisworkbench.model.forces import N
from seisworkbench.model.notices import no_progress
from tests.support.analysed import analysed
from tests.support.trusses import axial_kN, lecture_hall, under

GIRDER = {1: 197.5, 2: 320, 3: 362.5, 4: -230.3, 5: 118.5, 6: -142.9, 7: 73.5, 8: -49.6, 10: -197.5, 11: -320}
BRACING = {
    "Strut_2": [139.5],
    "Strut_1": [139.5],
    "Tie_up2": [-201.4],
    "Tie_up1": [-201.4],
    "Tie_down2": [0],
    "Tie_down1": [0],
}


class Read:
    def __init__(self, document):
        self.document = document

    def drawing(self):
        return read_document(self.document, no_progress)


def close(expected):
    return pytest.approx(expected, rel=0.01, abs=0.5)


def test_forces_are_those_of_the_lecture(document):
    sketch, settings = lecture_hall()
    build(sketch, document)
    run = analysed(Read(document), settings)
    building, demands = run.building, run.demands
    pressure, suction = under(demands, WY=1.5), under(demands, WY=-1.2)
    assert axial_kN(building, demands, "Girder_9", pressure) == close([51.0])
    for side in "LR":
        for number, force in GIRDER.items():
            assert axial_kN(building, demands, f"Girder_{number}{side}", pressure) == close([force])
            assert axial_kN(building, demands, f"Girder_{number}{side}", suction) == close([-0.8 * force])
        for name, force in BRACING.items():
            assert axial_kN(building, demands, name + side, pressure) == close(force)
        assert axial_kN(building, demands, f"Tie_down1{side}", suction) == close([-0.8 * 201.4])
        for name, forces in (("A", [-145.3, 0]), ("B", [290.6, 145.3])):
            pieces = [
                demands.parts[m.id].combined(pressure) for m in building.members if m.object == f"Column_{name}{side}"
            ]
            assert [pieces[0][0, 0, N] / 1e3, pieces[-1][0, -1, N] / 1e3] == close(forces)
    on_feet = demands.reactions.by_case[:, :, 2].T @ pressure.factors[0] / 1e3
    at_A0 = [force for force, (x, y, _) in zip(on_feet, demands.reactions.points, strict=True) if abs(x) + abs(y) < 1]
    assert sum(at_A0) == close(290.6)
