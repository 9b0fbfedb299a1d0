"""The index, which a reviewer reads first."""

from collections.abc import Iterator, Sequence

from reportgen.calculation.glossary import label_of
from reportgen.case.attachments import EXHIBIT_TYPES
from reportgen.package.exhibits import Filed, missing_exhibits
from reportgen.package.grant import GrantLine, grant_lines
from reportgen.record.model import Record
from reportgen.report.notation import prose, span_text
from reportgen.report.options import ReportOptions
from reportgen.review.findings import Finding


def index_pdf(record: Record, exhibits: Sequence[Filed], options: ReportOptions) -> bytes:
    from reportgen.report.pdf import render_exhibit

    return render_exhibit(record, options, "Review package", "package_index.html", _content(record, exhibits))


def _content(record: Record, exhibits: Sequence[Filed]) -> dict[str, object]:
    lines = grant_lines(record.tests)
    return {
        "verdict": record.verdict.value,
        "grant_lines": [_grant_line(line) for line in lines],
        "grant_notes": list(_grant_notes(lines)),
        "exhibits": [_exhibit(exhibit) for exhibit in exhibits],
        "has_confidential": any(exhibit.confidential for exhibit in exhibits),
        "missing": missing_exhibits(exhibits, {line.part for line in lines}),
        "findings": [_finding(finding) for finding in record.findings if not finding.waiver],
        "waived": [_finding(finding) for finding in record.findings if finding.waiver],
    }


def _grant_line(line: GrantLine) -> dict[str, str]:
    return {
        "part": line.part or "none",
        "rules": ", ".join(rule or "The user’s own limit" for rule in line.rules),
        "range": span_text(line.low_mhz, line.high_mhz),
        "watts": line.power_w,
        "quantity": label_of(line.quantity),
        "designator": line.designator or (f"{line.bandwidth}···" if line.bandwidth else "not given"),
    }


def _grant_notes(lines: Sequence[GrantLine]) -> Iterator[str]:
    if any(line.bandwidth for line in lines):
        yield "A designator (47\u00a0CFR\u00a02.201, 2.202) starts with the widest bandwidth given for its line."
    if any(line.bandwidth and not line.emission_class for line in lines):
        yield "Dots stand for the three symbols of the class of emission, which the case does not give."


def _exhibit(exhibit: Filed) -> dict[str, object]:
    kind = EXHIBIT_TYPES[exhibit.type]
    return {
        "type": kind,
        "title": "" if exhibit.title == kind else exhibit.title,
        "path": exhibit.path,
        "is_confidential": exhibit.confidential,
        "sha256": exhibit.file.sha256 if exhibit.file else "",
    }


def _finding(finding: Finding) -> dict[str, str]:
    return {"code": finding.code, "origin": finding.origin, "message": prose(finding.message), "waiver": finding.waiver}
