"""What changed between two JSON records, and where power rose."""

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from reportgen.archive.layout import Plain
from reportgen.archive.pairing import Pair, Row, pair_rows
from reportgen.common.errors import InputError
from reportgen.common.text import decode

_DUST = 1e-8  # the record keeps twelve digits
_SECTIONS = ("report", "applicant", "lab", "device", "equipment")
_EXPOSURE_UNITS = {
    "frequency_mhz": "MHz",
    "distance_cm": "cm",
    "eirp_dbm": "dBm",
    "density_mw_cm2": "mW/cm²",
    "limit_mw_cm2": "mW/cm²",
    "margin_db": "dB",
    "verdict": None,
}


class Value(NamedTuple):
    value: Any
    unit: str | None = None


Values = Mapping[tuple[str, str], Value]  # by kind and name
_ABSENT = Value(None)


def compare(old: Plain, new: Plain, old_files: Mapping[str, bytes], new_files: Mapping[str, bytes]) -> Plain:
    """The comparison as `diff --json` prints it."""
    pairs = pair_rows(old, new)
    parts = {
        "details": _changes(_details(old), _details(new)),
        "files": list(_file_changes(old_files, new_files)),
        "rows": _row_changes(pairs, shared_only=False),
        "exposure": compare_exposure(old, new),
    }
    return {"identical": not any(parts.values()), **parts, "power_rose": list(_rises(pairs))}


def compare_rows(old: Plain, new: Plain, *, shared_only: bool = False) -> list[Plain]:
    """With `shared_only`, an input or result that only one release writes down is no difference."""
    return _row_changes(pair_rows(old, new), shared_only)


def compare_exposure(old: Plain, new: Plain) -> list[Plain]:
    old_values, new_values = _exposure(old), _exposure(new)
    return [
        {"name": name, "status": _status(name in old_values, name in new_values), "changes": changes}
        for name in {**new_values, **old_values}
        if (changes := _changes(old_values.get(name, {}), new_values.get(name, {})))
    ]


def _status(in_old: bool, in_new: bool) -> str:
    return "changed" if in_old and in_new else "added" if in_new else "removed"


def _row_changes(pairs: list[Pair], shared_only: bool) -> list[Plain]:
    rows = []
    for old, new in pairs:
        changes = _changes(_values(old) if old else {}, _values(new) if new else {})
        if shared_only and old and new:
            changes = [change for change in changes if _is_of_substance(change)]
        if changes and (row := new or old):
            rows.append({**_names(row), "status": _status(bool(old), bool(new)), "changes": changes})
    return rows


def _is_of_substance(change: Plain) -> bool:
    is_in_both = change["old"] is not None and change["new"] is not None
    return change["kind"] in ("limit", "verdict") or (change["kind"] in ("result", "margin") and is_in_both)


def _names(row: Row) -> Plain:
    return {"test": row.test["title"], **{key: row.values[key] for key in ("label", "details", "frequency_mhz")}}


def _values(row: Row) -> Values:
    values = {
        ("detail", "test"): Value(row.title or None),
        ("detail", "method"): Value(row.test["method"]),
        ("detail", "label"): Value(row.values["label"]),
        **{("detail", f"details.{name}"): Value(text) for name, text in row.values["details"].items()},
        ("input", "frequency"): Value(row.values["frequency_mhz"], "MHz"),
    }
    for kind, key in (("input", "inputs"), ("result", "results"), ("result", "extras")):
        values |= {(kind, name): Value(level["value"], level["unit"]) for name, level in row.values[key].items()}
    for name, check in _named_checks(row.values["checks"]):
        values["limit", name] = Value(check["limit"], check["unit"])
        values["margin", name] = Value(check["margin_db"], "dB")
        if len(row.values["checks"]) > 1:  # one check may turn while a worse one holds the row's verdict
            values["verdict", name] = Value(check["verdict"])
    return {**values, ("verdict", "row"): Value(row.values["verdict"])}


def _named_checks(checks: list[Plain]) -> Iterator[tuple[str, Plain]]:
    """A paragraph may set several limits on one quantity: on the total and the density, or peak and average."""
    names = [f"{check['rule']} {check['quantity']}" for check in checks]
    seen: Counter[str] = Counter()
    for name, check in zip(names, checks, strict=True):
        if names.count(name) > 1:
            name = " ".join(filter(None, (name, check.get("detector"), check["unit"] and f"in {check['unit']}")))
        seen[name] += 1
        yield name if seen[name] == 1 else f"{name} ({seen[name]})", check


