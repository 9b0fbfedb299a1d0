"""A small case to archive, and ways to look at an archive."""

import copy

from reportgen.archive.layout import INDEX

FCC_ID = "2EXMP-GW100"
PLACE = "2EXMP-GW100/TR-1/1"

# EIRP is 20 + 3 = 23 dBm and 21 + 3 = 24 dBm, against 30 dBm.
_CASE = {
    "report": {"number": "TR-1", "revision": "1", "issued": "2026-03-18"},
    "device": {"fcc_id": FCC_ID, "name": "Gateway", "model": "GW100"},
    "equipment": {"analyzer": {"name": "Analyzer", "serial": "001001"}},
    "tests": [
        {
            "title": "Band 2",
            "method": "conducted",
            "limit": {"quantity": "eirp", "value": "30 dBm", "source": "RSS-133"},
            "date": "2026-03-05",
            "equipment": ["analyzer"],
            "antenna_gain": "3 dBi",
            "measurements": [
                {"label": "Low", "frequency": "1851 MHz", "reading": "20 dBm"},
                {"label": "High", "frequency": "1909 MHz", "reading": "21 dBm"},
            ],
        }
    ],
}


def gateway(fcc_id=FCC_ID, number="TR-1", revision="1", sections=None, **test):
    """None leaves a key out."""
    case = copy.deepcopy(_CASE)
    case["report"] = _given({**case["report"], "number": number, "revision": revision})
    case["device"] = _given({**case["device"], "fcc_id": fcc_id})
    case["tests"][0] = _given({**case["tests"][0], **test})
    return {**case, **(sections or {})}


def _given(entries):
    return {key: value for key, value in entries.items() if value is not None}


def snapshot(folder, index=False):
    """Every file's bytes and time."""
    files = [path for path in folder.rglob("*") if path.is_file() and (index or path.name != INDEX)]
    return {path.relative_to(folder).as_posix(): (path.read_bytes(), path.stat().st_mtime_ns) for path in files}


def names(outcome):
    return [(entry["fcc_id"], entry["report"], entry["revision"]) for entry in outcome.json]


def faults(outcome, root):
    """What `verify --json` found, as (kind, place, file)."""
    return {
        (fault["kind"], fault["path"].removeprefix(str(root))[1:].replace("\\", "/"), fault["file"])
        for fault in outcome.json["faults"]
    }
