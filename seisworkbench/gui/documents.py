"""The commands that make a new document."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np

from seisworkbench.cad.examples import build_example, examples
from seisworkbench.cad.paint import Camera
from seisworkbench.gui.guard import later, main_window, on
from seisworkbench.gui.language import mirror, say
from seisworkbench.gui.widgets import Qt, column, file_to_open
from seisworkbench.gui.worker import Task
from seisworkbench.model.direction import unmarked
from seisworkbench.model.notices import Progress
from seisworkbench.model.text import Text, tr
from seisworkbench.output.qt import QtWidgets

_LOOKING_DOWN: Any = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 66)


def waiting(work: Callable[[Progress], object]) -> None:
    """For work that changes a document: it shows the progress, and takes no input but Cancel."""

    def report() -> None:
        dialog.setLabelText(say(task.doing))
        dialog.setValue(min(round(100 * task.fraction), 99))

    task = Task(report)
    dialog = QtWidgets.QProgressDialog("", say(tr("Cancel")), 0, 100, main_window())
    dialog.setObjectName("seis-waiting")
    dialog.setWindowTitle("SeisWorkbench")
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    on(dialog.canceled, task.end)
    dialog.show()
    try:
        task.here(work)
    finally:
        dialog.hide()
        dialog.deleteLater()


def new_document(title: str, fill: Callable[[Any, Progress], object]) -> Any:
    """The document is closed again if filling it is cancelled or refused."""
    doc: Any = FreeCAD.newDocument("Building")
    doc.Label, doc.UndoMode = title, 0
    try:
        waiting(lambda progress: fill(doc, progress))
    except BaseException:
        FreeCAD.closeDocument(doc.Name)
        raise
    doc.UndoMode = 1
    FreeCADGui.Selection.clearSelection()
    gui_doc: Any = FreeCADGui.getDocument(doc.Name)
    view = gui_doc.ActiveView
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    # Not isometric: on a regular grid that puts columns exactly behind one another.
    view.setCameraOrientation((FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 32) * _LOOKING_DOWN).Q)
    # Not fitAll, which takes in the storeys' marks at the origin: a surveyed building may be 50 km from them.
    boxes = [obj.Shape.BoundBox for obj in doc.Objects if hasattr(obj, "Shape") and not hasattr(obj, "Group")]
    corners = [tuple(box.getPoint(corner)) for box in boxes if box.isValid() for corner in range(8)]
    if corners:
        Camera(view).zoom_to(np.array(corners), margin=0)
    view.setAnimationEnabled(animated)
    return doc


def ask(title: Text, name: str, body: QtWidgets.QWidget, accept: Callable[[], object]) -> QtWidgets.QDialog:
    """A dialog with OK and Cancel, which calls `accept` once it has closed."""
    dialog = QtWidgets.QDialog(main_window())
    dialog.setObjectName(name)
    dialog.setWindowTitle(say(title))
    mirror(dialog)
    kinds = QtWidgets.QDialogButtonBox.StandardButton
    buttons = QtWidgets.QDialogButtonBox()
    buttons.addButton(kinds.Ok)
    buttons.addButton(kinds.Cancel)
    column((body, 1), buttons, margin=10, on_widget=dialog)
    on(buttons.accepted, dialog.accept)
    on(buttons.rejected, dialog.reject)
    on(dialog.accepted, accept)
    on(dialog.finished, dialog.deleteLater)
    dialog.show()
    return dialog


def open_example() -> None:
    def accept() -> None:
        example = known[titles.currentRow()]
        later(
            lambda: new_document(
                unmarked(say(example.title)), lambda doc, progress: build_example(example.name, doc, progress)
            )
        )

    known = list(examples().values())
    titles = QtWidgets.QListWidget()
    titles.addItems([say(example.title) for example in known])
    titles.setCurrentRow(0)
    titles.setMinimumWidth(titles.sizeHintForColumn(0) + 40)
    dialog = ask(tr("Open Example"), "seis-examples", titles, accept)
    on(titles.itemDoubleClicked, dialog.accept)


def import_ifc() -> None:
    from seisworkbench.cad import ifc

    if path := file_to_open(tr("Import IFC"), "IFC (*.ifc *.IFC)"):
        new_document(path.stem, lambda doc, progress: ifc.import_ifc(path, doc, progress))
