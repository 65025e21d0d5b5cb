"""Recordings that must be understood, beside those that must not be acted on.

tests/benchmarks/synthetic_voice.py made them, for the address books of the benchmark on wordings.
"""

from functools import cache
from pathlib import Path

import pytest

from saydial.audio.files import read_blocks
from saydial.cli.recognition_targets import contacts_in, dialing
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from tests.benchmarks import dialing_words

pytestmark = pytest.mark.usefixtures("home")

RECORDINGS = Path(__file__).with_name("recordings")


@cache
def source(language):
    book = Path(dialing_words.__file__).with_name(f"{language}.vcf")
    return dialing(SpeechSetup(Settings(language=language)), contacts_in(str(book)))


def recognize(name):
    return source(name[:2])(read_blocks(RECORDINGS / f"{name}.opus"))


@pytest.mark.parametrize(
    ("name", "contact", "words"),
    [
        ("en-text-helen-marsh-milk", "Helen Marsh", "Can you pick"),
        ("zh-text-mother-home-late", "妈妈", "回家"),
        ("en-message-saying-happy-birthday", "Grandma", "Happy"),
    ],
)
def test_a_message_in_one_breath_has_its_body_and_is_read_back(name, contact, words):
    verdict = recognize(name)
    assert (verdict.decision, verdict.guesses[0].intent) == ("ask", "message")
    assert verdict.guesses[0].slots["contact"] == contact
    assert words in verdict.guesses[0].slots["body"]
    assert verdict.lesson() is None


@pytest.mark.parametrize(
    ("name", "contact"),
    [("en-give-helen-marsh-a-call", "Helen Marsh"), ("zh-call-li-xiaoyan", "李晓燕")],
)
def test_a_request_is_acted_on(name, contact):
    verdict = recognize(name)
    assert (verdict.decision, verdict.guesses[0].slots) == ("accept", {"contact": contact})


@pytest.mark.parametrize(
    "name",
    [
        "en-dont-call-helen-marsh",
        "en-did-fiona-gallagher-call",
        "en-call-veronica-castellano",
        "zh-do-not-call-li-xiaoyan",
        "zh-do-not-hang-up",
    ],
)
def test_what_only_sounds_like_a_request_is_not_acted_on(name):
    assert recognize(name).decision != "accept"


def test_a_family_name_is_no_body():
    verdict = recognize("en-text-priscilla-okoye")
    assert (verdict.decision, verdict.guesses[0].slots) == (
        "accept",
        {"contact": "Priscilla Okoye"},
    )
