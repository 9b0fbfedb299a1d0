import re
import unicodedata
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.archive.names import NO_REVISION, folder_name, natural_order

AWKWARD = [
    *("..", ".", "../../x", "/etc", "C:\\x", "a/b", "a\\b", "a_b", "a-b", "A-B", "a b", "A:B", "A?", "A*"),
    *("CON", "con", "NUL.TXT", "COM1", "LPT9.A", "COM¹", "A", "a", "A.", "A ", "_register", "_INDEX.SQLITE"),
    *(
        "NO-REVISION",
        NO_REVISION,
        "1+signed",
        "A@1",
        "报告一",
        "报告二",
        "Ａ",
        "ß",
        "SS",
        "X" * 300,
        "X" * 301,
        "\ud800",
    ),
]


def is_safe(name):
    is_device = re.fullmatch(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", name, re.IGNORECASE)
    return re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._~-]{0,31}", name) and not name.endswith(".") and not is_device


@pytest.mark.parametrize("name", ["2EXMP-GW100", "TR-0142", "1", "1.10", "A", "R_2"])
def test_a_usual_name_stays_as_it_is(name):
    assert folder_name(name) == name


def test_awkward_names_are_safe_and_distinct_whatever_the_letter_case():
    folders = [folder_name(name) for name in AWKWARD]
    assert all(map(is_safe, folders))
    assert len({folder.lower() for folder in [*folders, NO_REVISION]}) == len(AWKWARD) + 1


@given(st.text(min_size=1), st.text(min_size=1))
def test_two_names_share_a_folder_only_if_they_are_one_text(first, second):
    is_one_text = unicodedata.normalize("NFC", first) == unicodedata.normalize("NFC", second)
    assert is_safe(folder_name(first))
    assert (folder_name(first).lower() == folder_name(second).lower()) == is_one_text


def test_composed_and_decomposed_accents_are_one_name():
    assert folder_name("Pr\u00fcfung") == folder_name("Pru\u0308fung")
    assert folder_name("Prüfung").startswith("Prufung~")


@pytest.mark.parametrize(
    "revisions",
    [[None, "0", "1", "02", "10"], ["1", "1.2", "1.9", "1.10", "2"], ["A", "b", "Z", "AA"], ["R1", "R2", "r10"]],
)
def test_revisions_sort_as_people_count_them(revisions):
    assert all(natural_order(earlier) < natural_order(later) for earlier, later in pairwise(revisions))
