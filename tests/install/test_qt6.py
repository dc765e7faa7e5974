"""FreeCAD 1.1 has PySide6, and neither FreeCAD of Debian does."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_forms_tables_plots_and_paper_work_on_pyside6(tmp_path):
    for package in ("PySide6", "shiboken6"):
        (tmp_path / package).symlink_to(Path(os.environ["SEIS_TOOLS"], "lint", package))
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, (ROOT, tmp_path)))}
    command = [sys.executable, Path(__file__).with_name("on_qt6.py"), tmp_path]
    ran = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", timeout=300, check=False)
    assert (ran.returncode, "Traceback" in ran.stderr) == (0, False), ran.stderr
    version, has_pyside2 = ran.stdout.split()[-2:]
    assert (version[:2], has_pyside2) == ("6.", "False")
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
    assert list((tmp_path / "sheets").glob("*.pdf"))
