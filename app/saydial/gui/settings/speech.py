"""The microphone, the recognizer's dials, and hands-free mode."""

from PySide6.QtGui import QHideEvent

from saydial.gui.context import Context
from saydial.gui.settings.controls import Choice, Scale, Section, Switch, side_by_side
from saydial.gui.settings.microphone import MicrophoneChoice, MicrophoneTest
from saydial.gui.widgets import button
from saydial.languages import LANGUAGES
from saydial_recognizer.languages import LANGUAGES as ENGINE_LANGUAGES

# Each in its own language, so that it is found whatever the interface's language.
SPOKEN_LANGUAGES = {code: language.spoken_name for code, language in LANGUAGES.items()}


class MicrophoneSection(Section):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Microphone"))
        self.choice = MicrophoneChoice(context)
        self.test = MicrophoneTest(context, self)
        self.add(self.tr("Listen with"), self.choice)
        start = button(self.tr("Test"), self.test.start)
        start.setAccessibleName(self.tr("Test the microphone"))
        controls = side_by_side(self.test.meter, start)
        controls.setFocusProxy(start)
        self.add(self.tr("Test the microphone"), controls)
        self.add_below(self.test.verdict)
        self.add(
            self.tr("Keep the microphone ready"),
            Switch(context, "keep_microphone_ready"),
            self.tr("For headsets that wake slowly and miss your first word. Nothing is kept."),
        )

    def hideEvent(self, event: QHideEvent) -> None:
        self.test.stop()
        self.test.verdict.hide()


class RecognitionSection(Section):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Recognition"))
        self.add(self.tr("You speak"), Choice(context, "language", SPOKEN_LANGUAGES))
        self._regional = self.add(
            self.tr("Regional accent"),
            Switch(context, "merge_regional"),
            self.tr("Treat zh/z, ch/c, sh/s, n/l and -n/-ng as the same sounds."),
        )
        self.add(
            self.tr("When unsure"),
            Scale(context, "caution", self.tr("Quick to act"), self.tr("Cautious")),
            self.tr("A cautious Saydial asks more often before it acts."),
        )
        self.add(
            self.tr("Speed against accuracy"),
            Scale(context, "thoroughness", self.tr("Fastest"), self.tr("Most accurate")),
        )
        pauses = (400, 550, 700, 1000, 1500, 2500)
        self.add(
            self.tr("Pause that ends a command"),
            Choice(
                context,
                "pause_ms",
                {ms: self.tr("{seconds} s").format(seconds=f"{ms / 1000:g}") for ms in pauses},
            ),
            self.tr("Lengthen it if you are cut off."),
        )
        models = {
            "default": self.tr("Default"),
            "quick": self.tr("Quick"),
            "compact": self.tr("Compact"),
        }
        self.add(
            self.tr("Model"),
            Choice(context, "model", models),
            self.tr("Quick suits an old computer, but errs more. Compact is smaller still."),
        )
        context.settings_changed.connect(self._show_language)
        self._show_language()

    def _show_language(self) -> None:
        settings = self.context.settings
        in_use = map(ENGINE_LANGUAGES.get, (settings.language, settings.phrase_language))
        self._regional.setVisible(any(each and each.has_regional_accents for each in in_use))
