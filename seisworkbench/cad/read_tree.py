"""How the objects of a document hold, use and copy one another, so that each solid is read exactly once."""

from collections.abc import Callable, Iterator
from typing import Any

from seisworkbench.cad.read_hints import STRUCTURAL, ifc_type, proxy_type
from seisworkbench.model.text import Text, tr

#: Links to the objects that an object's shape is made from, that are cut out of it, and that it is a copy of.
_MADE_FROM = ("Base", "Additions", "Shapes", "Links", "Sections", "Profile", "BaseFeature", "ElementList", "Terrain")
_CUT_BY = ("Subtractions", "Tool")
_COPY_OF = ("CloneOf", "LinkedObject", "Source", "Objects")
_LINKS = frozenset((*_MADE_FROM, *_CUT_BY, *_COPY_OF))
_CONTAINERS = {"BuildingPart", "Floor", "Building", "Site", "Project", "Layer", "LayerContainer"}
_SPACES = {"BuildingStorey", "Building", "Site", "Project"}


def linked(obj: Any, *properties: str) -> Iterator[Any]:
    for name in properties:
        value = getattr(obj, name, None)
        for item in value if isinstance(value, list) else [value]:
            target = item[0] if isinstance(item, tuple) and item else item
            if hasattr(target, "Document"):
                yield target


def is_link(obj: Any) -> bool:
    return bool(obj.TypeId.startswith("App::Link"))


def is_container(obj: Any) -> bool:
    if obj.TypeId.startswith(("App::DocumentObjectGroup", "App::Part", "App::Origin", "Assembly::")):
        return True
    if is_link(obj) or not hasattr(obj, "Group") or obj.TypeId == "PartDesign::Body":
        return False
    return obj.TypeId == "App::GeometryPython" or proxy_type(obj) in _CONTAINERS or ifc_type(obj) in _SPACES


def originals(obj: Any) -> list[Any]:
    """What a link, array, compound or plain clone shows, down to the objects with shapes of their own."""
    if is_link(obj):
        inner = list(linked(obj, "LinkedObject")) or list(linked(obj, "ElementList"))
    elif is_container(obj):
        inner = list(linked(obj, "Group"))
    elif (
        "Array" in proxy_type(obj) or proxy_type(obj) == "Clone" or obj.TypeId in ("Part::Compound", "Part::Mirroring")
    ):
        inner = list(linked(obj, "Base", "Objects", "Links", "Source"))
    else:
        return []
    return [leaf for item in inner for leaf in originals(item) or [item]]


class Tree:
    def __init__(self, objects: list[Any], tick: Callable[[], None]) -> None:
        self._holder: dict[str, Any] = {}
        #: By Name: why an object that has a shape is not read.
        self.used: dict[str, Text] = {}
        #: The Names of those that are only cut out of others.
        self.voids: set[str] = set()
        #: The Names of hidden objects that visible copies stand for.
        self.templates: set[str] = set()
        for obj in objects:
            if is_container(obj) and proxy_type(obj) != "Layer":
                for child in linked(obj, "Group"):
                    # A part of App::Part may be in a plain group as well; that group is then the nearer.
                    if child.Name not in self._holder or obj.TypeId != "App::Part":
                        self._holder[child.Name] = obj
        for obj in objects:
            tick()
            if obj.OutList:
                self._note_uses(obj)

    def holders(self, obj: Any) -> list[Any]:
        found: list[Any] = []
        while (obj := self._holder.get(obj.Name)) is not None and obj not in found:
            found.append(obj)
        return found

    def _note_uses(self, obj: Any) -> None:
        present = _LINKS.intersection(obj.PropertiesList)
        if is_link(obj):
            made_from, cut_by = list(linked(obj, "ElementList")), []
        elif obj.TypeId.startswith(("Part::", "PartDesign::")) or "Terrain" in present:
            made_from = list(linked(obj, *present.intersection(_MADE_FROM)))
            cut_by = list(linked(obj, *present.intersection(_CUT_BY)))
        else:
            return
        if obj.TypeId == "PartDesign::Body":
            made_from += obj.Group
        if obj.TypeId == "Part::Fuse":
            made_from, cut_by = made_from + cut_by, []
        # A column that is cut out of a wall is still a column.
        voids = [cut for cut in cut_by if ifc_type(cut) not in STRUCTURAL or self._is_put_away(cut, obj)]
        voids += [tool for tool in linked(obj, *present.intersection(["Tool"])) if not tool.Visibility]
        self.voids.update(void.Name for void in voids)
        reason = tr("It was used to make {name}.", name=obj.Label)
        for used in (*made_from, *voids):
            self.used.update(
                (inner.Name, reason) for inner in self._with_contents(used) if inner.Document == obj.Document
            )
        if proxy_type(obj) not in ("SectionPlane", "Shape2DView"):
            for original in linked(obj, *present.intersection(_COPY_OF)):
                if original.Document == obj.Document and self._is_put_away(original, obj):
                    self.templates.update(inner.Name for inner in self._with_contents(original))

    def _is_put_away(self, original: Any, user: Any) -> bool:
        """Hidden on its own, and not along with its storey or with the object that uses it."""
        return bool(user.Visibility and not original.Visibility and all(h.Visibility for h in self.holders(original)))

    def _with_contents(self, obj: Any) -> list[Any]:
        children = linked(obj, "Group") if is_container(obj) else ()
        return [obj, *(inner for child in children for inner in self._with_contents(child))]
