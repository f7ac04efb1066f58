r"""The weight of a coil spring, with its four constraints as a penalty.

    antipode run --algorithm de --algorithm cmaes --problem spring=python:spring.py:weight \
        --bounds 0.05:2,0.25:1.3,2:15
"""
from typing import Sequence


def weight(x: Sequence[float], penalty: float = 1e3) -> float:
    wire, coil, turns = x
    shear = (4 * coil**2 - wire * coil) / (12566 * (coil * wire**3 - wire**4)) + 1 / (5108 * wire**2)
    constraints = [  # each is met at 0 or below
        1 - coil**3 * turns / (71785 * wire**4),
        shear - 1,
        1 - 140.45 * wire / (coil**2 * turns),
        (wire + coil) / 1.5 - 1,
    ]
    return (turns + 2) * coil * wire**2 + penalty * sum(max(0.0, g) for g in constraints)
