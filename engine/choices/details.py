"""What a writer may ask about a translated sentence. None of it is worked out until it is asked for."""

from __future__ import annotations

from itertools import islice
from os.path import commonprefix

from tolka.engine.budget import Budget
from tolka.engine.choices.answers import FORM, REFERENCE, shared_key
from tolka.engine.choices.paraphrases import distinction_gloss, sense_gloss
from tolka.engine.choices.readings import Reading, differences
from tolka.engine.choices.wording import Writer, token_span, written_like
from tolka.engine.direction import Direction, Rendering
from tolka.engine.generation.generator import Generator
from tolka.engine.generation.realisation import Realiser, words_of
from tolka.engine.results import Option, Question, Span
from tolka.engine.terms.sorts import clashes
from tolka.engine.terms.term import Store, alike, subterms
from tolka.engine.transfer.rules import Pair, TransferRule
from tolka.engine.transfer.transfer import Transfer
from tolka.engine.translation import SentenceTranslation
from tolka.engine.words.spelling import capitalised

WORDINGS_SEARCHED = 80
STILL_NATURAL = 6.0
"""Another wording may cost this much more than the one it stands in for."""
BACK_MARGIN, BACK_STEPS = 25.0, 60_000
OWN_WORD = -4.0
"""Of the words that a translation can come back as, the writer's own is the clearest."""


def preview(result: SentenceTranslation, question: Question, option: Option) -> str:
    """The translation if the option is picked."""
    if option.guessed and result.candidates:
        return result.candidates[0].text
    if result.parts:
        return _preview_of_phrases(result, question, option)
    rendering = result.inquiry and result.inquiry.translation_with(question, option.id)
    return _text(result, rendering) if rendering else ""


def _preview_of_phrases(result: SentenceTranslation, question: Question, option: Option) -> str:
    text = result.candidates[0].text
    for part, (start, end) in reversed(list(zip(result.parts, result.phrase_places))):
        if (part.covers(question.span[0]) or shared_key(option.id)) and (
                other := part.translation_with(question, option.id)):
            words = part.direction.target.spelling.write(other.words)
            text = text[:start] + (capitalised(words) if text[start].isupper() else words) + text[end:]
    return text


def unasked(result: SentenceTranslation) -> list[Question]:
    inquiries = [result.inquiry] if result.inquiry and result.renderings else result.parts
    return [question for inquiry in inquiries for question in inquiry.unasked()]


def meanings(result: SentenceTranslation, index: int = 0) -> list[tuple[Span, str]]:
    """The glosses of the senses, distinctions, tenses and references that a candidate rests on."""
    if not result.renderings:
        return []
    reading = Reading(result.renderings[index])
    glosses = {at: sense_gloss(entry) for at, entry in reading.entries.items() if entry.gloss}
    glosses |= {use.source.at: distinction_gloss(use, reading) for use in reading.distinctions.values()}
    found = [(token_span(result.sentence, at), gloss) for at, gloss in glosses.items()]
    for question in (*result.questions, *result.answered):  # the writer's own words do not show these answers
        if word := reading.words.get(question.span[0]):
            for option in question.options:
                if (choice := option.id.split(":", 3)[2:]) == [FORM, word.form]:
                    found.append((question.span, option.paraphrase))
                elif choice == [REFERENCE, word.entry.sense]:
                    found.append((question.span, _own_words(option, question)))
    return sorted(found)


def _own_words(option: Option, question: Question) -> str:
    """Of a paraphrase, the words that not all the options have: "her own"."""
    wordings, words = [each.paraphrase.split() for each in question.options], option.paraphrase.split()
    before, after = (len(commonprefix([wording[::step] for wording in wordings])) for step in (1, -1))
    return " ".join(words[before: len(words) - after] or words)


def other_wordings(result: SentenceTranslation, index: int = 0, count: int = 8) -> list[str]:
    """Further translations of the very reading that a candidate translates, best first."""
    if not (result.inquiry and result.renderings):
        return []
    meant = Reading(result.renderings[index])
    texts = (_text(result, rendering) for rendering in result.inquiry.renderings_of(meant, WORDINGS_SEARCHED)
             if rendering.cost <= meant.cost + STILL_NATURAL and rendering.doubtful <= meant.rendering.doubtful
             and alike(rendering.source_qlf, meant.rendering.source_qlf)
             and not any(differences(meant, Reading(rendering), result.inquiry.direction)))
    return [text for text in dict.fromkeys(texts) if text != result.candidates[index].text][:count]


def back_translation(result: SentenceTranslation, index: int = 0, reverse: Direction | None = None) -> str:
    """A candidate in the writer's language, from its own QLF by the rules of the `reverse` direction.

    Without those, or if they give nothing, it is generated from the reading that the candidate was made from.
    """
    if not (result.inquiry and result.renderings):
        return ""
    rendering = result.renderings[index]
    text = reverse and _transferred_back(result, rendering, reverse)
    writer = Writer(result.inquiry.direction.source, result.sentence)
    return text or next(iter(writer.sentences(rendering.source_qlf, 1)), "")


def _transferred_back(result: SentenceTranslation, rendering: Rendering, reverse: Direction) -> str:
    meant = {part.name for part in subterms(rendering.source_qlf)}
    senses = {part.name for part in subterms(rendering.target_qlf)}
    lemmas = {node.way.word.entry.given[0] for node in rendering.target_tree.nodes() if node.way.word}
    clues = [word.lower() for word in rendering.words]

    def cost(rule: TransferRule, at: int) -> float:
        gives = {rule.target} if isinstance(rule, Pair) else set(rule.target.words)
        is_own = gives and gives <= meant and (isinstance(rule, Pair) or rule.senses)
        return reverse.rule_cost(rule, clues) + (OWN_WORD * len(gives) if is_own else 0.0)

    store, budget, language = Store(), Budget(BACK_STEPS), reverse.target
    qlf = Transfer(reverse.rules.pairs, reverse.complex_rules(senses, lemmas), language, store, cost, BACK_MARGIN,
                   budget)(rendering.target_qlf)
    roots = Generator(language, store, budget).generate(language.grammar.roots["sentence"], qlf) if qlf else ()
    found = islice(Realiser(reverse.weights, reverse.word_model, clues).sentences(roots, 32), 8)
    for _, tree in sorted(found, key=lambda pair: pair[0]):
        if not any(clash.hard for clash in clashes(tree.meaning(store), language.lexicon.signature)):
            return written_like(result.sentence, words_of(tree), tree.edge.mask, language)
    return ""


def _text(result: SentenceTranslation, rendering: Rendering) -> str:
    assert result.inquiry
    return written_like(result.sentence, rendering.words, rendering.target_tree.edge.mask,
                        result.inquiry.direction.target)
