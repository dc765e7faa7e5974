"""Results in the public JSON form. Keys may be added; none is ever renamed or removed."""

import json
import math
from typing import Any

import numpy as np

from seisworkbench import __version__
from seisworkbench.calculations.calculation import Outcome
from seisworkbench.model.bars.places import as_entered, entry_for
from seisworkbench.model.building import Axes, Member, Wall
from seisworkbench.model.checks import Check
from seisworkbench.model.exhibits import Cell, Table
from seisworkbench.model.joints import SteelJoint
from seisworkbench.model.notices import Notice
from seisworkbench.model.results import ElementResult, Results
from seisworkbench.model.schema import unparse
from seisworkbench.model.text import Text, Translate
from seisworkbench.model.units import KN, SIZES, M

FORMAT = 1


def results_data(results: Results, translate: Translate = str) -> dict[str, Any]:
    findings, writer = results.findings, _Writer(translate)
    tables = [exhibit for chapter in findings.chapters for exhibit in chapter.exhibits if isinstance(exhibit, Table)]
    return {
        "format": FORMAT,
        "version": __version__,
        "fingerprint": results.fingerprint,
        "verdict": results.verdict,
        "evaluation": _evaluation(results),
        **_response(results),
        "problems": [writer.notice(problem) for problem in results.problems],
        "warnings": [writer.notice(warning) for warning in findings.warnings],
        "not_covered": [writer.text(text) for text in findings.not_covered],
        "declarations": [{"rule": rule.id, "title": writer.text(rule.title)} for rule in findings.declarations],
        "checks": [writer.check(check) for check in findings.checks],
        "ignored": [
            {"object": item.object, "label": item.label, "reason": writer.text(item.reason)}
            for item in results.building.ignored
        ],
        "tables": {table.key: writer.table(table) for table in tables},
        "elements": [writer.element(element, results.building.axes) for element in results.elements],
        "settings": unparse(results.settings),
        "timings_s": {step: results.timings.get(step, 0.0) for step in ("open", "read", "idealise", "solve", "design")},
    }


def outcome_data(outcome: Outcome, translate: Translate = str) -> dict[str, Any]:
    writer = _Writer(translate)
    return {
        "values": outcome.values,
        "checks": [writer.check(check) for check in outcome.checks],
        "warnings": [writer.notice(warning) for warning in outcome.warnings],
    }


def json_text(data: dict[str, Any]) -> str:
    """One line for each key and for each entry of a list: easy to read, and far quicker to write than indenting."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, default=lambda value: value.tolist()).encode

    def spread(value: Any) -> str:
        if isinstance(value, list) and value and isinstance(value[0], dict):
            return "[\n    " + ",\n    ".join(map(encode, value)) + "\n  ]"
        if isinstance(value, dict) and value:
            return "{\n    " + ",\n    ".join(f"{encode(k)}: {encode(item)}" for k, item in value.items()) + "\n  }"
        return encode(value)

    return "{\n  " + ",\n  ".join(f"{encode(key)}: {spread(value)}" for key, value in data.items()) + "\n}\n"


def _evaluation(results: Results) -> dict[str, Any] | None:
    given = results.settings.evaluation
    return {"tier": int(given.tier), "performance": given.performance} if results.is_evaluation else None


def _response(results: Results) -> dict[str, Any]:
    response, axes = results.response, results.building.axes
    if response is None:
        return {"method": None, "weight_kN": None, "periods_s": [], "directions": {}, "storeys": []}
    return {
        "method": response.method,
        "x_axis_deg": math.degrees(axes.angle),
        "weight_kN": response.weight / KN,
        "periods_s": list(response.periods),
        "directions": {
            axis: {"T_s": direction.T, "base_shear_kN": direction.base_shear / KN}
            for axis, direction in zip("xy", response.directions, strict=True)
        },
        "storeys": [
            {
                "elevation_m": storey.elevation / M,
                "weight_kN": storey.weight / KN,
                "mass_centre_m": (axes.to_document(np.array(storey.mass_centre)) / M).tolist(),
                "drift_ratio": dict(zip("xy", storey.drift_ratios, strict=True)),
                "shear_kN": {axis: shear / KN for axis, shear in zip("xy", storey.shears, strict=True)},
            }
            for storey in response.storeys
        ],
    }


def _joint(joint: SteelJoint) -> dict[str, Any]:
    units = {name: "kNm" if name.endswith("moment") else "kN" for name in vars(joint.required)}
    required = {f"{name}_{unit}": _number(getattr(joint.required, name), unit) for name, unit in units.items()}
    return {"member": joint.member, "place": joint.place, "required": required, "proposal": unparse(joint.proposal)}


class _Writer:
    def __init__(self, translate: Translate) -> None:
        self._translate = translate
        self._rendered: dict[int, str] = {}

    def text(self, text: Text) -> str:
        return text.render(self._translate)

    def notice(self, notice: Notice) -> dict[str, Any]:
        return {"message": self.text(notice.message), "objects": list(notice.objects), "rule": notice.rule or None}

    def check(self, check: Check) -> dict[str, Any]:
        rule = check.rule
        return {
            "rule": rule.id,
            "clause": self._shared(rule.clause),
            "basis": rule.basis,
            "title": self._shared(rule.title),
            "kind": rule.kind,
            "status": check.status,
            "demand": _number(check.demand, rule.unit),
            "capacity": _number(check.capacity, rule.unit),
            "unit": rule.unit,
            "ratio": check.ratio,
            "combination": check.combination or None,
            "where": check.where and self._shared(check.where),
            "reason": check.reason and self.text(check.reason),
        }

    def element(self, result: ElementResult, axes: Axes) -> dict[str, Any]:
        element, reason, bars = result.element, result.reason, as_entered(result)
        return {
            "id": element.id,
            "object": element.object,
            "label": element.label,
            "kind": element.kind,
            "storey": element.storey,
            "mark": result.mark or None,
            "status": result.status,
            "reason": reason and self.text(reason),
            "remedy": result.remedy and self.text(result.remedy),
            "utilisation": result.utilisation,
            "reinforcement": result.reinforcement or None,
            "bars": unparse(entry_for(element, axes, bars)) if bars and isinstance(element, Member | Wall) else None,
            "bars_entered": result.bars_entered,
            **({"joint": _joint(element)} if isinstance(element, SteelJoint) else {}),
            "checks": [self.check(check) for check in result.checks],
        }

    def table(self, table: Table) -> dict[str, Any]:
        return {
            "title": self.text(table.title),
            "columns": [{"title": self.text(column.title), "unit": column.unit} for column in table.columns],
            "rows": [
                [self._cell(cell, column.unit) for cell, column in zip(row, table.columns, strict=True)]
                for row in table.rows
            ],
        }

    def _cell(self, cell: Cell, unit: str) -> str | float | None:
        if isinstance(cell, Text):
            return self.text(cell)
        return cell if isinstance(cell, str) else _number(cell, unit)

    def _shared(self, text: Text) -> str:
        """For the texts of rules, which thousands of checks share."""
        if id(text) not in self._rendered:
            self._rendered[id(text)] = self.text(text)
        return self._rendered[id(text)]


def _number(value: float | None, unit: str) -> float | None:
    return float(value) / SIZES[unit] if value is not None and math.isfinite(value) else None
