"""Past each limit of docs/limits.md the answer is a quick refusal."""

import os
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from seisworkbench.calculations.force_tables import cells
from seisworkbench.cli import main
from seisworkbench.model import limits
from seisworkbench.model.building import Section
from seisworkbench.model.notices import InputError
from seisworkbench.model.sketch import column, rectangle, slab
from seisworkbench.model.spelling import read_json
from seisworkbench.output.files import replacing
from seisworkbench.pipeline import check
from tests.support.sketches import frame, settings

POST = Section.rectangle(300, 300)


def problem(drawing):
    results = check(drawing, settings())
    assert results.verdict == "incomplete"
    return str(results.problems[0].message)


def test_too_many_solids_are_refused_before_they_are_recognised(monkeypatch):
    monkeypatch.setattr("seisworkbench.idealise.recognise.faults.MOST_MEMBERS", 8)
    assert "has 9 members and the limit is" in problem(frame(1, 1, 1).drawing())


@pytest.mark.parametrize(
    "stray",
    [
        slab("Stray", rectangle(5000, 0, 5e6, 5e6), 3200, 150),
        column("Stray", (0, 0), 6400, 3.2e7, POST),
        column("Stray", (float("nan"), 0), 0, 3200, POST),
    ],
)
def test_one_object_of_absurd_size_is_named(stray):
    assert "Stray" in problem(frame(2, 2, 2).plus(stray).drawing())


def test_too_large_a_raft_is_not_checked():
    raft = replace(slab("Raft", rectangle(-1000, -1000, 4e5, 4e5), 0, 800), role="footing")
    soil = {"allowable_pressure_kPa": 200, "subgrade_modulus_kN_per_m3": 30000}
    result = check(frame(1, 1, 1).plus(raft).drawing(), settings(foundations=soil)).findings.elements["Raft"]
    assert result.status != "pass"
    assert any("too large" in str(each.reason) for each in result.checks)


def test_too_large_a_text_file_is_refused(tmp_path):
    with (tmp_path / "large.json").open("wb") as file:
        file.truncate(limits.LARGEST_TEXT_FILE_MB * 2**20 + 1)
    with pytest.raises(InputError, match=r"large\.json is larger than the limit of 50 MB"):
        read_json(tmp_path / "large.json")


@pytest.mark.parametrize(("module", "name"), [("documents", "large.FCStd"), ("ifc", "large.ifc")])
def test_too_large_a_model_is_refused(freecad, tmp_path, monkeypatch, module, name):
    from seisworkbench.cad.documents import opened

    monkeypatch.setattr(f"seisworkbench.cad.{module}.LARGEST_MODEL_MB", 1)
    with zipfile.ZipFile(tmp_path / name, "w", zipfile.ZIP_STORED if module == "ifc" else zipfile.ZIP_DEFLATED) as file:
        file.writestr("Document.xml", bytes(2**21))
    with pytest.raises(InputError, match="larger than the limit of 1 MB"), opened(tmp_path / name):
        pass


def test_too_long_a_table_is_refused(monkeypatch):
    monkeypatch.setattr(cells, "MOST_ROWS", 10)
    with pytest.raises(InputError, match="over 10 rows"):
        cells.sheets_of_text("N,M\n" + "1,2\n" * 10)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_device_is_named_and_is_never_the_draft():
    with pytest.raises(InputError, match="Cannot write /dev/full"), replacing(Path("/dev/full")) as draft:  # noqa: PT012
        assert draft.is_file()
        draft.write_bytes(b"results")


def test_a_failure_part_way_leaves_the_old_file_and_no_draft(tmp_path):
    (old := tmp_path / "results.json").write_bytes(b"old")
    with pytest.raises(InputError, match="No space"), replacing(old) as draft:  # noqa: PT012
        draft.write_bytes(b"ha")
        raise OSError(28, os.strerror(28))
    assert [(path, path.read_bytes()) for path in tmp_path.iterdir()] == [(old, b"old")]


@pytest.mark.parametrize("name", ["", "x" * 300])
def test_a_folder_or_an_impossible_name_is_no_output_file(freecad, tmp_path, capfd, name):
    assert main(["check", "model.FCStd", "--json", str(tmp_path / name)]) == 2
    assert "--json cannot write to" in capfd.readouterr().err


def test_an_impossible_name_is_no_model(freecad, capfd):
    assert main(["check", "x" * 300]) == 2
    assert "xxx" in capfd.readouterr().err
