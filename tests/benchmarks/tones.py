"""What the pitch features and the tonal Finals are worth on `names-zh`.

The model is trained with pitch withheld one time in ten, so it can be heard either way. Without
tones, each Final costs what all its five tones do together.
"""

import copy

import numpy as np

from saydial.contacts.formats.reading import read_contacts
from saydial.dialer.recognition import CommandRecognizer
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial_recognizer.acoustic.scorer import NAT, TableScorer
from saydial_recognizer.languages.zh.units import MANDARIN_INITIALS
from saydial_recognizer.units import MANDARIN_TONES
from tests.benchmarks.speech_sets import cases, has_answer, samples
from tests.support.shared import SPEECH


def without_tones(costs):
    first, tones = 1 + len(MANDARIN_INITIALS), len(MANDARIN_TONES)
    finals = costs[:, first:].reshape(len(costs), -1, tones) / NAT
    merged = -np.logaddexp.reduce(-finals, axis=2) * NAT
    return np.hstack([costs[:, :first], np.repeat(merged, tones, axis=1)])


def main():
    engine = SpeechSetup(Settings(language="zh"))
    commands = CommandRecognizer(engine, read_contacts(SPEECH / "contacts-zh.vcf").contacts)
    chosen = list(filter(has_answer, cases("names-zh")))

    def percent_right(tables):
        right = 0
        for case, costs in zip(chosen, tables, strict=True):
            result = commands.recognizer.stream(scorer=TableScorer(costs)).finish()
            best = commands.interpret(result).candidates[:1]
            right += any(each.meaning.slots.get("contact") == case["contact"] for each in best)
        return 100 * right / len(chosen)

    print("| Right, % | Tonal Finals | Toneless |\n| --- | --- | --- |")
    for title, with_pitch in (("With pitch", True), ("Without", False)):
        model = copy.copy(engine.model)
        model.with_pitch = with_pitch
        tables = [model.scorer().score_all(samples(case)) for case in chosen]
        tonal, toneless = percent_right(tables), percent_right(map(without_tones, tables))
        print(f"| {title} | {tonal:.1f} | {toneless:.1f} |")


if __name__ == "__main__":
    main()
