"""A small swarm method, in the shape that most such code has. It knows nothing of Antipode.

    antipode run --algorithm mine=python:heron.py:optimise --algorithm de --problem yao13 --dim 10

Each heron steps towards the best, and along the line between two others. It stays if it gains.
"""
from typing import Callable

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]


def optimise(
    fobj: Callable[[Vector], float], lb: Vector, ub: Vector, dim: int, max_iter: int,
    pop_size: int = 30, stride: float = 0.7,
) -> tuple[float, Vector]:
    herons = np.random.uniform(lb, ub, (pop_size, dim))
    values = np.array([fobj(x) for x in herons])
    for t in range(max_iter):
        for i, x in enumerate(herons):
            a, b = herons[np.random.randint(pop_size, size=2)]
            step = np.random.rand(dim) * (herons[values.argmin()] - x) + stride * (a - b)
            trial = np.clip(x + step, lb, ub)
            value = fobj(trial)
            if value < values[i]:
                herons[i], values[i] = trial, value
        if t % 100 == 0:
            print(f"iteration {t}: {values.min():.3g}")
    return float(values.min()), herons[values.argmin()]


if __name__ == "__main__":
    print(optimise(lambda x: float(x @ x), np.full(5, -10.0), np.full(5, 10.0), 5, 200))
