import subprocess
import sys

import pytest

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.choices.answers import Answers
from tolka.engine.logic.antecedents import PronounTracker
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.words.tokens import sentences


def last_pronouns(workspace, text):
    direction = workspace.direction("en", "sv")
    tracker = PronounTracker(Vocabulary.of(workspace.library, "en"), Vocabulary.of(workspace.library, "sv"))
    earlier = ()
    for sentence in sentences(text, direction.source):
        analysis = Analysis(sentence, direction.source)
        best = direction.render(analysis.roots, analysis.lattice, Answers(sentence))[0]
        found = tracker.references(earlier, best.source_qlf, best.target_qlf)
        earlier = tracker.after(earlier, best.source_qlf, best.target_qlf)
    return [[(way.antecedent.word, way.target_pronoun) for way in ways] for ways in found.values()]


@pytest.mark.parametrize(("text", "expected"), [
    ("I rented a house. It is big.", [[("house", "det")]]),
    ("I rented a car. It is big.", [[("car", "den")]]),
    ("I rented a car. It is big. I like it.", [[("car", "den")]]),
    ("I bought a car and I like it.", [[("car", "den")]]),
    ("The woman has a house. I like it.", [[("house", "det")]]),
    ("I have a car and a house. It is big.", [[("car", "den"), ("house", "det")]]),
    ("I rented a car. It rains.", []),
    ("I rented a car. It is a problem.", []),
    ("It is big.", []),
])
def test_a_pronoun_agrees_with_the_translation_of_its_antecedent(workspace, text, expected):
    assert last_pronouns(workspace, text) == expected


def test_reference_and_scope_do_not_load_the_prover():
    code = "import sys, tolka.engine.logic.antecedents, tolka.app.api; sys.exit('z3' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
