"""FreeCAD's selection, as the Names that elements know their objects by."""

from collections.abc import Callable, Iterable
from typing import Any

import FreeCADGui

from seisworkbench.gui.guard import later, select
from seisworkbench.model.building import Point3

#: All that was chosen in the results, of which FreeCAD's own selection takes only the first hundred.
_meant: list[str] = []


def selected_objects(doc: Any) -> list[str]:
    """A link stands for itself, not for what it shows; an object inside a Part does not stand for the Part."""
    found = []
    for chosen in FreeCADGui.Selection.getSelectionEx(doc.Name, 0):
        for path in chosen.SubElementNames or ("",):
            chain = [obj for obj in map(doc.getObject, (chosen.ObjectName, *path.split(".")[:-1])) if obj]
            found.append(next((obj for obj in chain if not _only_holds(obj)), chain[-1]).Name)
    rest = [name for name in _meant if doc.getObject(name)] if found else []
    return list(dict.fromkeys(found + rest))


def _only_holds(obj: Any) -> bool:
    return obj.TypeId in ("App::Part", "App::LinkGroup") or obj.isDerivedFrom("App::DocumentObjectGroup")


class SelectionWatch:
    """Calls `changed` once after the user's changes, with the point in the document that was clicked, if one was."""

    def __init__(self, changed: Callable[[Point3 | None], None]) -> None:
        self._changed = changed
        self._point: Point3 | None = None
        self._pending = self._ours = False
        FreeCADGui.Selection.addObserver(self)

    def select(self, names: Iterable[str]) -> None:
        """Changes the selection without being told of it."""
        self._ours = True
        try:
            _meant[:] = names
            FreeCADGui.Selection.clearSelection()
            select(tuple(_meant))
        finally:
            self._ours = False

    def addSelection(self, _doc: str, _name: str, _part: str, point: Point3) -> None:
        self._note(point if any(point) else None)

    def clearSelection(self, *_: object) -> None:
        self._note(None)

    removeSelection = setSelection = clearSelection

    def _note(self, point: Point3 | None) -> None:
        if not self._ours:
            _meant.clear()
            self._point = point
            if not self._pending:
                self._pending = True
                later(self._report)

    def _report(self) -> None:
        self._pending = False
        self._changed(self._point)
