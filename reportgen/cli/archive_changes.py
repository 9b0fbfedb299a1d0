"""How `archive diff` and `archive recheck` print what differs."""

from collections import defaultdict
from collections.abc import Sequence

from reportgen.archive.layout import Plain
from reportgen.archive.names import Identity
from reportgen.calculation.glossary import label_of
from reportgen.cli.archive_views import decibels
from reportgen.cli.console import say, say_table
from reportgen.common.numbers import shortest
from reportgen.common.phrases import counted

_MOST_LINES = 30
_JUDGED = ("limit", "margin", "verdict")
_EXPOSURE_NAMES = {
    "frequency_mhz": "Frequency",
    "distance_cm": "Distance",
    "eirp_dbm": "EIRP",
    "density_mw_cm2": "Power density",
    "limit_mw_cm2": "Limit",
    "margin_db": "Margin",
    "verdict": "Verdict",
}


def say_comparison(comparison: Plain, every: bool) -> None:
    for side in ("old", "new"):
        names = comparison[side]
        say(f"{side.capitalize()}: {_identity(names)}, {names['verdict'].upper()}  ({names['path']})")
    if comparison["identical"]:
        say("\nNothing differs.")
        return
    most = None if every else _MOST_LINES
    _say_rises(comparison["power_rose"], most)
    _say_part("Details", ["Item", "Old", "New", ""], [_cells(change) for change in comparison["details"]], most)
    rows = comparison["rows"]
    for heading, kinds in (("Inputs", ("input", "detail")), ("Results", ("result",)), ("Limits and margins", _JUDGED)):
        _say_part(heading, ["Test", "Row", "Item", "Old", "New", "Change"], _row_lines(rows, kinds), most)
    lone = [[row["status"], row["test"], _row_name(row), _outcome(row)] for row in rows if row["status"] != "changed"]
    _say_part("Rows added or removed", ["Status", "Test", "Row", "Results"], lone, most)
    _say_part("RF exposure", ["Transmitter", "Item", "Old", "New", "Change"], _exposure_lines(comparison), most)
    _say_files(comparison["files"], most)


def _identity(names: Plain) -> Identity:
    return Identity(*(names[key] for key in Identity._fields))


def _say_part(heading: str, headers: Sequence[str], lines: list[list[str]], most: int | None) -> None:
    if lines:
        say(f"\n{heading}")
        say_table(headers, lines[:most])
        if most and len(lines) > most:
            say(f"… and {len(lines) - most:,} more: --all prints them.")


def _say_rises(rises: list[Plain], most: int | None) -> None:
    if not rises:
        say("\nNo power is higher than before.")
        return
    known = [rise["rise_db"] for rise in rises if rise["rise_db"]]
    heading = f"POWER ROSE, by up to {decibels(max(known))} dB" if known else "POWER WITH NO EARLIER VALUE"
    notes = {"row": "", "highest": "new row, against the highest before", None: "nothing to compare with"}
    lines = [
        [
            rise["test"],
            _row_name(rise),
            label_of(rise["quantity"]),
            *(_value("result", rise[side], rise["unit"]) for side in ("old", "new")),
            f"{decibels(rise['rise_db'], '+')} dB" if rise["rise_db"] else "-",
            notes[rise["against"]],
        ]
        for rise in sorted(rises, key=lambda rise: (-round(rise["rise_db"] or 0, 6), -rise["new"]))
    ]
    _say_part(heading, ["Test", "Row", "Result", "Old", "New", "Rise", ""], lines, most)


def _row_name(row: Plain) -> str:
    return ", ".join(filter(None, (row["label"], f"{shortest(row['frequency_mhz'])} MHz", *row["details"].values())))


def _outcome(row: Plain) -> str:
    side = "new" if row["status"] == "added" else "old"
    parts = []
    for change in row["changes"]:
        value = _value(change["kind"], change[side], change[f"{side}_unit"])
        if change["kind"] == "result":
            parts.append(f"{_item(change)} {value}")
        elif (change["kind"], change["name"]) == ("verdict", "row"):
            parts.append(value)
    return ", ".join(parts)


def _row_lines(rows: list[Plain], kinds: Sequence[str]) -> list[list[str]]:
    """A change that several rows of a test share is one line. A verdict that turned comes first."""
    shared: dict[tuple[bool, str, tuple[str, ...]], list[Plain]] = defaultdict(list)
    for row in rows:
        for change in row["changes"] if row["status"] == "changed" else ():
            if change["kind"] in kinds:
                shared[change["kind"] != "verdict", row["test"], tuple(_cells(change))].append(row)
    return [
        [test, _row_name(alike[0]) if len(alike) == 1 else counted(len(alike), "row"), *cells]
        for (_, test, cells), alike in sorted(shared.items(), key=lambda item: item[0][0])
    ]


def _exposure_lines(comparison: Plain) -> list[list[str]]:
    return [[item["name"], *_cells(change)] for item in comparison["exposure"] for change in item["changes"]]


def _cells(change: Plain) -> list[str]:
    kind, unit, difference = change["kind"], change["new_unit"] or "", change["change"]
    if difference is None:
        step = ""
    else:
        step = f"{decibels(difference, '+')} dB" if unit.startswith("dB") else f"{difference:+.6g} {unit}"
    return [_item(change), *(_value(kind, change[side], change[f"{side}_unit"]) for side in ("old", "new")), step]


def _item(change: Plain) -> str:
    kind, name = str(change["kind"]), str(change["name"])
    if name in _EXPOSURE_NAMES:
        return _EXPOSURE_NAMES[name]
    if kind in _JUDGED:
        return kind.capitalize() + ("" if name in ("row", "report") else f", {name}")
    return name if kind == "detail" else label_of(name)


def _value(kind: str, value: object, unit: str | None) -> str:
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, int | float):
        return str(value).upper() if kind == "verdict" else str(value)
    if kind == "input":
        return f"{value:.10g} {unit}"
    return f"{decibels(value)} {unit}" if str(unit).startswith("dB") else f"{value:.6g} {unit}"


def _say_files(files: list[Plain], most: int | None) -> None:
    if files:
        say("\nInput files")
    for file in files:
        say(f"{file['file']}: {file['status']}")
        for sign, lines in (("-", file["removed_lines"]), ("+", file["added_lines"])):
            for line in lines[:most]:
                say(f"  {sign} {line}")
            if most and len(lines) > most:
                say(f"  {sign} … and {len(lines) - most:,} more")


def say_recheck(result: Plain) -> None:
    for record in result["differing"]:
        say(f"{_identity(record) if record['report'] or record['fcc_id'] else 'A record'}  ({record['path']})")
        if record["problem"]:
            say(f"It could not be judged again: {record['problem']}")
        else:
            say(f"As archived: {record['verdict'].upper()}. Today: {record['verdict_today'].upper()}.")
            lines = _row_lines(record["rows"], _JUDGED)
            lines += [
                [row["test"], _row_name(row), "Row", "", row["status"], ""]
                for row in record["rows"]
                if row["status"] != "changed"
            ]
            lines += [["RF exposure", *line] for line in _exposure_lines(record)]
            say_table(["Test", "Row", "Item", "As archived", "Today", "Change"], lines[:_MOST_LINES])
            if len(lines) > _MOST_LINES:
                say(f"… and {len(lines) - _MOST_LINES:,} more: --json prints them.")
        say()
    number = len(result["differing"])
    outcome = f"{number:,} would differ or could not be judged" if number else "every limit and verdict stands"
    say(f"{counted(result['records'], 'record')} rechecked: {outcome}.")
