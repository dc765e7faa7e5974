import argparse
import csv
import json
import os
import shutil
import subprocess
from pathlib import Path

from seisworkbench.cli import batch
from seisworkbench.cli.console import Console
from seisworkbench.model.building import Section
from seisworkbench.output.ranking import Standing
from tests.support.sketches import FRAME_SETTINGS, frame

ROOT = Path(__file__).parents[2]


def test_fifty_models_with_two_damaged_are_ranked_in_one_table(document, tmp_path):
    from seisworkbench.cad import store
    from seisworkbench.cad.build import build
    from seisworkbench.cad.documents import save_copy

    district = tmp_path / "district"
    build(frame(1, 1, 1, column=Section.rectangle(600, 600)), document)
    for name, live in (("=heavy", 90), ("heavier", 100), ("house00", 2)):
        store.save_settings(document, {**FRAME_SETTINGS, "loads": {"roof_live_kPa": live}})
        save_copy(document, district / f"{name}.FCStd")
    (district / "east").mkdir()
    for n in range(45):
        shutil.copy(district / "house00.FCStd", district / "east" / f"house{n:02}.fcstd")
    (district / "cut.FCStd").write_bytes((district / "house00.FCStd").read_bytes()[:900])
    (district / "junk.ifc").write_text("not a model")

    command = [ROOT / "seis", "check", ".", "--table", "../table.csv", "--json", "../out/results.json"]
    ran = subprocess.run(command, cwd=district, capture_output=True, encoding="utf-8", check=False)
    assert (ran.returncode, "[50/50]" in ran.stderr, "Traceback" in ran.stderr) == (1, True, False)
    with (tmp_path / "table.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [row["Verdict"] for row in rows] == ["FAIL"] * 2 + ["REFUSED"] * 2 + ["PASS"] * 46
    assert [row["File"] for row in rows[:4]] == ["heavier.FCStd", "'=heavy.FCStd", "cut.FCStd", "junk.ifc"]
    assert all(row["File"] in row["Reason"] for row in rows[2:4])
    assert len(list(tmp_path.glob("out/*/results.json"))) == 48
    assert json.loads((tmp_path / "out/heavier/results.json").read_text("utf-8"))["verdict"] == "fail"


def crash_on_the_second(model, name):
    if name == "b":
        os._exit(139)
    return Standing(str(model), "pass")


def test_a_crash_costs_only_its_own_row(capfd):
    arguments = argparse.Namespace(jobs=1, table=None)
    assert batch.run_all([Path(name) for name in "abc"], crash_on_the_second, arguments, Console("en")) == 2
    assert [line.split()[1:3] for line in capfd.readouterr().out.splitlines()] == [
        ["REFUSED", "b"],
        ["PASS", "a"],
        ["PASS", "c"],
    ]
