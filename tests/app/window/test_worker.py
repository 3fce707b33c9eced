import threading

from tolka.app.window.worker import Worker
from tolka.engine.budget import Budget


def test_a_stale_job_is_stopped_between_its_yields(qtbot):
    worker, begun, given_up, delivered = Worker(), threading.Event(), threading.Event(), []

    def endless():
        budget = Budget(1)
        begun.set()
        while not budget.spent and not given_up.is_set():
            pass
        yield "stale"

    worker.submit("text", endless, delivered.append, delivered.append)
    try:
        qtbot.waitUntil(begun.is_set)
        worker.submit("text", lambda: ["fresh"], delivered.append, delivered.append)
        qtbot.waitUntil(lambda: bool(delivered))
    finally:
        given_up.set()
        worker.close()
    assert delivered == ["fresh"]
