"""A QLF as an outline, with its text indented in the papers' notation."""

from __future__ import annotations

from tolka.engine.inspection.outline import Node, Outline
from tolka.engine.language import Language
from tolka.engine.logic.forms import QUANT
from tolka.engine.terms.naming import BINDERS, named
from tolka.engine.terms.printing import show
from tolka.engine.terms.term import EVENT, LAMBDA, NOWHERE, Term, Var, subterms
from tolka.engine.words.lexicon import Entry

LINE_WIDTH = 58


def words_under(term: Term) -> frozenset[int]:
    return frozenset(part.at for part in subterms(term) if not part.args and part.at != NOWHERE)


def qlf_outline(qlf: Term, language: Language) -> Outline:
    """Each node has the nameless term that it shows among its keys."""
    writer = _Writer(language)
    root = writer.node(named(qlf), qlf, 0)
    return Outline(root, writer.text)


def named_outline(form: Term, language: Language) -> Outline:
    """For a form whose variables have their names already."""
    writer = _Writer(language)
    root = writer.node(form, form, 0)
    return Outline(root, writer.text)


def sort_names(sort: int, language: Language) -> str:
    """The widest sorts that make up a mask; nothing for one that allows anything."""
    inside = {name: mask for name, mask in language.sorts.items() if sort >= 0 and not mask & ~sort}
    return "|".join(name for name, mask in inside.items()
                    if not any(mask != wider and not mask & ~wider for wider in inside.values()))


def entry_facts(entry: Entry, language: Language) -> dict[str, str]:
    wanted = ", ".join("!" * restriction.hard + (sort_names(restriction.sort, language) or "_")
                       for restriction in entry.restrictions)
    facts = {"Sense": entry.sense, "Entry": f"{entry.word_class} {entry.headword}".strip(), "Gloss": entry.gloss,
             "Sort": sort_names(entry.sort, language), "Sorts of arguments": wanted}
    return {name: value for name, value in facts.items() if value}


class _Writer:
    def __init__(self, language: Language) -> None:
        self._language = language
        self.text = ""

    def node(self, term: Term, nameless: Term, indent: int) -> Node:
        start = len(self.text)
        if term.name == "q_term" and term.args and term.args[-1].operator == EVENT.name:
            node = Node(f"event {term.args[1].name}", "event", name="event", variables=_variables(term))
            self.text += show(term)
        elif term.name in BINDERS and term.args:
            node = self._binder(term, nameless, indent)
        elif term.is_application and any(arg.args for arg in term.args):
            node = self._application(term, nameless, indent)
        elif term.args and term.name.isidentifier():
            node = self._compound(term, indent)
        else:
            node = self._leaf(term)
        node.extent, node.functor = (start, len(self.text)), nameless.name
        node.words = node.words or words_under(nameless)
        if nameless.args or nameless.at != NOWHERE:
            node.keys.add(nameless)
        return node

    def _breaks(self, term: Term) -> bool:
        return len(self.text) - self.text.rfind("\n") + len(show(term)) > LINE_WIDTH

    def _binder(self, term: Term, nameless: Term, indent: int) -> Node:
        variable, breaks = term.args[-2].name, self._breaks(term)
        if term.name == LAMBDA:
            node = Node(f"{variable}^", "lambda", name=LAMBDA)
            self.text += node.label
            node.children.append(self.node(term.args[-1], nameless.args[-1], indent))
        else:
            category = show(term.args[0])
            node = Node(f"{term.name} {variable}", term.name, category, name=term.name + category)
            node.facts["Category"] = category
            self.text += f"{term.name}({category},{variable}," + ("\n" + " " * (indent + 2)) * breaks
            node.children.append(self.node(term.args[-1], nameless.args[-1], indent + 2))
            self.text += ")"
            self._look_up(node, term.args[0])
        node.variables = frozenset({variable})
        return node

    def _application(self, term: Term, nameless: Term, indent: int) -> Node:
        head, breaks = term.args[0], self._breaks(term)
        node = Node("[…]" if head.args else show(head), self._kind(head), name=head.name)
        self.text += "[" if head.args else f"[{node.label}"
        for index, (arg, plain) in enumerate(zip(term.args, nameless.args)):
            if index or head.args:
                self.text += ("," + ("\n" + " " * (indent + 1)) * breaks) * bool(index)
                node.children.append(self.node(arg, plain, indent + 1))
        self.text += "]"
        self._look_up(node, head)
        return node

    def _compound(self, term: Term, indent: int) -> Node:
        """A quantifier has the words of its noun phrase, not of its scope."""
        node, breaks, rest = Node(term.name, term.name, name=term.name), self._breaks(term), term.args
        self.text += f"{term.name}("
        if term.name == QUANT:
            determiner, variable, rest = show(term.args[0]), term.args[1].name, term.args[2:]
            node = Node(f"{determiner} {variable}", "quantifier", name=determiner, variables=frozenset({variable}),
                        words=words_under(term.args[0]) | words_under(rest[0]))
            self.text += f"{determiner},{variable},"
        for index, arg in enumerate(rest):
            self.text += "," * bool(index) + ("\n" + " " * (indent + 2)) * breaks
            node.children.append(self.node(arg, arg, indent + 2))
        self.text += ")"
        return node

    def _leaf(self, term: Term) -> Node:
        constants = [part.name for part in subterms(term) if not part.args and not isinstance(part, Var)]
        kind = ("variable" if isinstance(term, Var) else "literal" if term.is_literal else
                self._kind(term.args[0]) if term.is_application else "constant")
        node = Node(show(term), kind, name=" ".join(constants), variables=_variables(term))
        self.text += node.label
        self._look_up(node, term)
        return node

    def _kind(self, head: Term) -> str:
        if isinstance(head, Var):
            return "relation"
        is_word = head.at != NOWHERE or head.name not in self._language.grammar.constants
        return "predicate" if is_word and head.name in self._language.lexicon.by_sense else "operator"

    def _look_up(self, node: Node, term: Term) -> None:
        for part in subterms(term):
            if part.at != NOWHERE and not part.args and (entry := self._language.lexicon.entry(part.name)):
                node.facts |= entry_facts(entry, self._language)
                node.location = (entry.file, entry.line) if entry.file else None
                return


def _variables(term: Term) -> frozenset[str]:
    return frozenset(part.name for part in subterms(term) if isinstance(part, Var))
