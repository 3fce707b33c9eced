"""The reduction of a logical form to first-order logic, relative to a possible world (Rosenschein and Shieber 1982)."""

from __future__ import annotations

from collections.abc import Collection
from itertools import count

from tolka.engine.logic import forms
from tolka.engine.logic.formulas import NOW, TRUE, Formula, both, every, free_symbols, is_number, signatures, some
from tolka.engine.logic.vocabulary import Vocabulary, untagged
from tolka.engine.terms.term import EVENT, Term, Var

TYPICAL = "typical"
"""What a plural that allows exceptions is true of."""
_PROPOSITIONS = ("that", "fact", "presupposed", "unrealised", "question")
_PRESUPPOSING = ("the", "forall", "most", "both", "neither", "the_plural", "generic")


class Reduction:
    """Reduces the formulas of one sentence, and gathers what they take for granted."""

    def __init__(self, vocabulary: Vocabulary, constants: Collection[str]) -> None:
        self._words = vocabulary
        self._constants = constants
        self._worlds = (f"w{number}" for number in count(1))
        self._definites: list[tuple[str, Formula]] = []
        self._relations: dict[str, Formula] = {}  # how each world was reached
        self.presuppositions: list[Formula] = []
        self.norms: list[Formula] = []  # true by definition

    def formula(self, term: Term, world: str = NOW) -> Formula:
        if term.name == forms.QUANT:
            return self._quantified(term, world)
        operator, args = term.operator, term.args[1:]
        if term is forms.TRUE or operator in (EVENT.name, "entity"):
            return TRUE
        if not term.is_application:
            raise forms.Uninterpretable("a part of it has no truth conditions")
        if operator in ("and", "or", "not", "implies"):
            parts = [self.formula(arg, world) for arg in args]
            return both(*parts) if operator == "and" else (operator, *parts)
        if operator in ("past", "future", "sometime", "possibly", "necessarily", "obliged", "under_way"):
            return self._shifted(operator, args[0], world)
        if operator in ("<", "<="):
            return operator, *(self._number(arg, world) for arg in args)
        if operator == "compares":
            return self._bounded(self._number(args[0], world), args[1], world)
        if operator in ("more", "as_much", "measures", "for_a"):
            return self._graded(operator, args, world)
        if operator == "as_a":
            return self._graded("for_a", (args[0], term), world)
        if operator == "of_sort":
            return f"sort_{args[0].name}", thing(args[1])
        return ("=", *map(thing, args)) if operator == "=" else self._atom(operator, args, world)

    def _shifted(self, operator: str, body: Term, world: str) -> Formula:
        other = next(self._worlds)
        past, future = ("past", other, world), ("past", world, other)
        relation = {"past": past, "future": future, "sometime": ("or", ("=", other, world), past, future),
                    "obliged": ("ideal", world, other),
                    "under_way": ("completion", world, other)}.get(operator, ("poss", world, other))
        self._relations[other] = relation
        inner = self.formula(body, other)
        universal = operator in ("necessarily", "obliged")
        return every([other], relation, inner) if universal else some(other, relation, inner)

    def _atom(self, predicate: str, args: tuple[Term, ...], world: str) -> Formula:
        """A proposition as an argument is a world in which it is true."""
        values, worlds, conditions = [], [], []
        for arg in args:
            if arg.operator not in _PROPOSITIONS:
                values.append(thing(arg))
                continue
            worlds.append(next(self._worlds))
            values.append(worlds[-1])
            conditions.append(self.formula(arg.args[1], worlds[-1]))
            if arg.operator == "question":
                predicate += "_wh"
            elif arg.operator != "that":
                actual = self.formula(arg.args[1], world)
                ever = some(world, self._relations[world], actual) if world in self._relations else actual
                conditions.append(("not", ever) if arg.operator == "unrealised" else actual)
                if arg.operator == "presupposed":
                    self._presuppose(actual)
        atom = both((predicate, world, *values), *conditions)
        return ("some", tuple(worlds), atom) if worlds else atom

    def _presuppose(self, formula: Formula) -> None:
        for variable, restriction in reversed(self._definites):
            if variable in free_symbols(formula) and variable not in self._constants:
                formula = some(variable, restriction, formula)
        if all(symbol == NOW or symbol[0] == "'" or symbol in self._constants for symbol in free_symbols(formula)):
            self.presuppositions.append(formula)

    def _quantified(self, term: Term, world: str) -> Formula:
        determiner, x = term.args[0], term.args[1].name
        name, restriction = determiner.name, self.formula(term.args[2], world)
        if name in ("the_plural", "generic"):
            restriction = both(restriction, (TYPICAL, x))
        if name in ("both", "neither"):
            self._presuppose(("==", _count(x, restriction), "2"))
        elif name in _PRESUPPOSING and x not in self._constants:
            self._presuppose(some(x, restriction))
        self._definites += [(x, restriction)] * (name == "the")
        body = self.formula(term.args[3], world)
        del self._definites[len(self._definites) - (name == "the"):]
        number = _count(x, restriction, body)
        if name in ("exists", "the", "which", "how_many"):
            return some(x, restriction, body)
        if name in ("forall", "both", "the_plural", "generic"):
            return every([x], restriction, body)
        if name in ("no", "neither"):
            return "not", some(x, restriction, body)
        if name == "only":
            return both(some(x, restriction, body), every([x], body, restriction))
        if name == "most":
            return "<", _count(x, restriction, ("not", body)), number
        if name == "few":
            self.norms.append(("<=", "1", ("few",)))
            return "<=", number, ("few",)
        if name == "many" or determiner.operator == "vague":  # how many that is depends on what is counted
            word = name if name == "many" else determiner.args[1].name.strip("'")
            norm = ("_".join([word, *(symbol for symbol, _ in signatures([restriction]))]),)
            self.norms.append(("<=", "1", norm))
            return "<=" if name == "many" else "==", norm, number
        return self._bounded(number, determiner, world)

    def _bounded(self, value: Formula, bound: Term, world: str, unit: Formula = None) -> Formula:
        limit = self._number(bound.args[1], world)
        limit = ("*", limit, unit) if unit else limit
        return {"at_least": ("<=", limit, value), "more_than": ("<", limit, value), "at_most": ("<=", value, limit),
                "fewer_than": ("<", value, limit), "exactly": ("==", value, limit)}[bound.operator]

    def _number(self, term: Term, world: str) -> Formula:
        if term.name == forms.QUANT:
            return _count(term.args[1].name, *(self.formula(part, world) for part in term.args[2:]))
        if term.operator in ("+", "-", "*"):
            return term.operator, *(self._number(arg, world) for arg in term.args[1:])
        return term.name if is_number(term.name) else (term.operator, *map(thing, term.args[1:]))

    def _scale(self, adjective: Term) -> tuple[str, bool]:
        if adjective.operator == "as_a":
            scale, top = self._scale(adjective.args[2])
            return f"{scale}_as_{untagged(adjective.args[1].name)}", top
        return self._words.scale(adjective.operator)

    def _degree(self, adjective: Term, world: str) -> Formula:
        bearer = (adjective.args[2] if adjective.operator == "as_a" else adjective).args[1]
        return f"degree_{self._scale(adjective)[0]}", world, thing(bearer)

    def _graded(self, operator: str, args: tuple[Term, ...], world: str) -> Formula:
        adjective = args[1] if operator == "for_a" else args[0]
        (scale, top), degree = self._scale(adjective), self._degree(adjective, world)
        if operator == "measures":
            unit = (f"unit_{args[2].name}",)
            self.norms.append(("<", "0", unit))
            return self._bounded(degree, args[1], world, unit)
        if operator != "for_a":
            other = self._degree(args[1], world)
            return "<" if operator == "more" else "<=", *((other, degree) if top else (degree, other))
        low, high = ((f"{end}_{scale}_for_{untagged(args[0].name)}",) for end in ("low", "high"))
        self.norms.append(("<=", low, high))
        if adjective.operator != "as_a":  # until the text shows otherwise, the noun's norm is the general one
            self.presuppositions.append(both(("==", low, (f"low_{scale}",)), ("==", high, (f"high_{scale}",))))
        return ("<", high, degree) if top else ("<", degree, low)

    def once(self, predication: Term) -> None:
        """Take it for granted that all the events of which a predication is true happen at one time."""
        verb, _, *args = predication.args
        if not any(arg.args for arg in args):
            one, other = ((verb.name, world, event, *map(thing, args)) for world, event in ("we", "uf"))
            self._presuppose(every("wuef", both(one, other), ("==", ("start", "e"), ("start", "f"))))


def thing(term: Term) -> str:
    if term.args:
        raise forms.Uninterpretable("a part of it has no truth conditions")
    return term.name if isinstance(term, Var) or term.is_literal else f"'{term.name}'"


def _count(variable: str, *conditions: Formula) -> Formula:
    return "count", (variable,), both(*conditions)


def witnessed(formula: Formula, constants: Collection[str]) -> Formula:
    """The formula with the outermost existentials over `constants` taken off, so that later ones can use them."""
    if formula[0] == "and":
        return both(*(witnessed(part, constants) for part in formula[1:]))
    if formula[0] == "some" and formula[1][0] in constants:
        return witnessed(formula[2], constants)
    return formula
