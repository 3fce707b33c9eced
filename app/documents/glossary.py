"""The user's own words as a CSV table, to edit in a spreadsheet or to share."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from tolka.app.documents.reading import read_file
from tolka.app.storage import StorageError, write_atomically
from tolka.app.user_words import FILE_NAME, Forms, add_word, form_choices, word_kinds
from tolka.app.workspace import Workspace, user_rules_folder
from tolka.engine.errors import TolkaError
from tolka.engine.words.encoding import LINE_END, decode
from tolka.engine.words.lexicon import Entry

LANGUAGES = ("en", "sv")
KIND = "kind"
COLUMNS = (*LANGUAGES, KIND, *(f"{code} forms" for code in LANGUAGES))
USUAL_KIND = "thing"
LARGEST_GLOSSARY, MOST_ROWS, LATEST_HEADER = 5_000_000, 10_000, 20
_SYNONYMS = {"english": "en", "engelska": "en", "swedish": "sv", "svenska": "sv", "type": KIND, "ordklass": KIND,
             "noun": "thing", "substantiv": "thing", "verb": "doing_to", "adjective": "quality", "adjektiv": "quality",
             "adverb": "circumstance", "namn": "name", "n": "thing", "subst": "thing", "v": "doing_to",
             "adj": "quality", "adv": "circumstance", "sak": "thing", "djur": "animal", "mat": "food", "plats": "place"}
_LEADING_WORD = {"en": re.compile(r"(?i)(?:(an?)|(to)) (.+)"), "sv": re.compile(r"(?i)(?:(en|ett)|(att)) (.+)")}
"""An article, or the sign of an infinitive, as dictionaries write them."""
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")


@dataclass
class Report:
    """Rows are numbered as in a spreadsheet."""

    used: int = 0
    refused: list[tuple[int, str]] = field(default_factory=list)
    guessed: list[tuple[int, str]] = field(default_factory=list)  # the forms that were not given, to be looked over


def import_glossary(path: Path, workspace: Workspace) -> Report:
    """Adds the rows that can be used. The words are in use from the next Workspace that is made."""
    rows, report = _rows(decode(read_file(path, LARGEST_GLOSSARY), str(path)), str(path)), Report()
    workspace.direction(*LANGUAGES)  # a mistake in the rules is no row's fault
    for number, row in rows:
        try:
            kind = _kind(row)
            first, second = (_forms(workspace, code, row, kind) for code in LANGUAGES)
            add_word(workspace, *LANGUAGES, kind, first, second)
        except StorageError:
            raise
        except TolkaError as error:
            report.refused.append((number, str(error)))
            continue
        report.used += 1
        if guesses := [", ".join(forms.shown) for code, forms in zip(LANGUAGES, (first, second))
                       if len(forms.shown) > 1 and not row.get(f"{code} forms")]:
            report.guessed.append((number, "; ".join(guesses)))
    return report


def _rows(text: str, name: str) -> list[tuple[int, dict[str, str]]]:
    """The separator is the one that gives a row of column names. Whatever stands above that row is a title."""
    text = LINE_END.sub("\n", text)
    for separator in ",;\t|":
        reader, names = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), None
        rows: list[tuple[int, dict[str, str]]] = []
        try:
            for number, cells in enumerate(reader, 1):
                if names and any(cell.strip() for cell in cells):
                    rows.append((number, dict(zip(names, map(_tidied, cells)))))
                elif not names and {*LANGUAGES} <= {*map(_name, cells)}:
                    names = list(map(_name, cells))
                elif not names and number >= LATEST_HEADER:
                    break
                if len(rows) > MOST_ROWS:
                    raise TolkaError(f"{name} has more than the limit of {MOST_ROWS:,} rows: split it into parts")
        except csv.Error as error:
            raise TolkaError(f"{name}, line {reader.line_num}: {error}") from None
        if names:
            if twice := next((column for column in COLUMNS if names.count(column) > 1), None):
                raise TolkaError(f"{name} has two columns for '{twice}': remove one")
            return rows
    raise TolkaError(f"{name} has no row that names its columns: start it with '{','.join(LANGUAGES)}'")


def _tidied(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFC", re.sub("[\u00ad\u200b\ufeff]", "", cell)).split())


def _name(cell: str) -> str:
    words = unicodedata.normalize("NFKC", _tidied(cell)).lower().rstrip(".:").split()
    return " ".join(_SYNONYMS.get(word, word) for word in words)


def _kind(row: Mapping[str, str]) -> str:
    is_verb = any((lead := _LEADING_WORD[code].fullmatch(row.get(code, ""))) and lead[2] for code in LANGUAGES)
    return _name(row.get(KIND) or ("verb" if is_verb else USUAL_KIND))


def _forms(workspace: Workspace, code: str, row: Mapping[str, str], kind: str) -> Forms:
    word, article = row.get(code, ""), ""
    given = tuple(form.strip() for form in re.split("[,;]", row.get(f"{code} forms", "")) if form.strip())
    if not given and (lead := _LEADING_WORD[code].fullmatch(word)):
        word, article = lead[3], (lead[1] or "").lower()
    choices = form_choices(workspace, code, word, kind)
    if not choices:
        raise TolkaError(f"'{word[:60]}' is no word of the kind {kind}" if word else f"the {code} word is missing")
    if not given:  # Swedish noun classes are named for their articles
        return max(choices, key=lambda forms: (forms.paradigm == article, forms.lemma.lower() == word.lower()))
    if len(given) != len(choices[0].shown) or given[0].lower() != word.lower():
        raise TolkaError(f"the {code} forms should be like '{', '.join(choices[0].shown)}'")
    nearest = max(choices, key=lambda forms: sum(map(str.__eq__, forms.shown, given)))
    return replace(nearest, lemma=given[0], shown=given)


def export_glossary(path: Path, workspace: Workspace) -> tuple[int, int]:
    """Writes the words that were added or imported. Returns their number, and that of the pairs it has no row for."""
    own = str(user_rules_folder() / "-".join(LANGUAGES) / f"{FILE_NAME}.trans")
    pairs = sorted((pair for pairs in workspace.library.rules(*LANGUAGES).pairs.values() for pair in pairs
                    if pair.file == own), key=lambda pair: pair.line)
    kinds = [kind.key for kind in word_kinds(workspace, *LANGUAGES)]
    rows = [row for pair in pairs if (row := next(_possible_rows(workspace, (pair.source, pair.target), kinds), None))]
    text = io.StringIO()
    csv.writer(text).writerows([COLUMNS, *(map(inert, row) for row in rows)])
    write_atomically(path, text.getvalue().encode("utf-8-sig"))  # without the mark, Excel garbles å, ä and ö
    return len(rows), len(pairs) - len(rows)


def inert(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return "'" + cell if _FORMULA.match(cell) else cell


def _possible_rows(workspace: Workspace, senses: Sequence[str], kinds: Sequence[str]) -> Iterator[list[str]]:
    """An added word's sense ends in its kind. Where both words were known before, any kind that fits them will do."""
    named = [kind for kind in kinds if any(sense.endswith(f"_{kind}.mine") for sense in senses)]
    for kind in named or kinds:
        first, second = (_listed_forms(workspace, code, sense, kind) for code, sense in zip(LANGUAGES, senses))
        if first and second:
            yield [first[0], second[0], kind, ", ".join(first), ", ".join(second)]


def _listed_forms(workspace: Workspace, code: str, sense: str, kind: str) -> tuple[str, ...]:
    lexicon = workspace.library.language(code).lexicon
    if (entry := lexicon.entry(sense)) is None:
        return ()
    table = lexicon.classes[entry.word_class].paradigm.inflect(entry.given)
    spellings = {spelling.replace("_", " ") for spellings in table.values() for spelling in spellings}
    rest = _after_the_stem(entry, kind)
    lemma = entry.given[0].split("/")[0].replace("_", " ")
    return next((forms.shown for forms in form_choices(workspace, code, lemma + rest, kind)
                 if forms.paradigm == entry.word_class
                 and all(form.removesuffix(rest) in spellings for form in forms.shown)), ())


def _after_the_stem(entry: Entry, kind: str) -> str:
    """A verb's particle. An added verb's reflexive pronoun is only to be found in its sense."""
    stem, name = entry.given[0].lower() + "_", entry.sense.removesuffix(f"_{kind}.mine")
    rest = name.removeprefix(stem) if name != entry.sense and name.startswith(stem) else entry.particle
    return " " + rest.replace("_", " ") if rest else ""
