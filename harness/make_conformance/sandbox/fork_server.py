"""The program behind a warm start: it loads the oracle once, and forks a child for each run.

Run as `python -IS fork_server.py PACKAGE`, with a socket as standard input. It imports little, since a
small process forks fast. warm_start.py is the other end of the socket.
"""

import array
import gc
import marshal
import os
import resource
import socket
import sys
import time

NUMBER_BYTES = 8
_STREAMS = 3


def load(package: str) -> None:
    library = os.path.dirname(package)
    sys.path.append(library)
    for folder, _, files in os.walk(package):
        for stem, suffix in map(os.path.splitext, files):
            if suffix == ".py" and stem.isidentifier() and stem != "__main__":
                module = os.path.relpath(os.path.join(folder, stem), library).replace(os.sep, ".")
                __import__(module.removesuffix(".__init__"))
    gc.collect()
    gc.freeze()  # or a child's collector would touch, and so copy, every page


def serve(channel: socket.socket) -> None:
    """Answer each request with a process id, and later its return code. Returns only in a child."""
    send(channel, 0)
    while True:
        streams = array.array("i")
        size, rights, _, _ = channel.recvmsg(NUMBER_BYTES, socket.CMSG_LEN(_STREAMS * streams.itemsize))
        if not size:
            os._exit(0)
        streams.frombytes(rights[0][2])
        request = marshal.loads(channel.recv(int.from_bytes(size), socket.MSG_WAITALL))
        if (child := os.fork()) == 0:
            os.setsid()
            send(channel, os.getpid())  # only now is there a process group to signal
            channel.detach()
            for standard, stream in enumerate(streams):
                os.dup2(stream, standard)
                os.close(stream)
            return become(*request)
        for stream in streams:
            os.close(stream)
        send(channel, os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))


def become(argv: list[bytes], cwd: str, env: dict[bytes, bytes], rlimits: dict[int, int]) -> None:
    """Take on all that a new Python would have been given."""
    for kind, most in rlimits.items():
        try:  # noqa: SIM105
            resource.setrlimit(kind, (most, most))
        except (OSError, ValueError):  # it is lower already
            pass
    os.chdir(cwd)
    os.environb.clear()
    os.environb.update(env)
    if b"TZ" in env:
        time.tzset()
    sys.argv = [os.fsdecode(word) for word in argv]
    sys.orig_argv = [*sys.orig_argv[:2], *sys.argv]


def send(channel: socket.socket, number: int) -> None:
    channel.sendall(number.to_bytes(NUMBER_BYTES, signed=True))


if __name__ == "__main__":
    load(sys.argv[1])
    serve(socket.socket(fileno=0))
    with open(sys.argv[0], "rb", buffering=0) as file:
        script = file.read()
    exec(script, {"__name__": "__main__"})
