"""With no window FreeCAD saves no colours or visibility, and the file would open looking empty. This puts them in."""

import zipfile
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import SubElement, fromstring, tostring

import FreeCAD

from seisworkbench.cad.store import COLOUR, MARK

_VIEW_FILE = "GuiDocument.xml"
#: The class that draws each kind of object that this program builds, by its own class.
_VIEW_PROVIDERS = {"_Structure": "_ViewProviderStructure", "_Wall": "_ViewProviderWall"}


def keep_appearance(doc: Any, saved: Path) -> None:
    with zipfile.ZipFile(saved, "a", zipfile.ZIP_DEFLATED) as archive:
        if _VIEW_FILE in archive.namelist():
            return
        files = _as_opened(doc)
        files[_VIEW_FILE] = _completed(doc, files.get(_VIEW_FILE))
        for name, content in files.items():
            if name not in archive.namelist():
                archive.writestr(name, content)


def _as_opened(doc: Any) -> dict[str, bytes]:
    """The window's part of the file that the document came from: its view file and all that follows it."""
    if not doc.FileName:
        return {}
    with zipfile.ZipFile(doc.FileName) as archive:
        names = archive.namelist()
        return {name: archive.read(name) for name in names[names.index(_VIEW_FILE) :]} if _VIEW_FILE in names else {}


def _completed(doc: Any, opened: bytes | None) -> bytes:
    """The view file, with an entry for each object that has none. Those of our coloured objects are made afresh."""
    root = fromstring(opened or f'<Document SchemaVersion="1"><ViewProviderData/>{_camera(doc)}</Document>')
    views = next(root.iter("ViewProviderData"))
    coloured = {obj.Name for obj in doc.Objects if hasattr(obj, MARK) and hasattr(obj, COLOUR)}
    views[:] = [view for view in views if view.get("name") not in coloured and doc.getObject(view.get("name"))]
    known = {view.get("name") for view in views}
    for obj in (obj for obj in doc.Objects if obj.Name not in known):
        properties = SubElement(SubElement(views, "ViewProvider", name=obj.Name, expanded="0"), "Properties")
        if hasattr(obj, "Proxy"):
            proxy = type(obj.Proxy)
            # The values are base64: of "null" for our own classes' state, and of "0" for FreeCAD's plain view.
            drawn_by = {"value": "MA==", "json": "yes"}
            if proxy.__name__ in _VIEW_PROVIDERS:
                drawn_by = {"value": "bnVsbA==", "module": proxy.__module__, "class": _VIEW_PROVIDERS[proxy.__name__]}
            holder = SubElement(properties, "Property", name="Proxy", type="App::PropertyPythonObject")
            SubElement(holder, "Python", {"encoded": "yes", **drawn_by})
        holder = SubElement(properties, "Property", name="Visibility", type="App::PropertyBool")
        SubElement(holder, "Bool", value=str(obj.Visibility).lower())
        for name, kind, tag, value in _look_of_bars(obj) if obj.Name in coloured else ():
            SubElement(
                SubElement(properties, "Property", name=name, type=f"App::Property{kind}"), tag, value=str(value)
            )
        properties.set("Count", str(len(properties)))
    views.set("Count", str(len(views)))
    xml: bytes = tostring(root, "utf-8", xml_declaration=True)
    return xml


def _camera(doc: Any) -> str:
    """An isometric view of the whole model."""
    box = FreeCAD.BoundBox()
    for obj in doc.Objects:
        if obj.Visibility and hasattr(obj, "Shape") and not obj.Shape.isNull():
            box.add(obj.Shape.BoundBox)
    if not box.isValid():
        return '<Camera settings=""/>'
    size = box.DiagonalLength
    eye = box.Center + FreeCAD.Vector(1, -1, 1).normalize() * size
    return (
        f'<Camera settings="OrthographicCamera {{ position {eye.x} {eye.y} {eye.z}'
        f' orientation 0.742906 0.307722 0.594473 1.217116 focalDistance {size} height {size} }}"/>'
    )


def _look_of_bars(obj: Any) -> list[tuple[str, str, str, int]]:
    """Each property's name, type, XML tag and value. Solids are Shaded, and centre lines Wireframe."""
    packed = int.from_bytes(bytes([*(round(255 * part) for part in getattr(obj, COLOUR)[:3]), 0]), "big")
    return [
        *((name, "Color", "PropertyColor", packed) for name in ("ShapeColor", "LineColor", "PointColor")),
        *((name, "FloatConstraint", "Float", 1) for name in ("LineWidth", "PointSize")),
        ("AngularDeflection", "Angle", "Float", 90),
        ("DisplayMode", "Enumeration", "Integer", 1 if obj.Shape.Solids else 2),
    ]
