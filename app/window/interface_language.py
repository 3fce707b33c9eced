"""The language of the menus and messages, through Qt's translation files in resources/interface."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from tolka import resources

FOLDER = Path(resources.__file__).parent / "interface"
LANGUAGES = {"en": "English", "sv": "Svenska"}
"""Each under its own name, so that it can be found from any other."""

_installed: list[QTranslator] = []


def system_language() -> str:
    codes = (name[:2] for name in QLocale.system().uiLanguages())
    return next((code for code in codes if code in LANGUAGES), "en")


def use_language(code: str) -> None:
    """Texts that are made from now on are in this language. Every `*_CODE.qm` file in the folder is used."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    qt_own = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)) / f"qtbase_{code}.qm"
    for path in (qt_own, *sorted(FOLDER.glob(f"*_{code}.qm"))):
        translator = QTranslator()
        if translator.load(str(path)) and QCoreApplication.installTranslator(translator):
            _installed.append(translator)


def language_name(code: str, *, inside_sentence: bool = False) -> str:
    """Swedish writes the name of a language without a capital, except where it stands first."""
    names = {"en": QCoreApplication.translate("Languages", "English"),
             "sv": QCoreApplication.translate("Languages", "Swedish")}
    name = names.get(code, code)
    return name if inside_sentence else name.capitalize()
