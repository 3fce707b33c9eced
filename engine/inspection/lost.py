"""The first stage that loses an expected translation. It is parsed, and then sought among what transfer offers."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from tolka.engine.analysis.analyser import Analysis, way_cost
from tolka.engine.analysis.packing import PackedReadings
from tolka.engine.direction import Direction
from tolka.engine.generation.sentences import generate
from tolka.engine.inspection.targets import describe_clash, untranslatable, wide_transfer
from tolka.engine.inspection.trace import Trace, first_sentence
from tolka.engine.terms.printing import qlf_text
from tolka.engine.terms.sorts import clashes
from tolka.engine.terms.term import ANY, NOWHERE, Store, Term, subterms

READING_MARGIN = 15.0
SENTENCES = 60


class Loss(NamedTuple):
    stage: str  # empty if the expected translation is the first candidate
    reason: str


def wording(text: str) -> list[str]:
    """What counts when two translations are compared: not capitals or punctuation."""
    return re.findall(r"\w+", text.lower())


def where_lost(trace: Trace, expected: str) -> Loss:
    direction, source = trace.direction, trace.analysis
    offered = [wording(candidate.text) for candidate in trace.result.candidates[: len(trace.result.renderings)]]
    if wording(expected) in offered:
        rank = offered.index(wording(expected))
        behind = trace.result.renderings[rank].cost - trace.result.renderings[0].cost
        return (Loss("ranking", f"It is candidate {rank + 1}, and costs {behind:.2f} more than the first.") if rank
                else Loss("", "It is the first candidate."))
    target = Analysis(first_sentence(expected, direction.target), direction.target)
    for side, analysis in (("source", source), ("target", target)):
        if not analysis.roots:
            lattice, code = analysis.lattice, analysis.language.code
            if unknown := [token.text for token in lattice.tokens if token.is_word and token not in lattice.known]:
                return Loss(f"{side} lexicon", f"The {code} lexicon lacks {', '.join(unknown)}.")
            return Loss(f"{side} grammar", f"The {code} grammar has no analysis of the {side} sentence.")
    if not trace.readings:
        return Loss("source sorts", "Every reading of the source sentence breaks a hard sortal restriction.")
    return _lost_after_analysis(source, target, expected, direction)


def _lost_after_analysis(source: Analysis, target: Analysis, expected: str, direction: Direction) -> Loss:
    store, language = Store(), direction.target
    given, wanted = (PackedReadings(analysis.roots, store, lambda edge, way: way_cost(way, direction.weights),
                                    READING_MARGIN) for analysis in (source, target))
    assert given.qlf and wanted.qlf
    transfer = wide_transfer(direction, source.lattice, given.senses, store)
    offered = transfer(given.qlf)
    if offered is None:
        return Loss("transfer", f"No rule translates {', '.join(untranslatable(given.qlf, transfer))}.")
    shared = _common(offered, wanted.qlf, store)
    if shared is None:
        reachable = _constants(offered)
        readings = [reading.qlf for reading in target.readings(direction.weights, 20)]
        if not readings:
            return Loss("target sorts", "Every reading of the target sentence breaks a hard sortal restriction.")
        nearest = min(readings, key=lambda qlf: len(_constants(qlf) - reachable))
        lacking = [part for part in subterms(nearest) if not part.args and part.name not in reachable]
        if names := dict.fromkeys(part.name for part in [p for p in lacking if p.at != NOWHERE] or lacking):
            return Loss("transfer", f"No rule gives {', '.join(names)} from this sentence.")
        return Loss("transfer", f"The rules give its words, but not its structure: {qlf_text(nearest)}")
    if hard := [clash for clash in clashes(shared, language.lexicon.signature) if clash.hard]:
        return Loss("target sorts", f"Transfer gives its QLF, but {describe_clash(hard[0], language)}.")
    generated = generate(shared, language, direction.weights, direction.word_model, SENTENCES)
    if wording(expected) not in map(wording, generated):
        instead = f"“{generated[0]}”" if generated else "nothing"
        return Loss("generation", f"Transfer gives its QLF, but the grammar writes that as {instead}.")
    return Loss("ranking", "The rules give it, but at too high a cost for it to be among the candidates.")


def _common(offered: Term, wanted: Term, store: Store) -> Term | None:
    """A QLF that is among both of two packed ones."""
    @cache
    def meet(one: Term, other: Term) -> Term | None:
        if other.options:
            return next(filter(None, (meet(one, option[1]) for option in other.options)), None)
        if one.options:
            return next(filter(None, (meet(option[1], other) for option in one.options)), None)
        if one is not ANY and (one.name != other.name or len(one.args) != len(other.args)):
            return None
        args = []
        for index, arg in enumerate(other.args):
            if not (found := meet(ANY if one is ANY else one.args[index], arg)):
                return None
            args.append(found)
        return store.make(other.name, tuple(args)) if args else other

    return meet(offered, wanted)


def _constants(packed: Term) -> set[str]:
    seen, agenda = {packed}, [packed]
    while agenda:
        term = agenda.pop()
        new = {*term.args, *(option[1] for option in term.options)} - seen
        seen |= new
        agenda += new
    return {term.name for term in seen if not term.args and not term.options}
