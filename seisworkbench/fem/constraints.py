"""Diaphragms and ties as one sparse transformation. A diaphragm's centre is a node, numbered after the others."""

from collections import defaultdict

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from seisworkbench.fem.sparse import Sparse, diagonal
from seisworkbench.fem.structure import RZ, UX, UY, Structure, Ties
from seisworkbench.fem.ties import rigid_links
from seisworkbench.model.units import Bools, Floats, M

IN_PLAN = [UX, UY, RZ]
#: A smaller term, with rotations weighed as over a metre, is rounding: a condition made of such is already met.
_NEGLIGIBLE = 1e-6

_Terms = dict[int, float]


def all_points(structure: Structure) -> Floats:
    return (
        structure.points
        if structure.diaphragms is None
        else np.vstack([structure.points, structure.diaphragms.centres])
    )


def transformation(structure: Structure, supported: Bools) -> tuple[Sparse, Bools]:
    """The square T of u = T u, and which freedoms are independent: the others' columns are empty.

    Supported freedoms stay independent, so that Tᵀ gathers the reactions on them.
    """
    size = len(supported)
    identity = sparse.identity(size, format="csr")
    follows, is_slave = sparse.csr_matrix((size, size)), np.zeros(size, bool)
    conditions = []
    for ties in (*_diaphragm_ties(structure), *structure.ties):
        terms = sparse.csr_matrix((ties.factors, (ties.slaves, ties.masters)), shape=(size, size))
        slaves = np.bincount(ties.slaves, minlength=size) > 0
        taken = slaves & (is_slave | supported)
        conditions.append((terms - identity)[taken])
        follows += diagonal(1.0 * ~taken) @ terms
        is_slave |= slaves & ~taken

    _, group = connected_components(follows, connection="strong")
    circular = (np.bincount(group)[group] > 1) | (follows.diagonal() != 0)
    conditions.append((follows - identity)[circular])
    is_slave &= ~circular
    direct = _resolved(follows, is_slave)

    left = sparse.vstack(conditions) @ direct
    if not left.nnz:
        return direct, ~is_slave
    follows, also_slave = _eliminated(left, supported)
    return direct @ _resolved(follows, also_slave), ~(is_slave | also_slave)


def _diaphragm_ties(structure: Structure) -> list[Ties]:
    if structure.diaphragms is None:
        return []
    nodes = np.flatnonzero(structure.diaphragms.of_node >= 0)
    links = rigid_links(all_points(structure), nodes, len(structure.points) + structure.diaphragms.of_node[nodes])
    kept = np.isin(links.slaves % 6, IN_PLAN) & np.isin(links.masters % 6, IN_PLAN)
    return [Ties(links.slaves[kept], links.masters[kept], links.factors[kept])]


def _resolved(follows: Sparse, is_slave: Bools) -> Sparse:
    """Substitutes slaves into slaves until only independent freedoms are left."""
    matrix = diagonal(1.0 * is_slave) @ follows + diagonal(1.0 * ~is_slave)
    while is_slave[matrix.indices].any():
        matrix = matrix @ matrix
    return matrix


def _eliminated(conditions: Sparse, supported: Bools) -> tuple[Sparse, Bools]:
    """Gauss-Jordan elimination of the few conditions, rows of C u = 0, that name no slave of their own."""
    size = len(supported)
    weights = np.tile([1, 1, 1, M, M, M], size // 6)
    weighed = (conditions @ diagonal(1 / weights)).tolil()
    solved: dict[int, _Terms] = {}
    users: dict[int, set[int]] = defaultdict(set)
    for columns, values in zip(weighed.rows, weighed.data, strict=True):
        row: _Terms = {}
        for column, value in zip(columns, values, strict=True):
            _add(row, solved.get(column, {column: 1.0}), value)
        terms = {column: value for column, value in row.items() if abs(value) > _NEGLIGIBLE**2}
        free = [(abs(value), column) for column, value in terms.items() if not supported[column]]
        if not free or max(free)[0] < _NEGLIGIBLE:
            continue
        slave = max(free)[1]
        pivot = terms.pop(slave)
        solved[slave] = {column: -value / pivot for column, value in terms.items()}
        changed = users.pop(slave, set())
        for user in changed:
            _add(solved[user], solved[slave], solved[user].pop(slave))
        for column in terms:
            users[column] |= changed | {slave}

    follows = sparse.dok_matrix((size, size))
    for slave, terms in solved.items():
        for column, value in terms.items():
            follows[slave, column] = value * weights[column] / weights[slave]
    return follows.tocsr(), np.isin(np.arange(size), list(solved))


def _add(row: _Terms, terms: _Terms, factor: float) -> None:
    for column, value in terms.items():
        row[column] = row.get(column, 0.0) + factor * value
