"""Fine-tunes the encoder: CTC with aligned states as a second target, resumable at any moment."""

import time
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from torch.nn import functional

from saydial_recognizer.acoustic.encoder.features import MEL_BANDS
from saydial_recognizer.training.encoder.batches import BATCH_STEPS, Batches, Utterance
from saydial_recognizer.training.encoder.network import Encoder
from saydial_recognizer.training.quick.block import working_precision

# At 4e-4 the encoder forgets what it knew.
_ENCODER_RATE = 7e-5
_HEAD_RATE = 3e-3
_WARM_UP_UPDATES = 100
_STATE_LOSS_WEIGHT = 0.1
_CHECKPOINT_SECONDS = 180


class Trainer:
    """The schedule runs on processor time, so a run ends annealed however fast the machine is."""

    def __init__(self, encoder: Encoder, checkpoint: Path) -> None:
        self.encoder = encoder
        self.updates, self.seconds = 0, 0.0
        self._checkpoint = checkpoint
        trunk = [p for name, p in encoder.named_parameters() if not name.startswith("heads")]
        groups = [{"params": trunk}, {"params": encoder.heads.parameters()}]
        self._optimiser = torch.optim.AdamW(
            groups, betas=(0.9, 0.98), weight_decay=0.01, fused=True
        )
        if checkpoint.exists():
            saved = torch.load(checkpoint)
            self.updates, self.seconds = saved["updates"], saved["seconds"]
            encoder.load_state_dict(saved["encoder"])
            self._optimiser.load_state_dict(saved["optimiser"])

    def run(self, batches: Batches, seconds: float) -> None:
        losses: dict[str, list[float]] = {language: [] for language in self.encoder.heads}
        saved_at = self.seconds
        while self.seconds < seconds:
            started = time.process_time()
            batch = batches.next()
            for utterance, loss in zip(batch, self.learn(batch), strict=True):
                losses[utterance.language].append(loss)
            self.update(self.seconds / seconds)
            self.seconds += time.process_time() - started
            if self.seconds >= min(saved_at + _CHECKPOINT_SECONDS, seconds):
                saved_at = self.seconds
                self._save()
                means = (f"{name} {np.mean(own):.3f}" for name, own in losses.items() if own)
                print(f"{self.seconds:.0f} s, {self.updates} updates:", *means, flush=True)
                losses = {language: [] for language in losses}

    def learn(self, batch: Sequence[Utterance]) -> list[float]:
        """Add the batch's gradient, and return each utterance's CTC loss a unit."""
        frames = [utterance.frames for utterance in batch]
        if spare := 2 * BATCH_STEPS - sum(map(len, frames)):
            frames.append(np.zeros((spare, MEL_BANDS), np.uint8))
        with working_precision():
            encoded = self.encoder(frames)
        total, losses = torch.zeros(()), []
        for utterance, x in zip(batch, encoded, strict=False):
            head, units = self.encoder.heads[utterance.language], utterance.units
            ctc = functional.ctc_loss(
                head(x).log_softmax(dim=1),
                torch.from_numpy(units).long() + 1,
                (len(x),),
                (len(units),),
                reduction="sum",
                zero_infinity=True,
            )
            states = torch.from_numpy(utterance.states).long()
            aligned = functional.cross_entropy(head.states(x), states, reduction="sum")
            total = total + ctc + _STATE_LOSS_WEIGHT * aligned
            losses.append(ctc.item() / len(units))
        (total / BATCH_STEPS).backward()
        return losses

    def update(self, progress: float) -> None:
        self.updates += 1
        share = min(self.updates / _WARM_UP_UPDATES, 1, (1.01 - progress) / 0.7)
        trunk, heads = self._optimiser.param_groups
        trunk["lr"], heads["lr"] = share * _ENCODER_RATE, share * _HEAD_RATE
        torch.nn.utils.clip_grad_norm_(self.encoder.parameters(), 1.0, foreach=True)
        self._optimiser.step()
        self._optimiser.zero_grad()

    def _save(self) -> None:
        saved = {
            "updates": self.updates,
            "seconds": self.seconds,
            "encoder": self.encoder.state_dict(),
            "optimiser": self._optimiser.state_dict(),
        }
        partial = self._checkpoint.with_suffix(".partial")
        torch.save(saved, partial)
        partial.replace(self._checkpoint)
