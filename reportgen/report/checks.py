"""The limit, margin and verdict columns of a table. A row has a line for each of its checks."""

from collections.abc import Callable, Mapping, Sequence

from reportgen.equations.working import Term
from reportgen.limits.verdicts import Check, JudgedRow, Requirement
from reportgen.report.columns import even_texts
from reportgen.report.digits import Digits
from reportgen.report.grid import Column
from reportgen.report.notation import NO_VALUE, label_of, prose, signed, unit_text, words
from reportgen.report.worked import margin_step


def check_columns(
    rows: Sequence[JudgedRow], digits: Sequence[Digits], letters: Mapping[Requirement, str], has_value: bool
) -> tuple[list[Column], list[str]]:
    """The columns, and the notes that they refer to by number. `has_value` says that the value is a column already."""

    def cells(text: Callable[[Check], str], unchecked: str = "") -> list[str]:
        return ["\n".join(map(text, row.checks)) if row.checks else unchecked for row in rows]

    def numbers(term_of: Callable[[Check], Term | None]) -> list[str]:
        terms = ((term_of(check), each) for row, each in zip(rows, digits, strict=True) for check in row.checks)
        texts = iter(even_texts(terms, NO_VALUE))
        return cells(lambda _: next(texts), NO_VALUE)

    checks = [check for row in rows for check in row.checks]
    units = {unit_of(check) for check in checks} - {""}
    unit = units.pop() if len(units) == 1 else ""
    kinds = {(letters[check.requirement], judged_as(check)) for check in checks}
    columns = []
    if len(kinds) > 1 or (kinds and not has_value):
        has_names = len({name for _, name in kinds}) > 1
        names = cells(lambda check: letters[check.requirement] + f"  {_short_name(check)}" * has_names)
        if len(set(letters.values())) > 1 or has_names:
            columns.append(Column("Judged by", "", names, is_numeric=False))
        if not has_value:
            columns.append(
                Column("Value" if has_names else judged_as(checks[0]), unit, numbers(lambda check: check.value))
            )
    if checks:
        is_plain = len(kinds) == 1 and has_value
        head = f"{label_of(checks[0].requirement.quantity)} limit" if is_plain else "Limit"
        columns.append(Column(head.replace(" power", ""), unit, numbers(lambda check: check.limit)))
        if units:
            columns.append(Column("Unit", "", cells(unit_of), is_numeric=False))
        columns.append(Column("Margin", "dB", numbers(margin_of)))
    verdicts = cells(lambda check: check.verdict.upper(), "INCONCLUSIVE")
    columns.append(verdict_column(verdicts))
    marks, notes = _notes(rows)
    if len({mark for cell in marks for mark in cell.split("\n")}) > 1:  # otherwise one note holds for all
        columns.append(Column("Note", "", marks))
        notes = [f"Note {number}: {note}" for number, note in enumerate(notes, 1)]
    return columns, notes


def verdict_column(cells: list[str]) -> Column:
    return Column("Verdict", "", cells, is_numeric=False, verdicts={"FAIL": "fail", "INCONCLUSIVE": "inconclusive"})


def judged_as(check: Check) -> str:
    """What the check compares: "EIRP", or "Field strength, average"."""
    name = label_of(check.requirement.quantity)
    is_density = check.limit and check.limit.unit.startswith("dBm/")
    name += " density" if is_density else ""
    return (
        f"{name}, {words(check.detector)}"
        if check.detector and check.requirement.quantity == "field_strength"
        else name
    )


def unit_of(check: Check) -> str:
    term = check.limit or check.value
    return unit_text(term.unit) if term else ""


def margin_of(check: Check) -> Term | None:
    return step.result if (step := margin_step(check)) else None


def number_text(term: Term | None, digits: Digits) -> str:
    return signed(digits.text(term)) if term else NO_VALUE


def _short_name(check: Check) -> str:
    name = judged_as(check).replace("Conducted power", "Conducted").removesuffix(" ratio")
    return name.partition(", ")[2].capitalize() or name


def _notes(rows: Sequence[JudgedRow]) -> tuple[list[str], list[str]]:
    numbers: dict[str, int] = {}

    def mark(reason: str) -> str:
        return str(numbers.setdefault(reason, len(numbers) + 1)) if reason else ""

    marks = ["\n".join(mark(check.reason) for check in row.checks) if row.checks else mark(row.reason) for row in rows]
    return marks, [prose(reason) for reason in numbers]
