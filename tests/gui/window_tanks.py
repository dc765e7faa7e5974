"""Add Tank, and the check of a document that has nothing else."""

import FreeCAD
import FreeCADGui

from seisworkbench.cad import store
from seisworkbench.cad.examples import examples
from tests.support import window


def add_tank(**values):
    window.run("Seis_AddTank")
    window.until(lambda: window.visible("seis-add-tank"))
    window.enter(**values)
    window.press_ok()


def test_a_tank_is_added_changed_in_one_undo_step_and_checked():
    add_tank(diameter_m="8", water_depth_m="2.5")
    window.until(lambda: FreeCAD.ActiveDocument and FreeCAD.ActiveDocument.UndoMode)
    doc = FreeCAD.ActiveDocument
    FreeCADGui.Selection.addSelection(doc.Tank)
    add_tank(diameter_m="10")
    window.until(lambda: doc.UndoNames == ["Add Tank"])
    assert round(doc.Tank.Shape.Volume / 1e9) == 54
    assert store.load_assignment(doc.Tank)["tank"]["water_depth_m"] == 2.5
    store.save_settings(doc, {k: v for k, v in examples()["ground-tank"].settings.items() if k != "objects"})
    window.check()
    assert store.load_results(doc).verdict == "pass"
