"""Runs the window_*.py tests inside the real FreeCAD, started once. SEIS_WINDOW_TESTS narrows them, as pytest's -k."""

import os

import pytest

from tests.support.xvfb import run_in_window


def test_the_workbench_in_the_real_window():
    arguments = ["tests/gui", "-o", "python_files=window_*.py", "-p", "no:cacheprovider", "--tb=short", "-rf"]
    arguments += [
        "--noconftest",
        "--disable-warnings",
        "--durations=8",
        "-p",
        "tests.gui.inside",
        "-k",
        os.environ.get("SEIS_WINDOW_TESTS", ""),
    ]
    finished = run_in_window(f"import pytest; raise SystemExit(pytest.main({arguments!r}))", seconds=540)
    if finished.returncode or " passed" not in finished.stdout:
        pytest.fail(f"FreeCAD ended with status {finished.returncode}:\n{finished.stdout[-30_000:]}", pytrace=False)
