"""Reads a FreeCAD document into a plain drawing. Nothing in the document is touched or recomputed."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from seisworkbench.cad.polyhedra import pieces_of, polyhedron
from seisworkbench.cad.read_hints import STRUCTURAL, ifc_type, material_name, proxy_type, why_not_structure
from seisworkbench.cad.read_tree import Tree, is_container, is_link, linked, originals
from seisworkbench.cad.store import MARK
from seisworkbench.model.building import Ignored
from seisworkbench.model.notices import Progress, no_progress
from seisworkbench.model.solids import Drawing, Solid
from seisworkbench.model.text import Text, tr

READING = tr("Reading the model")
NO_SHAPE = tr("It has no solid or face.")
_TEMPLATE = tr("It is the hidden original of a copy.")
#: A fusion that is wider than this both ways is several elements, and is read as the solids that were fused.
_WIDEST_FUSED_MEMBER = 2500.0


def read_document(doc: Any, progress: Progress = no_progress) -> Drawing:
    objects = [obj for obj in doc.Objects if not hasattr(obj, MARK)]
    tree = Tree(objects, lambda: progress(0.0, READING))
    solids: list[Solid] = []
    skipped, broken, templates = [], [], []
    for n, obj in enumerate(objects):
        progress(n / len(objects), READING)
        if obj.TypeId.startswith("Mesh::") and obj.Name not in tree.used:
            skipped.append(Ignored(obj.Name, obj.Label, tr("It is a mesh. Convert it to a solid if it is structure.")))
        if is_container(obj) or (shape := _shape(obj)) is None:
            continue
        kind = ifc_type(obj)
        reason = tree.used.get(obj.Name) or why_not_structure(kind, proxy_type(obj))
        if reason is None and obj.Name in tree.templates:
            reason = _TEMPLATE
            templates += [obj.Name] if kind in STRUCTURAL or shape.Solids else []
        count = len(solids)
        if reason is None and not shape.isNull():
            for solid in _solids(obj, shape, tree):
                progress(n / len(objects), READING)
                solids.append(solid)
        if len(solids) == count and (obj.Name not in tree.used or shape.Solids):
            skipped.append(Ignored(obj.Name, obj.Label, reason or _why_empty(obj)))
            broken += [obj.Name] if reason is None and kind in STRUCTURAL and not shape.Faces else []
    labels = {obj.Name: obj.Label for obj in objects}
    return Drawing(tuple(solids), tuple(skipped), labels, tuple(broken), tuple(templates))


def _shape(obj: Any) -> Any:
    import Part

    if obj.isDerivedFrom("Part::Datum") or obj.TypeId in ("App::Plane", "App::Line", "App::Point"):
        return None
    shape = Part.getShape(obj) if is_link(obj) else getattr(obj, "Shape", None)
    return shape if isinstance(shape, Part.Shape) else None


def _why_empty(obj: Any) -> Text:
    reasons = (why_not_structure(ifc_type(original), proxy_type(original)) for original in originals(obj))
    return next(filter(None, reasons), NO_SHAPE)


def _solids(obj: Any, shape: Any, tree: Tree) -> Iterator[Solid]:
    holders = tree.holders(obj)
    part = next((holder for holder in holders if holder.hasExtension("App::GeoFeatureGroupExtension")), None)
    matrix = None if part is None else np.reshape(part.getGlobalPlacement().toMatrix().A, (4, 4))
    parents, copies = tuple(holder.Name for holder in holders), _Copies(originals(obj))
    for piece, closed in _unfused(obj, shape):
        original = copies.original_of(piece)
        described = obj if original is None else original
        kind = ifc_type(described)
        if original is not None and (why_not_structure(kind, proxy_type(original)) or original.Name in tree.voids):
            continue
        points, faces, landmarks = polyhedron(piece, closed)
        if not faces or not points.size:
            continue
        if matrix is not None:
            points = points @ matrix[:3, :3].T + matrix[:3, 3]
            landmarks = None if landmarks is None else landmarks @ matrix[:3, :3].T + matrix[:3, 3]
        yield Solid(
            object=obj.Name,
            label=obj.Label,
            points=points,
            faces=faces,
            closed=closed,
            ifc_type=kind,
            material=material_name(described, piece),
            hidden=not obj.Visibility,
            parents=parents if original is None or proxy_type(obj) == "Clone" else (original.Name, *parents),
            landmarks=landmarks,
        )


def _unfused(obj: Any, shape: Any) -> list[tuple[Any, bool]]:
    is_fusion = obj.TypeId in ("Part::MultiFuse", "Part::Fuse")
    if not is_fusion or min(shape.BoundBox.XLength, shape.BoundBox.YLength) < _WIDEST_FUSED_MEMBER:
        return pieces_of(shape)
    found = []
    for part in linked(obj, "Shapes", "Base", "Tool"):
        for piece, closed in _unfused(part, _shape(part)):
            moved = piece.copy()
            moved.Placement = obj.Placement.multiply(piece.Placement)
            found.append((moved, closed))
    return found


class _Copies:
    """Tells which of several originals a solid is a copy of, by its corners and the length of its edges."""

    def __init__(self, candidates: list[Any]) -> None:
        self._only = candidates[0] if len(candidates) == 1 else None
        self._alike: dict[tuple[int, int], list[tuple[Any, Any]]] = {}
        for original in candidates if self._only is None else ():
            if not is_container(original) and (shape := _shape(original)) is not None and not shape.isNull():
                for piece, _ in pieces_of(shape):
                    self._alike.setdefault(_likeness(piece), []).append((original, piece))

    def original_of(self, piece: Any) -> Any:
        if not self._alike:
            return self._only
        alike = self._alike.get(_likeness(piece), [(None, piece)])
        return next((original for original, own in alike if own.isPartner(piece)), alike[0][0])


def _likeness(piece: Any) -> tuple[int, int]:
    return piece.countElement("Vertex"), round(piece.Length + 0.137)
