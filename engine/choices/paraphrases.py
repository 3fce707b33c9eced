"""The wording of options, in the writer's own language (Alshawi and Carter, section 5.3)."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import chain, islice

from tolka.engine.analysis.analyser import PARSE_STEPS, Analysis
from tolka.engine.budget import Budget
from tolka.engine.choices.links import Link, contrast, linked_words, links_of
from tolka.engine.choices.readings import Reading, leaves_of
from tolka.engine.choices.wording import Writer, token_span
from tolka.engine.direction import Direction
from tolka.engine.results import Span
from tolka.engine.terms.term import NOWHERE, Store, Term, subterms
from tolka.engine.transfer.rules import ComplexRule
from tolka.engine.transfer.transfer import Use
from tolka.engine.words.lexicon import Entry, Lexicon
from tolka.engine.words.tokens import Sentence, sentences

ATTEMPTS = 4
FORMS_SHOWN = 3
READINGS_CHECKED = 8
CHECKING_STEPS = 60_000
"""For parsing all the paraphrases of one sentence. After that, structures are shown by brackets."""
NOTICED = 4.0
"""A reading of a paraphrase that costs this much more than its best one would not occur to the writer."""


def sense_gloss(entry: Entry) -> str:
    return f"{entry.headword}: {entry.gloss}" if entry.gloss else entry.headword


def sense_option(entry: Entry, lexicon: Lexicon) -> str:
    """A word without a gloss is told from its namesake by how it inflects: "bana, banor" or "banan, bananer"."""
    if entry.gloss:
        return sense_gloss(entry)
    forms = (" ".join(word.text) for word in lexicon.meaning(entry.sense) if word.entry == entry)
    return ", ".join(list(dict.fromkeys([entry.headword, *forms]))[:FORMS_SHOWN])


def distinction_gloss(use: Use, reading: Reading) -> str:
    assert use.rule.distinction
    gloss, entry = use.rule.distinction.gloss, reading.entries.get(use.source.at)
    return gloss if ":" in gloss or not entry else f"{entry.headword}: {gloss}"


class Paraphraser:
    def __init__(self, text: str, sentence: Sentence, direction: Direction, use: str = "sentence") -> None:
        self._text = text
        self._sentence = sentence
        self._direction = direction
        self._writer = Writer(direction.source, sentence, use)
        self._budget = Budget(CHECKING_STEPS)

    def reference(self, reading: Reading, at: int) -> str | None:
        """The sentence with the pronoun at a position spelt out, or else the gloss of the rule for that."""
        def is_at_pronoun(matched: Term, bound: Sequence[Term]) -> bool:
            return _has(matched, {at}) and not any(_has(value, {at}) for value in bound)

        rules = self._direction.paraphrases.reference
        for rule, qlf, matched, bound in _rewritings(reading.rendering.source_qlf, rules):
            if rule.distinction and is_at_pronoun(matched, bound):
                return next(iter(self._writer.sentences(qlf, 1)), rule.distinction.gloss)
        return None

    def structure(self, reading: Reading, rivals: Sequence[Reading]) -> str | None:
        """A sentence that means `reading` and that cannot be read as any of `rivals`."""
        disputed = {link.dependent for rival in rivals
                    for side in contrast(reading.links, rival.links) for link in side}
        near = [(all(value.at not in disputed for value in bound) and any(_has(value, disputed) for value in bound),
                 qlf) for _, qlf, matched, bound
                in _rewritings(reading.rendering.source_qlf, self._direction.paraphrases.structure)
                if _has(matched, disputed)]
        near.sort(key=lambda pair: pair[0])  # first the rules that move a disputed word itself
        mood = reading.rendering.source_qlf.operator
        texts = (text for _, qlf in near[: 2 * ATTEMPTS] if not self._budget.spent
                 for text in self._writer.sentences(qlf, 1, restated=qlf.operator != mood))
        return next((text for text in islice(texts, ATTEMPTS) if not self.can_mean(text, reading, rivals)), None)

    def can_mean(self, text: str, reading: Reading, rivals: Sequence[Reading]) -> bool:
        """Whether a paraphrase of `reading` can be read as one of `rivals`, or cannot be read at all."""
        language = self._direction.source
        analysis = Analysis(next(sentences(text, language)), language)
        self._budget.left -= PARSE_STEPS - analysis.chart.budget.left
        found = analysis.readings(self._direction.weights, READINGS_CHECKED)
        heard = [_by_word(links_of(each.qlf), {at: leaf.way.word.entry for at, leaf in leaves_of(each.tree).items()
                                               if leaf.way.word})
                 for each in found if each.cost <= found[0].cost + NOTICED]
        for rival in rivals:
            theirs = _by_word(rival.links, rival.entries)
            disputed = {_name(rival.entries[link.dependent]) for side in contrast(reading.links, rival.links)
                        for link in side if link.dependent in rival.entries}
            recast = [at for at in rival.entries.keys() & reading.entries.keys()
                      if rival.entries[at].word_class != reading.entries[at].word_class]
            needed = disputed | {_name(rival.entries[at]) for at in recast}
            if heard:  # a reading that splits their head up, as teach + -er, is not the rival
                needed |= {link.head for link in heard[0] if link.dependent in disputed}
            meant = {_name(reading.entries[at]) for at in linked_words(reading.links).intersection(recast)}
            if heard and not meant <= linked_words(heard[0]):  # a writer would take a word for the wrong part of speech
                return True
            for links in heard:
                apart = [*chain(*contrast(links, theirs)), *(link for link in links if link.role > 1 and (
                    link._replace(role=1) in theirs - links))]
                if needed & linked_words(theirs) <= linked_words(links) and all(
                        disputed.isdisjoint(link[:2]) for link in apart):
                    return True
        return not found

    def bracketed(self, reading: Reading, rivals: Sequence[Reading]) -> str:
        """The writer's sentence, with brackets around what belongs together in this reading and not in the others."""
        own = sorted({link for rival in rivals for link in contrast(reading.links, rival.links)[0]})
        spans = []
        if own:
            link = next((link for link in own if link.role <= 1), own[0])
            spans = [self.phrase(reading, link.dependent, [link.head]), self.word(reading, link.head)]
        elif nodes := [node for node in reading.rendering.source_tree.nodes()[::-1] if any(
                rival.joints.get(child.edge.start) != reading.joints.get(child.edge.start)
                for rival in rivals for child in node.children[1:])]:
            spans = [token_span(self._sentence, nodes[0].edge.start, nodes[0].edge.end)]
        text, position = "", self._sentence.start
        for start, end in sorted(spans):
            if start >= position:
                text += f"{self._text[position:start]}[{self._text[start:end]}]"
                position = end
        return (text + self._text[position: self._sentence.end]).replace("] [", " ")

    def phrase(self, reading: Reading, head: int, without: Collection[int] = ()) -> Span:
        """The largest phrase around a word that has only the word and what depends on it."""
        below = {head}
        while more := {link.dependent for link in reading.links if link.head in below} - below - {*without}:
            below |= more
        others = {at for link in reading.links for at in link[:2]} - below
        for node in reading.rendering.source_tree.nodes():
            start, end = node.edge.start, node.edge.end
            if start <= head < end and not any(start <= at < end for at in others):
                return token_span(self._sentence, start, end)
        return self.word(reading, head)

    def word(self, reading: Reading, at: int) -> Span:
        """With all its parts, if the lexicon lists several words as one."""
        return token_span(self._sentence, at, leaf.edge.end if (leaf := reading.leaves.get(at)) else None)


