"""`python -m MODULE` as a fork of a process that has the imports done, which is most of a short run's time.

Each run is still a process of its own, with its own folder, environment, pipes and exit status.
"""

import atexit
import gc
import importlib
import marshal
import os
import pkgutil
import runpy
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from make_conformance.sandbox import fork_server
from make_conformance.sandbox.fork_server import NUMBER_BYTES


class Server:
    def __init__(self, env):
        self.channel, theirs = socket.socketpair()
        with theirs:
            command = [sys.executable, "-P", __file__]
            self.process = subprocess.Popen(
                command, env=env, stdin=theirs, stdout=subprocess.DEVNULL, start_new_session=True
            )
        atexit.register(self._stop)
        self._receive()

    def _stop(self):
        self.channel.shutdown(socket.SHUT_RDWR)
        self.process.wait()

    def run(self, module, arguments, folder, env, timeout):
        argv = [os.fsencode(word) for word in (module, *arguments)]
        entries = {os.fsencode(name): os.fsencode(value) for name, value in env.items()}
        request = marshal.dumps((argv, os.path.abspath(folder or "."), entries, {}))
        readers, writers = zip(os.pipe(), os.pipe(), strict=True)
        streams = [os.open(os.devnull, os.O_RDONLY), *writers]
        socket.send_fds(self.channel, [len(request).to_bytes(NUMBER_BYTES)], streams)
        self.channel.sendall(request)
        for stream in streams:
            os.close(stream)
        child = self._receive()
        with ThreadPoolExecutor() as threads:
            ending = threads.submit(self._receive)
            outputs = threads.map(_read_all, readers)
            try:
                status = ending.result(timeout)
            except BaseException:
                os.killpg(child, signal.SIGKILL)
                raise
            return subprocess.CompletedProcess(argv, status, *outputs)

    def _receive(self):
        number = self.channel.recv(NUMBER_BYTES, socket.MSG_WAITALL)
        assert number, "the fork server has ended"
        return int.from_bytes(number, signed=True)


def _read_all(reader):
    with open(reader, encoding="utf-8") as stream:
        return stream.read()


def _load():
    """The modules, and what they cache of the files that the package ships."""
    import make_conformance
    from make_conformance import cli
    from make_conformance.corpus.features import index
    from make_conformance.corpus.releases import history

    for module in pkgutil.walk_packages(make_conformance.__path__, "make_conformance."):
        if not module.name.endswith("__main__"):
            importlib.import_module(module.name)
    for name in ("pytest", "syrupy", "xdist.plugin"):
        importlib.import_module(name)
    index.by_digest()
    history.shipped()
    # typer imports much of what it needs only when it first parses an option.
    cli._application([])(["--version"], standalone_mode=False)
    gc.collect()
    gc.freeze()


def _open_streams():
    """Python chose how to buffer the old ones by what the server was started with."""
    sys.stdin = sys.__stdin__ = open(0, closefd=False)  # noqa: SIM115
    sys.stdout = sys.__stdout__ = open(1, "w", closefd=False)  # noqa: SIM115
    sys.stderr = sys.__stderr__ = open(2, "w", 1, errors="backslashreplace", closefd=False)  # noqa: SIM115


def _exit_quickly(status):
    """Python's own exit takes every module apart, which would copy all of the server's memory."""
    atexit._run_exitfuncs()
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)


if __name__ == "__main__":
    _load()
    fork_server.serve(socket.socket(fileno=0))
    _open_streams()
    sys.path.insert(0, os.getcwd())
    try:
        runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
    except SystemExit as ending:
        if not isinstance(ending.code, int):
            raise
        _exit_quickly(ending.code)
