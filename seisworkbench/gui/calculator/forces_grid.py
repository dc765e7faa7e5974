"""A list of forces as a grid, which takes hundreds of rows where a form would not."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import MISSING
from typing import Any, get_origin

from seisworkbench.calculations.force_tables import row_type
from seisworkbench.calculations.force_tables.cells import Sheet, sheets_of_file, sheets_of_text
from seisworkbench.gui.calculator.table_dialog import TableDialog
from seisworkbench.gui.exhibits import heading
from seisworkbench.gui.guard import on
from seisworkbench.gui.language import say
from seisworkbench.gui.tables import ALIGN_RIGHT, Role
from seisworkbench.gui.widgets import Qt, button, column, file_to_open, row
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import Key, keys_of
from seisworkbench.model.spelling import to_number
from seisworkbench.model.text import Text, tr
from seisworkbench.output.qt import QtWidgets

_CHECKED, _UNCHECKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class ForcesGrid:
    """`notes` say how its rows were taken from a table."""

    def __init__(self, input_type: type, key: Key, changed: Callable[[], object]) -> None:
        self.notes: Sequence[Text] = ()
        self._input_type = input_type
        self._key, self._columns, self._changed = key, keys_of(row_type(key)), changed
        self._grid = grid = QtWidgets.QTableWidget(0, len(self._columns))
        grid.setObjectName(f"seis-grid-{key.name}")
        grid.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        grid.verticalHeader().setMinimumSectionSize(1)
        grid.verticalHeader().setDefaultSectionSize(grid.fontMetrics().height() + 6)
        for number, entry in enumerate(self._columns):
            title = QtWidgets.QTableWidgetItem(entry.name)
            title.setToolTip(say(entry.label) + "".join(f"\n{name}" for name in entry.choices or ()))
            grid.setHorizontalHeaderItem(number, title)
        buttons = (
            button(tr("Paste table"), self._paste, f"seis-paste-{key.name}"),
            button(tr("Load table…"), self._load, f"seis-load-{key.name}"),
            None,
            button(tr("Add"), lambda: self._append({}), f"seis-add-{key.name}"),
            button(tr("Remove"), self._remove, f"seis-remove-{key.name}"),
        )
        self.widget = column(heading(key.label), (grid, 1), row(*buttons))
        on(grid.itemChanged, changed)

    def get(self) -> list[dict[str, Any]]:
        rows = (
            {entry.name: value for n, entry in enumerate(self._columns) if (value := self._value(line, n)) is not None}
            for line in range(self._grid.rowCount())
        )
        return [values for values in rows if not all(isinstance(value, bool) for value in values.values())]

    def set(self, rows: Sequence[Mapping[str, Any]], notes: Sequence[Text] = ()) -> None:
        self.notes = notes
        self._grid.setRowCount(0)
        for values in rows:
            self._append(values)
        self._grid.resizeColumnsToContents()
        self._changed()

    def _append(self, values: Mapping[str, Any]) -> None:
        line = self._grid.rowCount()
        self._grid.insertRow(line)
        self._grid.blockSignals(True)
        for number, entry in enumerate(self._columns):
            item, value = QtWidgets.QTableWidgetItem(), values.get(entry.name)
            if entry.type is bool:
                ticked = entry.default if value is None and entry.default is not MISSING else value
                item.setCheckState(_CHECKED if ticked else _UNCHECKED)
            else:
                item.setText(_typed(value))
            if entry.type is float:
                item.setData(Role.TextAlignmentRole, ALIGN_RIGHT)
            self._grid.setItem(line, number, item)
        self._grid.blockSignals(False)

    def _value(self, line: int, number: int) -> Any:
        item: Any = self._grid.item(line, number)
        kind, text = self._columns[number].type, item.text().strip()
        if kind is bool:
            return item.checkState() == _CHECKED
        if get_origin(kind) is tuple:
            return [_number(word) for word in text.replace(";", " ").split()] or None
        return None if not text else _number(text) if kind in (float, int) else text

    def _remove(self) -> None:
        for line in sorted({index.row() for index in self._grid.selectedIndexes()}, reverse=True):
            self._grid.removeRow(line)
        self._changed()

    def _paste(self) -> None:
        self._take(sheets_of_text(QtWidgets.QApplication.clipboard().text()))

    def _load(self) -> None:
        if path := file_to_open(tr("Load table"), "CSV, xlsx (*.csv *.txt *.tsv *.xlsx *.xlsm);;* (*)"):
            self._take(sheets_of_file(path))

    def _take(self, sheets: list[Sheet]) -> None:
        TableDialog(self.widget, sheets, self._input_type, self._key, self.set)


def _typed(value: object) -> str:
    if isinstance(value, list | tuple):
        return " ".join(map(_typed, value))
    return "" if value is None else f"{value:.9g}" if isinstance(value, float) else str(value)


def _number(text: str) -> float | str:
    """What is not a number is passed on as typed, for `parse` to refuse."""
    try:
        return to_number(text, "")
    except InputError:
        return text
