"""The window's commands, with their names and keys, and the menus that hold them."""

from __future__ import annotations

from PySide6.QtCore import QCoreApplication, QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from tolka.app.window.interface_language import LANGUAGES
from tolka.app.window.question_cards import KEYED_OPTIONS
from tolka.app.window.theme import DARK, LIGHT, SYSTEM
from tolka.app.window.tools import TOOLS

Key = QKeySequence.StandardKey


class Commands(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        make = self._action
        self.clear = make(self.tr("&New text"), Key.New)
        self.quit = make(self.tr("&Quit"), "Ctrl+Q")
        self.quit.setMenuRole(QAction.MenuRole.QuitRole)
        self.undo = make(self.tr("&Undo"), Key.Undo)
        self.redo = make(self.tr("&Redo"), Key.Redo)
        self.cut = make(self.tr("Cu&t"), Key.Cut)
        self.copy = make(self.tr("&Copy"), Key.Copy)
        self.paste = make(self.tr("&Paste"), Key.Paste)
        self.select_all = make(self.tr("Select &all"), Key.SelectAll)
        self.copy_translation = make(self.tr("&Copy the translation"), "Ctrl+Shift+C")
        self.swap = make(self.tr("&Swap the languages"), "Ctrl+Shift+S")
        self.next_question = make(self.tr("&Next question or problem"), "F8")
        self.previous_question = make(self.tr("&Previous question or problem"), "Shift+F8")
        self.undo_choice = make(self.tr("&Undo the last choice"), "Ctrl+Alt+Z")
        self.other_meanings = make(self.tr("I &meant something else"), "Ctrl+M")
        self.another_way = make(self.tr("Say it another &way"), "Ctrl+T")
        self.car_hire = make(self.tr("Car-&hire vocabulary"), "Ctrl+Shift+H", checkable=True)
        self.add_word = make(self.tr("&Add a word…"), "Ctrl+Shift+A")
        self.remembered = make(self.tr("&Remembered choices…"), "Ctrl+Shift+M")
        self.answers = [make("", f"Alt+{number}") for number in range(1, KEYED_OPTIONS + 1)]
        self.to_text = make(self.tr("Go to the &text"), "Ctrl+L")
        self.qlf = make(self.tr("Meaning as a tree (&QLF)"), "F9", checkable=True)
        self.zoom_in = make(self.tr("Zoom &in"), "Ctrl++", "Ctrl+=")
        self.zoom_out = make(self.tr("Zoom &out"), "Ctrl+-")
        self.zoom_reset = make(self.tr("&Actual size"), "Ctrl+0")
        self.themes = self._group({SYSTEM: self.tr("As the &system"), LIGHT: self.tr("&Light"), DARK: self.tr("&Dark")})
        self.languages = self._group(LANGUAGES)
        self.about = make(self.tr("&About Tolka"), "F1")
        self.about.setMenuRole(QAction.MenuRole.AboutRole)
        self.about_qt = make(self.tr("About &Qt"))
        self.tools = {tool: make(QCoreApplication.translate("Tools", str(tool.title)), tool.shortcut) for tool in TOOLS}

    def fill(self, bar: QMenuBar) -> None:
        file = bar.addMenu(self.tr("&File"))
        file.addActions([self.clear, *(action for tool, action in self.tools.items() if tool.open_file)])
        self.recent_files = file.addMenu(self.tr("&Recent files"))
        _add_groups(file, [self.quit])
        _add_groups(bar.addMenu(self.tr("&Edit")), [self.undo, self.redo],
                    [self.cut, self.copy, self.paste, self.select_all], [self.to_text])
        _add_groups(bar.addMenu(self.tr("T&ranslation")), [self.copy_translation, self.swap, self.another_way],
                    [self.next_question, self.previous_question, self.other_meanings, self.undo_choice],
                    [self.car_hire, self.add_word, self.remembered])
        view = bar.addMenu(self.tr("&View"))
        _add_groups(view, [self.qlf], [self.zoom_in, self.zoom_out, self.zoom_reset], [])
        view.addMenu(self.tr("&Colours")).addActions(self.themes.actions())
        view.addMenu("&Language / Språk").addActions(self.languages.actions())  # to be found from either language
        if windows := [action for tool, action in self.tools.items() if not tool.open_file]:
            bar.addMenu(self.tr("&Tools")).addActions(windows)
        bar.addMenu(self.tr("&Help")).addActions([self.about, self.about_qt])

    def _action(self, text: str, *keys: str | Key, checkable: bool = False) -> QAction:
        action = QAction(text, self, checkable=checkable)
        action.setShortcuts([QKeySequence(key) for key in keys])
        return action

    def _group(self, names: dict[str, str]) -> QActionGroup:
        group = QActionGroup(self)
        for value, name in names.items():
            group.addAction(self._action(name, checkable=True)).setData(value)
        return group


def _add_groups(menu: QMenu, *groups: list[QAction]) -> None:
    for group in groups:
        if menu.actions():
            menu.addSeparator()
        menu.addActions(group)
