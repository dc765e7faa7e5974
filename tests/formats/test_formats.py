"""What an earlier release stored must open whole. The files here are never regenerated: a new format adds its own."""

import dataclasses
import json
from pathlib import Path

import pytest

from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings
from seisworkbench.output.results_json import json_text, results_data
from seisworkbench.output.stored import FORMAT, storable_classes

HERE = Path(__file__).parent


def kept(old, new):
    """Whether all that `old` holds is in `new`, which may have more keys."""
    if isinstance(old, dict):
        return all(key in new and kept(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(kept, old, new))
    return old == (pytest.approx(new) if isinstance(new, float) else new)


@pytest.mark.parametrize("number", range(1, FORMAT + 1))
def test_a_document_of_each_format_opens_with_its_settings_assignments_and_results(document, number):
    from seisworkbench.cad import store
    from seisworkbench.cad.documents import opened
    from seisworkbench.output.bars import bar_sets

    with opened(HERE / f"format-{number}.FCStd") as doc:
        settings, results = parse(Settings, store.load_settings(doc)), store.load_results(doc)
    assert settings == results.settings
    assert settings.objects["Parapet"].role == "masonry"
    expected = json.loads((HERE / f"format-{number}-results.json").read_text("utf-8"))
    assert kept(expected, json.loads(json_text(results_data(results))))
    assert bar_sets(results)


def test_no_stored_class_or_field_is_gone_and_every_new_field_has_a_default():
    released = json.loads((HERE / f"format-{FORMAT}-fields.json").read_text("utf-8"))
    for name, stored in released.items():
        fields = [field for field in dataclasses.fields(storable_classes()[name]) if field.init]
        required = {field.name for field in fields if field.default is field.default_factory is dataclasses.MISSING}
        assert required <= set(stored) <= {field.name for field in fields}, name
