"""SciPy's differential_evolution, made to spend the whole budget.

    antipode run --algorithm scipy=python:scipy_wrapped.py:optimise --problem yao13 --dim 10
    antipode run --algorithm 'python:scipy_wrapped.py:optimise:strategy=best1bin|rand1bin' --problem yao13
"""
from typing import Any

from scipy.optimize import differential_evolution


def optimise(func: Any, bounds: list[tuple[float, float]], budget: int, seed: int, **options: Any) -> None:
    differential_evolution(func, bounds, seed=seed, maxiter=budget, tol=0, polish=False, **options)
