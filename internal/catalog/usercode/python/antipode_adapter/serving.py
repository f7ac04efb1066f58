"""Loads the function once, and gives each run a fork of that state.

No run can then leave anything behind for the next, and none pays for starting the interpreter.
Where a fork is impossible or unsafe, the process itself performs one run, and leaves.
"""
from __future__ import annotations

import faulthandler
import gc
import importlib
import os
import sys
import tempfile
import threading
from contextlib import suppress
from typing import Any, NoReturn

from . import Refusal, run, seeding
from .channel import Channel
from .loading import Loader
from .parameters import Call


class Server:
    def __init__(self, channel: Channel, role: str, path: str, function: str, pairs: list[str]):
        self.channel = channel
        self.is_objective = role == "objective"
        self.pairs = pairs
        # A fork leaves the names of the libraries that it imported here, as it finishes.
        self.note = tempfile.TemporaryFile(buffering=0)
        self.loader = Loader(path, function)
        self.is_fork = False

        seeding.seed_all(0)
        before = seeding.fingerprint()
        self.call = self.load()
        # An optimiser that draws as it is imported must draw anew in each run. An objective must
        # not, or each run would have another problem.
        self.reloads = seeding.fingerprint() != before and not self.is_objective
        self.loader.sort_new_modules()
        self.loader.flush()

    def load(self) -> Call:
        return Call(self.loader.load(), self.pairs, self.is_objective)

    def serve(self) -> NoReturn:
        self.channel.report("ready", self.call.describe())
        libraries: list[str] = []
        while True:
            task = run.Task.receive(self.channel)
            for name in libraries:  # so that no later run has to
                with suppress(Exception):
                    importlib.import_module(name)
            self.loader.sort_new_modules()
            if not can_fork():
                self.perform(task)
            libraries = self.perform_in_fork(task)

    def perform_in_fork(self, task: run.Task) -> list[str]:
        self.note.seek(0)
        self.note.truncate()
        gc.freeze()  # or the fork's collector would copy every page
        fork = os.fork()
        if fork == 0:
            self.is_fork = True
            self.perform(task)
        _, status = os.waitpid(fork, 0)
        self.note.seek(0)
        words = self.note.read().decode().split()
        if not words:
            how = f"exit status {os.WEXITSTATUS(status)}"
            if os.WIFSIGNALED(status):
                how = f"signal {os.WTERMSIG(status)}"
            self.channel.report("died", how)
        return words[1:]

    def perform(self, task: run.Task) -> NoReturn:
        try:
            if self.reloads:
                seeding.seed_all(task.seed + 2**31)
                self.call = self.load()
            seeding.seed_all(task.seed)
            work = run.evaluate if self.is_objective else run.optimise
            work(self.channel, self.call, task, self.finish)
        except BaseException as error:
            self.finish("failed", run.explain(error))

    def finish(self, status: str, text: str) -> NoReturn:
        try:
            libraries = self.loader.sort_new_modules()
            self.loader.flush()
            fields = self.loader.sources.fields() + ([] if self.is_fork else ["leaving"])
            self.note.write(" ".join(["finished", *libraries]).encode())
            self.channel.report(status, text, *fields)
        finally:
            os._exit(0)


def can_fork() -> bool:
    is_allowed = hasattr(os, "fork") and not os.environ.get("ANTIPODE_NO_FORK")
    return is_allowed and threading.active_count() == 1


def main() -> None:
    role, path, function, *pairs = sys.argv[1:]
    sys.dont_write_bytecode = True
    stderr: Any = sys.stderr
    stderr.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
    faulthandler.enable()
    channel = Channel()
    seeding.install()
    try:
        server = Server(channel, role, path, function, pairs)
    except Refusal as refusal:
        channel.report("refused", str(refusal))
    except BaseException as error:
        text = run.explain(error)
        if isinstance(error, (SystemExit, EOFError)):
            text += '\nThe file is imported; keep its script under `if __name__ == "__main__":`.'
        channel.report("failed", text)
    else:
        server.serve()
