import pytest

from tolka.engine.errors import TolkaError
from tolka.engine.inspection.outline import differences
from tolka.engine.inspection.scores import OTHER
from tolka.engine.inspection.search import search
from tolka.engine.inspection.syntax import count_trees
from tolka.engine.inspection.trace import STAGES, Trace, outlines_of
from tolka.engine.logic.formulas import read
from tolka.engine.notation.reader import read_qlf
from tolka.engine.terms.printing import qlf_text
from tolka.engine.terms.term import Store

SENTENCES = [("en", "sv", "Every man who owns a car wants to sell it."), ("en", "sv", "Who doesn't John like?"),
             ("sv", "en", "Hon gav upp eftersom bilen var gammal."), ("sv", "en", "Jag heter Anna.")]


def labelled(outline, label):
    return next(node for node in outline.nodes if node.label == label)


@pytest.fixture(scope="module", params=SENTENCES, ids=lambda case: case[2])
def trace(request, workspace):
    return Trace(request.param[2], workspace.direction(*request.param[:2]))


def test_the_indented_qlf_reads_back_as_the_same_qlf(trace):
    outlines, rendering = trace.derivation().outlines, trace.result.renderings[0]
    assert set(outlines) >= set(STAGES) - {"lf", "fol"}
    for stage, qlf in (("qlf", rendering.source_qlf), ("target-qlf", rendering.target_qlf)):
        assert qlf_text(read_qlf(outlines[stage].text)) == qlf_text(qlf)


def test_each_node_is_found_at_its_own_place_in_the_text(trace):
    for outline in trace.derivation().outlines.values():
        assert [outline.at(node.extent[0]) for node in outline.nodes] == outline.nodes


def test_the_items_explain_the_whole_cost(trace):
    for items, rendering in zip(trace.scores(), trace.result.renderings, strict=True):
        assert sum(item.cost for item in items) == pytest.approx(rendering.cost, abs=0.01)
    assert OTHER not in {item.group for item in trace.scores()[0]}


def test_a_step_joins_the_nodes_that_show_its_two_constants(trace):
    steps = [step for step in trace.derivation().steps if step.kind == "atomic"]
    assert steps
    for rule, source, target in steps:
        assert rule.source in source.label + source.note
        assert rule.target in target.label + target.note


def test_a_phrase_has_its_counterpart_in_every_stage(faulty):
    trace = Trace("The dog eats an apple.", faulty)
    outlines = trace.derivation().outlines
    phrase = labelled(outlines["tree"], "NP")
    assert [trace.text[slice(*span)] for span in trace.spans(phrase.words)] == ["The", "dog"]
    term = outlines["qlf"].counterpart(phrase)
    assert term.label == "q_term B"
    assert outlines["tree"].counterpart(term) is phrase
    assert [node.label for node in outlines["qlf"].sharing_variables(term)] == ["[dog_n,B]"]
    assert "hundo" in [node.label for node in outlines["target-tree"].counterpart(term).walk()]
    assert outlines["transfer"].counterpart(term.children[0]).label == "dog_n > hundo_n"


def test_a_verb_phrase_means_a_formula_that_lacks_its_subject(faulty):
    facts = labelled(Trace("The dog sleeps.", faulty).derivation().outlines["tree"], "VP").facts
    assert facts["Meaning so far"] == "Subj^[sleep_v,q_term(<t=quant,n=sing>,A,[event,A]),Subj]"
    assert "dog_n" in facts["Subj will be"]
    assert facts["Features"] == "n=sing"
    assert facts["Rule"].startswith("rule intransitive")


def test_an_idiom_is_one_complex_step(faulty):
    step = Trace("The dog kicks the bucket.", faulty).derivation().steps[0]
    assert (step.kind, step.source.label, step.target.label) == ("complex", "kick_v", "mortas_v")


def test_a_noun_phrase_is_followed_into_logic(workspace):
    outlines = Trace("Every student reads a book.", workspace.direction("en", "sv")).derivation().outlines
    quantifier = outlines["lf"].counterpart(labelled(outlines["tree"], "NP"))
    assert quantifier.label.startswith("forall") and quantifier is outlines["lf"].root.children[0]
    assert [node.name for node in outlines["lf"].root.children[:2]] == ["forall", "exists"]
    assert outlines["fol"].counterpart(quantifier).label == "all (B)"
    assert outlines["qlf"].counterpart(quantifier).label == "q_term B"
    assert "student_n" in outlines["fol"].counterpart(labelled(outlines["tree"], "N")).label
    for formula in outlines["fol"].root.children:
        assert read(outlines["fol"].text[slice(*formula.extent)])[0] == formula.name


def test_two_readings_differ_only_in_the_ambiguous_word(faulty):
    trace = Trace("The cat sees the bat.", faulty)
    one, other = (outlines_of(reading.tree, faulty.source, Store())[1] for reading in trace.readings)
    assert {node.name for node in differences(one, other)} == {"bat_n.animal", "bat_n.club"}
    assert not differences(one, one)


def test_the_forest_packs_what_multiplies(faulty):
    trace = Trace("The bat sees the bat.", faulty)
    assert count_trees(trace.analysis.roots) == 4
    assert [node.note for node in trace.derivation().outlines["forest"].nodes if node.kind == "choice"] == [
        "4 trees", "2 ways", "2 ways"]


def test_a_sentence_keeps_the_stages_that_it_reached(faulty):
    unparsed = Trace("The wug sleeps.", faulty).derivation()
    untranslated = Trace("The fox sleeps.", faulty).derivation()
    assert labelled(unparsed.outlines["tokens"], "wug").note == "unknown"
    assert "qlf" in unparsed.missing
    assert "qlf" in untranslated.outlines and "target-qlf" in untranslated.missing


@pytest.mark.parametrize("text", ["", "?!", "dog " * 300])
def test_what_is_no_sentence_is_refused(faulty, text):
    with pytest.raises(TolkaError):
        Trace(text, faulty)


def test_search_finds_a_word_by_any_form_with_its_paradigm_and_pair(faulty):
    entry, pair = search(" MICE ", faulty)
    assert entry.paradigm == (("sg", "mouse", "n=sing"), ("pl", "mice", "n=plur"))
    assert pair.title == "mouse_n > måso_n"
    assert "idiom" in [hit.kind for hit in search("bucket", faulty)]
    assert [hit.title for hit in search("intransitive", faulty)] == ["intransitive"] * 2
    assert search("(", faulty) and not search("", faulty)
