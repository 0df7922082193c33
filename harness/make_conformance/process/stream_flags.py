"""The flags of a program's output streams, which it shares with whoever started it."""

import fcntl
import os
from collections.abc import Mapping


class StreamFlags:
    """Holds the streams open while the program runs, and then says which it left changed."""

    def __init__(self) -> None:
        self.changed: list[str] = []
        self._held: dict[str, tuple[int, int]] = {}

    def hold(self, writers: Mapping[str, int]) -> None:
        for name, writer in writers.items():
            self._held[name] = os.dup(writer), fcntl.fcntl(writer, fcntl.F_GETFL)

    def release(self) -> None:
        held, self._held = self._held, {}
        for name, (writer, before) in held.items():
            if (fcntl.fcntl(writer, fcntl.F_GETFL) ^ before) & (os.O_APPEND | os.O_NONBLOCK):
                self.changed.append(name)
            os.close(writer)
