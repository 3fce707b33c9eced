"""A document's sentences, each with its translation and what the user has decided about it."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

from tolka.app.documents.document import Change
from tolka.engine.direction import Direction, Rendering
from tolka.engine.language import Language
from tolka.engine.results import COMPLETE, REFUSED, Candidate
from tolka.engine.terms.term import NOWHERE
from tolka.engine.translation import LONGEST_TEXT, SentenceTranslation, translate_guarded
from tolka.engine.words.tokens import Sentence, Token, sentences

Origins = tuple[tuple[int, int, int], ...]


@dataclass
class Segment:
    paragraph: int
    start: int
    source: str
    status: str
    proposed: str  # Tolka's translation, or the source if it has none
    origins: Origins = ()  # of the words of `proposed`, as in a Change
    questions: int = 0  # how many are open
    doubtful: bool = False
    unknown: list[str] = field(default_factory=list)
    message: str = ""
    chosen: list[str] = field(default_factory=list)  # the ids of the options that have been picked
    edited: str | None = None
    approved: bool = False

    @property
    def text(self) -> str:
        return self.proposed if self.edited is None else self.edited

    @property
    def is_reviewed(self) -> bool:
        return self.approved or self.edited is not None

    @property
    def needs_attention(self) -> bool:
        return not self.is_reviewed and (self.status != COMPLETE or self.doubtful or self.questions > 0)

    @property
    def change(self) -> Change:
        origins = self.origins if self.text == self.proposed else ()
        return Change(self.start, self.start + len(self.source), self.text, origins)


def translate_paragraph(number: int, text: str, direction: Direction, chosen: Collection[str] = (),
                        count: int = 1) -> Iterator[tuple[Segment, SentenceTranslation]]:
    """Numbers that stand alone, as in a table or before a heading, are no sentences and stay as they are."""
    if len(text) > LONGEST_TEXT:
        message = f"A paragraph is longer than {LONGEST_TEXT:,} characters."
        whole = Sentence([Token(text, 0, len(text))], None)
        yield Segment(number, 0, text, REFUSED, text, message=message), SentenceTranslation(whole, REFUSED)
        return
    context = None
    for sentence in sentences(text, direction.source):
        source = text[sentence.start: sentence.end]
        if any(map(str.isalpha, source)):
            result = translate_guarded(text, sentence, direction, count, chosen, context)
            context = result.context
            if sentence.mark is None and result.renderings:
                result.candidates = list(map(_without_added_stop, result.candidates, result.renderings))
            best = result.candidates[0] if result.candidates else None
            origins = _origins(result.renderings[0], direction.target) if result.renderings else ()
            yield Segment(number, result.sentence.start, source, result.status, best.text if best else source, origins,
                          len(result.questions), bool(best and best.doubtful), result.unknown, result.message), result


def _without_added_stop(candidate: Candidate, rendering: Rendering) -> Candidate:
    """A heading or a table cell that has no full stop is not given one."""
    is_added = not rendering.words[-1].endswith(".")
    return replace(candidate, text=candidate.text.removesuffix(".")) if is_added else candidate


def _origins(rendering: Rendering, language: Language) -> Origins:
    """Finer than `alignment`, which links a noun together with its article: only the noun may be in bold."""
    sources = [node.way.at for node in rendering.target_tree.nodes() if node.way.word for _ in node.way.word.text]
    origins, end = [], 0
    for piece, at in zip(language.spelling.pieces(rendering.words), sources):
        end += len(piece)
        if at != NOWHERE and piece:
            origins.append((end - len(piece.lstrip()), end, at))
    return tuple(origins)
