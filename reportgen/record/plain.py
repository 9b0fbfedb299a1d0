"""The record as plain JSON values. Its keys are public: add to them, and never change one."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from reportgen.calculation.results import Sweep
from reportgen.case.model import Case
from reportgen.case.usage import instruments_used
from reportgen.equations.working import Step, Term
from reportgen.exposure.results import Exemption, ExposureResult, LargestAntenna, SumResult, TransmitterResult
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest
from reportgen.review.findings import Finding

if TYPE_CHECKING:
    from reportgen.record.model import Record

FORMAT = 1

Plain = dict[str, Any]


def record_as_dict(record: "Record") -> Plain:
    return _record(record, [_test(test, [_measurement(row) for row in test.rows]) for test in record.tests])


def record_json_chunks(record: "Record") -> Iterator[str]:
    """`as_json(record_as_dict(record))` in pieces, so that only one row is held at a time."""
    return _chunks_around(_record(record, []), "tests", map(_test_chunks, record.tests))


def _test_chunks(test: JudgedTest) -> Iterator[str]:
    return _chunks_around(_test(test, []), "measurements", ([as_json(_measurement(row))] for row in test.rows))


def _chunks_around(plain: Plain, list_key: str, items: Iterable[Iterable[str]]) -> Iterator[str]:
    for position, (key, value) in enumerate(plain.items()):
        yield f"{',' if position else '{'}{as_json(key)}:{'[' if key == list_key else as_json(value)}"
        if key == list_key:
            for index, item in enumerate(items):
                if index:
                    yield ","
                yield from item
            yield "]"
    yield "}"


def _record(record: "Record", tests: list[Plain]) -> Plain:
    return {
        "format": FORMAT,
        "verdict": record.verdict.value,
        "draft": record.is_draft,
        **_identity(record.case),
        "decision_rule": record.case.decision_rule,
        "tests": tests,
        **_exposure(record.exposure),
        "largest_antennas": [_largest_antenna(antenna) for antenna in record.largest_antennas],
        "findings": [_finding(finding) for finding in record.findings if not finding.waiver],
        "waived": [_finding(finding) for finding in record.findings if finding.waiver],
    }


def as_json(plain: Any, indent: int | None = None) -> str:
    separators = None if indent else (",", ":")
    return json.dumps(plain, indent=indent, separators=separators, allow_nan=False, check_circular=False)


def _identity(case: Case) -> Plain:
    return {
        "report": _texts(case.report, "number", "revision", "issued"),
        "applicant": _texts(case.applicant, "name"),
        "lab": _texts(case.lab, "name"),
        "device": _texts(case.device, "fcc_id", "name", "model", "serial"),
        "equipment": {
            name: _texts(item, "name", "model", "serial", "calibrated", "due") for name, item in case.equipment.items()
        },
    }


def _texts(model: object, *keys: str) -> Plain:
    return {key: None if (value := getattr(model, key)) is None else str(value) for key in keys}


def _test(judged: JudgedTest, measurements: list[Plain]) -> Plain:
    test = judged.test
    return {
        "title": judged.title,
        **_texts(test, "method", "date"),
        "equipment": list(instruments_used(test)),
        "verdict": judged.verdict.value,
        "ignored_columns": list(test.ignored_columns),
        "measurements": measurements,
    }


def _measurement(judged: JudgedRow) -> Plain:
    calculation = judged.calculation
    reasons = (check.reason for check in judged.checks if check.verdict is judged.verdict and check.reason)
    return {
        "label": calculation.row.label,
        "details": dict(calculation.row.details),
        "frequency_mhz": calculation.frequency.value,
        "origin": calculation.row.origin,
        "verdict": judged.verdict.value,
        "reason": judged.reason or next(reasons, None),
        "inputs": {term.name: _placed(term) for term in calculation.inputs},
        "results": _levels(calculation.results),
        "extras": _levels(calculation.extras),
        "steps": steps_as_list(calculation.steps),
        "checks": [_check(check) for check in judged.checks],
        **({"trace": _trace(calculation.sweep)} if calculation.sweep else {}),
    }


def _trace(sweep: Sweep) -> Plain:
    return {"file": sweep.file, "points": sweep.points, "selection": sweep.selection, "settings": dict(sweep.settings)}


def tidy(value: float) -> float:
    """Twelve significant digits: no floating-point dust, and the same record on every processor."""
    return float(f"{value:.12g}")


def _level(term: Term) -> Plain:
    return {"value": tidy(term.value), "unit": term.unit}


def _levels(terms: Mapping[str, Term]) -> Plain:
    return {name: _level(term) for name, term in terms.items()}


def _placed(term: Term) -> Plain:
    return {"value": tidy(term.value), "unit": term.unit, "origin": term.origin}


def steps_as_list(steps: Iterable[Step]) -> list[Plain]:
    return [
        {
            "equation": step.equation.id,
            "formula": step.equation.form,
            "inputs": {symbol: _placed(term) for symbol, term in step.inputs.items()},
            "result": _level(step.result),
            **({"note": step.note} if step.note else {}),
        }
        for step in steps
    ]


def _check(check: Check) -> Plain:
    requirement, compared = check.requirement, check.limit or check.value
    return {
        "rule": requirement.rule,
        "quantity": requirement.quantity,
        "value": tidy(check.value.value) if check.value else None,
        "limit": tidy(check.limit.value) if check.limit else None,
        "unit": compared.unit if compared else None,
        "margin_db": None if check.margin_db is None else round(check.margin_db, 10) + 0.0,
        "verdict": check.verdict.value,
        "reason": check.reason or None,
        "detector": check.detector or None,
        "statement": requirement.statement,
        "text_date": requirement.text_date or None,
        "own_limit": requirement.is_own,
        "notes": [*requirement.notes, *filter(None, [requirement.caution])],
        "steps": steps_as_list(check.steps),
    }


def _number(term: Term | None) -> float | None:
    return tidy(term.value) if term else None


def _exposure(exposure: ExposureResult | None) -> Plain:
    if not exposure:
        return {"exposure": [], "exposure_sums": [], "exposure_summary": None}
    return {
        "exposure": [_transmitter(transmitter) for transmitter in exposure.transmitters],
        "exposure_sums": [_sum(total) for total in exposure.sums],
        "exposure_summary": {
            "verdict": exposure.verdict.value,
            "population": exposure.population,
            "notes": list(exposure.notes),
            "gaps": list(exposure.gaps),
        },
    }


def _transmitter(result: TransmitterResult) -> Plain:
    return {
        "name": result.name,
        "origin": result.origin,
        "frequency_mhz": _number(result.frequency),
        "distance_cm": _number(result.distance),
        "portable": result.is_portable,
        "eirp_dbm": _number(result.eirp),
        "average_eirp_mw": _number(result.average_eirp),
        "average_power_mw": _number(result.average_power),
        "density_mw_cm2": _number(result.density),
        "limit_mw_cm2": _number(result.limit),
        "ratio": _number(result.ratio),
        "margin_db": _number(result.margin),
        "compliance_distance_cm": _number(result.compliance_distance),
        "exemptions": [_exemption(exemption) for exemption in result.exemptions],
        "basis": result.basis,
        "verdict": result.verdict.value,
        "reason": result.reason,
        "notes": list(result.notes),
        "steps": steps_as_list(result.all_steps),
    }


def _exemption(exemption: Exemption) -> Plain:
    return {
        "rule": exemption.rule,
        "value_mw": _number(exemption.value),
        "threshold_mw": _number(exemption.threshold),
        "met": exemption.is_met,
        "reason": exemption.reason or None,
    }


def _sum(total: SumResult) -> Plain:
    return {
        "names": list(total.names),
        "ratios": [_number(share) for share in total.shares],
        "sum": _number(total.total),
        "assumed": total.is_assumed,
        "verdict": total.verdict.value,
        "reason": total.reason,
        "steps": steps_as_list(total.steps),
    }


def _largest_antenna(antenna: LargestAntenna) -> Plain:
    return {
        "name": antenna.name,
        "gain_dbi": antenna.gain_dbi,
        "binds": antenna.binds,
        "by_power_dbi": _number(antenna.by_power),
        "by_exposure_dbi": _number(antenna.by_exposure),
        "rule": antenna.power_rule or None,
        "notes": list(antenna.notes),
        "steps": steps_as_list(antenna.steps),
    }


def _finding(finding: Finding) -> Plain:
    return {
        "code": finding.code,
        "blocking": finding.blocks,
        "message": finding.message,
        "why": finding.why,
        "remedy": finding.remedy,
        "origin": finding.origin,
        "waiver": finding.waiver or None,
    }
