"""Design files, tables of designs and measurements, as people save them."""

import csv
import io

import pytest
from support.command_line import example_file, run

import solvers
from solvers import InputError
from solvers.core.parameters import Parameter
from solvers.families.gear import GearDesign
from solvers.reading import files
from solvers.reading.measurements import read_measurements

ENCODINGS = ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp1252"]
DESIGN = """family = "rope"  # {comment}
torque = "8,9 kN·m"
outer_pin_circle = 641.4
inner_pin_circle = 285
ropes = 12
mounting_angle = "50°"
bush_diameter = 32
rope_diameter = "7600 µm"
"""


def saved(folder, text, encoding="utf-8", name="saved.csv"):
    (folder / name).write_bytes(text.replace("\n", "\r\n").encode(encoding))
    return folder / name


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_design_file_in_any_encoding(tmp_path, encoding):
    text = DESIGN.format(comment="Größe" if encoding == "cp1252" else "муфта")
    design = solvers.check_file(saved(tmp_path, text, encoding, "rope.toml")).design
    assert (design.torque, design.mounting_angle, design.rope_diameter) == (8900, 50, 7.6)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("641.4", "641,4", "outer_pin_circle = 641,4"),
        ('"50°"', "50°", "put quotes"),
        ("ropes = 12", "ropes = 12\nropes = 10", "ropes = 10"),
        ("ropes = 12", "", "Missing: give ropes"),
        ('family = "rope"', "", "names no family"),
        ('"rope"', '"chain"', "give one of rope"),
        ("ropes = 12", "format = 3\nfuture = 1", "rope.toml has format 3"),
        ("ropes = 12", "ropes = nan", "ropes = nan"),
    ],
)
def test_a_bad_design_file_names_the_cause(tmp_path, old, new, cause):
    path = saved(tmp_path, DESIGN.format(comment="").replace(old, new), name="rope.toml")
    before, ran = path.read_bytes(), run("check", path)
    assert (ran.status, path.read_bytes()) == (2, before)
    assert cause in ran.err


def test_what_is_no_text_or_too_large_is_refused(tmp_path):
    (tmp_path / "model.toml").write_bytes(b"PK\x03\x04\x14\x00" + bytes(range(1, 256)))
    with (tmp_path / "huge.toml").open("wb") as file:
        file.truncate(files.MOST_BYTES + 1)
    for name, cause in (
        ("model.toml", "not a text file"),
        ("huge.toml", "20 MB"),
        ("none.toml", "Cannot read"),
    ):
        with pytest.raises(InputError, match=cause):
            solvers.check_file(tmp_path / name)
    assert "Cannot write" in run("check", example_file(tmp_path), "-o", tmp_path / "none" / "out.txt").err


NAMES = "family,torque,outer_pin_circle,inner_pin_circle,ropes,mounting_angle,bush_diameter,rope_diameter"
CLEAN = NAMES.replace("ropes", "ropes,rope_ends,auto_rules")
CLEAN += "\nrope,8917,641.4,285,12,swaged,2,50,32,7.6\nrope,8917,641.4,285,12,swaged,2,63.62,32,7.6\n"
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
TABLES = {
    "semicolons": GERMAN,
    "tabs": GERMAN.replace(";", "\t"),
    "quoted commas": "\n".join('"' + line.replace(";", '","') + '"' for line in GERMAN.splitlines()),
    "stated separator": "sep=;\n" + GERMAN,
    "titles and gaps": "Pump drive, stage 2;;\n\n" + GERMAN.replace("\nrope", "\n;;;\nrope") + "\n\n",
    "a row of units": GERMAN.replace("\n", "\n;[kN·m];mm;mm;-;-;-;°\n", 1).replace("8917", "8,917"),
    "units under a label": GERMAN.replace("\n", "\n# Unit;kNm;mm;mm;pcs;-;-;°\n", 1).replace("8917", "8,917"),
    "units above": ";kNm;mm;mm;pcs\n" + GERMAN.replace("8917", "8,917"),
    "the header again": GERMAN.replace("7,6\n", f"7,6\n{GERMAN.splitlines()[0]}\n# the second\n", 1),
    "pieces": GERMAN.replace("ropes", "Ropes [pcs]"),
    "headers": GERMAN.replace("torque", " Torque [kN·m] ")
    .replace("8917", "8,917")
    .replace("mounting_angle", "MOUNTING ANGLE (°)")
    .replace("bush_diameter", "BushDiameter")
    .replace("rope_diameter", "Rope diameter, µm")
    .replace("7,6", "7600"),
}


def checked(path):
    ran = run("check", path)
    return ran, [row | {"row": ""} for row in csv.DictReader(io.StringIO(ran.out))]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1251"])
@pytest.mark.parametrize("kind", TABLES)
def test_a_table_gives_the_clean_ones_result(tmp_path, kind, encoding):
    ran, rows = checked(saved(tmp_path, TABLES[kind], encoding))
    assert (ran.status, [row["verdict"] for row in rows]) == (1, ["pass", "fail"])
    assert rows == checked(saved(tmp_path, CLEAN))[1]


