import json
import random
from dataclasses import dataclass

import openpyxl
import pytest

from seisworkbench.calculations import all_calculations, calculate, find, request_data
from seisworkbench.calculations.force_tables import read_forces
from seisworkbench.calculations.force_tables.cells import sheets_of_file, sheets_of_text
from seisworkbench.calculations.force_tables.questions import Interview, Unanswered
from seisworkbench.cli import main
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key, parse, unparse
from seisworkbench.model.text import tr
from tests.support.force_tables import BEAMS, COLUMNS, PIERS, as_text

TONF = 9.80665
C1 = {"storey": "أرضي", "element": "c1"}


def read(name, table, /, **answers):
    calculation, interview = find(name, {})[0], Interview({k.replace("_", "-"): v for k, v in answers.items()})
    sheets = sheets_of_text(table) if isinstance(table, str) else sheets_of_file(table)
    rows = read_forces(sheets, calculation.input_type, "forces", interview)
    return rows, " ".join(map(str, interview.notes))


def question(name, table, **answers):
    with pytest.raises(Unanswered) as asked:
        read(name, table, **answers)
    return asked.value.question, list(asked.value.options)


def test_a_column_takes_every_station_of_its_combinations():
    (foot, head), notes = read("rc-column", as_text(COLUMNS), **C1)
    expected = {"N_kN": 200.5, "Vx_kN": 10, "Vy_kN": 4, "T_kNm": 0, "Mx_kNm": 5, "My_kNm": 15.125}
    assert (foot.pop("name"), head["name"]) == ("U1 @0", "U1 @2.75")
    assert foot == pytest.approx({name: value * TONF for name, value in expected.items()})
    assert "left out: Dead" in notes
    assert "M3 → My_kNm" in notes
    turned = read("rc-column", as_text(COLUMNS), **C1, axis_2="y")[0][0]
    assert (turned["Mx_kNm"], turned["Vy_kN"]) == (foot["My_kNm"], foot["Vx_kN"])


def test_the_storey_and_the_element_are_asked_for():
    assert question("rc-column", as_text(COLUMNS)) == ("storey", ["أرضي", "Story2", "all"])
    assert question("rc-column", as_text(COLUMNS), storey="أرضي") == ("element", ["C1", "C2", "all"])
    rows, _ = read("rc-column", as_text(COLUMNS), storey="all", element="C1")
    assert [row["name"] for row in rows] == ["أرضي U1 @0", "أرضي U1 @2.75", "Story2 U1 @0"]
    with pytest.raises(InputError, match="--element cannot be"):
        read("rc-column", as_text(COLUMNS), storey="Story2", element="C2")


def test_an_envelope_gives_every_corner():
    rows, notes = read("rc-wall", as_text(PIERS))
    assert {(row["N_kN"], row["M_kNm"], row["V_kN"]) for row in rows} == {
        (N, M, -381) for N in (900.5, 1800) for M in (3000, -4400)
    }
    assert "not concurrent" in notes
    assert "does not check these forces of the table: V3 = 4 kN, M2 = 12 kNm" in notes
    older = "Story,Pier,Load Case/Combo,Location,P,V2,M3\n,,,,kN,kN,kN-m\n"
    older += "Story1,P1,U2 Max,Bottom,-900.5,300,3000\nStory1,P1,U2 Min,Bottom,-1800,-381,-4400\n"
    assert read("rc-wall", older)[0] == rows


def test_a_beam_has_its_faces_and_the_worst_of_its_span():
    rows, notes = read("rc-beam", as_text(BEAMS))
    assert "does not change V_dead_kN, V_live_kN, V_seismic_kN, M0_kNm" in notes
    names = "M_left_kNm", "M_mid_kNm", "M_right_kNm", "V_kN"
    assert [[round(row[name], 6) for name in names] for row in rows] == [[-200, 95, 50, -140], [-200, -30, 50, -140]]


