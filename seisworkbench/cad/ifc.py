"""Reads IFC files through ifcopenshell, which FreeCAD's own importer cannot be relied on to do."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from seisworkbench.cad.polyhedra import pieces_of, polyhedron
from seisworkbench.cad.read import NO_SHAPE, READING
from seisworkbench.cad.read_hints import STRUCTURAL, why_not_structure
from seisworkbench.model.building import Ignored
from seisworkbench.model.limits import LARGEST_MODEL_MB, refuse_large
from seisworkbench.model.notices import InputError, Progress, no_progress
from seisworkbench.model.solids import Drawing, Solid
from seisworkbench.model.text import tr
from seisworkbench.model.units import M

#: ifcopenshell only logs a line that is missing or unreadable, and a wall would vanish with it.
_LOST_LINE = re.compile(r"Instance reference #\d+ .* not found")


@dataclass(frozen=True)
class _Product:
    """`shape` is None if it could not be made. The Name is the type and the number of its line in the file."""

    name: str
    label: str
    kind: str
    material: str
    storey: Any
    shape: Any


def read_ifc(path: Path | str, progress: Progress = no_progress) -> Drawing:
    solids, skipped, broken, labels = [], [], [], {}
    for product in _products(Path(path), progress, fittings=False):
        labels[product.name] = product.label
        parents = () if product.storey is None else (_name(product.storey),)
        labels.update((name, product.storey.Name or name) for name in parents)
        pieces = [] if product.shape is None else pieces_of(product.shape)
        for piece, closed in pieces:
            points, faces, landmarks = polyhedron(piece, closed)
            solid = Solid(object=product.name, label=product.label, points=points, faces=faces, landmarks=landmarks)
            solids.append(
                replace(solid, closed=closed, ifc_type=product.kind, material=product.material, parents=parents)
            )
        if not pieces:
            skipped.append(Ignored(product.name, product.label, why_not_structure(product.kind) or NO_SHAPE))
            broken += [product.name] if product.kind in STRUCTURAL else []
    return Drawing(tuple(solid for solid in solids if solid.faces), tuple(skipped), labels, tuple(broken))


def import_ifc(path: Path | str, doc: Any, progress: Progress = no_progress) -> list[Any]:
    """As plain Part objects that keep their type and material, in a group for each storey."""
    products = list(_products(Path(path), progress, fittings=True))
    made: list[Any] = []
    storeys: dict[Any, list[Any]] = {}
    for product in products:
        progress(1.0, READING)
        obj = doc.addObject("Part::Feature", product.name)
        obj.Label = product.label
        for name, value in (("IfcType", product.kind), ("Material", product.material)):
            obj.addProperty("App::PropertyString", name, "IFC")
            setattr(obj, name, value)
        if product.shape is not None:
            obj.Shape = product.shape
        obj.purgeTouched()
        made.append(obj)
        storeys.setdefault(product.storey, []).append(obj)
    for storey, members in storeys.items():
        if storey is not None:
            group = doc.addObject("App::DocumentObjectGroup", _name(storey))
            group.Label, group.Group = storey.Name or group.Name, members
            group.purgeTouched()
    return made


def _products(path: Path, progress: Progress, fittings: bool) -> Iterator[_Product]:
    """`fittings` says whether the shapes of what is not structure are wanted."""
    model = _open(path)
    from ifcopenshell.util import element as queries

    elements = [e for e in model.by_type("IfcElement") if e.Representation and not e.is_a("IfcFeatureElement")]
    for n, element in enumerate(sorted(elements, key=lambda element: element.id())):
        progress(n / len(elements), READING)
        whole = queries.get_aggregate(element)
        kind = element.is_a().removeprefix("Ifc")
        # The mullions of a curtain wall and the stringers of a stair are members too.
        if whole is not None and whole.is_a() in ("IfcCurtainWall", "IfcRailing", "IfcStair", "IfcRamp"):
            kind = kind if why_not_structure(kind) else whole.is_a().removeprefix("Ifc")
        elif kind == "Slab":
            kind = {"BASESLAB": "Footing", "LANDING": "Stair"}.get(element.PredefinedType, kind)
        shape = _shape(element) if fittings or not why_not_structure(kind) else None
        material = _material(queries.get_material(element, should_skip_usage=True))
        yield _Product(
            _name(element), element.Name or _name(element), kind, material, queries.get_container(element), shape
        )


def _open(path: Path) -> Any:
    try:
        import ifcopenshell
    except ImportError:
        raise InputError(tr("Reading IFC needs the Python package ifcopenshell. Install it with pip.")) from None
    try:
        refuse_large(path, path.stat().st_size, LARGEST_MODEL_MB)
        with path.open("rb") as file:
            file.seek(max(path.stat().st_size - 4096, 0))
            is_whole = path.suffix.lower() != ".ifc" or b"END-ISO-10303-21" in file.read()
        if is_whole:
            ifcopenshell.get_log()  # which empties it
            model = ifcopenshell.open(str(path))
            if not _LOST_LINE.search(ifcopenshell.get_log()):
                return model
    except OSError as error:
        if error.strerror:
            raise InputError(tr("Cannot read {file}: {why}.", file=str(path), why=error.strerror)) from None
    except (ifcopenshell.Error, RuntimeError):
        pass
    raise InputError(tr("{file} is not a whole IFC file. Export it again.", file=str(path)))


def _name(entity: Any) -> str:
    return f"{entity.is_a().removeprefix('Ifc').removesuffix('StandardCase')}{entity.id()}"


def _shape(element: Any) -> Any:
    import ifcopenshell.geom
    import Part

    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("iterator-output", ifcopenshell.ifcopenshell_wrapper.SERIALIZED)
    # Left to itself it may take the centre line for the body.
    body = next((r for r in element.Representation.Representations if r.RepresentationIdentifier == "Body"), None)
    shape = Part.Shape()  # type: ignore[no-untyped-call]
    try:
        shape.importBrepFromString(ifcopenshell.geom.create_shape(settings, element, body).geometry.brep_data, False)
        shape.scale(M)
    except (RuntimeError, Part.OCCError):
        return None
    return shape


def _material(material: Any) -> str:
    """Of layers, the thickest; of any other set, all the names."""
    if material is None:
        return ""
    if layers := getattr(material, "MaterialLayers", None):
        return _material(max(layers, key=lambda layer: layer.LayerThickness).Material)
    parts = getattr(material, "MaterialProfiles", None) or getattr(material, "MaterialConstituents", None) or ()
    names = [part.Material for part in parts] or getattr(material, "Materials", None)
    return " ".join(map(_material, names)) if names else str(getattr(material, "Name", None) or "")
