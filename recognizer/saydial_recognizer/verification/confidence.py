"""The chance that each hypothesis is right, against the others, a near miss, and something else.

docs/internals/confidence.md explains the model, and how to fit its constants.
"""

import math
from collections.abc import Mapping
from dataclasses import replace

from saydial_recognizer.acoustic.base import ScoringModel
from saydial_recognizer.acoustic.calibration import Calibration
from saydial_recognizer.acoustic.model import load_model
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.result import Doubt, Hypothesis, Result
from saydial_recognizer.verification.rivals import LEAST_LEAD

_MOST_IF_UNVERIFIED = 0.5
# A rival that is less likely than this is not worth a mention.
_LEAST_DOUBT = 0.08
_HOPELESS = 1e-4
# In nats: a hypothesis this far behind the best is 1/e of a crowd.
_NEAR = 2.0
# In nats for each unit: beyond this a sound is being held, not said more clearly.
_CLEAREST = 3.5
_TELLING_LEAD = 3.0


def rated(result: Result, calibration: Calibration) -> Result:
    if not (best := result.best):
        return result
    *chances, near, _ = _chances(result, calibration)
    if result.rival and result.rival.has_more_speech:
        # However well the sentence fits, the rest may have been "do not".
        moved = max(sum(chances) - _MOST_IF_UNVERIFIED, 0.0)
        chances, near = [each * (1 - moved / (sum(chances) or 1)) for each in chances], near + moved
    scale = 1 if result.complete and not result.too_long else _MOST_IF_UNVERIFIED
    doubt = replace(result.rival.doubt, chance=near) if result.rival else None
    hypotheses = (
        replace(each, confidence=chance * scale, doubt=_own_doubt(each, best, doubt))
        for each, chance in zip(result.hypotheses, chances, strict=True)
    )
    return replace(result, hypotheses=tuple(hypotheses))


def is_hopeless(result: Result, calibration: Calibration) -> bool:
    """Whether the speech is so unlike the best hypothesis that no rival need be sought."""
    return _chances(result, calibration)[-1] > 1 - _HOPELESS


def evidence(result: Result) -> dict[str, float]:
    """What is known of the best hypothesis, in terms that mean the same for any grammar."""
    best = result.hypotheses[0]
    units = max(len(best.units), 1)
    misfit = max(best.acoustic_cost - best.noise_cost - result.free_cost, 0.0)
    others = {each.units: each.cost for each in result.hypotheses[::-1] if each.units != best.units}
    nearness = sum(math.exp((best.cost - cost) / _NEAR) for cost in others.values())
    lead = result.rival.lead if result.rival else LEAST_LEAD / NAT
    return {
        "constant": 1.0,
        # Together these two are a z-score: chance is allowed so much misfit for each unit, and
        # strays from that by the root of their number.
        "length": math.sqrt(units),
        # What the words lose to the best states, with no grammar at all.
        "misfit": misfit / math.sqrt(units),
        # A word that differs from a name by one sound fits it well everywhere else.
        "worst_unit": result.worst_unit_cost,
        # In noise the network is sure of nothing, so that any name loses little to the best states.
        "clarity": min(max(result.sound_gain / units, 0.0), _CLEAREST),
        # The sound around the words that had to be passed over.
        "passed_over": best.noise_cost / units,
        # A large grammar has something like anything, and then it has several such things.
        "crowding": math.log1p(nearness),
        # How badly the speaker's other sounds fit: against a clear speaker, a small lead is much.
        "accent": max(misfit + best.noise_cost - max(lead, 0.0), 0.0) / units,
        # The first few nats of a lead tell the most: an accent can make a large one too.
        "rival": math.copysign(math.log1p(abs(lead) / _TELLING_LEAD), lead),
    }


def calibration_of(model: ScoringModel) -> Calibration:
    """A file without one gets that of the shipped model of its kind."""
    if not model.calibration:
        kind = "compact" if model.topology.blank is None else "quick"
        model.calibration = calibration_of(load_model(model.language, kind))
    return model.calibration


def _chances(result: Result, calibration: Calibration) -> list[float]:
    """Of each hypothesis, then of a near miss, and last of something unlike them all."""
    best, known = result.hypotheses[0], evidence(result)

    def weighed(weights: Mapping[str, float]) -> float:
        return sum(weights.get(name, 0.0) * value for name, value in known.items())

    scores = [calibration.sharpness * (best.cost - each.cost) for each in result.hypotheses]
    scores += weighed(calibration.near), weighed(calibration.unlike) - best.voucher.odds
    top = max(scores)
    odds = [math.exp(score - top) for score in scores]
    total = sum(odds)
    return [each / total for each in odds]


def _own_doubt(hypothesis: Hypothesis, best: Hypothesis, doubt: Doubt | None) -> Doubt | None:
    """Homophones share the best one's doubt, each about its own spelling of the word."""
    if not doubt or doubt.chance < _LEAST_DOUBT or hypothesis.units != best.units:
        return None
    is_one_word = doubt.word and " " not in doubt.word
    if is_one_word and len(hypothesis.words) == len(best.words):
        return replace(doubt, word=hypothesis.words[doubt.index].text)
    return doubt
