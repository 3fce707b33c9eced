import pytest
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QKeySequence, QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QLabel

from tolka.app.window import main_window, session
from tolka.app.window.interface_language import use_language
from tolka.app.window.theme import SYSTEM, apply_theme
from tolka.app.window.widgets import Button

PATIENCE = 120_000  # the first test may have to compile the rules


class User:
    """Works a window as a person does: with the mouse, or if `by_keyboard`, with nothing but keys."""

    def __init__(self, qtbot, window, by_keyboard=False):
        self.qtbot, self.window, self.session, self.by_keyboard = qtbot, window, window.session, by_keyboard
        window.show()
        self.activate(window)

    @property
    def view(self):
        return self.window.view

    @property
    def editor(self):
        return self.view.source.editor

    @property
    def output(self):
        return self.view.target.view.text()

    @property
    def state(self):
        return self.view.target.state.text()

    def activate(self, window):
        window.activateWindow()
        self.until(window.isActiveWindow)

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=10_000)

    def settle(self):
        self.qtbot.waitUntil(lambda: not (self.session.busy or self.session.half_typed), timeout=PATIENCE)
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def type(self, text):
        QTest.keyClicks(QApplication.focusWidget(), text)
        self.settle()

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.keys("Ctrl+V")

    def keys(self, *sequences):
        for sequence in sequences:
            key = QKeySequence(sequence)[0]
            QTest.keyClick(QApplication.activePopupWidget() or QApplication.focusWidget(), key.key(),
                           key.keyboardModifiers())
        self.settle()

    def button(self, text):
        def matching():
            return [button for button in self.view.findChildren(Button)
                    if button.isVisible() and text in button.accessibleName()]

        self.until(matching)
        return matching()[0]

    def tab_to(self, widget):
        for _ in range(80):
            if widget.hasFocus():
                return
            self.keys("Tab")
        raise AssertionError(f"Tab never reaches {widget.accessibleName()}")

    def press(self, button):
        button = self.button(button) if isinstance(button, str) else button
        if self.by_keyboard:
            self.tab_to(button)
            self.keys("Space")
        else:
            QTest.mouseClick(button, Qt.MouseButton.LeftButton)
            self.settle()

    def look_at(self, button):
        if self.by_keyboard:
            self.tab_to(button)
        else:
            QTest.mouseMove(self.window.windowHandle(), button.mapTo(self.window, button.rect().center()))

    def look_away(self):
        if self.by_keyboard:
            self.keys("Ctrl+L")
        else:
            QTest.mouseMove(self.window.windowHandle(), self.view.geometry().topLeft())

    def point_at(self, field, position):
        if self.by_keyboard:
            self.tab_to(field)
            self.keys("Ctrl+End", "Ctrl+Home", *["Right"] * position)
        else:
            point, none = QPointF(field.centre_of(position)), Qt.MouseButton.NoButton
            QApplication.sendEvent(field.viewport(), QMouseEvent(QEvent.Type.MouseMove, point, point, none, none,
                                                                 Qt.KeyboardModifier.NoModifier))

    def click_word(self, field, position):
        if self.by_keyboard:
            self.point_at(field, position)
            self.keys("Return")
        else:
            QTest.mouseClick(field.viewport(), Qt.MouseButton.LeftButton, pos=field.centre_of(position))

    def open_context_menu(self, position):
        self.point_at(self.editor, position)
        point, reasons = self.editor.centre_of(position), QContextMenuEvent.Reason
        QApplication.sendEvent(self.editor if self.by_keyboard else self.editor.viewport(),
                               QContextMenuEvent(reasons.Keyboard if self.by_keyboard else reasons.Mouse, point, point))

    def choose_in_menu(self, text):
        menu = QApplication.activePopupWidget()
        action = next(action for action in menu.actions() if text in action.text())
        if self.by_keyboard:
            for _ in menu.actions():
                if menu.activeAction() is not action:
                    self.keys("Down")
            self.keys("Return")
        else:
            QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())
        self.activate(self.window)
        self.settle()

    def dialog(self):
        dialog = next(dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible())
        self.activate(dialog)
        return dialog

    def reads(self, part=None):
        return "\n".join(label.text() for label in (part or self.view).findChildren(QLabel) if label.isVisible())

    def marked(self, stroke, field=None):
        field = field or self.editor
        return [field.text()[slice(*mark.span)] for mark in field.marks_within((0, len(field.text())))
                if mark.stroke is stroke]


@pytest.fixture
def start(qtbot, workspace, monkeypatch):
    """Opens a window. Unless it is given a way to load rules of its own, it shares those of the other tests."""
    monkeypatch.setattr(main_window, "system_language", lambda: "en")
    for pause in ("TYPING_PAUSE", "HESITATION"):
        monkeypatch.setattr(session, pause, 1)
    windows = []

    def start(make_workspace=lambda progress: workspace, *, by_keyboard=False, wait=True):
        windows.append(main_window.MainWindow(make_workspace))
        user = User(qtbot, windows[-1], by_keyboard)
        if wait:
            user.settle()
        return user

    yield start
    for window in windows:
        window.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    use_language("en")
    apply_theme(SYSTEM)
    for direction in workspace._directions.values():
        direction.domains = workspace.domains


@pytest.fixture
def user(start):
    return start()


@pytest.fixture(params=["mouse", "keyboard"])
def either(start, request):
    return start(by_keyboard=request.param == "keyboard")
