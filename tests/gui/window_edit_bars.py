"""Edit Bars, as an engineer uses it."""

import FreeCAD
import FreeCADGui

from seisworkbench.cad import store
from seisworkbench.gui.sessions import sessions
from seisworkbench.model.sketch import GridWall
from tests.gui.inside import drawn, small_frame
from tests.gui.window_calculator import settled
from tests.support import window


def results(doc):
    window.run("Seis_Check")
    window.until(lambda: sessions().of(doc).task.ended and sessions().of(doc).state == "current")
    return sessions().of(doc).shown.results


def edit(doc, result):
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(doc.Name, result.element.object)
    window.pause()
    window.run("Seis_EditBars")
    window.until(lambda: window.visible("seis-edit-bars"))
    window.enter(seis_bars_element=result.element.id)
    return settled("seis-bars-outcome")


def press(name):
    window.widget(f"seis-bars-{name}").click()
    window.pause()
    assert not window.visible("seis-edit-bars")


def first(found, kind):
    return next(result for result in found.elements if result.element.kind == kind)


def test_bars_of_a_mark_are_edited_kept_undone_and_released():
    doc = drawn(small_frame())
    designed = results(doc)
    column = first(designed, "column")
    mark = {result.element.id for result in designed.elements if result.mark == column.mark}
    assert "Passes" in edit(doc, column)
    window.enter(seis_bars_scope="mark", bars="7T20")
    assert "cannot be shared" in settled("seis-bars-outcome")
    assert not window.widget("seis-bars-keep").isEnabled()
    window.enter(bars="4T12", bars_along_x="")
    assert "Fails" in settled("seis-bars-outcome")
    assert len(window.widget("seis-section").cuts[0].bars) == 4
    undos = doc.UndoCount
    press("keep")
    assert doc.UndoCount == undos + 1
    doc.undo()
    assert "objects" not in store.load_settings(doc)
    doc.redo()
    kept = [result for result in results(doc).elements if result.bars_entered]
    assert {result.element.id for result in kept} == mark
    assert {(result.status, result.reinforcement[:4]) for result in kept} == {("fail", "4T12")}
    edit(doc, column)
    window.enter(seis_bars_scope="mark")
    press("automatic")
    assert "objects" not in store.load_settings(doc)


def test_a_mirror_image_span_gets_the_bars_turned_round():
    doc = drawn(small_frame(x_spans=(5000, 5000), heights=(3200,)))
    spans = sorted(
        (r for r in results(doc).elements if r.element.kind == "beam" and r.element.start[1] == r.element.end[1]),
        key=lambda result: result.element.start[::-1],
    )[:2]
    edit(doc, spans[0])
    window.enter(seis_bars_scope="mark", top__left="5t14 + ٢Ø12")
    settled("seis-bars-outcome")
    press("keep")
    left, right = (results(doc).findings.elements[span.element.id].bars.bars for span in spans)
    assert list(map(str, left.top.left)) == ["5T14", "2T12"]
    assert right == left.mirrored()


def test_bars_of_a_moved_wall_stop_the_check_until_they_are_kept_again():
    doc = drawn(small_frame(heights=(3200,), walls=(GridWall((0, 0), (1, 0), 250, door=(1000, 2100)),)))
    wall = first(results(doc), "wall")
    edit(doc, wall)
    assert len(window.visible("seis-section")) == 3
    press("keep")
    members = {element.object for element in results(doc).building}
    for obj in doc.Objects:
        if obj.Name in members or obj.TypeId == "Part::Box":
            obj.Placement = FreeCAD.Placement(FreeCAD.Vector(900, 0, 0), FreeCAD.Rotation()).multiply(obj.Placement)
    doc.recompute()
    assert "match none" in str(results(doc).problems[0].message)
    edit(doc, wall)
    assert "match no element" in window.words("seis-edit-bars")
    press("keep")
    again = first(results(doc), "wall")
    assert (again.bars_entered, again.status, again.reinforcement) == (True, wall.status, wall.reinforcement)
