import json

from seisworkbench.cli import main
from tests.support.steel_frames import SETTINGS, frame


def test_suggest_names_sections_and_saves_a_copy_that_has_them(document, tmp_path, capfd):
    from seisworkbench.cad import store
    from seisworkbench.cad.build import build

    build(frame(1, beams="IPE160"), document)
    store.save_settings(document, SETTINGS)
    model, copy, results = (str(tmp_path / name) for name in ("frame.FCStd", "copy.FCStd", "results.json"))
    document.saveCopy(model)

    assert main(["suggest", model, "sb1", "--family", "hea", "--save", copy]) == 0
    mark, count, present, found, _ = next(line for line in capfd.readouterr().out.splitlines() if "SB1" in line).split()
    assert (mark, count, present, found[:3]) == ("SB1", "4", "IPE160", "HEA")
    main(["check", copy, "--json", results])
    elements = json.loads((tmp_path / "results.json").read_text("utf-8"))["elements"]
    assert {element["reinforcement"] for element in elements if element["kind"] == "beam"} == {found}
    assert main(["suggest", model, "SB9"]) == 2
    assert main(["suggest", model, "--save", model]) == 2
