from math import inf

from tolka.engine.analysis import items, packing
from tolka.engine.analysis.analyser import Analysis, way_cost
from tolka.engine.analysis.packing import PackedReadings
from tolka.engine.terms.printing import show
from tolka.engine.terms.term import Store
from tolka.engine.words.tokens import sentences

STACKED = "I saw a man in the park with a telescope on the hill near the house behind the school by the river."


def analysed(text, direction):
    return Analysis(next(sentences(text, direction.source)), direction.source)


def terms_in(term, found):
    if term not in found:
        found.add(term)
        for part in (*term.args, *(option[1] for option in term.options)):
            terms_in(part, found)
    return found


def test_packing_few_rivals_keeps_the_best_reading(workspace, monkeypatch):
    direction = workspace.direction("en", "sv")
    roots = analysed(STACKED, direction).roots
    monkeypatch.setattr(packing, "RIVALS_A_MARGIN", 0)

    def packed(rivals):
        monkeypatch.setattr(packing, "RIVALS", rivals)
        return PackedReadings(roots, Store(), lambda edge, way: way_cost(way, direction.weights), 20.0)

    few, more, every = packed(0), packed(5), packed(inf)
    assert len(terms_in(few.qlf, set())) < len(terms_in(more.qlf, set())) < len(terms_in(every.qlf, set()))
    assert few.cost == every.cost
    assert show(few.tree(()).meaning(Store())) == show(every.tree(()).meaning(Store()))


def test_a_network_that_is_too_large_is_replaced_and_the_readings_stay(workspace, monkeypatch):
    direction = workspace.direction("en", "sv")

    def readings():
        return [show(reading.qlf) for reading in analysed(STACKED, direction).readings(direction.weights, 5)]

    before, network = readings(), direction.source.grammar.network
    monkeypatch.setattr(items, "MOST_STATES", 0)
    assert before and readings() == before
    assert direction.source.grammar.network is not network
