"""The suites of sentences in tests/suites."""

import re

import pytest

from tolka.app.api import Translator

DIRECTIONS = [(0, "en", "sv"), (1, "sv", "en")]


def plain(text):
    for short, full in (("won't", "will not"), ("n't", " not"), ("'m", " am"), ("'re", " are"), ("'ve", " have"),
                        ("'s", " is"), ("i dag", "idag"), ("I går", "igår")):
        text = text.replace(short, full)
    return re.findall(r"[\w$']+", text.lower())


def lost(translator, rows, side, source, target, count):
    """The sentences whose other side is not among the first candidates."""
    failures = []
    for row in rows:
        result = translator.translate(row[side].split(" | ")[0], source, target, count=count)
        offered = [plain(candidate.text) for candidate in result.candidates]
        if result.status != "complete" or not any(plain(text) in offered for text in row[1 - side].split(" | ")):
            failures.append((result.source, result.text))
    return failures


@pytest.mark.parametrize(("side", "source", "target"), DIRECTIONS)
def test_complex_transfer_composes_with_every_context(translator, suite, side, source, target):
    assert lost(translator, suite("composition.tsv"), side, source, target, 10) == []


@pytest.mark.parametrize(("side", "source", "target"), DIRECTIONS)
def test_constructions(translator, suite, side, source, target):
    rows = [row for row in suite("constructions.tsv") if row[2:] in ([], [f"{source}>{target}"])]
    assert lost(translator, rows, side, source, target, 5) == []


@pytest.mark.parametrize("code", ["en", "sv"])
def test_ungrammatical_sentences_are_never_generated(translator, suite, code):
    rows = suite(f"ungrammatical_{code}.tsv")
    generated = {good: {text for qlf in translator.analyse(good, code, count=3)
                        for text in translator.generate(qlf, code, count=100)} for good in {row[1] for row in rows}}
    assert [good for good, texts in generated.items() if good[:-1] not in {text[:-1] for text in texts}] == []
    assert [bad for bad, good in rows if bad[:-1] in {text[:-1] for text in generated[good]}] == []


@pytest.mark.parametrize(("side", "source", "target"), DIRECTIONS)
def test_car_hire_sentences_are_complete(translator, suite, side, source, target):
    rows = suite("car_hire.tsv")
    complete = sum(translator.translate(row[side], source, target, count=1).status == "complete" for row in rows)
    assert complete >= 0.95 * len(rows)


def test_a_domain_prefers_its_senses(translator):
    text = "How much is the excess?"
    assert "självrisk" in Translator(domains=["car_hire"]).translate(text, "en", "sv").text
    assert "självrisk" not in translator.translate(text, "en", "sv").text
