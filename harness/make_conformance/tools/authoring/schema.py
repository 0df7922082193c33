"""The case format as a JSON Schema, for editors."""

import json
import re
from typing import Any

import msgspec

from make_conformance.case import RuleFile

# The loader reads every scalar as text, but an editor's parser takes `6.2`, `true` and `~` for other types.
_SAMPLES = {"number": ["1", "644"], "boolean": ["true"], "null": ["null"]}


def case_schema() -> dict[str, Any]:
    definitions = _for_editors(msgspec.json.schema(RuleFile)["$defs"])
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        **definitions.pop("RuleFile"),
        "title": "A case file of make-conformance",
        "definitions": definitions,
    }


def render() -> str:
    return json.dumps(case_schema(), indent=2) + "\n"


def _for_editors(schema: Any) -> Any:
    if isinstance(schema, list):
        return [_for_editors(item) for item in schema]
    if not isinstance(schema, dict):
        return schema
    schema = {key: _for_editors(value) for key, value in schema.items()}
    if "$ref" in schema:
        schema["$ref"] = schema["$ref"].replace("$defs", "definitions")
    if "default" in schema and schema["default"] in (None, [], {}):
        del schema["default"]
    if "anyOf" in schema:
        # None only marks a key that was left out; it cannot be written.
        choices = [choice for choice in schema.pop("anyOf") if choice != {"type": "null"}]
        return schema | (choices[0] if len(choices) == 1 else {"anyOf": choices})
    if schema.get("type") == "string":
        schema["type"] = _scalar_types(schema)
    if "pattern" in schema:
        schema["pattern"] = schema["pattern"].replace(r"\Z", "$")  # JavaScript's spelling
    return schema


def _scalar_types(schema: dict[str, Any]) -> list[str]:
    """The types that an editor may give to a text which this schema accepts."""
    pattern = schema.get("pattern", "")
    return ["string"] + [
        kind for kind, texts in _SAMPLES.items() if any(re.search(pattern, text) for text in texts)
    ]
