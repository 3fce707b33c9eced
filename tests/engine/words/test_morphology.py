import re

import pytest

from tolka.engine.words.lattice import Lattice
from tolka.engine.words.paradigms import Form, Paradigm
from tolka.engine.words.tokens import tokenize

PARADIGM = Paradigm("noun", {1: ["sg"], 2: ["sg", "pl"]}, [
    Form("pl", ["sg"], [(re.compile("([^aeiou])y$"), r"\1ies"), (re.compile("ness$"), "-"), (re.compile("$"), "s")], 1),
    Form("genitive", ["pl"], [(re.compile("$"), "'")], 1)])


@pytest.mark.parametrize("given, table", [
    (["fly"], {"sg": ["fly"], "pl": ["flies"], "genitive": ["flies'"]}),
    (["boy"], {"sg": ["boy"], "pl": ["boys"], "genitive": ["boys'"]}),
    (["fish", "fish/fishes"], {"sg": ["fish"], "pl": ["fish", "fishes"], "genitive": ["fish'"]}),
    (["news", "-"], {"sg": ["news"]}),
    (["sadness"], {"sg": ["sadness"]})])
def test_forms_come_from_the_entry_or_from_the_first_rewrite_that_fits(given, table):
    assert PARADIGM.inflect(given) == table


def analyses(toy, code, text):
    language = toy.library.language(code)
    edges = Lattice(tokenize(text, language), language).edges
    return {(way.word.entry.sense, way.word.form) for edge in edges for way in edge.ways}


@pytest.mark.parametrize("code", ["xa", "xb"])
def test_every_generated_form_is_analysed_back(toy, code):
    lexicon = toy.library.language(code).lexicon
    words = [word for sense in lexicon.by_sense for word in lexicon.meaning(sense) if word.form != "compound"]
    assert len(words) > 15
    for word in words:
        assert (word.entry.sense, word.form) in analyses(toy, code, " ".join(word.text))


@pytest.mark.parametrize("code, text, expected", [
    ("xa", "foxes", {("fox_n", "pl")}), ("xa", "MICE", {("mouse_n", "pl")}), ("xa", "mouses", set()),
    ("xa", "bat", {("bat_n.animal", "sg"), ("bat_n.club", "sg")}), ("xa", "ice creams", {("ice_cream_n", "pl")}),
    ("xa", "$4.50", {("'$4.50'", "money")}), ("xa", "Zork", {("'Zork'", "name")}),
    ("xb", "hundokatoj", {("hundo_n", "compound"), ("kato_n", "pl")})])
def test_words_are_analysed(toy, code, text, expected):
    assert analyses(toy, code, text) == expected
