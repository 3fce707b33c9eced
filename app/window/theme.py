"""Colours and icons, for a light and a dark desktop."""

from __future__ import annotations

from enum import Enum
from functools import cache
from pathlib import Path

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from tolka import resources

ICONS = Path(resources.__file__).parent / "icons"
SYSTEM, LIGHT, DARK = "system", "light", "dark"
Role = QPalette.ColorRole

_PALETTES = {  # light, dark
    (Role.Window,): ("#f2f4f7", "#1b1e24"),
    (Role.Base, Role.ToolTipBase): ("#ffffff", "#262a32"),
    (Role.AlternateBase, Role.Button): ("#f8f9fb", "#30353f"),
    (Role.WindowText, Role.Text, Role.ButtonText, Role.ToolTipText): ("#1c2330", "#e8ebf0"),
    (Role.PlaceholderText,): ("#667085", "#9aa3b2"),
    (Role.Highlight, Role.Link): ("#1d62c9", "#7db2ff"),
    (Role.HighlightedText,): ("#ffffff", "#10141a"),
}


class Tone(Enum):
    """A meaning that has a colour, on a light and on a dark ground."""

    QUESTION = "#1d62c9", "#7db2ff"
    SURE = "#17753f", "#6fd39a"
    WARNING = "#9a5b00", "#f2b95c"
    ERROR = "#c0302b", "#ff8f87"
    MARKER = "#ffd21f", "#b8901f"
    QUIET = "#5d6778", "#a3acba"

    def colour(self, opacity: float = 1.0) -> QColor:
        colour = QColor(self.value[is_dark()])
        colour.setAlphaF(opacity)
        return colour

    def css(self, opacity: float = 1.0) -> str:
        return self.colour(opacity).name(QColor.NameFormat.HexArgb)


def is_dark() -> bool:
    return QApplication.palette().color(Role.Window).lightness() < 128


def apply_theme(name: str) -> None:
    """An empty palette hands every colour back to the desktop."""
    palette = QPalette()
    if name in (LIGHT, DARK):
        shades = QPalette(QColor(_PALETTES[Role.AlternateBase, Role.Button][name == DARK]))
        for role in (Role.Light, Role.Midlight, Role.Mid, Role.Dark, Role.Shadow):
            palette.setColor(role, shades.color(role))
        for roles, colours in _PALETTES.items():
            for role in roles:
                palette.setColor(role, QColor(colours[name == DARK]))
        for role in (Role.WindowText, Role.Text, Role.ButtonText):
            palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#8a919e"))
    QApplication.setPalette(palette)


def application_icon() -> QIcon:
    return QIcon(str(ICONS / "tolka.svg"))


def paint_icon(painter: QPainter, name: str, area: QRectF, colour: QColor) -> None:
    _renderer(name, colour.name()).render(painter, area)


def icon(name: str, tone: Tone) -> QIcon:
    return _icon(name, tone.colour().name())


@cache
def _icon(name: str, colour: str) -> QIcon:
    pixmap = QPixmap(64, 64)
    pixmap.fill(QColor(0, 0, 0, 0))
    with QPainter(pixmap) as painter:
        _renderer(name, colour).render(painter)
    made = QIcon(pixmap)
    made.addPixmap(pixmap, QIcon.Mode.Selected)  # its colour means something, so selecting must not tint it
    return made


@cache
def _renderer(name: str, colour: str) -> QSvgRenderer:
    return QSvgRenderer((ICONS / f"{name}.svg").read_bytes().replace(b"currentColor", colour.encode()))
