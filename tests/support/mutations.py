"""JSON-like data with one value spoilt, as a slip of the hand would spoil it."""

import copy
import dataclasses
from typing import get_args

from seisworkbench.model.schema import keys_of

ABSENT = object()
SLIPS = (ABSENT, 0, -1, 1e-9, 1e9, 1e300, float("nan"), float("inf"), "", "x", True, [], {}, [[]])


def places(data, path=()):
    """The path of every value in `data`; of a list, those of its first entry."""
    inner = data.items() if isinstance(data, dict) else enumerate(data[:1]) if isinstance(data, list) else ()
    for step, value in inner:
        yield (*path, step)
        yield from places(value, (*path, step))


def extremes(kind, data, path=()):
    """(path, value) for the bounds and choices of every key that `data` has or could have."""
    for key in keys_of(kind):
        inner = next(filter(dataclasses.is_dataclass, (key.type, *get_args(key.type))), None)
        given, here = data.get(key.name), (*path, key.name)
        if inner is None:
            truths = (True, False) if key.type is bool else ()
            yield from ((here, each) for each in (key.low, key.high, *(key.choices or truths)) if each is not None)
        elif isinstance(given, dict) and inner is key.type:
            yield from extremes(inner, given, here)
        elif isinstance(given, list) and given and isinstance(given[0], dict):
            yield from extremes(inner, given[0], (*here, 0))


def changed(data, path, value):
    holder = data = copy.deepcopy(data)
    for step in path[:-1]:
        holder = holder[step]
    if value is ABSENT:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    return data
