"""Everything that happened to one sentence, kept for looking at."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field

from tolka.engine.analysis.analyser import Analysis, Reading
from tolka.engine.choices.paraphrase_rules import RulesWithParaphrases
from tolka.engine.direction import Direction, Rendering
from tolka.engine.errors import TolkaError
from tolka.engine.forest import Tree
from tolka.engine.inspection.formulas import qlf_outline
from tolka.engine.inspection.logic import link_binders, logic_outlines
from tolka.engine.inspection.outline import Outline, Span
from tolka.engine.inspection.scores import Item, itemised
from tolka.engine.inspection.steps import Step, steps_outline, transfer_steps
from tolka.engine.inspection.syntax import forest_outline, tokens_outline, tree_outline, words_outline
from tolka.engine.language import Language
from tolka.engine.logic.forms import Uninterpretable
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.ranking.weights import Context
from tolka.engine.terms.term import Store, Term, alike
from tolka.engine.translation import translate_sentence
from tolka.engine.words.tokens import Sentence, sentences

STAGES = {"tokens": "Tokens", "morphology": "Words", "forest": "Forest", "tree": "Syntax", "qlf": "QLF",
          "resolved": "Resolved", "lf": "Scoped", "fol": "Logic",
          "transfer": "Transfer", "target-qlf": "Target QLF", "target-tree": "Target syntax"}
LOGICAL_STAGES = ("resolved", "lf", "fol")
LONGEST_TEXT = 1000
"""Characters."""
CANDIDATES, READINGS = 10, 12


@dataclass(eq=False)
class Derivation:
    """One reading, as far as it came. `missing` says why a stage is not among `outlines`."""

    outlines: dict[str, Outline]
    missing: dict[str, str] = field(default_factory=dict)
    qlf: Term | None = None
    steps: list[Step] = field(default_factory=list)


def first_sentence(text: str, language: Language) -> Sentence:
    if len(text) > LONGEST_TEXT:
        raise TolkaError(f"one sentence of at most {LONGEST_TEXT:,} characters can be inspected")
    sentence = next(sentences(text, language), None)
    if sentence is None:
        raise TolkaError("there are no words to inspect")
    return sentence


class Trace:
    """The first sentence of a text. Its paths are its translations, and then the readings that none of them has."""

    def __init__(self, text: str, direction: Direction, chosen: Collection[str] = ()) -> None:
        self.text, self.direction = text, direction
        self.sentence = first_sentence(text, direction.source)
        self.analysis = Analysis(self.sentence, direction.source)
        self.result = translate_sentence(text, self.sentence, direction, CANDIDATES, chosen)
        self.readings = self.analysis.readings(direction.weights, READINGS)
        renderings = self.result.renderings
        self.paths: list[Rendering | Reading] = [*renderings, *(
            reading for reading in self.readings if not any(alike(reading.qlf, r.source_qlf) for r in renderings))]
        self.titles = [candidate.text + " (?)" * candidate.doubtful for candidate in self.result.candidates]
        self.titles[len(renderings):] = [f"Reading {self.readings.index(path) + 1}, not among the translations"
                                         for path in self.paths if isinstance(path, Reading)]

    def derivation(self, path: int = 0) -> Derivation:
        analysis, direction = self.analysis, self.direction
        found = Derivation({"tokens": tokens_outline(analysis), "morphology": words_outline(analysis)})
        if analysis.roots:
            found.outlines["forest"] = forest_outline(analysis)
        reason = "Every reading has a hard sort clash." if analysis.roots else "The sentence has no analysis."
        if self.paths:
            chosen, store = self.paths[path], Store()
            tree = chosen.tree if isinstance(chosen, Reading) else chosen.source_tree
            found.qlf = tree.meaning(store)
            found.outlines["tree"], found.outlines["qlf"] = outlines_of(tree, direction.source, store)
            self._interpret(found.qlf, found)
            reason = "No translation among the best comes from this reading."
            if isinstance(chosen, Rendering):
                syntax, qlf = outlines_of(chosen.target_tree, direction.target, store)
                found.steps = transfer_steps(chosen.uses, found.outlines["qlf"], qlf)
                found.outlines |= {"transfer": steps_outline(found.steps), "target-qlf": qlf, "target-tree": syntax}
        found.missing = {stage: reason for stage in STAGES if stage not in found.outlines} | found.missing
        return found

    def _interpret(self, qlf: Term, found: Derivation) -> None:
        source, rules = self.direction.source, self.direction.rules
        files = rules.vocabulary_files.get(source.code, ()) if isinstance(rules, RulesWithParaphrases) else ()
        try:
            for stage, outline in logic_outlines(qlf, Vocabulary(source, files)):
                found.outlines[stage] = outline
        except Uninterpretable as error:
            found.missing = {stage: f"The logic cannot interpret this reading: {error}." for stage in LOGICAL_STAGES
                             if stage not in found.outlines}
        if reached := [found.outlines[stage] for stage in LOGICAL_STAGES if stage in found.outlines]:
            link_binders(found.outlines["qlf"], reached[0], reached[1:])

    def scores(self) -> list[list[Item]]:
        """For each translation."""
        context = Context(self.analysis.lattice.tokens, self.analysis.lattice.mark)
        return [itemised(rendering, self.direction, context) for rendering in self.result.renderings]

    def spans(self, words: Collection[int], path: int = 0) -> list[Span]:
        """The stretches of the text that hold the words which start at these places."""
        ends = {}
        if self.paths:
            chosen = self.paths[path]
            tree = chosen.tree if isinstance(chosen, Reading) else chosen.source_tree
            ends = {node.edge.start: node.edge.end for node in tree.nodes() if node.way.word}
        return [(token.start, token.end) for token in filter(None, (*self.sentence.tokens, self.sentence.mark))
                if any(token.end > at and (token.start <= at or token.end < ends.get(at, 0)) for at in words)]


def outlines_of(tree: Tree, language: Language, store: Store) -> tuple[Outline, Outline]:
    """The syntax and the QLF of a tree. A QLF node that is no word leads to the rule that built it."""
    syntax, qlf = tree_outline(tree, language, store), qlf_outline(tree.meaning(store), language)
    builders = {key: node for node in syntax.nodes if node.kind in ("phrase", "gap") for key in node.keys}
    for node in qlf.nodes:
        above = (builders.get(key) for holder in (node, *qlf.ancestors(node)) for key in holder.keys)
        if builder := next(filter(None, above), None):
            node.facts["Built by the rule"] = builder.note
            if builder.keys & node.keys:  # a rule's own words, such as a relative pronoun, leave no constant
                node.words |= builder.words
            node.location = node.location or builder.location
    return syntax, qlf
