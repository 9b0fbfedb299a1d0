"""Which sections a report or an exhibit has, in order, and what each one's template is given."""

import multiprocessing
from collections.abc import Iterator, Sequence
from string import ascii_uppercase
from typing import NamedTuple

from reportgen.common.phrases import listed
from reportgen.exposure.results import ExposureResult, LargestAntenna
from reportgen.figures.gallery import draw_all
from reportgen.limits.verdicts import Verdict, worst_verdict
from reportgen.record.model import Record
from reportgen.report import particulars, photos
from reportgen.report.antennas import antenna_section
from reportgen.report.appendices import digests, equations_used, steps_of
from reportgen.report.assets import Assets
from reportgen.report.exposure import exposure_section
from reportgen.report.notation import cited, facts
from reportgen.report.options import ReportOptions
from reportgen.report.results import section_for
from reportgen.report.summary import STATEMENTS, objections, summary_for

_EXHIBIT_TITLES = {
    "exposure": "RF exposure evaluation",
    "antennas": "Antenna information",
    "setup_photos": "Test set-up photographs",
    "device_photos": "Device photographs",
}


class Section(NamedTuple):
    """`content` is what the template shows. A test is a section under "Test results"."""

    anchor: str
    title: str
    template: str
    content: object
    number: str = ""
    verdict: str = ""
    kind: str = "chapter"  # or "test", or "appendix"


def context_for(record: Record, options: ReportOptions, assets: Assets) -> dict[str, object]:
    if options.part not in ("full", "test_report"):
        title = _EXHIBIT_TITLES[options.part]
        return exhibit_context(record, options, assets, title, list(_exhibit(record, options, assets)))
    verdict = record.verdict if options.part == "full" else worst_verdict(test.verdict for test in record.tests)
    title = record.case.report.title or "ERP and EIRP test report"
    sections = _numbered(list(_report(record, options, assets)))
    return _context(record, options, assets, title, verdict) | {"sections": sections, "is_exhibit": False}


def exhibit_context(
    record: Record, options: ReportOptions, assets: Assets, title: str, sections: Sequence[Section]
) -> dict[str, object]:
    """A small document: a head in place of the cover, and no contents."""
    verdict = record.exposure.verdict if options.part == "exposure" and record.exposure else None
    return _context(record, options, assets, title, verdict) | {"sections": sections, "is_exhibit": True}


def _report(record: Record, options: ReportOptions, assets: Assets) -> Iterator[Section]:
    case, is_full = record.case, options.part == "full"
    exposure, antennas = (record.exposure, record.largest_antennas) if is_full else (None, ())
    figures = draw_all(record, parallel=multiprocessing.parent_process() is None)
    yield Section("summary", "Summary", "summary.html", summary_for(record, exposure, assets.figure(figures.margins)))
    if device := particulars.device_particulars(record):
        yield Section("device", "Device under test", "device.html", device)
    if laboratory := particulars.laboratory_particulars(case):
        yield Section("laboratory", "Laboratory and conditions", "laboratory.html", laboratory)
    yield Section("results", "Test results", "results.html", None)
    for test in record.tests:
        content = section_for(record, test, figures.tests[test.number], options, assets)
        yield Section(
            f"test-{test.number}", test.title, "test.html", content, str(test.number), content.verdict, "test"
        )
    yield from _exposure(exposure, options, assets)
    yield from _largest_antennas(antennas, options, assets)
    if figures.corrections:
        curves = [(caption, assets.figure(svg)) for caption, svg in figures.corrections]
        yield Section("corrections", "Correction curves", "corrections.html", curves, kind="appendix")
    if is_full and (pictures := photos.photos(case, photos.SETUP | photos.DEVICE, False, assets)):
        yield Section("photos", "Photographs", "photos.html", pictures, kind="appendix")
    equations = equations_used(steps_of(record.tests, exposure, antennas))
    yield Section("equations", "Equations used", "equations.html", equations, kind="appendix")
    yield Section("inputs", "Input files and software", "inputs.html", digests(case), kind="appendix")


