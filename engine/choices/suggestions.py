"""The words of the lexicon that an unknown word may be a misspelling of."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from difflib import SequenceMatcher, get_close_matches

from tolka.engine.language import Language
from tolka.engine.words.spelling import capitalised

LONGEST_WORD = 40
ALIKE = 0.75


def suggestions(word: str, language: Language, count: int = 5) -> list[str]:
    """Nearest first: one slip of the finger, then two words run together, then whatever is most alike."""
    typed = word.lower()
    if not 1 < len(typed) <= LONGEST_WORD:
        return []
    forms = {form for form in language.lexicon.by_form if form.isalpha()}
    letters = sorted(set("".join(forms)))

    def remoteness(form: str) -> tuple[bool, bool, bool, float, str]:
        is_name = all(each.text[0][0].isupper() for each in language.lexicon.spelt(form))
        return (_plain(form) != _plain(typed), is_name and word.islower(), set(form) != set(typed),
                -SequenceMatcher(None, typed, form).ratio(), form)

    found = sorted(forms.intersection(_slips(typed, letters)), key=remoteness)
    near = [form for form in forms if abs(len(form) - len(typed)) <= 2]
    found = [*(form for form in sorted(near) if len(form) == len(typed) and _plain(form) == _plain(typed)), *found]
    found += [f"{typed[:cut]} {typed[cut:]}" for cut in range(2, len(typed) - 1) if {typed[:cut], typed[cut:]} <= forms]
    if len(found) < count:
        found += get_close_matches(typed, [form for form in near if form[0] == typed[0]], count, ALIKE)
    listed = (_as_listed(form, language) for form in found if form != typed)
    return list(dict.fromkeys(capitalised(form) if word[0].isupper() else form for form in listed))[:count]


def _slips(word: str, letters: list[str]) -> Iterator[str]:
    for cut in range(len(word) + 1):
        before, after = word[:cut], word[cut:]
        yield before + after[1:]
        yield before + after[1:2] + after[:1] + after[2:]
        for letter in letters:
            yield before + letter + after
            yield before + letter + after[1:]


def _plain(word: str) -> str:
    """As typed on a keyboard without accents."""
    return word if word.isascii() else "".join(
        letter for letter in unicodedata.normalize("NFD", word) if not unicodedata.combining(letter))


def _as_listed(form: str, language: Language) -> str:
    return max((word.text[0] for word in language.lexicon.spelt(form)), default=form)
