"""Shows the phrasebook's mode, and passes it what is clicked."""

from functools import partial
from pathlib import Path

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QFileDialog, QGridLayout, QTabWidget, QWidget

from saydial.gui.context import Context
from saydial.gui.phrasebook.browser import Browser
from saydial.gui.phrasebook.displayed_text import DisplayedText
from saydial.gui.phrasebook.full_screen import FullScreenView
from saydial.gui.phrasebook.notice import Notice
from saydial.gui.phrasebook.phrase_card import PhraseCard
from saydial.gui.phrasebook.pickers import LanguagePicker, SetPicker
from saydial.gui.phrasebook.transcript import Transcript
from saydial.gui.widgets import SessionPanel, column
from saydial.gui.wording import translated
from saydial.phrasebook.conversation import Reply, export_conversation
from saydial.phrasebook.recognition.commands import Action, Command, examples
from saydial.phrasebook.recognition.recognizer import Meaning
from saydial.phrasebook.session import Effect
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.library import Library
from saydial.voice.events import Help, PageOpened
from saydial.voice.phrasebook import (
    NotInPhrasebook,
    PhrasebookMode,
    PhraseRefused,
    PhraseStep,
    PlaybackFailed,
)


class ConversationView(QWidget):
    def __init__(self, context: Context, library: Library) -> None:
        super().__init__()
        self.context, self.library = context, library
        self.mode = PhrasebookMode(context.session, library.sets.values(), context.nicknames)
        self.session = session = self.mode.conversation
        self.sets, self.languages = SetPicker(session), LanguagePicker(session)
        self.browser, self.transcript = Browser(library, session), Transcript()
        self.stage, self.notice = PhraseCard(), Notice()
        self.talk = SessionPanel(context, self.mode, compact=True)
        self.full_screen = FullScreenView(self, context.speaker, self.talk)
        self._lay_out()
        self._connect()
        self._show_session()
        context.session.attach("phrasebook", self.mode)

    def choose(self, meaning: Meaning) -> None:
        """Take a sentence or a command that was clicked."""
        if isinstance(meaning, Sentence) and not meaning.is_complete:
            self.escape()
            self.stage.show_slots(meaning, self.session.spoken)
        else:
            self.mode.choose(meaning)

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
        self.sets.sets_chosen.connect(lambda ids: self.mode.switch(partial(session.use_sets, ids)))
        self.browser.category_chosen.connect(
            lambda c: self.mode.switch(partial(session.use_category, c))
        )
        self.browser.starred.connect(self._star)
        self.browser.reviewed.connect(self._mark_reviewed)
        translation.answered.connect(self._answer)
        translation.enlarged.connect(self.enlarge)
        self.full_screen.answered.connect(self._answer)
        self.transcript.export_requested.connect(self._export)
        self.transcript.clear_requested.connect(self._clear)
        self.context.host.happened.connect(self._follow)
        self.context.speaker.playing_changed.connect(translation.stop.setEnabled)
        QShortcut(QKeySequence("F11"), self, self.enlarge)

    def _follow(self, event: object) -> None:
        match event:
            case PhraseStep(Effect.SWITCH):
                self._show_session()
            case PhraseStep():
                self._show_stage()
            case NotInPhrasebook(nearest):
                self._show_nearest(nearest or ())
            case PhraseRefused(reason):
                self.full_screen.close()
                self.stage.show_message(translated(reason))
            case PlaybackFailed(reason):
                self.stage.translation.show_status(reason, "warning")
            case PageOpened() | Help():
                self.full_screen.close()

    def _show_nearest(self, sentences: tuple[Sentence, ...]) -> None:
        title = self.tr("That is not in the phrasebook")
        self.full_screen.close()
        if sentences:
            choices = [(each.text(self.session.spoken), each) for each in sentences]
            self.stage.show_choices(title, self.tr("These are the nearest."), choices)
        else:
            self.stage.show_message(title, self.tr("Try other words, or search the list."))

    def _show_session(self) -> None:
        for part in (self.sets, self.languages, self.browser):
            part.refresh()
        self.notice.describe(self.session.active_sets)
        self._show_stage()
        self.mode.prepare()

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
