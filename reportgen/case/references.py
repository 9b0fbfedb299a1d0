"""A lab file that a case names, with whatever the file does not say for itself."""

from collections.abc import Collection
from typing import TYPE_CHECKING, Any

from reportgen.case.fields import Context, Model, PlacedWords, Words, optional, required
from reportgen.case.files import Role
from reportgen.common.nodes import Entries

if TYPE_CHECKING:
    from reportgen.labfiles.curve import Curve


class FileReference(Model):
    file: PlacedWords = required("The file's path.")
    frequency_unit: Words | None = optional("Hz, kHz, MHz or GHz, where the file does not state it.")
    unit: Words | None = optional("The unit of its values, where the file does not state it.")
    select: Words | None = optional("The trace or column, by name or number, where the file holds several.")
    sheet: Words | None = optional("The sheet, in a workbook.")
    encoding: Words | None = optional("The code page of a text file, such as cp1252, where it cannot be told.")

    def read(self, context: Context, role: Role, wanted_units: Collection[str] = ()) -> "Curve":
        from reportgen.labfiles.reading import Given, read_curve  # numpy, which a plain case does without

        file = context.files.read(self.file, role)
        given = Given(self.frequency_unit, self.unit, self.select, self.sheet, self.encoding)
        key = ("curve", file.name, given, tuple(wanted_units))
        return context.files.once(key, lambda: read_curve(file.content, file.name, given, wanted_units))


def as_reference(node: Any) -> Any:
    """A bare path is short for `{file: path}`."""
    if not isinstance(node, str):
        return node
    origin = getattr(node, "origin", "")
    entries = Entries(origin)
    entries.put("file", node, origin)
    return entries
