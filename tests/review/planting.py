"""A complete case, in which each test plants one fault."""

from copy import deepcopy

COMPLETE = {
    "report": {"number": "TR-1", "issued": "2026-03-18"},
    "applicant": {"name": "Example Devices", "address": "1 Example Way"},
    "lab": {"name": "Example Laboratory", "address": "2 Example Road", "accreditation": "Certificate 0000.01"},
    "signatories": [{"name": "Test engineer"}],
    "device": {"fcc_id": "2ABCD-GW100", "model": "GW100", "serial": "12", "received": "2026-03-02"},
    "antennas": {"whip": {"gain": "3 dBi", "source": "Data sheet"}},
    "equipment": {"analyzer": {"calibrated": "2025-09-01", "due": "2026-09-01"}},
    "uncertainty": {"conducted": "1.3 dB", "radiated": "4 dB", "field_strength": "4 dB"},
    "procedures": ["ANSI C63.26-2015"],
    "tests": [
        {
            "title": "Band 2",
            "method": "conducted",
            "rule": "24.232(c)",
            "detector": "average",
            "date": "2026-03-05",
            "equipment": ["analyzer"],
            "antenna": "whip",
            "measurements": [
                {"label": "Low", "frequency": "1850.7 MHz", "reading": "23.0 dBm"},
                {"label": "Mid", "frequency": "1880 MHz", "reading": "22.5 dBm"},
                {"label": "High", "frequency": "1909.3 MHz", "reading": "22.8 dBm"},
            ],
        }
    ],
}


def planted(changes):
    """The complete case with each dotted path set, or removed if its value is None."""
    case = deepcopy(COMPLETE)
    for path, value in changes.items():
        *parents, last = (int(part) if part.isdigit() else part for part in path.split("."))
        holder = case
        for part in parents:
            holder = holder[part]
        if value is None:
            del holder[last]
        elif isinstance(holder, list):
            holder[last : last + 1] = [deepcopy(value)]
        else:
            holder[last] = deepcopy(value)
    return case


def another_test(**keys):
    """The complete case's test with other keys."""
    test = deepcopy(COMPLETE["tests"][0]) | {"title": "Another"} | keys
    return {key: value for key, value in test.items() if value is not None}


def codes(outcome):
    return [finding["code"] for finding in outcome.json["findings"]]
