"""Who and what: the parties, the device, its antennas, and the laboratory's means."""

from collections.abc import Iterator
from typing import NamedTuple

from reportgen.case.corrections import Cascade, Correction, Table
from reportgen.case.fields import Model
from reportgen.case.model import Case
from reportgen.case.parties import Company
from reportgen.case.usage import instruments_used
from reportgen.common.phrases import listed
from reportgen.common.units import Quantity
from reportgen.equations.working import Term
from reportgen.record.model import Record
from reportgen.report.digits import Digits
from reportgen.report.notation import NO_VALUE, Fact, facts, quantity_text, with_unit
from reportgen.report.results import METHODS

_MOST_UNNAMED_GAINS = 12


class Listing(NamedTuple):
    """A table of text. Columns that no row fills are left out."""

    heads: list[str]
    rows: list[list[str]]


class Particulars(NamedTuple):
    heading: str
    facts: list[Fact] | None = None
    listing: Listing | None = None


def plain(model: Model) -> dict[str, str]:
    """A section of the case as text alone, for templates."""
    values = {key: getattr(model, key) for key in type(model).model_fields if key not in ("node", "logo")}
    return {key: str(value or "") for key, value in values.items()}


def device_particulars(record: Record) -> list[Particulars]:
    case, device = record.case, record.case.device
    described = facts(
        ("Product", device.name),
        ("Description", device.description),
        ("FCC ID", device.fcc_id),
        ("Model", device.model),
        ("Serial number", device.serial),
        ("Hardware version", device.hardware_version),
        ("Software version", device.software_version),
        ("Power supply", device.supply),
        ("Use", device.use and device.use.capitalize()),
        ("Received", device.received),
        ("Condition", device.condition),
    )
    return _filled(
        Particulars("Sample", described),
        Particulars("Applicant", _company(case.applicant)),
        Particulars("Manufacturer", _company(case.manufacturer) if case.manufacturer else None),
        antenna_particulars(record),
    )


def antenna_particulars(record: Record) -> Particulars:
    """The antennas by name, then gains that tests give without naming one."""
    used: dict[str, dict[int, None]] = {name: {} for name in record.case.antennas}
    unnamed: dict[tuple[str, str], dict[int, None]] = {}
    for test in record.tests:
        for name, gain, loss in dict.fromkeys(
            (row.antenna, row.antenna_gain, row.feed_loss) for row in test.test.measurements
        ):
            if name:
                used[name][test.number] = None
            elif gain:
                unnamed.setdefault((correction_text(gain), correction_text(loss)), {})[test.number] = None
    rows = []
    for name, antenna in record.case.antennas.items():
        make = " ".join(filter(None, (antenna.manufacturer, antenna.model)))
        gain_text, loss_text, size = (
            correction_text(antenna.gain),
            correction_text(antenna.feed_loss),
            quantity_text(antenna.size),
        )
        rows.append(
            [
                name,
                antenna.type or "",
                make,
                size,
                gain_text,
                loss_text,
                antenna.source or "Not stated",
                _numbers(used[name]),
            ]
        )
    if len(unnamed) > _MOST_UNNAMED_GAINS:
        unnamed = {("As in the tables", ""): {number: None for tests in unnamed.values() for number in tests}}
    rows += [["Not named", "", "", "", *values, "Not stated", _numbers(tests)] for values, tests in unnamed.items()]
    heads = ["Antenna", "Type", "Model", "Size", "Gain", "Feed loss", "Source of the gain", "Tests"]
    return Particulars("Antennas", listing=_listing(heads, rows))


def laboratory_particulars(case: Case) -> list[Particulars]:
    lab, environment = case.lab, case.environment
    standing = facts(
        ("Test site", lab.site), ("Accreditation", lab.accreditation), ("FCC designation", lab.designation)
    )
    conditions = facts(
        ("Procedures", "\n".join(case.procedures)),
        ("Deviations", case.deviations),
        ("Temperature", environment.temperature),
        ("Humidity", environment.humidity),
        ("Pressure", environment.pressure),
    )
    stated = {name: getattr(case.uncertainty, method) for method, name in METHODS.items()}
    uncertainties = facts(
        *((name.partition(",")[0], f"±{quantity_text(each)}") for name, each in stated.items() if each)
    )
    return _filled(
        Particulars("Laboratory", _company(lab) + standing),
        Particulars("Procedures and environment", conditions),
        Particulars("Expanded measurement uncertainty", uncertainties + facts(("Coverage", case.uncertainty.coverage))),
        Particulars("Equipment", listing=_equipment(case)),
    )


def correction_text(value: Correction | tuple[Correction, ...] | None) -> str:
    match value:
        case tuple():
            return listed(map(correction_text, value))
        case Cascade():
            return " + ".join(map(correction_text, value.parts))
        case Table():
            return str(value)
        case Quantity():
            return with_unit(Digits().text(Term.of(value, "")), value.unit.name)
    return ""


def _company(company: Company) -> list[Fact]:
    contact = ", ".join(filter(None, (company.contact, company.email, company.phone)))
    return facts(("Name", company.name), ("Address", company.address), ("Contact", contact), ("FRN", company.frn))


def _equipment(case: Case) -> Listing | None:
    used: dict[str, dict[int, None]] = {key: {} for key in case.equipment}
    for number, test in enumerate(case.tests, 1):
        for key in instruments_used(test):
            used[key][number] = None
    rows = [
        [
            *(item.name or key, item.manufacturer or "", item.model or "", item.serial or ""),
            *(str(item.calibrated or ""), str(item.due or ""), _numbers(used[key])),
        ]
        for key, item in case.equipment.items()
    ]
    return _listing(
        ["Instrument", "Manufacturer", "Model", "Serial number", "Calibrated", "Calibration due", "Tests"], rows
    )


def _numbers(numbers: dict[int, None]) -> str:
    """Tests' numbers, with runs shortened: 1–5, 7."""

    def runs() -> Iterator[str]:
        for first in sorted(number for number in numbers if number - 1 not in numbers):
            last = first
            while last + 1 in numbers:
                last += 1
            yield str(first) if last == first else f"{first}{', ' if last == first + 1 else '–'}{last}"

    return ", ".join(runs())


def _listing(heads: list[str], rows: list[list[str]]) -> Listing | None:
    filled = [index for index in range(len(heads)) if any(row[index] for row in rows)]
    return Listing([heads[n] for n in filled], [[row[n] or NO_VALUE for n in filled] for row in rows]) if rows else None


def _filled(*all_particulars: Particulars) -> list[Particulars]:
    return [each for each in all_particulars if each.facts or each.listing]
