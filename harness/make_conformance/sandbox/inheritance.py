"""Starting a make with what a step's `inherit` states."""

import marshal
import os
import resource
from collections.abc import Mapping, Sequence

import msgspec

from make_conformance.case import Inherit
from make_conformance.makes import oracle_script

_LAUNCHER = os.path.join(os.path.dirname(__file__), "launcher.py")


def command(
    inherit: Inherit,
    env: Mapping[bytes, bytes],
    odd_entries: Sequence[bytes],
    program: str,
    argv: Sequence[str],
) -> list[str]:
    """A command that starts `program` with `argv`, and with any arguments that are added."""
    entries = [*odd_entries, *(name + b"=" + value for name, value in env.items())]
    settings = msgspec.to_builtins(inherit) | {"environment": list(map(os.fsdecode, entries))}
    encoded = marshal.dumps(settings).hex()
    return [oracle_script.python(), oracle_script.FLAGS, _LAUNCHER, encoded, program, *argv]


def needs(inherit: Inherit) -> list[str]:
    """What the machine must be able to do for it, in the words of `requires`."""
    asked = {
        "unprivileged": inherit.unprivileged,
        "process-limit": "processes" in inherit.limits,
        "stack-limit": "stack_bytes" in inherit.limits,
        "memory-limit": "memory_bytes" in inherit.limits,
        "dev-full": "full" in (inherit.stdout, inherit.stderr),
    }
    return [need for need, is_asked in asked.items() if is_asked]


def limits_out_of_reach(inherit: Inherit) -> list[str]:
    """Where it asks for more than this process may give, so that the launcher would fail."""
    from .launcher import LIMITS  # it loads ctypes, which most runs do not need

    wanted = [(name, most, resource.getrlimit(LIMITS[name])[1]) for name, most in inherit.limits.items()]
    if inherit.open_descriptors:
        # They are opened under the soft limit, before the case's own limits are set.
        soft = resource.getrlimit(resource.RLIMIT_NOFILE)[0]
        wanted.append(("descriptors", max(inherit.open_descriptors) + 1, soft))
    return [
        f"a limit on {name} of at least {most}"
        for name, most, allowed in wanted
        if allowed != resource.RLIM_INFINITY and most > allowed
    ]
