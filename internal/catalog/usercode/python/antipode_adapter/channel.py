"""The pipes to Antipode. frames.go describes what goes through them."""
from __future__ import annotations

import os
import struct
import sys


class Channel:
    """Takes over stdin and stdout, so that the user's code may print what it likes."""

    def __init__(self) -> None:
        sys.stdout.flush()
        self.inbox = os.dup(0)
        self.outbox = os.dup(1)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        sys.stdout = sys.stderr  # one buffer keeps the lines in order
        self.send(b"antipode adapter\n")

    def send(self, data: bytes) -> None:
        sent = os.write(self.outbox, data)
        while sent < len(data):
            sent += os.write(self.outbox, data[sent:])

    def receive(self, size: int) -> bytes:
        """Returns so many bytes. If Antipode has closed the pipe, the process ends."""
        data = os.read(self.inbox, size)
        while len(data) < size:
            more = os.read(self.inbox, size - len(data))
            if not more:
                os._exit(0)
            data += more
        return data

    def exchange(self, data: bytes, size: int) -> bytes:
        """Sends and receives, in the fewest steps if all goes through at once."""
        sent = os.write(self.outbox, data)
        if sent < len(data):
            self.send(data[sent:])
        answer = os.read(self.inbox, size)
        return answer if len(answer) == size else answer + self.receive(size - len(answer))

    def numbers(self, count: int) -> tuple[float, ...]:
        return struct.unpack(f"<{count}d", self.receive(8 * count))

    def report(self, *fields: str) -> None:
        text = "\0".join(field.replace("\0", " ") for field in fields)
        try:
            data = text.encode("utf-8", "surrogateescape")
        except UnicodeError:
            data = text.encode("utf-8", "replace")
        self.send(struct.pack("<d", -len(data)) + data)
