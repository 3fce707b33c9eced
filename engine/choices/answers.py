"""The writer's answers, as the ids of options, and what they rule out."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable

from tolka.engine.forest import Edge, Way
from tolka.engine.transfer.rules import TransferRule
from tolka.engine.words.tokens import Sentence

SENSE, DISTINCTION = "sense", "distinction"


def short_hash(text: str) -> str:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=3).hexdigest()


def sentence_key(sentence: Sentence) -> str:
    return short_hash(" ".join(token.text for token in sentence.tokens))


def option_id(sentence: Sentence, position: int, kind: str, value: str) -> str:
    """The same in every run, and wherever in a text the sentence stands."""
    return f"{sentence_key(sentence)}:{position - sentence.start}:{kind}:{value}"


class Answers:
    """Those of `ids` that concern one sentence."""

    def __init__(self, sentence: Sentence, ids: Iterable[str] = ()) -> None:
        self.senses: dict[int, str] = {}
        self.distinctions: dict[int, str] = {}
        for parts in (option.split(":", 3) for option in ids):
            if len(parts) == 4 and parts[0] == sentence_key(sentence) and parts[1].isdecimal():
                chosen = self.senses if parts[2] == SENSE else self.distinctions
                chosen[sentence.start + int(parts[1])] = parts[3]

    def allows_way(self, edge: Edge, way: Way) -> bool:
        return not (way.word and self.senses) or all(
            way.word.entry.sense == sense for at, sense in self.senses.items() if edge.start <= at < edge.end)

    def allows_rule(self, rule: TransferRule, at: int) -> bool:
        return at not in self.distinctions or not rule.distinction or (
            short_hash(rule.distinction.gloss) == self.distinctions[at])
