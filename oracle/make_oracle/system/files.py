"""Files, their times and descriptors."""

import os

from .host import decode, encode

# A modification time is a number of nanoseconds, or one of these.
MISSING = -(2**100)
VERY_OLD = MISSING + 1
VERY_NEW = 2**100
SECOND = 10**9

STDIN, STDOUT, STDERR = range(3)


def is_real(time: int) -> bool:
    return VERY_OLD < time < VERY_NEW


def modification_time(name: str) -> int:
    """Raises OSError for any reason other than that there is no such file."""
    try:
        return os.stat(name).st_mtime_ns
    except (FileNotFoundError, NotADirectoryError):
        return MISSING


def exists(name: str) -> bool:
    return os.access(name, os.F_OK)


def is_listed(name: str) -> bool:
    """Is there an entry of exactly this name here? A disk that ignores case also opens other spellings."""
    if not os.path.lexists(name):
        return False
    names = _names_in(".")
    return names is None or name in names


class Listings:
    """Tells quickly that a file does not exist, which is the answer to most questions of a search for
    rules.
    """

    def __init__(self) -> None:
        self._names: dict[str, frozenset[str] | None] = {}
        self._is_trusted = True

    def exists(self, path: str) -> bool:
        if self._is_trusted:
            directory, slash, name = path.rpartition("/")
            if (key := directory + slash) not in self._names:
                self._names[key] = _names_in(key or ".")
            if (names := self._names[key]) is not None and name not in names:
                return False
        return exists(path)

    def distrust(self) -> None:
        """For good, since to list a large directory after each command would take quadratic time."""
        self._is_trusted = not self._names


def _names_in(directory: str) -> frozenset[str] | None:
    try:
        return frozenset(["", ".", "..", *map(decode, os.listdir(encode(directory)))])
    except (FileNotFoundError, NotADirectoryError):
        return frozenset()
    except OSError:
        return None


def remove_quietly(name: str) -> None:
    try:
        os.unlink(name)
    except OSError:
        pass


def write_all(descriptor: int, data: bytes) -> None:
    view = memoryview(data)
    while view:
        try:
            view = view[os.write(descriptor, view) :]
        except BlockingIOError:  # the caller left the stream non-blocking
            from select import select  # rarely needed, so not worth a part of every start

            select([], [descriptor], [])


def is_open(descriptor: int) -> bool:
    try:
        os.fstat(descriptor)
    except (OSError, OverflowError):
        return False
    return True


def reserve_standard_descriptors() -> None:
    """A closed standard stream must not come to mean the next file that is opened. It stays unusable."""
    for descriptor in (STDIN, STDOUT, STDERR):
        if not is_open(descriptor):
            os.open(os.devnull, os.O_WRONLY if descriptor == STDIN else os.O_RDONLY)
