"""A (1+1) hill climber.

antipode run --algorithm 'mine=exec:python3 hill_climber.py' --problem yao13
"""
import json
import random
import sys
from typing import Any


def send(message: dict[str, Any]) -> None:
    print(json.dumps(message), flush=True)  # without the flush, both sides would wait for ever


for line in sys.stdin:  # one line starts each run
    run = json.loads(line)
    random.seed(run["seed"])
    box = list(zip(run["lower"], run["upper"]))
    best, least, step = [random.uniform(a, b) for a, b in box], float("inf"), 0.2
    while True:
        x = [min(max(v + step * (b - a) * random.gauss(0, 1), a), b)
             for v, (a, b) in zip(best, box)]
        send({"x": [x]})
        reply = json.loads(sys.stdin.readline())
        if reply["stop"]:
            break
        if reply["f"][0] is not None and reply["f"][0] < least:
            best, least, step = x, reply["f"][0], min(step * 1.5, 1)
        else:
            step *= 0.9
    send({"done": True})