def test_a_member_that_buckles_takes_its_largest_forces_together():
    @dataclass
    class Forces:
        name: str = key(tr("Combination"))
        N_kN: float = key(tr("Axial force"))
        M_kNm: float = key(tr("Moment"))
        Mz_kNm: float = key(tr("Moment"))
        M_diagram_kNm: tuple[float, ...] = key(tr("Moment"), ())

    @dataclass
    class Member:
        forces: tuple[Forces, ...] = key(tr("Factored forces"))

    rows = read_forces(sheets_of_text(as_text(COLUMNS)), Member, "forces", Interview(C1))
    assert (200.5, 15.125, -6) in [tuple(round(r[k] / TONF, 6) for k in ("N_kN", "M_kNm", "Mz_kNm")) for r in rows]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (as_text(COLUMNS, ";", ",", "\r\n"), "cp1256"),
        (as_text(COLUMNS, "\t", ","), "utf-16"),
        (as_text(COLUMNS, "\t"), "utf-16-be"),
        (as_text(COLUMNS, newline="\n,,,\n\n"), "utf-8-sig"),
        (as_text(COLUMNS, " , ", newline="\r").upper(), "utf-8"),
        (as_text(COLUMNS, "؛", "٫").translate(str.maketrans("0456789", "٠٤٥٦٧٨٩")), "utf-8"),
        (as_text([*COLUMNS[:5], *COLUMNS[1:3], *COLUMNS[5:]]), "utf-8"),
        ("sep=;\nProject: tower, block A\n" + as_text([["", *row] for row in COLUMNS], ";"), "utf-8"),
    ],
    ids=["semicolons", "tabs", "no-mark", "empty-rows", "capitals", "arabic-digits", "pages", "titles"],
)
def test_however_it_was_saved_the_forces_are_the_same(tmp_path, text, encoding):
    (tmp_path / "t.csv").write_bytes(text.encode(encoding))
    assert read("rc-column", tmp_path / "t.csv", **C1)[0] == read("rc-column", as_text(COLUMNS), **C1)[0]


def test_a_plain_table_as_people_keep_it():
    kept = "name;N_kN;M_kNm;Remarks\n-;kN;kNm;-\nU1\0;1.250;12,5-;check this\nU2;(30);4\nTotal;1.220;8,5-\n"
    rows, notes = read("rc-wall", kept)
    assert rows == [{"name": "U1", "N_kN": 1250, "M_kNm": -12.5}, {"name": "U2", "N_kN": -30, "M_kNm": 4}]
    assert "left out: Total" in notes


def test_a_workbook_with_several_tables(tmp_path):
    book = openpyxl.Workbook()
    for rows in (COLUMNS, PIERS):
        sheet = book.create_sheet()
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(path := tmp_path / "t.xlsx")
    assert question("rc-wall", path) == ("table", ["Element Forces - Columns", "Pier Forces"])
    assert read("rc-wall", path, table="pier forces") == read("rc-wall", as_text(PIERS))
    path.write_bytes(path.read_bytes()[:900])
    with pytest.raises(InputError, match="damaged"):
        read("rc-wall", path)


@pytest.mark.parametrize(
    ("table", "asked", "answer", "N"),
    [
        ("name;N_kN;M_kNm\nU1;1,250;30", "decimal", "comma", 1.25),
        ("name;N_kN;M_kNm\nU1;1.250;30", "decimal", "comma", 1250),
        ("name;N_kN;M_kNm\nU1;1,250;30.5\nU2;7,5;1", "decimal", "point", 1250),
        ("Output Case,P,V2,M3\nU1,-100,1,2", "table-units", "kgf-cm", TONF / 10),
        ("name,N (t),M (t.m)\nU1,-100,2", "compression", "negative", 100 * TONF),
        ("P (kN),V2 (kN),M3 (kNm)\n-100,1,2", "compression", "positive", -100),
        ("Pier,Output Case,P,V2,M3\n,,kN,kN,kN-m\nP1,U1,100,1,2", "compression", "positive", 100),
        ("Output Case,Case Type,P,V2,M3\n,,kN,kN,kN-m\nEx,LinStatic,-100,1,2", "cases", "e*", 100),
    ],
)
def test_what_is_ambiguous_is_asked(table, asked, answer, N):
    assert question("rc-wall", table)[0] == asked
    assert read("rc-wall", table, **{asked: answer})[0][0]["N_kN"] == pytest.approx(N)


