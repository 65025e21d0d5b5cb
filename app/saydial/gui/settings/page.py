"""The Settings page, a column of sections."""

from collections.abc import Callable

from saydial.audio.prompts import can_speak
from saydial.gui.context import Context
from saydial.gui.learning.section import VoiceSection
from saydial.gui.settings.calls import CallsSection
from saydial.gui.settings.controls import Choice, Section, Switch
from saydial.gui.settings.data import DataSection
from saydial.gui.settings.hands_free import HandsFreeSection
from saydial.gui.settings.speech import MicrophoneSection, RecognitionSection
from saydial.gui.widgets import Page, column, scrolling
from saydial.languages import LANGUAGES


class InterfaceSection(Section):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Look and sound"))
        system = {"system": self.tr("Same as the system")}
        themes = system | {"light": self.tr("Light"), "dark": self.tr("Dark")}
        languages = system | {code: each.written_name for code, each in LANGUAGES.items()}
        self.add(self.tr("Theme"), Choice(context, "theme", themes))
        self.add(self.tr("Interface language"), Choice(context, "interface_language", languages))
        self.add(
            self.tr("Sounds"),
            Switch(context, "sounds"),
            self.tr("Short tones for listening, understood and not understood."),
        )
        self.add(
            self.tr("Speak names and questions"),
            Switch(context, "spoken_prompts"),
            self.tr("With the system's voice.")
            if can_speak()
            else self.tr("This system has no speech service. Install speech-dispatcher."),
        )
        context.settings_changed.connect(self._on_settings_changed)

    def _on_settings_changed(self, changed: set[str]) -> None:
        if "interface_language" in changed:
            self.context.restart_requested.emit(lambda task: "")


SECTIONS: list[Callable[[Context], Section]] = [
    CallsSection,
    MicrophoneSection,
    RecognitionSection,
    VoiceSection,
    HandsFreeSection,
    InterfaceSection,
    DataSection,
]


class SettingsPage(Page):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Settings"))
        sections = column(*(section(context) for section in SECTIONS), None, spacing=22)
        sections.setContentsMargins(0, 0, 10, 20)
        self.area = scrolling(sections, max_width=900)
        self.body.addWidget(self.area, 1)
        self.body.setContentsMargins(24, 18, 4, 0)
