"""The main window: the sidebar, the pages, and the keys that work on all of them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QGuiApplication, QResizeEvent, QShortcut
from PySide6.QtWidgets import QApplication, QDialog, QStackedWidget, QWidget

from saydial.calls import CallEvent, Target
from saydial.contacts import Contact, PhoneNumber
from saydial.dialer.outcomes import Rejection
from saydial.gui.calls.bar import CallBar
from saydial.gui.context import Context, Notice
from saydial.gui.dial.page import DialPage
from saydial.gui.keys import Keys
from saydial.gui.sidebar import Sidebar
from saydial.gui.theme import apply_theme
from saydial.gui.tray import Tray
from saydial.gui.widgets import Banner, Page, column, row
from saydial.gui.widgets.announcer import Announcer
from saydial.gui.widgets.deafness_alarm import DeafnessAlarm
from saydial.gui.widgets.help_card import HelpCard
from saydial.gui.wording import translated
from saydial.voice import events
from saydial.voice.dialing import DialingStep
from saydial.voice.messaging import MessageBegan

_NARROW_BELOW = 820
_NOTICE_MS = 10_000
_SETTLED_MS = 1500


def _page_class(name: str) -> Callable[[Context], Page]:
    """Each is imported when it is first shown, so that the window opens quickly."""
    if name == "phrasebook":
        from saydial.gui.phrasebook.page import PhrasebookPage

        return PhrasebookPage
    if name == "contacts":
        from saydial.gui.contacts import ContactsPage

        return ContactsPage
    if name == "history":
        from saydial.gui.history import HistoryPage

        return HistoryPage
    if name == "settings":
        from saydial.gui.settings.page import SettingsPage

        return SettingsPage
    from saydial.gui.welcome import WelcomePage

    return WelcomePage


class MainWindow(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.setWindowTitle("Saydial")
        self.setMinimumSize(640, 500)
        self.resize(self.screen().availableSize().boundedTo(QSize(1040, 700)))
        self.sidebar = Sidebar()
        self.call_bar = CallBar(context)
        self.notice = Banner(closable=True)
        self.help = HelpCard(context, self)
        self.dial = DialPage(context)
        self.tray = Tray(self, context, self.bring_forward, self.listen)
        self.page_name = "dial"
        self._pages: dict[str, Page] = {"dial": self.dial}
        self._stack = QStackedWidget()
        self._stack.addWidget(self.dial)
        self._notice_timer = QTimer(self, singleShot=True, interval=_NOTICE_MS)
        self._foot = row(self.notice)
        content = column(self.call_bar, self._stack, self._foot, spacing=0)
        content.setStretchFactor(self._stack, 1)
        self.setLayout(row(self.sidebar, content, spacing=0))
        self._connect()
        self._bind_keys()
        self.sidebar.set_hands_free(context.settings.hands_free)
        self.show_page("dial" if context.settings.first_start_done else "welcome")
        self.tray.show()
        Announcer(context, self)
        DeafnessAlarm(context, self)
        context.session.start()
        QTimer.singleShot(_SETTLED_MS, self, self._keep_contacts_current)

    def page(self, name: str) -> Page:
        if name not in self._pages:
            self._pages[name] = _page_class(name)(self.context)
            self._stack.addWidget(self._pages[name])
        return self._pages[name]

    def show_page(self, name: str) -> None:
        self.context.session.open_page(name)

    def listen(self) -> None:
        """As a tap on the talk button. A dialog that records has one of its own."""
        talk = getattr(QApplication.activeModalWidget(), "talk", None)
        for step in (talk.press, talk.release) if talk else (self.context.session.listen,):
            step()

    def bring_forward(self) -> None:
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.raise_()
        self.activateWindow()

    def shut_down(self) -> None:
        self.tray.hide()
        self.hide()
        self.context.session.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._escape()
        if not Tray.isSystemTrayAvailable():
            QApplication.quit()
        elif event.spontaneous():
            self.show_page("dial")  # what is said to the tray is a call, and not a phrase
            self.tray.explain_closing()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.sidebar.set_narrow(self.width() < _NARROW_BELOW)

    def _connect(self) -> None:
        context = self.context
        self.sidebar.chosen.connect(self.show_page)
        self._notice_timer.timeout.connect(self.notice.hide)
        self.notice.shown.connect(self._make_room_for_notice)
        context.host.happened.connect(self._follow)
        context.page_requested.connect(self.show_page)
        context.noticed.connect(self._show_notice)
        context.call_requested.connect(self._call)
        context.import_requested.connect(self._import_contacts)
        context.settings_changed.connect(self._on_settings_changed)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_theme)

    def _bind_keys(self) -> None:
        Keys(self, lambda: self.page(self.page_name).talk)
        actions: dict[str, Callable[[], object]] = {
            "Esc": self._escape,
            "F1": self.context.session.help,
            "Ctrl+L": self.listen,
            "Ctrl+,": partial(self.show_page, "settings"),
            "Ctrl+Q": QApplication.quit,
        }
        for number, name in enumerate(self.sidebar.titles, 1):
            actions[f"Ctrl+{number}"] = partial(self.show_page, name)
        for keys, action in actions.items():
            QShortcut(keys, self).activated.connect(action)

    def _follow(self, event: object) -> None:
        match event:
            case events.PageOpened(page, by_voice):
                self._turn_to(page)
                if by_voice and (self.isHidden() or self.isMinimized()):
                    self.bring_forward()
            case events.DialogDismissed():
                dialog = QApplication.activeModalWidget()
                if isinstance(dialog, QDialog):
                    dialog.reject()
                elif dialog:
                    dialog.close()
            case events.ListeningBegan(prompted):
                self.sidebar.set_listening(True)
                if prompted and (self.isHidden() or self.isMinimized()):
                    self.bring_forward()
            case events.ListeningEnded():
                self.sidebar.set_listening(False)
            case events.Notice(text, tone):
                self.context.notify(translated(text), tone)
            case events.Advice(text, tone) if not self.page(self.page_name).talk:
                self.context.notify(translated(text), tone)
            case DialingStep(Rejection() as rejection) if self.page_name != "dial":
                self.context.notify(self.context.dialing.wording.rejection(rejection))
            case events.Said(text) if QApplication.activeWindow() is None:
                # Raising the window would turn keys meant for another program into answers.
                self.tray.tell(text)
            case MessageBegan(mode):
                from saydial.gui.messages import MessageDialog

                dialog = MessageDialog(self.context, mode, self)
                dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
                dialog.open()
            case CallEvent():
                self.context.history_changed.emit()

    def _turn_to(self, name: str) -> None:
        page = self.page(name)
        if name != self.page_name:
            self.context.listener.cancel()  # a recording, which is not the session's
        if name != "welcome":
            self.context.update_settings(first_start_done=True)
        self.page_name = name
        self._stack.setCurrentWidget(page)
        self.sidebar.mark(name)
        self.sidebar.setHidden(name == "welcome")
        (page.talk or page).setFocus()

    def _escape(self) -> None:
        """With no question or help to close, it clears the page."""
        session = self.context.session
        was_busy = session.is_asking or self.help.isVisible()
        self.help.hide()
        self.notice.hide()
        session.cancel()
        self.context.listener.cancel()
        if not was_busy:
            self.page(self.page_name).escape()

    def _call(self, contact: Contact | None, number: PhoneNumber) -> None:
        self.show_page("dial")
        bare = Target(number.number, extension=number.extension)
        self.context.dialing.call(Target.of(contact, number) if contact else bare)

    def _keep_contacts_current(self) -> None:
        from saydial.gui.contacts import contacts_watcher

        contacts_watcher(self.context)

    def _import_contacts(self) -> None:
        from saydial.gui.contacts import ContactsPage

        self.show_page("contacts")
        page = self.page("contacts")
        assert isinstance(page, ContactsPage)
        page.import_contacts()

    def _show_notice(self, notice: Notice) -> None:
        self.notice.show_message(notice.text, notice.tone, notice.action)
        # A warning, or an offer such as Undo, waits for a user who needs time to reach it.
        if notice.tone == "warning" or notice.action:
            self._notice_timer.stop()
        else:
            self._notice_timer.start()

    def _make_room_for_notice(self, shown: bool) -> None:
        self._foot.setContentsMargins(24, 0, 24, 16 if shown else 0)

    def _on_settings_changed(self, changed: set[str]) -> None:
        self.sidebar.set_hands_free(self.context.settings.hands_free)
        if "theme" in changed:
            self._follow_theme()

    def _follow_theme(self) -> None:
        apply_theme(self.context.settings.theme)