def _rewritings(qlf: Term, rules: Sequence[ComplexRule]) -> Iterator[tuple[ComplexRule, Term, Term, list[Term]]]:
    """Each rule at each place: the rule, the whole result, the part that it matched and what its variables took."""
    store = Store()
    parts = list(dict.fromkeys(part for part in subterms(qlf) if part.args))

    def replaced(term: Term, old: Term, new: Term) -> Term:
        if term is old or not term.args:
            return new if term is old else term
        return store.make(term.name, tuple(replaced(arg, old, new) for arg in term.args))

    for rule in rules:
        for part in parts:
            for _, _, values in rule.source.unify(part):
                result = replaced(qlf, part, rule.target.build(store, values, NOWHERE))
                yield rule, result, part, [value for value in values if value]


def _has(term: Term, positions: Collection[int]) -> bool:
    return any(part.at in positions for part in subterms(term))


def _name(entry: Entry) -> int:
    """A stand-in for a word's position that is the same in every sentence, whichever its sense."""
    return abs(hash(entry.sense.partition(".")[0]))


def _by_word(links: Collection[Link], entries: dict[int, Entry]) -> set[Link]:
    return {Link(_name(entries[head]), _name(entries[dependent]), role) for head, dependent, role in links
            if head in entries and dependent in entries}
