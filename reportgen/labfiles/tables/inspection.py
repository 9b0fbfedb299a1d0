"""How a table is read, for `reportgen inspect`."""

from typing import Any

from reportgen.common.errors import InputError


def describe_table(name: str, content: bytes, sheet: str | None = None) -> dict[str, Any]:
    raise InputError.of("this is no measurement or equipment table", "Check its headings.", name)
