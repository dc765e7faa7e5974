"""Starts FreeCAD inside an ordinary Python, with no window."""

import atexit
import contextlib
import importlib
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from seisworkbench.model.notices import InputError
from seisworkbench.model.text import tr

_DEBIAN_LIBRARY = Path("/usr/lib/freecad/lib")
_DEBIAN_SHARE = Path("/usr/share/freecad")


def start_freecad() -> None:
    """Makes `import FreeCAD`, `Part` and `Arch` work. Call it before importing any other module of this package."""
    if "FreeCAD" in sys.modules:
        return
    # A home of its own keeps the user's preferences and addons out of the result, and unharmed.
    home = Path(tempfile.mkdtemp(prefix="seis-freecad-"))
    atexit.register(shutil.rmtree, home, ignore_errors=True)
    os.environ["FREECAD_USER_HOME"] = str(home)
    if _DEBIAN_LIBRARY.is_dir():
        _add_debian_modules(home)
    # FreeCAD's own builds keep it beside their Python, or in lib/ next to that.
    binaries = Path(sys.executable).resolve().parent
    sys.path += [str(binaries), str(binaries.parent / "lib")]
    try:
        with console_to_stderr():
            importlib.import_module("FreeCAD")
    except ImportError as error:
        raise InputError(
            tr(
                "FreeCAD cannot be loaded into {python} ({why}). Install FreeCAD, and run this with its own Python.",
                python=sys.executable,
                why=str(error),
            )
        ) from None


def _add_debian_modules(home: Path) -> None:
    # Only modules in a Mod folder may restore their objects; on sys.path alone, Arch objects would lose their proxies.
    (home / "Mod").mkdir()
    for module in (_DEBIAN_SHARE / "Mod").iterdir():
        (home / "Mod" / module.name).symlink_to(module)
    sys.path += [str(_DEBIAN_LIBRARY), str(_DEBIAN_SHARE / "Ext")]


@contextlib.contextmanager
def console_to_stderr() -> Iterator[None]:
    """FreeCAD's C++ prints progress to standard output, which belongs to our results."""
    sys.stdout.flush()
    saved = os.dup(1)
    os.dup2(2, 1)
    try:
        yield
    finally:
        sys.stdout.flush()
        os.dup2(saved, 1)
        os.close(saved)
