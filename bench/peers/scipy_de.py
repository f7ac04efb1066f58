"""SciPy's vectorised DE/rand/1/bin with NP 100, D 30, F 0.5 and CR 0.9.

Usage: scipy_de.py FUNCTION RUNS BUDGET. Prints the number of evaluations, and the CPU seconds that its imports took.
"""
import sys
import time
from typing import Any, Callable

import numpy as np
from scipy.optimize import differential_evolution, rosen

NP, D = 100, 30
ROOTS = np.sqrt(np.arange(1, D + 1))[:, None]

# Each takes one point a column.
FUNCTIONS: dict[str, tuple[Callable[[Any], Any], float]] = {
    "sphere": (lambda x: (x * x).sum(0), 100),
    "rosenbrock": (rosen, 30),
    "rastrigin": (lambda x: (x * x - 10 * np.cos(2 * np.pi * x) + 10).sum(0), 5.12),
    "ackley": (
        lambda x: 20 + np.e - 20 * np.exp(-0.2 * np.sqrt((x * x).mean(0))) - np.exp(np.cos(2 * np.pi * x).mean(0)), 32
    ),
    "griewank": (lambda x: (x * x).sum(0) / 4000 - np.cos(x / ROOTS).prod(0) + 1, 600),
}


def main(name: str, runs: int, budget: int) -> None:
    imports = time.process_time()
    function, half = FUNCTIONS[name]
    evaluations = 0
    for seed in range(runs):
        result = differential_evolution(
            function, [(-half, half)] * D, strategy="rand1bin", mutation=0.5, recombination=0.9, seed=seed,
            init=np.random.default_rng(seed).uniform(-half, half, (NP, D)), maxiter=budget // NP - 1, tol=0,
            polish=False, updating="deferred", vectorized=True,
        )
        evaluations += NP * (result.nit + 1)
    print(evaluations, imports)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
