"""One run, in a process that ends with it."""
from __future__ import annotations

import os
import re
import struct
import sys
import threading
import traceback
from typing import Any, Callable, NamedTuple, NoReturn

from . import numpy
from . import parameters as roles
from .channel import Channel
from .parameters import Call

# The forms of the bounds, and the first number of an answer; see frames.go.
ARRAYS, SCALARS, LISTS = range(3)
GO_ON, LAST, CUT_SHORT = range(3)

ONE = struct.pack("<d", 1)
TWO_NUMBERS = struct.Struct("<2d")
# What Python and NumPy say when code meets bounds of another form than it expects.
ABOUT_FORM = re.compile(r"array|broadcast|shape|sequence|'list'")

Finish = Callable[[str, str], NoReturn]


class Task(NamedTuple):
    budget: int
    seed: int
    form: int
    lower: list[float]
    upper: list[float]

    @staticmethod
    def receive(channel: Channel) -> Task:
        dim, budget, seed, form = map(int, channel.numbers(4))
        return Task(budget, seed, form, list(channel.numbers(dim)), list(channel.numbers(dim)))


class Stop(BaseException):
    """The budget is spent, or the target is met. `except Exception` lets it through."""


def users_frames(frames: traceback.StackSummary) -> list[traceback.FrameSummary]:
    adapter = os.path.dirname(os.path.dirname(__file__))
    return [
        frame for frame in frames
        if not frame.filename.startswith((adapter, "<frozen")) and "runpy" not in frame.filename
    ]


def explain(error: BaseException) -> str:
    """Returns the traceback, without the adapter's own frames."""
    trace = traceback.TracebackException.from_exception(error)
    trace.stack[:] = users_frames(trace.stack)
    text = "".join(trace.format()).rstrip()
    if isinstance(error, ModuleNotFoundError):
        text += f"\nThe interpreter is {sys.executable}; ANTIPODE_PYTHON names another."
    return text


class Objective:
    """What an optimiser calls, with one point or with a matrix that has a point in each row."""

    def __init__(self, channel: Channel, dim: int, misuse: Callable[[str], NoReturn], finish: Finish):
        self.channel = channel
        self.dim = dim
        self.misuse = misuse
        self.finish = finish
        self.lock = threading.Lock()
        self.over = False
        self.stopped = False

    def as_function(self) -> Callable[[Any], Any]:
        """Returns a plain function, which has a __name__ and survives copy.deepcopy."""
        if not numpy:
            return lambda x: self.of_lists(x)
        asarray, float64, dtype = numpy.asarray, numpy.float64, numpy.dtype("<f8")
        one_point = (self.dim,)
        exchange, unpack = self.exchange, TWO_NUMBERS.unpack

        def objective(x: Any) -> Any:
            x = asarray(x, dtype)
            if x.shape == one_point:
                return float64(unpack(exchange(ONE + x.tobytes(), 1))[1])
            return self.of_array(x)

        return objective

    def of_array(self, x: Any) -> Any:
        if x.ndim == 2 and x.shape[1] == self.dim:
            return numpy.array(self.values(x.tobytes(), len(x)))
        if x.size == self.dim and max(x.shape, default=1) == self.dim:  # such as a column
            return numpy.float64(self.values(x.tobytes(), 1)[0])
        self.refuse(x.shape)

    def of_lists(self, x: Any) -> Any:
        is_matrix = len(x) == 0 or hasattr(x[0], "__len__")
        rows = x if is_matrix else [x]
        for row in rows:
            if len(row) != self.dim:
                self.refuse((len(x), len(row)) if is_matrix else (len(x),))
        data = b"".join(struct.pack(f"<{self.dim}d", *row) for row in rows)
        values = self.values(data, len(rows))
        return list(values) if is_matrix else values[0]

    def refuse(self, shape: tuple[int, ...]) -> NoReturn:
        stack = "".join(traceback.format_list(users_frames(traceback.extract_stack())))
        self.misuse(f"{stack}The objective was given the shape {shape}. It takes a point of "
                    f"{self.dim} coordinates, or a matrix with such a point in each row.")

    def values(self, data: bytes, count: int) -> tuple[float, ...]:
        if count == 0:
            return ()
        answer = self.exchange(struct.pack("<d", count) + data, count)
        return struct.unpack_from(f"<{count}d", answer, 8)

    def exchange(self, frame: bytes, count: int) -> bytes:
        with self.lock:
            if self.over:
                self.stop()
            answer = self.channel.exchange(frame, 8 + 8 * count)
            if answer[7]:  # the top byte of any state but GO_ON
                self.over = True
                if struct.unpack_from("<d", answer)[0] == CUT_SHORT:
                    self.stop()
            return answer

    def stop(self) -> NoReturn:
        if self.stopped:  # a bare `except:` has swallowed the first Stop
            self.finish("done", "")
        self.stopped = True
        raise Stop

    def disown(self) -> None:
        """Keeps a process that the optimiser forks away from the pipes."""
        def refuse() -> NoReturn:
            raise RuntimeError("the objective cannot be called from another process; "
                               "Antipode performs the runs in parallel itself")

        self.lock = threading.Lock()
        self.over = True
        setattr(self, "stop", refuse)


