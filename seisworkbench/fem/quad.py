"""The flat four-node shell in its own plane, for many at once. `corners` are (shell, 4, 2).

The membrane has Wilson's incompatible modes with Taylor's correction, so a rectangle is exact in pure bending, and
the drilling rotation of Hughes and Brezzi. The plate is Bathe and Dvorkin's MITC4 with MacNeal's residual bending
flexibility, so that a strip is exact under a linear moment.
"""

import numpy as np

from seisworkbench.model.units import Floats

_XI = np.array([-1.0, 1, 1, -1])
_ETA = np.array([-1.0, -1, 1, 1])
_GAUSS = np.column_stack([_XI, _ETA]) / np.sqrt(3)
_U, _V, _W, _RX, _RY, _RZ = (slice(freedom, 24, 6) for freedom in range(6))
#: Over the shear modulus: enough to tie the drilling rotation, too little to stiffen the membrane.
_DRILLING = 0.01


def stiffness(corners: Floats, thickness: Floats, membrane_E: Floats, bending_E: Floats, nu: Floats) -> Floats:
    """(shell, 24, 24)"""
    moduli = _moduli(thickness, membrane_E, bending_E, nu)
    drilling = _DRILLING * moduli[:, 2, 2, None, None]
    softening = _edge_softening(corners, moduli)
    centre = _jacobian(corners, 0, 0)
    total = np.zeros((len(corners), 28, 28))
    for xi, eta in _GAUSS:
        area = np.linalg.det(_jacobian(corners, xi, eta))[:, None, None]
        slopes = gradients(corners, xi, eta)
        bubbles = np.linalg.inv(centre) * [-2 * xi, -2 * eta] * np.linalg.det(centre)[:, None, None] / area
        strains = np.zeros((len(corners), 8, 28))
        strains[:, :, :24] = _strains(corners, xi, eta, np.sqrt(softening))
        strains[:, [0, 2], 24:26] = bubbles
        strains[:, [2, 1], 26:28] = bubbles
        slip = np.zeros((len(corners), 1, 28))
        slip[:, 0, _RZ] = _shapes(xi, eta)
        slip[:, 0, _U], slip[:, 0, _V] = slopes[:, 1] / 2, -slopes[:, 0] / 2
        slip[:, 0, 24:26], slip[:, 0, 26:28] = bubbles[:, 1] / 2, -bubbles[:, 0] / 2
        total += area * (strains.transpose(0, 2, 1) @ moduli @ strains + drilling * slip.transpose(0, 2, 1) * slip)
    return np.asarray(total[:, :24, :24] - total[:, :24, 24:] @ np.linalg.solve(total[:, 24:, 24:], total[:, 24:, :24]))


def resultants(corners: Floats, thickness: Floats, membrane_E: Floats, bending_E: Floats, nu: Floats) -> Floats:
    """(shell, 8, 24): Nx, Ny, Nxy, Mx, My, Mxy, Qx and Qy at the centre, with compression (of the +z face) positive."""
    moduli = _moduli(thickness, membrane_E, bending_E, nu)
    return np.asarray(-moduli @ _strains(corners, 0, 0, _edge_softening(corners, moduli)))


def corner_areas(corners: Floats) -> Floats:
    """(shell, 4): each corner's share of a uniform load."""
    return np.asarray(sum(np.linalg.det(_jacobian(corners, *point))[:, None] * _shapes(*point) for point in _GAUSS))


def gradients(corners: Floats, xi: float, eta: float) -> Floats:
    """(shell, 2, 4): the slopes of the shape functions along x and y."""
    return np.asarray(np.linalg.inv(_jacobian(corners, xi, eta)) @ _natural_gradients(xi, eta))


def _shapes(xi: float, eta: float) -> Floats:
    return np.asarray((1 + _XI * xi) * (1 + _ETA * eta) / 4)


def _natural_gradients(xi: float, eta: float) -> Floats:
    return np.array([_XI * (1 + _ETA * eta) / 4, _ETA * (1 + _XI * xi) / 4])


def _jacobian(corners: Floats, xi: float, eta: float) -> Floats:
    return np.asarray(_natural_gradients(xi, eta) @ corners)


def _moduli(thickness: Floats, membrane_E: Floats, bending_E: Floats, nu: Floats) -> Floats:
    plane = np.zeros((len(nu), 3, 3))
    plane[:, [0, 1], [0, 1]] = (1 / (1 - nu**2))[:, None]
    plane[:, [0, 1], [1, 0]] = (nu / (1 - nu**2))[:, None]
    plane[:, 2, 2] = 1 / (2 + 2 * nu)
    moduli = np.zeros((len(nu), 8, 8))
    moduli[:, :3, :3] = plane * (membrane_E * thickness)[:, None, None]
    moduli[:, 3:6, 3:6] = plane * (bending_E * thickness**3 / 12)[:, None, None]
    moduli[:, 6, 6] = moduli[:, 7, 7] = 5 / 6 * bending_E * thickness * plane[:, 2, 2]
    return moduli


def _edge_softening(corners: Floats, moduli: Floats) -> Floats:
    """(shell, 4): the share of each edge's shear stiffness that is left once its bending is counted in series."""
    squares = ((np.roll(corners, -1, 1) - corners) ** 2).sum(2)
    return np.asarray(1 / (1 + squares * (moduli[:, 6, 6] / (12 * moduli[:, 3, 3]))[:, None]))


def _strains(corners: Floats, xi: float, eta: float, edge_factors: Floats) -> Floats:
    """(shell, 8, 24): three strains, three curvatures and two shears."""
    slopes = gradients(corners, xi, eta)
    strains = np.zeros((len(corners), 8, 24))
    strains[:, [0, 2], _U] = strains[:, [2, 1], _V] = strains[:, [3, 5], _RY] = slopes
    strains[:, [5, 4], _RX] = -slopes

    # The shear along each edge, at its middle, times half its length.
    halves = (np.roll(corners, -1, 1) - corners) / 2
    ahead = np.roll(np.eye(4), 1, 1)
    edges = np.zeros((len(corners), 4, 24))
    edges[:, :, _W] = (ahead - np.eye(4)) / 2
    edges[:, :, _RY] = halves[:, :, :1] * (ahead + np.eye(4)) / 2
    edges[:, :, _RX] = -halves[:, :, 1:] * (ahead + np.eye(4)) / 2
    blend = np.array([[1 - eta, 0, -1 - eta, 0], [0, 1 + xi, 0, xi - 1]]) / 2
    strains[:, 6:] = np.linalg.inv(_jacobian(corners, xi, eta)) @ blend @ (edges * edge_factors[:, :, None])
    return strains
