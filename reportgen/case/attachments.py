"""Images and documents that a case names."""

from typing import Annotated, Any

from reportgen.case.fields import Context, Flag, Model, Read, Words, one_of, optional, required, single
from reportgen.case.files import InputFile


def _read_image(node: Any, context: Context) -> InputFile:
    return context.files.read(single(node), "image")


Image = Annotated[InputFile, Read(_read_image, {"type": "string"})]


class Photo(Model):
    file: Image = required("A PNG or JPEG file.")
    caption: Words | None = optional("What the photo shows.")
    kind: Annotated[str, one_of("setup", "external", "internal", "label", set_up="setup")] = optional(
        "The exhibit that it belongs to.", "setup"
    )
    confidential: Flag = optional("Keeps it out of every public exhibit.", False)


class Exhibit(Model):
    file: Words = required("The file.")
