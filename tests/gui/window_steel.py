"""Suggest Section."""

import FreeCADGui

from seisworkbench.cad import store
from tests.gui.inside import drawn
from tests.support import window
from tests.support.steel_frames import SETTINGS, frame


def test_suggested_sections_are_assigned_to_the_whole_mark_in_one_undo_step():
    doc = drawn(frame(2, beams="IPE180"), SETTINGS)
    assert "FAIL" in window.check()
    FreeCADGui.Selection.addSelection(doc.Name, "Beam_A1_B1_1")
    window.run("Seis_Suggest")
    window.until(lambda: window.visible("seis-suggest"))
    window.enter(seis_suggest_family="HEA")
    window.until(lambda: not window.visible("seis-waiting"))
    window.press_ok()
    window.until(lambda: "Suggest Section" in doc.UndoNames)
    assigned = store.load_settings(doc)["objects"]
    assert len(assigned) == 8
    assert all(own["steel"]["section"].startswith("HEA") for own in assigned.values())
    window.until(lambda: "FAIL" not in window.verdict())