@pytest.mark.parametrize(
    ("name", "table", "message"),
    [
        ("rc-wall", "", "No forces were found"),
        ("rc-wall", "name,N_kN,Mu_kNm\nU1,1,2", "Did you mean M_kNm"),
        ("rc-wall", "name,N_kN,N_kN\nU1,1,2", "given twice"),
        ("rc-wall", "name,N_kN,M_kNm\nU1,1,5,2", "Row 2 does not have"),
        ("rc-wall", "name,N_kN,M_kNm\nU1,1", "Row 2 does not have"),
        ("rc-wall", "name,N_kN,M_kNm\nU1,1,", "is empty"),
        ("rc-wall", "name,N_kN,M_kNm\nU1,1,#REF!", "must be a number"),
        ("rc-wall", "name,N_kN,M_kNm\nU1,1,nan", "must be a number"),
        ("rc-wall", "name,N_kN,M (kN)\nU1,1,2", "cannot be in"),
        ("rc-wall", as_text(PIERS[:-1]), "only one of its Max and Min"),
        ("rc-wall", "Output Case,P,M3\n,kN,kN-m\nU1,-1,2", "no V2"),
        ("rc-beam", as_text(BEAMS[:5]), "three stations"),
    ],
)
def test_what_would_lose_a_force_is_refused(name, table, message):
    with pytest.raises(InputError, match=message):
        read(name, table)


def test_damage_gives_a_message_or_forces_and_nothing_else():
    chance = random.Random(5)
    for name, rows, answers in [("rc-column", COLUMNS, C1), ("rc-wall", PIERS, {}), ("rc-beam", BEAMS, {})] * 150:
        text = list(as_text(rows))
        for _ in range(3):
            at = chance.randrange(len(text))
            text[at : at + chance.choice((0, 1, 9))] = chance.choice(',;\n"\0-e.x٣ ')
        try:
            found, _ = read(name, "".join(text), **answers)
        except InputError as error:
            found = str(error)
        assert found


WITH_FORCES = [each for each in all_calculations() if each.example.get("forces")]


@pytest.mark.parametrize("calculation", WITH_FORCES, ids=lambda each: each.name)
def test_every_example_can_be_given_as_a_plain_table(calculation):
    given = parse(calculation.input_type, calculation.example)
    first = unparse(given.forces[0])
    cells = [(k, one) for k, value in first.items() for one in (value if isinstance(value, list) else [value])]
    text = as_text(list(zip(*cells, strict=True)), "\t")
    rows = read_forces(sheets_of_text(text), calculation.input_type, "forces", Interview({"decimal": "point"}))
    assert parse(type(given.forces[0]), rows[0]) == given.forces[0]


def test_the_command_line_names_the_option_and_then_uses_the_table(tmp_path, capsys):
    calculation = find("rc-column", {})[0]
    (tmp_path / "c.json").write_text(json.dumps(request_data(calculation, calculation.example)))
    (tmp_path / "t.csv").write_text(as_text(COLUMNS), encoding="utf-8")
    command = ["calc", str(tmp_path / "c.json"), "--forces", str(tmp_path / "t.csv")]
    assert main(command) == 2
    assert "Give --storey with one of: أرضي, Story2, all" in capsys.readouterr().err
    assert main([*command, "--storey", "story2"]) == 1
    printed = capsys.readouterr()
    output = json.loads(printed.out)
    assert output["forces"][0]["N_kN"] == pytest.approx(900 * TONF)
    assert output["values"] == calculate("rc-column", {**calculation.example, "forces": output["forces"]}).values
    assert "tonf" in printed.err


@pytest.mark.parametrize(("M2", "status"), [(5, 0), (400, 3)])
def test_a_large_force_that_is_not_taken_keeps_the_calculation_from_passing(tmp_path, capsys, M2, status):
    calculation = find("rc-wall", {})[0]
    designed = calculation.example | calculate("rc-wall", calculation.example).values["design"]
    (tmp_path / "w.json").write_text(json.dumps(request_data(calculation, designed)))
    row = ["Story1", "P1", "U2", "Combination", "", "Bottom", -500, 50, 1, 0, M2, 300]
    (tmp_path / "t.csv").write_text(as_text([*PIERS[:3], row]))
    assert main(["calc", str(tmp_path / "w.json"), "--forces", str(tmp_path / "t.csv")]) == status
    assert json.loads(capsys.readouterr().out)["values"]["ok"] is (status == 0)
