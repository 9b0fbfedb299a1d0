"""Finding records. Where a filter cannot rule a record out, the record is found."""

import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import NamedTuple

from reportgen.archive.index import summaries
from reportgen.archive.layout import Plain
from reportgen.archive.names import device_folders, folded, natural_order
from reportgen.archive.register import is_place, read_receipt, receipt_path, receipts

_SAME_FREQUENCY_MHZ = 5e-7  # half a hertz
_MARKS = ("draft", "signed", "complete", "confirmed")
_PUBLIC_KEYS = ("fcc_id", "report", "revision", "verdict", *_MARKS, "name", "model", "issued")


@dataclass(frozen=True)
class Filters:
    """All must hold. Rule, frequency and margin must hold for one and the same check."""

    fcc_id: str | None = None
    model: str | None = None
    rule: str | None = None
    frequency_mhz: tuple[float, float] | None = None
    since: date | None = None
    until: date | None = None
    verdict: str | None = None
    margin_below_db: float | None = None
    serial: str | None = None


class Found(NamedTuple):
    entries: list[Plain]  # as `list --json` prints them
    missing: list[Path]  # records that the register knows and the folders lack


def search(root: Path, filters: Filters, *, keep_index: bool = True) -> Found:
    """Matching records in the order of their revisions, and each unreadable one with its `problem`."""
    expected = receipts(root, device_folders(filters.fcc_id) if filters.fcc_id else None)
    found = summaries(root, filters.fcc_id or None, keep=keep_index)
    entries = []
    for place, summary in found.items():
        if "problem" in summary:
            summary = {**_names_in_register(root, place), **summary}
            if _could_be_device(summary.get("fcc_id"), filters.fcc_id):
                entries.append(_entry(root, place, summary))
        elif _matches(summary, filters):
            entries.append(_entry(root, place, summary))
    missing = [
        root / place
        for place in sorted(expected.keys() - found.keys())
        if _could_be_device(_names_in_register(root, place).get("fcc_id"), filters.fcc_id)
    ]
    return Found(sorted(entries, key=_order), missing)


def _names_in_register(root: Path, place: str) -> Plain:
    receipt = (is_place(place) and read_receipt(receipt_path(root, place))) or {}
    return {key: receipt[key] for key in ("fcc_id", "report", "revision") if isinstance(receipt.get(key), str)}


def _could_be_device(fcc_id: str | None, wanted: str | None) -> bool:
    return not fcc_id or not wanted or folded(fcc_id) == folded(wanted)


def _entry(root: Path, place: str, summary: Plain) -> Plain:
    checks = summary.get("checks", ())
    return {
        **{key: summary.get(key) for key in _PUBLIC_KEYS},
        "tested": summary.get("tested", []),
        "rules": list(dict.fromkeys(rule for rule, _, _ in checks if rule)),
        "margin_db": min((margin_db for _, _, margin_db in checks if margin_db is not None), default=None),
        "highest": summary.get("highest", []),
        "instruments": summary.get("instruments", []),
        "problem": summary.get("problem"),
        "path": str(root / place),
    }


def _order(entry: Plain) -> tuple[object, ...]:
    names = (folded(entry["fcc_id"] or ""), natural_order(entry["report"]), natural_order(entry["revision"]))
    return entry["problem"] is not None and not entry["report"], *names, entry["path"]


def _matches(summary: Plain, filters: Filters) -> bool:
    if filters.fcc_id and folded(summary["fcc_id"] or "") != folded(filters.fcc_id):
        return False
    if filters.model and folded(filters.model) not in folded(summary["model"] or ""):
        return False
    if filters.verdict and filters.verdict != summary["verdict"]:
        return False
    asks_of_checks = filters.rule or filters.frequency_mhz or filters.margin_below_db is not None
    if asks_of_checks and not any(_check_matches(*check, filters=filters) for check in summary["checks"]):
        return False
    if filters.serial:
        # The dates are then those on which it was used. An undated test could have been on any day.
        days = [
            day for instrument in with_serial(summary["instruments"], filters.serial) for day in instrument["dates"]
        ]
        return any(day is None or _is_within(day, filters) for day in days)
    days = [day for day in (summary["issued"], *summary["tested"]) if day]
    return not days or any(_is_within(day, filters) for day in days)


def with_serial(instruments: list[Plain], serial: str) -> list[Plain]:
    wanted = _serial_key(serial)
    return [item for item in instruments if item["serial"] and wanted in _serial_keys(item["serial"])]


def _serial_keys(serial: str) -> set[str]:
    """The whole, and each part of `SN 1001` or of `1318.6000K26/101234`."""
    return {_serial_key(part) for part in (serial, *re.split(r"[\s/,;:#()-]+", serial)) if part}


def _serial_key(serial: str) -> str:
    """Punctuation and leading zeros do not count: spreadsheets drop them."""
    return re.sub(r"[\W_]", "", folded(serial)).lstrip("0") or folded(serial)[:1]


def _is_within(day: str, filters: Filters) -> bool:
    return str(filters.since or date.min) <= day <= str(filters.until or date.max)


def _check_matches(rule: str | None, frequency_mhz: float, margin_db: float | None, *, filters: Filters) -> bool:
    if filters.rule and not _is_under(rule or "", filters.rule):
        return False
    lowest_mhz, highest_mhz = filters.frequency_mhz or (frequency_mhz, frequency_mhz)
    if not lowest_mhz - _SAME_FREQUENCY_MHZ <= frequency_mhz <= highest_mhz + _SAME_FREQUENCY_MHZ:
        return False
    return filters.margin_below_db is None or (margin_db is not None and margin_db < filters.margin_below_db)


def _is_under(rule: str, wanted: str) -> bool:
    """15.247(b)(3) lies under 15, 15.247 and 15.247(b), but not under 15.24."""
    rule, wanted = (re.sub(r"^(fcc)?(47c\.?f\.?r\.?)?(part|section)?§*", "", folded(text)) for text in (rule, wanted))
    rest = rule.removeprefix(wanted)
    return rule.startswith(wanted) and not (rest[:1].isalnum() and wanted[-1:].isalnum())
