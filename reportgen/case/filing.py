"""What the review and the package need beyond the measurements."""

from pydantic import field_validator

from reportgen.case.fields import Model, Words, optional, required
from reportgen.common.errors import InputError


class Waiver(Model):
    code: Words = required("The code of the finding.")
    reason: Words = required("Why it does not hold here. The package shows it.")
    test: Words | None = optional("The title of the one test that it covers. Left out, it covers the whole case.")

    @field_validator("reason")
    @classmethod
    def _refuse_empty_reason(cls, reason: str) -> str:
        if not reason:
            raise InputError.of("a waiver needs a reason", "Say why the finding does not hold here.")
        return reason
