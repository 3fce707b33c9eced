"""Inflection: from the few forms that an entry gives to all of them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from tolka.engine.terms.features import Mask

MISSING = "-"
Rewrite = tuple[re.Pattern[str], str]


@dataclass(eq=False)
class Form:
    """One cell of a paradigm. It is made from `sources` by the first rewrite that matches their end."""

    name: str
    sources: Sequence[str]
    rewrites: Sequence[Rewrite]
    mask: Mask | None  # None for a stem that is no word
    category: str | None = None  # where it is not the word class's own, as for an adverb made from an adjective
    cost: float = 0.0
    generation_cost: float = 0.0


@dataclass(eq=False)
class Paradigm:
    name: str
    given: dict[int, Sequence[str]]  # which forms an entry gives, by how many it gives
    forms: list[Form] = field(default_factory=list)

    def inflect(self, given: Sequence[str]) -> dict[str, list[str]]:
        """The spellings of each form that exists, the usual one first. `sa/sade` gives two."""
        table = {name: text.split("/") for name, text in zip(self.given[len(given)], given)}
        for form in self.forms:
            if form.name in table or not form.sources or not all(source in table for source in form.sources):
                continue
            spellings = [table[source] for source in form.sources]
            if spellings[0][0] == MISSING:  # a later source only helps to choose, and a rewrite can see that it is "-"
                table[form.name] = [MISSING]
            elif not form.rewrites:
                table[form.name] = spellings[0]
            else:
                stem = " ".join(options[0] for options in spellings)
                for pattern, replacement in form.rewrites:
                    if match := pattern.search(stem):
                        before = stem[: match.start()]
                        table[form.name] = [MISSING if ending == MISSING else before + _fill(ending, match)
                                            for ending in replacement.split("/")]
                        break
        return {name: spellings for name, spellings in table.items() if spellings[0] != MISSING}


def _fill(template: str, match: re.Match[str]) -> str:
    if "\\" in template:
        for number, text in enumerate(match.groups(""), 1):
            template = template.replace(f"\\{number}", text)
    return template
