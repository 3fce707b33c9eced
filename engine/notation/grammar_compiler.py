"""Compiling grammar rules to masks and patterns, with one order of daughters for each direction."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from tolka.engine.errors import Place
from tolka.engine.grammar import Constituent, Example, Grammar, Rule
from tolka.engine.notation.declarations import Declarations, Source
from tolka.engine.notation.rule_expansion import Expansion, Node
from tolka.engine.notation.statements import Weight
from tolka.engine.terms.features import Layout, Link, Mask
from tolka.engine.terms.patterns import Pattern
from tolka.engine.terms.term import Var, subterms


def compile_grammar(source: Source, declared: Declarations) -> Grammar:
    rules: list[Rule] = []
    examples: list[Example] = []
    places: dict[str, Place] = {}
    for _, (name, mother, meaning, daughters, weight, written_examples), place in source["rule"]:
        with source.checking():
            if places.setdefault(name, place) is not place:
                other = places[name]
                raise place.error(name, f"there are two rules called {name}", f"see {other.file}:{other.line}")
            variants = [_rule(name, nodes, weight or (0.0, 0.0), declared, place)
                        for nodes in Expansion(declared, place).variants(mother, meaning, daughters)]
            if not any(variants):
                raise place.error(name, "this rule can never apply", "a variable is given values that clash")
            rules += [rule for rule in variants if rule]
            examples += [Example(name, text, sign == "+") for sign, text in written_examples]
    for _, (_, category), place in source["root"]:
        with source.checking():
            declared.features(category, place)
    roots = {use: category for _, (use, category), _ in source["root"]}
    return Grammar(declared.layout, rules, declared.features_of, declared.parameters, roots, examples)


def _rule(name: str, nodes: list[Node], weight: Weight, declared: Declarations, place: Place) -> Rule | None:
    linked = _links(nodes, declared.layout, place)
    if linked is None:
        return None
    env, links = linked
    variables = list(dict.fromkeys(part.name for node in nodes for term in (node.meaning, *node.parameters.values())
                                   if term for part in subterms(term) if isinstance(part, Var)))
    constituents: list[Constituent] = []
    heard: list[Constituent] = []
    for node, link in zip(nodes, links):
        is_heard = node is not nodes[0] and not node.written.is_trace
        if is_heard and node.meaning and not isinstance(node.meaning, Var):
            raise place.error(node.meaning.name, "a daughter's meaning must be a variable",
                              "select the word by a feature, or quote it")
        parameters = sorted((declared.parameters.index(key), Pattern(term, variables))
                            for key, term in node.parameters.items() if term.name != "_")
        meaning = Pattern(node.meaning, variables) if node.meaning else None
        constituents.append(Constituent(node.category, link, meaning, tuple(parameters),
                                        len(heard) if is_heard else None))
        heard += constituents[-1:] if is_heard else []
    mother, *daughters = constituents
    assert mother.meaning
    slot = mother.meaning.slot
    head = next((d for d in daughters if slot is not None and d.meaning and d.meaning.slot == slot), None)
    return Rule(name, place, mother, tuple(heard), _analysis_order(mother, heard, place),
                _generation_order(mother, head, daughters, place), head is not None, env, len(variables),
                weight[0], weight[1] + sum(node.reluctance for node in nodes))


def _links(nodes: list[Node], layout: Layout, place: Place) -> tuple[Mask, list[Link]] | None:
    """The rule's first environment and its categories' links; None if its own values clash."""
    uses: dict[str, list[tuple[int, str]]] = defaultdict(list)
    for index, node in enumerate(nodes):
        for feature, variable in node.variables.items():
            uses[variable].append((index, feature))
    needs = [layout.encode(node.allowed) for node in nodes]
    shared = [0] * len(nodes)
    moves: list[list[tuple[int, Mask]]] = [[] for _ in nodes]
    taken, top = set(), layout.width
    for variable, places in uses.items():
        fields = [layout.fields[feature] for _, feature in places]
        if any(field.values != fields[0].values for field in fields):
            raise place.error(variable, f"{variable} links features that have different values",
                              "declare them in one feature statement")
        if len(places) == 1:
            continue
        if len(set(fields)) == 1 and fields[0] not in taken:
            taken.add(fields[0])
            for index, _ in places:
                shared[index] |= fields[0].mask
        else:
            for (index, _), field in zip(places, fields):
                moves[index].append((top - field.offset, field.mask))
            top += len(fields[0].values)
    env = everything = (1 << top) - 1
    links = [Link(need, everything ^ bits, tuple((shift, field, layout.full ^ field, everything ^ field << shift)
                                                 for shift, field in moved))
             for need, bits, moved in zip(needs, shared, moves)]
    for link in links:
        env = link.absorb(env, link.need)
    return (env, links) if env and all(layout.unify(link.wanted(env), layout.full) for link in links) else None


def _slots(patterns: Iterable[Pattern | None]) -> set[int]:
    return {slot for pattern in patterns if pattern for slot in pattern.slots}


def _parameter_slots(constituent: Constituent) -> set[int]:
    return _slots(pattern for _, pattern in constituent.parameters)


def _analysis_order(mother: Constituent, heard: list[Constituent], place: Place) -> tuple[Constituent, ...]:
    waiting = [daughter for daughter in heard if daughter.meaning]
    assert mother.meaning
    if unbound := mother.meaning.slots - _slots(d.meaning for d in waiting) - _parameter_slots(mother):
        name = mother.meaning.variables[min(unbound)]
        raise place.error(name, f"nothing gives {name} a value", "make it a daughter's meaning or a parameter")
    order = []
    while waiting:
        ready = next((d for d in waiting if not _parameter_slots(d) & _slots(e.meaning for e in waiting)), None)
        if ready is None:
            raise place.error("-->", "the daughters' meanings depend on each other", "check their parameters")
        waiting.remove(ready)
        order.append(ready)
    return tuple(order)


def _generation_order(mother: Constituent, head: Constituent | None, daughters: list[Constituent],
                      place: Place) -> tuple[Constituent, ...]:
    order = [head] if head else []
    known = _slots([mother.meaning]) | (_parameter_slots(head) if head else set())
    # Traces first, since they only filter; words without meaning last, when their features are known.
    waiting = sorted((d for d in daughters if d is not head), key=lambda d: (not d.meaning, d.position is not None))
    while waiting:
        possible = [daughter for daughter in waiting if _slots([daughter.meaning]) <= known]
        # A controller comes after what it controls: transfer may have left it for that to supply.
        ready = next((d for d in possible if not any(_slots([d.meaning]) & _parameter_slots(other)
                                                     for other in possible if other is not d)), None)
        if ready is None:
            raise place.error(waiting[0].category, f"this {waiting[0].category} cannot be generated",
                              "its meaning must be part of the mother's, or a parameter of a sister")
        waiting.remove(ready)
        order.append(ready)
        known |= _parameter_slots(ready)
    return tuple(order)
