import json

import pytest

from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import overridden, parse, unparse
from seisworkbench.model.settings import Settings
from seisworkbench.model.spelling import read_json, to_number

LEAST = {"code": "syria", "site": {"zone": "2c", "soil": "sc"}, "system": {"x": "walls", "y": "walls"}}


@pytest.mark.parametrize(
    ("written", "number"),
    [
        ("٢٥", 25),
        ("۲٫۵", 2.5),
        ("2,5", 2.5),
        ("0,125", 0.125),
        ("1,250.5", 1250.5),
        ("1.250,5", 1250.5),
        (" −1e3", -1000),
    ],
)
def test_numbers_as_people_type_them(written, number):
    assert to_number(written, "key") == number


@pytest.mark.parametrize("written", ["1,250", "nan", float("inf"), "", "1_0", "25 MPa", True, [1], "1,2,3", "1e999"])
def test_what_is_not_clearly_a_number_is_refused(written):
    with pytest.raises(InputError, match="key"):
        to_number(written, "key")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1256"])
def test_files_as_people_save_them(tmp_path, encoding):
    data = {**LEAST, "objects": {"جدار الحديقة": {"role": "masonry"}}}
    path = tmp_path / "settings.json"
    path.write_bytes(json.dumps(data, ensure_ascii=False, indent=1).replace("\n", "\r\n").encode(encoding))
    assert read_json(path) == data


@pytest.mark.parametrize(
    ("text", "message"),
    [('{"a": 1,}', "line 1"), ("[]", "one JSON object"), ('{"a": 1, "a": 2}', "twice"), ("", "line")],
)
def test_bad_json_is_named(tmp_path, text, message):
    (tmp_path / "bad.json").write_text(text)
    with pytest.raises(InputError, match=message):
        read_json(tmp_path / "bad.json")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"site": {"soil": "sc"}}, r"site\.zone is missing"),
        ({"site": None}, r"site\.zone is missing"),
        ({"concrete": {"fc": 25}}, r"Did you mean concrete\.fc_MPa"),
        ({"concrete": {"fc_MPa": 250}}, r"concrete\.fc_MPa must be at most"),
        ({"concrete": 25}, "concrete must be a group"),
        ({"analysis": {"method": "spectral"}}, "Use one of: spectrum"),
        ({"objects": {"Wall": {"seismic": 2}}}, r"objects\.Wall\.seismic must be true or false"),
    ],
)
def test_a_bad_setting_is_named_with_its_mend(change, message):
    with pytest.raises(InputError, match=message):
        parse(Settings, {**LEAST, **change})


def test_letter_case_does_not_matter_and_settings_round_trip():
    settings = parse(Settings, {**LEAST, "Concrete": {"FC_mpa": "٣٠"}, "objects": {"W": {"Role": "MASONRY"}}})
    assert (settings.concrete.fc_MPa, settings.objects["W"].role) == (30, "masonry")
    assert parse(Settings, json.loads(json.dumps(unparse(settings)))) == settings


def test_a_file_overrides_the_document_key_by_key():
    stored = {**LEAST, "objects": {"W": {"role": "wall", "fc_MPa": 30}}}
    merged = parse(
        Settings, overridden(stored, {"SITE": {"Zone": "3"}, "objects": {"W": {"ROLE": "masonry"}}}, Settings)
    )
    assert (merged.site.zone, merged.site.soil) == ("3", "sc")
    assert (merged.objects["W"].role, merged.objects["W"].fc_MPa) == ("masonry", 30)
