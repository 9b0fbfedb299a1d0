"""The case file's JSON Schema, for completion and hover help in an editor."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from reportgen.case.model import Case
from reportgen.case.tables import COLUMNS_SCHEMA, EQUIPMENT_SCHEMA, MEASUREMENTS_SCHEMA

_YAML_PATH = {"type": "string", "pattern": r"\.(ya?ml|json)$"}
_TABLE_PATH = {"type": "string"}


class _ForEditors(GenerateJsonSchema):
    """Leaves out the nulls, defaults and titles, which an editor would offer as values or show as help."""

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def case_schema() -> dict[str, Any]:
    schema = Case.model_json_schema(schema_generator=_ForEditors)
    sections, test = schema["properties"], schema["$defs"]["Test"]["properties"]
    # The loader resolves paths before the models see them, so the models know nothing of these forms.
    _also_accept(sections["tests"], "items", _YAML_PATH)
    for name in sections:
        if name not in ("format", "equipment"):
            _also_accept(sections, name, _YAML_PATH)
    _also_accept(sections, "equipment", _TABLE_PATH, EQUIPMENT_SCHEMA)
    _also_accept(test, "measurements", _TABLE_PATH, MEASUREMENTS_SCHEMA)
    test["columns"] = {"description": "Which of the table's columns holds which key.", **COLUMNS_SCHEMA}
    test["sheet"] = {"description": "The workbook's sheet that holds the rows.", "type": ["string", "number"]}
    return {"$schema": _ForEditors.schema_dialect, **schema, "title": "reportgen case"}


def _also_accept(properties: dict[str, Any], key: str, *forms: dict[str, Any]) -> None:
    usual = dict(properties[key])
    described = {"description": usual.pop("description")} if "description" in usual else {}
    properties[key] = {**described, "anyOf": [usual, *forms]}
