import pytest

from saydial.calls import Action, Ending, Target
from saydial.calls.practice import Practice
from saydial.contacts import PhoneNumber
from saydial.dialer.books import FixedBook
from saydial.dialer.call_log import CallLog
from saydial.store.history import CallHistory
from tests.support.dialing import contact
from tests.support.phones.watched import Clock, Watched

ADA, HOME, OFFICE = "+12015550123", "+442079460000", "+12025550100"
PEOPLE = [
    contact(1, "Ada", mobile=ADA, home=HOME),
    contact(2, "William", home=HOME),
    contact(3, "Grace", numbers=(PhoneNumber(OFFICE, "work", "42"),)),
    contact(4, "李伟", mobile="+8613800138000"),
]


@pytest.mark.parametrize(
    ("number", "name"),
    [
        ("2015550123", "Ada"),
        ("13800138000", "李伟"),
        ("02079460000", "Ada / William"),
        ("+442015550123", ""),
        ("5550123", ""),
        (OFFICE, ""),
        ("", ""),
    ],
)
def test_a_caller_is_named_only_by_the_whole_number(number, name):
    assert CallLog(FixedBook(PEOPLE), None, lambda: "US").identify(number).name == name


@pytest.fixture
def line(database):
    log = CallLog(FixedBook(PEOPLE), CallHistory(database), lambda: "US", str.upper)
    return Watched(Practice(Clock()), log)


def test_incoming_calls_are_kept_with_what_became_of_them(line, database):
    for action in (Action.ANSWER, Action.DECLINE, None):
        line.service.practise_ringing(ADA)
        if action:
            line.service.act(action)
        line.pass_time(30)
    line.service.act(Action.HANG_UP)
    assert [(each.name, each.outcome, each.seconds) for each in CallHistory(database).recent()] == [
        ("Ada", "missed", None),
        ("Ada", "declined", None),
        ("Ada", "answered", 90),
    ]


def test_a_failure_amends_its_own_call_in_the_users_language(line, database):
    line.service.place(Target(OFFICE))
    line.service.practise_ringing(ADA)
    line.backend.legs[0].end(Ending.FAILED, "busy")
    line.service.poll()
    outcomes = [(each.outcome, each.detail) for each in CallHistory(database).recent()]
    assert outcomes == [("rang", ""), ("failed", "BUSY")]


def test_redial_and_call_back_keep_apart_and_practice_stays_practice(line):
    line.service.place(Target(OFFICE))
    line.service.practise_ringing(ADA)
    assert (line.log.last_dialed(True).number, line.log.last_caller(True).name) == (OFFICE, "Ada")
    assert (line.log.last_dialed(False), line.log.last_caller(False)) == (None, None)
    line.service.practise_ringing("")
    assert line.log.last_caller(True) == Target("")  # and not the one before
