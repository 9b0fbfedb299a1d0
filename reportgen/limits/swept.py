"""What a whole trace shows about a row that was taken from it."""

from dataclasses import dataclass, fields

from reportgen.calculation.results import Calculation


@dataclass(frozen=True, slots=True, eq=False)
class Swept(Calculation):
    doubt: str = ""  # why the row cannot pass, whatever other rows measure at its frequency
    is_wider_than_rbw: bool = False

    @classmethod
    def of(cls, calculation: Calculation, doubt: str, is_wider_than_rbw: bool) -> "Swept":
        own = {field.name: getattr(calculation, field.name) for field in fields(Calculation)}
        return cls(**own, doubt=doubt, is_wider_than_rbw=is_wider_than_rbw)


def doubt_of(calculation: Calculation) -> str:
    return calculation.doubt if isinstance(calculation, Swept) else ""


def is_wider_than_rbw(calculation: Calculation) -> bool:
    return isinstance(calculation, Swept) and calculation.is_wider_than_rbw
