"""Checks the lexicons' generated forms against independent references: `python -m tolka.app.training.inflections`."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from tolka.app.workspace import Workspace
from tolka.engine.words.lexicon import Entry, Lexicon

Reference = Callable[[str, str, str], bool | None]
"""Whether a spelling is the named form of a lemma; None if the reference has nothing to say."""

SWEDISH_PARADIGMS = {"en", "ett", "plural", "verb", "adjective"}
PENN_TAGS = {"noun.pl": "NNS", "verb.pres": "VBZ", "verb.past": "VBD", "verb.participle": "VBN", "verb.ing": "VBG",
             "adjective.comparative": "JJR", "adjective.superlative": "JJS"}


class Verdict(NamedTuple):
    entry: Entry
    form: str
    spelling: str
    agrees: bool


def verdicts(lexicon: Lexicon, reference: Reference) -> Iterator[Verdict]:
    """On the usual spelling of each inflected form. Of a multiword item, only the last word is judged."""
    seen = set()
    for number, entry in enumerate(lexicon.entries):
        paradigm = lexicon.classes[entry.word_class].paradigm
        lemma = entry.given[0].split("/")[0].split("_")[-1]
        used = {word.form for word in lexicon.words(number)}
        for name, spellings in paradigm.inflect(entry.given).items():
            form, spelling = f"{paradigm.name}.{name}", spellings[0].split("_")[-1]
            if name in used and spelling != lemma and (lemma, form, spelling) not in seen:
                seen.add((lemma, form, spelling))
                if (agrees := reference(lemma, form, spelling)) is not None:
                    yield Verdict(entry, form, spelling, agrees)


def swedish_reference(hunspell: str) -> Reference:
    """A form agrees if Hunspell or simplemma lists it. That shows that it is a word, not that it is the right one."""
    import simplemma
    from spylls.hunspell import Dictionary

    dictionary = Dictionary.from_files(hunspell)

    @cache
    def is_listed(word: str) -> bool:
        # Hunspell's free compounding would let most wrong endings through.
        return simplemma.is_known(word, lang="sv") or any(dictionary.lookuper.good_forms(word, compound_forms=False))

    def judge(lemma: str, form: str, spelling: str) -> bool | None:
        if form.split(".")[0] not in SWEDISH_PARADIGMS or spelling.endswith("+") or not is_listed(lemma):
            return None
        return is_listed(spelling)

    return judge


def english_reference() -> Reference:
    """A form agrees if LemmInflect's tables give it for that lemma and tag."""
    from lemminflect import getAllInflections

    def judge(lemma: str, form: str, spelling: str) -> bool | None:
        table = getAllInflections(lemma)
        listed = table.get(PENN_TAGS.get(form)) or (table.get("VBD") if form == "verb.participle" else None)
        return spelling in listed if listed else None

    return judge


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", choices=["en", "sv"])
    parser.add_argument("--hunspell", default="/usr/share/hunspell/sv_SE", help="the dictionary, without .dic")
    arguments = parser.parse_args()
    reference = swedish_reference(arguments.hunspell) if arguments.language == "sv" else english_reference()
    checked: Counter[str] = Counter()
    agreed: Counter[str] = Counter()
    for entry, form, spelling, agrees in verdicts(Workspace().library.language(arguments.language).lexicon, reference):
        checked[form] += 1
        agreed[form] += agrees
        if not agrees:
            print(f"{entry.file}:{entry.line}\t{form}\t{entry.headword}\t{spelling}")
    for form in sorted(checked):
        print(f"{form}: {agreed[form]} of {checked[form]} agree")
    print(f"all forms: {agreed.total()} of {checked.total()} agree")


if __name__ == "__main__":
    main()
