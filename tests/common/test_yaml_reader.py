import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.common.errors import InputError
from reportgen.common.yaml_reader import MOST_CHARACTERS, read_yaml


def test_text_stays_as_typed_and_knows_its_line():
    document = read_yaml("rule: 27.50\nserial: 0012\nmodel: 1E5\nlabel: NO\n", "case.yaml")
    assert document == {"rule": "27.50", "serial": "0012", "model": "1E5", "label": "NO"}
    assert document["model"].origin == "case.yaml:3"


def test_a_merged_key_keeps_its_own_line_and_yields_to_a_local_one():
    merged = read_yaml("a: &shared\n  x: 1\n  y: 2\nb:\n  <<: *shared\n  y: 3\n", "f")["b"]
    assert merged == {"x": "1", "y": "3"}
    assert (merged.origin_of("x"), merged.origin_of("y")) == ("f:2", "f:6")


def test_pasted_no_break_spaces_indent_and_separate():
    assert read_yaml("a:\n\xa0\xa0-\xa0b:\xa0Example\xa0Inc.\n", "f") == {"a": [{"b": "Example\xa0Inc."}]}


LAUGHS = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        pytest.param("a: 1\nb: 2\na: 3\n", r"f:3 a: the key is repeated \(first at f:1\)", id="repeat"),
        pytest.param("a:\n\tb: 1\n", "f:2.*spaces, not tabs", id="tab"),
        pytest.param("a: 1\nb: \x07\n", "f:2.*control character", id="control"),
        pytest.param("a: !!python/object/apply:os.getcwd []\n", "tag", id="tag"),
        pytest.param("a: 1\n---\nb: 2\n", "second document", id="two documents"),
        pytest.param("a: &a [*a]\n", "no finished anchor", id="cycle"),
        pytest.param("[" * 40 + "]" * 40, "deeper than 32", id="deep"),
        pytest.param("[" * 100_000, "nesting", id="bottomless"),
        pytest.param(LAUGHS, "aliases expand", id="aliases"),
        pytest.param("#" * (MOST_CHARACTERS + 1), "longer than", id="long"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read_yaml(text, "f")


@given(st.text("ab:-[]{},&*!<|>?#'\"\\ \n\t%", max_size=40))
def test_any_text_is_read_or_refused(text):
    try:
        assert isinstance(read_yaml(text, "f"), dict | list | str | None)
    except InputError as error:
        assert error.problems[0].origin.startswith("f")
