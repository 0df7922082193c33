"""Bytes, the environment and the locale, as make was given them.

Makefiles are bytes. They are held as ASCII strings with every other byte as a lone surrogate: such a
character is never a blank or a letter, sorts in byte order, and goes back to the system as its byte.
"""

import locale
import os
import sys
from functools import cmp_to_key

_PYTHONS_OWN_LOCALES = ("C.UTF-8", "C.utf8", "UTF-8")


def decode(data: bytes) -> str:
    return data.decode("ascii", "surrogateescape")


def encode(text: str) -> bytes:
    return text.encode("ascii", "surrogateescape")


def from_system(name: str) -> str:
    """A string that Python has decoded by the locale, as its bytes."""
    return name if name.isascii() else decode(os.fsencode(name))


def char_is_signed() -> bool:
    return not os.uname().machine.startswith(("aarch64", "armv", "ppc", "s390", "riscv"))


def host_triplet() -> str:
    system = os.uname()
    vendor = "pc" if system.machine == "x86_64" else "unknown"
    return f"{system.machine}-{vendor}-{'linux-gnu' if system.sysname == 'Linux' else system.sysname.lower()}"


def adopt_environment() -> dict[str, str]:
    """The environment as it was given. Its locale is put in force."""
    # In the C locale Python turns to UTF-8, and sets LC_CTYPE for itself.
    is_coerced = sys.flags.utf8_mode and not os.environ.get("LC_ALL")
    if is_coerced and os.environ.get("LC_CTYPE") in _PYTHONS_OWN_LOCALES:
        del os.environ["LC_CTYPE"]
        os.environb.update(_original_entry(b"LC_CTYPE"))
    try:
        locale.setlocale(locale.LC_ALL, "")
    except locale.Error:
        locale.setlocale(locale.LC_ALL, "C")
    return {decode(name): decode(value) for name, value in os.environb.items()}


def _original_entry(wanted: bytes) -> dict[bytes, bytes]:
    """Only Linux remembers it. Elsewhere the entry counts as never given, which means the same locale."""
    try:
        with open("/proc/self/environ", "rb") as file:
            entries = [entry.partition(b"=") for entry in file.read().split(b"\0")]
    except OSError:
        return {}
    return {name: value for name, _, value in entries if name == wanted}


def as_characters(text: str) -> str:
    """The characters that the bytes spell in the locale. Bytes that spell none stay as they are."""
    if text.isascii():
        return text
    try:
        return encode(text).decode(locale.nl_langinfo(locale.CODESET))
    except (UnicodeError, LookupError):
        return text


def sorted_by_locale(names: list[str]) -> list[str]:
    names = sorted(names)
    if len(names) < 2 or locale.setlocale(locale.LC_COLLATE).partition(".")[0] in ("C", "POSIX"):
        return names
    key = cmp_to_key(locale.strcoll)
    return sorted(names, key=lambda name: key(as_characters(name)))
