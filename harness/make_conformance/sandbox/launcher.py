"""Takes on what a case says that make inherits, and then becomes the make.

Run as `python -IS launcher.py SETTINGS PROGRAM ARGV...`, with SETTINGS from inheritance.py. It runs for
each such step, so it does without `json`, `signal` and `typing`, whose imports would double its time.
"""

import _signal as signal  # type: ignore[import-not-found]
import ctypes
import marshal
import os
import resource
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_STREAMS = {"stdin": 0, "stdout": 1, "stderr": 2}
LIMITS = {
    "descriptors": resource.RLIMIT_NOFILE,
    "processes": resource.RLIMIT_NPROC,
    "memory_bytes": resource.RLIMIT_AS,
    "stack_bytes": resource.RLIMIT_STACK,
    "file_bytes": resource.RLIMIT_FSIZE,
}
_NOBODY = 65534
# From Linux's prctl(2) and capabilities(7).
_SET_SECURE_BITS = 28
_NO_ROOT, _NO_SETUID_FIXUP = 1, 4
_AMBIENT, _RAISE, _CLEAR_ALL = 47, 2, 4
_OVERRIDE_PERMISSIONS = 1
_CAPABILITY_VERSION = 0x20080522

_libc = ctypes.CDLL(None, use_errno=True)


def main(settings: "dict[str, Any]", program: str, argv: list[str]) -> None:
    os.umask(int(settings.get("umask", "022"), 8))
    if os.geteuid() == 0 and "processes" in settings.get("limits", {}):
        leave_root_but_keep_access()
    elif os.geteuid() == 0 and settings.get("unprivileged"):
        drop_capabilities()
    set_signals(settings.get("ignored_signals", []), settings.get("blocked_signals", []))
    for number in settings.get("open_descriptors", []):
        install(os.open(os.devnull, os.O_RDWR), number)
    set_streams({number: settings[name] for name, number in _STREAMS.items() if name in settings})
    arguments, entries = c_strings(argv), c_strings(settings["environment"])
    for name, most in settings.get("limits", {}).items():
        resource.setrlimit(LIMITS[name], (most, most))
    # `os.execve` takes a mapping, which cannot hold a repeated name or an entry without `=`.
    check(_libc.execve(os.fsencode(program), arguments, entries))


def drop_capabilities() -> None:
    """Root then obeys permissions as an owner does, and still reaches a make under its own home."""
    prctl(_SET_SECURE_BITS, _NO_ROOT)
    prctl(_AMBIENT, _CLEAR_ALL)
    set_capabilities(0)


def leave_root_but_keep_access() -> None:
    """The limit on processes never binds root."""
    prctl(_SET_SECURE_BITS, _NO_ROOT | _NO_SETUID_FIXUP)
    os.setuid(_NOBODY)
    set_capabilities(1 << _OVERRIDE_PERMISSIONS)
    prctl(_AMBIENT, _RAISE, _OVERRIDE_PERMISSIONS)


def set_capabilities(mask: int) -> None:
    header = (ctypes.c_uint32 * 2)(_CAPABILITY_VERSION, 0)
    check(_libc.capset(header, (ctypes.c_uint32 * 6)(mask, mask, mask)))


def prctl(*numbers: int) -> None:
    padded = [*numbers, 0, 0, 0, 0][:5]
    check(_libc.prctl(*map(ctypes.c_ulong, padded)))


def set_signals(ignored: list[str], blocked: list[str]) -> None:
    for ignored_by_python in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(ignored_by_python, signal.SIG_DFL)
    for name in ignored:
        signal.signal(getattr(signal, name), signal.SIG_IGN)
    signal.pthread_sigmask(signal.SIG_BLOCK, [getattr(signal, name) for name in blocked])


def set_streams(states: dict[int, str]) -> None:
    for number, state in states.items():
        if state == "broken":
            reader, writer = os.pipe()
            os.close(reader)
            install(writer, number)
        elif state == "full":
            install(os.open("/dev/full", os.O_WRONLY), number)
        elif state == "stdout":
            os.dup2(1, number)
    # Closing comes last, or a new descriptor would take the free number.
    for number, state in states.items():
        if state == "closed":
            os.close(number)


def install(descriptor: int, number: int) -> None:
    if descriptor != number:
        os.dup2(descriptor, number)
        os.close(descriptor)
    os.set_inheritable(number, True)


def c_strings(texts: list[str]) -> "ctypes.Array[ctypes.c_char_p]":
    return (ctypes.c_char_p * (len(texts) + 1))(*map(os.fsencode, texts), None)


def check(result: int) -> None:
    if result == -1:
        sys.exit(f"cannot start the make as the case asks: {os.strerror(ctypes.get_errno())}")


if __name__ == "__main__":
    main(marshal.loads(bytes.fromhex(sys.argv[1])), sys.argv[2], sys.argv[3:])
