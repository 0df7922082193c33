"""Keeping Python from showing through.

Makefiles are bytes. They are held as ASCII strings with every other byte as a lone surrogate: such a
character is never a blank or a letter, sorts in byte order, and goes back to the system as its byte.
"""

import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    import signal
else:
    import _signal as signal  # `signal` itself imports `enum`, which would slow every start by a fifth

__all__ = ["CHAR_IS_SIGNED", "ENVIRONMENT", "decode", "encode", "from_system", "signal"]

CHAR_IS_SIGNED = not os.uname().machine.startswith(("aarch64", "armv", "ppc", "s390", "riscv"))


def decode(data: bytes) -> str:
    return data.decode("ascii", "surrogateescape")


def encode(text: str) -> bytes:
    return text.encode("ascii", "surrogateescape")


def from_system(name: str) -> str:
    """A string that Python has decoded by the locale, as its bytes."""
    return name if name.isascii() else decode(os.fsencode(name))


def _environment_as_given() -> dict[str, str]:
    environment = {decode(name): decode(value) for name, value in os.environb.items()}
    # In the C locale Python sets LC_CTYPE for itself. The kernel still has the original.
    if environment.get("LC_CTYPE") in ("C.UTF-8", "C.utf8", "UTF-8"):
        try:
            with open("/proc/self/environ", "rb") as file:
                entries = decode(file.read()).split("\0")
        except OSError:
            return environment
        del environment["LC_CTYPE"]
        environment.update(("LC_CTYPE", entry[9:]) for entry in entries if entry.startswith("LC_CTYPE="))
    return environment


ENVIRONMENT: dict[str, str] = {}


def read_environment() -> None:
    ENVIRONMENT.update(_environment_as_given())
