"""The choices that hold for the whole file: its encoding, its country and its sheet."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from saydial.contacts.formats.collecting import ContactsRead
from saydial.files.code_pages import CODE_PAGES, Decoding
from saydial.files.text_files import UnclearEncodingError
from saydial.gui.contacts.preview.parts import Choice, OnChange
from saydial.gui.widgets import column, label, row
from saydial.gui.widgets.countries import country_names


class FileOptions(QWidget):
    def __init__(self, reading: ContactsRead, on_change: OnChange) -> None:
        super().__init__()
        self._on_change = on_change
        self.setLayout(layout := row(spacing=14))
        self.encoding = Choice(self.tr("Encoding"))
        self.encoding.setPlaceholderText(self.tr("Choose…"))
        self.region = Choice(self.tr("Country of numbers without a code"))
        self.sheet = Choice(self.tr("Sheet"))
        countries = {"": self.tr("None: dial them as written")} | country_names()
        sheets = {"": self.tr("All sheets")} | {name: name for name in reading.sheets}
        for choice, field, options, is_shown in (
            (self.encoding, "encoding", self._encodings(reading), bool(reading.encoding)),
            (self.region, "region", countries, True),
            (self.sheet, "sheet", sheets, len(reading.sheets) > 1),
        ):
            for value, text in options.items():
                choice.addItem(text, value)
            if is_shown:
                name = label(choice.accessibleName(), "caption")
                layout.addLayout(column(name, choice, spacing=3), 1)
            self._connect(choice, field)

    def show_reading(self, reading: ContactsRead) -> None:
        is_open = isinstance(reading.question, UnclearEncodingError)
        self.encoding.setCurrentIndex(-1 if is_open else self.encoding.findData(reading.encoding))
        self.region.setCurrentIndex(self.region.findData(reading.region))

    def _connect(self, choice: Choice, field: str) -> None:
        def change() -> None:
            self._on_change(lambda choices: replace(choices, **{field: choice.currentData()}))

        choice.activated.connect(change)

    def _encodings(self, reading: ContactsRead) -> dict[str, str]:
        """Those that are plausible come first, each with the words that tell it from the rest."""
        scripts = {
            "western": self.tr("Western European"),
            "central": self.tr("Central European"),
            "cyrillic": self.tr("Cyrillic"),
            "greek": self.tr("Greek"),
            "turkish": self.tr("Turkish"),
            "hebrew": self.tr("Hebrew"),
            "arabic": self.tr("Arabic"),
            "baltic": self.tr("Baltic"),
            "vietnamese": self.tr("Vietnamese"),
            "thai": self.tr("Thai"),
            "japanese": self.tr("Japanese"),
            "korean": self.tr("Korean"),
            "simplified": self.tr("Simplified Chinese"),
            "traditional": self.tr("Traditional Chinese"),
        }
        names: dict[str, str] = {}
        for each in (*reading.readings, *map(Decoding, ("utf-8", *CODE_PAGES))):
            page = CODE_PAGES.get(each.encoding)
            name = f"{scripts[page.family]} ({each.title})" if page else each.title
            names.setdefault(each.encoding, f"{each.example} — {name}" if each.example else name)
        return names
