"""The chance that each hypothesis is right, against the others and against "none of these".

docs/internals/confidence.md explains the model, and how to fit its constants.
"""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache

from saydial_recognizer.acoustic.base import AcousticModel
from saydial_recognizer.resources import RESOURCES
from saydial_recognizer.result import Result

CALIBRATIONS = RESOURCES / "models" / "confidence.json"

_MOST_IF_INCOMPLETE = 0.5
# In nats: a rival this far behind the best is 1/e of a crowd.
_NEAR = 2.0
# In nats for each unit: beyond this a sound is being held, not said more clearly.
_CLEAREST = 3.5


@dataclass(frozen=True)
class Calibration:
    """A hypothesis loses `sharpness` in log odds for each nat that it is behind the best one.

    The best one's log odds against "none of these" are a weighted sum of `evidence`.
    """

    sharpness: float
    weights: Mapping[str, float]

    def rate(self, result: Result) -> Result:
        if not (best := result.best):
            return result
        lead = sum(self.weights[name] * value for name, value in evidence(result).items())
        scores = [self.sharpness * (best.cost - each.cost) for each in result.hypotheses]
        top = max(0.0, -lead)
        odds = [math.exp(score - top) for score in (*scores, -lead)]
        scale = (1 if result.complete else _MOST_IF_INCOMPLETE) / sum(odds)
        rated = zip(result.hypotheses, odds, strict=False)
        return replace(result, hypotheses=tuple(replace(h, confidence=o * scale) for h, o in rated))


def evidence(result: Result) -> dict[str, float]:
    """What is known of the best hypothesis, in terms that mean the same for any grammar."""
    best = result.hypotheses[0]
    units = max(len(best.units), 1)
    misfit = max(best.acoustic_cost - best.noise_cost - result.free_cost, 0.0)
    rivals = {each.units: each.cost for each in result.hypotheses[::-1] if each.units != best.units}
    nearness = sum(math.exp((best.cost - cost) / _NEAR) for cost in rivals.values())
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
    }


def calibration_key(model: AcousticModel) -> str:
    """A model with a blank gives posteriors, and one without gives scaled likelihoods."""
    return f"{model.language}-{'likelihoods' if model.topology.blank is None else 'posteriors'}"


def calibration_of(model: AcousticModel) -> Calibration:
    return _shipped()[calibration_key(model)]


@cache
def _shipped() -> dict[str, Calibration]:
    return {key: Calibration(**each) for key, each in json.loads(CALIBRATIONS.read_text()).items()}
