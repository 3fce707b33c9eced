"""Compiling word classes, paradigms and lexical entries."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from tolka.engine.errors import Place
from tolka.engine.notation.declarations import Declarations, Source, regex
from tolka.engine.notation.statements import Value, WrittenEntry
from tolka.engine.terms.features import Mask
from tolka.engine.terms.sorts import ANYTHING, Restriction, Sort
from tolka.engine.terms.term import Term
from tolka.engine.words.lexicon import Entry, Lexicon, WordClass
from tolka.engine.words.paradigms import Form, Paradigm
from tolka.engine.words.spelling import Spelling

_TAGGED = re.compile(r"(.+?)((?:\.[^\W_]\w*)?)")
_CLASS_OPTIONS = ("paradigm", "suffix", "particle", "slots", "markers", "when", "without")
Values = dict[str, set[str]]
Fullest = dict[tuple[str, str], tuple[str, ...]]
"""For a word class and a lemma, the forms that its other entries need not repeat."""


@dataclass
class ClassNotation:
    """How the entries of one word class are written."""

    values: Values
    options: dict[str, Sequence[str]]
    by_sort: list[tuple[Sort, Values]] = field(default_factory=list)


def open_values(source: Source) -> dict[str, set[str]]:
    """The particles and governed prepositions that entries use, by the feature that holds them."""
    options = {name: {key: value for key, value, _ in written} for _, (name, _, written), _ in source["word_class"]}
    found: dict[str, set[str]] = defaultdict(set)
    for _, parts, _ in source["entry"]:
        entry = WrittenEntry(*parts)
        known = options.get(entry.word_class, {})
        if entry.particle and "particle" in known:
            found[known["particle"][0]].add(entry.particle)
        for frame in entry.frames or ():
            for feature, slot in zip(known.get("markers", ()), frame):
                if ":" in slot:
                    found[feature].add(slot.split(":")[0])
    return found


class LexiconCompiler:
    def __init__(self, source: Source, declared: Declarations, spelling: Spelling) -> None:
        self._source = source
        self._declared = declared
        self._notations: dict[str, ClassNotation] = {}
        self._masks: dict[object, tuple[Mask, ...]] = {}
        self._spellings: dict[object, list[str]] = {}
        layout = declared.layout
        category_masks = {
            category: (sum(f.mask for name, f in layout.fields.items() if name not in names),
                       [(layout.fields[name].mask, layout.fields[name].encode(declared.defaults[name]))
                        for name in names if name in declared.defaults])
            for category, names in declared.features_of.items()}
        spelt = {category: list(features) for _, (category, features, _), _ in source["spell"]}
        self.lexicon = Lexicon(layout, spelling, {}, category_masks, spelt)

    def compile(self) -> Lexicon:
        self._add_classes(self._paradigms())
        self._add_entries({})
        for _, (category, features, ending), place in self._source["spell"]:
            with self._source.checking():
                self._add_spelt_values(category, features, ending or "", place)
        self.lexicon.close()
        return self.lexicon

    def extend(self, lexicon: Lexicon) -> bool:
        """Add the entries to another lexicon. False, and nothing added, if they would give forms to its entries."""
        self._add_classes(self._paradigms())
        fullest: Fullest = {}
        for _, (word_class, forms, *_), _ in self._source["entry"]:
            lemma = _untagged(forms[0])[0]
            listed = [entry.given for entry in lexicon.entries_spelt(lemma.split("/")[0])
                      if (entry.word_class, entry.given[0]) == (word_class, lemma)]
            if listed and len(listed[0]) > 1:
                fullest[word_class, lemma] = listed[0][1:]
            elif listed and len(forms) > 1:
                return False
        self.lexicon = lexicon
        self._add_entries(fullest)
        return True

    def _add_entries(self, fullest: Fullest) -> None:
        written = [(WrittenEntry(*parts), place) for _, parts, place in self._source["entry"]]
        for entry, _ in written:
            if len(entry.forms) > 1:
                fullest.setdefault((entry.word_class, _untagged(entry.forms[0])[0]), entry.forms[1:])
        for entry, place in written:
            with self._source.checking():
                self._add_entry(entry, place, fullest)

    def _paradigms(self) -> dict[str, Paradigm]:
        paradigms = {name: Paradigm(name, {len(names): names for names in given})
                     for _, (name, given), _ in self._source["paradigm"]}
        for _, (name, category, features, sources, weight, rewrites), place in self._source["form"]:
            with self._source.checking():
                paradigm, _, cell = name.partition(".")
                if paradigm not in paradigms:
                    raise place.unknown("paradigm", paradigm, paradigms)
                forms = paradigms[paradigm].forms
                known = {form.name for form in forms}.union(*paradigms[paradigm].given.values())
                for source in sources or ():
                    if source not in known:
                        raise place.unknown("form", source, known)
                if category:
                    self._declared.features(category, place)
                mask = None if features is None else self._declared.mask(features, place)
                compiled = [(regex(f"(?:{old})$", place), new) for old, new in rewrites or ()]
                forms.append(Form(cell, sources or (), compiled, mask, category, *(weight or (0.0, 0.0))))
        return paradigms

    def _uninflected(self) -> Paradigm:
        return Paradigm("", {1: ("word",)}, [Form("word", (), (), self._declared.layout.full)])

    def _add_classes(self, paradigms: dict[str, Paradigm]) -> None:
        for _, (name, phrase, options), place in self._source["word_class"]:
            with self._source.checking():
                notation = ClassNotation(self._declared.values(phrase, place), {})
                for key, value, features in options:
                    if key not in _CLASS_OPTIONS:
                        raise place.unknown("option", key, _CLASS_OPTIONS)
                    notation.options[key] = (value,) if isinstance(value, str) else value
                    if key == "when":
                        values = self._declared.values(phrase._replace(features=features or ()), place)
                        notation.by_sort.append((self._declared.sort(value, place), values))
                    elif key in ("particle", "slots", "markers"):
                        self._declared.mask(((feature, Value(None, (), False)) for feature in value), place)
                (paradigm,) = notation.options.get("paradigm", ("",))[:1]
                if paradigm and paradigm not in paradigms:
                    raise place.unknown("paradigm", paradigm, paradigms)
                self._notations[name] = notation
                self.lexicon.classes[name] = WordClass(name, phrase.category,
                                                       paradigms.get(paradigm) or self._uninflected())

    def _add_entry(self, written: WrittenEntry, place: Place, fullest: Fullest) -> None:
        notation = self._notations.get(written.word_class)
        if notation is None:
            raise place.unknown("word class", written.word_class, self._notations)
        paradigm = self.lexicon.classes[written.word_class].paradigm
        lemma, tag = _untagged(written.forms[0])
        given = (lemma, *(written.forms[1:] or fullest.get((written.word_class, lemma), ())))
        if len(given) not in paradigm.given:
            raise place.error(written.forms[-1], f"{written.word_class} cannot have {len(given)} forms",
                              "give " + " or ".join(", ".join(names) for names in paradigm.given.values()))
        sense = written.sense or sense_name(lemma, written.particle, notation.options.get("suffix", ("",))[0], tag)
        sort = self._declared.sort(written.sorts, place) if written.sorts else ANYTHING
        restrictions = tuple(Restriction(self._declared.sort(names, place) or ANYTHING, bool(hard))
                             for hard, names in written.restrictions or ())
        key = written.word_class, written.particle, written.flags, written.frames, sort
        if key not in self._masks:
            self._masks[key] = self._frame_masks(written, notation, sort, place)
        if (paradigm, given) not in self._spellings:
            table = paradigm.inflect(given)
            self._spellings[paradigm, given] = list(dict.fromkeys(
                text for form in paradigm.forms if form.mask for text in table.get(form.name, ()) if text))
        entry = Entry("" if "without" in notation.options else sense, written.word_class, given, self._masks[key],
                      written.particle or "", written.gloss or "", sort, restrictions,
                      *(written.weight or (0.0, 0.0)), place.file, place.line)
        self.lexicon.add(entry, self._spellings[paradigm, given])

    def _frame_masks(self, written: WrittenEntry, notation: ClassNotation, sort: Sort,
                     place: Place) -> tuple[Mask, ...]:
        values = dict(notation.values)
        for wanted, more in notation.by_sort:
            if sort & ~wanted == 0:
                values |= more
        values |= self._flag_values(written, place)
        if written.particle:
            if "particle" not in notation.options:
                raise place.error(written.particle, f"{written.word_class} takes no particle", "join the words with _")
            values[notation.options["particle"][0]] = {written.particle}
        slots, markers = notation.options.get("slots", ()), notation.options.get("markers", ())
        masks = []
        for frame in written.frames or (("-",),):
            complements = [slot for slot in frame if slot != "-"]
            if len(complements) > len(slots):
                raise place.error(frame[-1], "too many complements", f"{written.word_class} takes {len(slots)} at most")
            filled = {feature: {self._declared.layout.fields[feature].values[0]} for feature in (*slots, *markers)}
            for index, slot in enumerate(complements):
                marker, _, kind = slot.rpartition(":")
                filled[slots[index]] = self._allowed(slots[index], [kind], place)
                if marker and index < len(markers):
                    filled[markers[index]] = self._allowed(markers[index], [marker], place)
            masks.append(self._declared.layout.encode(values | filled))
        return tuple(masks)

    def _flag_values(self, written: WrittenEntry, place: Place) -> Values:
        """A flag is `feature=value`, or just a value that only one of the category's features has."""
        fields = self._declared.layout.fields
        features = [name for name in self._declared.features_of[self.lexicon.classes[written.word_class].category]
                    if name in fields]
        options = self._notations[written.word_class].options
        in_frames = {name for key in ("particle", "slots", "markers") for name in options.get(key, ())}
        values: Values = defaultdict(set)
        for name, given in written.flags or ():
            owners = [name] if given else [feature for feature in features
                                           if name in fields[feature].values and feature not in in_frames]
            if given and name not in features:
                raise place.unknown("feature", name, features)
            if not owners:
                raise place.unknown("flag", name, {value for feature in features for value in fields[feature].values})
            if len(owners) > 1:
                raise place.error(name, f"several features have the value {name}", f"write {owners[0]}={name}")
            values[owners[0]] |= self._allowed(owners[0], given or [name], place)
        return values

    def _allowed(self, feature: str, names: Iterable[str], place: Place) -> set[str]:
        return self._declared.allowed(feature, Value(None, tuple(map(Term, names)), False), place)

    def _add_spelt_values(self, category: str, features: Sequence[str], ending: str, place: Place) -> None:
        """Each value of an open feature but the first is a word: `up` is the particle for `part=up`."""
        self._declared.features(category, place)
        self._declared.mask(((feature, Value(None, (), False)) for feature in features), place)
        self.lexicon.classes[category] = WordClass(category, category, self._uninflected())
        layout = self._declared.layout
        for value in layout.fields[features[0]].values[1:]:
            if not (ending and "_" in value):
                mask = layout.encode({features[0]: [value]})
                self.lexicon.add(Entry("", category, (value + ending,), (mask,)), [value + ending])


def sense_name(lemma: str, particle: str | None, suffix: str, tag: str) -> str:
    """The QLF constant of an entry: `give_up_v`, `light_a.pale`."""
    words = lemma.split("/")[0] + (f"_{particle}" if particle else "")
    return re.sub(r"[^\w-]|-(?!\w)|(?<!\w)-", "", words.lower()) + suffix + tag


def _untagged(headword: str) -> tuple[str, str]:
    match = _TAGGED.fullmatch(headword)
    assert match
    return match[1], match[2]
