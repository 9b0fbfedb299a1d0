import io

import pytest
import xlsxwriter
import yaml

from reportgen.case.loading import load_case
from reportgen.common.errors import InputError

_NEEDED = {"conducted": {"antenna_gain": "2 dBi"}, "radiated": {}, "field_strength": {"distance": "3 m"}}


@pytest.fixture
def load(tmp_path):
    """Loads a test whose rows stand in a table. A key given as None is left out."""

    def load(content, method="conducted", name="t.csv", reference=None, **keys):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        test = {"method": method, **_NEEDED.get(method, {}), **keys}
        test["measurements"] = {"file": name, **reference} if reference else name
        case = {"tests": [{key: value for key, value in test.items() if value is not None}]}
        (tmp_path / "case.yaml").write_text(yaml.safe_dump(case, allow_unicode=True), encoding="utf-8")
        return load_case(tmp_path / "case.yaml").tests[0]

    return load


@pytest.fixture
def read(load):
    """The named keys of each row, as text."""

    def shown(value):
        if isinstance(value, tuple):
            return [str(part) for part in value]
        return value if value is None or isinstance(value, dict) else str(value)

    def read(content, wanted="frequency reading", **keys):
        rows = load(content, **keys).measurements
        return [tuple(shown(getattr(row, key)) for key in wanted.split()) for row in rows]

    return read


@pytest.fixture
def refused(load):
    def refused(content, **keys):
        with pytest.raises(InputError) as error:
            load(content, **keys)
        return str(error.value)

    return refused


@pytest.fixture
def workbook():
    """An xlsx file's bytes. `finish(book, sheet)` may add to the last sheet."""

    def workbook(rows=None, finish=None, **sheets):
        content = io.BytesIO()
        with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
            for name, cells in (sheets or {"Sheet1": rows}).items():
                sheet = book.add_worksheet(name)
                for number, row in enumerate(cells):
                    sheet.write_row(number, 0, row)
            if finish:
                finish(book, sheet)
        return content.getvalue()

    return workbook
