"""For each reader: its sound files, how to damage one, and how to use what it lets through."""

import copy
import tempfile
import zipfile
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from saydial.contacts.formats.reading import read_contacts
from saydial.contacts.numbers import normalize
from saydial.dialer.directory import Directory
from saydial.phrasebook.recognition.recognizer import PhraseRecognizer
from saydial.phrasebook.sets.catalog import OpenSet
from saydial.phrasebook.sets.exchange import archive
from saydial.phrasebook.sets.manifest import format_manifest, parse_manifest
from saydial.phrasebook.sets.pieces import needed_pieces
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Grammar, Lexicon, Recognizer, load_model
from saydial_recognizer.acoustic.calibration import write_calibration
from saydial_recognizer.acoustic.encoder.model import ENCODER_KIND, ENCODER_VERSION, EncoderModel
from saydial_recognizer.dictation import Dictation, load_language_model
from saydial_recognizer.language_model.build import build_language_model
from saydial_recognizer.resources import RESOURCES
from tests.fuzz import seeds
from tests.fuzz.mutators import mutate_bytes, mutate_calibration, mutate_container, mutate_text
from tests.support.phrase_sets import CLINIC
from tests.support.signals import pcm, square
from tests.support.small_encoder import write_small_encoder
from tests.support.voices import model, sample


class Target(NamedTuple):
    seed: Callable  # given a scratch folder, the bytes of a sound file
    mutate: Callable
    use: Callable  # given the path of a damaged file


@cache
def _sound():
    return pcm(sample("en", "dial-1")[4000:14000], square(0.1, 130))


def _use_model(path, language):
    grammar = Grammar.from_jsgf("public <a> = (call | 打给)+ [work];")
    Recognizer(load_model(language, path), grammar).recognize(_sound())


def _small_encoder(folder):
    path, calibration = write_small_encoder(folder / "seed.model"), model("en").careful.calibration
    write_calibration(path, ENCODER_KIND, ENCODER_VERSION, "en", calibration)
    return path.read_bytes()


def _use_encoder(path):
    first = copy.copy(model("en", "quick"))
    first.careful = EncoderModel(path, "en")
    assert (
        Recognizer(first, Grammar.from_jsgf("public <a> = stop;")).recognize(_sound()).second_pass
    )


def _use_grammar(path):
    path.with_name("other.jsgf").write_text(seeds.JSGF_IMPORTED)
    Recognizer(model("en"), Grammar.from_file(path)).recognize(_sound())


def _small_language_model(folder):
    (folder / "seed.txt").write_text(seeds.SENTENCES)
    build_language_model([folder / "seed.txt"], "en", folder / "seed.lm")
    return (folder / "seed.lm").read_bytes()


def _dictate(path):
    language_model = load_language_model(path)
    language_model.cost(["call", "me", "at", "zebra"])
    Dictation(model("en"), language_model, rescoring_model=language_model).recognize(_sound())


def _use_as_source(path):
    build_language_model([path], "en", path.with_name("built.lm"))
    try:
        _dictate(path.with_name("built.lm"))
    except Exception as error:
        raise AssertionError("a model that was built cannot be used") from error


def _use_language_model(path):
    _dictate(path)
    _use_as_source(path)


def _use_contacts(path):
    contacts = read_contacts(path).contacts
    for language in ("en", "zh"):
        directory = Directory(Lexicon(language))
        directory.update(contacts)
        _list_recognizer(language).replace_rule(
            "a", directory.entries() + directory.label_entries()
        )
    for contact in contacts:
        contact.name.encode()  # it can be stored and printed
        for phone in contact.numbers:
            normalize(phone, "US")


@cache
def _list_recognizer(language):
    return Recognizer(model(language), Grammar.from_jsgf("public <b> = <a>;", ["a"]))


def _use_manifest(path):
    content = parse_manifest(path.read_bytes())
    assert parse_manifest(format_manifest(content)) == content
    needed_pieces(content)
    for language in ("en", "zh"):
        phrases = PhraseRecognizer(_engine(language), [OpenSet(content, path.parent)])
        phrases.interpret(phrases.recognizer.recognize(_sound()))


@cache
def _engine(language):
    return SpeechSetup(Settings(language=language))


def _zipped_set(folder):
    with zipfile.ZipFile(folder / "seed.zip", "w", zipfile.ZIP_DEFLATED) as zipped:
        for name in ("a/", "a/manifest.toml", "a/疼.opus"):
            zipped.writestr(zipfile.ZipInfo(name), "format = 1", zipfile.ZIP_DEFLATED)
    return (folder / "seed.zip").read_bytes()


def _unzip(path):
    with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        archive.unpack(path, Path(scratch))


def _text(seed, words, use):
    return Target(lambda _: seed.encode(), partial(mutate_text, words=words.encode().split()), use)


def _model(language, kind):
    file = RESOURCES / "models" / f"{language}-{kind}.model"
    use = partial(_use_model, language=language)
    return Target(lambda _: file.read_bytes(), mutate_container, use)


# The Mandarin models have the pitch tracker too.
TARGETS = {
    "network-model": _model("zh", "default"),
    "compact-model": _model("zh", "compact"),
    "encoder": Target(_small_encoder, mutate_container, _use_encoder),
    "calibration": Target(_small_encoder, mutate_calibration, _use_encoder),
    "jsgf": _text(seeds.JSGF, seeds.JSGF_WORDS, _use_grammar),
    "pfsg": _text(seeds.PFSG, seeds.PFSG_WORDS, _use_grammar),
    "arpa": _text(seeds.ARPA, seeds.ARPA_WORDS, _use_as_source),
    "language-model": Target(_small_language_model, mutate_container, _use_language_model),
    "vcard": _text(seeds.VCARD, seeds.VCARD_WORDS, _use_contacts),
    "phrase-set": _text(CLINIC, seeds.MANIFEST_WORDS, _use_manifest),
    "zip": Target(_zipped_set, mutate_bytes, _unzip),
}
