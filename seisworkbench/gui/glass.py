"""While a document's bars are shown, its concrete is drawn as glass. Only Coin nodes change, never the objects."""

from functools import cache
from typing import Any

import FreeCAD

from seisworkbench.cad import paint, store
from seisworkbench.gui.guard import later


class Glass:
    """It observes FreeCAD's documents."""

    def __init__(self) -> None:
        self._material = paint.ghost(0.9)
        self._glazed: set[str] = set()
        self._pending = False
        FreeCAD.addDocumentObserver(self)

    def refresh(self) -> None:
        self._pending = False
        self._glazed &= set(FreeCAD.listDocuments())
        for name, doc in FreeCAD.listDocuments().items():
            wanted = any(bars.Visibility for bars in store.own_objects(doc, store.BARS))
            if wanted or name in self._glazed:
                self._glaze(doc, wanted)
                (self._glazed.add if wanted else self._glazed.discard)(name)

    def _glaze(self, doc: Any, wanted: bool) -> None:
        for obj in doc.Objects:
            if obj.ViewObject and not hasattr(obj, store.MARK):
                root = obj.ViewObject.RootNode
                if wanted and root.findChild(self._material) < 0:
                    root.insertChild(self._material, 0)
                elif not wanted and root.findChild(self._material) >= 0:
                    root.removeChild(self._material)

    def slotChangedObject(self, obj: Any, prop: str) -> None:
        if prop == "Visibility":
            self.slotDeletedObject(obj)

    def slotDeletedObject(self, obj: Any) -> None:
        if getattr(obj, store.MARK, "") == store.BARS:
            self.slotUndoDocument(None)

    def slotUndoDocument(self, _doc: Any) -> None:
        if not self._pending:
            self._pending = True
            later(self.refresh)

    slotRedoDocument = slotUndoDocument


@cache
def glass() -> Glass:
    return Glass()
