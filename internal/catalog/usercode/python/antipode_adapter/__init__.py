"""Serves a user's Python function to Antipode, as an optimiser or as an objective.

It needs Python 3.7 or later, and uses NumPy if that is installed.
"""
from __future__ import annotations

import importlib
from typing import Any

try:
    numpy: Any = importlib.import_module("numpy")
    importlib.import_module("numpy.random")
except ImportError:
    numpy = None


class Refusal(Exception):
    """The function cannot be called as it is, for a reason that needs no traceback."""
