"""The manual's examples run, its links lead somewhere, and it names everything that is public."""

import re
import shlex
import shutil

import pytest
import typer
import yaml

import reportgen
from reportgen.cli.app import COMMANDS, app_with
from tests.support import FIXTURES, ROOT

PAGES = {page: page.read_text(encoding="utf-8") for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
MANUAL = "\n".join(PAGES.values())
FENCED = re.findall(r"^```\w*\n(.*?)^```", MANUAL, re.M | re.S)
NAMES_A_FILE = re.compile(r"\w\.(csv|tsv|xlsx?|ods|s2p|dat|txt|yaml|png|jpg|pdf)\b")


def blocks(language, pages=PAGES):
    return [
        pytest.param(block, id=f"{page.name}-{number}")
        for page in pages
        for number, block in enumerate(re.findall(rf"^```{language}\n(.*?)^```", PAGES[page], re.M | re.S), 1)
    ]


def is_whole_case(text):
    return re.search(r"^(tests|  transmitters):", text, re.M) and not NAMES_A_FILE.search(text)


@pytest.mark.parametrize("text", blocks("yaml"))
def test_yaml_examples(check, text):
    if is_whole_case(text):
        outcome = check(text)
        assert outcome.code != 2, outcome.err
    else:
        assert yaml.safe_load(text)


@pytest.mark.parametrize("source", blocks("python", [ROOT / "docs/python-api.md"]))
def test_python_examples(source, tmp_path, monkeypatch):
    shutil.copytree(FIXTURES, tmp_path / "fixtures")
    monkeypatch.chdir(tmp_path)
    assert "assert" in source
    exec(source, {})


@pytest.mark.parametrize("script", blocks("sh", [ROOT / "docs/first-report.md"]))
def test_the_first_report(run, script, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in script.splitlines():
        outcome = run(*shlex.split(line)[1:])
        assert outcome.code == 0, (line, outcome.out, outcome.err)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", PAGES[page])
    assert [target for target in targets if not (page.parent / target).exists()] == []


def options_of(command):
    own = [param.opts + param.secondary_opts for param in command.params if param.opts[0].startswith("-")]
    return own + [option for child in getattr(command, "commands", {}).values() for option in options_of(child)]


def test_every_public_name_is_in_the_manual(run):
    schema = run("schema").json
    keys = {key for model in [schema, *schema["$defs"].values()] for key in model["properties"]}
    names = {*keys, *COMMANDS, *reportgen.__all__, *reportgen.equations.__all__}
    assert sorted(name for name in names if not re.search(rf"`[^`\n]*\b{name}\b", MANUAL)) == []
    commands = typer.main.get_command(app_with(COMMANDS)).commands.values()
    options = [spellings for command in commands for spellings in options_of(command)]
    assert [spellings for spellings in options if not any(option in MANUAL for option in spellings)] == []


@pytest.mark.parametrize("line", sorted(set(re.findall(r"^reportgen (.+)$", "".join(FENCED), re.M))))
def test_a_command_shown_takes_its_options(run, line):
    words = shlex.split(line, comments=True)
    assert run(*words, "--help").code == 0, "an unknown command or option is refused before help is given"


def test_a_new_case_packages_once_someone_signs(run, tmp_path):
    run("init", tmp_path)
    with (tmp_path / "case.yaml").open("a") as case:
        case.write("signatories: [{name: Test engineer}]\n")
    assert run("package", tmp_path / "case.yaml", "-o", tmp_path / "package.zip").code == 0
