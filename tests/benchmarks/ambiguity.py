"""What ambiguity costs. Run it as `python tests/benchmarks/ambiguity.py [CORPUS.tsv]`.

It times a sentence with ten independent ambiguities against the same sentence with unambiguous words. Given a
corpus of English and Swedish, divided by a tab, it also counts the questions and the time that finding them takes.
"""

import sys
import time
from collections import Counter
from pathlib import Path
from unittest.mock import patch

from tolka.app.workspace import Workspace
from tolka.engine.choices.inquiry import Inquiry
from tolka.engine.translation import translate_text

LIMIT = 3.0
FRAME = "My {}'s {}'s {} showed my {}'s {}'s {} the {}, the {} and the {} under the {}."
WORDS = {
    "senses and distinctions": "aunt grandfather nephew uncle grandmother niece bat nail fan wall",
    "unambiguous": "sister father son brother mother daughter horse spoon lamp sofa",
}


def seconds(text, direction):
    began = time.process_time()
    translate_text(text, direction, 5)
    return time.process_time() - began


def ten_ambiguities(workspace):
    direction = workspace.direction("en", "sv")
    texts = {name: FRAME.format(*words.split()) for name, words in WORDS.items()}
    times = {name: [] for name in texts}
    for _ in range(15):
        for name, text in texts.items():
            times[name].append(seconds(text, direction))
    for name, text in texts.items():
        result = translate_text(text, direction, 5)
        print(f"{name}: {1000 * min(times[name]):.0f} ms, {result.status}, {len(result.questions)} questions")
    ambiguous, plain = map(min, times.values())
    print(f"ratio {ambiguous / plain:.2f} (limit {LIMIT})")
    return ambiguous / plain


def question_rate(workspace, corpus):
    rows = [line.split("\t") for line in corpus.read_text("utf-8").splitlines()]
    conclude, asking = Inquiry._conclude, Counter()

    def timed(inquiry, *arguments):
        began = time.process_time()
        conclude(inquiry, *arguments)
        asking[inquiry.direction.source.code] += time.process_time() - began

    for column, (source, target) in enumerate([("en", "sv"), ("sv", "en")]):
        direction, began = workspace.direction(source, target), time.process_time()
        with patch.object(Inquiry, "_conclude", timed):
            kinds = Counter(question.kind for row in rows
                            for question in translate_text(row[column], direction, 5).questions)
        added = asking[source] / (time.process_time() - began - asking[source])
        print(f"{source}-{target}: {100 * kinds.total() / len(rows):.1f} questions per 100 sentences, {dict(kinds)}; "
              f"they add {added:.0%} to the time")


if __name__ == "__main__":
    loaded = Workspace()
    ratio = ten_ambiguities(loaded)
    if len(sys.argv) > 1:
        question_rate(loaded, Path(sys.argv[1]))
    sys.exit(ratio > LIMIT)
