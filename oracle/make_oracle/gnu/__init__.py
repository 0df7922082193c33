"""GNU make's side of the errata. Each file has the replacements for the folder of the same name.

Only `MAKE_ORACLE_FOLLOW=gnu` loads this package, and the oracle conforms without it.
"""

import os
from collections.abc import Callable
from importlib import import_module


def replacements() -> dict[object, Callable[..., object]]:
    """For each disputed decision, the function of this package that replaces it."""
    found: dict[object, Callable[..., object]] = {}
    for file in sorted(os.listdir(os.path.dirname(__file__))):
        name, suffix = os.path.splitext(file)
        if suffix == ".py" and name[0].isalpha():
            for function in vars(import_module(f".{name}", __name__)).values():
                if hasattr(function, "replaces"):
                    found[function.replaces] = function
    return found
