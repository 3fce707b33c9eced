"""Adding a word to the user's own lexicon, from what a layperson knows about it.

The user says which example the word behaves like, gives its translation, and picks the forms that look right. What
is saved is ordinary rule text. The kinds of word and their inflections are data, in resources/word_kinds.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tolka import resources
from tolka.app.storage import StorageError, locked, write_atomically
from tolka.app.workspace import Workspace, user_rules_folder
from tolka.engine.errors import TolkaError
from tolka.engine.notation.lexicon_compiler import sense_name
from tolka.engine.notation.tables import read_tables
from tolka.engine.words.lexicon import Entry, Lexicon
from tolka.engine.words.spelling import capitalised

FILE_NAME = "my_words"
HEADING = '# Words added with "Add this word". Edit them freely; `tolka check` finds mistakes.\n'
LONGEST_WORD = 60
MOST_CHOICES = 10
_WORD = re.compile(r"[^\W\d_][^\W_]*(?:[ '-][^\W_]+)*")


@dataclass(frozen=True)
class WordKind:
    key: str
    example: str
    target_example: str


@dataclass(frozen=True)
class Forms:
    """One way to inflect a word. For an irregular word, the user may correct the forms that are `shown`."""

    lemma: str
    paradigm: str
    shown: tuple[str, ...]


def word_kinds(workspace: Workspace, source: str, target: str) -> list[WordKind]:
    theirs = _data(target)["kinds"]
    return [WordKind(key, kind["example"], theirs[key]["example"])
            for key, kind in _data(source)["kinds"].items() if key in theirs]


def form_choices(workspace: Workspace, language: str, word: str, kind: WordKind | str) -> list[Forms]:
    """The ways that `word` may inflect, likeliest first. It need not be the base form. None if it is not a word."""
    lexicon, (_, recipe) = workspace.library.language(language).lexicon, _recipe(language, kind)
    word = _tidied(word)
    if not _is_word(word):
        return []
    word = capitalised(word) if recipe.get("capital") else word if word[1:] != word[1:].lower() else word.lower()
    typed, particle = _split(word, recipe)
    classes = {pattern[0] for pattern in recipe["patterns"]}
    listed = [(each.entry.word_class, each.entry.given) for each in lexicon.spelt(typed.lower())
              if each.entry.word_class in classes]
    found = []
    for word_class, given in [*listed, *_guesses(typed, recipe)]:
        table = lexicon.classes[word_class].paradigm.inflect(given)
        is_a_form = any(typed in spellings for spellings in table.values())
        if is_a_form and all(name in table for name in recipe["shown"]):
            shown = tuple(f"{table[name][0]} {particle}".strip().replace("_", " ") for name in recipe["shown"])
            found.append(Forms(shown[0], word_class, shown))
    return list(dict.fromkeys(found))[:MOST_CHOICES]


def add_word(workspace: Workspace, source: str, target: str, kind: WordKind | str, source_forms: Forms,
             target_forms: Forms) -> None:
    """Saves both words and the rule between them. They are in use from the next Workspace that is made."""
    pair = next((pair for pair in workspace.library.pairs if {*pair} == {source, target}), None)
    if pair is None:
        raise TolkaError(f"there are no transfer rules from '{source}' to '{target}'")
    entries = {code: _entry(workspace.library.language(code).lexicon, code, kind, forms)
               for code, forms in ((source, source_forms), (target, target_forms))}
    folder = user_rules_folder()
    with locked(folder / FILE_NAME):
        # The rule comes last, so that it never names a word that is not there.
        for code, (_, line) in entries.items():
            if line:
                _append(folder / code / f"{FILE_NAME}.lex", line)
        _append(folder / "-".join(pair) / f"{FILE_NAME}.trans", " <=> ".join(entries[code][0] for code in pair))


def word_kinds_file(language: str) -> Path:
    return Path(resources.__file__).parent / "word_kinds" / f"{language}.toml"


def _data(language: str) -> dict[str, Any]:
    path = word_kinds_file(language)
    if not language.isalpha() or not path.is_file():
        raise TolkaError(f"words cannot be added to the language '{language}'")
    return next(read_tables([path]))[1]


def _recipe(language: str, kind: WordKind | str) -> tuple[str, dict[str, Any]]:
    """What follows the forms in an entry of this kind, and how the forms are made."""
    data, key = _data(language), kind if isinstance(kind, str) else kind.key
    if key not in data["kinds"]:
        raise TolkaError(f"there is no kind of word '{key}': choose from {', '.join(data['kinds'])}")
    return data["kinds"][key]["rest"], data["forms"][data["kinds"][key]["forms"]]


def _tidied(word: str) -> str:
    return unicodedata.normalize("NFC", " ".join(word.replace("’", "'").split()))


def _is_word(word: str) -> bool:
    return len(word) <= LONGEST_WORD and bool(_WORD.fullmatch(word))


def _split(word: str, recipe: dict[str, Any]) -> tuple[str, str]:
    """The part that inflects, and a verb's particle."""
    stem, _, particle = word.partition(" ") if recipe.get("particle") else (word, "", "")
    return stem.replace(" ", "_"), particle.replace(" ", "_")


