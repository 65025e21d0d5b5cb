"""Shows the phrasebook's mode, and passes it what is clicked."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QFileDialog, QGridLayout, QSizePolicy, QTabWidget, QWidget

from saydial.gui.context import Context
from saydial.gui.phrasebook.answering.full_screen import FullScreenView
from saydial.gui.phrasebook.browser import Browser
from saydial.gui.phrasebook.form_view import FormView
from saydial.gui.phrasebook.handout.dialog import HandoutDialog
from saydial.gui.phrasebook.interviews import InterviewList
from saydial.gui.phrasebook.notice import Notice
from saydial.gui.phrasebook.phrase_card import PhraseCard
from saydial.gui.phrasebook.pickers import LanguagePicker, SetPicker
from saydial.gui.phrasebook.transcript import Transcript
from saydial.gui.theme import set_role
from saydial.gui.widgets import SessionPanel, column, confirm
from saydial.gui.wording import translated
from saydial.phrasebook.consultation.transcript import export_conversation
from saydial.phrasebook.conversation import Effect
from saydial.phrasebook.meaning.memory import WordingMemory
from saydial.phrasebook.recognition.commands import Action, Command, examples
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.library import Library
from saydial.voice.events import Help, PageOpened
from saydial.voice.narration import PlaybackNote
from saydial.voice.phrasebook import (
    AnswerChanged,
    NotInPhrasebook,
    PhrasebookMode,
    PhraseRefused,
    PhraseStep,
)


class ConversationView(QWidget):
    """The card on the page and the full-screen view always show the same."""

    def __init__(self, context: Context, library: Library) -> None:
        super().__init__()
        self.context, self.library = context, library
        self.memory = WordingMemory(context.database)
        sets = library.sets.values()
        self.mode = PhrasebookMode(context.session, sets, context.nicknames, self.memory)
        self.conversation = conversation = self.mode.conversation
        self.sets, self.languages = SetPicker(conversation), LanguagePicker(conversation)
        self.browser = Browser(library, conversation, context.tasks)
        self.interviews, self.transcript = InterviewList(), Transcript()
        self.card, self.notice = PhraseCard(), Notice()
        self.talk = SessionPanel(context, self.mode, compact=True)
        self.full_screen = FullScreenView(self, context.speaker, self.talk)
        self._screens = (self.card, self.full_screen)
        self._lay_out()
        self._connect()
        self._show_selection()
        context.session.attach("phrasebook", self.mode)

    def escape(self) -> None:
        self.mode.cancel()

    def follow_library(self) -> None:
        self.conversation.replace_sets(self.library.sets.values())
        self._show_selection()

    def show_help(self) -> None:
        conversation = self.conversation
        said = examples(conversation.sets, conversation.spoken, bool(conversation.interview))
        title = self.tr("Say it in your own words, or click a phrase")
        lines = (
            self.tr("The other person hears it and reads it in their language."),
            self.tr("You can also say {commands}.").format(
                commands=", ".join(f"“{text}”" for text in said)
            ),
        )
        self._show_form(lambda form: form.show_message(title, *lines))

    def new_patient(self) -> None:
        if not self.conversation.has_unsaved_instructions or confirm(
            self,
            self.tr("Clear the conversation?"),
            self.tr("Its instructions have not been printed or saved."),
            self.tr("Clear"),
        ):
            self.mode.choose(Command(Action.NEW_PATIENT))

    def _lay_out(self) -> None:
        self.tabs = QTabWidget(usesScrollButtons=False, elideMode=Qt.TextElideMode.ElideRight)
        self.tabs.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        set_role(self.tabs.tabBar(), "narrow")
        self.tabs.setAccessibleName(self.tr("Phrases and conversation"))
        for part, title in (
            (self.browser, self.tr("Phrases")),
            (self.interviews, self.tr("Interviews")),
            (self.transcript, self.tr("Conversation")),
        ):
            part.setContentsMargins(0, 8, 0, 0)
            self.tabs.addTab(part, title)
        right = column(self.card, self.talk, spacing=10)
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
        mode, conversation = self.mode, self.conversation
        forms = [screen.form for screen in self._screens]
        lists = self.languages.chosen, self.interviews.chosen
        for chosen in (*lists, *(e.chosen for e in self._screens), *(e.chosen for e in forms)):
            chosen.connect(lambda meaning: mode.choose(meaning))
        for picked in (self.browser.chosen, *(form.drafted for form in forms)):
            picked.connect(lambda sentence: mode.pick(sentence))
        self.browser.chosen.connect(lambda _: self.card.form.focus_first_slot())
        for touched in (self.card.translation.touched, self.full_screen.panel.touched):
            touched.connect(lambda key: mode.touch(key))
        self.full_screen.panel.given.connect(lambda: mode.give_answer())
        self.sets.sets_chosen.connect(lambda ids: mode.switch(partial(conversation.use_sets, ids)))
        self.browser.category_chosen.connect(
            lambda category: mode.switch(partial(conversation.use_category, category))
        )
        self.browser.starred.connect(self._star)
        self.browser.reviewed.connect(self._mark_reviewed)
        self.transcript.export_requested.connect(self._export)
        self.transcript.handout_requested.connect(lambda: mode.choose(Command(Action.HAND_OUT)))
        self.context.host.happened.connect(self._follow)
        self.context.speaker.playing_changed.connect(self.card.translation.stop.setEnabled)
        QShortcut(QKeySequence("F11"), self, self._enlarge)

    def _follow(self, event: object) -> None:
        match event:
            case PhraseStep(effect):
                self._show_step(effect)
            case AnswerChanged():
                self.transcript.show_turns(self.conversation.turns)
                for screen in self._screens:
                    screen.show_answer(self.conversation)
            case NotInPhrasebook(said, nearest):
                self._show_form(lambda form: form.show_not_found(said, nearest))
            case PhraseRefused(reason):
                self._show_form(lambda form: form.show_message(translated(reason)))
            case PlaybackNote(text, tone):
                for screen in self._screens:
                    screen.status.show_text(
                        translated(text), "warning" if tone == "warning" else "caption"
                    )
            case PageOpened() | Help():
                self.full_screen.close()

    def _show_step(self, effect: Effect) -> None:
        if effect is Effect.SWITCH:
            self._show_selection()
            return
        self._show_state()
        question = self.conversation.question
        # In an interview nobody should have to fetch the pad for each question.
        needs_pad = self.conversation.interview and question and not question.is_one_touch
        if effect is Effect.ENLARGE or (effect is Effect.PLAY and needs_pad):
            self._enlarge()
        elif effect is Effect.HAND_OUT:
            self.full_screen.close()
            dialog = HandoutDialog(self, self.conversation.handout())
            dialog.handed_out.connect(lambda: self.conversation.note_handed_out())
            dialog.open()
        elif effect is Effect.CLEAR:
            self.browser.search.clear()

    def _show_selection(self) -> None:
        for part in (self.sets, self.languages, self.browser):
            part.refresh()
        self.interviews.refresh(self.conversation)
        self.notice.describe(self.conversation.active_sets)
        self._show_state()
        self.mode.prepare()

    def _show_state(self) -> None:
        conversation, own_words = self.conversation, self.mode.own_words
        choices, interview, spoken = (
            conversation.choices,
            conversation.interview,
            conversation.spoken,
        )
        self.transcript.show_turns(conversation.turns)
        if conversation.is_confirming:
            self._show_form(lambda form: form.show_confirmation(choices[0], own_words))
        elif choices:
            self._show_form(lambda form: form.show_question(choices, own_words))
        elif unfinished := conversation.unfinished:
            self._show_form(lambda form: form.show_slots(unfinished, spoken))
        elif conversation.current:
            for screen in self._screens:
                screen.show_sentence(conversation)
                screen.interview.show_progress(interview, spoken)
        elif interview and interview.is_over:
            self.full_screen.close()
            self._show_form(lambda form: form.show_summary(interview, spoken))
        else:
            self.full_screen.close()
            self.show_help()

    def _show_form(self, show: Callable[[FormView], object]) -> None:
        for screen in self._screens:
            show(screen.form)
            screen.interview.show_progress(self.conversation.interview, self.conversation.spoken)

    def _enlarge(self) -> None:
        if self.card.shows_translation and not self.full_screen.isVisible():
            self.full_screen.setScreen(self.screen())
            self.full_screen.showFullScreen()

    def _star(self, sentence: Sentence) -> None:
        library, key = self.library, sentence.key
        self.context.tasks.run(
            lambda: library.set_favourite(key, key not in library.favourites),
            lambda _: self.browser.show_favourites(),
            owner=self,
            queue="phrase marks",
        )

    def _mark_reviewed(self, sentence: Sentence, is_reviewed: bool) -> None:
        work = partial(self.library.set_reviewed, sentence, self.conversation.target, is_reviewed)
        self.context.tasks.run(
            work, lambda _: self.follow_library(), owner=self, queue="phrase marks"
        )

    def _export(self) -> None:
        conversation, title = self.conversation, self.tr("Export the conversation")
        kinds = self.tr("Text (*.txt);;Spreadsheet (*.csv)")
        if name := QFileDialog.getSaveFileName(self, title, "conversation.txt", kinds)[0]:
            self.context.tasks.run(
                partial(
                    export_conversation, list(conversation.turns), Path(name), conversation.spoken
                ),
                lambda _: self.context.notify(self.tr("The conversation was exported."), "done"),
            )
