"""Starting the oracle as a fork of a process that has it loaded, which spares each run Python's start.

Each process and thread of the harness has servers of its own, so a run inherits the user and the
confinement of whoever asked for it, as any make does.
"""

import contextlib
import marshal
import os
import select
import socket
import subprocess
import threading
import time
from collections.abc import Mapping

from make_conformance.errors import UsageError
from make_conformance.makes import oracle_script
from make_conformance.process import Child, Launch, Limits, process_table, start_program

from . import fork_server
from .fork_server import NUMBER_BYTES

_MOST_SERVERS = 3  # the mutation benchmark goes through hundreds of packages
_LOCALE = {b"LC_ALL": b"C"}


class _Server:
    def __init__(self, package: str, limits: Limits) -> None:
        self.channel, theirs = socket.socketpair()
        with theirs:
            self.process = subprocess.Popen(
                [oracle_script.python(), oracle_script.FLAGS, fork_server.__file__, package],
                cwd="/",
                env=_LOCALE,
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
                umask=0o022,
            )
        self.answers = select.poll()
        self.answers.register(self.channel, select.POLLIN)
        self.is_ready = False
        try:
            self.is_ready = self._has_loaded(limits)
        finally:
            if not self.is_ready:
                self.stop()

    def _has_loaded(self, limits: Limits) -> bool:
        deadline = time.monotonic() + limits.seconds
        while not self.answers.poll(100):
            usage = process_table.usage_of_session(self.process.pid)
            if time.monotonic() > deadline or usage.memory_bytes > limits.memory_bytes:
                return False
        return bool(self.channel.recv(NUMBER_BYTES, socket.MSG_WAITALL))

    def fork(self, launch: Launch) -> "_Fork":
        request = marshal.dumps((list(launch.argv), launch.cwd, dict(launch.env), launch.limits.rlimits()))
        with open(os.devnull, "r+b", buffering=0) as nothing, contextlib.suppress(ConnectionError):
            stdin = nothing.fileno() if launch.stdin == subprocess.DEVNULL else launch.stdin
            size = len(request).to_bytes(NUMBER_BYTES)
            socket.send_fds(self.channel, [size], [stdin, launch.stdout, launch.stderr])
            self.channel.sendall(request)
        return _Fork(self)

    def receive(self) -> int:
        with contextlib.suppress(ConnectionError):
            if number := self.channel.recv(NUMBER_BYTES, socket.MSG_WAITALL):
                return int.from_bytes(number, signed=True)
        raise UsageError("the process that starts the oracle was killed, perhaps for lack of memory")

    def stop(self) -> None:
        self.is_ready = False
        self.channel.close()
        self.process.kill()
        self.process.wait()


class _Fork:
    """A child of the server, which passes on how it ended."""

    def __init__(self, server: _Server) -> None:
        self.server = server
        self.pid = server.receive()
        self.returncode: int | None = None

    def poll(self) -> int | None:
        return self.wait() if self.returncode is None and self.server.answers.poll(0) else self.returncode

    def wait(self) -> int:
        if self.returncode is None:
            self.returncode = self.server.receive()
        return self.returncode


class _Servers(threading.local):
    def __init__(self) -> None:
        self.by_package: dict[str, _Server] = {}  # the one used last comes last


_servers = _Servers()


def start(package: str, launch: Launch) -> Child:
    """Run the script of `launch`, which starts the oracle in `package`."""
    if _sets_locale(launch.env):
        return start_program(launch)
    servers = _servers.by_package
    server = servers.pop(package) if package in servers else _Server(package, launch.limits)
    servers[package] = server
    if len(servers) > _MOST_SERVERS:
        servers.pop(next(iter(servers))).stop()
    if not server.is_ready:
        return start_program(launch)  # which shows why the package does not load
    try:
        return server.fork(launch)
    except BaseException:
        servers.pop(package).stop()  # an answer may still be on its way
        raise


def stop_servers() -> None:
    while _servers.by_package:
        _servers.by_package.popitem()[1].stop()


def _sets_locale(env: Mapping[bytes, bytes]) -> bool:
    """Python reads the locale as it starts, so a fork cannot have another."""
    return {name: env[name] for name in (b"LC_ALL", b"LC_CTYPE") if name in env} != _LOCALE


def _leave_servers_to_parent() -> None:
    for server in _servers.by_package.values():
        server.channel.close()
        server.process.poll()  # learns that it is no child of this process
    _servers.by_package.clear()


os.register_at_fork(after_in_child=_leave_servers_to_parent)
