"""How calls are placed."""

from contextlib import closing

from saydial.calls import open_backend
from saydial.contacts.numbers import parse_number
from saydial.dialer.samples import sample_book
from saydial.errors import SaydialError
from saydial.gui.context import Context
from saydial.gui.settings.controls import Choice, Section, Text
from saydial.gui.widgets import Banner, button
from saydial.gui.widgets.countries import country_names
from saydial.gui.wording import describe, translated


class CallsSection(Section):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Calls"))
        backends = {
            "tel": self.tr("This computer's calling app"),
            "baresip": self.tr("SIP, through baresip"),
            "bluetooth": self.tr("A phone over Bluetooth"),
            "kdeconnect": self.tr("Android, by KDE Connect"),
            "adb": self.tr("Android, by adb"),
            "practice": self.tr("Practice: place no calls"),
        }
        self.backend = Choice(context, "call_backend", backends)
        caution = self.tr("Never rely on Saydial for emergency calls.")
        self.add(self.tr("Place calls with"), self.backend, caution)
        self._texts = (
            Text(context, "baresip_address", "127.0.0.1:4444"),
            Text(context, "phone_device", self.tr("The only one connected")),
        )
        self._address = self.add(
            self.tr("Control address"), self._texts[0], self.tr("As in baresip's ctrl_tcp_listen.")
        )
        self._device = self.add(
            self.tr("Phone"), self._texts[1], self.tr("Needed only if several are connected.")
        )
        self.test = button(self.tr("Test"), self._test)
        self.test.setAccessibleName(self.tr("Test the connection"))
        self.add(self.tr("Test the connection"), self.test, self.tr("Nobody is called."))
        self.verdict = Banner()
        self.add_below(self.verdict)
        self.ring = button(self.tr("Ring"), self._ring)
        self._practice = self.add(
            self.tr("Practise answering"), self.ring, self.tr("Pretends that someone is calling.")
        )
        self.voicemail = Text(context, "voicemail_number")
        self.voicemail.editingFinished.connect(self._check_voicemail)
        self.add(
            self.tr("Voicemail number"),
            self.voicemail,
            self.tr("For “call voicemail”. A comma is a pause before more keys."),
        )
        waits = {count: self.tr("{seconds} s").format(seconds=count) for count in (2, 3, 5, 10, 20)}
        self.add(
            self.tr("Time to cancel"),
            Choice(context, "countdown_s", {0: self.tr("None")} | waits),
            self.tr("The countdown before each call."),
        )
        self.add(
            self.tr("Country or region"),
            Choice(context, "region", {"": self.tr("Same as the system")} | country_names()),
            self.tr("For numbers without a country code."),
        )
        senders = {
            "sms": self.tr("This computer's messaging app"),
            "kdeconnect": self.tr("Android, by KDE Connect"),
            "clipboard": self.tr("Copy to the clipboard"),
        }
        self.add(self.tr("Send messages with"), Choice(context, "message_backend", senders))
        context.settings_changed.connect(self._show_backend)
        self._show_backend({"call_backend"})

    def _show_backend(self, changed: set[str]) -> None:
        if "call_backend" not in changed:
            return
        name = self.context.settings.call_backend
        self._address.setVisible(name == "baresip")
        self._device.setVisible(name in ("bluetooth", "kdeconnect", "adb"))
        self._practice.setVisible(name == "practice")
        limit = self.tr(
            "KDE Connect only hands the number over: on the phone, you tap its notification and "
            "press Call."
        )
        self.verdict.show_message(limit if name == "kdeconnect" else "")

    def _ring(self) -> None:
        people = [
            *self.context.book.contacts(),
            *sample_book(self.context.engine.language).contacts(),
        ]
        name, number = next(
            (each.name, each.default_number) for each in people if each.default_number
        )
        self.context.calls.practise_ringing(number.number, name)

    def _check_voicemail(self) -> None:
        try:
            if written := self.voicemail.text().strip():
                parse_number(written)
        except SaydialError as error:
            self.context.warn(describe(error))

    def _test(self) -> None:
        for text in self._texts:
            text.store()
        settings = self.context.settings

        def check() -> str:
            with closing(open_backend(settings)) as backend:
                return backend.check()

        def show(text: str, tone: str) -> None:
            if self.context.settings.call_backend == settings.call_backend:
                self.verdict.show_message(text, tone)

        self.verdict.show_message(self.tr("Testing…"))
        self.context.tasks.run(
            check,
            lambda found: show(translated(found), "done"),
            lambda reason: show(reason, "warning"),
            owner=self,
        )
