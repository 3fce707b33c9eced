"""Start-up, reloading, memory and --jobs, each in a process of its own."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from tolka.app.folders import rule_folders

REPORT = """
import re, time
print(time.process_time(), int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024, flush=True)
"""
BARE_WINDOW = """
from PySide6.QtWidgets import QApplication, QMainWindow
application = QApplication([])
window = QMainWindow()
window.show()
application.processEvents()
"""
FIRST_TRANSLATION = """
from tolka.app.api import Translator
translator = Translator()
translator.translate("John has a car.", "en", "sv")
"""
WINDOW = """
import sys, time
from PySide6.QtWidgets import QApplication
from tolka.app.window.main_window import MainWindow
application = QApplication([])
window = MainWindow()
window.show()
window.view.source.editor.insertPlainText(sys.stdin.read())
while application.processEvents() or window.session.busy:
    time.sleep(0.01)
window.close()
"""
TEXT = """
import sys
translator.translate(sys.stdin.read(), "en", "sv")
"""


def run(environment, *parts, text=""):
    """After each part, the seconds of processor time so far and the peak megabytes."""
    done = subprocess.run([sys.executable, "-c", "".join(part + REPORT for part in parts)], input=text, check=True,
                          stdout=subprocess.PIPE, encoding="utf-8", env=environment)
    return [tuple(map(float, line.split())) for line in done.stdout.splitlines()]


@contextmanager
def private_rules():
    """A copy of the rules, with an empty cache. Python keeps its bytecode, as it does for an installed program."""
    with tempfile.TemporaryDirectory() as folder:
        rules = Path(folder, "rules")
        for root in rule_folders():
            shutil.copytree(root, rules / root.name)
        yield rules, os.environ | {"TOLKA_RULES": str(rules), "TOLKA_CACHE": f"{folder}/cache", "PYTHONUTF8": "1",
                                   "TOLKA_HOME": f"{folder}/home", "QT_QPA_PLATFORM": "offscreen",
                                   "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": f"{folder}/bytecode"}


def report(texts):
    with private_rules() as (rules, environment):
        print(f"  first translation, compiling everything: {run(environment, FIRST_TRANSLATION)[0][0]:.1f} s")
        bare, warm = (min(run(environment, code)[0][0] for _ in range(3)) for code in (BARE_WINDOW, FIRST_TRANSLATION))
        print(f"  first translation, warm cache: {warm:.2f} s, {warm / bare:.1f} times a bare window ({bare:.2f} s)")
        for pattern in ("en/*.lex", "sv/*.rules", "en-sv/*.trans"):
            with min(rules.rglob(pattern)).open("a") as file:
                file.write("\n")
            print(f"  after an edit to one of {pattern}: {run(environment, FIRST_TRANSLATION)[0][0] - warm:.1f} s more")
        print(f"  window with 50 sentences: {run(environment, WINDOW, text=' '.join(texts[:50]))[0][1]:.0f} MB")
        taken = []
        for part in (texts[: len(texts) // 10], texts[: len(texts) // 10 * 10]):
            (before, _), (after, peak) = run(environment, FIRST_TRANSLATION, TEXT, text="\n".join(part))
            taken.append(after - before)
            print(f"  one text of {len(part)} lines: {taken[-1]:.1f} s, {peak:.0f} MB")
        print(f"  ten times the text takes {taken[1] / taken[0]:.1f} times as long")


def jobs(texts):
    """By the clock, since the work is in other processes."""
    command = [sys.executable, "-m", "tolka.app.cli.main", "translate", "--from", "en", "--to", "sv", "--lines"]
    taken, outputs = [], []
    for count in ("1", "2"):
        began = time.perf_counter()
        outputs.append(subprocess.run([*command, "--jobs", count], input="\n".join(texts).encode(), check=True,
                                      capture_output=True).stdout)
        taken.append(time.perf_counter() - began)
    print(f"  {len(texts)} lines: {taken[0]:.1f} s with one job, {taken[0] / taken[1]:.1f} times as fast with two; "
          f"the output is {'the same' if outputs[0] == outputs[1] else 'DIFFERENT'}")
