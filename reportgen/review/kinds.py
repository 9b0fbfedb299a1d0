"""Every kind of finding. The codes are public: add to them, and never change one.

A kind blocks where the filing would be refused, or its numbers cannot be trusted, and the case itself shows so.
Where the finding is a judgement, or rests on something that the case does not state, it only advises.
"""

from typing import NamedTuple


class Kind(NamedTuple):
    blocking: bool
    why: str
    remedy: str


def _blocks(why: str, remedy: str) -> Kind:
    return Kind(True, why, remedy)


def _advises(why: str, remedy: str) -> Kind:
    return Kind(False, why, remedy)


KINDS = {
    "report-number-missing": _blocks(
        "ISO/IEC 17025 7.8.2.1 asks for an identifier that ties each page to the report.", "Add `report.number`."
    ),
    "issue-date-missing": _blocks("ISO/IEC 17025 7.8.2.1 asks for the date of issue.", "Add `report.issued`."),
    "fcc-id-missing": _blocks("The filing is made under its FCC ID, 2.1033.", "Add `device.fcc_id`."),
    "fcc-id-invalid": _blocks(
        "An FCC ID is a grantee code and a product code, 2.926; the FCC's system takes no other form.",
        "Copy the grantee code from the FCC's record, and follow it with 1 to 14 capitals, digits or hyphens.",
    ),
    "applicant-missing": _blocks(
        "2.1033 asks for the applicant's name and address.", "Add `applicant.name` and `applicant.address`."
    ),
    "lab-missing": _blocks(
        "The report must say who tested the device and where, 2.1033(b)(9).",
        "Add `lab.name`, and `lab.address` or `lab.site`.",
    ),
    "accreditation-missing": _advises(
        "Only an accredited laboratory may test for certification, 2.948(a).",
        "Add `lab.accreditation` or `lab.designation`.",
    ),
    "signatory-missing": _blocks(
        "Whoever made or supervised the tests must sign for them, 2.911(e).",
        "Add an entry with a `name` to `signatories`.",
    ),
    "model-missing": _blocks("The report must identify the device tested, 2.1033(b)(9).", "Add `device.model`."),
    "serial-missing": _advises(
        "2.1033(b)(9) asks for the sample's serial number, where it has one.", "Add `device.serial`."
    ),
    "received-date-missing": _advises(
        "ISO/IEC 17025 7.8.2.1 asks when the sample was received, where that matters.", "Add `device.received`."
    ),
    "test-date-missing": _blocks(
        "2.1033(b)(9) asks for the test date, and calibrations cannot be checked without it.",
        "Add `date` to the test.",
    ),
    "procedure-missing": _blocks(
        "2.947(b) asks that the measurement procedure be identified.",
        "Add `procedures` to the case, or `procedure` to the test.",
    ),
    "equipment-missing": _blocks(
        "2.947(d) asks for a list of the test equipment.",
        "Describe the instruments under `equipment`, and name them in the test's `equipment`.",
    ),
    "uncertainty-missing": _blocks(
        "A reviewer weighs each margin against the measurement uncertainty.",
        "Add the method's figure under `uncertainty`.",
    ),
    "antenna-source-missing": _blocks(
        "The gain goes straight into the result, so a reviewer asks where it comes from.",
        "Describe the antenna under `antennas`, with a `source` such as its data sheet, and name it in the test.",
    ),
    "calibration-missing": _advises(
        "Without both dates, nothing shows that the instrument was in calibration.",
        "Add `calibrated` and `due`, or waive this for an item that needs no calibration.",
    ),
    "calibration-expired": _blocks(
        "A reading from an instrument outside its calibration is not traceable.",
        "Give the calibration that held on the test date, or repeat the test.",
    ),
    "tested-before-received": _blocks(
        "A sample cannot be tested before it arrives.", "Correct `device.received` or the test's `date`."
    ),
    "issued-before-tested": _blocks(
        "A report cannot be issued before its last test.", "Correct `report.issued` or the test's `date`."
    ),
    "revisions-out-of-order": _blocks(
        "A revision cannot be older than the one that it replaces.", "Correct the dates, and list the oldest first."
    ),
    "too-few-channels": _advises(
        "15.31(m) asks for two frequencies where a device's range is over 1 MHz, and three where it is over 10 MHz.",
        "Measure near the bottom, the middle and the top, or waive this if the device has no more channels.",
    ),
    "limit-not-covered": _blocks(
        "2.947(g) asks for data on each requirement, or a reason why none is needed.",
        "Add the measurement, cite only the paragraph that was tested, or waive this and say where the data are.",
    ),
    "bandwidth-missing": _blocks(
        "A carrier that is wider than the RBW has more power than the reading shows.",
        "Add `bandwidth`. If the level is already integrated over the emission, leave `rbw` out.",
    ),
    "labels-differ": _advises(
        "A reading in one mode or position says nothing of another.",
        "Measure the same set-up and label both rows alike. If they are two set-ups, tell them apart in `details`.",
    ),
    "margin-below-uncertainty": _advises(
        "The result passes, but the true value could lie over the limit.",
        "Lower the level, measure it more closely, or waive this to show that it was considered.",
    ),
    "inside-far-field-bound": _advises(
        "The equations assume the far field, which starts at 2D²/λ for an antenna of size D.",
        "Measure from farther away, or waive this with the reason why the distance is sound.",
    ),
    "detector-assumed": _advises(
        "The limit is written for one detector, and a reading with another may be lower.",
        "Add `detector` to the test or the row.",
    ),
    "rule-text-outdated": _advises(
        "The limit comes from a rule text that is known to have changed since.",
        "Compare it with the current eCFR. If it differs, give the current figure as `limit`.",
    ),
    "tune-up-exceeded": _blocks(
        "The grant and the exposure figures rest on the tune-up power as the highest that any unit gives.",
        "Raise `tune_up` to what production allows, or retune the sample.",
    ),
    "tune-up-over-limit": _blocks(
        "The sample passes, but a unit at the top of its tune-up range would not.",
        "Lower the tune-up power or the antenna gain.",
    ),
    "exposure-understated": _blocks(
        "Exposure must be worked from the highest power and gain.",
        "Raise the transmitter's figures, or remove `exposure.transmitters` so that they come from the tests.",
    ),
    "exposure-transmitter-missing": _blocks(
        "The exposure statement must cover each transmitter.",
        "Add it to `exposure.transmitters`, or remove that list so that they come from the tests.",
    ),
    "exposure-near-field": _advises(
        "Closer than λ/2π, the far-field density is only an estimate of the electric and magnetic fields.",
        "Measure the fields at that distance, or waive this with the reason why the estimate is safe.",
    ),
    "conducted-radiated-disagree": _advises(
        "Output power plus antenna gain should give about the EIRP that was measured over the air.",
        "Check the antenna gain, the losses and the mode of both tests.",
    ),
    "value-implausible": _blocks(
        "A value this far from the usual is most often a wrong unit, and the verdict rests on it.",
        "Check the number and its unit, or waive this if it is right.",
    ),
    "reported-value-differs": _blocks(
        "The printed figure does not follow from its own inputs.",
        "Correct the figure or the input. `audit_tolerance` sets how close they must be.",
    ),
    "reported-value-unchecked": _advises(
        "The inputs do not give this quantity, so the printed figure was not audited.", "Add `antenna_gain`."
    ),
    "column-ignored": _advises(
        "A loss or gain that is left out of the sum changes the result.",
        "Map the column under `columns`, or waive this if the readings already include it.",
    ),
    "trace-not-selected": _blocks(
        "Only the first trace was judged, and another may be higher.", "Name the trace to judge with `select`."
    ),
    "encoding-inferred": _advises(
        "With the wrong encoding, names and signs such as µ are misread.",
        "Save the file as UTF-8, or check its text in the report.",
    ),
    "waiver-unused": _advises(
        "A waiver that is left behind would hide the finding if it came back.", "Remove the waiver."
    ),
}
