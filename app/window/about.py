"""The About box."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QLabel, QVBoxLayout, QWidget

from tolka.app.window.theme import Tone, application_icon
from tolka.app.window.widgets import GAP, Label

PAPERS = (
    "Alshawi, Carter, Rayner & Gambäck: Translation by Quasi Logical Form Transfer (1991)",
    "Alshawi & Carter: Interactive Translation Using Quasi Logical Forms",
    "Rosenschein & Shieber: Translating English into Logical Form (1982)",
)


def _version() -> str:
    from importlib import metadata  # it takes as long to import as the window takes to draw

    try:
        return metadata.version("tolka")
    except metadata.PackageNotFoundError:
        return ""


class AboutBox(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("About Tolka"))
        picture = QLabel()
        picture.setPixmap(application_icon().pixmap(72, 72))
        column = QVBoxLayout()
        for heading, text in (
            (f"Tolka {_version()}", self.tr("An English–Swedish translation assistant that asks instead of guessing. "
                                            "Free software under the MIT licence.")),
            (self.tr("The method"), "\n".join(PAPERS)),
            (self.tr("Word statistics"), self.tr("Estimated from sentences written and translated by the volunteers "
                                                 "of tatoeba.org (CC BY 2.0 FR).")),
            (self.tr("Built with"), self.tr("Python, Qt and PySide6 (LGPL 3), Lark and other free libraries.")),
        ):
            column.addWidget(Label(heading, bold=True))
            column.addWidget(Label(text, Tone.QUIET))
            column.addSpacing(GAP)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        grid = QGridLayout(self)
        grid.setContentsMargins(*[2 * GAP] * 4)
        grid.setHorizontalSpacing(2 * GAP)
        grid.addWidget(picture, 0, 0, Qt.AlignmentFlag.AlignTop)
        grid.addLayout(column, 0, 1)
        grid.setColumnMinimumWidth(1, self.fontMetrics().horizontalAdvance(PAPERS[0]) + GAP)
        grid.addWidget(buttons, 1, 1)
