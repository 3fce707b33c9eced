import pytest

from tolka.app.workspace import Workspace
from tolka.engine.budget import Budget, Cancellation, Cancelled
from tolka.engine.translation import translate_text


def test_a_cancelled_budget_stops_its_stage_at_the_next_step():
    cancellation = Cancellation()
    with cancellation:
        budget = Budget(10)
        budget.left -= 1
        cancellation.cancel()
        with pytest.raises(Cancelled):
            budget.left -= 1
    assert not Budget(10).spent


def test_work_that_was_finished_is_not_touched():
    cancellation = Cancellation()
    with cancellation:
        budget = Budget(10)
    cancellation.cancel()
    assert budget.left == 10


@pytest.mark.parametrize("stages", [1, 3, 6])
def test_cancelling_is_no_failure_of_the_sentence_and_spoils_nothing(workspace, stages, monkeypatch):
    text, direction = "John is in a hurry, and my aunt gave up her job.", Workspace().direction("en", "sv")
    cancellation, watch, seen = Cancellation(), Cancellation.watch, []

    def cancel_in_time(self, budget):
        watch(self, budget)
        seen.append(budget)
        if len(seen) == stages:
            self.cancel()

    monkeypatch.setattr(Cancellation, "watch", cancel_in_time)
    with pytest.raises(Cancelled), cancellation:
        translate_text(text, direction, 1)
    assert translate_text(text, direction, 1).text == translate_text(text, workspace.direction("en", "sv"), 1).text
