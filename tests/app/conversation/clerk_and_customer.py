"""One window of the car-hire dialogue: `clerk_and_customer.py en|sv [SCREENSHOT]`.

The customer prints the invitation, and the clerk reads it from standard input. Both print what they read.
"""

import sys
import time

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tolka.app.conversation.interpreter import Interpreter
from tolka.app.conversation.window.window import ConversationWindow
from tolka.app.window.interface_language import use_language
from tolka.app.window.widgets import Button
from tolka.app.workspace import Workspace

language = sys.argv[1]
application = QApplication([])
use_language(language)
window = ConversationWindow(("en", "sv") if language == "en" else ("sv", "en"),
                            lambda: Interpreter(Workspace(domains=["car_hire"])))
window.show()


def until(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()):
        assert time.monotonic() < deadline, window.trouble.text()
        application.processEvents()
        time.sleep(0.01)
    return found


def say(text):
    composer = window.page.panes[0].composer
    composer.editor.insertPlainText(text)
    until(lambda: composer.draft)
    composer.button.click()
    until(lambda: not composer.editor.text())


def card(number):
    messages = window.page.session.transcript.messages
    return window.page.panes[0].messages.cards.get(messages[number]) if number < len(messages) else None


def read(number):
    print(until(lambda: card(number) and card(number).translation).text.text(), flush=True)


def click(number, words):
    until(lambda: [button for button in card(number).findChildren(Button) if words in button.label])[0].click()


if language == "en":
    window.start.started.emit()
    print(until(window.page.code.text), flush=True)
    say("I want to rent a car.")
    read(1)
    say("Is it red?")
    read(3)
    say("Can I park near the river?")
    click(4, "a small one")
    read(5)
else:
    window.start.code.setText(input())
    QTest.keyClick(window.start.code, Qt.Key.Key_Return)
    read(0)
    say("Vi har en liten skåpbil.")
    read(2)
    say("Nej, den är vit.")
    read(4)
    click(4, "ån")
    until(lambda: card(4).message.picks and "flod" not in card(4).translation.text.text())
    read(4)
    say("Ja, det går bra.")
until(lambda: all(message.state == "delivered" for message in window.page.session.transcript.messages))
if sys.argv[2:]:
    QTest.qWait(300)
    window.grab().save(sys.argv[2])
print("done", flush=True)
sys.stdin.read()
window.close()
