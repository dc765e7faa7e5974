"""The structure as arrays, one row for each node or element.

A node's six freedoms are translations along, then rotations about, X, Y and Z. Freedom d of node n is number 6 n + d.
"""

from dataclasses import dataclass

from seisworkbench.model.units import Bools, Floats, Ints

UX, UY, UZ, RX, RY, RZ = range(6)


@dataclass(frozen=True, eq=False, kw_only=True)
class Frames:
    """Straight Timoshenko members. Each runs from its first node plus arm to its second node plus arm.

    Local x runs that way, z is the part of `z_axis` square to it, and y = z × x. Stations and loads are measured along
    x from the start, rigid zones included. Properties are (frame,); Iy and Az resist bending in the x-z plane.
    """

    #: (frame, 2)
    nodes: Ints
    #: (frame, 3)
    z_axis: Floats
    E: Floats
    G: Floats
    A: Floats
    Iy: Floats
    Iz: Floats
    J: Floats
    #: Shear areas; infinite for no shear deformation.
    Ay: Floats
    Az: Floats
    #: (frame, 2, 3): rigid arms from each node to the member's end, along X, Y and Z.
    arms: Floats
    #: (frame, 2): lengths at each end that are rigid in bending and shear. They still stretch and twist.
    zones: Floats
    #: (frame, 2, 3): T, My and Mz released at each end. The hinge is at the inner end of the rigid zone.
    releases: Bools


@dataclass(frozen=True, eq=False, kw_only=True)
class Shells:
    """Flat convex quadrilaterals. Local x runs from the first node to the second; the nodes go anticlockwise about z.

    Properties are (shell,). A node's rotation about z follows the membrane's, but is no way to fix a beam's end.
    """

    #: (shell, 4)
    nodes: Ints
    thickness: Floats
    E: Floats
    nu: Floats
    #: Factors on the stiffness in the plane and out of it; both above zero.
    membrane: Floats
    bending: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class Diaphragms:
    """Floors that are rigid in plan. Each has the freedoms UX, UY and RZ at its centre, where its mass is."""

    #: (node,): the diaphragm that holds each node, or −1.
    of_node: Ints
    #: (diaphragm, 3)
    centres: Floats
    #: (diaphragm,); the rotary inertia is about the centre.
    mass: Floats
    inertia: Floats


@dataclass(frozen=True, eq=False)
class Ties:
    """Terms of u[slave] = Σ factor × u[master], by freedom number; the terms of one slave add up.

    A master may be a slave in turn, and a slave may also be supported, in a diaphragm or a slave in another `Ties`:
    every condition is met.
    """

    slaves: Ints
    masters: Ints
    factors: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class Structure:
    #: (node, 3)
    points: Floats
    #: (node, 6)
    supports: Bools
    frames: Frames | None = None
    shells: Shells | None = None
    diaphragms: Diaphragms | None = None
    ties: tuple[Ties, ...] = ()
    #: (node, 6): stiffness to the ground.
    springs: Floats | None = None
    #: (node, 3): mass that moves along X, Y and Z, besides that of the diaphragms.
    masses: Floats | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Cuts:
    """Plane sections through shells, along their edges. Each is square to its local x and passes through its origin.

    `cut` and `shell` are pairs that list the shells of each cut: those that touch the plane from ONE side, either.
    Their corners on the plane are summed, about the origin and in the cut's axes, as a member's forces would be.
    """

    #: (cut, 3)
    origins: Floats
    #: (cut, 3, 3): rows x, y and z.
    axes: Floats
    cut: Ints
    shell: Ints
