"""How long the window keeps the user waiting: python tests/benchmarks/window_stalls.py SENTENCES.txt

Types some of the file's English lines, then pastes many and types on. A timer that should fire every 5 ms shows how
long the event loop was held up; the same in processor time leaves out what other programs took.
"""

import os
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from tolka.app.window.main import open_window

TYPED, PASTED, KEY_PAUSE = 5, 200, 80


def wait(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def measure(name, window, work):
    ticks, used, timer = [time.perf_counter()], [time.process_time()], QTimer(interval=5)
    timer.timeout.connect(lambda: (ticks.append(time.perf_counter()), used.append(time.process_time())))
    timer.start()
    work()
    while window.session.busy:
        wait(10)
    wait(20)
    gaps = sorted(1000 * (later - earlier) for earlier, later in pairwise(ticks))
    print(f"{name:28} {ticks[-1] - ticks[0]:5.1f} s   gap: 99th percentile {gaps[len(gaps) * 99 // 100]:4.0f} ms, "
          f"longest {gaps[-1]:4.0f} ms, in processor time {1000 * max(b - a for a, b in pairwise(used)):4.0f} ms")


def type_in(editor, text):
    for character in text:
        QApplication.sendEvent(editor, QKeyEvent(QKeyEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, character))
        wait(KEY_PAUSE)


def main():
    lines = [line.split("\t")[0] for line in Path(sys.argv[1]).read_text("utf-8").splitlines()]
    window = open_window()
    editor = window.view.source.editor
    measure("loading", window, lambda: None)
    measure("idle", window, lambda: wait(2000))
    measure(f"typing {TYPED} sentences", window, lambda: type_in(editor, " ".join(lines[1: TYPED + 1]) + "\n"))
    measure(f"pasting {PASTED} sentences", window, lambda: editor.insertPlainText("\n".join(lines[-PASTED:]) + "\n"))
    measure("typing after them", window, lambda: type_in(editor, lines[TYPED + 1]))
    window.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as os.environ["TOLKA_HOME"]:
        application = QApplication([])
        main()
