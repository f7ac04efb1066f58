"""Fills a function's parameters by their names."""
from __future__ import annotations

import ast
import inspect
from inspect import Parameter
from numbers import Integral, Real
from typing import Any

from . import Refusal, numpy

OBJECTIVE = "the objective"
LOWER = "the lower bounds"
UPPER = "the upper bounds"
PAIRS = "the bounds as pairs"
DIMENSION = "the dimension"
BUDGET = "the budget"
POPULATION = "the population size"
ITERATIONS = "the iterations"
SEED = "the seed"
GENERATOR = "a NumPy generator"

NAMES = {
    OBJECTIVE: ("f", "fun", "func", "fobj", "objf", "objective", "fitness"),
    LOWER: ("lb", "lower"),
    UPPER: ("ub", "upper"),
    PAIRS: ("bounds",),
    DIMENSION: ("dim", "d", "n_dim"),
    BUDGET: ("budget", "max_evals", "max_fes", "maxfev"),
    POPULATION: ("pop", "pop_size", "n", "np", "n_agents"),
    ITERATIONS: ("iters", "max_iter", "iterations", "epochs"),
    SEED: ("seed",),
    GENERATOR: ("rng",),
}
DEFAULT_POPULATION = 30


def literal(text: str) -> Any:
    """Reads the VALUE of a KEY=VALUE. What is no Python literal is a string."""
    words = {"true": True, "false": False, "none": None, "inf": float("inf")}
    try:
        return ast.literal_eval(text)
    except (ValueError, SyntaxError):
        return words.get(text.lower(), text)


def has_default(parameter: Parameter) -> bool:
    return parameter.default is not Parameter.empty


def suits(parameter: Parameter, role: str) -> bool:
    """Tells the objective f from a scale factor F=0.5, and the dimension d from a damping d=0.9."""
    default = parameter.default
    if parameter.name.lower() not in NAMES[role]:
        return False
    if not has_default(parameter) or default is None:
        return True
    if role == OBJECTIVE:
        return callable(default)
    if role == DIMENSION or parameter.name.lower() == "n":
        return isinstance(default, Integral)
    return not isinstance(default, (str, bool))


def pick(parameters: list[Parameter], role: str) -> Parameter | None:
    """Returns the one parameter that gets a role."""
    def doubt(parameter: Parameter) -> tuple[bool, ...]:
        is_letter = len(parameter.name) == 1
        may_be_dimension = is_letter and role == POPULATION
        return may_be_dimension, has_default(parameter), is_letter, not parameter.name.islower()

    candidates = [p for p in parameters if suits(p, role)]
    return min(candidates, key=doubt) if candidates else None


class Call:
    """A function, and where each of its arguments comes from."""

    def __init__(self, function: Any, pairs: list[str], is_objective: bool) -> None:
        self.function = function
        try:
            everything = list(inspect.signature(function).parameters.values())
        except ValueError as error:
            raise Refusal("its parameters have no names; wrap it in a function") from error
        self.takes_any = any(p.kind == p.VAR_KEYWORD for p in everything)
        self.parameters = [p for p in everything if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
        self.holders: dict[str, Parameter] = {}
        if is_objective:
            if not everything:
                raise Refusal("an objective takes the point as its first parameter")
            self.parameters = [p for p in self.parameters if p is not everything[0]]
        else:
            self.assign_roles()
        self.population: Any = DEFAULT_POPULATION
        self.given: dict[str, Any] = {}
        for pair in pairs:
            key, _, text = pair.partition("=")
            self.give(key, literal(text))
        self.settle_population()
        self.roles = {p.name: role for role, p in self.holders.items() if p.name not in self.given}
        self.check()

    def assign_roles(self) -> None:
        for role in NAMES:
            holder = pick(self.parameters, role)
            if holder:
                self.holders[role] = holder
        if OBJECTIVE not in self.holders:
            raise Refusal("no parameter takes the objective; name one of them "
                          + ", ".join(NAMES[OBJECTIVE]))

    def give(self, key: str, value: Any) -> None:
        names = [p.name for p in self.parameters]
        matches = [key] if key in names else [name for name in names if name.lower() == key.lower()]
        for role in (POPULATION, ITERATIONS):  # any of their names will do
            if key.lower() in NAMES[role] and role in self.holders:
                matches.append(self.holders[role].name)
        if OBJECTIVE in self.holders:
            matches = [name for name in matches if name != self.holders[OBJECTIVE].name]
        if matches:
            self.given[matches[0]] = value
        elif key.lower() in NAMES[POPULATION] and ITERATIONS in self.holders:
            self.population = value  # of a function whose size is built in
        elif self.takes_any:
            self.given[key] = value
        else:
            raise Refusal(f"it has no parameter {key} to set; it has {', '.join(names) or 'none'}")

    def settle_population(self) -> None:
        holder = self.holders.get(POPULATION)
        if holder and holder.name in self.given:
            self.population = self.given[holder.name]
        elif holder and isinstance(holder.default, Real):
            self.population = holder.default
        is_size = isinstance(self.population, Real) and float(self.population) >= 1
        if ITERATIONS in self.holders and not is_size:
            raise Refusal(f"the population size must be 1 or more, not {self.population!r}")

    def check(self) -> None:
        filled = {*self.given, *self.roles}
        unfilled = [p.name for p in self.parameters if p.name not in filled and not has_default(p)]
        if unfilled:
            pairs = ",".join(f"{name}=VALUE" for name in unfilled)
            message = f"nothing fills {', '.join(unfilled)}; give a default, or end the SPEC with :{pairs}"
            if self.holders:
                known = "".join(f"\n  {role}: {', '.join(names)}" for role, names in NAMES.items())
                message += f". These names are filled:{known}"
            raise Refusal(message)
        if GENERATOR in self.roles.values() and not numpy:
            raise Refusal("rng is a NumPy generator, and this Python has no NumPy; "
                          "ANTIPODE_PYTHON names another interpreter")

    def describe(self) -> str:
        """Says what each parameter gets."""
        texts = {POPULATION: f"{self.population}", ITERATIONS: f"the budget over {self.population}"}
        parts = [f"{name} = {texts.get(role, role)}" for name, role in self.roles.items()]
        return ", ".join(parts + [f"{name} = {value!r}" for name, value in self.given.items()])

    def takes_bounds(self) -> bool:
        return not {LOWER, UPPER}.isdisjoint(self.roles.values())

    def arguments(self, offers: dict[str, Any]) -> tuple[list[Any], dict[str, Any]]:
        """Returns the positional and the named arguments, from what a run offers for each role."""
        named = {name: offers[role] for name, role in self.roles.items()}
        named.update(self.given)
        unnamed = [p for p in self.parameters if p.kind == p.POSITIONAL_ONLY]
        return [named.pop(p.name, p.default) for p in unnamed], named
