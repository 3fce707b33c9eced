"""At a desk each pane speaks its own person's language, whatever that of the menus is."""

from __future__ import annotations

from functools import cache

from PySide6.QtCore import QCoreApplication, QTranslator

from tolka.app.window.interface_language import FOLDER


@cache
def _translator(language: str) -> QTranslator:
    translator = QTranslator()
    translator.load(str(FOLDER / f"conversation_{language}.qm"))
    return translator


class Voiced:
    """Stands before a widget among a class's bases. With no `voice` it speaks the language of the menus."""

    voice = ""

    def tr(self, text: str, /, *_: object, **__: object) -> str:
        context = type(self).__name__
        if not self.voice:
            return QCoreApplication.translate(context, text)
        return _translator(self.voice).translate(context, text) or text
