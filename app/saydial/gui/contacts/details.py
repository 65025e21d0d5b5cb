"""The chosen contact, with all that can be done to it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication, QLabel, QLayout, QSizePolicy, QWidget

from saydial.contacts import Contact, PhoneNumber
from saydial.contacts.numbers import format_number
from saydial.gui.contacts.avatar import Avatar
from saydial.gui.contacts.labels import shown_label
from saydial.gui.widgets import Card, button, clear, column, icon_button, label, row, scrolling


class ContactDetails(Card):
    call_requested = Signal(object, object)  # a Contact and a PhoneNumber
    edit_requested = Signal()
    delete_requested = Signal()
    favourite_requested = Signal()

    def __init__(self) -> None:
        super().__init__()
        # Each makes a widget for the section on what to say, such as a button to record a nickname.
        self.voice_extras: list[Callable[[Contact], QWidget]] = []
        self._shown: tuple[list[Contact], str] | None = None
        self._content = column(spacing=12)
        self._content.setContentsMargins(20, 12, 18, 8)
        self._footer = row()
        self._footer.setContentsMargins(20, 0, 18, 16)
        self.body.setContentsMargins(0, 6, 2, 0)
        area = scrolling(self._content)
        for ground in (area.viewport(), area.widget()):  # let the card show through
            if ground:
                ground.setAutoFillBackground(False)
        self.body.addWidget(area, 1)
        self.body.addLayout(self._footer)
        self.setAccessibleName(self.tr("Contact details"))

    def show_contacts(self, contacts: list[Contact], region: str) -> None:
        if (contacts, region) == self._shown:
            return
        self._shown = contacts, region
        focused = QApplication.focusWidget()
        focus = focused.objectName() if focused and self.isAncestorOf(focused) else ""
        clear(self._content)
        clear(self._footer)
        if len(contacts) == 1:
            self._show_one(contacts[0], region)
        elif contacts:
            count = self.tr("{count} contacts selected").format(count=len(contacts))
            self._content.addWidget(label(count, "heading", wrap=True, centred=True))
        if contacts:
            delete = button(self.tr("Delete"), self.delete_requested.emit, icon_name="delete")
            self._footer.addStretch(1)
            self._footer.addWidget(delete)
        if focus:  # a keyboard user's place outlives the widget that had it
            self.findChildren(QWidget, focus)[-1].setFocus()

    def _show_one(self, contact: Contact, region: str) -> None:
        self._content.addLayout(self._heading(contact))
        self._content.addSpacing(6)
        for phone in contact.numbers:
            self._content.addLayout(self._number(contact, phone, region))
        if not contact.numbers:
            self._content.addWidget(_text(self.tr("No number yet. Edit to add one."), "muted"))
        self._content.addSpacing(8)
        self._content.addLayout(self._voice(contact))
        self._content.addStretch(1)
        edit = button(self.tr("Edit"), self.edit_requested.emit, icon_name="edit")
        edit.setObjectName("edit")
        self._footer.addWidget(edit)

    def _heading(self, contact: Contact) -> QLayout:
        names = column(None, _text(contact.name, "large"), spacing=1)
        if work := [x for x in (contact.job_title, contact.company) if x not in ("", contact.name)]:
            names.addWidget(_text(" · ".join(work), "muted"))
        names.addStretch(1)
        star = icon_button(
            "star-filled" if contact.favourite else "star",
            self.tr("Remove from favourites")
            if contact.favourite
            else self.tr("Add to favourites"),
            self.favourite_requested.emit,
        )
        star.setObjectName("favourite")
        heading = row(Avatar(contact, 48), names, star, spacing=12)
        heading.setStretch(1, 1)
        return heading

    def _number(self, contact: Contact, phone: PhoneNumber, region: str) -> QLayout:
        kind = shown_label(phone.label)
        is_default = phone is contact.default_number
        caption = kind
        if is_default and len(contact.numbers) > 1:
            caption = self.tr("{label} · default").format(label=kind)
        number = format_number(phone.number, region, phone.extension)
        line = row(column(_text(caption, "caption"), _text(number), spacing=0))
        line.setStretch(0, 1)
        if phone.is_voice:
            call = button(
                self.tr("Call"),
                partial(self.call_requested.emit, contact, phone),
                role="primary" if is_default else "",
                icon_name="phone",
            )
            spoken = self.tr("Call {name}, {label}, {number}")
            call.setAccessibleName(spoken.format(name=contact.name, label=kind, number=number))
            line.addWidget(call)
        return line

    def _voice(self, contact: Contact) -> QLayout:
        section = column(label(self.tr("By voice"), "heading"), spacing=6)
        phonetic = (contact.phonetic_given, contact.phonetic_middle, contact.phonetic_family)
        if contact.name.startswith(contact.family):
            phonetic = (contact.phonetic_family, contact.phonetic_middle, contact.phonetic_given)
        facts = {
            self.tr("Nicknames"): ", ".join(contact.nicknames),
            self.tr("Related people"): "\n".join(map(": ".join, contact.relations)),
            self.tr("Pronunciation"): contact.pronunciation or " ".join(filter(None, phonetic)),
        }
        for caption, value in facts.items():
            if value:
                section.addLayout(column(_text(caption, "caption"), _text(value), spacing=0))
        if not any(facts.values()):
            advice = self.tr("If this name is misheard, give it a nickname or a pronunciation.")
            section.addWidget(_text(advice, "muted"))
        for make in self.voice_extras:
            section.addWidget(make(contact))
        return section


def _text(text: str, role: str = "") -> QLabel:
    """A label that wraps, can be copied, and never widens the card."""
    made = label(text, role, wrap=True)
    made.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    policy = made.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
    made.setSizePolicy(policy)
    return made
