"""Drawing in the 3D view with Coin nodes alone, so that nothing in the user's document changes."""

import math
from typing import Any

import numpy as np
from pivy import coin

from seisworkbench.model.building import Axes
from seisworkbench.model.units import Floats, Ints
from seisworkbench.output.palette import rgb

_BATCH = 400


class Overlay:
    """Named layers in building coordinates. While it is in a view, the model behind it is a ghost."""

    def __init__(self, axes: Axes) -> None:
        placement = coin.SoTransform()
        placement.translation = (*axes.origin, 0)
        placement.rotation.setValue(coin.SbVec3f(0, 0, 1), axes.angle)
        unpickable = coin.SoPickStyle()
        unpickable.style = coin.SoPickStyle.UNPICKABLE
        self._own = group(placement, unpickable)
        self._own.setName("SeisOverlay")
        # It follows our own nodes and is not fenced in, so it overrides all of the document's.
        self._ghost = ghost(0.93)
        self._layers: dict[str, Any] = {}
        self._scenes: list[Any] = []

    def attach(self, view: Any) -> None:
        scene = view.getSceneGraph()
        if scene.findChild(self._own) < 0:
            scene.insertChild(self._own, 0)
            scene.insertChild(self._ghost, 1)
            self._scenes.append(scene)

    def detach(self) -> None:
        for scene in self._scenes:
            for node in (self._own, self._ghost):
                if scene.findChild(node) >= 0:
                    scene.removeChild(node)
        self._scenes.clear()

    def show(self, layer: str, *nodes: Any) -> None:
        """Replaces the layer; with no nodes, empties it."""
        if layer in self._layers:
            self._own.removeChild(self._layers.pop(layer))
        if nodes:
            self._layers[layer] = group(*nodes)
            self._layers[layer].setName(layer)
            self._own.addChild(self._layers[layer])


def group(*nodes: Any, kind: Any = coin.SoSeparator) -> Any:
    made = kind()
    for node in nodes:
        made.addChild(node)
    return made


def ghost(transparency: float) -> Any:
    """A material that overrides all that follow it."""
    material = _material("#b8bcc0", transparency)
    material.setOverride(True)
    return material


def on_top(*nodes: Any) -> Any:
    """Drawn last, and through whatever is in front."""
    return group(*nodes, kind=coin.SoAnnotation)


def coordinates(points: Floats, node: Any = None) -> Any:
    """The points that the faces, lines and dots after it index. Given a `node`, it moves that one's points."""
    node = node or coin.SoCoordinate3()
    node.point.setNum(len(points))
    # A few at a time: a long list of lists would set off Python's garbage collector again and again.
    for first in range(0, len(points), _BATCH):
        batch = points[first : first + _BATCH]
        node.point.setValues(first, len(batch), batch.tolist())
    return node


def faces(polygons: Ints, colour: str, transparency: float = 0.0) -> Any:
    two_sided = coin.SoShapeHints()
    two_sided.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE
    behind_lines = coin.SoPolygonOffset()
    return group(two_sided, behind_lines, _material(colour, transparency), _indexed(coin.SoIndexedFaceSet(), polygons))


def lines(polylines: Ints, colour: str, width: float = 1.0) -> Any:
    return group(*_pen(colour, width), _indexed(coin.SoIndexedLineSet(), polylines))


def dots(colour: str, size: float) -> Any:
    return group(*_pen(colour, size), coin.SoPointSet())


def _indexed(shape: Any, rows: Ints) -> Any:
    if len(rows):
        indices = np.column_stack([rows, np.full(len(rows), -1)]).ravel().tolist()
        shape.coordIndex.setValues(0, len(indices), indices)
    return shape


def _material(colour: str, transparency: float) -> Any:
    """Partly self-lit, so that a face turned from the light still has the legend's colour."""
    material = coin.SoMaterial()
    material.diffuseColor = tuple(0.55 * part for part in rgb(colour))
    material.emissiveColor = tuple(0.58 * part for part in rgb(colour))
    material.ambientColor = material.specularColor = (0, 0, 0)
    material.transparency = transparency
    return material


def _pen(colour: str, size: float) -> tuple[Any, ...]:
    unlit, ink, style = coin.SoLightModel(), coin.SoBaseColor(), coin.SoDrawStyle()
    unlit.model = coin.SoLightModel.BASE_COLOR
    ink.rgb = rgb(colour)
    style.lineWidth = style.pointSize = size
    return unlit, ink, style


class Camera:
    """A 3D view's camera at one moment. Points are in the document's coordinates."""

    def __init__(self, view: Any) -> None:
        self._node = node = view.getCameraNode()
        turn = node.orientation.getValue()
        self._position = np.array(node.position.getValue().getValue())
        self._axes = np.array([turn.multVec(coin.SbVec3f(*map(float, axis))).getValue() for axis in np.eye(3)])
        self._flat = node.isOfType(coin.SoOrthographicCamera.getClassTypeId())
        #: The size of the view's shorter side; in perspective, at a distance of 1.
        self._span = node.height.getValue() if self._flat else 2 * math.tan(node.heightAngle.getValue() / 2)
        self.state = (*self._position, *self._axes.flat, self._span)

    def direction_to(self, point: Floats) -> Floats:
        direction = -self._axes[2] if self._flat else point - self._position
        return np.asarray(direction / np.linalg.norm(direction))

    def project(self, points: Floats, width: int, height: int) -> Floats:
        """(point, 3): pixels from the top left, and the depth. What is behind the eye lands far outside."""
        x, y, z = ((points - self._position) @ self._axes.T).T
        scale = min(width, height) / self._span / (1.0 if self._flat else np.maximum(-z, 1e-9))
        return np.column_stack([width / 2 + x * scale, height / 2 - y * scale, -z])

    def zoom_to(self, points: Floats, margin: float) -> None:
        """Keeps the direction, and shows `margin` mm around the points."""
        low, high = points.min(0), points.max(0)
        size = float(np.linalg.norm(high - low)) + 2 * margin
        distance = size * (1.0 if self._flat else 0.3 + 1 / self._span)
        self._node.position = ((low + high) / 2 + distance * self._axes[2]).tolist()
        self._node.focalDistance = distance
        if self._flat:
            self._node.height = size
