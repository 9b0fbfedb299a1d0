"""What the review and the package need beyond the measurements."""

from reportgen.case.fields import Model, Words, required


class Waiver(Model):
    code: Words = required("The code of the finding.")
    reason: Words = required("Why it does not hold here. The package shows it.")
