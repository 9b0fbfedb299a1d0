import json

import pytest

from reportgen import InputError, evaluate, load_case
from reportgen.common.writing import write_folder
from reportgen.proof.contents import contents_of, folder_files, load_contents
from tests.proof.samples import PLACE, TESTS, picture


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


def public(case):
    return {file.name: file.content for file in case.files.public()}


def extracted(case, folder, **choices):
    """The case as it loads from what `extract` writes, having checked that memory gives the same."""
    record = evaluate(case)
    contents = contents_of(record, **choices)
    write_folder(folder, folder_files(contents))
    for again in (load_contents(contents), load_case(folder)):
        assert list(public(again).items()) == list(public(case).items())
        assert evaluate(again).to_dict() == record.to_dict()
    return load_case(folder)


def names_in(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def test_a_plain_case_needs_no_sidecar(write, tmp_path):
    write("job/data/logo.png", picture("PNG"))
    extracted(load_case(write("job/case.yaml", "lab: {logo: data\\logo.png}\n" + TESTS)), tmp_path / "out")
    assert names_in(tmp_path / "out") == ["case.yaml", "data/logo.png"]


def test_files_outside_the_folder_keep_their_names_and_are_extracted_inside(write, tmp_path):
    write("lab.yaml", "name: Example Laboratory\nlogo: logo.png\n")
    write("logo.png", picture("PNG"))
    case = load_case(write("job/gateway.yaml", "lab: ../lab.yaml\n" + TESTS))
    assert list(public(case)) == ["gateway.yaml", "../lab.yaml", "../logo.png"]
    extracted(case, tmp_path / "far" / "out")
    assert names_in(tmp_path / "far") == [
        f"out/{name}" for name in ("case.extracted.json", "case.yaml", "moved/lab.yaml", "moved/logo.png")
    ]


def test_absolute_paths_are_replaced_and_namesakes_are_kept_apart(write, tmp_path):
    colours = {"a/x.png": "red", "b/x.png": "blue", "job/elsewhere/x.png": "green", "job/img/x.png": "white"}
    for name, colour in (colours | {"c/img/x.png": "black"}).items():
        write(name, picture("PNG", colour))
    write("c/d/lab.yaml", "logo: ../img/x.png\n")
    text = (
        f"applicant: {{name: 示例公司}}\r\nlab: '{tmp_path}/c/d/lab.yaml'\r\nphotos:\r\n"
        f"  - file: &first {tmp_path}/a/x.png\r\n  - file: >-\r\n      {tmp_path}/b/x.png\r\n"
        "  - file: elsewhere/x.png\r\n  - file: img/x.png\r\n  - file: *first\r\n" + TESTS
    )
    case = load_case(write("job/case.yaml", text))
    assert len({file.content for file in case.files if file.role == "image"}) == 5
    assert not any(str(tmp_path).encode() in name.encode() + content for name, content in public(case).items())
    assert public(case)["case.yaml"].count(b"\n") == text.count("\n")
    again = extracted(case, tmp_path / "out")
    assert [photo.file.content for photo in again.photos] == [photo.file.content for photo in case.photos]
    assert again.lab.logo.content == case.lab.logo.content


def test_an_absolute_path_in_a_file_outside_the_folder(write, tmp_path):
    write("lab.yaml", f"logo: {write('art/logo.png', picture('PNG'))}\n")
    case = load_case(write("job/case.yaml", "lab: ../lab.yaml\n" + TESTS))
    assert public(case)["../lab.yaml"] == b'logo: "elsewhere/logo.png"\n'
    extracted(case, tmp_path / "out")


def test_names_that_windows_or_a_case_blind_disk_would_confuse_are_moved(write, tmp_path):
    names = ["a.png", "A.PNG", "aux.png", "what?.png", "Case.yaml/x.png", ".git/x.png", "moved"]
    for name in names:
        write(f"job/{name}", picture("PNG"))
    if len(names_in(tmp_path / "job")) < len(names):
        pytest.skip("this disk cannot hold such names")
    case = load_case(write("job/main.yaml", f"photos: {json.dumps([{'file': name} for name in names])}\n" + TESTS))
    extracted(case, tmp_path / "out")
    written = [name.lower() for name in names_in(tmp_path / "out")]
    assert len(set(written)) == len(names) + 2
    assert not any("?" in name or "/aux" in f"/{name}" or "/." in f"/{name}" for name in written)


SECRETS = """\
photos:
  - {file: bench.jpg, caption: &both On the bench}
  # the falcon prototype
  - file: falcon.jpg  # falcon again
    caption: |
      The falcon board,
      # opened
    confidential: yes
  - {file: falcon2.jpg, caption: *both, confidential: true, kind: internal}
exhibits:
  - {file: falcon.pdf, type: schematics, title: "The falcon's
      circuit", confidential: true}
  - {file: manual.pdf, type: manual, title: "Manual #2"}
"""


@pytest.fixture
def secretive(write):
    for name, colour in (("bench.jpg", "red"), ("falcon.jpg", "blue"), ("falcon2.jpg", "green")):
        write(f"job/{name}", picture(colour=colour))
    write("job/falcon.pdf", "%PDF-circuit")
    write("job/manual.pdf", "%PDF-manual")
    return write("job/case.yaml", SECRETS + TESTS)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_nothing_of_a_confidential_item_is_public(secretive, tmp_path, encoding):
    secretive.write_text(SECRETS + TESTS, encoding=encoding)
    case = load_case(secretive)
    assert case.photos[1].caption.startswith("The falcon board")
    assert list(public(case)) == ["case.yaml", "bench.jpg"]
    text = public(case)["case.yaml"].decode(encoding)
    assert "falcon" not in text
    assert "opened" not in text
    again = extracted(case, tmp_path / "out")
    assert [photo.caption for photo in again.photos] == ["On the bench", "(withheld)", "On the bench"]
    assert [(exhibit.title, exhibit.file.absent) for exhibit in again.exhibits] == [
        ("(withheld)", True),
        ("Manual #2", True),
    ]


def test_the_archive_can_keep_everything(secretive, tmp_path):
    again = extracted(load_case(secretive), tmp_path / "out", everything=True)
    assert (tmp_path / "out/case.yaml").read_bytes() == secretive.read_bytes()
    assert [exhibit.file.content for exhibit in again.exhibits] == [b"%PDF-circuit", b"%PDF-manual"]
    assert PLACE.encode() not in (tmp_path / "out/falcon.jpg").read_bytes()


@pytest.mark.parametrize("public_name", ["falcon.jpg", "./x/../falcon.jpg", "copy.jpg"])
def test_a_confidential_file_used_in_public_is_an_error(secretive, write, public_name):
    write("job/copy.jpg", picture(colour="blue"))
    write("job/x/keep", "")
    secretive.write_text(f"lab: {{logo: {public_name}}}\n" + SECRETS + TESTS)
    with pytest.raises(InputError, match="is marked confidential in one place"):
        load_case(secretive)


def test_a_picture_filed_as_an_exhibit_loses_its_location(write):
    write("label.jpg", picture())
    case = load_case(write("case.yaml", "exhibits: {file: label.jpg, type: label}\n" + TESTS))
    assert PLACE.encode() not in case.exhibits[0].file.content


def test_rule_files_are_inputs_and_namesakes_are_kept_apart(write, tmp_path):
    write("one/own.yaml", "# one")
    write("two/own.yaml", "# two")
    write("two/notes.txt", "")
    case = load_case(write("case.yaml", TESTS), rules=[tmp_path / "one", tmp_path / "two", tmp_path / "one"])
    rules = {file.name: file.content for file in case.files if file.role == "rules"}
    assert rules == {"rules/own.yaml": b"# one", "rules/2/own.yaml": b"# two"}


@pytest.mark.parametrize(("folder", "cause"), [("nowhere", "cannot be read"), ("empty", "holds no rule file")])
def test_a_folder_without_rules_is_an_error(write, tmp_path, folder, cause):
    write("empty/notes.txt", "")
    with pytest.raises(InputError, match=cause):
        load_case(write("case.yaml", TESTS), rules=[tmp_path / folder])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"format": 2}, "newer"),
        ({"files": {"lab.yaml": "../lab.yaml"}}, "damaged"),
        ({"files": {"lab.yaml": "C:/lab.yaml"}}, "damaged"),
        ({"options": {"paper": "a3"}}, "damaged"),
        ({"rules": ["unlisted.yaml"]}, "damaged"),
        ({"case": None}, "damaged"),
    ],
)
def test_a_bad_sidecar_is_refused(write, change, cause):
    sidecar = {"format": 1, "case": "case.yaml", "files": {}, "rules": [], "absent": [], "options": {}}
    write("case.extracted.json", json.dumps(sidecar | change))
    with pytest.raises(InputError, match=cause):
        load_case(write("case.yaml", TESTS))
