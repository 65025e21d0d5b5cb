"""Says plainly who wrote the translations, and whose voice speaks them."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from saydial.gui.widgets import IconView, label, row
from saydial.phrasebook.sets.catalog import OpenSet
from saydial.phrasebook.sets.phrase_set import Author, Voice


class Notice(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.text = label(role="caption", wrap=True)
        layout = row(IconView("info", 16), self.text)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def describe(self, sets: Sequence[OpenSet]) -> None:
        written = [each.content for each in sets if each.content.provenance.author is Author.MODEL]
        lines = []
        if any(phrase.reviewed for content in written for phrase in content.phrases):
            lines.append(self.tr("Translations are model-written, and unreviewed unless marked."))
        elif written:
            lines.append(
                self.tr("Translations are model-written. No translator has reviewed them.")
            )
        if any(each.content.provenance.voice is Voice.SYNTHETIC for each in sets):
            lines.append(self.tr("The voice is synthetic."))
        self.text.setText(" ".join(lines))
        self.setVisible(bool(lines))
