"""The engine as a conversation uses it. Use one interpreter from one thread at a time."""

from __future__ import annotations

import logging
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from tolka.app.conversation.reading import Interpretation, Passage, Wording, passage_of
from tolka.app.conversation.transcript import Message
from tolka.app.conversation.utterance import LONGEST_MESSAGE, Part, Utterance
from tolka.app.conversation.writing import Draft, drafted, utterance_of
from tolka.app.workspace import Workspace
from tolka.engine.errors import TolkaError
from tolka.engine.logic.antecedents import Antecedents
from tolka.engine.notation.cache import digest
from tolka.engine.results import COMPLETE
from tolka.engine.words.tokens import Sentence, sentences

TURNS_REMEMBERED = 4
"""How many messages back a pronoun can reach."""

_log = logging.getLogger(__name__)


class Turn(NamedTuple):
    """An earlier message as one of the two saw it."""

    text: str
    chosen: tuple[str, ...] = ()


def turns_in(language: str, earlier: Sequence[Message]) -> tuple[Turn, ...]:
    return tuple(Turn(message.utterance.text, (*message.utterance.chosen, *message.picks))
                 if message.utterance.language == language else Turn(message.translation)
                 for message in earlier[-TURNS_REMEMBERED:])


class Interpreter:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self._versions: dict[frozenset[str], str] = {}
        self._last: Draft | None = None
        self._context_after = lru_cache(64)(self._follow)

    def languages(self, own: str) -> tuple[str, str]:
        """`own` and the language that it is translated into."""
        library = self.workspace.library
        other = self.workspace.other_language(own)
        if other is None:
            raise TolkaError(f"there is no language '{own}': choose from {', '.join(library.codes)}")
        return own, other

    def lexicon(self, languages: Collection[str]) -> str:
        """The same on two computers if their grammars, lexicons and transfer rules are."""
        key, library = frozenset(languages), self.workspace.library
        if key not in self._versions:
            files = [*(path for code in key for path in library.language_files(code)),
                     *(path for pair in library.pairs if key == {*pair} for path in library.transfer_files(*pair))]
            self._versions[key] = digest(sorted({b"\n".join(path.read_bytes().splitlines()) for path in files}))
        return self._versions[key]

    def draft(self, text: str, source: str, target: str, chosen: Sequence[str] = (), turns: Iterable[Turn] = (),
              longest: int = LONGEST_MESSAGE) -> Draft:
        if len(text) > longest:
            raise TolkaError(f"a message can have at most {longest:,} characters")
        context: Antecedents = ()
        for turn in turns:
            context = self._context_after(turn, source, target, context)
        text = text.encode(errors="replace").decode()  # a paste can bring half of a surrogate pair
        self._last = drafted(text, self.workspace.direction(source, target), chosen, context, self._last)
        return self._last

    def utterance(self, draft: Draft) -> Utterance:
        return utterance_of(draft, self.lexicon((draft.direction.source.code, draft.direction.target.code)))

    def read(self, utterance: Utterance, target: str, picks: Sequence[str] = (),
             turns: Iterable[Turn] = ()) -> Interpretation:
        """From its QLFs. A sentence is analysed here only if it has none that this lexicon can use."""
        text, source = utterance.text, utterance.language
        found = list(sentences(text, self.workspace.direction(source, target).source))
        sent = {part.span: part for part in utterance.parts}
        usable = utterance.lexicon == self.lexicon((source, target))
        own: tuple[Draft, Utterance] | None = None
        passages, from_text = [], bool(found) and not usable
        for number, sentence in enumerate(found):
            part = sent.get((sentence.start, sentence.end))
            passage = self._passage(part, sentence, source, target, picks) if part and usable else None
            if passage is None:
                own = own or self._analysed(utterance, target, picks, tuple(turns))
                passage = self._passage(own[1].parts[number], sentence, source, target, picks)
                passage = passage or _as_translated(own[0], number)
                from_text = from_text or not (part and part.partial)
            passages.append(replace(passage, partial=True) if part and part.partial else passage)
        return Interpretation(text, passages, from_text)

    def read_letter(self, utterance: Utterance, language: str) -> Interpretation:
        """A letter that does not say what language it is in is taken to be in the other one."""
        _, other = self.languages(language)
        if utterance.language == language:
            return Interpretation(utterance.text, ())
        return self.read(replace(utterance, language=other), language)

    def fill_in(self, messages: Sequence[Message], languages: tuple[str, str]) -> None:
        """Translates those that came, or were settled by an answer, just before the program stopped."""
        for number, message in enumerate(messages):
            if not message.translation or message.picks:
                turns = turns_in(message.utterance.language, messages[max(0, number - TURNS_REMEMBERED): number])
                shown = self.read(message.utterance, languages[1 - message.side], message.picks, turns)
                message.translation = shown.like(message.translation).text

    def _follow(self, turn: Turn, source: str, target: str, context: Antecedents) -> Antecedents:
        return drafted(turn.text, self.workspace.direction(source, target), turn.chosen, context).contexts[-1]

    def _analysed(self, utterance: Utterance, target: str, picks: Sequence[str],
                  turns: Sequence[Turn]) -> tuple[Draft, Utterance]:
        """The writer's answers are kept, unless they name what this lexicon lacks."""
        drafts = (self.draft(utterance.text, utterance.language, target, chosen, turns, len(utterance.text))
                  for chosen in dict.fromkeys([(*utterance.chosen, *picks), ()]))
        draft = next(drafts)
        if draft.partial:
            draft = max([draft, *drafts], key=lambda one: sum(result.status == COMPLETE for result in one.results))
        return draft, self.utterance(draft)

    def _passage(self, part: Part, sentence: Sentence, source: str, target: str,
                 picks: Sequence[str]) -> Passage | None:
        directions = self.workspace.direction(source, target), self.workspace.direction(target, source)
        try:
            return passage_of(part, sentence, *directions, picks) if part.readings else None
        except Exception:  # the QLF is someone else's, and need not be one that any grammar makes
            _log.exception("a received QLF could not be used")
            return None


def _as_translated(draft: Draft, number: int) -> Passage:
    result = draft.results[number]
    span = result.sentence.start, result.sentence.end
    wordings = [Wording(candidate.text, candidate.doubtful) for candidate in result.candidates]
    return Passage(span, wordings or [Wording(draft.text[slice(*span)])], partial=result.status != COMPLETE)
