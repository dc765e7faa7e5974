"""Draws a mesh with hidden surfaces removed, in numpy alone: there may be no window and no OpenGL."""

from dataclasses import dataclass

import numpy as np

from seisworkbench.model.units import Floats, Ints
from seisworkbench.output.meshes import Mesh

_QUADS_AT_ONCE = 300
_LIGHT = np.array([0.45, 0.75, 0.5])


@dataclass(frozen=True, eq=False)
class Camera:
    """Parallel projection. `axes` are rows: to the right, down, and towards the eye."""

    axes: Floats
    scale: float
    shift: Floats

    @staticmethod
    def framing(points: Floats, axes: Floats, width: int, height: int, margins: tuple[int, int]) -> "Camera":
        seen = points @ axes.T
        low, high = seen.min(0), seen.max(0)
        scale = float(((np.array([width, height]) - 2 * np.array(margins)) / np.maximum(high - low, 1.0)[:2]).min())
        return Camera(axes, scale, np.array([width, height, 0]) / 2 - scale * (low + high) / 2)

    def project(self, points: Floats) -> Floats:
        return np.asarray(points @ self.axes.T * self.scale + self.shift)


def rendered(mesh: Mesh, colours: Floats, camera: Camera, width: int, height: int, shaded: bool) -> Ints:
    """Rows of RGB bytes. `colours` are each element's, from 0 to 1."""
    corners = camera.project(mesh.points)[mesh.quads]
    normals = np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1])
    normals *= (np.sign(normals[:, 2]) / np.maximum(np.linalg.norm(normals, axis=1), 1e-12))[:, None]
    seen = _nearest(corners, normals, width, height)
    # Shading is slight, since a pale blue in deep shade would look like the grey of what is not checked.
    light = 0.87 + 0.17 * np.abs(normals * [1, -1, 1] @ _LIGHT) if shaded else np.ones(len(normals))
    # The last of each table is the background's, at index -1.
    tints = np.vstack([np.minimum(colours[mesh.quad_owners] * light[:, None], 1), [1, 1, 1]])
    image = (255 * tints).astype(np.uint8)[seen]
    faces = np.unique(np.column_stack([mesh.quad_owners, np.round(normals * 2)]), axis=0, return_inverse=True)[1]
    face = np.append(faces.ravel(), -1).astype(np.int32)[seen]
    edge = np.zeros(seen.shape, bool)
    edge[1:] = face[1:] != face[:-1]
    edge[:, 1:] |= face[:, 1:] != face[:, :-1]
    image[edge] = image[edge] // 2
    return np.asarray(image)


def _nearest(corners: Floats, normals: Floats, width: int, height: int) -> Ints:
    """The quad seen at each pixel, or -1."""
    depths, seen = np.full(width * height, -np.inf), np.full(width * height, -1)
    facing = np.flatnonzero(normals[:, 2] > 1e-3)
    # The near ones first, so that most of the others' pixels lose at once.
    facing = facing[np.argsort(-corners[facing, :, 2].mean(1))]
    for start in range(0, len(facing), _QUADS_AT_ONCE):
        quads = facing[start : start + _QUADS_AT_ONCE]
        owner, x, y = _covered(corners[quads], width, height)
        slopes = normals[quads, :2] / normals[quads, 2:]
        at_origin = corners[quads, 0, 2] + (corners[quads, 0, :2] * slopes).sum(1)
        depth, pixel = at_origin[owner] - slopes[owner, 0] * x - slopes[owner, 1] * y, y * width + x
        while (nearer := depth > depths[pixel]).any():
            owner, depth, pixel = owner[nearer], depth[nearer], pixel[nearer]
            depths[pixel], seen[pixel] = depth, quads[owner]
    return seen.reshape(height, width)


def _covered(corners: Floats, width: int, height: int) -> tuple[Ints, Ints, Ints]:
    """The quad, x and y of each pixel that the convex quads cover."""
    quad, y = _whole_numbers(corners[..., 1].min(1), corners[..., 1].max(1), height)
    a, b = corners[quad], np.roll(corners[quad], 1, axis=1)
    crosses = (a[..., 1] <= y[:, None]) != (b[..., 1] <= y[:, None])
    along = (y[:, None] - a[..., 1]) / np.where(crosses, b[..., 1] - a[..., 1], 1)
    cuts = a[..., 0] + along * (b[..., 0] - a[..., 0])
    line, x = _whole_numbers(np.where(crosses, cuts, width).min(1), np.where(crosses, cuts, 0).max(1), width)
    return quad[line], x, y[line]


def _whole_numbers(low: Floats, high: Floats, limit: int) -> tuple[Ints, Ints]:
    """Every whole number from each low up to its high, with the index of that range."""
    first, last = (np.ceil(np.clip(bound, 0, limit)).astype(int) for bound in (low, high))
    counts = np.maximum(last - first, 0)
    ranges = np.repeat(np.arange(len(counts)), counts)
    return ranges, np.arange(len(ranges)) + (first - counts.cumsum() + counts)[ranges]
