"""A simple NumPy search that evaluates one point at a time.

Usage: search.py alone RUNS BUDGET runs it on its own 30-dimensional sphere; search.py protocol speaks JSON.
The adapter calls search itself.
"""
import json
import sys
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
    return float(json.loads(sys.stdin.readline())["f"][0])


if __name__ == "__main__" and sys.argv[1] == "alone":
    for number in range(int(sys.argv[2])):
        search(lambda x: float(np.sum(x * x)), np.full(30, -100.0), np.full(30, 100.0), int(sys.argv[3]), number)
elif __name__ == "__main__":
    for line in sys.stdin:
        run = json.loads(line)
        search(over_protocol, np.array(run["lower"]), np.array(run["upper"]), run["budget"], run["seed"])
        print(json.dumps({"done": True}), flush=True)
