import pytest

from seisworkbench.output.languages import read_catalogue, translator
from seisworkbench.output.qt import QtCore
from tools import rule_reference, update_translations


def test_the_catalogue_keeps_translations_drops_the_obsolete_and_builds(tmp_path):
    def update(source, more=None):
        (tmp_path / "module.py").write_text(source, "utf-8")
        return update_translations.update(more, tmp_path, catalogue)

    catalogue, long = tmp_path / "ar.ts", "a < {n:.1f}\n& Ω"
    arabic = {", ": "، ", long: "أقل من {n:.1f}\n", "Old": "قديم"}
    assert update('tr(", "), tr("Old"), tr("a < " "{n:.1f}\\n& Ω", n=1)', arabic) == {}
    assert update(f'tr(", "), tr("New"), tr({long!r})') == {"New": ["module.py"]}
    del arabic["Old"]
    assert update_translations.translations(catalogue) == {**arabic, "New": ""}
    assert read_catalogue(catalogue.with_suffix(".qm").read_bytes()) == arabic
    qt = QtCore.QTranslator()
    assert qt.load(str(catalogue.with_suffix(".qm")))
    assert qt.translate("SeisWorkbench", ", ") == "، "

    with pytest.raises(SystemExit, match="lack or add"):
        update(f"tr({long!r})", {long: "أقل من {n}"})
    with pytest.raises(SystemExit, match="must be a literal"):
        update('tr(f"{x}")')


def test_the_program_speaks_what_the_catalogue_says():
    known = {source: text for source, text in update_translations.translations().items() if text}
    assert len(known) > 100
    assert {source: translator("ar")(source) for source in known} == known, "run tools/update_translations.py"
    assert all(update_translations.fields(source) == update_translations.fields(text) for source, text in known.items())


def test_every_phrase_has_its_arabic():
    known = update_translations.translations()
    missing = [source for source in update_translations.phrases() if not known.get(source)]
    assert not missing, "translate them with tools/update_translations.py --missing and --merge"


def test_the_reference_has_rules_from_tuples_and_tables_in_order():
    page = rule_reference.reference()
    assert "| SY-44 | Design spectrum | UBC-97, Figure 16-3 | parent | method |" in page
    assert page.index("| SW-2 |") < page.index("| SW-10 |")
