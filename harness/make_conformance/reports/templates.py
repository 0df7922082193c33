"""The templates in page/, each of which gives one HTML file that loads nothing else."""

from functools import cache
from typing import Any

import jinja2

from make_conformance.textio.text import one_line, printable

from .scores import percent


def fill(name: str, **values: Any) -> str:
    return _environment().get_template(name).render(values)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__, "page"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"one_line": one_line, "printable": printable, "thousands": "{:,}".format}
    environment.globals["percent"] = percent
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment
