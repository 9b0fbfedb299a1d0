"""The case as a whole."""

from typing import Annotated

from pydantic import PrivateAttr

from reportgen.case.attachments import Exhibit, Photo
from reportgen.case.exposure import Exposure
from reportgen.case.fields import Count, Magnitude, Model, Several, Words, one_of, optional
from reportgen.case.files import InputFiles
from reportgen.case.filing import Waiver
from reportgen.case.hardware import Antenna, Device, Environment, Instrument, Uncertainty
from reportgen.case.measurements import Test
from reportgen.case.parties import Company, Lab, Report, Revision, Signatory

FORMAT = 1


class Case(Model):
    """A reportgen case. Any section may be the path of a YAML file that holds it."""

    format: Count = optional("The version of the case format.", FORMAT)
    report: Report = optional("The report's identity.", Report.model_construct())
    revisions: Several[Revision] = optional("The revision history, oldest first.", ())
    applicant: Company = optional("Who applies for the grant.", Company.model_construct())
    manufacturer: Company | None = optional("Who makes the device, if not the applicant.")
    lab: Lab = optional("The test laboratory.", Lab.model_construct())
    signatories: Several[Signatory] = optional("Who signs the report.", ())
    device: Device = optional("The device tested.", Device.model_construct())
    antennas: dict[Words, Antenna] = optional("The product's antennas, each under a name of your choice.", {})
    equipment: dict[Words, Instrument] = optional("The instruments, each under a name of your choice.", {})
    environment: Environment = optional("The conditions during the tests.", Environment.model_construct())
    uncertainty: Uncertainty = optional("Measurement uncertainty, by method.", Uncertainty.model_construct())
    decision_rule: Annotated[str, one_of("simple", "guard_band", simple_acceptance="simple")] = optional(
        "With guard_band, a result within its uncertainty of the limit is inconclusive.", "simple"
    )
    procedures: Several[Words] = optional("The standards and procedures followed.", ())
    deviations: Words | None = optional("Additions to, deviations from and exclusions from the procedures.")
    photos: Several[Photo] = optional("Photographs of the set-up and the device.", ())
    notes: Several[Words] = optional("Remarks, printed after the summary.", ())
    tests: tuple[Test, ...] = optional("The tests.", ())
    exposure: Exposure | None = optional("The RF exposure evaluation.")
    exhibits: Several[Exhibit] = optional("Your own exhibits for the review package.", ())
    audit_tolerance: Magnitude | None = optional("How far a reported value may lie from ours. The default is 0.1 dB.")
    waivers: Several[Waiver] = optional("Findings set aside, each with its reason.", ())

    _files: InputFiles = PrivateAttr()

    @property
    def files(self) -> InputFiles:
        """Every file that went into this case, the case file first."""
        return self._files
