import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import PySide6
from PySide6.QtCore import QTranslator

from tolka.app import window
from tolka.app.window.interface_language import FOLDER


def test_every_text_of_the_window_is_in_the_compiled_swedish_file(tmp_path, qapp):
    found, sources = tmp_path / "found.ts", sorted(Path(window.__file__).parent.glob("*.py"))
    subprocess.run([Path(PySide6.__file__).parent / "lupdate", "-silent", *sources, "-ts", found], check=True)
    swedish = QTranslator()
    assert swedish.load(str(FOLDER / "window_sv.qm"))
    texts = [(context.findtext("name"), message.findtext("source"))
             for context in ElementTree.parse(found).iter("context") for message in context.iter("message")]
    assert len(texts) > 100
    for context, text in texts:
        translation = swedish.translate(context, text)
        assert translation, text
        assert sorted(re.findall(r"{\w+}", translation)) == sorted(re.findall(r"{\w+}", text))
