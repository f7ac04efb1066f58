"""SciPy's differential_evolution.

antipode run --algorithm 'scipy=exec:python3 scipy_de.py' --problem yao13
"""
import json
import sys
from typing import Any

from scipy.optimize import differential_evolution


class Stop(Exception):
    """The budget is spent, or the target is met."""


def objective(columns: Any) -> list[float]:
    print(json.dumps({"x": columns.T.tolist()}), flush=True)
    reply = json.loads(sys.stdin.readline())
    if reply["stop"]:
        raise Stop
    return [float("inf") if f is None else f for f in reply["f"]]


for line in sys.stdin:
    run = json.loads(line)
    try:
        bounds = list(zip(run["lower"], run["upper"]))
        differential_evolution(objective, bounds, seed=run["seed"], tol=0, maxiter=run["budget"],
                               polish=False, updating="deferred", vectorized=True)
    except Stop:
        pass
    print(json.dumps({"done": True}), flush=True)
