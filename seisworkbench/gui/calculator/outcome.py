"""What a calculation found: its verdict, warnings, checks, diagrams and values."""

from collections.abc import Iterator, Sequence
from typing import Any

from seisworkbench.calculations.calculation import Outcome
from seisworkbench.gui.exhibits import CheckList, chip, exhibit_widgets, heading, muted, paragraph
from seisworkbench.gui.widgets import Fold, column, escaped, presenter
from seisworkbench.model.checks import Check, Status, overall, worst
from seisworkbench.model.exhibits import Cell, Plot, Quantity, Table
from seisworkbench.model.schema import unit_of
from seisworkbench.model.text import Text, tr
from seisworkbench.output.notation import figures
from seisworkbench.output.palette import STATUS_COLOURS
from seisworkbench.output.presenter import STATUSES
from seisworkbench.output.qt import QtWidgets


def outcome_widgets(outcome: Outcome) -> list[QtWidgets.QWidget]:
    checks = outcome.checks
    deciding = [check for check in checks if check.status != "pass" or check.counts_as_utilisation]
    governing = worst(deciding) if deciding else None
    plots = [exhibit for exhibit in outcome.exhibits if isinstance(exhibit, Plot)]
    rest = [exhibit for exhibit in outcome.exhibits if not isinstance(exhibit, Plot)]
    columns = Quantity(tr("Key")), Quantity(tr("Value")), Quantity(tr("Unit"))
    values = Table("values", tr("Values"), columns, tuple(_value_rows("", outcome.values)))
    return [
        *([verdict(overall(check.status for check in checks), checks, governing)] if checks else []),
        *(notes(tr("Warnings"), [warning.message for warning in outcome.warnings])),
        *exhibit_widgets(plots),
        *([heading(tr("Checks")), CheckList(checks, governing)] if checks else []),
        *exhibit_widgets([*rest, values]),
    ]


def verdict(status: Status, checks: Sequence[Check], governing: Check | None) -> QtWidgets.QWidget:
    used = max((check.ratio or 0.0 for check in checks if check.counts_as_utilisation), default=None)
    parts = [f"<big>{chip(STATUSES[status], STATUS_COLOURS[status])}</big>"]
    if used is not None:
        parts.append(f"{escaped(tr('Utilisation'))} <b>{presenter().ratio(used)}</b>")
    if governing:
        parts.append(muted(governing.rule.title))
    made = paragraph(" &nbsp; ".join(parts))
    made.setObjectName("seis-live-verdict")
    return made


def notes(title: Text, lines: Sequence[Text]) -> list[QtWidgets.QWidget]:
    rows = "".join(f'<tr><td>•</td><td width="100%">{escaped(line)}</td></tr>' for line in lines)
    return [Fold(title, column(paragraph(f'<table width="100%">{rows}</table>')), True)] if lines else []


def _value_rows(name: str, value: Any) -> Iterator[tuple[Cell, ...]]:
    """Under the keys that `seis calc` prints, and in the units that those name."""
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _value_rows(f"{name}.{key}" if name else key, item)
    elif isinstance(value, list | tuple) and any(isinstance(item, dict | list | tuple) for item in value):
        for number, item in enumerate(value, 1):
            yield from _value_rows(f"{name}[{number}]", item)
    elif isinstance(value, bool):
        yield name, tr("Yes") if value else tr("No"), ""
    elif isinstance(value, list | tuple):
        yield name, presenter().left_to_right("; ".join(map(_written, value))), unit_of(name)
    else:
        yield name, "–" if value is None else value, unit_of(name)


def _written(value: object) -> str:
    return "–" if value is None else figures(value) if isinstance(value, float) else str(value)
