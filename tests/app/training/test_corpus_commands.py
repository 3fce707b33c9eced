from dataclasses import replace

import pytest

from tolka.app.cli.main import main
from tolka.app.training.corpus import counted_words, different_sentences, read_corpus
from tolka.app.training.estimation import estimate
from tolka.app.training.misses import misses
from tolka.engine.errors import TolkaError
from tolka.engine.ranking.weights import APART, Weights, read_weights
from tolka.engine.ranking.word_model import WordModel, count_pairs, read_counts
from tolka.engine.translation import translate_text


def test_misses_are_sorted_by_the_stage_that_lost_them(workspace):
    pairs = [("I have a dog.", "Jag har en hund."), ("I have a frobnicator.", "Jag har en mojäng."),
             ("Have dog the I a a.", "Jag har en hund."), ("I have a dog.", "Solen skiner.")]
    assert [miss.cause for miss in misses(pairs, workspace.direction("en", "sv"))] == [
        "word", "construction", "wording"]


def test_the_misses_command_counts_and_lists(tmp_path, capsys):
    corpus = tmp_path / "corpus.tsv"
    corpus.write_text("I have a frobnicator.\tJag har en mojäng.\n", "utf-8")
    assert main(["misses", str(corpus), "--from", "en", "--show", "word"]) == 0
    output = capsys.readouterr().out
    assert "1 misses in 1 sentences" in output
    assert "word\tI have a frobnicator." in output


@pytest.mark.parametrize("verb", ["gillar", "tycker om"])
def test_weights_follow_the_corpus(workspace, tmp_path, verb):
    direction = replace(workspace.direction("en", "sv"), weights=Weights())
    pairs = [(f"{who} likes {whom}.", f"{who} {verb} {whom}.") for who in ("Tom", "Anna", "John")
             for whom in ("Mary", "Bill", "Boston", "London")]
    estimate(pairs, direction, 1, tmp_path, "Made up.", lambda message: None)
    trained = replace(direction, weights=read_weights((tmp_path / "en-sv.tsv").read_text("utf-8")),
                      word_model=WordModel(read_counts((tmp_path / "sv-words.tsv").read_text("utf-8"))))
    assert translate_text("Mary likes Paris.", trained, 1).text == f"Mary {verb} Paris."


def test_a_model_can_forget_a_sentence():
    kept, forgotten = [["a", "b"], ["a", "c"]], [["a", "d"]]
    model = WordModel(count_pairs(kept + forgotten, apart=True))
    assert model.surprise("a", "d") < 0 < model.without(forgotten).surprise("a", "d")


def test_words_are_counted_as_the_generator_makes_them(workspace):
    assert counted_words("I can't eat an apple.", workspace.library.language("en")) == [
        ["i", "can", "n't", "eat", "a", "apple"]]


def test_a_line_without_a_translation_is_named(tmp_path):
    corpus = tmp_path / "corpus.tsv"
    corpus.write_text("Yes.\tJa.\nNo.\n", "utf-8")
    with pytest.raises(TolkaError, match="corpus.tsv:2"):
        read_corpus(corpus)


def test_words_with_one_between_them_are_counted_as_a_pair():
    model = WordModel(count_pairs([["in", "a", "car"], ["in", "the", "car"], ["on", "a", "bus"]] * 2, apart=True))
    usual, odd = (model.measures([word, "my", "car"]) for word in ("in", "on"))
    assert usual[APART] < odd[APART]


def test_a_sentence_with_two_translations_is_counted_once(workspace):
    assert different_sentences(["You sleep.", "You sleep."], workspace.library.language("en")) == [("you", "sleep")]
