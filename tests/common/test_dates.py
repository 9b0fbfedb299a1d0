from datetime import date

import pytest

from reportgen.common.dates import parse_date
from reportgen.common.errors import InputError


@pytest.mark.parametrize(
    "text",
    [
        *("2026-03-18", "2026/3/18", "20260318", "2026年3月18日", "2026-03-18T00:00:00Z", "2026-03-18 00:00:00"),
        *("18 March 2026", "Mar. 18th, 2026", "18-Mar-2026", "18.03.2026", "3/18/2026", "3/18/2026 9:30 AM"),
    ],
)
def test_spellings(text):
    assert parse_date(text) == date(2026, 3, 18)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("03/04/2026", "ambiguous"), ("18/03/26", "four-digit"), ("2026-02-30", "not a date"), ("soon", "not a date")],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_date(text)


def test_a_known_order_settles_an_ambiguous_date():
    assert parse_date("03/04/2026", day_first=True) == date(2026, 4, 3)
    assert parse_date("03/04/2026", day_first=False) == date(2026, 3, 4)
