"""A call service that a test drives by hand."""

from saydial.calls import CallService, Change
from saydial.dialer.books import FixedBook
from saydial.dialer.call_log import CallLog
from tests.support.programs import wait_until


class Clock:
    def __init__(self):
        self.now = 0.0

    def __call__(self):
        return self.now


class Watched:
    """It has no thread, and its clock is the back end's."""

    def __init__(self, backend, log=None):
        self.backend = backend
        self.log = log or CallLog(FixedBook([]), None, lambda: "US")
        self.service = CallService(backend, self.log, backend.clock)
        self.events = []
        self._seen = 0
        self.service.subscribe(self.events.append)

    @property
    def last(self):
        return self.events[-1]

    @property
    def states(self):
        return {call.party.number: call.state for call in self.service.calls}

    def changes(self):
        """Those since the last look."""
        fresh, self._seen = self.events[self._seen :], len(self.events)
        return [event.change for event in fresh]

    def wait_for(self, change):
        """The next event of this kind. A refusal on the way fails the test."""

        def look():
            self.service.poll()
            while self._seen < len(self.events):
                event = self.events[self._seen]
                self._seen += 1
                if event.change is change:
                    return event
                assert event.change is not Change.REFUSED, event.error
            return None

        return wait_until(look)

    def pass_time(self, seconds):
        self.backend.clock.now += seconds
        self.service.poll()

    def refusal(self, action, *arguments, **named):
        self.service.act(action, *arguments, **named)
        return self.wait_for(Change.REFUSED).error
