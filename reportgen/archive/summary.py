"""What `list` and `show` need to know of a record, taken from its JSON."""

from collections.abc import Iterator
from pathlib import Path

from reportgen.archive.layout import RECORD, Plain
from reportgen.archive.names import Identity
from reportgen.archive.stored import DamageError, Fault, StoredRecord

# What JSON of the wrong shape raises on the way through.
WRONG_SHAPE = (AttributeError, KeyError, TypeError, ValueError)

_MPE_RULE = "1.1310"


def identity_of(plain: Plain) -> Identity:
    parts = (plain["device"]["fcc_id"], plain["report"]["number"], plain["report"]["revision"])
    return Identity(*(_text(part) for part in parts))


def read_summary(folder: Path) -> Plain:
    """The summary, or under `problem` why there is none."""
    try:
        return summary_of(StoredRecord(folder))
    except DamageError as error:
        return {"problem": error.in_short}


def summary_of(stored: StoredRecord) -> Plain:
    signed, withheld, unconfirmed = map(stored.manifest.get, ("signed", "withheld", "unconfirmed"))
    marks = {"signed": bool(signed), "complete": not withheld, "confirmed": not unconfirmed}
    try:
        return {**facts_of(stored.plain), **marks}
    except WRONG_SHAPE:
        raise DamageError(Fault("unreadable", stored.folder, RECORD, "it is not what reportgen writes")) from None


def facts_of(plain: Plain) -> Plain:
    return {
        **identity_of(plain)._asdict(),
        "verdict": str(plain["verdict"]),
        "draft": bool(plain["draft"]),
        "name": _text(plain["device"].get("name")),
        "model": _text(plain["device"].get("model")),
        "issued": _text(plain["report"].get("issued")),
        "tested": sorted({str(test["date"]) for test in plain["tests"] if test.get("date")}),
        "highest": highest_results(plain),
        "checks": _lowest_margins(plain),
        "instruments": list(_instruments(plain)),
    }


def summaries_of_tests(plain: Plain) -> list[Plain]:
    summaries = []
    for test in plain["tests"]:
        checks = [check for row in test["measurements"] for check in row["checks"]]
        summaries.append(
            {
                **{key: test[key] for key in ("title", "method", "date", "verdict")},
                "rows": len(test["measurements"]),
                "rules": list(dict.fromkeys(check["rule"] for check in checks)),
                "margin_db": min(
                    (check["margin_db"] for check in checks if check["margin_db"] is not None), default=None
                ),
            }
        )
    return summaries


def rows_of(plain: Plain) -> Iterator[Plain]:
    return (row for test in plain["tests"] for row in test["measurements"])


def highest_results(plain: Plain) -> list[Plain]:
    """The highest of each result. Densities over different bandwidths are kept apart."""
    highest: dict[tuple[str, str], float] = {}
    for row in rows_of(plain):
        for quantity, level in row["results"].items():
            key, value = (str(quantity), str(level["unit"])), float(level["value"])
            highest[key] = max(highest.get(key, value), value)
    return [{"quantity": quantity, "value": value, "unit": unit} for (quantity, unit), value in highest.items()]


def _lowest_margins(plain: Plain) -> list[list[object]]:
    """[rule, frequency in MHz, lowest margin in dB] for each rule at each frequency. Unjudged rows have no rule."""
    lowest: dict[tuple[str | None, float], float | None] = {}
    for frequency_mhz, check in _checks(plain):
        key = _text(check.get("rule")), float(frequency_mhz)
        margins = [float(margin) for margin in (check.get("margin_db"), lowest.get(key)) if margin is not None]
        lowest[key] = min(margins, default=None)
    return [[rule, frequency_mhz, margin_db] for (rule, frequency_mhz), margin_db in lowest.items()]


def _checks(plain: Plain) -> Iterator[tuple[float, Plain]]:
    for row in rows_of(plain):
        yield from ((row["frequency_mhz"], check) for check in row["checks"] or [{}])
    for transmitter in plain["exposure"]:
        checks = [{"rule": exemption["rule"]} for exemption in transmitter["exemptions"] if exemption["met"]]
        if transmitter["basis"] == "mpe":
            checks.append({"rule": _MPE_RULE, "margin_db": transmitter["margin_db"]})
        if transmitter["frequency_mhz"] is not None:
            yield from ((transmitter["frequency_mhz"], check) for check in checks or [{}])


def _instruments(plain: Plain) -> Iterator[Plain]:
    """Every instrument counts: one that no test names may still have been used, and is marked as only listed."""
    for key, instrument in plain["equipment"].items():
        tests = [test for test in plain["tests"] if key in test["equipment"]]
        # A test that names no equipment may have used any, and so may every test if none names this one.
        doubtful = [test for test in plain["tests"] if not test["equipment"] or not tests]
        yield {
            "name": _text(instrument.get("name")) or str(key),
            "model": _text(instrument.get("model")),
            "serial": _text(instrument.get("serial")),
            "use": "used" if tests else "listed",
            "dates": sorted({_text(test.get("date")) for test in (*tests, *doubtful)}, key=str),
        }


def _text(value: object) -> str | None:
    return None if value is None else str(value).strip() or None
