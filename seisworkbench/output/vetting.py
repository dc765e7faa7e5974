"""Whether a record that was read from a document makes sense, so that nonsense fails there and not when it is shown."""

import ast
import re
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache, lru_cache
from string import Formatter
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import numpy as np

from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.exhibits import Fact, Quantity, Table
from seisworkbench.model.formulas import Formula
from seisworkbench.model.text import Text
from seisworkbench.model.units import SIZES

_LONGEST_TEXT = 1_000_000
_NUMBER_FORMAT = re.compile(r"[+ ]?\d{0,2},?(\.\d{1,2})?[defg%]?")


def vet(record: Any) -> None:
    """Raises ValueError, or what parsing and formatting raise."""
    for name, fits in _tests(type(record)):  # type: ignore[arg-type]
        if not fits(getattr(record, name)):
            raise ValueError(name)
    if not _is_sound(record):
        raise ValueError(type(record).__name__)


def _is_sound(record: object) -> bool:
    match record:
        case Check():
            return record.ratio is None or not record.ratio < 0
        case Text():
            return _is_plain(record.template) and len(record.render()) < _LONGEST_TEXT
        case Rule():
            return all(ast.parse(side.strip(), mode="eval") for side in (record.demand, record.capacity) if side)
        case Formula():
            return bool(ast.parse(record.expression.strip(), mode="eval"))
        case Quantity() | Fact():
            return record.unit in SIZES
        case Table():
            return all(len(row) == len(record.columns) for row in record.rows)
    return True


@lru_cache(4096)
def _is_plain(template: str) -> bool:
    """`str.format` would also follow attributes, and pad to any width."""
    return all(
        name is None or (name.isidentifier() and _NUMBER_FORMAT.fullmatch(spec or ""))
        for _, name, spec, _ in Formatter().parse(template)
    )


@cache
def _tests(kind: type) -> list[tuple[str, Callable[[Any], bool]]]:
    hints = get_type_hints(kind)
    return [(field.name, _test(hints[field.name])) for field in fields(kind) if field.init]


def _test(hint: Any) -> Callable[[Any], bool]:
    origin, arguments, classes = get_origin(hint), get_args(hint), _classes(hint)
    if origin is Literal:
        return arguments.__contains__
    if origin is dict:
        items = _classes(arguments[1])
        return lambda value: isinstance(value, dict) and all(isinstance(item, items) for item in value.values())
    if origin is list or (origin is tuple and arguments[-1] is ...):
        items = _classes(arguments[0])
        return lambda value: (
            isinstance(value, tuple | list | np.ndarray) and all(isinstance(item, items) for item in value)
        )
    return lambda value: isinstance(value, classes)


def _classes(hint: Any) -> tuple[type, ...]:
    """Lenient, since refusing real results would be worse than showing odd ones."""
    origin = get_origin(hint)
    if origin in (Union, UnionType):
        return tuple(each for option in get_args(hint) for each in _classes(option))
    if origin in (tuple, list, np.ndarray):
        return (tuple, list, np.ndarray)
    if hint in (float, int, bool):
        return (float, int, np.ndarray)
    return (hint,) if hint in (str, NoneType) or (isinstance(hint, type) and is_dataclass(hint)) else (object,)
