"""Makes the randomness of Python and NumPy follow from one seed."""
from __future__ import annotations

import pickle
import random
from contextlib import contextmanager
from typing import Any, Iterator

from . import numpy

# Stands in for the operating system, which would seed a generator that is made without a seed.
entropy = random.Random(0)


def install() -> None:
    """Covers default_rng(), RandomState(), Random() and seed(), when they are given no seed."""
    module: Any = random
    plain_seed = module.Random.seed

    def seed_from_entropy(self: random.Random, a: Any = None, version: int = 2) -> None:
        plain_seed(self, entropy.getrandbits(128) if a is None else a, version)

    module.Random.seed = seed_from_entropy
    module.seed = module._inst.seed
    if numpy and hasattr(numpy.random, "bit_generator"):
        numpy.random.bit_generator.randbits = entropy.getrandbits


def seed_all(seed: int) -> None:
    random.seed(seed)
    entropy.seed(f"entropy {seed}")
    if numpy:
        numpy.random.seed(seed)


def states() -> tuple[Any, Any, Any]:
    return random.getstate(), entropy.getstate(), numpy and numpy.random.get_state()


def fingerprint() -> bytes:
    """Changes whenever a global generator is used."""
    return pickle.dumps(states())


@contextmanager
def undisturbed() -> Iterator[None]:
    """Puts the generators back afterwards."""
    plain, spare, numpys = states()
    try:
        yield
    finally:
        random.setstate(plain)
        entropy.setstate(spare)
        if numpy:
            numpy.random.set_state(numpys)
