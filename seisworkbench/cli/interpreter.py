"""Hands a command to the Python that FreeCAD was built for, when this one (a virtual environment, say) is not it."""

import importlib.util
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

import seisworkbench
from seisworkbench.cad.headless import DEBIAN_LIBRARY

_SYSTEM_PYTHON = Path("/usr/bin/python3")
# Our folder goes last: it may be a site-packages whose numpy suits only this Python.
_START = """import sys
del sys.path[0]
sys.path.append(sys.argv.pop(1))
from seisworkbench.cli import main
sys.exit(main())"""


def run_with_freecads_python(argv: Sequence[str]) -> int | None:
    """The command's status, or None if this Python should run it itself."""
    is_system_python = Path(sys.executable) == _SYSTEM_PYTHON
    if is_system_python or not DEBIAN_LIBRARY.is_dir() or importlib.util.find_spec("PySide2"):
        return None
    folder = Path(seisworkbench.__file__).parents[1]
    return subprocess.run([_SYSTEM_PYTHON, "-c", _START, folder, *argv], check=False).returncode
