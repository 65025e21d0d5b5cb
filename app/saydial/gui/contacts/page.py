"""The Contacts page: search and the list, beside the chosen contact."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QLayout, QLineEdit, QMenu, QStackedWidget, QToolButton, QWidget

from saydial.contacts import Contact
from saydial.contacts.numbers import user_region
from saydial.gui.contacts.accounts.status import AccountLines
from saydial.gui.contacts.contact_list import ContactList
from saydial.gui.contacts.details import ContactDetails
from saydial.gui.contacts.editor import ContactEditor
from saydial.gui.contacts.focus import follow_layout
from saydial.gui.contacts.follow_status import FollowStatus
from saydial.gui.contacts.transfer import Transfer
from saydial.gui.contacts.watcher import contacts_watcher
from saydial.gui.context import Context
from saydial.gui.icons import icon
from saydial.gui.learning.nickname_list import ContactNicknames
from saydial.gui.widgets import EmptyState, Page, button, column, icon_button, label, row

_QUEUE = "contacts"  # so that a search sees every edit made before it


class ContactsPage(Page):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Contacts"))
        self.transfer = Transfer(self)
        self.accounts = AccountLines(context)
        self._searches = 0
        self._shown_query: tuple[str, bool] | None = None
        self._to_choose: int | None = None
        self._deleted: list[list[int]] = []
        self._build_header()
        self._build_body()
        self._bind_keys()
        self.setAcceptDrops(True)
        contacts_watcher(context).book_changed.connect(self._search)
        context.settings_changed.connect(self._on_settings_changed)
        self._show_stage()
        self._on_settings_changed({"region"})

    def import_contacts(self) -> None:
        self.transfer.choose_import()

    def add_contact(self) -> None:
        self._open_editor(Contact())

    def edit_contact(self) -> None:
        if contact := self._only_chosen():
            self._open_editor(contact)

    def delete_chosen(self) -> None:
        if not (chosen := self.list.chosen()):
            return
        ids = [contact.id for contact in chosen]
        message = (
            self.tr("Deleted {name}.").format(name=chosen[0].name)
            if len(chosen) == 1
            else self.tr("Deleted {count} contacts.").format(count=len(chosen))
        )

        def offer_undo(_: None) -> None:
            self._deleted.append(ids)
            self.context.notify(message, "info", (self.tr("Undo"), self.undo_delete))

        self.list.setFocus()
        self._change(partial(self.context.book.delete, ids), offer_undo)

    def undo_delete(self) -> None:
        if self._deleted:
            ids = self._deleted[-1]

            def conclude(_: None) -> None:
                self._deleted = [other for other in self._deleted if other is not ids]
                self.context.notify(self.tr("The deletion was undone."), "done")
                self._reveal(ids[0])

            self._change(partial(self.context.book.undelete, ids), conclude)

    def toggle_favourite(self) -> None:
        if contact := self._only_chosen():
            book = self.context.book
            self._change(partial(book.set_favourite, contact.id, not contact.favourite))

    def escape(self) -> None:
        self.search.clear()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        urls = event.mimeData().urls()
        event.setAccepted(len(urls) == 1 and urls[0].isLocalFile())

    def dropEvent(self, event: QDropEvent) -> None:
        self.transfer.import_file(Path(event.mimeData().urls()[0].toLocalFile()))

    def _build_header(self) -> None:
        menu = QMenu(self)
        self._export = menu.addAction(self.tr("Export…"), self.transfer.choose_export)
        menu.addSeparator()
        menu.addAction(self.tr("Sync with an account…"), lambda: self.accounts.sign_in())
        menu.addAction(self.tr("Follow a vCard file…"), self.transfer.choose_followed_file)
        menu.addAction(self.tr("Follow a folder of vCards…"), self.transfer.choose_followed_folder)
        more = icon_button("more", self.tr("Export, sync and follow"))
        more.setMenu(menu)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._count = label("", "muted")
        self.header.insertWidget(1, self._count)
        self._header_buttons = [
            button(self.tr("Import…"), self.import_contacts, icon_name="import"),
            button(self.tr("Add"), self.add_contact, icon_name="add"),
        ]
        for each in (*self._header_buttons, more):
            self.header.addWidget(each)

    def _build_body(self) -> None:
        hint = self.tr("Search by name, pinyin, company or number")
        self.search = QLineEdit(placeholderText=hint, clearButtonEnabled=True)
        self.search.setAccessibleName(self.tr("Search contacts"))
        self.search.addAction(icon("search", "muted"), QLineEdit.ActionPosition.LeadingPosition)
        self.favourites = button(self.tr("Favourites"), icon_name="star")
        self.favourites.setCheckable(True)
        self.list = ContactList()
        self.details = ContactDetails()
        self.details.voice_extras.append(lambda contact: ContactNicknames(self.context, contact))
        panes = row(self.list, self.details, spacing=14)
        panes.setStretch(0, 4)
        panes.setStretch(1, 5)
        self._found = _holder(panes)
        self.nothing_found = EmptyState("search", "")
        self._results = _stack(self._found, self.nothing_found)
        self._book = _holder(column(row(self.search, self.favourites), self._results, spacing=14))
        self._import = button(self.tr("Import…"), self.import_contacts, role="primary")
        self.empty = EmptyState(
            "contacts",
            self.tr("No contacts yet"),
            self.tr(
                "Export a vCard or CSV file from your phone, Google Contacts, Outlook or "
                "Thunderbird, then import it or drop it here. It stays on this computer."
            ),
            self._import,
            button(self.tr("Sync with an account…"), self.accounts.sign_in),
            button(self.tr("Add one by hand"), self.add_contact),
        )
        self._stage = _stack(self.empty, self._book)
        self.following = FollowStatus(self.context, self.transfer)
        self.body.addWidget(self._stage, 1)
        self.body.addWidget(self.following)
        self.body.addWidget(self.accounts)
        self.following.refresh()
        self.accounts.refresh()

        self.search.textChanged.connect(self._search)
        self.search.returnPressed.connect(self.list.setFocus)
        self.favourites.toggled.connect(self._search)
        self.list.chosen_changed.connect(self._show_chosen)
        self.details.call_requested.connect(self.context.call_requested)
        self.details.edit_requested.connect(self.edit_contact)
        self.details.delete_requested.connect(self.delete_chosen)
        self.details.favourite_requested.connect(self.toggle_favourite)
        self.list.doubleClicked.connect(self.edit_contact)

    def _bind_keys(self) -> None:
        keys = QKeySequence.StandardKey
        bindings: list[tuple[QWidget, QKeySequence.StandardKey | str, Callable[[], object]]] = [
            (self, keys.Find, self.search.setFocus),
            (self, keys.New, self.add_contact),
            (self, keys.Open, self.import_contacts),
            (self, keys.Undo, self.undo_delete),
            (self, "F2", self.edit_contact),
            (self, "Ctrl+D", self.toggle_favourite),
            (self.search, "Down", self.list.setFocus),
            (self.list, keys.Delete, self.delete_chosen),
            (self.list, "Return", self._call_chosen),
            (self.list, "Enter", self._call_chosen),
        ]
        for owner, key, action in bindings:
            shortcut = QShortcut(QKeySequence(key), owner, autoRepeat=False)
            if owner is not self:
                shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
            shortcut.activated.connect(action)

    def _search(self) -> None:
        self._searches += 1
        ticket, text, starred = self._searches, self.search.text(), self.favourites.isChecked()

        def work() -> list[Contact]:
            found = self.context.book.search(text) if ticket == self._searches else []
            return [contact for contact in found if contact.favourite or not starred]

        def show(found: list[Contact]) -> None:
            if ticket == self._searches:
                self._show_found(found, (text, starred))

        self.context.tasks.run(work, show, owner=self, queue=_QUEUE)

    def _show_found(self, found: list[Contact], query: tuple[str, bool]) -> None:
        self.list.show_contacts(found, choose=self._to_choose, from_top=query != self._shown_query)
        self._shown_query, self._to_choose = query, None
        text, starred = query
        self.favourites.setIcon(icon("star-filled" if starred else "star"))
        if text.strip():
            title, advice = self.tr("Nobody matches"), self.tr("Try fewer letters.")
        else:
            title = self.tr("No favourites yet")
            advice = self.tr("Mark a contact with the star to find it here.")
        self.nothing_found.title.setText(title)
        self.nothing_found.text.setText(advice)
        self._results.setCurrentWidget(self._found if found else self.nothing_found)
        self._count.setText(self.locale().toString(len(found)) if found else "")
        self._show_stage()

    def _show_stage(self) -> None:
        has_contacts = len(self.context.book) > 0
        self._stage.setCurrentWidget(self._book if has_contacts else self.empty)
        self._export.setEnabled(has_contacts)
        for each in self._header_buttons:
            each.setVisible(has_contacts)
        self.setFocusProxy(self.search if has_contacts else self._import)

    def _show_chosen(self) -> None:
        self.details.show_contacts(self.list.chosen(), self.list.rows.region)
        follow_layout(self)

    def _on_settings_changed(self, changed: set[str]) -> None:
        if changed & {"region", "language"}:
            self.list.rows.region = user_region()
            self._search()

    def _only_chosen(self) -> Contact | None:
        chosen = self.list.chosen()
        return self.context.book.get(chosen[0].id) if len(chosen) == 1 else None

    def _call_chosen(self) -> None:
        if (contact := self._only_chosen()) and contact.default_number:
            self.context.call_requested.emit(contact, contact.default_number)

    def _open_editor(self, contact: Contact) -> None:
        editor = ContactEditor(self, self.context, contact, self.list.rows.region)
        editor.saved.connect(lambda saved: self._reveal(saved.id))
        editor.open()

    def _reveal(self, contact_id: int) -> None:
        """Choose a contact, leaving the search only if that hides it."""
        if all(contact.id != contact_id for contact in self.list.rows.contacts):
            self.search.clear()
            self.favourites.setChecked(False)
        self._to_choose = contact_id
        self._search()

    def _change(
        self, work: Callable[[], None], on_done: Callable[[None], object] | None = None
    ) -> None:
        self.context.tasks.run(work, on_done, owner=self, queue=_QUEUE)


def _holder(layout: QLayout) -> QWidget:
    holder = QWidget()
    holder.setLayout(layout)
    return holder


def _stack(*widgets: QWidget) -> QStackedWidget:
    stack = QStackedWidget()
    for widget in widgets:
        stack.addWidget(widget)
    return stack
