import os
import subprocess
import sys

import pytest

from tolka.app.window import main, system_libraries


def test_a_missing_library_is_named_with_its_packages(monkeypatch, capsys):
    def fail():
        raise ImportError("libEGL.so.1: cannot open shared object file: No such file or directory")

    monkeypatch.setattr(main, "_application", fail)
    monkeypatch.setattr(system_libraries, "linker_report", lambda: "\tlibxcb-cursor.so.0 => not found\n"
                                                                   "\tlibc.so.6 => /lib/libc.so.6 (0x1)\n")
    assert main.run() == 1
    said = capsys.readouterr().err
    assert "sudo apt install libegl1 libxcb-cursor0\n" in said
    assert "sudo dnf install libglvnd-egl xcb-util-cursor\n" in said


def test_the_window_opens_as_the_command_opens_it_and_tidies_up_when_idle(toy_rules, home):
    """In a process of its own, since it changes how Python collects garbage."""
    script = """
import gc, weakref
from tolka.app.window import main, pauses
pauses.IN_FRONT = pauses.IN_BACKGROUND = 1
application = main._application()
window = main.open_window()
class Cycle: pass
cycle = Cycle()
cycle.own, watch = cycle, weakref.ref(cycle, lambda _: application.quit())
gc.collect(0)  # so that only a full collection finds it
del cycle
window.session.move_cursor(0)
application.exec()
window.close()
print(watch(), gc.isenabled())
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stdout) == (0, "None True\n"), done.stderr


def test_a_library_that_is_not_listed_still_gets_advice():
    assert "dnf provides" in system_libraries.advice(system_libraries.named_in("libodd-2.so.3 => not found"))


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_there_is_a_message_and_no_abort():
    environment = {name: value for name, value in os.environ.items() if name != "DISPLAY"}
    done = subprocess.run([sys.executable, "-c", "from tolka.app.window.main import run; raise SystemExit(run())"],
                          env={**environment, "QT_QPA_PLATFORM": "xcb"}, capture_output=True, text=True, timeout=60)
    assert done.returncode == 1
    assert done.stderr.startswith("tolka: ") and ("no display" in done.stderr or "apt install" in done.stderr)
