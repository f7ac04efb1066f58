"""Loads the user's file as a module, much as `python FILE` would, but not as __main__."""
from __future__ import annotations

import importlib.machinery
import importlib.util
import inspect
import io
import os
import sys
from contextlib import suppress
from types import ModuleType
from typing import Any

from . import Refusal, seeding
from .sources import Sources, is_library


class Loader:
    def __init__(self, path: str, function: str) -> None:
        self.path = path
        self.function = function
        self.sources = Sources(os.path.dirname(path))
        self.own: dict[str, ModuleType] = {}  # the user's modules
        self.seen = set(sys.modules)
        sys.argv = [path]
        self.name = self.extend_path()
        self.patch_imports()

    def extend_path(self) -> str:
        """Lets the file import its siblings, and returns its module's name."""
        folder, file = os.path.split(self.path)
        sys.path[0] = folder
        sys.path += [os.path.dirname(os.path.realpath(self.path)), os.getcwd()]
        name = os.path.splitext(file)[0].replace(".", "_")
        while os.path.isfile(os.path.join(folder, "__init__.py")):  # for relative imports
            folder, package = os.path.split(folder)
            if not package.isidentifier():
                break
            name = f"{package}.{name}"
            sys.path.append(folder)
        return f"{name}_of_the_user" if name in sys.modules else name

    def patch_imports(self) -> None:
        source_loader: Any = importlib.machinery.SourceFileLoader
        plain_get_code = source_loader.get_code
        plain_exec_module = source_loader.exec_module

        def get_code(loader: Any, name: str) -> Any:
            if is_library(loader.path):
                return plain_get_code(loader, name)
            # Not from __pycache__, which misses an edit that keeps the size and the second.
            self.sources.modules.add(os.path.abspath(loader.path))
            return loader.source_to_code(loader.get_data(loader.path), loader.path)

        def exec_module(loader: Any, module: ModuleType) -> None:
            if not is_library(loader.path):
                plain_exec_module(loader, module)
                return
            # A run must not depend on whether it is the first to import a library.
            with seeding.undisturbed():
                plain_exec_module(loader, module)

        source_loader.get_code = get_code
        source_loader.exec_module = exec_module

    def load(self) -> Any:
        """Executes the user's modules afresh, and returns the function."""
        for name in self.own:
            sys.modules.pop(name, None)
            self.seen.discard(name)
        loader = importlib.machinery.SourceFileLoader(self.name, self.path)
        spec: Any = importlib.util.spec_from_file_location(self.name, self.path, loader=loader)
        module = importlib.util.module_from_spec(spec)
        sys.modules[self.name] = module
        loader.exec_module(module)
        return self.find_function(module)

    def find_function(self, module: ModuleType) -> Any:
        found: Any = module
        for part in self.function.split("."):
            found = getattr(found, part, None)
        if callable(found):
            return found
        names = [
            name for name, value in vars(module).items()
            if inspect.isfunction(value) and value.__module__ == self.name
        ]
        raise Refusal(f"it has no function {self.function}; it defines {', '.join(names) or 'none'}")

    def sort_new_modules(self) -> list[str]:
        """Notes the user's modules among those that are new, and returns the libraries' names."""
        libraries = []
        for name in [name for name in list(sys.modules) if name not in self.seen]:
            self.seen.add(name)
            module = sys.modules[name]
            path = getattr(module, "__dict__", {}).get("__file__")
            if not isinstance(path, str):
                continue
            if is_library(path):
                libraries.append(name)
            else:
                self.own[name] = module
                self.sources.modules.add(os.path.abspath(path))
        return libraries

    def flush(self) -> None:
        """Saves what the user's modules have written, since a run's process ends abruptly."""
        values = [value for module in self.own.values() for value in list(vars(module).values())]
        for value in values + [sys.stdout, sys.stderr, sys.__stdout__, sys.__stderr__]:
            if issubclass(type(value), io.IOBase):
                with suppress(OSError, ValueError):
                    value.flush()
