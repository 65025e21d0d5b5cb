"""The stages of training one language, each of which ends with a model that works."""

import pickle
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from saydial_recognizer.acoustic.gaussian.model import write_gaussian_model
from saydial_recognizer.acoustic.gaussian.parameters import Tuning
from saydial_recognizer.acoustic.gaussian.tying import Tying
from saydial_recognizer.frontend.cepstra_tables import CepstraTables
from saydial_recognizer.languages import LANGUAGES
from saydial_recognizer.training.compact import clustering
from saydial_recognizer.training.compact.discrimination import Recipe, discriminate
from saydial_recognizer.training.compact.mixtures import (
    Floats,
    Mixtures,
    choose_by_bic,
    fit_candidates,
)
from saydial_recognizer.training.compact.projection import learn_projection
from saydial_recognizer.training.compact.quantization import quantize
from saydial_recognizer.training.compact.speech import Disguised
from saydial_recognizer.training.compact.steps import Steps, chain_lengths, usual_cepstra

_TUNING = Tuning()
_SHORTLIST_SAMPLE = 30_000
# Small mixtures are enough to move the first alignment's boundaries.
_LARGEST_FOR_ALIGNING = 4


@dataclass(frozen=True)
class Plan:
    states: int
    gaussians: int
    largest_mixture: int
    rushed_percent: float  # see `chain_lengths`
    epochs: float  # in each discriminative round


# As much as fits in 300 KB. People give orders in English much faster than they read books aloud.
PLANS = {
    "en": Plan(states=900, gaussians=7200, largest_mixture=16, rushed_percent=2, epochs=1),
    "zh": Plan(states=1000, gaussians=7000, largest_mixture=16, rushed_percent=25, epochs=1.5),
}


@dataclass(frozen=True)
class Checkpoint:
    """The model in floating point."""

    language: str
    cepstra: CepstraTables
    tying: Tying
    projection: Floats
    mixtures: Mixtures
    sample: Floats  # of the training speech's features, for the shortlists
    discriminative_rounds: int = 0

    @classmethod
    def read(cls, path: Path) -> "Checkpoint":
        return pickle.loads(path.read_bytes())


def train(
    language: str, hear: Callable[[int], list[Disguised]], plan: Plan, rounds: int, folder: Path
) -> Iterator[Checkpoint]:
    """Go on from the folder's checkpoint, if any. `hear` gives other cuts for each seed."""
    saved = folder / f"{language}-compact.checkpoint"
    model = Checkpoint.read(saved) if saved.exists() else None
    if model and model.discriminative_rounds >= rounds:
        _write_model(saved.with_suffix(".model"), model)
    while model is None or model.discriminative_rounds < rounds:
        if model is None:
            model = _most_likely(language, hear(0), plan)
        else:
            model = _most_distinct(model, hear(model.discriminative_rounds), plan)
        _write_model(saved.with_suffix(".model"), model)
        partial = saved.with_suffix(".partial")
        partial.write_bytes(pickle.dumps(model))
        partial.replace(saved)
        yield model


def _most_likely(language: str, speech: list[Disguised], plan: Plan) -> Checkpoint:
    cepstra = CepstraTables.around(usual_cepstra(speech))
    lengths = chain_lengths(language, speech, _TUNING.frames_per_step, plan.rushed_percent)
    steps = Steps.of(language, speech, cepstra, lengths, _TUNING.frames_per_step)
    state_of_part = clustering.untied_states(language, steps)
    for is_last in (False, True):
        projection = learn_projection(steps, state_of_part[steps.parts])
        features = steps.features(projection)
        tying = clustering.grow_tree(language, steps, features, plan.states)
        state_of_part = clustering.tied_states(tying, steps)
        largest = plan.largest_mixture if is_last else _LARGEST_FOR_ALIGNING
        candidates = fit_candidates(
            features, state_of_part[steps.parts], clustering.count_states(tying), largest
        )
        mixtures = choose_by_bic(candidates, plan.gaussians)
        if not is_last:
            steps.realign(features, mixtures, state_of_part)
    return Checkpoint(language, cepstra, tying, projection, mixtures, _sample(steps, projection))


def _most_distinct(model: Checkpoint, speech: list[Disguised], plan: Plan) -> Checkpoint:
    lengths = np.diff(model.tying.first_root).astype(np.intp)
    steps = Steps.of(model.language, speech, model.cepstra, lengths, _TUNING.frames_per_step)
    state_of_part = clustering.tied_states(model.tying, steps)
    steps.realign(steps.features(model.projection), model.mixtures, state_of_part)
    projection, mixtures = discriminate(
        steps, state_of_part[steps.parts], model.projection, model.mixtures, Recipe(plan.epochs)
    )
    return replace(
        model,
        projection=projection,
        mixtures=mixtures,
        sample=_sample(steps, projection),
        discriminative_rounds=model.discriminative_rounds + 1,
    )


def _sample(steps: Steps, projection: Floats) -> Floats:
    chosen = np.random.default_rng(0).integers(len(steps.parts), size=_SHORTLIST_SAMPLE)
    return steps.inputs(chosen) @ projection.T


def _write_model(path: Path, model: Checkpoint) -> None:
    parameters = quantize(model.projection, model.mixtures, model.sample, model.cepstra, _TUNING)
    with_pitch = LANGUAGES[model.language].tonal
    write_gaussian_model(path, model.language, with_pitch, model.tying, parameters)
