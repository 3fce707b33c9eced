"""The time of a translation, and how it divides between the stages."""

import time
from collections import Counter
from contextlib import ExitStack, contextmanager
from statistics import median, quantiles
from unittest.mock import patch

from tolka.engine import translation
from tolka.engine.analysis.analyser import Analysis
from tolka.engine.analysis.packing import PackedReadings
from tolka.engine.choices.inquiry import Inquiry
from tolka.engine.direction import Direction
from tolka.engine.generation.generator import Generator
from tolka.engine.transfer.transfer import Transfer
from tolka.engine.words.lattice import Lattice

STAGES = [("words", Lattice, "__init__"), ("parsing", Analysis, "__init__"), ("packing", PackedReadings, "__init__"),
          ("idioms", Direction, "complex_rules"), ("transfer", Transfer, "__call__"),
          ("generation", Generator, "generate"), ("ranking", Direction, "search"),
          ("questions", Inquiry, "_conclude"), ("recovery", translation, "_recovered")]
WHOLE = {"idioms", "questions", "recovery"}
"""These are charged for the parsing and generation that they do."""


def milliseconds(text, direction):
    began = time.process_time()
    translation.translate_text(text, direction, 5)
    return 1000 * (time.process_time() - began)


@contextmanager
def timed_stages():
    """Gives the milliseconds of each stage, without those of the stages inside it."""
    spent, running = Counter(), ["other"]

    def timed(name, function):
        def wrapper(*arguments, **options):
            outer = running[-1]
            if outer == name or outer in WHOLE:
                return function(*arguments, **options)
            running.append(name)
            began = time.process_time()
            try:
                return function(*arguments, **options)
            finally:
                took = 1000 * (time.process_time() - began)
                spent[running.pop()] += took
                spent[outer] -= took

        return wrapper

    with ExitStack() as patches:
        for name, owner, attribute in STAGES:
            patches.enter_context(patch.object(owner, attribute, timed(name, getattr(owner, attribute))))
        yield spent


def report(texts, direction):
    with timed_stages() as spent:
        times = [milliseconds(text, direction) for text in texts]
    spent["other"] += sum(times)
    print(f"  {direction.source.code}-{direction.target.code}, {len(times)} texts: median {median(times):.1f} ms, "
          f"95th percentile {quantiles(times, n=20)[-1]:.0f} ms, longest {max(times):.0f} ms")
    print("    mean ms: " + ", ".join(f"{name} {spent[name] / len(times):.1f}"
                                      for name in [*(stage[0] for stage in STAGES), "other"]))
    lengths = [len(text.split()) for text in texts]
    bands = {f"{low}-{high}": [took for took, length in zip(times, lengths) if low <= length <= high]
             for low, high in ((1, 4), (5, 8), (9, 12), (13, 60))}
    print("    median ms by words: " + ", ".join(f"{band}: {median(found):.0f} ({len(found)} texts)"
                                                 for band, found in bands.items() if found))
