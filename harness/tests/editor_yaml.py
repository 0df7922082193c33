"""Validating a case file as an editor does: YAML with typed scalars, against the JSON Schema."""

from typing import ClassVar

import jsonschema
import yaml

from make_conformance.tools.authoring.schema import case_schema

_VALIDATOR = jsonschema.Draft7Validator(case_schema())


class _EditorLoader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    """Editors read YAML 1.2, which has no dates and gives `=` and `<<` no meaning."""

    yaml_implicit_resolvers: ClassVar = {
        start: [entry for entry in resolvers if entry[0].endswith(("int", "float", "bool", "null"))]
        for start, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }


def schema_errors(text):
    return [error.message for error in _VALIDATOR.iter_errors(yaml.load(text, _EditorLoader))]
