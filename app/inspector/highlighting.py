"""Colours for rule files."""

from __future__ import annotations

import re

from PySide6.QtGui import QFont, QSyntaxHighlighter, QTextCharFormat

from tolka.app.inspector.parts import utf16_length
from tolka.app.window.theme import Tone

_PARTS = re.compile(r"""(?P<string>"(?:\\.|[^"\\])*")|(?P<comment>\#.*)|(?P<weight>~-?[\d.]+(?:/(?:-?[\d.]+|never))?)
    |(?P<arrow>-->|<=>|=>|<=)|(?P<keyword>^[a-z]+(?=\ +[^\s<=>]))|(?P<capital>\b[A-Z]\w*|\btr(?=\())""", re.VERBOSE)
_TONES = {"string": Tone.SURE, "comment": Tone.QUIET, "weight": Tone.WARNING, "capital": Tone.QUESTION}


class Highlighter(QSyntaxHighlighter):
    def highlightBlock(self, text: str) -> None:
        for part in _PARTS.finditer(text):
            look = QTextCharFormat()
            if part.lastgroup in _TONES:
                look.setForeground(_TONES[part.lastgroup].colour())
            else:
                look.setFontWeight(QFont.Weight.Bold)
            self.setFormat(utf16_length(text[: part.start()]), utf16_length(part[0]), look)
