import json
import subprocess
import sys

import jsonschema
import pytest
import yaml

from reportgen.case.measurements import METHODS
from tests.support import FIXTURES, one_row

LIMITED = {"frequency": "1 GHz", "antenna_gain": "0 dBi", "limit": {"quantity": "eirp", "value": "1 W"}}


@pytest.mark.parametrize("method", METHODS)
def test_a_new_case_passes_and_lacks_only_a_signatory(run, tmp_path, method):
    assert run("init", tmp_path / "new", "--method", method).code == 0
    record = run("check", tmp_path / "new/case.yaml", "--json").json
    assert (record["verdict"], record["tests"][0]["method"]) == ("pass", method)
    assert [finding["code"] for finding in record["findings"]] == ["signatory-missing"]


def test_init_never_overwrites(run, write_case):
    case = write_case("mine")
    assert run("init", case.parent).code == 2
    assert case.read_text() == "mine"


def test_an_editor_accepts_the_examples_and_marks_mistakes(run, tmp_path):
    run("init", tmp_path)
    schema = json.loads((tmp_path / "case.schema.json").read_text())
    assert schema == run("schema").json
    validator = jsonschema.Draft202012Validator(schema)
    for path in [tmp_path / "case.yaml", *FIXTURES.glob("*/case.yaml")]:
        validator.validate(json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str)))
    assert validator.is_valid(one_row(rule=15.247, channel=6, sections={"lab": "lab.yaml"}))
    assert not validator.is_valid(one_row(frequency=1880))
    assert not validator.is_valid(one_row(frequncy="1880 MHz"))


def test_every_key_has_hover_help(run):
    schema = run("schema").json
    models = [schema, *schema["$defs"].values()]
    assert not [key for model in models for key, spec in model["properties"].items() if "description" not in spec]


@pytest.mark.parametrize(
    ("case", "code", "words"),
    [
        (one_row(**LIMITED, reading="30 dBm"), 0, "0.00 dB  PASS"),
        (one_row(**LIMITED, reading="30.001 dBm"), 1, "-0.001 dB  FAIL"),
        (one_row(frequency="1 GHz", antenna_gain="0 dBi", reading="30 dBm"), 3, "INCONCLUSIVE"),
    ],
)
def test_check_prints_the_margin_and_exits_by_the_verdict(run, write_case, case, code, words):
    outcome = run("check", write_case(case))
    assert outcome.code == code
    assert words in outcome.out


def test_users_text_stays_text_in_the_terminal(run, write_case):
    assert "[red]x[/]" in run("check", write_case(one_row(**LIMITED, reading="1 dBm", label="[red]x[/]"))).out
    refusal = run("check", write_case('"\\e[2J": 1'))
    assert "\x1b" not in refusal.err
    assert r"\x1b[2J" in refusal.err


def test_check_imports_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "reportgen", "check", FIXTURES / "lte-module"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    packages = {line.rpartition("|")[2].strip().partition(".")[0] for line in imports.splitlines()}
    assert "pydantic" in packages
    assert not packages & {"weasyprint", "matplotlib", "numpy", "pikepdf", "jinja2"}
