"""Images and documents that a case names."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import core_schema

from reportgen.case.fields import Context, Flag, Model, Read, Words, one_of, optional, required, single
from reportgen.case.files import InputFile, Role

EXHIBIT_TYPES = {
    "test_report": "Test report",
    "exposure": "RF exposure information",
    "antenna": "Antenna information",
    "setup_photos": "Test set-up photos",
    "external_photos": "External photos",
    "internal_photos": "Internal photos",
    "label": "ID label and location",
    "manual": "User manual",
    "operational_description": "Operational description",
    "block_diagram": "Block diagram",
    "schematics": "Schematics",
    "parts_list": "Parts list",
    "tune_up": "Tune-up procedure",
    "software_security": "Software security description",
    "attestation": "Attestation statements",
    "letter": "Cover letters",
    "other": "Other",
}

_EXHIBIT_TYPE = one_of(
    *EXHIBIT_TYPES,
    user_manual="manual",
    users_manual="manual",
    schematic="schematics",
    cover_letter="letter",
    letters="letter",
    id_label="label",
    rf_exposure="exposure",
    set_up_photos="setup_photos",
)


def _read_image(node: Any, context: Context) -> InputFile:
    return context.files.read(single(node), "image")


Image = Annotated[InputFile, Read(_read_image, {"type": "string"})]


@dataclass(frozen=True)
class _ItemFile:
    """Reads the file of an item that may be confidential. The item's model declares `confidential` first."""

    role: Role

    def read(self, node: Any, info: core_schema.ValidationInfo) -> InputFile:
        context: Any = info.context
        file: InputFile = context.files.read(single(node), self.role, info.data.get("confidential", True))
        return file

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return {"type": "string"}


class _Item(Model):
    confidential: Flag = optional("Keeps it, its name and its caption out of every public exhibit.", False)


class Photo(_Item):
    file: Annotated[InputFile, _ItemFile("image")] = required("A PNG or JPEG file.")
    caption: Words | None = optional("What the photo shows.")
    kind: Annotated[str, one_of("setup", "external", "internal", "label", set_up="setup")] = optional(
        "The exhibit that it belongs to.", "setup"
    )


class Exhibit(_Item):
    file: Annotated[InputFile, _ItemFile("exhibit")] = required("The file. It goes into the package only.")
    type: Annotated[str, _EXHIBIT_TYPE] = required("The kind of exhibit.")
    title: Words | None = optional("Its name in the package's index.")
