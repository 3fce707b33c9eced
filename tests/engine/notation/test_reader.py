import re
import unicodedata
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tolka.engine.errors import NotationError, TolkaError
from tolka.engine.generation.sentences import generate
from tolka.engine.notation.declarations import Source
from tolka.engine.notation.language_compiler import compile_language
from tolka.engine.notation.reader import START_SYMBOLS, decode, read_qlf, read_text
from tolka.engine.notation.transfer_compiler import compile_transfer
from tolka.engine.terms.printing import qlf_text
from tolka.engine.transfer.idioms import idiom_rules

TOY = Path(__file__).parents[2] / "toy"
LEXICON = '# Ord\nnoun måso <animal> "a small animal"\n\nnoun o\'clock\nverb manjas\n    : np\n'
QLF = "[see_v,q_term(<t=quant,n=sing>,A,[event,A]),a_term(<t=ref,p=name>,B,[name_of,B,'Al']),C^[island,[cat_n,C]]]"
TOKEN = re.compile(r'"[^"\n]*"|-->|<=>|\w+|\s+|.')
ODD = [*"[]()<>^~/?|&!,:=_+-*.'\"\n ", '""', '"("', '"\\9"', "...", "tr", "q_term", "a_form", "self", "~1", "X", "when"]


def mutations(text):
    """The text with a few tokens dropped, or replaced by others."""
    tokens = TOKEN.findall(text)
    places = st.sampled_from([index for index, token in enumerate(tokens) if token.strip()])
    edits = st.dictionaries(places, st.sampled_from(["", *ODD]) | st.sampled_from(sorted(set(tokens))),
                            min_size=1, max_size=2)
    return edits.map(lambda changed: "".join(changed.get(index, token) for index, token in enumerate(tokens)))


def toy_text(*patterns):
    text = "\n".join(path.read_text("utf-8") for pattern in patterns for path in sorted(TOY.glob(pattern)))
    return re.sub(r"(?m)^#.*", "", text)


RULES, WORDS, TRANSFER = toy_text("common/*", "xa/*.rules"), toy_text("xa/*.lex"), toy_text("xa-xb/*")
TRANSFER += "[see_v,tr(e),tr(x),name(N)] => [vidas_v,tr(e),name(N),tr(x)] ~1\n"
READ = {text: read_text(text, name)[0] for text, name in ((RULES, "a.rules"), (WORDS, "a.lex"))}


def entries(data):
    statements, mistakes = read_text(decode(data, "a.lex"), "a.lex")
    assert mistakes == []
    return [(statement.parts, statement.place.line) for statement in statements]


@pytest.mark.parametrize("data", [
    *(LEXICON.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
    LEXICON.replace("\n", "\r\n").encode(), LEXICON.replace("\n", "\r").encode(),
    unicodedata.normalize("NFD", LEXICON).encode(), LEXICON.replace("noun ", "noun\u00a0").encode(),
    LEXICON.replace('"a', "“a").replace('l"', "l”").replace("'", "’").encode(),
    LEXICON.replace("manjas", "man\u00adjas").encode(), LEXICON.replace("Ord", "Ord\u2028\f").encode(),
], ids=range(12))
def test_a_rule_file_as_people_save_it(data):
    assert entries(data) == entries(LEXICON.encode())


def test_damaged_bytes_are_a_mistake_on_their_line():
    with pytest.raises(NotationError) as raised:
        decode("noun måso\nnoun ".encode() + b"\xff", "a.lex")
    assert raised.value.mistakes[0][:2] == ("a.lex", 2)


@pytest.mark.parametrize("text", [
    "[" * 5000 + "a" + "]" * 5000, "<a=" * 5000 + "a" + ">" * 5000, "X^" * 5000 + "a", "[" * 1_000_000,
    "[" + ",".join(f"q_term(<t=q>,X{number},[f,X{number + 1}])" for number in range(1500)) + "]"], ids=range(5))
def test_deep_nesting_is_refused(text):
    with pytest.raises(TolkaError, match="limit"):
        read_qlf(text)


def test_a_wide_qlf_is_not_a_deep_one():
    assert len(read_qlf("[" + ",".join(["X^[f,X]"] * 200) + "]").args) == 200


@given(st.binary() | st.text().map(lambda text: text.encode()), st.sampled_from(sorted(START_SYMBOLS)))
def test_any_bytes_give_statements_or_mistakes(data, suffix):
    try:
        mistakes = read_text(decode(data, "a"), "a" + suffix)[1]
    except NotationError as error:
        mistakes = error.mistakes
    assert all(mistake.line > 0 and mistake.column > 0 and mistake.hint for mistake in mistakes)


@given(st.text() | mutations(QLF))
def test_any_qlf_is_read_and_generated_from_or_refused(toy, text):
    with suppress(TolkaError):
        qlf = read_qlf(text)
        assert qlf_text(qlf)
        generate(qlf, toy.library.language("xa"), toy.weights_into("xa"), toy.library.word_model("xa"), 2)


@given(st.tuples(mutations(RULES), st.just(WORDS)) | st.tuples(st.just(RULES), mutations(WORDS)))
def test_a_mistyped_grammar_compiles_or_is_refused(texts):
    statements = [statement for text, name in zip(texts, ("a.rules", "a.lex"))
                  for statement in READ.get(text) or read_text(text, name)[0]]
    with suppress(TolkaError):
        lexicon = compile_language("xa", Source(statements)).lexicon
        assert all(word.text for sense in lexicon.by_sense for word in lexicon.meaning(sense))


@given(mutations(TRANSFER))
def test_mistyped_transfer_rules_compile_or_are_refused(toy, text):
    languages = toy.library.language("xa"), toy.library.language("xb")
    with suppress(TolkaError):
        forward, _ = compile_transfer(Source([*READ[RULES], *read_text(text, "a.trans")[0]]), languages)
        assert all(idiom_rules(idiom, *languages) for idioms in forward.idioms.values() for idiom in idioms)
