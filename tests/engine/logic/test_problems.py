import re
from pathlib import Path

import pytest

from tolka.engine.logic.dialogue import Dialogue


def read_problems():
    text = (Path(__file__).parent / "problems.txt").read_text("utf-8")
    for topic, code, body in re.findall(r"^\[(\w+) (\w+)\]\n(.*?)(?=^\[|\Z)", text, re.M | re.S):
        for block in body.strip().split("\n\n"):
            yield topic, code, [line.partition(" => ")[::2] for line in block.splitlines()]


PROBLEMS = list(read_problems())


def replies(languages, code, lines):
    dialogue = Dialogue(languages)
    for line in lines:
        reply = dialogue.say(*((line[4:], line[:2]) if line[2] == ":" else (line, code)))
        yield "contradiction" if reply.contradicts is not None else ", ".join(reply.values) or reply.answer


@pytest.mark.parametrize(("code", "turns"), [pytest.param(code, turns, id=f"{topic}: {turns[0][0]}")
                                             for topic, code, turns in PROBLEMS])
def test_problem(languages, code, turns):
    lines = [line for line, _ in turns]
    assert list(zip(lines, replies(languages, code, lines))) == [(line, reply or "noted") for line, reply in turns]


@pytest.mark.parametrize(("code", "turns"), [problem[1:] for problem in PROBLEMS if problem[0] == "paper"])
def test_the_papers_dialogue_in_lower_case_without_punctuation(languages, code, turns):
    lines = [line.lower()[:-1] for line, _ in turns]
    assert list(zip(lines, replies(languages, code, lines))) == [(line, reply or "noted")
                                                                 for line, (_, reply) in zip(lines, turns)]