def _exhibit(record: Record, options: ReportOptions, assets: Assets) -> Iterator[Section]:
    if options.part == "exposure":
        yield from _exposure(record.exposure, options, assets)
        if equations := equations_used(steps_of((), record.exposure, ())):
            yield Section("equations", "Equations used", "equations.html", equations)
    elif options.part == "antennas":
        if (antennas := particulars.antenna_particulars(record)).listing:
            yield Section("device", "Antennas", "device.html", [antennas._replace(heading="")])
        yield from _largest_antennas(record.largest_antennas, options, assets)
    else:
        kinds = photos.SETUP if options.part == "setup_photos" else photos.DEVICE
        if pictures := photos.photos(record.case, kinds, options.confidential, assets):
            yield Section("photos", "Photographs", "photos.html", pictures)


def _exposure(exposure: ExposureResult | None, options: ReportOptions, assets: Assets) -> Iterator[Section]:
    if exposure:
        content = exposure_section(exposure, options.worked == "all", assets)
        yield Section("exposure", "RF exposure", "exposure.html", content, verdict=content.verdict)


def _largest_antennas(antennas: Sequence[LargestAntenna], options: ReportOptions, assets: Assets) -> Iterator[Section]:
    if antennas:
        content = antenna_section(antennas, options.worked == "all", assets)
        yield Section("largest-antenna", "Largest antenna", "largest_antenna.html", content)


def _numbered(sections: Sequence[Section]) -> list[Section]:
    numbered, chapter, letters = [], 0, iter(ascii_uppercase)
    for section in sections:
        chapter += section.kind == "chapter"
        if section.kind == "appendix":
            number = next(letters)
        else:
            number = f"{chapter}.{section.number}" if section.kind == "test" else str(chapter)
        numbered.append(section._replace(number=number))
    return numbered


def _context(
    record: Record, options: ReportOptions, assets: Assets, title: str, verdict: Verdict | None
) -> dict[str, object]:
    """Text alone: no template may reach the case's files, their paths or what is confidential."""
    case = record.case
    logo = case.lab.logo
    days = sorted({test.date for test in case.tests if test.date})
    requirements = dict.fromkeys(
        check.requirement for test in record.tests for row in test.rows for check in row.checks
    )
    parts = sorted(
        {each.rule.partition(".")[0] for each in requirements if not each.is_own and cited(each.rule) != each.rule},
        key=int,
    )
    rules = [f"47\u00a0CFR Part{'s' * (len(parts) > 1)} {listed(parts)}"] * bool(parts)
    rules += dict.fromkeys(
        "the user’s own limits" if each.is_own else each.rule
        for each in requirements
        if each.is_own or cited(each.rule) == each.rule
    )
    limits = listed(rules)
    return {
        "report": particulars.plain(case.report)
        | {
            "title": title,
            "paper": options.paper or case.report.paper,
            "verdict": verdict.value if verdict else "",
            "statement": STATEMENTS[verdict] if verdict else "",
            "is_draft": record.is_draft,
            "is_confidential": options.confidential and options.part.endswith("photos"),
            "software": f"reportgen {options.version}",
        },
        "applicant": particulars.plain(case.applicant),
        "lab": particulars.plain(case.lab) | {"logo": assets.image(logo) if logo and not logo.confidential else ""},
        "device": particulars.plain(case.device),
        "signatories": list(map(particulars.plain, case.signatories)),
        "revisions": list(map(particulars.plain, case.revisions)),
        "cover_facts": facts(
            ("Applicant", "\n".join(filter(None, (case.applicant.name, case.applicant.address)))),
            ("Model", case.device.model),
            ("Serial number", case.device.serial),
            ("Limits", limits[:1].upper() + limits[1:]),
            ("Received", case.device.received),
            ("Tested", " to ".join(dict.fromkeys(map(str, days[:1] + days[-1:])))),
            ("Issued", case.report.issued),
        ),
        "objections": list(objections(record)),
        "is_html": assets.inline,
    }