def _guesses(typed: str, recipe: dict[str, Any]) -> Iterator[tuple[str, Sequence[str]]]:
    for ending, replacement in recipe.get("lemmas", [("$", "")]):
        lemma, fits = re.subn(ending, replacement, typed, count=1)
        for word_class, *forms in recipe["patterns"] if fits and len(lemma) > 1 else ():
            rewrites = [("", "") if form == "~" else form.split(">") for form in forms]
            made = [re.subn(f"(?:{old})$", new, lemma, count=1) for old, new in rewrites]
            if all(fits for _, fits in made):
                yield word_class, [form for form, _ in made]


def _entry(lexicon: Lexicon, language: str, kind: WordKind | str, forms: Forms) -> tuple[str, str]:
    """The word's sense, and its line in the lexicon; no line if the lexicon has just this word already."""
    rest, recipe = _recipe(language, kind)
    shown = [_tidied(form) for form in forms.shown]
    if forms.paradigm not in {pattern[0] for pattern in recipe["patterns"]} or len(shown) != len(recipe["shown"]):
        raise TolkaError("these forms belong to another kind of word")
    if not all(map(_is_word, shown)):
        raise TolkaError(f"a word has only letters, digits, hyphens and spaces, and at most {LONGEST_WORD} of them")
    stems, particle = [_split(form, recipe)[0] for form in shown], _split(shown[0], recipe)[1]

    def is_same(entry: Entry) -> bool:
        table = lexicon.classes[entry.word_class].paradigm.inflect(entry.given)
        return entry.word_class == forms.paradigm and [table.get(name, [""])[0] for name in recipe["shown"]] == stems

    listed = {word.entry.sense for word in lexicon.spelt(stems[0].lower()) if is_same(word.entry)}
    if len(listed) == 1 and not recipe.get("particle"):  # a listed verb may take other complements
        return listed.pop(), ""
    sense = sense_name(stems[0], particle, f"_{kind if isinstance(kind, str) else kind.key}", ".mine")
    reflexive = recipe.get("reflexive")
    if reflexive and reflexive["word"] in particle.split("_"):
        particle = "_".join(word for word in particle.split("_") if word != reflexive["word"])
        rest = f"{reflexive['flag']} {rest}"
    missing, rest = re.split(r"(?=[^- ]|$)", rest, maxsplit=1)
    parts = forms.paradigm, *stems, missing.strip(), particle and f"+{particle}", f"= {sense}", rest
    return sense, " ".join(filter(None, parts))


def _append(path: Path, line: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        data = path.read_bytes() if path.exists() else HEADING.encode()
    except OSError as error:
        raise StorageError(f"cannot save {path}: {error.strerror}") from None
    from tolka.engine.notation.reader import decode  # lark is slow to import

    text = decode(data, str(path))
    if line not in text.splitlines():
        write_atomically(path, f"{text.rstrip()}\n{line}\n".encode())
