"""TechDraw pages with no window."""

import json

from seisworkbench.cli import main
from seisworkbench.output.drawings.shapes import Label, Sheet
from tests.support.sketches import FRAME_SETTINGS, frame


def sheets(count, width=594, height=420):
    return [Sheet(f"S-{n:02}", "Plan", width, height, 1, (Label("a<b", 50, 50, 9, 3),)) for n in range(1, count + 1)]


def of_type(doc, kind):
    return [obj for obj in doc.Objects if obj.TypeId == f"TechDraw::{kind}"]


def test_pages_are_renewed_without_duplicates_and_keep_what_the_engineer_added(document):
    from seisworkbench.cad.pages import place_sheets

    place_sheets(document, sheets(4))
    notes = [document.addObject("TechDraw::DrawViewAnnotation", "Mine") for _ in range(2)]
    for note, page in zip(notes, of_type(document, "DrawPage")[::3], strict=True):
        page.addView(note)
    place_sheets(document, sheets(2, 841, 594))
    pages = of_type(document, "DrawPage")
    assert [len(page.Views) for page in pages] == [2, 1, 1]
    assert of_type(document, "DrawViewAnnotation") == notes
    assert (len(of_type(document, "DrawViewSymbol")), len(of_type(document, "DrawSVGTemplate"))) == (2, 3)
    assert [page.Label for page in pages[:2]] == ["S-01 Plan", "S-02 Plan"]
    assert not any(page.Visibility for page in pages)
    assert pages[0].Template.Width.Value == 841


def test_drawings_and_save_together_give_a_model_with_pages_that_checks_the_same(document, tmp_path, capfd):
    from seisworkbench.cad import store
    from seisworkbench.cad.build import build
    from seisworkbench.cad.documents import opened, save_copy

    def check(model, copy):
        outputs = {"--drawings": "sheets", "--save": copy, "--json": "out.json"}
        main(["check", str(tmp_path / model), *(str(x) for k, v in outputs.items() for x in (k, tmp_path / v))])
        found = json.loads((tmp_path / "out.json").read_text("utf-8"))
        with opened(tmp_path / copy) as doc:
            symbols = [symbol.Symbol for symbol in of_type(doc, "DrawViewSymbol")]
            return found["weight_kN"], found["ignored"], len(of_type(doc, "DrawPage")), symbols

    build(frame(1, 1, 1), document)
    store.save_settings(document, FRAME_SETTINGS)
    save_copy(document, tmp_path / "a.FCStd")
    first = check("a.FCStd", "b.FCStd")
    assert first[2] == len(first[3]) == len(list(tmp_path.glob("sheets/svg/*.svg"))) > 4
    assert any("C1" in symbol and "Framing plans" in symbol for symbol in first[3])
    assert check("b.FCStd", "c.FCStd") == first
    assert main(["check", str(tmp_path / "a.FCStd"), "--drawings", str(tmp_path / "out.json")]) == 2
    assert "--drawings cannot write" in capfd.readouterr().err
