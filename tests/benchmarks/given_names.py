"""Given names from five cultures, said alone by synthetic English voices, among 1,000 contacts.

Needs the `train` extra, espeak-ng, and the voices folder of the npm package kokoro-js.
"""

import argparse
import re
from pathlib import Path

import soundfile

from tests.benchmarks import programs
from tests.benchmarks.speech_sets import CACHE, figures
from tests.support.shared import SPEECH

FOLDER = CACHE / "given-names"
CONTACTS = 1000
VOICES = ["af_heart", "am_michael", "af_sarah", "am_fenrir", "bf_emma", "am_puck", "af_bella"]
WAYS = ("known", "on sight")


def listed():
    """Each name with its culture and its phonemes."""
    text = Path(__file__).with_suffix(".txt").read_text(encoding="utf-8")
    sections = re.findall(r"\[(\w+)\]([^[]+)", text)
    return [(c, *pair) for c, lines in sections for pair in re.findall(r"(\w+) ([^\s,]+)", lines)]


def address_book(names, with_family):
    """The names in the place of as many of the usual contacts. Returns how each is shown."""
    cards = re.findall(r"BEGIN.*?END:VCARD\n", (SPEECH / "contacts-en.vcf").read_text(), re.S)
    families = re.findall(r"^N:(\w+);", "".join(cards), re.M)
    pairs = zip(names, families[::3], strict=False)
    shown = {name: f"{name} {family}" if with_family else name for name, family in pairs}
    others = [card for card in cards if re.search(r"FN:(\S+)", card)[1] not in shown]
    kept = CONTACTS - len(shown)
    cards = [others[n * len(others) // kept] for n in range(kept)]
    for n, full in enumerate(shown.values()):
        given, _, family = full.partition(" ")
        fields = f"FN:{full}\nN:{family};{given};;;\nTEL:+1303555{n:04}"
        cards.append(f"BEGIN:VCARD\n{fields}\nEND:VCARD\n")
    (FOLDER / "contacts.vcf").write_text("".join(cards), encoding="utf-8")
    return shown


def render(voices, names):
    from saydial_recognizer.training.voices import phonemes, synthesis

    synthesizer = synthesis.Synthesizer(voices)
    for number, (_, name, known) in enumerate(names):
        for turn, way in enumerate(WAYS):
            if not (path := FOLDER / f"{name}, {way}.wav").exists():
                said = known if way == "known" else phonemes.from_text(name, "en")
                speech = synthesizer.speak(f"{said}.", VOICES[(number + turn) % len(VOICES)])
                soundfile.write(path, speech.samples, synthesis.SAMPLE_RATE)


def heard(names, with_family, model):
    shown = address_book([name for _, name, _ in names], with_family)
    said = [(culture, name, way) for culture, name, _ in names for way in WAYS]
    source = ["--contacts", FOLDER / "contacts.vcf", "--model", model]
    lines = programs.saydial(source, [FOLDER / f"{name}, {way}.wav" for _, name, way in said]).lines
    groups = {group: [] for group in ("all", *WAYS)}
    for (culture, name, way), line in zip(said, lines, strict=True):
        for group in ("all", way, culture):
            groups.setdefault(group, []).append(({"contact": shown[name]}, line))
    return groups


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--voices", type=Path, help="needed until every name has been rendered")
    parser.add_argument("--model", default="default")
    arguments = parser.parse_args()
    FOLDER.mkdir(parents=True, exist_ok=True)
    names = listed()
    if arguments.voices:
        render(arguments.voices, names)
    print("| Card | Cases | Number | Right | Acted right | Acted wrong |\n" + "| --- " * 6 + "|")
    for card, with_family in (("given name", False), ("full name", True)):
        for group, pairs in heard(names, with_family, arguments.model).items():
            found = figures(pairs)
            shares = (f"{each:.1f}" for each in (found.right, found.acted_right, found.acted_wrong))
            print(f"| {card} | {group} | {len(pairs)} | {' | '.join(shares)} |")


if __name__ == "__main__":
    main()
