"""Show the folder STORE at MOUNT as a Mac's disk would: names keep their case, but are found in any case.

Usage: python case_insensitive.py STORE MOUNT. It needs FUSE, and returns once the folder is mounted.
"""

import os
import sys
from typing import Any

from fuse import FUSE, Operations

_STATUS = ("st_mode", "st_nlink", "st_size", "st_uid", "st_gid", "st_ino")
_SPACE = (
    "f_bsize",
    "f_frsize",
    "f_blocks",
    "f_bfree",
    "f_bavail",
    "f_files",
    "f_ffree",
    "f_favail",
    "f_namemax",
)


class CaseInsensitive(Operations):
    use_ns = True

    def __init__(self, store: str) -> None:
        self.store = store

    def real(self, path: str) -> str:
        found = self.store
        for name in filter(None, path.split("/")):
            if not os.path.lexists(os.path.join(found, name)):
                name = next((other for other in os.listdir(found) if other.lower() == name.lower()), name)
            found = os.path.join(found, name)
        return found

    def getattr(self, path: str, descriptor: int | None = None) -> dict[str, int]:
        status = os.lstat(self.real(path)) if descriptor is None else os.fstat(descriptor)
        times = {name: getattr(status, f"{name}_ns") for name in ("st_atime", "st_mtime", "st_ctime")}
        return {name: getattr(status, name) for name in _STATUS} | times

    def statfs(self, path: str) -> dict[str, int]:
        space = os.statvfs(self.store)
        return {name: getattr(space, name) for name in _SPACE}

    def readdir(self, path: str, descriptor: int) -> list[str]:
        return [".", "..", *os.listdir(self.real(path))]

    def readlink(self, path: str) -> str:
        return os.readlink(self.real(path))

    def mkdir(self, path: str, mode: int) -> None:
        os.mkdir(self.real(path), mode)

    def mknod(self, path: str, mode: int, device: int) -> None:
        os.mknod(self.real(path), mode, device)

    def symlink(self, path: str, target: str) -> None:
        os.symlink(target, self.real(path))

    def link(self, path: str, target: str) -> None:
        os.link(self.real(target), self.real(path))

    def rename(self, old: str, new: str) -> None:
        os.rename(self.real(old), self.real(new))

    def unlink(self, path: str) -> None:
        os.unlink(self.real(path))

    def rmdir(self, path: str) -> None:
        os.rmdir(self.real(path))

    def chmod(self, path: str, mode: int) -> None:
        os.chmod(self.real(path), mode)

    def chown(self, path: str, user: int, group: int) -> None:
        os.lchown(self.real(path), user, group)

    def utimens(self, path: str, times: Any = None) -> None:
        os.utime(self.real(path), ns=times, follow_symlinks=False)

    def truncate(self, path: str, length: int, descriptor: int | None = None) -> None:
        os.truncate(self.real(path), length)

    def create(self, path: str, mode: int) -> int:
        return os.open(self.real(path), os.O_RDWR | os.O_CREAT, mode)

    def open(self, path: str, flags: int) -> int:
        return os.open(self.real(path), flags & (os.O_ACCMODE | os.O_APPEND))

    def read(self, path: str, size: int, offset: int, descriptor: int) -> bytes:
        return os.pread(descriptor, size, offset)

    def write(self, path: str, data: bytes, offset: int, descriptor: int) -> int:
        return os.pwrite(descriptor, data, offset)

    def release(self, path: str, descriptor: int) -> None:
        os.close(descriptor)


if __name__ == "__main__":
    # The kernel has already applied the umask of the process that creates a file.
    os.umask(0)
    # Nothing may be cached, because the kernel takes two spellings for two files.
    options = {"attr_timeout": 0, "entry_timeout": 0, "use_ino": True, "default_permissions": True}
    FUSE(CaseInsensitive(os.path.abspath(sys.argv[1])), sys.argv[2], nothreads=True, **options)
