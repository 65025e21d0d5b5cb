"""What the stand-ins for an acoustic model share."""

from saydial_recognizer.acoustic.calibration import Calibration


class StandInModel:
    """One pass, with a calibration of its own, so that refitting a shipped model moves no test."""

    step_ms = 30
    search_effort = 0.5
    careful = None
    calibration = Calibration(
        sharpness=0.7,
        unlike={
            "constant": 4.1,
            "length": -1.7,
            "misfit": 0.6,
            "worst_unit": 0.34,
            "clarity": -1.7,
            "passed_over": 1.9,
            "crowding": 2.4,
            "rival": 4,
        },
        near={"constant": -3, "rival": 4},
    )

    def costs(self, samples):
        return self.scorer().score_all(samples)
