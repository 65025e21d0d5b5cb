"""A recorded word as a model hears it, and the rescorer that suits that model."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from saydial_recognizer.acoustic.base import AcousticModel
from saydial_recognizer.grammar.entry import Entry
from saydial_recognizer.speaker.baseforms.decoding import Units
from saydial_recognizer.speaker.baseforms.imprints import Takes
from saydial_recognizer.speaker.baseforms.rescoring import SpectrumRescorer
from saydial_recognizer.speaker.baseforms.templates import Spectrogram
from saydial_recognizer.speaker.baseforms.vouching import ImprintRescorer
from saydial_recognizer.verification.rescorer import Rescorer


@dataclass(frozen=True, eq=False)
class RecordedWord:
    spellings: tuple[Units, ...]
    spectrograms: tuple[Spectrogram, ...]
    # Only for a model with a second pass.
    imprints: Takes | None


def rescorer_of(
    model: AcousticModel,
    rule: str,
    recorded: Mapping[Entry, Sequence[RecordedWord]],
    *,
    may_gain: bool = True,
) -> Rescorer:
    """`recorded` has the words that each entry stands for. Each entry needs a value of its own.

    Without `may_gain`, sounding like its takes wins an entry nothing over written words. That is
    for sentences, which sound much the same with a "not" in them.
    """
    if model.careful:
        imprints = {e: [w.imprints for w in words if w.imprints] for e, words in recorded.items()}
        return ImprintRescorer(model.careful, rule, imprints, may_gain)
    spectrograms = {e: [w.spectrograms for w in words] for e, words in recorded.items()}
    return SpectrumRescorer(model, rule, spectrograms, may_gain)
