"""Monolingual transfer rules, which say the same thing in another way."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from tolka.engine.choices.spelt_alike import FormGlosses, read_form_glosses
from tolka.engine.language import Language
from tolka.engine.terms.term import Var, subterms
from tolka.engine.transfer.rules import ComplexRule, RuleSet


class ParaphraseRules:
    """A rule with a gloss spells out what a pronoun refers to; the others change the structure. Cheapest first."""

    def __init__(self, rules: Iterable[ComplexRule], language: Language) -> None:
        ordered = sorted(rules, key=lambda rule: (rule.cost, rule.file, rule.line))
        self.structure = [rule for rule in ordered if not rule.distinction]
        self.reference = [rule for rule in ordered if rule.distinction]
        self.referring = {part.name for rule in self.reference for part in subterms(rule.source.term)
                          if not isinstance(part, Var) and part.name in language.lexicon.by_sense}


@dataclass
class RulesWithParaphrases(RuleSet):
    """One direction's rules, and where to find the data that only questions need."""

    load_paraphrases: Callable[[], list[ComplexRule]] = list
    vocabulary_files: Mapping[str, Sequence[Path]] = field(default_factory=dict)  # by language
    gender_files: Sequence[Path] = ()

    @cached_property
    def form_glosses(self) -> dict[str, FormGlosses]:
        return read_form_glosses(self.gender_files)
