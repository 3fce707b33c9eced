"""Telling which language a text is in, by the words that each lexicon has."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from itertools import islice, tee

from tolka.engine.errors import TolkaError
from tolka.engine.notation.library import Library

SAMPLE = 4000
CLEAR_LEAD = 5
"""Characters looked at in each text, and the lead in known words that settles the matter."""


def likely_language(texts: Iterable[str], library: Library) -> str | None:
    """None for a tie. No more of `texts` is taken than is needed."""
    forms = {code: library.language(code).lexicon.by_form for code in library.codes}
    known, seen = Counter(dict.fromkeys([*forms, "", " "], 0)), 0
    for text in texts:
        words = re.findall(r"[^\W\d]+", unicodedata.normalize("NFC", text[:SAMPLE]).lower())
        known.update(code for word in words for code in forms if word in forms[code])
        (_, most), (_, next_most) = known.most_common(2)
        seen += len(text) + 1
        if most - next_most >= CLEAR_LEAD or seen > SAMPLE:
            break
    (best, most), (_, next_most) = known.most_common(2)
    return best if most > next_most else None


def direction_for(texts: Iterable[str], library: Library, source: str | None, target: str | None) -> tuple[str, str]:
    """Fills in whichever language is not given."""
    for code in (source, target):
        if code is not None and code not in library.codes:
            raise TolkaError(f"there is no language '{code}': choose from {', '.join(library.codes)}")
    if source and target:
        return source, target
    if not source and not target:
        sample, again = tee(texts)
        source = likely_language(sample, library)
        if source is None and any(character.isalpha() for text in islice(again, SAMPLE) for character in text):
            raise TolkaError("cannot tell which language the text is in: name it with --from")
        source = source or library.codes[0]
    for left, right in library.pairs:
        for pair in ((left, right), (right, left)):
            if source == pair[0] or target == pair[1]:
                return pair
    raise TolkaError(f"there are no transfer rules for '{source or target}'")
