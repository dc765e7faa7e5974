"""Small tools for arrays of indices."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from seisworkbench.model.units import Bools, Floats, Ints


def components(count: int, pairs: ArrayLike) -> Ints:
    """A label for each of `count` things, which those joined through `pairs` (pair, 2) share."""
    if not count:
        return np.zeros(0, int)
    first, second = np.asarray(pairs, int).reshape(-1, 2).T
    graph = sparse.csr_matrix((np.ones(len(first)), (first, second)), shape=(count, count))
    return np.asarray(connected_components(graph, directed=False)[1], int)


def groups(labels: Iterable[int]) -> list[list[int]]:
    """The positions that share each label."""
    found: dict[int, list[int]] = defaultdict(list)
    for position, label in enumerate(labels):
        found[label].append(position)
    return list(found.values())


def listed(array: Any) -> list[Any]:
    """Python's own numbers, which are quicker one at a time. numpy's type for `tolist` is of no use."""
    return list(array.tolist())


def summed(indices: Ints, values: Floats, count: int) -> Floats:
    return np.bincount(indices, values, count).astype(float)


def marked(count: int, indices: ArrayLike) -> Bools:
    mask = np.zeros(count, bool)
    mask[np.asarray(indices, int)] = True
    return mask


def repeated(counts: Ints) -> tuple[Ints, Ints]:
    """Each position as many times as its count, and which time it is."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
