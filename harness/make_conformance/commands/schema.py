"""`make-conformance schema`: the case format, for editors."""

from make_conformance.tools.authoring import schema


def command() -> None:
    """Print a JSON Schema of case files, for editors."""
    print(schema.render(), end="")
