"""Painting a drawn tree, on the screen or into a file."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from enum import Enum
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPageSize, QPainter, QPdfWriter, QPen

from tolka.app.storage import write_atomically
from tolka.app.window.theme import Tone
from tolka.engine.errors import TolkaError
from tolka.engine.inspection.export import FORMATS, exported
from tolka.engine.inspection.layout import Drawing, Point, tidy
from tolka.engine.inspection.outline import Node, Outline

PADDING = 4
LARGEST_SIDE = 14_000
"""In pixels of a PNG and points of a PDF; a larger tree is scaled down."""
_HEAVY = ("phrase", "gap", "choice", "predicate", "word", "token")
_TONES = {"word": Tone.SURE, "marker": Tone.SURE, "token": Tone.SURE, "q_term": Tone.QUESTION, "a_term": Tone.QUESTION,
          "a_form": Tone.QUESTION, "lambda": Tone.QUESTION, "quantifier": Tone.QUESTION, "binder": Tone.QUESTION,
          "choice": Tone.WARNING, "resolved": Tone.WARNING, "event": Tone.QUIET, "shared": Tone.QUIET}


class Mark(Enum):
    """Each has a kind of line as well as a colour."""

    SELECTED = Tone.QUESTION, Qt.PenStyle.SolidLine
    SAME_VARIABLE = Tone.SURE, Qt.PenStyle.DashLine
    DIFFERENT = Tone.WARNING, Qt.PenStyle.DotLine


class Brush:
    """Measures and paints nodes in one font. With `inline`, a note follows its label instead of standing under it."""

    def __init__(self, font: QFont, inline: bool = False) -> None:
        pixels = round(QFontMetricsF(font).height() * 0.86)
        self._inline = inline
        self._plain, self._heavy, self._small = QFont(font), QFont(font), QFont(font)
        for each, size in ((self._plain, pixels), (self._heavy, pixels), (self._small, round(pixels * 0.82))):
            each.setPixelSize(size)  # so that it is the same on every device
            each.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self._heavy.setWeight(QFont.Weight.DemiBold)

    def _font(self, node: Node) -> QFont:
        return self._heavy if node.kind in _HEAVY else self._plain

    def measure(self, node: Node) -> Point:
        label, note = QFontMetricsF(self._font(node)), QFontMetricsF(self._small)
        widths = label.horizontalAdvance(node.label), note.horizontalAdvance(node.note)
        if self._inline:
            return sum(widths) + PADDING * (4 if node.note else 2), label.height() + PADDING
        return max(widths) + 2 * PADDING, label.height() + note.height() * bool(node.note) + PADDING

    def paint(self, painter: QPainter, drawing: Drawing, ink: QColor | None, marks: Mapping[Node, Mark],
              folded: Collection[Node] = ()) -> None:
        """Without an `ink`, in the colours for white paper."""
        def colour(tone: Tone | None) -> QColor:
            if ink is None:
                return QColor(tone.value[0] if tone else "black")
            return tone.colour() if tone else ink

        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(colour(Tone.QUIET), 0.8))
        for line in drawing.lines:
            painter.drawPolyline([QPointF(*point) for point in line])
        for node, box in drawing.boxes.items():
            area = QRectF(*box)
            if node in marks:
                tone, style = marks[node].value
                painter.setPen(QPen(tone.colour(), 1.6, style))
                painter.setBrush(tone.colour(0.16))
                painter.drawRoundedRect(area, 4, 4)
            if node in folded:
                tip = QPointF(box.x - 2, box.middle[1]) if self._inline else QPointF(box.middle[0], area.bottom())
                corners = ((-6, -4), (-6, 4)) if self._inline else ((-9, 9), (9, 9))
                painter.setPen(colour(Tone.QUIET))
                painter.setBrush(colour(Tone.QUIET))
                painter.drawPolygon([tip, *(tip + QPointF(*corner) for corner in corners)])
            area.adjust(PADDING, PADDING / 2, -PADDING, -PADDING / 2)
            align = Qt.AlignmentFlag
            places = ((align.AlignLeft | align.AlignVCenter, align.AlignRight | align.AlignVCenter) if self._inline else
                      (align.AlignHCenter | align.AlignTop, align.AlignHCenter | align.AlignBottom))
            for text, font, shade, place in ((node.label, self._font(node), _TONES.get(node.kind), places[0]),
                                             (node.note, self._small, Tone.QUIET, places[1])):
                painter.setFont(font)
                painter.setPen(colour(shade))
                painter.drawText(area, int(place) | int(Qt.TextFlag.TextDontClip), text)


def save_outline(outline: Outline, path: Path, font: QFont, stage: str, sentence: str) -> None:
    """The name's ending decides the format."""
    kind = path.suffix[1:].lower()
    if kind in FORMATS:
        write_atomically(path, exported(outline, kind, stage, sentence).encode(errors="replace"))
        return
    if kind not in ("png", "pdf"):
        raise TolkaError(f"{path.name} should end in .{', .'.join(('png', 'pdf', *FORMATS))}")
    brush = Brush(font)
    drawing = tidy(outline.root, brush.measure)
    scale = min(2.0 if kind == "png" else 0.75, LARGEST_SIDE / max(drawing.size))
    size = QSizeF(*drawing.size) * scale
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    device: QImage | QPdfWriter
    if kind == "png":
        device = QImage(size.toSize(), QImage.Format.Format_RGB32)
        device.fill(QColor("white"))
    else:
        device = QPdfWriter(buffer)
        device.setResolution(72)
        device.setPageSize(QPageSize(size, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch))
        device.setPageMargins(QMarginsF())
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        brush.paint(painter, drawing, None, {})
    if isinstance(device, QImage):
        device.save(buffer, "PNG")  # type: ignore[call-overload]
    write_atomically(path, bytes(buffer.data().data()))
