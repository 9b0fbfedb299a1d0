"""Made-up cases of any size, with the front matter of a complete one."""

import random
from pathlib import Path

import yaml

_MODEL = Path(__file__).parent.parent / "fixtures" / "wifi-access-point" / "case.yaml"


def write_case(folder: Path, tests: int, rows: int) -> Path:
    """A case of `tests` tests with `rows` rows each, the rows in CSV files."""
    folder.mkdir(parents=True)
    readings = random.Random(folder.name)
    case = yaml.safe_load(_MODEL.read_bytes())
    del case["exposure"]
    case["antennas"] = {"whip": {"gain": "2 dBi", "source": "Made up"}}
    shared = {"method": "conducted", "rule": "24.232(c)", "date": "2026-03-10", "equipment": ["meter"]}
    case["tests"] = []
    for test in range(1, tests + 1):
        lines = ["Label,Modulation,RB,Frequency (MHz),Power (dBm)"]
        for row in range(rows):
            modulation, frequency_mhz = ("QPSK", "16QAM")[row % 2], (1850.7, 1880, 1909.3)[row % 3]
            lines.append(f"Row {row},{modulation},1RB#{row % 50},{frequency_mhz},{readings.uniform(20, 24):.2f}")
        (folder / f"test{test}.csv").write_text("\n".join(lines) + "\n")
        case["tests"].append({"title": f"Mode {test}", **shared, "antenna": "whip", "measurements": f"test{test}.csv"})
    (folder / "case.yaml").write_text(yaml.safe_dump(case, sort_keys=False))
    return folder / "case.yaml"
