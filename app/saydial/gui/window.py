"""The main window: the sidebar, the pages, and the keys that work on all of them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QGuiApplication, QResizeEvent, QShortcut
from PySide6.QtWidgets import QApplication, QStackedWidget, QWidget

from saydial.contacts import Contact, PhoneNumber
from saydial.dialer.outcomes import Countdown, Failed, Outcome, Question
from saydial.gui.context import Context, Notice
from saydial.gui.dial.page import DialPage
from saydial.gui.keys import Keys
from saydial.gui.sidebar import Sidebar
from saydial.gui.theme import apply_theme
from saydial.gui.tray import Tray
from saydial.gui.widgets import Banner, Page, column, row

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
        self.notice = Banner(closable=True)
        self.dial = DialPage(context)
        self.tray = Tray(self, context, self.bring_forward, self.listen)
        self.page_name = "dial"
        self._pages: dict[str, Page] = {"dial": self.dial}
        self._stack = QStackedWidget()
        self._stack.addWidget(self.dial)
        self._notice_timer = QTimer(self, singleShot=True, interval=_NOTICE_MS)
        self._foot = row(self.notice)
        content = column(self._stack, self._foot, spacing=0)
        content.setStretch(0, 1)
        self.setLayout(row(self.sidebar, content, spacing=0))
        self._connect()
        self._bind_keys()
        self.sidebar.set_hands_free(context.settings.hands_free)
        self.show_page("dial" if context.settings.first_start_done else "welcome")
        self.tray.show()
        QTimer.singleShot(_SETTLED_MS, self, self._keep_contacts_current)

    def page(self, name: str) -> Page:
        if name not in self._pages:
            self._pages[name] = _page_class(name)(self.context)
            self._stack.addWidget(self._pages[name])
        return self._pages[name]

    def show_page(self, name: str) -> None:
        page = self.page(name)
        if name != self.page_name:
            # Nothing goes on where the user cannot see it, least of all a countdown.
            self.context.listener.cancel()
            self.context.speaker.stop()
            self.dial.controller.cancel()
        if name != "welcome":
            self.context.update_settings(first_start_done=True)
        self.page_name = name
        self._stack.setCurrentWidget(page)
        self.sidebar.mark(name)
        self.sidebar.setHidden(name == "welcome")
        (page.talk or page).setFocus()

    def listen(self) -> None:
        """As a tap on the talk button: of this page if it has one and is in view, else of Dial."""
        if dialog := QApplication.activeModalWidget():
            # One with no talk button must be answered first: no call starts behind it.
            talk = getattr(dialog, "talk", None)
        else:
            if not (self.isVisible() and self.page(self.page_name).talk):
                self.show_page("dial")
            talk = self.page(self.page_name).talk
        if talk:
            talk.press()
            talk.release()
        if not talk or not self.isVisible() or self.isMinimized():
            self.bring_forward()

    def bring_forward(self) -> None:
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.raise_()
        self.activateWindow()

    def shut_down(self) -> None:
        self.tray.hide()
        self.hide()
        self.dial.controller.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._escape()
        if not Tray.isSystemTrayAvailable():
            QApplication.quit()
        elif event.spontaneous():
            self.tray.explain_closing()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.sidebar.set_narrow(self.width() < _NARROW_BELOW)

    def _connect(self) -> None:
        context = self.context
        self.sidebar.chosen.connect(self.show_page)
        self._notice_timer.timeout.connect(self.notice.hide)
        self.notice.shown.connect(self._make_room_for_notice)
        self.dial.controller.shown.connect(self._tell_if_out_of_sight)
        context.page_requested.connect(self.show_page)
        context.noticed.connect(self._show_notice)
        context.call_requested.connect(self._call)
        context.import_requested.connect(self._import_contacts)
        context.settings_changed.connect(self._on_settings_changed)
        context.listener.woken.connect(self._on_woken)
        context.listener.standby_changed.connect(self._on_standby_changed)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_theme)

    def _bind_keys(self) -> None:
        Keys(self, lambda: self.page(self.page_name).talk)
        actions: dict[str, Callable[[], object]] = {
            "Esc": self._escape,
            "Ctrl+L": self.listen,
            "Ctrl+,": partial(self.show_page, "settings"),
            "Ctrl+Q": QApplication.quit,
        }
        for number, name in enumerate(self.sidebar.titles, 1):
            actions[f"Ctrl+{number}"] = partial(self.show_page, name)
        for keys, action in actions.items():
            QShortcut(keys, self).activated.connect(action)

    def _escape(self) -> None:
        self.context.listener.cancel()
        self.context.speaker.stop()
        self.notice.hide()
        self.page(self.page_name).escape()

    def _call(self, contact: Contact | None, number: PhoneNumber) -> None:
        self.show_page("dial")
        self.dial.controller.call(contact, number)

    def _keep_contacts_current(self) -> None:
        from saydial.gui.contacts import contacts_watcher

        contacts_watcher(self.context)

    def _import_contacts(self) -> None:
        from saydial.gui.contacts import ContactsPage

        self.show_page("contacts")
        page = self.page("contacts")
        assert isinstance(page, ContactsPage)
        page.import_contacts()

    def _tell_if_out_of_sight(self, outcome: Outcome) -> None:
        """Raising the window would turn keys meant for another program into answers."""
        if not self.isActiveWindow() and isinstance(outcome, Countdown | Question | Failed):
            self.tray.tell(self.dial.controller.phrasing.spoken(outcome))
        if self.page_name != "dial" and isinstance(outcome, Failed):
            self.context.warn(self.dial.controller.phrasing.spoken(outcome))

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

    def _on_woken(self) -> None:
        if not self.context.listener.is_listening and not QApplication.activeModalWidget():
            self.listen()

    def _on_standby_changed(self, trouble: str) -> None:
        if trouble:
            self.context.warn(trouble)
        else:
            self.context.notify(self.tr("The microphone works again."), "done")
