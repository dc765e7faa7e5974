"""The Qt binding: FreeCAD's own wherever there is one, else PySide6. Import Qt from here and nowhere else."""

import importlib
import importlib.util
import os
import sys
from typing import TYPE_CHECKING, Any

from seisworkbench.model.notices import InputError
from seisworkbench.model.text import tr

_BINDINGS = ("PySide2", "PySide6")


def _binding() -> str:
    # Two bindings in one process crash it, so one that is loaded already wins.
    loaded = [name for name in _BINDINGS if f"{name}.QtCore" in sys.modules]
    usable = loaded or [name for name in _BINDINGS if importlib.util.find_spec(name)]
    if not usable:
        raise InputError(
            tr("This needs Qt, which comes with FreeCAD. Install FreeCAD, or: pip install PySide6-Essentials")
        )
    return usable[0]


if TYPE_CHECKING:
    from PySide6 import QtCore, QtGui, QtSvg, QtWidgets
else:
    QtCore, QtGui, QtSvg, QtWidgets = (
        importlib.import_module(f"{_binding()}.{name}") for name in ("QtCore", "QtGui", "QtSvg", "QtWidgets")
    )

__all__ = ["QtCore", "QtGui", "QtSvg", "QtWidgets", "application"]


def application() -> Any:
    """Text cannot be laid out without an application, so outside the window this starts an invisible one."""
    if QtWidgets.QApplication.instance() is None:
        if sys.platform.startswith("linux"):
            os.environ["QT_QPA_PLATFORM"] = "offscreen"
        _kept_alive.append(QtWidgets.QApplication([]))
    return QtWidgets.QApplication.instance()


_kept_alive: list[Any] = []
