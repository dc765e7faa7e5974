"""Runs a module with the test tools behind the system's packages, so that FreeCAD's own numpy is the one tested."""

import importlib
import os
import runpy
import sys
from pathlib import Path

sys.path[0] = str(Path(__file__).resolve().parents[1])
sys.path += [str(Path(os.environ["SEIS_TOOLS"], name)) for name in ("optional", "test")]
# xdist's workers take pytest from the tools, so every run does.
sys.path.insert(0, sys.path[-1])
importlib.import_module("pytest")
del sys.path[0]

# Processes that a test spawns import this file again.
if __name__ == "__main__":
    runpy.run_module(sys.argv.pop(1), run_name="__main__", alter_sys=True)
