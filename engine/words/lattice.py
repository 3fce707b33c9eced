"""Tokens to a lattice of word analyses. A word's edge runs from its first character to that of the next word."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from tolka.engine.forest import Edge, Way
from tolka.engine.language import Language
from tolka.engine.terms.features import Mask
from tolka.engine.words.lexicon import Entry, Word
from tolka.engine.words.spelling import BOUND, CLOSING_QUOTE, HYPHEN, OPENING_QUOTE
from tolka.engine.words.tokens import Token

PLACEHOLDER = "$"
SHORTEST_PART = 3
LONGEST_COMPOUND = 60
SPLIT_KNOWN_WORD = 4.0
NAME_WITHOUT_CAPITAL = 4.0
KNOWN_WORD_AS_NAME = 4.5
CAPITAL_IGNORED = 3.0
SKIPPED_COMMA = 3.0

Piece = tuple[str, int, float]
"""A possible word, in lower case; where it ends; and what it costs to read it so."""


class Lattice:
    def __init__(self, tokens: Sequence[Token], language: Language, *, mark: str = "",
                 placeholders: bool = False) -> None:
        self.tokens = tokens
        self.mark = mark
        self.start, self.end = tokens[0].start, tokens[-1].end + 1
        self.ends = [*(token.start for token in tokens[1:]), self.end]
        self.known: set[Token] = set()  # those that the lexicon has, whole or in parts
        self._language = language
        self._lexicon = language.lexicon
        self._pieces: dict[int, list[Piece]] = defaultdict(list)
        self._edges: dict[tuple[str, int, int, Mask], Edge] = {}
        self._token_at = {token.start: token for token in tokens}
        letters = "".join(token.text for token in tokens)
        self._case_counts = not (placeholders or letters.islower() or (letters.isupper() and len(tokens) > 1))
        for token, end in zip(tokens, self.ends):
            if placeholders and token.text.split("'")[0].removesuffix("s") in language.placeholders:
                self._add_placeholder(token, end)
            else:
                self._divide(token, end)
                self._add_literals(token, end)
        for start in sorted(self._pieces):
            self._look_up(start, start, "", 0.0)
        self._skip_punctuation()
        self.edges = list(self._edges.values())
        self._drop_unsupported()

    def _is_word(self, text: str) -> bool:
        return text in self._lexicon.by_form or f'"{text}"' in self._language.grammar.terminals

    def _divide(self, token: Token, end: int) -> None:
        text = token.text.lower()
        self._pieces[token.start].append((text, end, 0.0))
        if whole := self._is_word(text):
            self.known.add(token)
        for parts in self._divisions(text):
            if not whole or len(parts) == 1 or len(text) > 3 or "'" in text:
                self.known.add(token)
                self._add_path(parts, token.start, end, SPLIT_KNOWN_WORD if whole and len(parts) > 1 else 0.0)

    def _divisions(self, text: str) -> Iterator[tuple[str, ...]]:
        for parts in self._language.spelling.splits(text):
            if self._is_word(parts[0]) or parts[0] in self._lexicon.beginnings:
                yield parts
            elif len(parts) == 2:
                yield from ((*host, parts[1]) for host in self._compounds(parts[0]))
        yield from self._compounds(text)
        if "-" in text and all(map(self._is_word, text.split("-"))):
            yield tuple(text.split("-"))

    def _compounds(self, text: str, depth: int = 2) -> Iterator[tuple[str, ...]]:
        if len(text) > LONGEST_COMPOUND:
            return
        for cut in range(1, len(text) - 1):
            first, rest = text[:cut] + BOUND, text[cut:]
            if first in self._lexicon.by_form and (min(cut, len(rest)) >= SHORTEST_PART or len(text) > 5):
                if rest in self._lexicon.by_form:
                    yield first, rest
                elif depth:
                    yield from ((first, *parts) for parts in self._compounds(rest, depth - 1))

    def _add_path(self, parts: Sequence[str], start: int, end: int, cost: float) -> None:
        for index, part in enumerate(parts):
            after = len(parts) - 1 - index
            stop = max(start + 1, min(start + len(part.strip(BOUND)), end - after)) if after else end
            piece = part, stop, cost if index == 0 else 0.0
            if piece not in self._pieces[start] and start < stop <= end:
                self._pieces[start].append(piece)
            start = stop

    def _look_up(self, start: int, position: int, before: str, cost: float) -> None:
        for part, end, more in self._pieces.get(position, ()):
            text = before + part
            for word in self._lexicon.spelt(text):
                self._add(word, start, end, cost + more + self._case_cost(word, start))
                if before:
                    self.known.update(token for token in self.tokens if start <= token.start < end)
            if f'"{text}"' in self._language.grammar.terminals:
                self._add(self._language.terminal(text), start, end, cost + more)
            if text in self._lexicon.beginnings:
                self._look_up(start, end, text + " ", cost + more)

    def _case_cost(self, word: Word, start: int) -> float:
        token = self._token_at.get(start)
        listed_with_capital = word.text[0][0].isupper()
        if token is None:
            return NAME_WITHOUT_CAPITAL if listed_with_capital else 0.0
        if listed_with_capital and token.text[0].islower():
            return NAME_WITHOUT_CAPITAL if self._case_counts else 1.0
        inner_capital = self._case_counts and start != self.start and token.text[0].isupper()
        return CAPITAL_IGNORED if inner_capital and not listed_with_capital else 0.0

    def _add_literals(self, token: Token, end: int) -> None:
        # What is left of the token when a clitic, or a hyphen and a word, is taken off its end.
        readings: list[tuple[str, tuple[str, ...]]] = [(token.text, ())]
        spelling = self._language.spelling
        readings += [(token.text[: len(parts[0])], parts[1:]) for parts in spelling.splits(token.text.lower())
                     if len(parts) == 2 and parts[1] in spelling.clitics]
        first, _, last = token.text.rpartition("-")
        if first and last.islower() and self._is_word(last) and self._is_word(HYPHEN):
            readings.append((first, (HYPHEN, last)))
            self._add_path((first.lower(), HYPHEN, last), token.start, end, 0.0)
        known, may_guess = token in self.known, self._may_be_name(token, [text for text, _ in readings])
        for kind in self._language.literals:
            for text, rest in readings:
                if kind.pattern.fullmatch(text) and (may_guess or not kind.is_guess):
                    stop = min(token.start + len(text), end - 1) if rest else end
                    cost = KNOWN_WORD_AS_NAME if known and kind.is_guess else 0.0
                    self._add(self._language.literal_word(kind, text), token.start, stop, cost)
                    self._add_path(rest, stop, end, 0.0)
                    if not kind.is_guess:
                        self.known.add(token)

    def _may_be_name(self, token: Token, stems: Sequence[str]) -> bool:
        """A capital inside a sentence suggests a name. At its start, only a word that looks like no other does."""
        if any(word.text[0][0].isupper() for stem in stems for word in self._lexicon.spelt(stem.lower())):
            return False
        if self._is_inside(token) and self._case_counts:
            return True
        text = token.text.lower()
        if self._is_word(text) or ("'" in text and token in self.known):
            return False
        return not any(pattern.search(text) for pattern in self._language.spelling.common_words)

    def _is_inside(self, token: Token) -> bool:
        index = self.tokens.index(token)
        return index > 0 and self.tokens[index - 1].text != OPENING_QUOTE

    def _add_placeholder(self, token: Token, end: int) -> None:
        name = token.text.split("'")[0].removesuffix("s")
        category, mask = self._language.placeholders[name]
        stop = end
        if name != token.text:
            stop = token.start + len(name)
            self._add_path((next(self._language.spelling.splits(token.text.lower()))[-1],), stop, end, 0.0)
        self._add(Word((name,), Entry(PLACEHOLDER + name, "", (name,)), "", category, mask), token.start, stop, 0.0)
        self.known.add(token)

    def _add(self, word: Word, start: int, end: int, cost: float) -> None:
        key = word.category, start, end, word.mask
        if key not in self._edges:
            self._edges[key] = Edge(word.category, word.mask, start, end)
        self._edges[key].ways.append(Way(word.cost + cost, None, (), word, (), start))

    def _skip_punctuation(self) -> None:
        """People put commas and quotes where no rule expects them: let the word before one reach past it."""
        for token, end in zip(self.tokens, self.ends):
            if token.text in (",", OPENING_QUOTE, CLOSING_QUOTE):
                for edge in [edge for edge in self._edges.values() if edge.end == token.start]:
                    for way in edge.ways:
                        assert way.word
                        self._add(way.word, edge.start, end, way.cost - way.word.cost + SKIPPED_COMMA)

    def _drop_unsupported(self) -> None:
        """Drop the verbs whose particle or preposition is nowhere in the sentence."""
        layout, spelt_features = self._language.grammar.layout, self._lexicon.spelt_features
        present: dict[str, Mask] = defaultdict(int)
        for edge in self.edges:
            if edge.category in spelt_features:
                present[spelt_features[edge.category][0]] |= edge.mask
        possible = layout.full
        for features in spelt_features.values():
            found = layout.fields[features[0]].decode(present[features[0]])
            possible &= layout.encode({feature: [layout.fields[feature].values[0], *found] for feature in features})
        self.edges = [edge for edge in self.edges if layout.unify(edge.mask, possible)]

    def lemmas(self) -> set[str]:
        return {way.word.entry.given[0] for edge in self.edges for way in edge.ways if way.word}