@pytest.mark.parametrize(
    ("cell", "cause"), [('"8,917"', "thousands separator"), ("8,917", "has no heading"), ("", "Missing")]
)
def test_one_bad_row_is_reported_by_number_and_stops_no_other(tmp_path, cell, cause):
    ran, rows = checked(saved(tmp_path, CLEAN.replace("8917", cell, 1)))
    assert (ran.status, [row["verdict"] for row in rows]) == (2, ["invalid", "fail"])
    assert ran.err.startswith("error: row 2: ")
    assert cause in ran.err


WHOLE = NAMES.replace(",", ";") + ";name\nrope;8917;640;285;12;50;32;8;Pump\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (WHOLE.replace("8917", "89.170"), "Write 89170 or 89.1700"),
        (WHOLE + WHOLE.replace("torque", "torque [kNm]"), "row 3: a second header"),
        (WHOLE + ";kNm;mm\nrope;90;640;285;12;50;32;8\n", "row 3: a second header"),
        (WHOLE.replace("Pump", '"Pump') + 'rope;90000;640;285;12;50;32;8;Mill"\n', "row 2: a quotation mark"),
        (";kNm\n" + WHOLE.replace("torque", "torque [Nm]"), "two units"),
        (WHOLE.replace("\n", "\n;kpm;mm;mm\n", 1), "'kpm' is not a known unit"),
    ],
    ids=range(6),
)
def test_a_doubtful_table_passes_nothing(tmp_path, text, cause):
    ran, rows = checked(saved(tmp_path, text))
    assert (ran.status, [row for row in rows if row["verdict"] != "invalid"]) == (2, [])
    assert cause in ran.err


@pytest.mark.parametrize(
    ("name", "encoding"), [("#2 mill", "utf-8"), ("Größe", "cp1252"), ("Млин", "cp1251")]
)
def test_a_name_is_kept_and_hides_no_design(tmp_path, name, encoding):
    text = f"name,{NAMES}\n{name},rope,90000,640,285,12,50,32,8\n"
    assert [(row["name"], row["verdict"]) for row in checked(saved(tmp_path, text, encoding))[1]] == [
        (name, "fail")
    ]


def test_a_misspelt_column_is_not_passed_over(tmp_path):
    ran, _ = checked(
        saved(tmp_path, CLEAN.replace("family,", "sped,family,").replace("\nrope,", "\n9000,rope,"))
    )
    assert (ran.status, "nearest is 'speed'" in ran.err) == (2, True)


def test_a_name_comes_back_as_text_not_as_a_formula(tmp_path):
    _, rows = checked(
        saved(tmp_path, CLEAN.replace("family,", "name,family,").replace("\nrope,", "\n=1+1,rope,"))
    )
    assert rows[0]["name"] == "'=1+1"


ERRORS = Parameter("numbers", "", "", "mm", low=-1, high=1, name="hub_errors")


@pytest.mark.parametrize("encoding", ["utf-8", *ENCODINGS])
@pytest.mark.parametrize(
    "text",
    [
        "tooth,error [µm]\n1,0\n2,12.5\n3,-4\n",
        "Pitch report;\nz = 3; m = 5\n\nTooth No.;Fp (um)\n1;0,0\n2;12,5\n\n3;-4\n",
        "TOOTH\tERROR_MM\n0\t0\n1\t0,0125\n2\t-0,004\n",
        "Hub 3 (mm)\nerror [µm]\n0\n12.5\n-4\n",
        "0 µm\n12.5 µm\n-0.004 mm\n",
        "no,sleeve [µm],hub [µm]\n1,7,0\n2,7,+12.5\n3,7,-4\n",
    ],
)
def test_measurements(tmp_path, text, encoding):
    assert read_measurements(saved(tmp_path, text, encoding), ERRORS) == (0, 0.0125, -0.004)


def test_one_file_holds_all_four_parts(tmp_path):
    path = saved(tmp_path, "hub [mm];sleeve [mm];hub driven [mm];driven sleeve [mm]\n0,1;0,2;0,3;0,4\n")
    names = ("hub_deviations", "sleeve_deviations", "hub_deviations_driven", "sleeve_deviations_driven")
    found = [read_measurements(path, GearDesign.parameter(name)) for name in names]
    assert found == [(0.1,), (0.2,), (0.3,), (0.4,)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("tooth,error\n1,0\n2,12.5\n", "could be µm or mm"),
        ("tooth,error [µm]\n1,0\n3,12.5\n", "row 3: number '3' stands where 2 should"),
        ("tooth,error [µm]\n1,0\n2,12,5\n", "row 3: more cells than headings"),
        ("tooth,error [µm]\n1,0\n2,\n3,4\n", "row 3"),
        ("error [µm]\nn/a\n4\n", "row 2"),
        ("tooth,sleeve error [µm]\n1,2\n", "no column for hub_errors"),
        ("tooth,single pitch [µm]\n1,2\n", "accumulated"),
        ("left [µm],right [µm]\n1,2\n", "several columns"),
        ("error [mm]\n12.5\n", "row 2: hub_errors = 12.5 mm: it is out of range"),
        ("error [µm]\n" + "1\n" * 1001, "at most 1000"),
    ],
    ids=lambda text: text[:30],
)
def test_doubtful_measurements_name_the_cause(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read_measurements(saved(tmp_path, text), ERRORS)
