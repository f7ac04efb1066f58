"""Notes which of the user's files are read, so that an edit to one means new runs."""
from __future__ import annotations

import os
import sys
import time
from typing import Any

LIBRARY_FOLDERS = {"site-packages", "dist-packages", "__pycache__"}
OWN_FOLDERS = (os.path.dirname(os.__file__), os.path.dirname(os.path.dirname(__file__)))
SYSTEM_FOLDERS = (
    "/proc", "/sys", "/dev", "/etc", "/usr", "/lib", "/run", "/System", sys.prefix, sys.base_prefix,
)
STARTS_OF_PROGRAMS = {"subprocess.Popen", "os.system", "os.posix_spawn", "os.spawn"}


def is_within(path: str, folders: tuple[str, ...]) -> bool:
    return path.startswith(tuple(folder + os.sep for folder in folders))


def is_library(path: str) -> bool:
    return is_within(path, OWN_FOLDERS) or not LIBRARY_FOLDERS.isdisjoint(path.split(os.sep))


class Sources:
    """The files that were read, and those that were written, which are no sources."""

    def __init__(self, folder: str) -> None:
        self.homes = (folder, os.getcwd())
        self.began = time.time()
        self.modules: set[str] = set()
        self.data: set[str] = set()
        self.written: set[str] = set()
        self.started_programs = False
        if hasattr(sys, "addaudithook"):  # from Python 3.8
            sys.addaudithook(self.audit)

    def audit(self, event: str, args: tuple[Any, ...]) -> None:
        if event == "open":
            path, _, flags = args
            self.note(self.written if flags & (os.O_WRONLY | os.O_RDWR) else self.data, path)
        elif event == "ctypes.dlopen":
            self.note(self.data, args[0])
        elif event == "os.rename":
            self.note(self.written, args[1])
        elif event in STARTS_OF_PROGRAMS:
            self.started_programs = True

    def note(self, files: set[str], name: Any) -> None:
        if not isinstance(name, (str, bytes, os.PathLike)):
            return
        path = os.path.abspath(os.fsdecode(name))
        is_foreign = is_within(path, SYSTEM_FOLDERS) or os.sep + "." in path
        if not is_library(path) and (is_within(path, self.homes) or not is_foreign):
            files.add(path)

    def fields(self) -> list[str]:
        """Lists the files for a report."""
        read = {path for path in self.data | self.modules if os.path.isfile(path)}
        written = {path for path in self.written if os.path.isfile(path)}
        if self.started_programs:  # what has changed is then their output
            written |= {path for path in read - self.modules if os.path.getmtime(path) > self.began}
        return [f"read {path}" for path in read] + [f"wrote {path}" for path in written]
