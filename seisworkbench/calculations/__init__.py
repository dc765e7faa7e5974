"""Single calculations, which call the same rules as the check of a whole building and need no FreeCAD."""

import importlib
import pkgutil
from functools import cache
from pathlib import Path
from typing import Any

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import choice, parse
from seisworkbench.model.spelling import folded, read_json
from seisworkbench.model.text import tr


@cache
def all_calculations() -> tuple[Calculation[Any], ...]:
    modules = (importlib.import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__))
    return tuple(module.CALCULATION for module in modules if hasattr(module, "CALCULATION"))


def calculate(name: object, data: object) -> Outcome:
    """Runs the calculation of that name on JSON-like input. Raises InputError if either is refused."""
    calculation, data = find(name, data)
    return calculation.run(parse(calculation.input_type, data, "input"))


def read_request(path: Path) -> tuple[Calculation[Any], Any]:
    """The calculation that a file asks for, and its input, not yet parsed."""
    request = {folded(key): value for key, value in read_json(path).items()}
    for key in ("calculation", "input"):
        if key not in request:
            raise InputError(tr('{file} has no "{key}". See: seis calc --list', file=str(path), key=key))
    return find(request["calculation"], request["input"])


def request_data(calculation: Calculation[Any], data: dict[str, Any]) -> dict[str, Any]:
    """What `read_request` reads."""
    return {"calculation": calculation.name, "input": ({"code": calculation.code} if calculation.code else {}) | data}


def find(name: object, data: object) -> tuple[Calculation[Any], Any]:
    """The input comes back without the "code" that chose the calculation."""
    name = choice(name, (calculation.name for calculation in all_calculations()), "calculation")
    by_code = {calculation.code: calculation for calculation in all_calculations() if calculation.name == name}
    code = None
    if None not in by_code and isinstance(data, dict):
        codes = tuple(str(known) for known in by_code)
        given = [value for key, value in data.items() if folded(key) == "code"]
        if not given:
            raise InputError(tr("input.code is missing. Use one of: {allowed}.", allowed=codes))
        code = choice(given[0], codes, "input.code")
        data = {key: value for key, value in data.items() if folded(key) != "code"}
    return by_code.get(code) or next(iter(by_code.values())), data
