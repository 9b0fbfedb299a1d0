"""How the archive's records are printed."""

from typing import TYPE_CHECKING

from reportgen.archive.layout import Plain
from reportgen.archive.search import Found, with_serial
from reportgen.calculation.glossary import label_of
from reportgen.cli.console import say, say_json, say_table, tell
from reportgen.common.phrases import counted

if TYPE_CHECKING:
    from reportgen.archive.store import Outcome, Submission
    from reportgen.archive.verifying import Verification

_MOST_RULES_SHOWN = 3


def decibels(value: float | None, sign: str = "") -> str:
    """Two decimals, or as many more as keep a small value from printing as zero."""
    if value is None:
        return "-"
    decimals = next((count for count in range(2, 10) if round(value, count)), 2)
    return f"{value:{sign}.{decimals}f}"


def addition(submission: "Submission", outcome: "Outcome") -> Plain:
    marks = {"verdict": submission.plain["verdict"], "draft": submission.plain["draft"], "signed": submission.signed}
    return {"status": outcome.status, **submission.identity._asdict(), **marks, "path": str(outcome.folder)}


def say_addition(added: Plain, submission: "Submission", as_text: bool) -> None:
    if as_text:
        opening = "Already archived, so nothing changed:" if added["status"] == "unchanged" else "Added"
        marks = ", ".join(filter(None, (added["verdict"].upper(), _marks(added))))
        beside = ", beside its earlier copy" if added["status"] == "added_beside" else ""
        say(f"{opening} {submission.identity} ({marks}){beside}")
        say(f"  {added['path']}")
    if added["status"] == "unchanged":
        return
    for reason in submission.unconfirmed:
        tell(f"warning: it is marked as unconfirmed. {reason[:1].upper()}{reason[1:]}.")
    if submission.withheld:
        tell(f"note: the {' and '.join(submission.withheld)} were not with it. Add the original case to keep them too.")


def _marks(entry: Plain) -> str:
    marks = {
        "DRAFT": entry["draft"],
        "signed": entry["signed"],
        "public inputs only": entry.get("complete") is False,
        "UNCONFIRMED": entry.get("confirmed") is False,
    }
    return ", ".join(mark for mark, holds in marks.items() if holds)


def _verdict(entry: Plain) -> str:
    return "UNREADABLE" if entry["problem"] else str(entry["verdict"]).upper()


def _names(entry: Plain, *keys: str) -> list[str]:
    return [entry[key] or "-" for key in keys]


def say_list(entries: list[Plain], serial: str | None) -> None:
    headers = ["FCC ID", "Report", "Revision", "Issued", "Model", "Verdict", "Margin (dB)", "Marks"]
    rows = [
        [
            *_names(entry, "fcc_id", "report", "revision", "issued", "model"),
            _verdict(entry),
            decibels(entry["margin_db"]),
            _marks(entry),
            "; ".join(map(_use, with_serial(entry["instruments"], serial))) if serial else _rules(entry),
        ]
        for entry in entries
    ]
    if rows:
        say_table([*headers, "Instrument" if serial else "Rules"], rows, right=[6])


def _rules(entry: Plain) -> str:
    rules = entry["rules"]
    return ", ".join(rules[:_MOST_RULES_SHOWN]) + (", …" if len(rules) > _MOST_RULES_SHOWN else "")


def _use(instrument: Plain) -> str:
    name = " ".join(filter(None, (instrument["name"], instrument["model"], instrument["serial"])))
    days = ", ".join(day or "undated" for day in instrument["dates"])
    return f"{name}: {'used' if instrument['use'] == 'used' else 'listed, so perhaps used'} {days}"


def tell_gaps(found: Found) -> bool:
    """Name what the answer may lack. True if a record that is there could not be read."""
    unreadable = [entry for entry in found.entries if entry["problem"]]
    for entry in unreadable:
        tell(f"error: {entry['path']}: {entry['problem']}")
    for folder in found.missing:
        tell(f"warning: {folder}: the whole record is missing, so it was not searched. Restore it from a backup.")
    return bool(unreadable)


def say_history(entries: list[Plain]) -> None:
    for fcc_id in dict.fromkeys(entry["fcc_id"] for entry in entries):
        own = [entry for entry in entries if entry["fcc_id"] == fcc_id]
        say("  ".join(filter(None, (fcc_id or "No FCC ID", own[-1]["name"], own[-1]["model"]))))
        say()
        headers = ["Report", "Revision", "Issued", "Added", "Verdict", "Margin (dB)", "Highest", "Marks", "Folder"]
        rows = [
            [
                *_names(entry, "report", "revision", "issued"),
                (entry["added"] or "-")[:10],
                _verdict(entry),
                decibels(entry["margin_db"]),
                _highest(entry),
                _marks(entry),
                entry["path"],
            ]
            for entry in own
        ]
        say_table(headers, rows, right=[5])
    if len(entries) == 1 and entries[0]["tests"]:
        _say_record(entries[0])


def _highest(entry: Plain) -> str:
    """The radiated total, if the record has one."""
    order = [("eirp", "dBm"), ("erp", "dBm"), ("conducted", "dBm")]
    levels = {(level["quantity"], level["unit"]): level["value"] for level in entry["highest"]}
    key = next((key for key in (*order, *levels) if key in levels), None)
    return f"{label_of(key[0])} {levels[key]:.2f} {key[1]}" if key else "-"


def _say_record(entry: Plain) -> None:
    say()
    rows = [
        [
            *_names(test, "title", "date"),
            test["rows"],
            test["verdict"].upper(),
            decibels(test["margin_db"]),
            _rules(test),
        ]
        for test in entry["tests"]
    ]
    say_table(["Test", "Date", "Rows", "Verdict", "Margin (dB)", "Rules"], rows, right=[2, 4])
    if entry["instruments"]:
        say()
    for instrument in entry["instruments"]:
        say(_use(instrument))


def say_verification(verification: "Verification", as_json: bool) -> None:
    records, faults, other_files = verification
    if as_json:
        plain_faults = [
            {"kind": fault.kind, "path": str(fault.folder), "file": fault.file or None, "message": fault.message}
            for fault in faults
        ]
        say_json({"records": records, "faults": plain_faults, "other_files": list(map(str, other_files))})
        return
    for path in other_files:
        tell(f"note: {path} belongs to no record.")
    for fault in faults:
        say(f"{fault}.")
    say(f"{counted(records, 'record')} checked: {counted(len(faults), 'fault') if faults else 'all is whole'}.")
    if not records:
        tell("warning: the folder holds no records. Check --archive.")
    if any(fault.kind == "newer" for fault in faults):
        tell("Upgrade reportgen to check the records in a newer format.")
    if any(fault.kind in ("changed", "missing") for fault in faults):
        tell("Restore what is changed or missing from a backup.")
