"""Joins the phrasebook's widgets to its session, the microphone and the loudspeaker."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QHideEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QFileDialog, QGridLayout, QTabWidget, QWidget

from saydial.audio.capture import CapturedUtterance as Recording
from saydial.errors import SaydialError
from saydial.gui.context import Context
from saydial.gui.phrasebook.browser import Browser
from saydial.gui.phrasebook.displayed_text import DisplayedText
from saydial.gui.phrasebook.full_screen import FullScreenView
from saydial.gui.phrasebook.notice import Notice
from saydial.gui.phrasebook.phrase_card import PhraseCard
from saydial.gui.phrasebook.pickers import LanguagePicker, SetPicker
from saydial.gui.phrasebook.transcript import Transcript
from saydial.gui.sound_output import Cue
from saydial.gui.tasks import Task
from saydial.gui.widgets import TalkPanel, column
from saydial.gui.wording import describe
from saydial.phrasebook.conversation import Reply, export_conversation
from saydial.phrasebook.playback.recordings import RATE, load_speech
from saydial.phrasebook.recognition.commands import Action, Command, examples, question
from saydial.phrasebook.recognition.listening import Expectation, PhraseListener, suggest
from saydial.phrasebook.recognition.recognizer import Meaning
from saydial.phrasebook.session import Effect, Session
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES
from saydial.phrasebook.sets.library import Library


class ConversationView(QWidget):
    def __init__(self, context: Context, library: Library) -> None:
        super().__init__()
        self.context, self.library = context, library
        self.session = session = Session(library.sets.values(), context.settings)
        self._listener = PhraseListener(context.nicknames)
        self._expected = Expectation.of(session, context.engine, context.settings.confirm_phrases)
        # Loading a recording or finding the nearest phrases: whatever comes next overtakes it.
        self._errand: Task | None = None
        self.sets, self.languages = SetPicker(session), LanguagePicker(session)
        self.browser, self.transcript = Browser(library, session), Transcript()
        self.stage, self.notice = PhraseCard(), Notice()
        self.talk = TalkPanel(context, lambda: self._listener.stream(self._expected), compact=True)
        self.full_screen = FullScreenView(self, context.speaker, self.talk)
        self._lay_out()
        self._connect()
        self._show_session()

    def choose(self, meaning: Meaning) -> None:
        """Take a sentence or a command that was clicked."""
        self.talk.cancel()
        if isinstance(meaning, Sentence) and not meaning.is_complete:
            self.escape()
            self.stage.show_slots(meaning, self.session.spoken)
        else:
            self._step(partial(self.session.act, meaning))

    def escape(self) -> None:
        self.choose(Command(Action.STOP))

    def follow_library(self) -> None:
        self.session.replace_sets(self.library.sets.values())
        self._show_session()

    def show_help(self) -> None:
        commands = ", ".join(
            f"“{text}”" for text in examples(self.session.sets, self.session.spoken)
        )
        self.stage.show_message(
            self.tr("Say a phrase, or click one"),
            self.tr("The other person hears it and reads it in their language."),
            self.tr("You can also say {commands}.").format(commands=commands),
        )

    def enlarge(self) -> None:
        if self.stage.shows_translation:
            self.full_screen.setScreen(self.screen())
            self.full_screen.showFullScreen()

    def hideEvent(self, event: QHideEvent) -> None:
        self._drop_errand()
        self.talk.cancel()

    def _lay_out(self) -> None:
        self.tabs = QTabWidget(usesScrollButtons=False)
        self.tabs.setAccessibleName(self.tr("Phrases and conversation"))
        for part, title in (
            (self.browser, self.tr("Phrases")),
            (self.transcript, self.tr("Conversation")),
        ):
            part.setContentsMargins(0, 8, 0, 0)
            self.tabs.addTab(part, title)
        right = column(self.stage, self.talk, spacing=10)
        right.setStretch(0, 1)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(16)
        grid.setVerticalSpacing(8)
        grid.addWidget(self.sets, 0, 0)
        grid.addWidget(self.languages, 0, 1)
        grid.addWidget(self.tabs, 1, 0)
        grid.addLayout(right, 1, 1)
        grid.addWidget(self.notice, 2, 0, 1, 2)
        grid.setRowStretch(1, 1)
        grid.setColumnStretch(0, 2)
        grid.setColumnStretch(1, 3)

    def _connect(self) -> None:
        session, translation = self.session, self.stage.translation
        for source in (self.languages, self.browser, self.stage, self.full_screen):
            source.chosen.connect(self.choose)
        self.sets.sets_chosen.connect(lambda ids: self._switch(partial(session.use_sets, ids)))
        self.browser.category_chosen.connect(
            lambda c: self._switch(partial(session.use_category, c))
        )
        self.browser.starred.connect(self._star)
        self.browser.reviewed.connect(self._mark_reviewed)
        translation.answered.connect(self._answer)
        translation.enlarged.connect(self.enlarge)
        self.full_screen.answered.connect(self._answer)
        self.transcript.export_requested.connect(self._export)
        self.transcript.clear_requested.connect(self._clear)
        self.talk.started.connect(self._drop_errand)
        self.talk.heard.connect(self._hear)
        self.context.speaker.playing_changed.connect(translation.stop.setEnabled)
        self.context.settings_changed.connect(self._follow_settings)
        QShortcut(QKeySequence("F11"), self, self.enlarge)

    def _hear(self, recording: Recording) -> None:
        effect = self._step(partial(self.session.hear, recording.result))
        if effect is Effect.REJECT:
            self.context.speaker.cue(Cue.REJECTED)
            if not self.session.choices:
                self._offer_nearest(recording)
        elif effect is Effect.ASK:
            self._read_question_out()
        elif effect in (Effect.SWITCH, Effect.STOP):
            self.context.speaker.cue(Cue.UNDERSTOOD)

    def _step(self, change: Callable[[], Effect]) -> Effect | None:
        """Change the session, and do what that calls for."""
        self._drop_errand()
        self.context.speaker.stop()
        try:
            effect = change()
        except SaydialError as error:
            self.full_screen.close()
            self.stage.show_message(describe(error))
            self._expect()
            return None
        if effect is Effect.PLAY:
            self._play()
        if effect is Effect.SWITCH:
            self._show_session()
            self._remember_choices()
        elif effect is not Effect.REJECT:
            self._show_stage()
            self._expect()
        return effect

    def _switch(self, change: Callable[[], object]) -> None:
        def switched() -> Effect:
            change()
            return Effect.SWITCH

        self.talk.cancel()
        self._step(switched)

    def _play(self) -> None:
        session = self.session
        assert session.current
        self._errand = self.context.tasks.run(
            partial(load_speech, session.current, session.target, session.speed),
            lambda speech: self.context.speaker.play(speech, RATE, self._learn),
            lambda message: self.stage.translation.show_status(message, "warning"),
            owner=self,
        )

    def _learn(self) -> None:
        if said := self.session.said:
            learn = partial(self._listener.learn, self._expected, said)
            self.context.tasks.run(learn, queue="phrases")

    def _read_question_out(self) -> None:
        """Then listen for the answer, so that no hand is needed."""
        text = question([choice.text for choice in self.session.choices], self.session.spoken)
        listen = partial(self.talk.start, unprompted=True)
        self.context.speaker.say(text, self.session.spoken, listen)

    def _offer_nearest(self, recording: Recording) -> None:
        expected, title = self._expected, self.tr("That is not in the phrasebook")

        def offer(sentences: list[Sentence]) -> None:
            if sentences:
                choices = [(each.text(expected.language), each) for each in sentences]
                self.stage.show_choices(title, self.tr("These are the nearest."), choices)

        self.full_screen.close()
        self.stage.show_message(title, self.tr("Try other words, or search the list."))
        self._errand = self.context.tasks.run(
            lambda: suggest(self._listener.prepare(expected), recording.result, recording.samples),
            offer,
            owner=self,
        )

    def _drop_errand(self) -> None:
        if self._errand:
            self._errand.cancel()

    def _show_session(self) -> None:
        for part in (self.sets, self.languages, self.browser):
            part.refresh()
        self.notice.describe(self.session.active_sets)
        self._show_stage()
        self._expect()

    def _show_stage(self) -> None:
        session = self.session
        self.transcript.show_turns(session.turns)
        if session.current and not session.choices:
            shown = DisplayedText.of(session.current, session)
            self.stage.show_sentence(shown)
            self.full_screen.show_sentence(shown)
            return
        self.full_screen.close()
        if session.choices:
            self.stage.show_question([(each.text, each.meaning) for each in session.choices])
        else:
            self.show_help()

    def _expect(self) -> None:
        """Get the recognizer ready, and that of the other language too, so that no switch waits."""
        context = self.context
        expected = Expectation.of(self.session, context.engine, context.settings.confirm_phrases)
        self._expected = expected
        for language in sorted(SPOKEN_LANGUAGES, key=lambda each: each != expected.language):
            # A failure is reported when the user talks: browsing needs no recognizer.
            context.tasks.run(
                partial(self._prepare, language), None, lambda _: None, queue="phrases"
            )

    def _prepare(self, language: str) -> None:
        self._listener.prepare(replace(self._expected, language=language))

    def _follow_settings(self, changed: set[str]) -> None:
        settings = self.context.settings
        if "language" in changed and not settings.phrase_language:
            self.choose(Command(Action.LISTEN_IN, settings.language))
        self._expect()

    def _remember_choices(self) -> None:
        session = self.session
        is_usual = session.spoken == self.context.settings.language
        self.context.update_settings(
            phrase_sets=session.chosen_sets,
            phrase_language="" if is_usual else session.spoken,
            target_language=session.target,
        )

    def _answer(self, answer: Reply | str) -> None:
        turn = self.session.reply(answer)
        self.stage.translation.show_answer(turn)
        self.full_screen.show_answer(turn)
        self.transcript.show_turns(self.session.turns)

    def _star(self, sentence: Sentence) -> None:
        library, key = self.library, sentence.key
        self.context.tasks.run(
            lambda: library.set_favourite(key, key not in library.favourites),
            lambda _: self.browser.show_favourites(),
            owner=self,
            queue="phrase marks",
        )

    def _mark_reviewed(self, sentence: Sentence, is_reviewed: bool) -> None:
        work = partial(self.library.set_reviewed, sentence, self.session.target, is_reviewed)
        self.context.tasks.run(
            work, lambda _: self.follow_library(), owner=self, queue="phrase marks"
        )

    def _clear(self) -> None:
        self.session.clear()
        self.escape()

    def _export(self) -> None:
        kinds = self.tr("Text (*.txt);;Spreadsheet (*.csv)")
        title = self.tr("Export the conversation")
        if name := QFileDialog.getSaveFileName(self, title, "conversation.txt", kinds)[0]:
            self.context.tasks.run(
                partial(
                    export_conversation, list(self.session.turns), Path(name), self.session.spoken
                ),
                lambda _: self.context.notify(self.tr("The conversation was exported."), "done"),
            )
