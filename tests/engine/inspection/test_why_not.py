import pytest

from tolka.engine.errors import TolkaError
from tolka.engine.inspection.lost import where_lost
from tolka.engine.inspection.targets import GENERATED, NO_RULE, NOT_GENERABLE, SORT_CLASH, targets
from tolka.engine.inspection.trace import Trace
from tolka.engine.inspection.why_not import FullChart


def chart(text, direction):
    return FullChart(Trace(text, direction).analysis)


def targets_of(text, direction):
    trace = Trace(text, direction)
    return targets(trace.derivation().qlf, direction, trace.analysis.lattice)


def test_a_clash_names_the_feature_and_both_values(faulty):
    (clash,) = chart("The dogs sleeps.", faulty).attempt("clause", 0, 3).clashes
    assert clash == ("VP", "sleeps", "n", ("plur",), ("sing",), True)
    assert chart("A dogs sleep.", faulty).attempts(0, 2)[0].reason == "N “dogs” has n=plur, but the rule needs n=sing"


def test_a_missing_daughter_is_named(faulty):
    found = chart("The dog eats the.", faulty)
    assert found.attempt("transitive", 2, 4).reason == "no NP covers “the”"
    with pytest.raises(TolkaError):
        found.attempt("nonesuch", 0, 1)


def test_the_chart_has_phrases_that_no_sentence_could_use(faulty):
    assert chart("Sleeps the dog.", faulty).cells[1, 3] == ["NP"]


def test_a_rule_applies_just_where_the_chart_has_its_mother(workspace):
    found = chart("Them gave the tall man an books.", workspace.direction("en", "sv"))
    assert any("case=" in attempt.reason for attempt in found.attempts(0, 5) if attempt.rule == "clause")
    for first, after in [(0, 1), (1, 5), (2, 5), (3, 5), (5, 7), (0, 7)]:
        applying = {attempt.category for attempt in found.attempts(first, after) if attempt.applies}
        assert applying <= set(found.cells.get((first, after), ()))
        assert after - first == 1 or applying == set(found.cells.get((first, after), ()))


def test_each_target_has_its_verdict(faulty):
    good, ungrammatical, clashing = targets_of("The dog sees the owl.", faulty)
    assert good[:2] == (GENERATED, "Hundo la vidas besto la.")
    assert (ungrammatical.verdict, ungrammatical.rules) == (NOT_GENERABLE, ("see_v > dormas_v",))
    assert clashing[:2] == (SORT_CLASH, "pasas_v needs food, not animal")
    assert [target[:2] for target in targets_of("The fox sleeps.", faulty)] == [(NO_RULE, "nothing translates fox_n")]


@pytest.mark.parametrize(("source", "expected", "stage", "mentions"), [
    ("The dog sleeps.", "hundo la dormas", "", "first"),
    ("The wug sleeps.", "Hundo la dormas.", "source lexicon", "wug"),
    ("The dog sleep.", "Hundo la dormas.", "source grammar", "xa"),
    ("The dog sleeps.", "Zork la dormas zork.", "target lexicon", "zork"),
    ("The dog sleeps.", "La hundo dormas.", "target grammar", "xb"),
    ("The fox sleeps.", "Hundo la dormas.", "transfer", "fox_n"),
    ("The dog sleeps.", "Kato la dormas.", "transfer", "kato_n"),
    ("The dog sees the mouse.", "Måso la vidas hundo la.", "transfer", "structure"),
    ("The dog sees the owl.", "Hundo la pasas besto la.", "target sorts", "food"),
    ("The cat sees the bat.", "Kato la vidas klabo la.", "ranking", "candidate 2"),
    ("The cat sleeps.", "Hundo la dormas.", "ranking", "too high a cost"),
])
def test_the_stage_that_lost_a_translation(faulty, source, expected, stage, mentions):
    loss = where_lost(Trace(source, faulty), expected)
    assert loss.stage == stage
    assert mentions in loss.reason


def test_a_spelling_that_is_only_read_is_lost_in_generation(workspace):
    loss = where_lost(Trace("Jag vill sova.", workspace.direction("sv", "en")), "I wanna sleep.")
    assert loss.stage == "generation"