def _changes(old: Values, new: Values) -> list[Plain]:
    changes = []
    for kind, name in {**new, **old}:
        before, after = old.get((kind, name), _ABSENT), new.get((kind, name), _ABSENT)
        change = _difference(before, after)
        is_same = before == after or before.value is after.value is None
        if not is_same and (change is None or abs(change) > _DUST):
            values = {"old": before.value, "old_unit": before.unit, "new": after.value, "new_unit": after.unit}
            changes.append({"kind": kind, "name": name, **values, "change": change})
    return changes


def _difference(before: Value, after: Value) -> float | None:
    """None unless both are numbers in one unit."""
    if before.unit is None or before.unit != after.unit or before.value is None or after.value is None:
        return None
    return round(float(after.value) - float(before.value), 9)


def _details(plain: Plain) -> Values:
    values = {("verdict", "report"): Value(plain["verdict"]), ("detail", "draft"): Value(plain["draft"])}
    pending = [(name, plain.get(name)) for name in (*_SECTIONS, "decision_rule")]
    for name, value in pending:
        if isinstance(value, dict):
            pending.extend((f"{name}.{key}", inner) for key, inner in value.items())
        else:
            values["detail", name] = Value(value)
    return values


def _exposure(plain: Plain) -> dict[str, Values]:
    found: dict[str, Values] = {}
    seen: Counter[str] = Counter()
    kinds = {"limit_mw_cm2": "limit", "margin_db": "margin", "verdict": "verdict"}
    for item in plain.get("exposure") or ():
        seen[item["name"]] += 1
        name = item["name"] if seen[item["name"]] == 1 else f"{item['name']} ({seen[item['name']]})"
        found[name] = {
            **{(kinds.get(key, "result"), key): Value(item.get(key), unit) for key, unit in _EXPOSURE_UNITS.items()},
            **{("limit", way["rule"]): Value(way["threshold_mw"], "mW") for way in item.get("exemptions", ())},
        }
    for total in plain.get("exposure_sums") or ():
        values = {("result", "sum"): Value(total["sum"], ""), ("verdict", "verdict"): Value(total["verdict"])}
        found[f"sum of {' + '.join(sorted(total['names']))}"] = values
    return found


def _rises(pairs: list[Pair]) -> Iterator[Plain]:
    """Each result against its own row's. One with no such partner is held against the highest there was."""
    highest: dict[tuple[object, ...], float] = {}
    for old, _ in pairs:
        for quantity, level in _levels(old).items():
            for scope in _scopes(old):
                key = (scope, quantity, level["unit"])
                highest[key] = max(highest.get(key, level["value"]), level["value"])
    for old, new in pairs:
        before = _levels(old)
        for quantity, level in _levels(new).items():
            value, unit = level["value"], level["unit"]
            if quantity in before and before[quantity]["unit"] == unit:
                basis, reference = "row", before[quantity]["value"]
            else:
                known = (highest[key] for scope in _scopes(new) if (key := (scope, quantity, unit)) in highest)
                basis, reference = "highest", next(known, None)
            if new and (reference is None or value - reference > _DUST):
                rise_db = None if reference is None else round(value - reference, 9)
                levels = {"old": reference, "new": value, "unit": unit, "rise_db": rise_db}
                yield {**_names(new), "quantity": quantity, **levels, "against": basis if rise_db else None}


def _levels(row: Row | None) -> Plain:
    return {**row.values["results"], **row.values["extras"]} if row else {}


def _scopes(row: Row | None) -> tuple[object, ...]:
    """Nearest first. A new band is not excused by another band's higher power."""
    return ((row.title, row.kind), (row.kind, row.values["frequency_mhz"])) if row else ()


def _file_changes(old: Mapping[str, bytes], new: Mapping[str, bytes]) -> Iterator[Plain]:
    for name in sorted({*old, *new}):
        if old.get(name) != new.get(name):
            removed, added = _changed_lines(name, old[name], new[name]) if name in old and name in new else ([], [])
            status = _status(name in old, name in new)
            yield {"file": name, "status": status, "removed_lines": removed, "added_lines": added}


def _changed_lines(name: str, old: bytes, new: bytes) -> tuple[list[str], list[str]]:
    """For what no result shows, such as an antenna's type. Order is ignored, which keeps the work linear."""
    if name.lower().endswith((".yaml", ".yml", ".json")):
        with suppress(InputError):
            before, after = ([line.rstrip() for line in decode(text, name).text.splitlines()] for text in (old, new))
            return _without(before, after), _without(after, before)
    return [], []


def _without(lines: list[str], others: list[str]) -> list[str]:
    unmatched = Counter(others)
    kept = []
    for line in lines:
        unmatched[line] -= 1
        if line and unmatched[line] < 0:
            kept.append(line)
    return kept