def offers(call: Call, task: Task, objective: Any) -> dict[str, Any]:
    def in_form(bound: list[float]) -> Any:
        if task.form == SCALARS:
            return bound[0]
        return numpy.array(bound) if numpy and task.form == ARRAYS else list(bound)

    values = {
        roles.OBJECTIVE: objective,
        roles.LOWER: in_form(task.lower),
        roles.UPPER: in_form(task.upper),
        roles.PAIRS: list(zip(task.lower, task.upper)),
        roles.DIMENSION: len(task.lower),
        roles.BUDGET: task.budget,
        roles.POPULATION: call.population,
        roles.SEED: task.seed,
    }
    if roles.ITERATIONS in call.holders:
        values[roles.ITERATIONS] = max(1, int(task.budget // call.population))
    if roles.GENERATOR in call.roles.values():
        values[roles.GENERATOR] = numpy.random.default_rng(task.seed)
    return values


def optimise(channel: Channel, call: Call, task: Task, finish: Finish) -> NoReturn:
    def misfit(text: str) -> NoReturn:
        finish("misfit" if call.takes_bounds() else "failed", text)

    objective = Objective(channel, len(task.lower), misfit, finish)
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=objective.disown)
    positional, named = call.arguments(offers(call, task, objective.as_function()))
    try:
        call.function(*positional, **named)
    except BaseException as error:
        # Code may turn Stop into any exception of its own.
        if objective.stopped or isinstance(error, SystemExit) and not error.code:
            finish("done", "")
        if isinstance(error, (ValueError, TypeError)) and ABOUT_FORM.search(str(error)):
            misfit(explain(error))
        finish("failed", explain(error))
    finish("done", "")


def evaluate(channel: Channel, call: Call, task: Task, finish: Finish) -> NoReturn:
    """Answers points with the user's objective, until a frame says that there are no more."""
    positional, named = call.arguments({})
    frame = struct.Struct(f"<{1 + len(task.lower)}d")
    while True:
        more, *point = frame.unpack(channel.receive(frame.size))
        if not more:
            finish("done", "")
        try:
            value = call.function(numpy.array(point) if numpy else point[:], *positional, **named)
        except BaseException as error:
            finish("failed", f"{explain(error)}\nThe point was {point}.")
        try:
            number = float(value.item() if hasattr(value, "item") else value)
        except OverflowError:
            number = float("nan")
        except (TypeError, ValueError):
            finish("failed", f"It returned {value!r:.200}, and an objective returns one number.")
        channel.send(TWO_NUMBERS.pack(1, number))
