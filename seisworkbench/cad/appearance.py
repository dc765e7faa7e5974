"""With no window FreeCAD saves no colours or visibility, and the file would open looking empty. This puts them in."""

import zipfile
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

_VIEW_FILE = "GuiDocument.xml"
#: The class that draws each kind of object that this program builds, by its own class.
_VIEW_PROVIDERS = {"_Structure": "_ViewProviderStructure", "_Wall": "_ViewProviderWall"}


def keep_appearance(doc: Any, saved: Path) -> None:
    with zipfile.ZipFile(saved, "a", zipfile.ZIP_DEFLATED) as archive:
        if _VIEW_FILE in archive.namelist():
            return
        for name, content in (_as_opened(doc) or {_VIEW_FILE: _plain_view(doc)}).items():
            if name not in archive.namelist():
                archive.writestr(name, content)


def _as_opened(doc: Any) -> dict[str, bytes]:
    """The window's part of the file that the document came from: its view file and all that follows it."""
    if not doc.FileName:
        return {}
    with zipfile.ZipFile(doc.FileName) as archive:
        names = archive.namelist()
        return {name: archive.read(name) for name in names[names.index(_VIEW_FILE) :]} if _VIEW_FILE in names else {}


def _plain_view(doc: Any) -> bytes:
    root = Element("Document", SchemaVersion="1")
    views = SubElement(root, "ViewProviderData", Count=str(len(doc.Objects)))
    for obj in doc.Objects:
        properties = SubElement(SubElement(views, "ViewProvider", name=obj.Name, expanded="0"), "Properties")
        if hasattr(obj, "Proxy"):
            proxy = type(obj.Proxy)
            # The values are base64: of "null" for our own classes' state, and of "0" for FreeCAD's plain view.
            drawn_by = {"value": "MA=="}
            if proxy.__name__ in _VIEW_PROVIDERS:
                drawn_by = {"value": "bnVsbA==", "module": proxy.__module__, "class": _VIEW_PROVIDERS[proxy.__name__]}
            holder = SubElement(properties, "Property", name="Proxy", type="App::PropertyPythonObject")
            SubElement(holder, "Python", {"encoded": "yes", **drawn_by})
        holder = SubElement(properties, "Property", name="Visibility", type="App::PropertyBool")
        SubElement(holder, "Bool", value=str(obj.Visibility).lower())
        properties.set("Count", str(len(properties)))
    SubElement(root, "Camera", settings="")
    xml: bytes = tostring(root, "utf-8", xml_declaration=True)
    return xml
