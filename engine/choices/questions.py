"""The questions whose answers would change a sentence's translation."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from tolka.engine.choices.answers import DISTINCTION, SENSE, Answers, option_id, short_hash
from tolka.engine.direction import Rendering
from tolka.engine.results import Option, Question
from tolka.engine.words.tokens import Sentence

PLAUSIBLE = 2.5
"""A reading that costs this much more than the best one is not asked about."""


def questions(sentence: Sentence, renderings: Sequence[Rendering], answers: Answers) -> list[Question]:
    best: dict[tuple[int, str], dict[str, tuple[str, Rendering]]] = defaultdict(dict)
    for rendering in renderings:
        if rendering.cost <= renderings[0].cost + PLAUSIBLE:
            for node in rendering.source_tree.nodes():
                if (word := node.way.word) and word.entry.gloss and node.way.at not in answers.senses:
                    paraphrase = f"{word.entry.headword}: {word.entry.gloss}"
                    best[node.way.at, SENSE].setdefault(word.entry.sense, (paraphrase, rendering))
            for rule, source in rendering.uses:
                if rule.distinction and source.at not in answers.distinctions:
                    gloss = rule.distinction.gloss
                    best[source.at, DISTINCTION].setdefault(short_hash(gloss), (gloss, rendering))
    found = []
    for (at, kind), options in sorted(best.items()):
        if len({tuple(rendering.words) for _, rendering in options.values()}) > 1:
            token = next(token for token in reversed(sentence.tokens) if token.start <= at)
            found.append(Question((token.start, token.end), kind, tuple(
                Option(option_id(sentence, at, kind, value), paraphrase)
                for value, (paraphrase, _) in options.items())))
    return found
