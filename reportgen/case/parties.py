"""Who asked for the report, who made it, and how it is identified."""

from typing import Annotated

from reportgen.case.attachments import Image
from reportgen.case.fields import Day, Model, Words, one_of, optional, required


class Report(Model):
    number: Words | None = optional("The report's number, printed on every page.")
    revision: Words | None = optional("This revision.")
    issued: Day | None = optional("The date of issue.")
    title: Words | None = optional("The title on the cover.")
    paper: Annotated[str, one_of("letter", "a4")] = optional("The page size.", "letter")


class Revision(Model):
    revision: Words = required("The revision's number or letter.")
    date: Day | None = optional("When it was issued.")
    change: Words = required("What changed.")


class Company(Model):
    name: Words | None = optional("The company's name.")
    address: Words | None = optional("Its postal address.")
    contact: Words | None = optional("The person or role to ask.")
    email: Words | None = optional("Its email address.")
    phone: Words | None = optional("Its telephone number.")
    frn: Words | None = optional("Its FCC registration number.")


class Lab(Company):
    accreditation: Words | None = optional("The ISO/IEC 17025 accrediting body and certificate.")
    designation: Words | None = optional("The FCC designation number.")
    site: Words | None = optional("Where the tests were made, if not at the address.")
    logo: Image | None = optional("A PNG or JPEG file for the cover.")


class Signatory(Model):
    role: Words = optional("The heading of the signature box, such as Tested by.", "Approved by")
    name: Words | None = optional("The printed name. It is never shown as a signature.")
    title: Words | None = optional("The job title.")
