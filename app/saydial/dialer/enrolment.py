"""Recording a nickname for a contact."""

from functools import cached_property

from saydial.audio.samples import Samples
from saydial.contacts import Contact
from saydial.decision import Decision
from saydial.dialer.grammar import ANSWERING_RULES, IDLE_RULES
from saydial.dialer.recognition import CommandRecognizer
from saydial.learning.enrolment import Enrolment, Trial
from saydial.learning.nicknames import Nicknames
from saydial.speech_setup import SpeechSetup

__all__ = ["ContactEnrolment"]


class ContactEnrolment(Enrolment):
    def __init__(
        self, engine: SpeechSetup, nicknames: Nicknames, contacts: list[Contact], contact: Contact
    ) -> None:
        super().__init__(engine, nicknames, contact.id, contact.name)
        self._contacts = contacts

    def try_out(self, samples: Samples) -> Trial:
        self._commands.use_nicknames(self.nicknames.of_contacts(self.engine.model))
        stream = self._commands.stream()
        stream.accept(samples)
        heard = self._commands.interpret(stream.finish())
        if heard.decision is Decision.REJECT:
            return Trial()
        contact = heard.choices[0].meaning.contact
        if contact is None:
            return Trial(heard.decision, heard.choices[0].text)
        return Trial(heard.decision, contact.name, contact.id == self.owner)

    @cached_property
    def _commands(self) -> CommandRecognizer:
        commands = CommandRecognizer(self.engine, self._contacts)
        # A nickname must not sound like "yes" or "no" either.
        commands.recognizer.activate((*IDLE_RULES, *ANSWERING_RULES))
        return commands
