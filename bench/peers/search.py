"""A simple NumPy search that evaluates one point at a time.

`search.py alone RUNS BUDGET` runs it on its own 30-dimensional sphere, and `search.py protocol`
speaks JSON. The adapter calls search itself.
"""
import json
import sys
from contextlib import suppress
from typing import Any, Callable

import numpy as np


def search(f: Callable[[Any], float], lb: Any, ub: Any, budget: int, seed: int) -> None:
    rng = np.random.default_rng(seed)
    best = rng.uniform(lb, ub)
    least = f(best)
    for _ in range(budget - 1):
        x = np.clip(best + rng.normal(0, 1, len(best)), lb, ub)
        value = f(x)
        if value < least:
            best, least = x, value


def over_protocol(x: Any) -> float:
    print(json.dumps({"x": [x.tolist()]}), flush=True)
    reply = json.loads(sys.stdin.readline())
    if reply["stop"]:
        raise StopIteration
    return float(reply["f"][0])


if __name__ == "__main__" and sys.argv[1] == "alone":
    half = np.full(30, 100.0)
    for number in range(int(sys.argv[2])):
        search(lambda x: float(np.sum(x * x)), -half, half, int(sys.argv[3]), number)
elif __name__ == "__main__":
    for line in sys.stdin:
        run = json.loads(line)
        lower, upper = np.array([run["lower"], run["upper"]])
        with suppress(StopIteration):
            search(over_protocol, lower, upper, run["budget"], run["seed"])
        print(json.dumps({"done": True}), flush=True)
