"""The editor's top row: which set is edited, and all that is done to a set as a whole."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QComboBox, QFileDialog, QMenu, QSizePolicy, QWidget

from saydial.gui.phrasebook.editor.prompts import Findings, Prompt
from saydial.gui.phrasebook.editor.sheet_preview import SheetPreview
from saydial.gui.phrasebook.names import name_of, named
from saydial.gui.widgets import button, confirm, icon_button, row
from saydial.gui.wording import translated
from saydial.phrasebook.editing import changes as editing
from saydial.phrasebook.editing.check import Finding, check_set
from saydial.phrasebook.editing.sheet import SheetImport, export_sheet
from saydial.phrasebook.editing.survey import SHEET_SUFFIXES, Survey, survey_sheet
from saydial.phrasebook.sets.exchange.copying import export_zip
from saydial.phrasebook.sets.library import Imported
from saydial.phrasebook.sets.phrase_set import PhraseSet, bundled_sets

if TYPE_CHECKING:
    from saydial.gui.phrasebook.editor.dialog import SetEditor


class SetBar(QWidget):
    def __init__(self, editor: "SetEditor") -> None:
        super().__init__()
        self._editor, self._library = editor, editor.library
        self.sets = named(QComboBox(), self.tr("Phrase set"))
        self.sets.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.sets.activated.connect(
            lambda: editor.save(partial(editor.show_set, self.sets.currentData()))
        )
        new = button(self.tr("New set…"), partial(editor.save, self.new_set), icon_name="add")
        self._check = button(self.tr("Check"), partial(editor.save, self.check), icon_name="check")
        files = button(self.tr("Import or export"), icon_name="down")
        self._more = icon_button("more", self.tr("More for this set"))
        self._more.setPopupMode(self._more.ToolButtonPopupMode.InstantPopup)
        self._files = self._menu(
            (self.tr("Import a set from a zip file or spreadsheet…"), self.import_set),
            (self.tr("Add a spreadsheet or language pack to this set…"), self.import_into),
            (self.tr("Update this set from a zip file…"), self.update_set),
            (self.tr("Export as a zip file, with recordings…"), self.export_zip),
            (self.tr("Export as a spreadsheet…"), self.export_sheet),
            (self.tr("Export one language as a pack…"), self.export_pack),
        )
        more = self._menu(
            (self.tr("Add a language…"), self.add_language),
            (self.tr("Add a list of slot values…"), self.add_list),
            (self.tr("Rename the set…"), self.rename),
            (self.tr("Ask before a critical phrase plays"), self.toggle_confirming),
            (self.tr("Discard my changes…"), self.discard_edits),
            (self.tr("Delete the set…"), self.delete),
        )
        self.confirming, self._discard, self._delete = more.actions()[-3:]
        self.confirming.setCheckable(True)
        files.setMenu(self._files)
        self._more.setMenu(more)
        layout = row(self.sets, new, files, self._check, self._more)
        layout.setStretch(0, 1)
        self.setLayout(layout)

    def refresh(self) -> None:
        editor = self._editor
        self.sets.clear()
        for source in self._library.sets.values():
            self.sets.addItem(source.title(editor.language), source.id)
        self._check.setEnabled(editor.has_set)
        self._more.setEnabled(editor.has_set)
        for action in self._files.actions()[1:]:
            action.setEnabled(editor.has_set)
        if editor.has_set:
            self.sets.setCurrentIndex(self.sets.findData(editor.source.id))
            source = editor.source
            self.confirming.setChecked(source.content.confirm_critical)
            self._discard.setEnabled(source.stack.edits is not None)
            self._files.actions()[2].setEnabled(not source.is_bundled and bool(source.stack.edits))
            self._delete.setEnabled(not source.is_bundled)

    def new_set(self) -> None:
        editor, prompt = self._editor, Prompt(self, self.tr("New set"))
        prompt.ask_name()
        prompt.ask_language(self.tr("Translate into"))

        def create(title: str, language: str) -> str:
            content = PhraseSet(
                id=self._library.unused_id(title),
                languages=tuple(dict.fromkeys((editor.language, language))),
                title={editor.language: title},
            )
            return self._library.save(content).id

        prompt.accepted.connect(
            lambda: editor.run(partial(create, prompt.name, prompt.language), editor.show_set)
        )
        prompt.open()

    def add_language(self) -> None:
        content, prompt = self._editor.source.content, Prompt(self, self.tr("Add a language"))
        prompt.ask_language(self.tr("Language"))
        prompt.accepted.connect(
            lambda: self._store(editing.with_language(content, prompt.language))
        )
        prompt.open()

    def add_list(self) -> None:
        lists, prompt = self._editor.source.content.lists, Prompt(self, self.tr("New list"))
        prompt.ask_name()
        prompt.accepted.connect(lambda: self._editor.add(editing.new_list_id(prompt.name, lists)))
        prompt.open()

    def rename(self) -> None:
        source, language = self._editor.source, self._editor.language
        content, prompt = source.content, Prompt(self, self.tr("Rename the set"))
        prompt.ask_name(source.title(language))
        prompt.accepted.connect(
            lambda: self._store(replace(content, title=content.title | {language: prompt.name}))
        )
        prompt.open()

    def toggle_confirming(self) -> None:
        content = self._editor.source.content
        self._store(replace(content, confirm_critical=not content.confirm_critical))

    def discard_edits(self) -> None:
        editor, source = self._editor, self._editor.source
        question = self.tr("Discard your changes to “{text}”?").format(
            text=source.title(editor.language)
        )
        detail = self.tr("Your edits, recordings and language packs for it are deleted.")
        if confirm(self, question, detail, self.tr("Discard")):
            editor.run(
                partial(self._library.discard_edits, source.id),
                lambda _: editor.show_set(source.id),
            )

    def delete(self) -> None:
        editor, source = self._editor, self._editor.source
        question = self.tr("Delete “{text}”?").format(text=source.title(editor.language))
        detail = (
            self.tr("Your changes and recordings are deleted, and the original set comes back.")
            if source.id in bundled_sets()
            else self.tr("Its phrases and recordings are deleted. This cannot be undone.")
        )
        if confirm(self, question, detail, self.tr("Delete")):
            editor.run(
                partial(self._library.delete, source.id), lambda _: editor.show_set(source.id)
            )

    def check(self) -> None:
        editor, source = self._editor, self._editor.source

        def show(findings: list[Finding]) -> None:
            if findings:
                view = Findings(self, findings)
                view.chosen.connect(
                    lambda name: editor.save(partial(editor.show_set, source.id, name))
                )
                view.show()
            else:
                editor.banner.show_message(self.tr("The check found no problem."), "done")

        title = self.tr("Checking the set…")
        editor.context.tasks.run_with_progress(
            editor, title, lambda task: check_set(source, task.report), show, editor.warn
        )

    def import_set(self) -> None:
        self._import(None)

    def import_into(self) -> None:
        self._import(self._editor.source.id)

    def update_set(self) -> None:
        editor, source = self._editor, self._editor.source
        kinds = self.tr("Zip files (*.zip)")
        if name := QFileDialog.getOpenFileName(self, self.tr("Import"), "", kinds)[0]:
            editor.run(
                partial(self._library.update_set, source.id, Path(name)), self._show_installed
            )

    def export_pack(self) -> None:
        source, prompt = self._editor.source, Prompt(self, self.tr("Export a language pack"))
        prompt.ask_language(self.tr("Language"), source.content.languages)

        def export() -> None:
            write = partial(export_zip, source, language=prompt.language)
            self._export(self.tr("Zip files (*.zip)"), f"-{prompt.language}.zip", write)

        prompt.accepted.connect(export)
        prompt.open()

    def export_zip(self) -> None:
        self._export(self.tr("Zip files (*.zip)"), ".zip", partial(export_zip, self._editor.source))

    def export_sheet(self) -> None:
        write = partial(export_sheet, self._editor.source.content)
        self._export(self.tr("Spreadsheets (*.csv)"), ".csv", write)

    def _menu(self, *items: tuple[str, Callable[[], object]]) -> QMenu:
        menu = QMenu(self)
        for text, action in items:
            menu.addAction(text, partial(self._editor.save, action))
        return menu

    def _store(self, content: PhraseSet) -> None:
        self._editor.run(partial(self._library.save, content), lambda _: self._editor.refresh())

    def _import(self, into: str | None) -> None:
        editor, library = self._editor, self._library
        patterns = " ".join(f"*{suffix}" for suffix in (".zip", ".toml", *SHEET_SUFFIXES))
        kinds = self.tr("Sets, language packs and spreadsheets") + f" ({patterns})"
        name = QFileDialog.getOpenFileName(self, self.tr("Import"), "", kinds)[0]

        def preview(survey: Survey) -> None:
            view = SheetPreview(self, survey)
            view.accepted.connect(
                lambda: editor.run(
                    partial(library.import_sheet, view.survey, into), self._show_import
                )
            )
            view.open()

        if Path(name).suffix.lower() in SHEET_SUFFIXES:
            editor.run(partial(survey_sheet, Path(name)), preview)
        elif name:
            work = partial(library.import_set, Path(name), into=into)
            editor.run(work, self._show_installed)

    def _show_installed(self, imported: Imported) -> None:
        editor = self._editor
        editor.show_set(imported.source.id)
        if imported.left_out:
            message = self.tr("Entries left out: {count}. The first: {reason}")
            editor.warn(
                message.format(
                    count=len(imported.left_out), reason=translated(imported.left_out[0])
                )
            )
        elif imported.language:
            message = self.tr("{language} was added.")
            editor.banner.show_message(message.format(language=name_of(imported.language)), "done")

    def _export(self, kinds: str, suffix: str, write: Callable[[Path], object]) -> None:
        editor = self._editor
        name = QFileDialog.getSaveFileName(
            self, self.tr("Export"), editor.source.id + suffix, kinds
        )[0]
        if name:
            message = self.tr("Exported to {file}.").format(file=name)
            editor.run(
                partial(write, Path(name)), lambda _: editor.banner.show_message(message, "done")
            )

    def _show_import(self, imported: SheetImport) -> None:
        self._editor.show_set(imported.content.id)
        message = self.tr("Phrases added: {added}. Changed: {changed}.")
        message = message.format(added=imported.added, changed=imported.changed)
        if ignored := ", ".join(imported.ignored_columns):
            message += " " + self.tr("Columns left out: {names}.").format(names=ignored)
        self._editor.banner.show_message(message, "warning" if ignored else "done")
