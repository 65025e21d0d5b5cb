"""How the dialer's decoding time grows from 1,000 contacts to 10,000, on `names-en`.

The added contacts have names drawn from the words of the dictation vocabulary.
"""

import time
from random import Random

from saydial.contacts import Contact
from saydial.contacts.formats.reading import read_contacts
from saydial.dialer.recognition import CommandRecognizer
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial_recognizer.language_model.model import FIRST_WORD, load_language_model
from tests.benchmarks.accuracy import print_row
from tests.benchmarks.speech_sets import RATE, cases, samples
from tests.support.shared import SPEECH

SIZES = (1_000, 10_000)
EVERY = 10


def book(size):
    contacts = list(read_contacts(SPEECH / "contacts-en.vcf").contacts)
    model, random = load_language_model("en"), Random(0)
    words = [model.word(n).title() for n in random.sample(range(FIRST_WORD, len(model)), 12_000)]
    for number in range(len(contacts) + 1, size + 1):
        given, family = random.choice(words[:3000]), random.choice(words[3000:])
        contacts.append(Contact(id=number, given=given, family=family))
    return contacts


def main():
    recordings = [samples(case) for case in cases("names-en")[::EVERY]]
    audio_seconds = sum(map(len, recordings)) / RATE
    print_row("Contacts", "States", "CPU ms for each second of audio", "Against the first")
    print_row(*["---"] * 4)
    times = []
    for size in SIZES:
        recognizer = CommandRecognizer(
            SpeechSetup(Settings(), language="en"), book(size)
        ).recognizer
        started = time.process_time()
        for recording in recordings:
            recognizer.recognize(recording)
        times.append(1000 * (time.process_time() - started) / audio_seconds)
        print_row(size, recognizer.state_count, f"{times[-1]:.2f}", f"{times[-1] / times[0]:.2f}")


if __name__ == "__main__":
    main()
