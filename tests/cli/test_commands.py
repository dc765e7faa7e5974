import json
import subprocess
import zipfile
from pathlib import Path

import pytest

from seisworkbench.cli import main
from seisworkbench.model.building import Section
from seisworkbench.model.sketch import Sketch, column
from tests.support.sketches import FRAME_SETTINGS, frame

ROOT = Path(__file__).parents[2]
CASES = ROOT / "tests" / "cases"
SETTINGS = {**FRAME_SETTINGS, "loads": {"partitions_kPa": 1}}
SMALL = frame(2, 2, 2, column=Section.rectangle(600, 600))


@pytest.fixture
def seis(capfd, monkeypatch, tmp_path):
    """Runs the command line in this process, in an empty folder; gives the status, the output and the messages."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SEIS_DEBUG", "1")

    def run(*arguments):
        capfd.readouterr()
        return main([str(argument) for argument in arguments]), *capfd.readouterr()

    return run


@pytest.fixture
def saved(document, tmp_path):
    from seisworkbench.cad import store
    from seisworkbench.cad.build import build
    from seisworkbench.cad.documents import save_copy

    def save(sketch, settings=SETTINGS):
        build(sketch, document)
        store.save_settings(document, settings)
        save_copy(document, tmp_path / "model.FCStd")
        return tmp_path / "model.FCStd"

    return save


def written(name, data):
    Path(name).write_text(json.dumps(data), encoding="utf-8")
    return name


def test_a_sound_building_passes_with_the_results_of_the_contract(seis, saved):
    model = saved(SMALL)
    before = model.read_bytes()
    status, out, _ = seis("check", model, "--json", "out/results.json")
    assert (status, "Verdict: PASS" in out, model.read_bytes()) == (0, True, before)

    results = json.loads(Path("out/results.json").read_text("utf-8"))
    assert results["verdict"] == "pass"
    assert results["periods_s"] == sorted(results["periods_s"], reverse=True)
    assert len(results["periods_s"]) >= 3
    assert sum(storey["weight_kN"] for storey in results["storeys"]) == pytest.approx(results["weight_kN"])
    assert results["directions"]["x"]["base_shear_kN"] == pytest.approx(2.5 * 0.29 / 8 * results["weight_kN"])
    assert [storey["elevation_m"] for storey in results["storeys"]] == pytest.approx([3.2, 6.4])
    assert results["storeys"][0]["mass_centre_m"] == pytest.approx([5, 5], abs=0.01)
    assert set(results["timings_s"]) == {"open", "read", "idealise", "solve", "design"}
    assert {element["object"] for element in results["elements"]} == {prism.name for prism in SMALL.prisms}
    for element in results["elements"]:
        assert element["status"] == "pass"
        assert element["kind"] == "slab" or "T" in element["reinforcement"]
        for check in element["checks"]:
            assert {"rule", "clause", "basis", "title", "demand", "capacity", "unit", "ratio", "combination"} <= set(
                check
            )


def test_a_settings_file_overrides_the_document_and_an_overloaded_building_fails(seis, saved):
    overload = written("heavy.json", {"loads": {"live_kPa": 80}, "objects": {"Slab_1": {"finishes_kPa": 40}}})
    status, out, _ = seis("check", saved(SMALL), "--settings", overload, "--save", "copy.fcstd")
    assert (status, "Verdict: FAIL" in out) == (1, True)
    assert seis("check", "copy.fcstd")[:2] == (1, out)


def test_a_saved_copy_holds_the_results(seis, saved, freecad):
    from seisworkbench.cad.store import load_results
    from seisworkbench.output.results_json import json_text, results_data

    seis("check", saved(SMALL), "--save", "copy.FCStd", "--json", "results.json")
    stored = load_results(freecad.openDocument(str(Path("copy.FCStd").resolve())))
    assert json.loads(json_text(results_data(stored))) == json.loads(Path("results.json").read_text("utf-8"))


@pytest.mark.parametrize(
    ("sketch", "settings", "named"),
    [
        (Sketch(()), SETTINGS, "no "),
        (SMALL, {**SETTINGS, "site": {"soil": "sc"}}, "site.zone"),
        (SMALL, {**SETTINGS, "objects": {"Slab_9": {"role": "ignore"}}}, "Slab_9"),
    ],
)
def test_what_cannot_be_checked_is_refused_with_its_cause(seis, saved, sketch, settings, named):
    status, out, messages = seis("check", saved(sketch, settings))
    assert status == 2
    assert named in messages
    assert "PASS" not in out


def test_a_floating_column_is_named_and_the_elements_are_still_listed(seis, saved):
    floating = column("Stray", (20000, 0), 3200, 6400, Section.rectangle(400, 400))
    status, _, messages = seis("check", saved(SMALL.plus(floating)), "--json", "results.json")
    results = json.loads(Path("results.json").read_text("utf-8"))
    assert (status, results["verdict"], "Stray" in messages) == (2, "incomplete", True)
    assert any("Stray" in problem["objects"] for problem in results["problems"])
    assert {element["status"] for element in results["elements"]} == {"not-checked"}


def test_a_damaged_or_missing_model_is_refused(seis, saved):
    model = saved(frame(1, 1, 1))
    whole = model.read_bytes()
    with zipfile.ZipFile(model) as source, zipfile.ZipFile("shapeless.FCStd", "w") as target:
        target.writestr("Document.xml", source.read("Document.xml"))
    Path("cut.FCStd").write_bytes(whole[: len(whole) // 2])
    Path("flipped.FCStd").write_bytes(whole[:300] + bytes(40) + whole[340:])
    Path("empty.FCStd").touch()
    for name in ("cut.FCStd", "flipped.FCStd", "empty.FCStd", "shapeless.FCStd", "absent.FCStd"):
        status, _, messages = seis("check", name)
        assert (status, name in messages) == (2, True)


@pytest.mark.parametrize(
    "flags",
    [("--save", "model.FCStd"), ("--json", "./model.FCStd"), ("--save", "copy.txt"), ("--json", "model.FCStd/a")],
)
def test_an_output_that_would_do_harm_or_cannot_be_written_is_refused_before_any_work(seis, flags):
    Path("model.FCStd").write_text("the model")
    status, _, messages = seis("check", "model.FCStd", *flags)
    assert (status, flags[0] in messages, Path("model.FCStd").read_text()) == (2, True, "the model")


def test_calc_prints_values_and_checks_and_ends_with_their_status(seis):
    status, out, _ = seis("calc", CASES / "rc-section--axial-cap-fails.json")
    printed = json.loads(out)
    assert (status, printed["values"]["ok"]) == (1, False)
    assert any(check["ratio"] > 1 and check["rule"] == "SW-4" for check in printed["checks"])
    assert seis("calc", CASES / "rc-section--column-transition.json")[0] == 0
    status, _, messages = seis("calc", written("bad.json", {"calculation": "rc-section", "input": {"widht_mm": 1}}))
    assert (status, "Did you mean input.width_mm" in messages) == (2, True)


def test_every_listed_calculation_has_an_example_that_runs(seis):
    names = [line.split()[0] for line in seis("calc", "--list")[1].splitlines()]
    assert "rc-section" in names
    for name in names:
        Path("example.json").write_text(seis("calc", "--example", name)[1], encoding="utf-8")
        assert json.loads(seis("calc", "example.json")[1])["values"]


def test_the_launcher_runs_the_demo_from_any_folder(tmp_path):
    ran = subprocess.run(
        [ROOT / "seis", "demo", "--out", "out"], cwd=tmp_path, capture_output=True, encoding="utf-8", check=False
    )
    assert "Verdict: " in ran.stdout, ran.stderr
    assert (tmp_path / "out" / "report.pdf").read_bytes().startswith(b"%PDF")
    results = json.loads((tmp_path / "out" / "results.json").read_text("utf-8"))
    assert results["weight_kN"] == pytest.approx(18928, rel=0.03)
    for direction in results["directions"].values():
        assert direction["base_shear_kN"] == pytest.approx(0.10 * results["weight_kN"])
    assert results["periods_s"][:3] == pytest.approx([0.4665, 0.4120, 0.3063], rel=0.05)
    # The two inner walls carry about 45 m² of each floor: 5,700 kN, against 5,100 kN by SW-56 at 200 mm.
    assert (ran.returncode, results["verdict"]) == (1, "fail")
    assert {element["object"] for element in results["elements"] if element["status"] != "pass"} == {"Wy2_1", "Wy3_1"}


def test_reports_are_written_in_the_language_and_units_asked_for(seis, saved):
    model = saved(frame(1, 1, 1))
    status, _, messages = seis("check", model, "--report", "report.docx")
    assert (status, "OUT.pdf|.html" in messages) == (2, True)
    seis("check", model, "--report", "full.html", "--summary", "short.html", "--lang", "AR", "--units", "T")
    full, short = (Path(name).read_text("utf-8") for name in ("full.html", "short.html"))
    assert all(part in page for page in (full, short) for part in ('dir="rtl"', "kg/cm²", "خلاصة النتائج"))
    assert ("جميع العناصر" in full, "جميع العناصر" in short) == (True, False)
